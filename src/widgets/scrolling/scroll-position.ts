import type { Curve } from '../../animation/curve.js';
import { Curves } from '../../animation/curves.js';
import { FrameworkError } from '../../foundation/errors.js';
import { usedAfterDispose } from '../../foundation/listenable.js';
import type { VoidCallback } from '../../foundation/types.js';
import { WidgetsBinding } from '../../framework/binding.js';
import type { Element } from '../../framework/element.js';
import type { DragStartDetails } from '../../gestures/details.js';
import type { Drag } from '../../gestures/drag.js';
import { axisDirectionIsReversed, type Maybe } from '../../painting/basic-types.js';
import type { RenderObject } from '../../rendering/render-object.js';
import { RenderAbstractViewport } from '../../rendering/slivers/abstract-viewport.js';
import type { RenderLazySliver } from '../../rendering/slivers/lazy-sliver.js';
import { SCROLL_EPSILON } from '../../rendering/slivers/sliver-protocol.js';
import { RenderViewport } from '../../rendering/slivers/viewport.js';
import type { ScrollDirection, ScrollMotion } from '../../rendering/slivers/viewport-offset.js';
import { MatrixUtils } from '../../painting/matrix4.js';
import { apartFromBuild } from '../../framework/current-build.js';
import { PageStorage, type PageStorageBucket } from './page-storage.js';
import {
  BallisticActivity,
  DragActivity,
  DrivenActivity,
  HoldActivity,
  ScrollActivity,
  type ScrollCourse,
  type ScrollHoldController,
} from './scroll-activity.js';
import { withinRange } from './scroll-metrics.js';
import {
  OverscrollNotification,
  ScrollEndNotification,
  type ScrollNotificationProps,
  ScrollStartNotification,
  ScrollUpdateNotification,
  UserScrollNotification,
} from './scroll-notifications.js';
import { ScrollPositionBase, type ScrollPositionOptions } from './scroll-position-base.js';

/** Whether `ensureVisible` goes to its `alignment`, or only as far as brings the end, or the start, into view. */
export type ScrollPositionAlignmentPolicy = 'explicit' | 'keepVisibleAtEnd' | 'keepVisibleAtStart';

/** Where to bring something into view, and how. */
export interface EnsureVisibleOptions extends ScrollMotion {
  /** 0, the default, is the leading edge, and 1 the trailing edge. */
  alignment?: Maybe<number>;
  /** By default `'explicit'`. */
  alignmentPolicy?: Maybe<ScrollPositionAlignmentPolicy>;
}

/** How long an animated scroll takes, and how it eases. */
export interface ScrollAnimation {
  /** In milliseconds. */
  duration: number;
  /** By default `Curves.ease`. */
  curve?: Maybe<Curve>;
}

/** The offset of one scroll view, and the ways to move it. It notifies when the offset changes, but not from layout. */
export class ScrollPosition extends ScrollPositionBase {
  /** @internal */
  activity: ScrollActivity = new ScrollActivity(this);
  private direction: ScrollDirection = 'idle';
  private readonly bucket: PageStorageBucket | null;

  constructor(options: ScrollPositionOptions) {
    super(options);
    this.bucket = this.keepScrollOffset ? apartFromBuild(() => PageStorage.maybeOf(this.context.storageContext)) : null;
    const saved = options.oldPosition ? null : this.savedValue;
    if (saved !== null && options.initialPixels != null) this.correctPixels(saved);
  }

  get userScrollDirection(): ScrollDirection {
    return this.direction;
  }

  /** Goes to `value` at once. From outside the range it then springs back. */
  jumpTo(value: number): void {
    this.checkTarget(value);
    this.directionSinceLayout = 'idle';
    this.goIdle();
    const { activity } = this;
    // The range may be an estimate, and a jump within it should not end in a spring.
    this.clampsInLayout = this.hasContentDimensions && value === withinRange(this, value);
    this.leapTo(value);
    if (this.activity === activity) this.goBallistic(0);
  }

  /** Goes to `to` over time, or at once under reduced motion. Resolves when it arrives or is interrupted. */
  animateTo(to: number, { duration, curve }: ScrollAnimation): Promise<void> {
    this.checkTarget(to);
    const from = this.pixels;
    if (this.skipsAnimation(duration) || Math.abs(to - from) < this.physics.toleranceFor(this).distance) {
      this.jumpTo(this.hasContentDimensions ? to - this.physics.applyBoundaryConditions(this, to) : to);
      return Promise.resolve();
    }
    const eased = curve ?? Curves.ease;
    return this.drive({ duration, offsetAt: (t) => (t === 1 ? to : from + (to - from) * eased.transform(t)) });
  }

  moveTo(to: number, options: ScrollMotion & { clamp?: Maybe<boolean> } = {}): Promise<void> {
    const target = options.clamp === false ? to : withinRange(this, to);
    if (options.duration) return this.animateTo(target, { duration: options.duration, curve: options.curve });
    this.jumpTo(target);
    return Promise.resolve();
  }

