import { Curves } from '../../animation/curves.js';
import type { Identity } from '../../foundation/value.js';
import type { BuildContext } from '../../framework/build-context.js';
import type { Element } from '../../framework/element.js';
import type { Notification } from '../../framework/notification.js';
import {
  SingleChildRenderObjectElement,
  SingleChildRenderObjectWidget,
} from '../../framework/render-object-widgets.js';
import {
  type Drag,
  type DragGestureRecognizer,
  HorizontalDragGestureRecognizer,
  VerticalDragGestureRecognizer,
} from '../../gestures/drag.js';
import { PointerDownEvent, type PointerEvent, PointerScrollEvent } from '../../gestures/events.js';
import type { HitTestBehavior } from '../../gestures/hit-test.js';
import type { DragStartBehavior, PointerDeviceKinds } from '../../gestures/recognizer.js';
import { type Axis, axisDirectionIsReversed } from '../../painting/basic-types.js';
import { Offset } from '../../painting/offset.js';
import { BoxHitTestEntry, type BoxHitTestResult } from '../../rendering/box-hit-test.js';
import type { SemanticsAnnotation } from '../../rendering/semantics/properties.js';
import { RenderProxyBox } from '../../rendering/single-child-box.js';
import type { ScrollHoldController } from './scroll-activity.js';
import { withinRange } from './scroll-metrics.js';
import { ViewportNotification } from './scroll-notifications.js';
import type { ScrollPosition } from './scroll-position.js';

/** What the pointer input of a scroll view reads from its state, each time that it needs it. */
export interface ScrollInputHost {
  readonly position: ScrollPosition;
  readonly dragDevices: PointerDeviceKinds;
  readonly dragStartBehavior: DragStartBehavior;
  readonly hitTestBehavior: HitTestBehavior;
  notificationContext: BuildContext | null;
  /** The user has pressed it or turned the wheel over it. */
  didReceiveInput(): void;
}

/** Turns drags and the wheel into scrolling, and counts the depth of the notifications from within. */
export class ScrollInput extends SingleChildRenderObjectWidget<{ host: Identity<ScrollInputHost> }> {
  static override readonly constEqual = true;

  createRenderObject(context: BuildContext): RenderScrollInput {
    const host = this.props.host.target;
    host.notificationContext = context;
    return new RenderScrollInput(host);
  }

  override createElement(): Element {
    return new ScrollInputElement(this);
  }
}

class ScrollInputElement extends SingleChildRenderObjectElement<ScrollInput> {
  override takeNotification(notification: Notification): boolean {
    // Its own notifications start here.
    if (notification instanceof ViewportNotification && notification.context !== this) notification.depth++;
    return false;
  }
}

/** Whether the user may move `position`, and it has room to go by `delta`. */
export function canScrollBy(position: ScrollPosition, delta: number): boolean {
  return acceptsUser(position) && delta !== 0 && withinRange(position, position.pixels + delta) !== position.pixels;
}

const LINE = 50;
const PAGE_SHARE = 0.8;
const STEP_DURATION = 100;

/** Moves `position` on (1) or back (-1) as a key does, or a click on a scrollbar's track. */
export function scrollByStep(position: ScrollPosition, sign: number, step: 'line' | 'page'): void {
  const distance = step === 'line' ? LINE : position.viewportDimension * PAGE_SHARE;
  void position.moveTo(position.pixels + sign * distance, { duration: STEP_DURATION, curve: Curves.easeInOut });
}

/** Offers to scroll `position` by a wheel event. At an end it does not, so an outer scroll view or the page gets it. */
export function offerWheel(position: ScrollPosition, event: PointerScrollEvent): void {
  const delta = along(position, event.scrollDelta);
  // A trackpad's swipe down a page drifts sideways, which must not let a carousel in its way catch it.
  const isMostlyAcross = 2 * Math.abs(delta) < event.scrollDelta.distance;
  if (isMostlyAcross || !canScrollBy(position, delta)) return;
  event.binding?.pointerSignalResolver.register(event, () => position.pointerScroll(delta));
}

