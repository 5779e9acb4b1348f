import { type Simulation, Tolerance } from '../../animation/physics/simulation.js';
import { ScrollSpringSimulation, SpringDescription } from '../../animation/physics/spring-simulation.js';
import { Value } from '../../foundation/value.js';
import { kMaxFlingVelocity, kMinFlingVelocity, kTouchSlop } from '../../gestures/constants.js';
import type { Maybe } from '../../painting/basic-types.js';
import { overshootOf, type ScrollMetrics, withinRange } from './scroll-metrics.js';
import { BouncingScrollSimulation, ClampingScrollSimulation } from './scroll-simulations.js';

/** What all physics take. */
export interface ScrollPhysicsProps {
  /** Decides whatever these physics leave open. */
  parent?: Maybe<ScrollPhysics>;
}

/** A scroll view before and after its content or its viewport changed size. */
export interface ScrollDimensionChange {
  /** The metrics before the change. */
  oldPosition: ScrollMetrics;
  /** The metrics after it. */
  newPosition: ScrollMetrics;
  /** Whether a scroll is under way. */
  isScrolling: boolean;
  /** Its speed, in pixels a second. */
  velocity: number;
}

/** How a scroll view answers drags and flings. Each method asks `parent` unless it is overridden. It must be immutable. */
export class ScrollPhysics extends Value {
  /** Decides whatever these physics leave open. */
  readonly parent: ScrollPhysics | null;

  constructor({ parent }: ScrollPhysicsProps = {}) {
    super();
    this.parent = parent ?? null;
  }

  /** A copy with `ancestor` at the end of its chain of parents. Subclasses need not override it. */
  applyTo(ancestor: Maybe<ScrollPhysics>): ScrollPhysics {
    const copy = Object.create(Object.getPrototypeOf(this) as object) as ScrollPhysics;
    return Object.assign(copy, this, { parent: this.buildParent(ancestor) });
  }

  /** The parent for the result of `applyTo`. */
  buildParent(ancestor: Maybe<ScrollPhysics>): ScrollPhysics | null {
    return this.parent?.applyTo(ancestor) ?? ancestor ?? null;
  }

  /** How far the content moves when the finger moves by `offset`. */
  applyPhysicsToUserOffset(position: ScrollMetrics, offset: number): number {
    return this.parent?.applyPhysicsToUserOffset(position, offset) ?? offset;
  }

  /** Whether the user can scroll; by default, only if the content does not fit. */
  shouldAcceptUserOffset(position: ScrollMetrics): boolean {
    if (!this.allowUserScrolling) return false;
    const doesNotFit = position.pixels !== 0 || position.minScrollExtent !== position.maxScrollExtent;
    return this.parent?.shouldAcceptUserOffset(position) ?? doesNotFit;
  }

  /** How much of a move to `value` is refused. */
  applyBoundaryConditions(position: ScrollMetrics, value: number): number {
    return this.parent?.applyBoundaryConditions(position, value) ?? 0;
  }

  /** The offset to go on from when the content or the viewport has changed size. */
  adjustPositionForNewDimensions(change: ScrollDimensionChange): number {
    return this.parent?.adjustPositionForNewDimensions(change) ?? change.newPosition.pixels;
  }

  /** The motion after a release at `velocity`, or `null` to stay. */
  createBallisticSimulation(position: ScrollMetrics, velocity: number): Maybe<Simulation> {
    return this.parent?.createBallisticSimulation(position, velocity) ?? null;
  }

  /** How near to rest counts as rest: a device pixel. */
  toleranceFor(metrics: ScrollMetrics): Tolerance {
    const pixel = 1 / metrics.devicePixelRatio;
    return this.parent?.toleranceFor(metrics) ?? new Tolerance({ distance: pixel, velocity: 20 * pixel });
  }

  /** What a fling that was still running adds to the next one. */
  carriedMomentum(existingVelocity: number): number {
    return this.parent?.carriedMomentum(existingVelocity) ?? 0;
  }

  /** The spring that pulls it to an edge or a page. */
  get spring(): SpringDescription {
    return this.parent?.spring ?? SpringDescription.withDampingRatio({ mass: 0.5, stiffness: 100, ratio: 1.1 });
  }

  /** The shortest fling, in pixels. */
  get minFlingDistance(): number {
    return this.parent?.minFlingDistance ?? kTouchSlop;
  }

  /** The slowest fling, in pixels a second. */
  get minFlingVelocity(): number {
    return this.parent?.minFlingVelocity ?? kMinFlingVelocity;
  }

  /** The fastest fling, in pixels a second. */
  get maxFlingVelocity(): number {
    return this.parent?.maxFlingVelocity ?? kMaxFlingVelocity;
  }

  /** Whether it scrolls to show what gets the focus. */
  get allowImplicitScrolling(): boolean {
    return true;
  }

  /** Whether the user can scroll it at all. */
  get allowUserScrolling(): boolean {
    return true;
  }
}

