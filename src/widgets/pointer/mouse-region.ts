import type { ValueChanged } from '../../foundation/types.js';
import type { BuildContext } from '../../framework/build-context.js';
import { SingleChildRenderObjectWidget } from '../../framework/render-object-widgets.js';
import {
  type PointerEnterEvent,
  type PointerEvent,
  type PointerExitEvent,
  PointerHoverEvent,
} from '../../gestures/events.js';
import type { HitTestBehavior } from '../../gestures/hit-test.js';
import type { MouseCursor } from '../../gestures/mouse-cursor.js';
import type { MouseTrackerAnnotation } from '../../gestures/mouse-tracker.js';
import type { Maybe } from '../../painting/basic-types.js';
import type { Offset } from '../../painting/offset.js';
import type { BoxHitTestResult } from '../../rendering/box-hit-test.js';
import type { RenderShiftedBox } from '../../rendering/single-child-box.js';
import { RenderPointerBox } from './pointer-box.js';

/** The props of `MouseRegion`. */
export interface MouseRegionProps {
  /** A mouse has come over the region, or the region has come under a mouse. */
  onEnter?: Maybe<ValueChanged<PointerEnterEvent>>;
  /** A mouse is no longer over the region. It is not called when the region leaves the tree. */
  onExit?: Maybe<ValueChanged<PointerExitEvent>>;
  /** A mouse has moved over the region with no button held. */
  onHover?: Maybe<ValueChanged<PointerHoverEvent>>;
  /** The cursor to show; by default that of the region behind. */
  cursor?: Maybe<MouseCursor>;
  /** Whether it keeps the pointer from what lies behind it; true by default. */
  opaque?: Maybe<boolean>;
  /** Where it counts as hit; by default all over. */
  hitTestBehavior?: Maybe<HitTestBehavior>;
}

/** Hears a mouse or pen enter, move and leave, and sets the cursor. */
export class MouseRegion extends SingleChildRenderObjectWidget<MouseRegionProps> {
  static override readonly constEqual = true;

  createRenderObject(): RenderShiftedBox {
    return new RenderMouseRegion(this.props);
  }

  /** @internal */
  override updateRenderObject(_context: BuildContext, renderObject: RenderMouseRegion): void {
    renderObject.props = this.props;
  }
}

class RenderMouseRegion extends RenderPointerBox<MouseRegionProps> implements MouseTrackerAnnotation {
  get validForMouseTracker(): boolean {
    return this.attached;
  }

  get cursor(): MouseRegionProps['cursor'] {
    return this.props.cursor;
  }

  get onEnter(): MouseRegionProps['onEnter'] {
    return this.props.onEnter;
  }

  get onExit(): MouseRegionProps['onExit'] {
    return this.props.onExit;
  }

  protected get behavior(): HitTestBehavior {
    return this.props.hitTestBehavior ?? 'opaque';
  }

  override hitTest(result: BoxHitTestResult, options: { position: Offset }): boolean {
    return super.hitTest(result, options) && this.props.opaque !== false;
  }

  override handleEvent(event: PointerEvent): void {
    if (event instanceof PointerHoverEvent) this.props.onHover?.(event);
  }
}
