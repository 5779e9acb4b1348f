import { FrameworkError } from '../../foundation/errors.js';
import { Identity } from '../../foundation/value.js';
import { WidgetsBinding } from '../../framework/binding.js';
import type { BuildContext } from '../../framework/build-context.js';
import { State } from '../../framework/state.js';
import { StatefulWidget } from '../../framework/stateful.js';
import type { Widget } from '../../framework/widget.js';
import type { HitTestBehavior } from '../../gestures/hit-test.js';
import type { DragStartBehavior, PointerDeviceKinds } from '../../gestures/recognizer.js';
import type { Axis, AxisDirection, Maybe } from '../../painting/basic-types.js';
import type { RenderObject } from '../../rendering/render-object.js';
import type { ViewportOffset } from '../../rendering/slivers/viewport-offset.js';
import type { TickerProvider } from '../../scheduler/ticker.js';
import { MediaQuery } from '../ambient/media-query.js';
import { type ScrollBehavior, ScrollConfiguration } from './scroll-configuration.js';
import { ScrollController } from './scroll-controller.js';
import { ScrollInput } from './scroll-input.js';
import { KeyScrolling } from './scroll-keys.js';
import type { ScrollPhysics } from './scroll-physics.js';
import type { EnsureVisibleOptions, ScrollPosition } from './scroll-position.js';
import type { ScrollContext } from './scroll-position-base.js';
import { positionsAround, scopesAround, ScrollableScope } from './scrollable-scope.js';

/** Builds the viewport of a `Scrollable`, which is to show its content at `offset`. */
export type ViewportBuilder = (context: BuildContext, offset: ViewportOffset) => Widget;

/** The props that all scroll views pass on to their `Scrollable`. */
export interface ScrollInputProps {
  /** Reads and sets the offset. */
  controller?: Maybe<ScrollController>;
  /** How it answers drags and flings. They are applied to those of the `ScrollConfiguration`. */
  physics?: Maybe<ScrollPhysics>;
  /** Whether the movement that it takes to recognise a drag scrolls (`'down'`) or not (`'start'`, the default). */
  dragStartBehavior?: Maybe<DragStartBehavior>;
  /** Whether it hides what lies behind it from pointers; by default `'opaque'`. */
  hitTestBehavior?: Maybe<HitTestBehavior>;
  /** Takes the place of the `ScrollConfiguration`. */
  scrollBehavior?: Maybe<ScrollBehavior>;
}

/** The props of `Scrollable`. */
export interface ScrollableProps extends ScrollInputProps {
  /** The way in which the offset grows; by default down. */
  axisDirection?: Maybe<AxisDirection>;
  /** Builds what shows the content. */
  viewportBuilder: ViewportBuilder;
}

/** Turns drags, the wheel and keys into a scroll offset. What that shows is up to `viewportBuilder`. */
export class Scrollable extends StatefulWidget<ScrollableProps> {
  static override readonly constEqual = true;

  /** The nearest scrollable around `context`, along `axis` if one is given, or `null`. */
  static maybeOf(context: BuildContext, options?: { axis?: Maybe<Axis> }): ScrollableState | null {
    for (const scope of scopesAround(context)) {
      const { position } = scope.widget.props;
      context.dependOnInheritedElement(scope);
      if (!options?.axis || position.axis === options.axis) return position.context as ScrollableState;
    }
    return null;
  }

  /** The nearest scrollable around `context`. Throws if there is none. */
  static of(context: BuildContext, options?: { axis?: Maybe<Axis> }): ScrollableState {
    const state = Scrollable.maybeOf(context, options);
    if (state) return state;
    throw new FrameworkError({
      summary: `Scrollable.of() found no ${options?.axis ? `${options.axis} ` : ''}scroll view.`,
      hint: 'Call it with the context of a widget inside the scroll view, such as that of a Builder in a row.',
    });
  }

