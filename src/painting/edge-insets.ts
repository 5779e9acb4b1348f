import { Value } from '../foundation/value.js';
import type { Axis, Maybe, TextDirection } from './basic-types.js';
import { clampDouble, lerpDouble } from './lerp.js';
import { fixed } from './numbers.js';
import { Offset } from './offset.js';
import { Rect } from './rect.js';
import { RRect } from './rrect.js';
import { Size } from './size.js';

type Sides<Name extends string> = { [K in Name]?: Maybe<number> };

/** Space on each side of a box: `EdgeInsets`, `EdgeInsetsDirectional`, or a sum of both. */
export abstract class EdgeInsetsGeometry extends Value {
  /** Infinite on every side: the upper limit for `clamp` when there is none. */
  static get infinity(): EdgeInsetsGeometry {
    return new MixedEdgeInsets(Infinity, Infinity, Infinity, Infinity, Infinity, Infinity);
  }

  /** The insets `t` of the way from `a` to `b`, which may be of different kinds. A missing end counts as zero. */
  static lerp(a: EdgeInsetsGeometry, b: EdgeInsetsGeometry, t: number): EdgeInsetsGeometry;
  static lerp(a: Maybe<EdgeInsetsGeometry>, b: Maybe<EdgeInsetsGeometry>, t: number): EdgeInsetsGeometry | null;
  static lerp(a: Maybe<EdgeInsetsGeometry>, b: Maybe<EdgeInsetsGeometry>, t: number): EdgeInsetsGeometry | null {
    if (!a) return b?.multiply(t) ?? null;
    if (!b) return a.multiply(1 - t);
    return combine(a, b, (from, to) => lerpDouble(from, to, t));
  }

  /** The space above. */
  abstract readonly top: number;
  /** The space below. */
  abstract readonly bottom: number;
  /** The space on the left and the right together. */
  abstract get horizontal(): number;
  /** Whether no side is negative or NaN. */
  abstract get isNonNegative(): boolean;

  /** The insets in terms of left and right. With no direction, start is left. */
  abstract resolve(direction?: Maybe<TextDirection>): EdgeInsets;

  /** The space above and below together. */
  get vertical(): number {
    return this.top + this.bottom;
  }

  /** The size of these insets around nothing. */
  get collapsedSize(): Size {
    return new Size(this.horizontal, this.vertical);
  }

  /** Each side swapped with its opposite. */
  get flipped(): EdgeInsetsGeometry {
    const { left, top, right, bottom, start, end } = toMixed(this);
    return new MixedEdgeInsets(right, bottom, left, top, end, start);
  }

  /** The total space along `axis`. */
  along(axis: Axis): number {
    return axis === 'horizontal' ? this.horizontal : this.vertical;
  }

  /** `size` with these insets around it. */
  inflateSize(size: Size): Size {
    return new Size(size.width + this.horizontal, size.height + this.vertical);
  }

  /** What is left of `size` inside these insets. */
  deflateSize(size: Size): Size {
    return new Size(size.width - this.horizontal, size.height - this.vertical);
  }

  /** The sum, which may be of two kinds. */
  add(other: this): this;
  add(other: EdgeInsetsGeometry): EdgeInsetsGeometry;
  add(other: EdgeInsetsGeometry): EdgeInsetsGeometry {
    return combine(this, other, (a, b) => a + b);
  }

  /** The difference, which may be of two kinds. */
  subtract(other: this): this;
  subtract(other: EdgeInsetsGeometry): EdgeInsetsGeometry;
  subtract(other: EdgeInsetsGeometry): EdgeInsetsGeometry {
    return combine(this, other, (a, b) => a - b);
  }

  /** Every side with the opposite sign. */
  negate(): this {
    return combine(this, this, (side) => 0 - side) as this;
  }

  /** Every side multiplied by `factor`. */
  multiply(factor: number): this {
    return combine(this, this, (side) => side * factor) as this;
  }

