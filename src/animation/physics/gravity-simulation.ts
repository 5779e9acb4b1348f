import { Simulation } from './simulation.js';

/** Constant acceleration from `distance`, until the position is `endDistance` from zero in either direction. */
export class GravitySimulation extends Simulation {
  constructor(
    private readonly acceleration: number,
    private readonly distance: number,
    private readonly endDistance: number,
    private readonly velocity: number,
  ) {
    super();
  }

  x(time: number): number {
    return this.distance + (this.velocity + (this.acceleration * time) / 2) * time;
  }

  dx(time: number): number {
    return this.velocity + this.acceleration * time;
  }

  isDone(time: number): boolean {
    return Math.abs(this.x(time)) >= this.endDistance;
  }
}
