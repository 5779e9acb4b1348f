import { Value } from '../foundation/value.js';
import type { Maybe } from './basic-types.js';
import { lerpDouble } from './lerp.js';
import { fixed } from './numbers.js';
import type { Offset } from './offset.js';
import { Radius } from './radius.js';
import { Rect } from './rect.js';

/** A radius for each corner. One that is left out is square. */
export interface CornerRadii {
  /** The top left corner. */
  topLeft?: Maybe<Radius>;
  /** The top right corner. */
  topRight?: Maybe<Radius>;
  /** The bottom right corner. */
  bottomRight?: Maybe<Radius>;
  /** The bottom left corner. */
  bottomLeft?: Maybe<Radius>;
}

/** An upright rectangle with rounded corners. */
export class RRect extends Value {
  /** An empty rectangle at the origin. */
  static readonly zero: RRect = new RRect(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);

  /** From four edges, and the horizontal and vertical radius of all corners. */
  static fromLTRBXY(left: number, top: number, right: number, bottom: number, x: number, y: number): RRect {
    return new RRect(left, top, right, bottom, x, y, x, y, x, y, x, y);
  }

  /** From four edges, and the radius of all corners. */
  static fromLTRBR(left: number, top: number, right: number, bottom: number, radius: Radius): RRect {
    return RRect.fromLTRBXY(left, top, right, bottom, radius.x, radius.y);
  }

  /** From a rectangle, and the horizontal and vertical radius of all corners. */
  static fromRectXY(rect: Rect, radiusX: number, radiusY: number): RRect {
    return RRect.fromLTRBXY(rect.left, rect.top, rect.right, rect.bottom, radiusX, radiusY);
  }

  /** From a rectangle, and the radius of all corners. */
  static fromRectAndRadius(rect: Rect, radius: Radius): RRect {
    return RRect.fromRectXY(rect, radius.x, radius.y);
  }

  /** From four edges, and a radius for each corner. */
  static fromLTRBAndCorners(
    left: number,
    top: number,
    right: number,
    bottom: number,
    corners: CornerRadii = {},
  ): RRect {
    const tl = corners.topLeft ?? Radius.zero;
    const tr = corners.topRight ?? Radius.zero;
    const br = corners.bottomRight ?? Radius.zero;
    const bl = corners.bottomLeft ?? Radius.zero;
    return new RRect(left, top, right, bottom, tl.x, tl.y, tr.x, tr.y, br.x, br.y, bl.x, bl.y);
  }

  /** From a rectangle, and a radius for each corner. */
  static fromRectAndCorners(rect: Rect, corners?: CornerRadii): RRect {
    return RRect.fromLTRBAndCorners(rect.left, rect.top, rect.right, rect.bottom, corners);
  }

