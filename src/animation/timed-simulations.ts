import { clampDouble, lerpDouble } from '../painting/lerp.js';
import type { Curve } from './curve.js';
import { Simulation } from './physics/simulation.js';

/** Goes from `begin` to `end` along `curve` in `seconds`. */
export class EasedSimulation extends Simulation {
  constructor(
    private readonly begin: number,
    private readonly end: number,
    private readonly seconds: number,
    private readonly curve: Curve,
  ) {
    super();
  }

  x(time: number): number {
    const t = clampDouble(time / this.seconds, 0, 1);
    return t === 1 ? this.end : this.begin + (this.end - this.begin) * this.curve.transform(t);
  }

  dx(time: number): number {
    const step = this.tolerance.time;
    return (this.x(time + step) - this.x(time - step)) / (2 * step);
  }

  isDone(time: number): boolean {
    return time > this.seconds;
  }
}

interface Repetition {
  from: number;
  min: number;
  max: number;
  seconds: number;
  reverse: boolean;
  count: number;
}

/** Runs from `min` to `max` again and again, with `reverse` every other time backwards. */
export class RepeatingSimulation extends Simulation {
  private readonly firstLap: number;

  constructor(private readonly plan: Repetition) {
    super();
    const { from, min, max } = plan;
    this.firstLap = max === min ? 0 : (clampDouble(from, min, max) - min) / (max - min);
  }

  isReversing(time: number): boolean {
    return this.plan.reverse && Math.floor(this.lapsAt(time)) % 2 === 1;
  }

  x(time: number): number {
    const t = this.lapsAt(time) % 1;
    return lerpDouble(this.plan.min, this.plan.max, this.isReversing(time) ? 1 - t : t);
  }

  dx(time: number): number {
    return ((this.isReversing(time) ? -1 : 1) * (this.plan.max - this.plan.min)) / this.plan.seconds;
  }

  isDone(time: number): boolean {
    return this.lapsAt(time) >= this.plan.count;
  }

  /** Rounded so that 0.3 / 0.1 is whole, and capped so that a late last frame ends on the same value as a punctual one. */
  private lapsAt(time: number): number {
    return Math.min(Math.round((this.firstLap + time / this.plan.seconds) * 1e12) / 1e12, this.plan.count);
  }
}
