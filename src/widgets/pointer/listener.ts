import { callHandler } from '../../foundation/error-reporter.js';
import type { ValueChanged } from '../../foundation/types.js';
import type { BuildContext } from '../../framework/build-context.js';
import { SingleChildRenderObjectWidget } from '../../framework/render-object-widgets.js';
import {
  PointerCancelEvent,
  PointerDownEvent,
  type PointerEvent,
  PointerHoverEvent,
  PointerMoveEvent,
  PointerSignalEvent,
  PointerUpEvent,
} from '../../gestures/events.js';
import type { HitTestBehavior } from '../../gestures/hit-test.js';
import type { Maybe } from '../../painting/basic-types.js';
import { RenderPointerBox } from './pointer-box.js';
import type { RenderShiftedBox } from '../../rendering/single-child-box.js';

/** The props of `Listener`. */
export interface ListenerProps {
  /** A pointer has been pressed here. */
  onPointerDown?: Maybe<ValueChanged<PointerDownEvent>>;
  /** A pointer that was pressed here has moved. With this handler, a finger here does not scroll the page. */
  onPointerMove?: Maybe<ValueChanged<PointerMoveEvent>>;
  /** A pointer that was pressed here has been lifted. */
  onPointerUp?: Maybe<ValueChanged<PointerUpEvent>>;
  /** A pointer that was pressed here has been taken away. */
  onPointerCancel?: Maybe<ValueChanged<PointerCancelEvent>>;
  /** A pointer that is not pressed has moved here. */
  onPointerHover?: Maybe<ValueChanged<PointerHoverEvent>>;
  /** The wheel has turned here. Call the event's `claim` to keep it from outer lists and from the page. */
  onPointerSignal?: Maybe<ValueChanged<PointerSignalEvent>>;
  /** Where it counts as hit; by default where its child is. */
  behavior?: Maybe<HitTestBehavior>;
}

/** Hears raw pointer events. It takes no part in the gesture arena, so it hears them whichever gesture wins. */
export class Listener extends SingleChildRenderObjectWidget<ListenerProps> {
  static override readonly constEqual = true;

  createRenderObject(): RenderShiftedBox {
    return new RenderListener(this.props);
  }

  /** @internal */
  override updateRenderObject(_context: BuildContext, renderObject: RenderListener): void {
    renderObject.props = this.props;
  }
}

class RenderListener extends RenderPointerBox<ListenerProps> {
  protected get behavior(): HitTestBehavior {
    return this.props.behavior ?? 'deferToChild';
  }

  override handleEvent(event: PointerEvent): void {
    // A press goes on reaching what it hit, even once that has left the tree and its state is disposed.
    if (!this.attached) return;
    if (event instanceof PointerDownEvent && this.props.onPointerMove) {
      event.binding?.claimMovement(event.pointer, () => this.attached);
    }
    callHandler(
      () => this.tellHandler(event),
      () => this.describeLocation(),
    );
  }

  private tellHandler(event: PointerEvent): unknown {
    const { props } = this;
    if (event instanceof PointerDownEvent) return props.onPointerDown?.(event);
    if (event instanceof PointerMoveEvent) return props.onPointerMove?.(event);
    if (event instanceof PointerUpEvent) return props.onPointerUp?.(event);
    if (event instanceof PointerCancelEvent) return props.onPointerCancel?.(event);
    if (event instanceof PointerHoverEvent) return props.onPointerHover?.(event);
    return event instanceof PointerSignalEvent ? props.onPointerSignal?.(event) : undefined;
  }
}