  /** Brings the row at `index` of the first lazy list or grid to the leading edge, or as near as the range allows. */
  jumpToIndex(index: number): void {
    const { sliver, row, offset } = this.findRow(index);
    this.goIdle();
    sliver.expectIndex(row);
    this.clampsInLayout = true;
    this.leapTo(offset);
    // The layout has to run even if the offset is the same, as the list may have changed.
    sliver.markNeedsLayout();
  }

  /** @internal Goes to the start (-1) or the end (1), and stays there if layout finds the end elsewhere than was thought. */
  jumpToEdge(sign: number): void {
    this.jumpTo(sign > 0 ? this.maxScrollExtent : this.minScrollExtent);
    this.seeksEnd = sign > 0;
    WidgetsBinding.of(this.context.storageContext).addPostFrameCallback(() => (this.seeksEnd = false));
  }

  /** `jumpToIndex` over time. Rows that would only flash by are not built. */
  animateToIndex(index: number, { duration, curve }: ScrollAnimation): Promise<void> {
    this.findRow(index);
    if (this.skipsAnimation(duration)) {
      this.jumpToIndex(index);
      return Promise.resolve();
    }
    let covered = 0;
    const done = this.drive({
      duration,
      // The goal is an estimate that improves on the way, so each step takes its share of what is left.
      offsetAt: (t) => {
        // The list may be taken away in the meantime.
        if (!this.findList()) return this.pixels;
        const eased = Math.min(1, (curve ?? Curves.ease).transform(t));
        const share = covered < 1 ? (eased - covered) / (1 - covered) : 1;
        covered = eased;
        return this.pixels + (withinRange(this, this.findRow(index).offset) - this.pixels) * share;
      },
      arrive: () => (this.findList() ? this.jumpToIndex(index) : this.goBallistic(0)),
    });
    this.isScrubbing = true;
    return done;
  }

  /** Scrolls `object`, or the part of it that `targetRenderObject` covers, into view. */
  ensureVisible(
    object: RenderObject,
    options: EnsureVisibleOptions & { targetRenderObject?: Maybe<RenderObject> } = {},
  ): Promise<void> {
    const viewport = RenderAbstractViewport.maybeOf(object.parent);
    if (viewport === null || !this.haveDimensions) return Promise.resolve();
    const inner = options.targetRenderObject;
    const rect = inner ? MatrixUtils.transformRect(inner.getTransformTo(object), inner.paintBounds) : null;
    const policy = options.alignmentPolicy ?? 'explicit';
    const atEnd = (policy === 'keepVisibleAtEnd') !== axisDirectionIsReversed(this.axisDirection);
    const alignment = policy === 'explicit' ? (options.alignment ?? 0) : Number(atEnd);
    let target = withinRange(this, viewport.getOffsetToReveal(object, alignment, { rect }).offset);
    if (policy !== 'explicit') target = (atEnd ? Math.max : Math.min)(target, this.pixels);
    return target === this.pixels ? Promise.resolve() : this.moveTo(target, options);
  }

  /** Moves by a turn of the wheel, never beyond the range. */
  pointerScroll(delta: number): void {
    const target = withinRange(this, this.pixels + delta);
    if (target === this.pixels) return;
    this.goIdle();
    this.setDirection(delta < 0 ? 'forward' : 'reverse');
    this.isScrollingNotifier.value = true;
    this.leapTo(target);
    this.goBallistic(0);
  }

  /** Stops any motion until the result is cancelled. `onCancel` is called when the hold ends. */
  hold(onCancel: VoidCallback): ScrollHoldController {
    return this.begin(new HoldActivity(this, this.activity.velocity, onCancel));
  }

  /** Begins a drag; pass its steps to the result. `onCancel` is called when the drag ends. */
  drag(details: DragStartDetails, onCancel: VoidCallback): Drag {
    const { activity } = this;
    const drag = new DragActivity(this, activity instanceof HoldActivity ? activity.interruptedVelocity : 0, onCancel);
    drag.details = details;
    return this.begin(drag, details);
  }

  /** Stops any motion. */
  goIdle(): void {
    this.begin(this.activity.constructor === ScrollActivity ? this.activity : new ScrollActivity(this));
  }

  /** Lets the physics take over, at `velocity` pixels a second. */
  goBallistic(velocity: number): void {
    const simulation = this.hasContentDimensions ? this.physics.createBallisticSimulation(this, velocity) : null;
    if (!simulation || this.disposed) this.goIdle();
    else this.begin(new BallisticActivity(this, simulation, this.activity.ignoresPointer && !this.outOfRange));
  }

  /** @internal Follows a finger that has moved by `delta` towards the start. */
  applyUserOffset(delta: number): void {
    this.setDirection(delta > 0 ? 'forward' : 'reverse');
    this.setPixels(this.pixels - this.physics.applyPhysicsToUserOffset(this, delta));
  }