  /** Every side divided by `divisor`. */
  divide(divisor: number): this {
    return combine(this, this, (side) => side / divisor) as this;
  }

  /** Each side held between the same side of `min` and of `max`. */
  clamp(min: EdgeInsetsGeometry, max: EdgeInsetsGeometry): EdgeInsetsGeometry {
    const [own, low, high] = [this, min, max].map(toMixed);
    const side = (name: 'left' | 'top' | 'right' | 'bottom' | 'start' | 'end'): number =>
      clampDouble(own[name], low[name], high[name]);
    const [left, top, right, bottom] = [side('left'), side('top'), side('right'), side('bottom')];
    return this instanceof EdgeInsets
      ? new EdgeInsets(left, top, right, bottom)
      : new MixedEdgeInsets(left, top, right, bottom, side('start'), side('end'));
  }

  override toString(): string {
    const { left, top, right, bottom, start, end } = toMixed(this);
    const plain = `EdgeInsets(${fixed(left, top, right, bottom)})`;
    if (start === 0 && end === 0) {
      if (left !== top || left !== right || left !== bottom) return plain;
      return left === 0 ? 'EdgeInsets.zero' : `EdgeInsets.all(${fixed(left)})`;
    }
    if (left === 0 && right === 0) return `EdgeInsetsDirectional(${fixed(start, top, end, bottom)})`;
    return `${plain} + EdgeInsetsDirectional(${fixed(start, 0, end, 0)})`;
  }
}

/** Space on the left, top, right and bottom of a box. */
export class EdgeInsets extends EdgeInsetsGeometry {
  /** No space. */
  static readonly zero: EdgeInsets = new EdgeInsets(0, 0, 0, 0);

  /** From the four sides. */
  static fromLTRB(left: number, top: number, right: number, bottom: number): EdgeInsets {
    return new EdgeInsets(left, top, right, bottom);
  }

  /** The same on every side. */
  static all(value: number): EdgeInsets {
    return new EdgeInsets(value, value, value, value);
  }

  /** Only on the sides that are named. */
  static only({ left, top, right, bottom }: Sides<'left' | 'top' | 'right' | 'bottom'> = {}): EdgeInsets {
    return new EdgeInsets(left ?? 0, top ?? 0, right ?? 0, bottom ?? 0);
  }

  /** `horizontal` on the left and on the right, `vertical` above and below. */
  static symmetric({ horizontal, vertical }: Sides<'horizontal' | 'vertical'> = {}): EdgeInsets {
    return new EdgeInsets(horizontal ?? 0, vertical ?? 0, horizontal ?? 0, vertical ?? 0);
  }

  /** The insets `t` of the way from `a` to `b`. A missing end counts as zero. */
  static override lerp(a: EdgeInsets, b: EdgeInsets, t: number): EdgeInsets;
  static override lerp(a: Maybe<EdgeInsets>, b: Maybe<EdgeInsets>, t: number): EdgeInsets | null;
  static override lerp(a: Maybe<EdgeInsets>, b: Maybe<EdgeInsets>, t: number): EdgeInsetsGeometry | null {
    return EdgeInsetsGeometry.lerp(a, b, t);
  }

  constructor(
    /** The space on the left. */
    readonly left: number,
    /** The space above. */
    readonly top: number,
    /** The space on the right. */
    readonly right: number,
    /** The space below. */
    readonly bottom: number,
  ) {
    super();
  }

  get horizontal(): number {
    return this.left + this.right;
  }

  get isNonNegative(): boolean {
    return this.left >= 0 && this.top >= 0 && this.right >= 0 && this.bottom >= 0;
  }

  override get flipped(): EdgeInsets {
    return new EdgeInsets(this.right, this.bottom, this.left, this.top);
  }

  /** The step from the outer top left corner to the inner one. */
  get topLeft(): Offset {
    return new Offset(this.left, this.top);
  }

