import { Value } from '../foundation/value.js';
import type { Maybe } from './basic-types.js';
import { lerpDouble } from './lerp.js';
import { fixed, mixHash } from './numbers.js';
import { Offset } from './offset.js';
import { Size } from './size.js';

/** An upright rectangle, in logical pixels. */
export class Rect extends Value {
  /** An empty rectangle at the origin. */
  static readonly zero: Rect = new Rect(0, 0, 0, 0);
  /** A rectangle that covers everything, yet is finite. */
  static readonly largest: Rect = new Rect(-1e9, -1e9, 1e9, 1e9);

  /** From its four edges. */
  static fromLTRB(left: number, top: number, right: number, bottom: number): Rect {
    return new Rect(left, top, right, bottom);
  }

  /** From its left and top edges, width and height. */
  static fromLTWH(left: number, top: number, width: number, height: number): Rect {
    return new Rect(left, top, left + width, top + height);
  }

  /** From its top left corner and size: Dart's `offset & size`. */
  static fromOffsetAndSize({ dx, dy }: Offset, size: Size): Rect {
    return new Rect(dx, dy, dx + size.width, dy + size.height);
  }

  /** From its centre, width and height. */
  static fromCenter({ center, width, height }: { center: Offset; width: number; height: number }): Rect {
    return new Rect(center.dx - width / 2, center.dy - height / 2, center.dx + width / 2, center.dy + height / 2);
  }

  /** The square around a circle. */
  static fromCircle({ center, radius }: { center: Offset; radius: number }): Rect {
    return new Rect(center.dx - radius, center.dy - radius, center.dx + radius, center.dy + radius);
  }

  /** The smallest rectangle around two points. */
  static fromPoints(a: Offset, b: Offset): Rect {
    return new Rect(Math.min(a.dx, b.dx), Math.min(a.dy, b.dy), Math.max(a.dx, b.dx), Math.max(a.dy, b.dy));
  }

  /** The rectangle `t` of the way from `a` to `b`. A missing end counts as `Rect.zero`. */
  static lerp(a: Rect, b: Rect, t: number): Rect;
  static lerp(a: Maybe<Rect>, b: Maybe<Rect>, t: number): Rect | null;
  static lerp(a: Maybe<Rect>, b: Maybe<Rect>, t: number): Rect | null {
    if (!a && !b) return null;
    a ??= Rect.zero;
    b ??= Rect.zero;
    return new Rect(
      lerpDouble(a.left, b.left, t),
      lerpDouble(a.top, b.top, t),
      lerpDouble(a.right, b.right, t),
      lerpDouble(a.bottom, b.bottom, t),
    );
  }

  constructor(
    /** The x of the left edge. */
    readonly left: number,
    /** The y of the top edge. */
    readonly top: number,
    /** The x of the right edge. */
    readonly right: number,
    /** The y of the bottom edge. */
    readonly bottom: number,
  ) {
    super();
  }

  /** The distance from left to right. */
  get width(): number {
    return this.right - this.left;
  }

  /** The distance from top to bottom. */
  get height(): number {
    return this.bottom - this.top;
  }

  /** The width and the height. */
  get size(): Size {
    return new Size(this.width, this.height);
  }

  /** Whether an edge is NaN. */
  get hasNaN(): boolean {
    return [this.left, this.top, this.right, this.bottom].some(Number.isNaN);
  }

  /** Whether an edge is at positive infinity. */
  get isInfinite(): boolean {
    return this.left === Infinity || this.top === Infinity || this.right === Infinity || this.bottom === Infinity;
  }

  /** Whether all edges are finite. */
  get isFinite(): boolean {
    return Number.isFinite(this.width) && Number.isFinite(this.height);
  }

  /** Whether the width or the height is zero or negative. */
  get isEmpty(): boolean {
    return this.left >= this.right || this.top >= this.bottom;
  }

  /** The length of the shorter side. */
  get shortestSide(): number {
    return Math.min(Math.abs(this.width), Math.abs(this.height));
  }

  /** The length of the longer side. */
  get longestSide(): number {
    return Math.max(Math.abs(this.width), Math.abs(this.height));
  }

  /** The top left corner. */
  get topLeft(): Offset {
    return new Offset(this.left, this.top);
  }

  /** The middle of the top edge. */
  get topCenter(): Offset {
    return new Offset(this.left + this.width / 2, this.top);
  }

  /** The top right corner. */
  get topRight(): Offset {
    return new Offset(this.right, this.top);
  }

  /** The middle of the left edge. */
  get centerLeft(): Offset {
    return new Offset(this.left, this.top + this.height / 2);
  }

  /** The centre. */
  get center(): Offset {
    return new Offset(this.left + this.width / 2, this.top + this.height / 2);
  }

  /** The middle of the right edge. */
  get centerRight(): Offset {
    return new Offset(this.right, this.top + this.height / 2);
  }

  /** The bottom left corner. */
  get bottomLeft(): Offset {
    return new Offset(this.left, this.bottom);
  }

  /** The middle of the bottom edge. */
  get bottomCenter(): Offset {
    return new Offset(this.left + this.width / 2, this.bottom);
  }

  /** The bottom right corner. */
  get bottomRight(): Offset {
    return new Offset(this.right, this.bottom);
  }

  /** This rectangle, moved by an offset. */
  shift(offset: Offset): Rect {
    return this.translate(offset.dx, offset.dy);
  }

  /** This rectangle, moved. */
  translate(translateX: number, translateY: number): Rect {
    return new Rect(this.left + translateX, this.top + translateY, this.right + translateX, this.bottom + translateY);
  }

  /** Every edge moved out by `delta`. */
  inflate(delta: number): Rect {
    return new Rect(this.left - delta, this.top - delta, this.right + delta, this.bottom + delta);
  }

  /** Every edge moved in by `delta`. */
  deflate(delta: number): Rect {
    return this.inflate(-delta);
  }

  /** The area that both cover. If they are apart, its width or height is negative. */
  intersect(other: Rect): Rect {
    return new Rect(
      Math.max(this.left, other.left),
      Math.max(this.top, other.top),
      Math.min(this.right, other.right),
      Math.min(this.bottom, other.bottom),
    );
  }

  /** The smallest rectangle around both. */
  expandToInclude(other: Rect): Rect {
    return new Rect(
      Math.min(this.left, other.left),
      Math.min(this.top, other.top),
      Math.max(this.right, other.right),
      Math.max(this.bottom, other.bottom),
    );
  }

  /** Whether they share more than an edge. */
  overlaps(other: Rect): boolean {
    return this.left < other.right && other.left < this.right && this.top < other.bottom && other.top < this.bottom;
  }

  /** Whether the point is inside. The right and bottom edges are outside. */
  contains({ dx, dy }: Offset): boolean {
    return dx >= this.left && dx < this.right && dy >= this.top && dy < this.bottom;
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof Rect &&
      other.constructor === this.constructor &&
      other.left === this.left &&
      other.top === this.top &&
      other.right === this.right &&
      other.bottom === this.bottom
    );
  }

  /** A number that equal rectangles share. */
  get hashCode(): number {
    return mixHash(mixHash(mixHash(mixHash(3, this.left), this.top), this.right), this.bottom);
  }

  override toString(): string {
    return `Rect.fromLTRB(${fixed(this.left, this.top, this.right, this.bottom)})`;
  }
}