  /** The shape `t` of the way from `a` to `b`. A missing end counts as `RRect.zero`. */
  static lerp(a: RRect, b: RRect, t: number): RRect;
  static lerp(a: Maybe<RRect>, b: Maybe<RRect>, t: number): RRect | null;
  static lerp(a: Maybe<RRect>, b: Maybe<RRect>, t: number): RRect | null {
    if (!a && !b) return null;
    a ??= RRect.zero;
    b ??= RRect.zero;
    return new RRect(
      lerpDouble(a.left, b.left, t),
      lerpDouble(a.top, b.top, t),
      lerpDouble(a.right, b.right, t),
      lerpDouble(a.bottom, b.bottom, t),
      Math.max(0, lerpDouble(a.tlRadiusX, b.tlRadiusX, t)),
      Math.max(0, lerpDouble(a.tlRadiusY, b.tlRadiusY, t)),
      Math.max(0, lerpDouble(a.trRadiusX, b.trRadiusX, t)),
      Math.max(0, lerpDouble(a.trRadiusY, b.trRadiusY, t)),
      Math.max(0, lerpDouble(a.brRadiusX, b.brRadiusX, t)),
      Math.max(0, lerpDouble(a.brRadiusY, b.brRadiusY, t)),
      Math.max(0, lerpDouble(a.blRadiusX, b.blRadiusX, t)),
      Math.max(0, lerpDouble(a.blRadiusY, b.blRadiusY, t)),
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
    /** The horizontal radius of the top left corner. */
    readonly tlRadiusX: number,
    /** The vertical radius of the top left corner. */
    readonly tlRadiusY: number,
    /** The horizontal radius of the top right corner. */
    readonly trRadiusX: number,
    /** The vertical radius of the top right corner. */
    readonly trRadiusY: number,
    /** The horizontal radius of the bottom right corner. */
    readonly brRadiusX: number,
    /** The vertical radius of the bottom right corner. */
    readonly brRadiusY: number,
    /** The horizontal radius of the bottom left corner. */
    readonly blRadiusX: number,
    /** The vertical radius of the bottom left corner. */
    readonly blRadiusY: number,
  ) {
    super();
  }

  /** The top left corner. */
  get tlRadius(): Radius {
    return new Radius(this.tlRadiusX, this.tlRadiusY);
  }

  /** The top right corner. */
  get trRadius(): Radius {
    return new Radius(this.trRadiusX, this.trRadiusY);
  }

  /** The bottom right corner. */
  get brRadius(): Radius {
    return new Radius(this.brRadiusX, this.brRadiusY);
  }

  /** The bottom left corner. */
  get blRadius(): Radius {
    return new Radius(this.blRadiusX, this.blRadiusY);
  }

  /** The distance from left to right. */
  get width(): number {
    return this.right - this.left;
  }

  /** The distance from top to bottom. */
  get height(): number {
    return this.bottom - this.top;
  }

  /** The bounding rectangle. */
  get outerRect(): Rect {
    return new Rect(this.left, this.top, this.right, this.bottom);
  }

  /** A large rectangle that the corners do not cut into. */
  get safeInnerRect(): Rect {
    return this.insetByRadii(1 - Math.SQRT1_2, 1 - Math.SQRT1_2);
  }

  /** The rectangle that is level with no corner. */
  get middleRect(): Rect {
    return this.insetByRadii(1, 1);
  }

  /** The band of full width between the top and the bottom corners. */
  get wideMiddleRect(): Rect {
    return this.insetByRadii(0, 1);
  }

  /** The band of full height between the left and the right corners. */
  get tallMiddleRect(): Rect {
    return this.insetByRadii(1, 0);
  }

  /** The centre. */
  get center(): Offset {
    return this.outerRect.center;
  }

  /** The length of the shorter side. */
  get shortestSide(): number {
    return this.outerRect.shortestSide;
  }

  /** The length of the longer side. */
  get longestSide(): number {
    return this.outerRect.longestSide;
  }

  /** Whether the width or the height is zero or negative. */
  get isEmpty(): boolean {
    return this.left >= this.right || this.top >= this.bottom;
  }

  /** Whether all edges are finite. */
  get isFinite(): boolean {
    return this.outerRect.isFinite;
  }

  /** Whether an edge or a radius is NaN. */
  get hasNaN(): boolean {
    return Object.values(this).some(Number.isNaN);
  }

  /** Whether every corner is square. */
  get isRect(): boolean {
    return (
      (this.tlRadiusX === 0 || this.tlRadiusY === 0) &&
      (this.trRadiusX === 0 || this.trRadiusY === 0) &&
      (this.brRadiusX === 0 || this.brRadiusY === 0) &&
      (this.blRadiusX === 0 || this.blRadiusY === 0)
    );
  }

  /** Whether the corners are alike, and leave a pair of sides with no straight part. */
  get isStadium(): boolean {
    return this.hasEqualCorners && (this.width <= 2 * this.tlRadiusX || this.height <= 2 * this.tlRadiusY);
  }

  /** Whether the corners are alike, and leave no side a straight part. */
  get isEllipse(): boolean {
    return this.hasEqualCorners && this.width <= 2 * this.tlRadiusX && this.height <= 2 * this.tlRadiusY;
  }

  /** Whether this is an ellipse as wide as it is high. */
  get isCircle(): boolean {
    return this.width === this.height && this.isEllipse;
  }

  private get hasEqualCorners(): boolean {
    const { tlRadius } = this;
    return tlRadius.equals(this.trRadius) && tlRadius.equals(this.brRadius) && tlRadius.equals(this.blRadius);
  }

  /** This shape, moved. */
  shift({ dx, dy }: Offset): RRect {
    return this.reshape(this.left + dx, this.top + dy, this.right + dx, this.bottom + dy, (radius) => radius);
  }

  /** Every edge moved out, and every radius grown, by `delta`. */
  inflate(delta: number): RRect {
    const grow = (radius: number): number => Math.max(0, radius + delta);
    return this.reshape(this.left - delta, this.top - delta, this.right + delta, this.bottom + delta, grow);
  }

  /** Every edge moved in, and every radius shrunk, by `delta`. */
  deflate(delta: number): RRect {
    return this.inflate(-delta);
  }

  /** The shape as it is drawn: where neighbouring corners would overlap, all radii shrink by one factor. */
  scaleRadii(): RRect {
    const width = Math.abs(this.width);
    const height = Math.abs(this.height);
    const across = Math.max(this.tlRadiusX + this.trRadiusX, this.blRadiusX + this.brRadiusX);
    const down = Math.max(this.tlRadiusY + this.blRadiusY, this.trRadiusY + this.brRadiusY);
    if (!(across > width || down > height)) return this;
    if (across === Infinity || down === Infinity) {
      return this.reshape(this.left, this.top, this.right, this.bottom, (radius) =>
        Math.min(radius, HUGE_RADIUS),
      ).scaleRadii();
    }
    const scale = Math.min(across > width ? width / across : 1, down > height ? height / down : 1);
    return this.reshape(this.left, this.top, this.right, this.bottom, (radius) => radius * scale);
  }

  /** Whether the point is inside the shape as it is drawn. */
  contains({ dx, dy }: Offset): boolean {
    const left = dx - this.left;
    const top = dy - this.top;
    const right = this.right - dx;
    const bottom = this.bottom - dy;
    if (!(left >= 0 && top >= 0 && right > 0 && bottom > 0)) return false;
    const drawn = this.scaleRadii();
    return !(
      isCutOff(left, top, drawn.tlRadiusX, drawn.tlRadiusY) ||
      isCutOff(right, top, drawn.trRadiusX, drawn.trRadiusY) ||
      isCutOff(right, bottom, drawn.brRadiusX, drawn.brRadiusY) ||
      isCutOff(left, bottom, drawn.blRadiusX, drawn.blRadiusY)
    );
  }

  private insetByRadii(x: number, y: number): Rect {
    return new Rect(
      this.left + x * Math.max(this.tlRadiusX, this.blRadiusX),
      this.top + y * Math.max(this.tlRadiusY, this.trRadiusY),
      this.right - x * Math.max(this.trRadiusX, this.brRadiusX),
      this.bottom - y * Math.max(this.blRadiusY, this.brRadiusY),
    );
  }

  private reshape(left: number, top: number, right: number, bottom: number, map: (radius: number) => number): RRect {
    return new RRect(
      left,
      top,
      right,
      bottom,
      map(this.tlRadiusX),
      map(this.tlRadiusY),
      map(this.trRadiusX),
      map(this.trRadiusY),
      map(this.brRadiusX),
      map(this.brRadiusY),
      map(this.blRadiusX),
      map(this.blRadiusY),
    );
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof RRect &&
      other.constructor === this.constructor &&
      other.left === this.left &&
      other.top === this.top &&
      other.right === this.right &&
      other.bottom === this.bottom &&
      other.tlRadiusX === this.tlRadiusX &&
      other.tlRadiusY === this.tlRadiusY &&
      other.trRadiusX === this.trRadiusX &&
      other.trRadiusY === this.trRadiusY &&
      other.brRadiusX === this.brRadiusX &&
      other.brRadiusY === this.brRadiusY &&
      other.blRadiusX === this.blRadiusX &&
      other.blRadiusY === this.blRadiusY
    );
  }

  override toString(): string {
    const edges = fixed(this.left, this.top, this.right, this.bottom);
    if (!this.hasEqualCorners) {
      const top = `topLeft: ${this.tlRadius.toString()}, topRight: ${this.trRadius.toString()}`;
      const bottom = `bottomRight: ${this.brRadius.toString()}, bottomLeft: ${this.blRadius.toString()}`;
      return `RRect.fromLTRBAndCorners(${edges}, ${top}, ${bottom})`;
    }
    return this.tlRadiusX === this.tlRadiusY
      ? `RRect.fromLTRBR(${edges}, ${fixed(this.tlRadiusX)})`
      : `RRect.fromLTRBXY(${edges}, ${fixed(this.tlRadiusX, this.tlRadiusY)})`;
  }
}

/** Stands in for an infinite radius, which would scale to NaN. A power of two scales without rounding. */
const HUGE_RADIUS = 2 ** 30;

/** Whether a corner's curve cuts off the point that lies `x` and `y` inside its two edges. */
function isCutOff(x: number, y: number, radiusX: number, radiusY: number): boolean {
  return x < radiusX && y < radiusY && (1 - x / radiusX) ** 2 + (1 - y / radiusY) ** 2 > 1;
}
