import type { Simulation } from '../../animation/physics/simulation.js';
import type { VoidCallback } from '../../foundation/types.js';
import { DragEndDetails, type DragStartDetails, DragUpdateDetails } from '../../gestures/details.js';
import type { Drag } from '../../gestures/drag.js';
import { axisDirectionIsReversed } from '../../painting/basic-types.js';
import type { Ticker } from '../../scheduler/ticker.js';
import type { ScrollPosition } from './scroll-position.js';

/** What moves a scroll position at the moment. This base class is rest. */
export class ScrollActivity {
  /** Whether it lies between a start and an end notification. */
  readonly isScrolling: boolean = false;
  /** In pixels a second. */
  velocity = 0;

  constructor(protected readonly position: ScrollPosition) {}

  /** Whether the content takes no presses, so that a touch which stops a fling taps nothing. */
  get ignoresPointer(): boolean {
    return this.isScrolling;
  }

  /** Called when the content or the viewport has changed size. */
  applyNewDimensions(): void {
    this.position.goBallistic(this.velocity);
  }

  dispose(): void {}
}

/** Keeps a scroll view still under a finger. */
export interface ScrollHoldController {
  /** Lets go. */
  cancel(): void;
}

/** An activity that the user's hand drives, and that new dimensions do not interrupt. */
class ManualActivity extends ScrollActivity implements ScrollHoldController {
  constructor(
    position: ScrollPosition,
    /** The speed of the fling that the hand stopped. */
    readonly interruptedVelocity: number,
    private readonly onDispose: VoidCallback,
  ) {
    super(position);
  }

  cancel(): void {
    if (this.position.activity === this) this.position.goBallistic(0);
  }

  override applyNewDimensions(): void {}

  override dispose(): void {
    this.onDispose();
  }
}

export class HoldActivity extends ManualActivity {}

/** A finger that rests for longer than this, in milliseconds, has used up the momentum of the fling that it stopped. */
const MOMENTUM_REST = 20;

export class DragActivity extends ManualActivity implements Drag {
  override readonly isScrolling = true;
  details: DragStartDetails | DragUpdateDetails | DragEndDetails | null = null;
  private movedAt: number | null = null;
  private keepsMomentum = true;

  get updateDetails(): DragUpdateDetails | null {
    return this.details instanceof DragUpdateDetails ? this.details : null;
  }

  get endDetails(): DragEndDetails | null {
    return this.details instanceof DragEndDetails ? this.details : null;
  }

  update(details: DragUpdateDetails): void {
    if (this.position.activity !== this) return;
    this.details = details;
    const delta = details.primaryDelta ?? 0;
    const time = details.sourceTimeStamp;
    if (delta !== 0) {
      this.movedAt = time;
      this.position.applyUserOffset(delta * this.sign);
    } else if (time === null || time - (this.movedAt ?? time) > MOMENTUM_REST) {
      this.keepsMomentum = false;
    }
  }

  end(details: DragEndDetails): void {
    if (this.position.activity !== this) return;
    this.details = details;
    const velocity = -(details.primaryVelocity ?? 0) * this.sign;
    const carried = this.keepsMomentum ? this.position.physics.carriedMomentum(this.interruptedVelocity) : 0;
    const addsUp = velocity * carried > 0 && Math.abs(velocity) > Math.abs(carried) / 2;
    this.position.goBallistic(addsUp ? velocity + carried : velocity);
  }

  private get sign(): number {
    return axisDirectionIsReversed(this.position.axisDirection) ? -1 : 1;
  }
}

/** An activity that moves the position on each frame. */
abstract class TickingActivity extends ScrollActivity {
  override readonly isScrolling = true;
  private readonly ticker: Ticker;

  constructor(position: ScrollPosition) {
    super(position);
    this.ticker = position.context.vsync.createTicker((elapsed) => this.tick(elapsed));
    void this.ticker.start();
  }

  override dispose(): void {
    this.ticker.dispose();
  }

  protected abstract tick(elapsed: number): void;
}

export class BallisticActivity extends TickingActivity {
  constructor(
    position: ScrollPosition,
    private readonly simulation: Simulation,
    private readonly blocksPresses: boolean,
  ) {
    super(position);
    this.velocity = simulation.dx(0);
  }

  override get ignoresPointer(): boolean {
    return this.blocksPresses;
  }

  protected tick(elapsed: number): void {
    const { position, simulation } = this;
    const time = elapsed / 1000;
    this.velocity = simulation.dx(time);
    const refused = position.setPixels(simulation.x(time));
    // A listener may have begun something else.
    if (position.activity !== this) return;
    if (refused !== 0) position.goIdle();
    else if (simulation.isDone(time)) position.goBallistic(0);
  }
}

/** The way of an animated scroll. */
export interface ScrollCourse {
  duration: number;
  /** The offset at a share of the duration. */
  offsetAt(t: number): number;
  /** Called on reaching the end, in place of the last step. */
  arrive?: VoidCallback;
  /** Called when it is over, however it ends. */
  onDone: VoidCallback;
}

export class DrivenActivity extends TickingActivity {
  private lastElapsed = 0;

  constructor(
    position: ScrollPosition,
    private readonly course: ScrollCourse,
  ) {
    super(position);
  }

  override applyNewDimensions(): void {}

  override dispose(): void {
    super.dispose();
    this.course.onDone();
  }

  protected tick(elapsed: number): void {
    const { position, course } = this;
    const t = Math.min(1, elapsed / course.duration);
    if (t === 1 && course.arrive) {
      course.arrive();
      return;
    }
    const target = course.offsetAt(t);
    if (elapsed > this.lastElapsed) this.velocity = ((target - position.pixels) * 1000) / (elapsed - this.lastElapsed);
    this.lastElapsed = elapsed;
    const refused = position.setPixels(target);
    if (position.activity !== this) return;
    if (refused !== 0 && !course.arrive) position.goIdle();
    else if (t === 1) position.goBallistic(0);
  }
}