  /** Scrolls every scroll view around `context` so that it shows. */
  static async ensureVisible(context: BuildContext, options: EnsureVisibleOptions = {}): Promise<void> {
    const target = context.findRenderObject();
    const moves: Promise<void>[] = [];
    let object: RenderObject | null = target;
    for (const position of positionsAround(context)) {
      if (object === null) break;
      moves.push(position.ensureVisible(object, { ...options, targetRenderObject: object === target ? null : target }));
      object = position.context.storageContext.findRenderObject();
    }
    await Promise.all(moves);
  }

  createState(): ScrollableState {
    return new ScrollableState();
  }
}

/** The state of a `Scrollable`. */
export class ScrollableState extends State<Scrollable> implements ScrollContext {
  notificationContext: BuildContext | null = null;
  devicePixelRatio = 1;
  private _position: ScrollPosition | null = null;
  private controller: ScrollController | null = null;
  private ownController: ScrollController | null = null;
  private behavior: ScrollBehavior = null as never;
  private readonly keys = WidgetsBinding.of(this.context).service(KeyScrolling);
  private readonly identity = new Identity(this);

  /** Its offset, and the ways to move it. */
  get position(): ScrollPosition {
    return this._position as ScrollPosition;
  }

  /** Its own physics, applied to those of the `ScrollConfiguration`. */
  get resolvedPhysics(): ScrollPhysics {
    return this.position.physics;
  }

  get axisDirection(): AxisDirection {
    return this.widget.props.axisDirection ?? 'down';
  }

  get vsync(): TickerProvider {
    return this;
  }

  get storageContext(): BuildContext {
    return this.context;
  }

  /** @internal The pointers that can drag its content. */
  get dragDevices(): PointerDeviceKinds {
    return this.behavior.dragDevices;
  }

  /** @internal Whether the movement that it takes to recognise a drag scrolls. */
  get dragStartBehavior(): DragStartBehavior {
    return this.widget.props.dragStartBehavior ?? 'start';
  }

  /** @internal Whether it hides what lies behind it from pointers. */
  get hitTestBehavior(): HitTestBehavior {
    return this.widget.props.hitTestBehavior ?? 'opaque';
  }

  /** @internal Makes it the one that keys scroll while the focus is in no scroll view. */
  didReceiveInput(): void {
    this.keys.noteInput(this.position);
  }

  override dispose(): void {
    if (this._position) {
      this.controller?.detach(this._position);
      this.retire(this._position);
    }
    this.ownController?.dispose();
  }

  build(context: BuildContext): Widget {
    const { props } = this.widget;
    const behavior = (this.behavior = props.scrollBehavior ?? ScrollConfiguration.of(context));
    this.devicePixelRatio = MediaQuery.devicePixelRatioOf(context);
    const controller = props.controller ?? (this.ownController ??= new ScrollController());
    const ambient = behavior.getScrollPhysics(context);
    const position = this.updatePosition(controller, props.physics?.applyTo(ambient) ?? ambient);
    const content = new ScrollableScope({
      position,
      child: new ScrollInput({ host: this.identity, child: props.viewportBuilder(context, position) }),
    });
    const details = { direction: this.axisDirection, controller };
    return behavior.buildScrollbar(context, behavior.buildOverscrollIndicator(context, content, details), details);
  }

  private retire(position: ScrollPosition): void {
    this.keys.forget(position);
    position.dispose();
  }

  private updatePosition(controller: ScrollController, physics: ScrollPhysics): ScrollPosition {
    const { _position: old, controller: previous } = this;
    if (old && !physics.equals(old.physics)) {
      old.physics = physics;
      old.correctBy(0);
      this.notificationContext?.findRenderObject()?.visitChildren((viewport) => viewport.markNeedsLayout());
    }
    if (old && controller === previous) return old;
    if (old) previous?.detach(old);
    const isSameKind = old && controller.constructor === previous?.constructor;
    const position = isSameKind ? old : controller.createScrollPosition(physics, this, old);
    if (old && position !== old) this.retire(old);
    this._position = position;
    this.controller = null;
    controller.attach(position);
    this.controller = controller;
    return position;
  }
}
