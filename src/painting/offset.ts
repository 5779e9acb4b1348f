import { Value } from '../foundation/value.js';
import type { Maybe } from './basic-types.js';
import { lerpDouble } from './lerp.js';
import { fixed, mixHash } from './numbers.js';

/** A point, or the step from one point to another, in logical pixels. */
export class Offset extends Value {
  /** The origin. */
  static readonly zero: Offset = new Offset(0, 0);
  /** Infinitely far right and down. */
  static readonly infinite: Offset = new Offset(Infinity, Infinity);

  /** A step of `distance`, at `direction` radians clockwise from the positive x axis. */
  static fromDirection(direction: number, distance = 1): Offset {
    return new Offset(distance * Math.cos(direction), distance * Math.sin(direction));
  }

  /** The offset `t` of the way from `a` to `b`. A missing end counts as zero. */
  static lerp(a: Offset, b: Offset, t: number): Offset;
  static lerp(a: Maybe<Offset>, b: Maybe<Offset>, t: number): Offset | null;
  static lerp(a: Maybe<Offset>, b: Maybe<Offset>, t: number): Offset | null {
    if (!a && !b) return null;
    return new Offset(lerpDouble(a?.dx ?? 0, b?.dx ?? 0, t), lerpDouble(a?.dy ?? 0, b?.dy ?? 0, t));
  }

  constructor(
    /** The distance to the right. */
    readonly dx: number,
    /** The distance down. */
    readonly dy: number,
  ) {
    super();
  }

  /** The length. */
  get distance(): number {
    return Math.sqrt(this.distanceSquared);
  }

  /** The length squared, which is cheaper to compare. */
  get distanceSquared(): number {
    return this.dx * this.dx + this.dy * this.dy;
  }

  /** The angle clockwise from the positive x axis, from -π to π. */
  get direction(): number {
    return Math.atan2(this.dy, this.dx);
  }

  /** Whether both parts are finite. */
  get isFinite(): boolean {
    return Number.isFinite(this.dx) && Number.isFinite(this.dy);
  }

  /** Whether a part is positive infinity. */
  get isInfinite(): boolean {
    return this.dx === Infinity || this.dy === Infinity;
  }

  /** Each part multiplied by its own factor. */
  scale(scaleX: number, scaleY: number): Offset {
    return new Offset(this.dx * scaleX, this.dy * scaleY);
  }

  /** This offset, moved. */
  translate(translateX: number, translateY: number): Offset {
    return new Offset(this.dx + translateX, this.dy + translateY);
  }

  /** The sum. */
  add(other: Offset): Offset {
    return new Offset(this.dx + other.dx, this.dy + other.dy);
  }

  /** The step from `other` to this. */
  subtract(other: Offset): Offset {
    return new Offset(this.dx - other.dx, this.dy - other.dy);
  }

  /** The opposite step. */
  negate(): Offset {
    return new Offset(0 - this.dx, 0 - this.dy);
  }

  /** Both parts multiplied by `factor`. */
  multiply(factor: number): Offset {
    return new Offset(this.dx * factor, this.dy * factor);
  }

  /** Both parts divided by `divisor`. */
  divide(divisor: number): Offset {
    return new Offset(this.dx / divisor, this.dy / divisor);
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof Offset && other.constructor === this.constructor && other.dx === this.dx && other.dy === this.dy
    );
  }

  /** A number that equal offsets share. */
  get hashCode(): number {
    return mixHash(mixHash(1, this.dx), this.dy);
  }

  override toString(): string {
    return `Offset(${fixed(this.dx, this.dy)})`;
  }
}