  /** The step from the outer top right corner to the inner one. */
  get topRight(): Offset {
    return new Offset(0 - this.right, this.top);
  }

  /** The step from the outer bottom left corner to the inner one. */
  get bottomLeft(): Offset {
    return new Offset(this.left, 0 - this.bottom);
  }

  /** The step from the outer bottom right corner to the inner one. */
  get bottomRight(): Offset {
    return new Offset(0 - this.right, 0 - this.bottom);
  }

  resolve(_direction?: Maybe<TextDirection>): EdgeInsets {
    return this;
  }

  /** `rect` with these insets around it. */
  inflateRect(rect: Rect): Rect {
    return new Rect(rect.left - this.left, rect.top - this.top, rect.right + this.right, rect.bottom + this.bottom);
  }

  /** What is left of `rect` inside these insets. */
  deflateRect(rect: Rect): Rect {
    return new Rect(rect.left + this.left, rect.top + this.top, rect.right - this.right, rect.bottom - this.bottom);
  }

  /** `rect` with these insets around it, and its radii grown to match. */
  inflateRRect(rect: RRect): RRect {
    const { left, top, right, bottom } = this;
    return new RRect(
      rect.left - left,
      rect.top - top,
      rect.right + right,
      rect.bottom + bottom,
      Math.max(0, rect.tlRadiusX + left),
      Math.max(0, rect.tlRadiusY + top),
      Math.max(0, rect.trRadiusX + right),
      Math.max(0, rect.trRadiusY + top),
      Math.max(0, rect.brRadiusX + right),
      Math.max(0, rect.brRadiusY + bottom),
      Math.max(0, rect.blRadiusX + left),
      Math.max(0, rect.blRadiusY + bottom),
    );
  }

  /** What is left of `rect` inside these insets, with its radii shrunk to match. */
  deflateRRect(rect: RRect): RRect {
    return this.negate().inflateRRect(rect);
  }

  /** With some sides replaced. */
  copyWith({ left, top, right, bottom }: Sides<'left' | 'top' | 'right' | 'bottom'> = {}): EdgeInsets {
    return new EdgeInsets(left ?? this.left, top ?? this.top, right ?? this.right, bottom ?? this.bottom);
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof EdgeInsets &&
      other.constructor === this.constructor &&
      other.left === this.left &&
      other.top === this.top &&
      other.right === this.right &&
      other.bottom === this.bottom
    );
  }
}

/** Space around a box, whose start and end follow the text direction. */
export class EdgeInsetsDirectional extends EdgeInsetsGeometry {
  /** No space. */
  static readonly zero: EdgeInsetsDirectional = new EdgeInsetsDirectional(0, 0, 0, 0);

  /** From the four sides. */
  static fromSTEB(start: number, top: number, end: number, bottom: number): EdgeInsetsDirectional {
    return new EdgeInsetsDirectional(start, top, end, bottom);
  }

  /** The same on every side. */
  static all(value: number): EdgeInsetsDirectional {
    return new EdgeInsetsDirectional(value, value, value, value);
  }

  /** Only on the sides that are named. */
  static only({ start, top, end, bottom }: Sides<'start' | 'top' | 'end' | 'bottom'> = {}): EdgeInsetsDirectional {
    return new EdgeInsetsDirectional(start ?? 0, top ?? 0, end ?? 0, bottom ?? 0);
  }

  /** `horizontal` at the start and at the end, `vertical` above and below. */
  static symmetric({ horizontal, vertical }: Sides<'horizontal' | 'vertical'> = {}): EdgeInsetsDirectional {
    return new EdgeInsetsDirectional(horizontal ?? 0, vertical ?? 0, horizontal ?? 0, vertical ?? 0);
  }