  /** @internal Moves as far towards `value` as the physics allow. Returns how much was refused. */
  setPixels(value: number): number {
    const { pixels, activity } = this;
    if (value === pixels) return 0;
    const overscroll = this.physics.applyBoundaryConditions(this, value);
    const dragDetails = activity instanceof DragActivity ? activity.updateDetails : null;
    const allowed = value - overscroll;
    // The subtraction can miss the edge by a rounding error.
    const edge = withinRange(this, value);
    this.correctPixels(Math.abs(allowed - edge) < SCROLL_EPSILON ? edge : allowed);
    if (this.pixels !== pixels) {
      const scrollDelta = this.pixels - pixels;
      this.notifyListeners();
      this.send((props) => new ScrollUpdateNotification({ ...props, scrollDelta, dragDetails }));
    }
    if (Math.abs(overscroll) < SCROLL_EPSILON) return 0;
    this.send(
      (props) => new OverscrollNotification({ ...props, overscroll, dragDetails, velocity: activity.velocity }),
    );
    return overscroll;
  }

  override dispose(): void {
    super.dispose();
    this.activity.dispose();
    this.activity = new ScrollActivity(this);
  }

  /** @internal */
  protected get motion(): ScrollActivity {
    return this.activity;
  }

  /** @internal What `PageStorage` holds for it. */
  protected get savedValue(): number | null {
    const saved = this.bucket?.readState(this.context.storageContext);
    return typeof saved === 'number' ? saved : null;
  }

  /** @internal What to keep in `PageStorage`. */
  protected get valueToSave(): number {
    return this.pixels;
  }

  private begin<A extends ScrollActivity>(activity: A, dragDetails?: DragStartDetails): A {
    if (this.disposed) return activity;
    const old = this.activity;
    this.seeksEnd = false;
    this.activity = activity;
    if (old !== activity) old.dispose();
    if (old instanceof DrivenActivity) this.isScrubbing = false;
    this.isScrollingNotifier.value = activity.isScrolling;
    if (old.isScrolling && !activity.isScrolling) this.didEndScroll(old);
    if (!this.activity.isScrolling) this.setDirection('idle');
    if (!old.isScrolling && activity.isScrolling)
      this.send((props) => new ScrollStartNotification({ ...props, dragDetails }));
    return activity;
  }

  private drive(course: Omit<ScrollCourse, 'onDone'>): Promise<void> {
    return new Promise((onDone) => this.begin(new DrivenActivity(this, { ...course, onDone })));
  }

  /** A whole scroll in one step, whatever the physics say. */
  private leapTo(value: number): void {
    const scrollDelta = value - this.pixels;
    if (scrollDelta === 0 && this.hasPixels) return;
    this.correctPixels(value);
    this.notifyListeners();
    this.send((props) => new ScrollStartNotification(props));
    this.send((props) => new ScrollUpdateNotification({ ...props, scrollDelta }));
    this.didEndScroll(this.activity);
  }

  private didEndScroll(activity: ScrollActivity): void {
    const dragDetails = activity instanceof DragActivity ? activity.endDetails : null;
    this.bucket?.writeState(this.context.storageContext, this.valueToSave);
    this.send((props) => new ScrollEndNotification({ ...props, dragDetails }));
  }

  private setDirection(direction: ScrollDirection): void {
    if (direction !== 'idle') this.directionSinceLayout = direction;
    if (direction === this.direction) return;
    this.direction = direction;
    this.send((props) => new UserScrollNotification({ ...props, direction }));
  }

  private send(create: (props: ScrollNotificationProps) => { dispatch(context: Element): void }): void {
    const context = this.context.notificationContext as Element | null;
    if (context?.isActive) create({ metrics: this.copyWith(), context }).dispatch(context);
  }

  private skipsAnimation(duration: number): boolean {
    return !(duration > 0) || WidgetsBinding.of(this.context.storageContext).scheduler.disableAnimations;
  }

  private checkTarget(offset: number): void {
    if (this.disposed) throw usedAfterDispose(this);
    if (Number.isFinite(offset)) return;
    throw new FrameworkError({
      summary: `A scroll view was asked to go to the offset ${offset}.`,
      hint: 'Pass a finite number. The maxScrollExtent of a list with no itemCount is Infinity.',
    });
  }

  private findList(): Maybe<{ sliver: RenderLazySliver; offset: number }> {
    return findViewport(this.context.storageContext.findRenderObject())?.findLazySliver();
  }

  private findRow(index: number): { sliver: RenderLazySliver; row: number; offset: number } {
    if (!(Number.isInteger(index) && index >= 0)) {
      throw new FrameworkError({
        summary: `A list was asked to go to the row ${index}.`,
        hint: 'Pass a whole number that is not negative. An index past the end goes to the end.',
      });
    }
    const found = this.findList();
    if (found) {
      const { sliver } = found;
      const row = index * sliver.source.rowsPerItem;
      return { sliver, row, offset: found.offset + sliver.offsetOfIndex(row) };
    }
    throw new FrameworkError({
      summary: 'jumpToIndex or animateToIndex found no list that has been laid out.',
      hint: 'Use them with a ListView, a GridView or a sliver list, after its first frame: in a post-frame callback at the earliest.',
    });
  }
}

function findViewport(object: RenderObject | null): RenderViewport | null {
  if (object instanceof RenderAbstractViewport) return object instanceof RenderViewport ? object : null;
  let found: RenderViewport | null = null;
  object?.visitChildren((child) => (found ??= findViewport(child)));
  return found;
}
