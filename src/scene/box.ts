import type { Affine } from './affine.js';

/** The edges of an upright rectangle. */
export interface Edges {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** A rectangle that is changed in place, for the frame path. It starts empty. */
export class Box implements Edges {
  left = Infinity;
  top = Infinity;
  right = -Infinity;
  bottom = -Infinity;

  get isEmpty(): boolean {
    return !(this.left < this.right && this.top < this.bottom);
  }

  get area(): number {
    return (this.right - this.left) * (this.bottom - this.top);
  }

  set(left: number, top: number, right: number, bottom: number): this {
    this.left = left;
    this.top = top;
    this.right = right;
    this.bottom = bottom;
    return this;
  }

  copy(other: Edges): this {
    return this.set(other.left, other.top, other.right, other.bottom);
  }

  clear(): this {
    return this.set(Infinity, Infinity, -Infinity, -Infinity);
  }

  /** Grows to hold `other`. */
  include(other: Edges): this {
    if (other.left < this.left) this.left = other.left;
    if (other.top < this.top) this.top = other.top;
    if (other.right > this.right) this.right = other.right;
    if (other.bottom > this.bottom) this.bottom = other.bottom;
    return this;
  }

  /** Shrinks to what it shares with `other`. */
  intersect(other: Edges): this {
    if (other.left > this.left) this.left = other.left;
    if (other.top > this.top) this.top = other.top;
    if (other.right < this.right) this.right = other.right;
    if (other.bottom < this.bottom) this.bottom = other.bottom;
    return this.isEmpty ? this.clear() : this;
  }

  shift(x: number, y: number): this {
    return this.set(this.left + x, this.top + y, this.right + x, this.bottom + y);
  }

  inflate(by: number): this {
    return this.set(this.left - by, this.top - by, this.right + by, this.bottom + by);
  }

  /** Becomes the bounds of its own image under `matrix`. */
  transform({ a, b, c, d, tx, ty }: Affine): this {
    if (this.isEmpty) return this.clear();
    const { left, top, right, bottom } = this;
    return this.set(
      Math.min(a * left, a * right) + Math.min(c * top, c * bottom) + tx,
      Math.min(b * left, b * right) + Math.min(d * top, d * bottom) + ty,
      Math.max(a * left, a * right) + Math.max(c * top, c * bottom) + tx,
      Math.max(b * left, b * right) + Math.max(d * top, d * bottom) + ty,
    );
  }

  overlaps(other: Edges): boolean {
    return this.left < other.right && other.left < this.right && this.top < other.bottom && other.top < this.bottom;
  }

  contains(other: Edges): boolean {
    return this.left <= other.left && this.top <= other.top && this.right >= other.right && this.bottom >= other.bottom;
  }
}
