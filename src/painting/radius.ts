import { Value } from '../foundation/value.js';
import type { Maybe } from './basic-types.js';
import { clampDouble, lerpDouble } from './lerp.js';
import { fixed } from './numbers.js';

/** The radius of a circular or elliptical corner. */
export class Radius extends Value {
  /** A square corner. */
  static readonly zero: Radius = new Radius(0, 0);

  /** A quarter of a circle. */
  static circular(radius: number): Radius {
    return new Radius(radius, radius);
  }

  /** A quarter of an ellipse. */
  static elliptical(x: number, y: number): Radius {
    return new Radius(x, y);
  }

  /** The radius `t` of the way from `a` to `b`. A missing end counts as zero. */
  static lerp(a: Radius, b: Radius, t: number): Radius;
  static lerp(a: Maybe<Radius>, b: Maybe<Radius>, t: number): Radius | null;
  static lerp(a: Maybe<Radius>, b: Maybe<Radius>, t: number): Radius | null {
    if (!a && !b) return null;
    return new Radius(lerpDouble(a?.x ?? 0, b?.x ?? 0, t), lerpDouble(a?.y ?? 0, b?.y ?? 0, t));
  }

  constructor(
    /** The horizontal radius. */
    readonly x: number,
    /** The vertical radius. */
    readonly y: number,
  ) {
    super();
  }

  /** This radius, held between two others. */
  clamp({ minimum, maximum }: { minimum?: Maybe<Radius>; maximum?: Maybe<Radius> } = {}): Radius {
    return this.clampValues({ minimumX: minimum?.x, minimumY: minimum?.y, maximumX: maximum?.x, maximumY: maximum?.y });
  }

  /** Each part held between its own limits. */
  clampValues(
    limits: {
      minimumX?: Maybe<number>;
      minimumY?: Maybe<number>;
      maximumX?: Maybe<number>;
      maximumY?: Maybe<number>;
    } = {},
  ): Radius {
    return new Radius(
      clampDouble(this.x, limits.minimumX ?? -Infinity, limits.maximumX ?? Infinity),
      clampDouble(this.y, limits.minimumY ?? -Infinity, limits.maximumY ?? Infinity),
    );
  }

  /** The sum. */
  add(other: Radius): Radius {
    return new Radius(this.x + other.x, this.y + other.y);
  }

  /** The difference. */
  subtract(other: Radius): Radius {
    return new Radius(this.x - other.x, this.y - other.y);
  }

  /** Both parts with the opposite sign. */
  negate(): Radius {
    return new Radius(0 - this.x, 0 - this.y);
  }

  /** Both parts multiplied by `factor`. */
  multiply(factor: number): Radius {
    return new Radius(this.x * factor, this.y * factor);
  }

  /** Both parts divided by `divisor`. */
  divide(divisor: number): Radius {
    return new Radius(this.x / divisor, this.y / divisor);
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof Radius && other.constructor === this.constructor && other.x === this.x && other.y === this.y
    );
  }

  override toString(): string {
    return this.x === this.y ? `Radius.circular(${fixed(this.x)})` : `Radius.elliptical(${fixed(this.x, this.y)})`;
  }
}
