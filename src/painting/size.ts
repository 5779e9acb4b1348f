import { Value } from '../foundation/value.js';
import type { Maybe } from './basic-types.js';
import { lerpDouble } from './lerp.js';
import { fixed, mixHash } from './numbers.js';
import { Offset } from './offset.js';

/** A width and a height, in logical pixels. */
export class Size extends Value {
  /** No width and no height. */
  static readonly zero: Size = new Size(0, 0);
  /** Infinitely wide and high. */
  static readonly infinite: Size = new Size(Infinity, Infinity);

  /** A size equal to `source`. */
  static copy(source: Size): Size {
    return new Size(source.width, source.height);
  }

  /** As wide as it is high. */
  static square(dimension: number): Size {
    return new Size(dimension, dimension);
  }

  /** This wide, and infinitely high. */
  static fromWidth(width: number): Size {
    return new Size(width, Infinity);
  }

  /** This high, and infinitely wide. */
  static fromHeight(height: number): Size {
    return new Size(Infinity, height);
  }

  /** The square around a circle. */
  static fromRadius(radius: number): Size {
    return new Size(radius * 2, radius * 2);
  }

  /** The size `t` of the way from `a` to `b`. A missing end counts as zero. */
  static lerp(a: Size, b: Size, t: number): Size;
  static lerp(a: Maybe<Size>, b: Maybe<Size>, t: number): Size | null;
  static lerp(a: Maybe<Size>, b: Maybe<Size>, t: number): Size | null {
    if (!a && !b) return null;
    return new Size(lerpDouble(a?.width ?? 0, b?.width ?? 0, t), lerpDouble(a?.height ?? 0, b?.height ?? 0, t));
  }

  constructor(
    /** The horizontal extent. */
    readonly width: number,
    /** The vertical extent. */
    readonly height: number,
  ) {
    super();
  }

  /** The width over the height; 0 when both are 0. */
  get aspectRatio(): number {
    return this.width === 0 ? 0 : this.width / this.height;
  }

  /** Whether a side is zero or negative. */
  get isEmpty(): boolean {
    return this.width <= 0 || this.height <= 0;
  }

  /** Whether both sides are finite. */
  get isFinite(): boolean {
    return Number.isFinite(this.width) && Number.isFinite(this.height);
  }

  /** Whether a side is positive infinity. */
  get isInfinite(): boolean {
    return this.width === Infinity || this.height === Infinity;
  }

  /** The length of the shorter side. */
  get shortestSide(): number {
    return Math.min(Math.abs(this.width), Math.abs(this.height));
  }

  /** The length of the longer side. */
  get longestSide(): number {
    return Math.max(Math.abs(this.width), Math.abs(this.height));
  }

  /** The width and the height, swapped. */
  get flipped(): Size {
    return new Size(this.height, this.width);
  }

  /** The top left corner of a box of this size at `origin`. */
  topLeft(origin: Offset): Offset {
    return origin;
  }

  /** The middle of the top edge of a box of this size at `origin`. */
  topCenter(origin: Offset): Offset {
    return origin.translate(this.width / 2, 0);
  }

  /** The top right corner of a box of this size at `origin`. */
  topRight(origin: Offset): Offset {
    return origin.translate(this.width, 0);
  }

  /** The middle of the left edge of a box of this size at `origin`. */
  centerLeft(origin: Offset): Offset {
    return origin.translate(0, this.height / 2);
  }

  /** The centre of a box of this size at `origin`. */
  center(origin: Offset): Offset {
    return origin.translate(this.width / 2, this.height / 2);
  }

  /** The middle of the right edge of a box of this size at `origin`. */
  centerRight(origin: Offset): Offset {
    return origin.translate(this.width, this.height / 2);
  }

  /** The bottom left corner of a box of this size at `origin`. */
  bottomLeft(origin: Offset): Offset {
    return origin.translate(0, this.height);
  }

  /** The middle of the bottom edge of a box of this size at `origin`. */
  bottomCenter(origin: Offset): Offset {
    return origin.translate(this.width / 2, this.height);
  }

  /** The bottom right corner of a box of this size at `origin`. */
  bottomRight(origin: Offset): Offset {
    return origin.translate(this.width, this.height);
  }

  /** Whether a box of this size at the origin holds the point. Its right and bottom edges are outside. */
  contains({ dx, dy }: Offset): boolean {
    return dx >= 0 && dx < this.width && dy >= 0 && dy < this.height;
  }

  /** This size, grown by an offset. */
  add(other: Offset): Size {
    return new Size(this.width + other.dx, this.height + other.dy);
  }

  /** Less a size, the offset between their far corners; less an offset, a smaller size. */
  subtract(other: Size): Offset;
  subtract(other: Offset): Size;
  subtract(other: Size | Offset): Size | Offset {
    return other instanceof Size
      ? new Offset(this.width - other.width, this.height - other.height)
      : new Size(this.width - other.dx, this.height - other.dy);
  }

  /** Both sides multiplied by `factor`. */
  multiply(factor: number): Size {
    return new Size(this.width * factor, this.height * factor);
  }

  /** Both sides divided by `divisor`. */
  divide(divisor: number): Size {
    return new Size(this.width / divisor, this.height / divisor);
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof Size &&
      other.constructor === this.constructor &&
      other.width === this.width &&
      other.height === this.height
    );
  }

  /** A number that equal sizes share. */
  get hashCode(): number {
    return mixHash(mixHash(2, this.width), this.height);
  }

  override toString(): string {
    return `Size(${fixed(this.width, this.height)})`;
  }
}
