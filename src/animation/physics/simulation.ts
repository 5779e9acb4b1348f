import { Value } from '../../foundation/value.js';
import type { Maybe } from '../../painting/basic-types.js';
import { clampDouble } from '../../painting/lerp.js';

/** How small a difference must be for a simulation to call it none. */
export class Tolerance extends Value {
  /** A thousandth of each unit. */
  static readonly defaultTolerance: Tolerance = new Tolerance();

  /** In the units of the simulation's position. */
  readonly distance: number;
  /** In seconds. */
  readonly time: number;
  /** In units of position per second. */
  readonly velocity: number;

  constructor({ distance, time, velocity }: { [K in 'distance' | 'time' | 'velocity']?: Maybe<number> } = {}) {
    super();
    this.distance = distance ?? 1e-3;
    this.time = time ?? 1e-3;
    this.velocity = velocity ?? 1e-3;
  }
}

/** What every simulation takes. */
export interface SimulationOptions {
  /** How near to rest counts as done. */
  tolerance?: Maybe<Tolerance>;
}

/** Motion along a line. Times are in seconds, unlike durations elsewhere. */
export abstract class Simulation {
  /** How near to rest counts as done. */
  tolerance: Tolerance;

  constructor({ tolerance }: SimulationOptions = {}) {
    this.tolerance = tolerance ?? Tolerance.defaultTolerance;
  }

  /** The position at `time`. */
  abstract x(time: number): number;
  /** The velocity at `time`. */
  abstract dx(time: number): number;
  /** Whether the motion is over at `time`. */
  abstract isDone(time: number): boolean;
}

/** Limits what another simulation reports. The other one runs on undisturbed, and decides when both are done. */
export class ClampedSimulation extends Simulation {
  /** The least position. */
  readonly xMin: number;
  /** The greatest position. */
  readonly xMax: number;
  /** The least velocity. */
  readonly dxMin: number;
  /** The greatest velocity. */
  readonly dxMax: number;

  constructor(
    /** The simulation that is limited. */
    readonly simulation: Simulation,
    limits: { [K in 'xMin' | 'xMax' | 'dxMin' | 'dxMax']?: Maybe<number> } = {},
  ) {
    super();
    this.xMin = limits.xMin ?? -Infinity;
    this.xMax = limits.xMax ?? Infinity;
    this.dxMin = limits.dxMin ?? -Infinity;
    this.dxMax = limits.dxMax ?? Infinity;
  }

  x(time: number): number {
    return clampDouble(this.simulation.x(time), this.xMin, this.xMax);
  }

  dx(time: number): number {
    return clampDouble(this.simulation.dx(time), this.dxMin, this.dxMax);
  }

  isDone(time: number): boolean {
    return this.simulation.isDone(time);
  }
}

/** Whether `a` and `b` differ by less than `epsilon`. A missing number is near only another missing one. */
export function nearEqual(a: Maybe<number>, b: Maybe<number>, epsilon: number): boolean {
  if (a == null || b == null) return a == null && b == null;
  return a === b || Math.abs(a - b) < epsilon;
}

/** Whether `a` is less than `epsilon` from zero. */
export function nearZero(a: number, epsilon: number): boolean {
  return nearEqual(a, 0, epsilon);
}
