import { FrameworkError } from '../../foundation/errors.js';
import { Value } from '../../foundation/value.js';
import type { Maybe } from '../../painting/basic-types.js';
import { nearZero, Simulation, type SimulationOptions } from './simulation.js';

/** Whether a spring comes to rest as fast as it can without swinging, swings, or creeps. */
export type SpringType = 'criticallyDamped' | 'underDamped' | 'overDamped';

/** The constants of a damped spring. */
export class SpringDescription extends Value {
  /** A spring whose damping is `ratio` times the least that prevents swinging. */
  static withDampingRatio(props: { mass: number; stiffness: number; ratio?: Maybe<number> }): SpringDescription {
    const { mass, stiffness, ratio } = props;
    return new SpringDescription({ mass, stiffness, damping: (ratio ?? 1) * 2 * Math.sqrt(mass * stiffness) });
  }

  /** A spring that seems to take `duration` (500 ms). A `bounce` above 0 swings, up to 1; one below 0 creeps. */
  static withDurationAndBounce(props: { duration?: Maybe<number>; bounce?: Maybe<number> } = {}): SpringDescription {
    const bounce = props.bounce ?? 0;
    const stiffness = ((2000 * Math.PI) / (props.duration ?? 500)) ** 2;
    return this.withDampingRatio({ mass: 1, stiffness, ratio: bounce > 0 ? 1 - bounce : 1 / (1 + bounce) });
  }

  /** The weight on the spring. More of it swings wider and slower. */
  readonly mass: number;
  /** The force per unit of stretch. */
  readonly stiffness: number;
  /** The braking force per unit of speed. */
  readonly damping: number;

  constructor({ mass, stiffness, damping }: { mass: number; stiffness: number; damping: number }) {
    super();
    if (!(mass > 0 && stiffness > 0 && damping >= 0)) {
      throw new FrameworkError({
        summary: `A SpringDescription was given mass ${mass}, stiffness ${stiffness} and damping ${damping}.`,
        hint: 'Give it a mass and a stiffness above 0, and a damping of 0 or more.',
      });
    }
    this.mass = mass;
    this.stiffness = stiffness;
    this.damping = damping;
  }

  /** The milliseconds that it seems to take. */
  get duration(): number {
    return Math.round(2000 * Math.PI * Math.sqrt(this.mass / this.stiffness));
  }

  /** How much it swings: see `withDurationAndBounce`. */
  get bounce(): number {
    const ratio = this.damping / (2 * Math.sqrt(this.mass * this.stiffness));
    return ratio < 1 ? 1 - ratio : 1 / ratio - 1;
  }
}

/** A spring's stretch over time. */
interface Motion {
  type: SpringType;
  x(time: number): number;
  dx(time: number): number;
}

function solve({ mass, stiffness, damping }: SpringDescription, stretch: number, velocity: number): Motion {
  const decay = damping / (2 * mass);
  const discriminant = decay * decay - stiffness / mass;
  const drift = velocity + decay * stretch;
  // A ratio of exactly 1 comes back from its square root a rounding error off.
  if (Math.abs(discriminant) <= decay * decay * 1e-12) {
    return {
      type: 'criticallyDamped',
      x: (t) => (stretch + drift * t) * Math.exp(-decay * t),
      dx: (t) => (velocity - decay * drift * t) * Math.exp(-decay * t),
    };
  }
  const rate = Math.sqrt(Math.abs(discriminant));
  if (discriminant < 0) {
    const sine = drift / rate;
    return {
      type: 'underDamped',
      x: (t) => (stretch * Math.cos(rate * t) + sine * Math.sin(rate * t)) * Math.exp(-decay * t),
      dx: (t) =>
        (velocity * Math.cos(rate * t) - (decay * sine + rate * stretch) * Math.sin(rate * t)) * Math.exp(-decay * t),
    };
  }
  const slowRate = rate - decay;
  const fastRate = -rate - decay;
  const slow = (stretch + drift / rate) / 2;
  const fast = stretch - slow;
  return {
    type: 'overDamped',
    x: (t) => slow * Math.exp(slowRate * t) + fast * Math.exp(fastRate * t),
    dx: (t) => slow * slowRate * Math.exp(slowRate * t) + fast * fastRate * Math.exp(fastRate * t),
  };
}

/** A weight that leaves `start` at `velocity`, on a spring that is at rest at `end`. */
export class SpringSimulation extends Simulation {
  private readonly motion: Motion;
  private readonly snapToEnd: boolean;

  /** With `snapToEnd`, it reports exactly `end` and no velocity once it is done. */
  constructor(
    spring: SpringDescription,
    start: number,
    protected readonly end: number,
    velocity: number,
    options: SimulationOptions & { snapToEnd?: Maybe<boolean> } = {},
  ) {
    super(options);
    this.motion = solve(spring, start - end, velocity);
    this.snapToEnd = options.snapToEnd ?? false;
  }

  /** How the spring is damped. */
  get type(): SpringType {
    return this.motion.type;
  }

  x(time: number): number {
    return this.snapToEnd && this.isDone(time) ? this.end : this.end + this.motion.x(time);
  }

  dx(time: number): number {
    return this.snapToEnd && this.isDone(time) ? 0 : this.motion.dx(time);
  }

  isDone(time: number): boolean {
    const { distance, velocity } = this.tolerance;
    return nearZero(this.motion.x(time), distance) && nearZero(this.motion.dx(time), velocity);
  }
}

/** A `SpringSimulation` that is exactly at its end once it is done. */
export class ScrollSpringSimulation extends SpringSimulation {
  override x(time: number): number {
    return this.isDone(time) ? this.end : super.x(time);
  }
}
