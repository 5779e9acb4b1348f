import { Value } from '../../foundation/value.js';
import type { BuildContext } from '../../framework/build-context.js';
import { InheritedWidget } from '../../framework/inherited.js';
import type { Widget } from '../../framework/widget.js';
import type { PointerDeviceKind } from '../../gestures/events.js';
import type { PointerDeviceKinds } from '../../gestures/recognizer.js';
import type { AxisDirection, Maybe } from '../../painting/basic-types.js';
import type { ScrollController } from './scroll-controller.js';
import { ClampingScrollPhysics, RangeMaintainingScrollPhysics, type ScrollPhysics } from './scroll-physics.js';

/** The scroll view that a `ScrollBehavior` is decorating. */
export interface ScrollableDetails {
  /** The way in which its offset grows. */
  readonly direction: AxisDirection;
  /** Its controller. */
  readonly controller: ScrollController;
}

/** What `ScrollBehavior.copyWith` can change. */
export interface ScrollBehaviorChanges {
  /** `false` leaves out what `buildScrollbar` adds. */
  scrollbars?: Maybe<boolean>;
  /** `false` leaves out what `buildOverscrollIndicator` adds. */
  overscroll?: Maybe<boolean>;
  /** The pointers that can drag content. */
  dragDevices?: Maybe<PointerDeviceKinds>;
  /** How scroll views move. */
  physics?: Maybe<ScrollPhysics>;
}

const DRAG_DEVICES: readonly PointerDeviceKind[] = ['touch', 'stylus', 'invertedStylus', 'trackpad', 'unknown'];

/** The defaults of scroll views. Extend it or use `copyWith`, and offer the result with a `ScrollConfiguration`. */
export class ScrollBehavior extends Value {
  /** The pointers that can drag the content; by default all but the mouse. */
  get dragDevices(): PointerDeviceKinds {
    return DRAG_DEVICES;
  }

  /** The physics that a scroll view's own are applied to; by default clamping. */
  getScrollPhysics(_context: BuildContext): ScrollPhysics {
    return new ClampingScrollPhysics({ parent: new RangeMaintainingScrollPhysics() });
  }

  /** Override to put a `Scrollbar` round every scroll view. */
  buildScrollbar(_context: BuildContext, child: Widget, _details: ScrollableDetails): Widget {
    return child;
  }

  /** Override to show overscroll on every scroll view. */
  buildOverscrollIndicator(_context: BuildContext, child: Widget, _details: ScrollableDetails): Widget {
    return child;
  }

  /** A behaviour that is this one but for `changes`. */
  copyWith(changes: ScrollBehaviorChanges = {}): ScrollBehavior {
    const { dragDevices } = changes;
    return new ChangedScrollBehavior(
      this,
      Object.freeze({ ...changes, dragDevices: dragDevices && Object.freeze([...dragDevices]) }),
    );
  }
}

class ChangedScrollBehavior extends ScrollBehavior {
  constructor(
    private readonly base: ScrollBehavior,
    private readonly changes: ScrollBehaviorChanges,
  ) {
    super();
  }

  override get dragDevices(): PointerDeviceKinds {
    return this.changes.dragDevices ?? this.base.dragDevices;
  }

  override getScrollPhysics(context: BuildContext): ScrollPhysics {
    return this.changes.physics ?? this.base.getScrollPhysics(context);
  }

  override buildScrollbar(context: BuildContext, child: Widget, details: ScrollableDetails): Widget {
    return this.changes.scrollbars === false ? child : this.base.buildScrollbar(context, child, details);
  }

  override buildOverscrollIndicator(context: BuildContext, child: Widget, details: ScrollableDetails): Widget {
    return this.changes.overscroll === false ? child : this.base.buildOverscrollIndicator(context, child, details);
  }
}

/** Sets the `ScrollBehavior` of all scroll views below it. */
export class ScrollConfiguration extends InheritedWidget<{ behavior: ScrollBehavior }> {
  static override readonly constEqual = true;

  /** The behaviour at `context`. */
  static of(context: BuildContext): ScrollBehavior {
    return context.dependOnInheritedWidgetOfExactType(ScrollConfiguration)?.props.behavior ?? new ScrollBehavior();
  }

  updateShouldNotify(old: ScrollConfiguration): boolean {
    return !old.props.behavior.equals(this.props.behavior);
  }
}