function acceptsUser(position: ScrollPosition): boolean {
  return position.haveDimensions && position.physics.shouldAcceptUserOffset(position);
}

/** The part of `offset` that runs the way in which the scroll offset grows. */
function along({ axis, axisDirection }: ScrollPosition, offset: Offset): number {
  return (axis === 'vertical' ? offset.dy : offset.dx) * (axisDirectionIsReversed(axisDirection) ? -1 : 1);
}

class RenderScrollInput extends RenderProxyBox {
  /** Made at the first press: most rows that scroll sideways are never touched. */
  private recognizer: DragGestureRecognizer | null = null;
  private recognizerAxis: Axis | null = null;
  private hold: ScrollHoldController | null = null;
  private drag: Drag | null = null;

  constructor(private readonly host: ScrollInputHost) {
    super();
  }

  override hitTest(result: BoxHitTestResult, options: { position: Offset }): boolean {
    if (this.layoutFailed || !this.size.contains(options.position)) return false;
    const { position, hitTestBehavior } = this.host;
    const isMoving = position.activity.ignoresPointer;
    const isHit = isMoving || this.hitTestChildren(result, options) || hitTestBehavior === 'opaque';
    if (isHit || hitTestBehavior === 'translucent') result.add(new BoxHitTestEntry(this, options.position));
    return isHit;
  }

  override handleEvent(event: PointerEvent): void {
    if (!this.attached) return;
    const { position } = this.host;
    if (event instanceof PointerScrollEvent) offerWheel(position, event);
    else if (!(event instanceof PointerDownEvent)) return;
    else if (acceptsUser(position)) this.readyRecognizer().addPointer(event);
    this.host.didReceiveInput();
  }

  override describeSemantics(): SemanticsAnnotation {
    return { container: true, explicitChildNodes: true, onScrollBy: this.scrollForReader };
  }

  private readonly scrollForReader = (dx: number, dy: number): void => {
    const { position } = this.host;
    const delta = along(position, new Offset(dx, dy));
    // A little further than asked, so that what comes next is within the reader's reach.
    if (canScrollBy(position, delta)) position.pointerScroll(delta + Math.sign(delta));
  };

  override dispose(): void {
    this.recognizer?.dispose();
    super.dispose();
  }

  private readyRecognizer(): DragGestureRecognizer {
    const { position, dragDevices, dragStartBehavior } = this.host;
    if (this.recognizer === null || this.recognizerAxis !== position.axis) {
      this.recognizer?.dispose();
      this.recognizer = this.createRecognizer(position.axis);
      this.recognizerAxis = position.axis;
    }
    const { minFlingDistance, minFlingVelocity, maxFlingVelocity } = position.physics;
    const limits = { minFlingDistance, minFlingVelocity, maxFlingVelocity };
    return Object.assign(this.recognizer, limits, { supportedDevices: dragDevices, dragStartBehavior });
  }

  private createRecognizer(axis: Axis): DragGestureRecognizer {
    const { host } = this;
    const recognizer = new (axis === 'vertical' ? VerticalDragGestureRecognizer : HorizontalDragGestureRecognizer)({
      debugOwner: this,
    });
    const cancel = (): void => (this.drag ?? this.hold)?.cancel();
    recognizer.onDown = () => (this.hold = host.position.hold(() => (this.hold = null)));
    recognizer.onStart = (details) => (this.drag = host.position.drag(details, () => (this.drag = null)));
    // The physics may have been changed under the finger, to lock the view.
    recognizer.onUpdate = (details) => (acceptsUser(host.position) ? this.drag?.update(details) : cancel());
    recognizer.onEnd = (details) => this.drag?.end(details);
    recognizer.onCancel = cancel;
    recognizer.usesMovement = (travel) => {
      const { position } = host;
      const step = -Math.sign(along(position, travel));
      return step !== 0 && Math.abs(position.physics.applyBoundaryConditions(position, position.pixels + step)) < 0.99;
    };
    return recognizer;
  }
}