/** Keeps the offset within the range, or as far outside as it was, when the range shrinks under a view at rest. */
export class RangeMaintainingScrollPhysics extends ScrollPhysics {
  override adjustPositionForNewDimensions(change: ScrollDimensionChange): number {
    const { oldPosition: old, newPosition: now, velocity } = change;
    const adjusted = super.adjustPositionForNewDimensions(change);
    if (velocity !== 0) return adjusted;
    const hasMoved = old.pixels !== now.pixels;
    const overshoot = overshootOf(old);
    if (overshoot !== 0) {
      if (!hasMoved && overshoot < 0 && now.minScrollExtent > old.minScrollExtent)
        return now.minScrollExtent + overshoot;
      if (!hasMoved && overshoot > 0 && now.maxScrollExtent < old.maxScrollExtent)
        return now.maxScrollExtent + overshoot;
      return adjusted;
    }
    // Whoever moved it knew the range, unless that had no end.
    return hasMoved && Number.isFinite(old.extentTotal + now.extentTotal) ? adjusted : withinRange(now, adjusted);
  }
}

/** Stops dead at the ends. It is the default. */
export class ClampingScrollPhysics extends ScrollPhysics {
  override applyBoundaryConditions(position: ScrollMetrics, value: number): number {
    const least = Math.min(position.minScrollExtent, position.pixels);
    const greatest = Math.max(position.maxScrollExtent, position.pixels);
    return value < least ? value - least : value > greatest ? value - greatest : 0;
  }

  override createBallisticSimulation(position: ScrollMetrics, velocity: number): Simulation | null {
    const { pixels, outOfRange } = position;
    if (velocity === 0 && !outOfRange) return null;
    const tolerance = this.toleranceFor(position);
    if (outOfRange) {
      const edge = withinRange(position, pixels);
      return new ScrollSpringSimulation(this.spring, pixels, edge, Math.min(0, velocity), { tolerance });
    }
    const room = velocity > 0 ? position.extentAfter : position.extentBefore;
    if (Math.abs(velocity) < tolerance.velocity || room === 0) return null;
    return new ClampingScrollSimulation({ position: pixels, velocity, tolerance });
  }
}

/** How soon a fling under `BouncingScrollPhysics` ends: as on a phone, or as on a desktop. */
export type ScrollDecelerationRate = 'normal' | 'fast';

/** Can be pulled past the ends, and springs back. */
export class BouncingScrollPhysics extends ScrollPhysics {
  /** How soon a fling ends. */
  readonly decelerationRate: ScrollDecelerationRate;

  constructor(props: ScrollPhysicsProps & { decelerationRate?: Maybe<ScrollDecelerationRate> } = {}) {
    super(props);
    this.decelerationRate = props.decelerationRate ?? 'normal';
  }

  /** The share of a finger's movement that the content follows, when this share of the viewport is overscroll. */
  frictionFactor(overscrollFraction: number): number {
    return (1 - overscrollFraction) ** 2 * (this.isFast ? 0.26 : 0.52);
  }

  override applyPhysicsToUserOffset(position: ScrollMetrics, offset: number): number {
    const overshoot = overshootOf(position);
    const isEasing = overshoot * offset > 0;
    if (overshoot === 0 || (isEasing && this.isFast)) return offset;
    const [outside, travel] = [Math.abs(overshoot), Math.abs(offset)];
    const friction = this.frictionFactor((isEasing ? outside - travel : outside) / position.viewportDimension);
    const braked = Math.min(travel, outside / friction);
    return Math.sign(offset) * (braked * friction + travel - braked);
  }

  override applyBoundaryConditions(): number {
    return 0;
  }

  override createBallisticSimulation(position: ScrollMetrics, velocity: number): Simulation | null {
    const tolerance = this.toleranceFor(position);
    if (Math.abs(velocity) < tolerance.velocity && !position.outOfRange) return null;
    return new BouncingScrollSimulation({
      spring: this.spring,
      position: position.pixels,
      velocity,
      leadingExtent: position.minScrollExtent,
      trailingExtent: position.maxScrollExtent,
      tolerance,
      constantDeceleration: this.isFast ? 1400 : 0,
    });
  }

  override carriedMomentum(existingVelocity: number): number {
    return Math.sign(existingVelocity) * Math.min(0.000816 * Math.abs(existingVelocity) ** 1.967, 40_000);
  }

  override get minFlingVelocity(): number {
    return 2 * kMinFlingVelocity;
  }

  override get maxFlingVelocity(): number {
    return this.isFast ? 8 * kMaxFlingVelocity : super.maxFlingVelocity;
  }

  override get spring(): SpringDescription {
    return this.isFast ? SpringDescription.withDampingRatio({ mass: 0.3, stiffness: 75, ratio: 1.3 }) : super.spring;
  }

  private get isFast(): boolean {
    return this.decelerationRate === 'fast';
  }
}

/** Takes drags even when the content fits. */
export class AlwaysScrollableScrollPhysics extends ScrollPhysics {
  override shouldAcceptUserOffset(): boolean {
    return true;
  }
}

/** Only code can scroll it. */
export class NeverScrollableScrollPhysics extends ScrollPhysics {
  override get allowUserScrolling(): boolean {
    return false;
  }

  override get allowImplicitScrolling(): boolean {
    return false;
  }
}