  /** The insets `t` of the way from `a` to `b`. A missing end counts as zero. */
  static override lerp(a: EdgeInsetsDirectional, b: EdgeInsetsDirectional, t: number): EdgeInsetsDirectional;
  static override lerp(
    a: Maybe<EdgeInsetsDirectional>,
    b: Maybe<EdgeInsetsDirectional>,
    t: number,
  ): EdgeInsetsDirectional | null;
  static override lerp(
    a: Maybe<EdgeInsetsDirectional>,
    b: Maybe<EdgeInsetsDirectional>,
    t: number,
  ): EdgeInsetsGeometry | null {
    return EdgeInsetsGeometry.lerp(a, b, t);
  }

  constructor(
    /** The space on the side where reading starts. */
    readonly start: number,
    readonly top: number,
    /** The space on the side where reading ends. */
    readonly end: number,
    readonly bottom: number,
  ) {
    super();
  }

  get horizontal(): number {
    return this.start + this.end;
  }

  get isNonNegative(): boolean {
    return this.start >= 0 && this.top >= 0 && this.end >= 0 && this.bottom >= 0;
  }

  override get flipped(): EdgeInsetsDirectional {
    return new EdgeInsetsDirectional(this.end, this.bottom, this.start, this.top);
  }

  resolve(direction?: Maybe<TextDirection>): EdgeInsets {
    return direction === 'rtl'
      ? new EdgeInsets(this.end, this.top, this.start, this.bottom)
      : new EdgeInsets(this.start, this.top, this.end, this.bottom);
  }

  /** With some sides replaced. */
  copyWith({ start, top, end, bottom }: Sides<'start' | 'top' | 'end' | 'bottom'> = {}): EdgeInsetsDirectional {
    return new EdgeInsetsDirectional(start ?? this.start, top ?? this.top, end ?? this.end, bottom ?? this.bottom);
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof EdgeInsetsDirectional &&
      other.constructor === this.constructor &&
      other.start === this.start &&
      other.top === this.top &&
      other.end === this.end &&
      other.bottom === this.bottom
    );
  }
}

class MixedEdgeInsets extends EdgeInsetsGeometry {
  constructor(
    readonly left: number,
    readonly top: number,
    readonly right: number,
    readonly bottom: number,
    readonly start: number,
    readonly end: number,
  ) {
    super();
  }

  get horizontal(): number {
    return this.left + this.right + this.start + this.end;
  }

  get isNonNegative(): boolean {
    return Math.min(this.left, this.top, this.right, this.bottom, this.start, this.end) >= 0;
  }

  resolve(direction?: Maybe<TextDirection>): EdgeInsets {
    const [left, right] = direction === 'rtl' ? [this.end, this.start] : [this.start, this.end];
    return new EdgeInsets(this.left + left, this.top, this.right + right, this.bottom);
  }
}

function toMixed(insets: EdgeInsetsGeometry): MixedEdgeInsets {
  if (insets instanceof MixedEdgeInsets) return insets;
  if (insets instanceof EdgeInsetsDirectional)
    return new MixedEdgeInsets(0, insets.top, 0, insets.bottom, insets.start, insets.end);
  const { left, top, right, bottom } = insets.resolve();
  return new MixedEdgeInsets(left, top, right, bottom, 0, 0);
}

/** Applies `f` side by side. Two insets of one kind give that kind. */
function combine(
  a: EdgeInsetsGeometry,
  b: EdgeInsetsGeometry,
  f: (a: number, b: number) => number,
): EdgeInsetsGeometry {
  const top = f(a.top, b.top);
  const bottom = f(a.bottom, b.bottom);
  if (a instanceof EdgeInsets && b instanceof EdgeInsets)
    return new EdgeInsets(f(a.left, b.left), top, f(a.right, b.right), bottom);
  if (a instanceof EdgeInsetsDirectional && b instanceof EdgeInsetsDirectional)
    return new EdgeInsetsDirectional(f(a.start, b.start), top, f(a.end, b.end), bottom);
  const x = toMixed(a);
  const y = toMixed(b);
  return new MixedEdgeInsets(f(x.left, y.left), top, f(x.right, y.right), bottom, f(x.start, y.start), f(x.end, y.end));
}
