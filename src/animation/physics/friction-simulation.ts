import type { Maybe } from '../../painting/basic-types.js';
import { clampDouble } from '../../painting/lerp.js';
import { Simulation, type SimulationOptions, Tolerance } from './simulation.js';

const NEWTON_STEPS = 10;

/** A glide that keeps the fraction `drag` of its speed each second, and also loses `constantDeceleration` of it. */
export class FrictionSimulation extends Simulation {
  /** The glide that passes through both positions at the given velocities, and is done at the second. */
  static through(
    startPosition: number,
    endPosition: number,
    startVelocity: number,
    endVelocity: number,
  ): FrictionSimulation {
    const drag = Math.exp((startVelocity - endVelocity) / (startPosition - endPosition));
    const tolerance = new Tolerance({ velocity: Math.abs(endVelocity) });
    return new FrictionSimulation(drag, startPosition, startVelocity, { tolerance });
  }

  private readonly logDrag: number;
  private readonly braking: number;
  private readonly stopTime: number;

  constructor(
    private readonly drag: number,
    private readonly position: number,
    private readonly velocity: number,
    options: SimulationOptions & { constantDeceleration?: Maybe<number> } = {},
  ) {
    super(options);
    this.logDrag = Math.log(drag);
    this.braking = (options.constantDeceleration ?? 0) * Math.sign(velocity);
    this.stopTime = Infinity;
    if (this.braking !== 0) {
      let time = 0;
      for (let i = 0; i < NEWTON_STEPS; i++) {
        time -= this.dx(time) / (velocity * drag ** time * this.logDrag - this.braking);
      }
      this.stopTime = time;
    }
  }

  /** Where it comes to rest. */
  get finalX(): number {
    return this.braking === 0 ? this.position - this.velocity / this.logDrag : this.x(this.stopTime);
  }

  x(time: number): number {
    const t = Math.min(time, this.stopTime);
    const braked = this.braking === 0 ? 0 : (this.braking * t * t) / 2;
    return this.position + (this.velocity * (this.drag ** t - 1)) / this.logDrag - braked;
  }

  dx(time: number): number {
    if (time > this.stopTime) return 0;
    return this.velocity * this.drag ** time - (this.braking === 0 ? 0 : this.braking * time);
  }

  /** When it passes `x`, or `Infinity` if it never does. */
  timeAtX(x: number): number {
    const { position, velocity, finalX, logDrag } = this;
    if (x === position) return 0;
    if (velocity === 0 || x < Math.min(position, finalX) || x > Math.max(position, finalX)) return Infinity;
    if (this.braking === 0) return Math.log(Math.max(0, 1 + ((x - position) * logDrag) / velocity)) / logDrag;
    let time = 0;
    for (let i = 0; i < NEWTON_STEPS; i++) time -= (this.x(time) - x) / this.dx(time);
    return time;
  }

  isDone(time: number): boolean {
    return Math.abs(this.dx(time)) < this.tolerance.velocity;
  }
}

/** A `FrictionSimulation` that stops at `minX` or `maxX`. */
export class BoundedFrictionSimulation extends FrictionSimulation {
  constructor(
    drag: number,
    position: number,
    velocity: number,
    private readonly minX: number,
    private readonly maxX: number,
  ) {
    super(drag, position, velocity);
  }

  override x(time: number): number {
    return clampDouble(super.x(time), this.minX, this.maxX);
  }

  override isDone(time: number): boolean {
    const x = this.x(time);
    return super.isDone(time) || Math.min(x - this.minX, this.maxX - x) < this.tolerance.distance;
  }
}
