import { FrictionSimulation } from '../../animation/physics/friction-simulation.js';
import { Simulation, type SimulationOptions } from '../../animation/physics/simulation.js';
import { ScrollSpringSimulation, type SpringDescription } from '../../animation/physics/spring-simulation.js';
import type { Maybe } from '../../painting/basic-types.js';
import { clampDouble } from '../../painting/lerp.js';

// Android's fling: the exponent of its slowing, where its spline turns, and gravity in logical pixels times its tuning.
const DECELERATION_RATE = /* @__PURE__ */ Math.log(0.78) / /* @__PURE__ */ Math.log(0.9);
const INFLEXION = 0.35;
const GRAVITY = 9.80665 * 39.37 * 160 * 0.84;

/** A fling that slows to a dead stop, as on Android. Started again from any moment, it keeps to the same path. */
export class ClampingScrollSimulation extends Simulation {
  /** Where it starts. */
  readonly position: number;
  /** How fast it starts, in pixels a second. */
  readonly velocity: number;
  private readonly duration: number;

  constructor(options: SimulationOptions & { position: number; velocity: number; friction?: Maybe<number> }) {
    super(options);
    this.position = options.position;
    this.velocity = options.velocity;
    const reference = ((options.friction ?? 0.015) * GRAVITY) / INFLEXION;
    this.duration =
      DECELERATION_RATE * INFLEXION * (Math.abs(this.velocity) / reference) ** (1 / (DECELERATION_RATE - 1));
  }

  x(time: number): number {
    const distance = (this.velocity * this.duration) / DECELERATION_RATE;
    return this.position + distance * (1 - this.shareLeft(time) ** DECELERATION_RATE);
  }

  dx(time: number): number {
    return this.velocity * this.shareLeft(time) ** (DECELERATION_RATE - 1);
  }

  isDone(time: number): boolean {
    return time >= this.duration;
  }

  private shareLeft(time: number): number {
    return this.isDone(time) ? 0 : 1 - Math.max(0, time) / this.duration;
  }
}

/** What a `BouncingScrollSimulation` takes. */
export interface BouncingScrollSimulationOptions extends SimulationOptions {
  /** The offset to start at. */
  position: number;
  /** The speed to start with, in pixels a second. */
  velocity: number;
  /** The least offset at which it can rest. */
  leadingExtent: number;
  /** The greatest offset at which it can rest. */
  trailingExtent: number;
  /** What pulls it back from beyond an end. */
  spring: SpringDescription;
  /** Braking on top of friction. */
  constantDeceleration?: Maybe<number>;
}

const MAX_SPRING_VELOCITY = 5000;
const BOUNCING_DRAG = 0.135;

/** A fling that coasts, and is pulled back by a spring once it passes an end, as on iOS. */
export class BouncingScrollSimulation extends Simulation {
  private readonly coast: FrictionSimulation;
  private readonly rebound: Simulation | null = null;
  private readonly reboundTime: number = 0;

  constructor(options: BouncingScrollSimulationOptions) {
    super(options);
    const { position, velocity, leadingExtent, trailingExtent, spring } = options;
    this.coast = new FrictionSimulation(BOUNCING_DRAG, position, velocity, options);
    const isOutside = position < leadingExtent || position > trailingExtent;
    const unchecked = isOutside ? position : this.coast.finalX;
    const edge = clampDouble(unchecked, leadingExtent, trailingExtent);
    if (edge === unchecked) return;
    if (!isOutside) this.reboundTime = this.coast.timeAtX(edge);
    const speed = isOutside
      ? velocity
      : clampDouble(this.coast.dx(this.reboundTime), -MAX_SPRING_VELOCITY, MAX_SPRING_VELOCITY);
    this.rebound = new ScrollSpringSimulation(spring, isOutside ? position : edge, edge, speed, options);
  }

  x(time: number): number {
    return this.reboundAt(time)?.x(time - this.reboundTime) ?? this.coast.x(time);
  }

  dx(time: number): number {
    return this.reboundAt(time)?.dx(time - this.reboundTime) ?? this.coast.dx(time);
  }

  isDone(time: number): boolean {
    return this.reboundAt(time)?.isDone(time - this.reboundTime) ?? this.coast.isDone(time);
  }

  private reboundAt(time: number): Simulation | null {
    return time >= this.reboundTime ? this.rebound : null;
  }
}
