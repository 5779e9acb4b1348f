import { Value } from '../foundation/value.js';
import { Offset } from '../painting/offset.js';
import type { PointerDeviceKind } from './events.js';

/** A speed and its direction. */
export class Velocity extends Value {
  /** At rest. */
  static readonly zero: Velocity = new Velocity({ pixelsPerSecond: Offset.zero });

  /** The distance covered in a second. */
  readonly pixelsPerSecond: Offset;

  constructor({ pixelsPerSecond }: { pixelsPerSecond: Offset }) {
    super();
    this.pixelsPerSecond = pixelsPerSecond;
  }

  /** The same direction, at a speed between `minValue` and `maxValue`. */
  clampMagnitude(minValue: number, maxValue: number): Velocity {
    const speed = this.pixelsPerSecond.distance;
    const clamped = Math.min(Math.max(speed, minValue), maxValue);
    if (clamped === speed || speed === 0) return this;
    return new Velocity({ pixelsPerSecond: this.pixelsPerSecond.divide(speed).multiply(clamped) });
  }
}

/** A velocity, and the stretch of movement that it was worked out from. */
export interface VelocityEstimate {
  /** The distance covered in a second. */
  readonly pixelsPerSecond: Offset;
  /** How long the stretch took, in milliseconds. */
  readonly duration: number;
  /** From the start of the stretch to its end. */
  readonly offset: Offset;
}

const HISTORY = 20;
/** Only the last so many milliseconds count. */
const HORIZON = 100;
/** A pointer that reports nothing for longer than this has stopped. */
const REST = 40;

/** Works out how fast a pointer moves, by fitting a parabola to its latest positions. */
export class VelocityTracker {
  /** A tracker for a pointer of `kind`. */
  static withKind(kind: PointerDeviceKind): VelocityTracker {
    return new VelocityTracker(kind);
  }

  /** Newest first. */
  private readonly samples: { time: number; position: Offset }[] = [];

  constructor(
    /** What the pointer is. */
    readonly kind: PointerDeviceKind = 'touch',
  ) {}

  /** Records where the pointer was at `time`, in milliseconds. */
  addPosition(time: number, position: Offset): void {
    if (this.samples.unshift({ time, position }) > HISTORY) this.samples.pop();
  }

  /** The velocity at the time `now`, by default that of the last position; `null` if there is no position yet. */
  getVelocityEstimate(now?: number): VelocityEstimate | null {
    const { samples } = this;
    if (samples.length === 0) return null;
    const newest = samples[0];
    const stopped = now !== undefined && now - newest.time > REST;
    let count = 1;
    for (; !stopped && count < samples.length; count++) {
      const { time } = samples[count];
      if (newest.time - time > HORIZON || Math.abs(samples[count - 1].time - time) > REST) break;
    }
    const recent = samples.slice(0, count);
    const times = recent.map(({ time }) => time - newest.time);
    const steps = recent.map(({ position }) => position.subtract(newest.position));
    const speed = (axis: 'dx' | 'dy'): number => 1000 * slopeAtZero(times, (i) => steps[i][axis]);
    return {
      pixelsPerSecond: new Offset(speed('dx'), speed('dy')),
      duration: 0 - times[count - 1],
      offset: steps[count - 1].negate(),
    };
  }

  /** The velocity at the time `now`, by default that of the last position. */
  getVelocity(now?: number): Velocity {
    const estimate = this.getVelocityEstimate(now);
    return estimate ? new Velocity(estimate) : Velocity.zero;
  }
}

/** The slope at time 0 of the least-squares parabola; 0 if there are not three different times. */
function slopeAtZero(times: number[], valueAt: (index: number) => number): number {
  if (new Set(times).size < 3) return 0;
  const sum = (term: (time: number, index: number) => number): number =>
    times.reduce((total, time, index) => total + term(time, index), 0);
  // Polynomials that are orthogonal over these times can be fitted one at a time.
  const mean = sum((t) => t) / times.length;
  const line = (t: number): number => t - mean;
  const lineNorm = sum((t) => line(t) ** 2);
  const pivot = sum((t) => t * line(t) ** 2) / lineNorm;
  const bend = (t: number): number => (t - pivot) * line(t) - lineNorm / times.length;
  const lineWeight = sum((t, i) => valueAt(i) * line(t)) / lineNorm;
  const bendWeight = sum((t, i) => valueAt(i) * bend(t)) / sum((t) => bend(t) ** 2);
  return lineWeight - bendWeight * (mean + pivot);
}
