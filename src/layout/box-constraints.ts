import { Value } from '../foundation/value.js';
import type { Maybe } from '../painting/basic-types.js';
import type { EdgeInsetsGeometry } from '../painting/edge-insets.js';
import { clampDouble, lerpDouble } from '../painting/lerp.js';
import { fixed } from '../painting/numbers.js';
import { Size } from '../painting/size.js';

/** What a parent allows a child in layout. */
export abstract class Constraints extends Value {
  /** Whether only one size is allowed. */
  abstract get isTight(): boolean;
  /** Whether the limits are in order and not negative. */
  abstract get isNormalized(): boolean;
  /** Whether `other` allows exactly the same. */
  abstract override equals(other: unknown): boolean;
}

/** The limits of a `BoxConstraints`. */
export interface BoxConstraintsProps {
  /** The least width; 0 by default. */
  minWidth?: Maybe<number>;
  /** The greatest width; unbounded by default. */
  maxWidth?: Maybe<number>;
  /** The least height; 0 by default. */
  minHeight?: Maybe<number>;
  /** The greatest height; unbounded by default. */
  maxHeight?: Maybe<number>;
}

type Extents = { width?: Maybe<number>; height?: Maybe<number> };

/** The range of widths and heights that a box may take. */
export class BoxConstraints extends Constraints {
  /** @internal Makes constraints with no props object. */
  static of(minWidth: number, maxWidth: number, minHeight: number, maxHeight: number): BoxConstraints {
    return new BoxConstraints(minWidth, maxWidth, minHeight, maxHeight);
  }

  /** Allows only `size`. */
  static tight({ width, height }: Size): BoxConstraints {
    return BoxConstraints.of(width, width, height, height);
  }

  /** Fixes the extents that are given, and leaves the others free. */
  static tightFor({ width, height }: Extents = {}): BoxConstraints {
    return BoxConstraints.of(width ?? 0, width ?? Infinity, height ?? 0, height ?? Infinity);
  }

  /** Fixes the extents that are given and finite, and leaves the others free. */
  static tightForFinite({ width, height }: Extents = {}): BoxConstraints {
    return BoxConstraints.tightFor({
      width: width === Infinity ? null : width,
      height: height === Infinity ? null : height,
    });
  }

  /** Allows anything up to `size`. */
  static loose(size: Size): BoxConstraints {
    return BoxConstraints.of(0, size.width, 0, size.height);
  }

  /** Fixes the extents that are given, and asks for all the room there is in the others. */
  static expand({ width, height }: Extents = {}): BoxConstraints {
    return BoxConstraints.of(width ?? Infinity, width ?? Infinity, height ?? Infinity, height ?? Infinity);
  }

  /** The constraints `t` of the way from `a` to `b`. A missing end counts as zero; an unbounded limit stays so. */
  static lerp(a: BoxConstraints, b: BoxConstraints, t: number): BoxConstraints;
  static lerp(a: Maybe<BoxConstraints>, b: Maybe<BoxConstraints>, t: number): BoxConstraints | null;
  static lerp(a: Maybe<BoxConstraints>, b: Maybe<BoxConstraints>, t: number): BoxConstraints | null {
    if (!a) return b?.multiply(t) ?? null;
    if (!b) return a.multiply(1 - t);
    return a.withLimits(
      lerpLimit(a.minWidth, b.minWidth, t),
      lerpLimit(a.maxWidth, b.maxWidth, t),
      lerpLimit(a.minHeight, b.minHeight, t),
      lerpLimit(a.maxHeight, b.maxHeight, t),
    );
  }

  /** The least width. */
  readonly minWidth: number;
  /** The greatest width, which may be `Infinity`. */
  readonly maxWidth: number;
  /** The least height. */
  readonly minHeight: number;
  /** The greatest height, which may be `Infinity`. */
  readonly maxHeight: number;

  constructor(props?: BoxConstraintsProps);
  /** @internal */
  constructor(minWidth: number, maxWidth: number, minHeight: number, maxHeight: number);
  constructor(first?: BoxConstraintsProps | number, maxWidth = Infinity, minHeight = 0, maxHeight = Infinity) {
    super();
    if (typeof first === 'number') {
      this.minWidth = first;
      this.maxWidth = maxWidth;
      this.minHeight = minHeight;
      this.maxHeight = maxHeight;
    } else {
      this.minWidth = first?.minWidth ?? 0;
      this.maxWidth = first?.maxWidth ?? maxWidth;
      this.minHeight = first?.minHeight ?? minHeight;
      this.maxHeight = first?.maxHeight ?? maxHeight;
    }
  }

  /** Whether only one width is allowed. */
  get hasTightWidth(): boolean {
    return this.minWidth >= this.maxWidth;
  }

  /** Whether only one height is allowed. */
  get hasTightHeight(): boolean {
    return this.minHeight >= this.maxHeight;
  }

  get isTight(): boolean {
    return this.minWidth >= this.maxWidth && this.minHeight >= this.maxHeight;
  }

  /** Whether the width has an upper limit. */
  get hasBoundedWidth(): boolean {
    return this.maxWidth < Infinity;
  }

  /** Whether the height has an upper limit. */
  get hasBoundedHeight(): boolean {
    return this.maxHeight < Infinity;
  }

  /** Whether an infinite width is asked for. */
  get hasInfiniteWidth(): boolean {
    return this.minWidth === Infinity;
  }

  /** Whether an infinite height is asked for. */
  get hasInfiniteHeight(): boolean {
    return this.minHeight === Infinity;
  }

  get isNormalized(): boolean {
    return (
      this.minWidth >= 0 && this.minWidth <= this.maxWidth && this.minHeight >= 0 && this.minHeight <= this.maxHeight
    );
  }

  /** The largest size allowed. */
  get biggest(): Size {
    return this.constrainDimensions(Infinity, Infinity);
  }

  /** The smallest size allowed. */
  get smallest(): Size {
    return this.constrainDimensions(0, 0);
  }

  /** The limits of the width and of the height, swapped. */
  get flipped(): BoxConstraints {
    return this.withLimits(this.minHeight, this.maxHeight, this.minWidth, this.maxWidth);
  }

  /** With some limits replaced. */
  copyWith({ minWidth, maxWidth, minHeight, maxHeight }: BoxConstraintsProps = {}): BoxConstraints {
    return this.withLimits(
      minWidth ?? this.minWidth,
      maxWidth ?? this.maxWidth,
      minHeight ?? this.minHeight,
      maxHeight ?? this.maxHeight,
    );
  }

  /** What is left for a child inside `edges`. */
  deflate({ horizontal, vertical }: EdgeInsetsGeometry): BoxConstraints {
    const minWidth = Math.max(0, this.minWidth - horizontal);
    const minHeight = Math.max(0, this.minHeight - vertical);
    return this.withLimits(
      minWidth,
      Math.max(minWidth, this.maxWidth - horizontal),
      minHeight,
      Math.max(minHeight, this.maxHeight - vertical),
    );
  }

  /** With no lower limits. */
  loosen(): BoxConstraints {
    return this.withLimits(0, this.maxWidth, 0, this.maxHeight);
  }

  /** As near to these constraints as `constraints` allows. */
  enforce(constraints: BoxConstraints): BoxConstraints {
    return this.withLimits(
      constraints.constrainWidth(this.minWidth),
      constraints.constrainWidth(this.maxWidth),
      constraints.constrainHeight(this.minHeight),
      constraints.constrainHeight(this.maxHeight),
    );
  }

  /** Fixes the extents that are given, as near to them as is allowed. */
  tighten({ width, height }: Extents = {}): BoxConstraints {
    const w = width == null ? null : this.constrainWidth(width);
    const h = height == null ? null : this.constrainHeight(height);
    return this.withLimits(w ?? this.minWidth, w ?? this.maxWidth, h ?? this.minHeight, h ?? this.maxHeight);
  }

  /** Only the limits of the width. */
  widthConstraints(): BoxConstraints {
    return this.withLimits(this.minWidth, this.maxWidth, 0, Infinity);
  }

  /** Only the limits of the height. */
  heightConstraints(): BoxConstraints {
    return this.withLimits(0, Infinity, this.minHeight, this.maxHeight);
  }

  /** The allowed width nearest to `width`. */
  constrainWidth(width = Infinity): number {
    return clampDouble(width, this.minWidth, this.maxWidth);
  }

  /** The allowed height nearest to `height`. */
  constrainHeight(height = Infinity): number {
    return clampDouble(height, this.minHeight, this.maxHeight);
  }

  /** The allowed size nearest to `size`. */
  constrain(size: Size): Size {
    return this.isSatisfiedBy(size) ? size : this.constrainDimensions(size.width, size.height);
  }

  /** The allowed size nearest to a width and a height. */
  constrainDimensions(width: number, height: number): Size {
    return new Size(this.constrainWidth(width), this.constrainHeight(height));
  }

  /** The allowed size nearest to `size` that keeps its shape, if there is one. */
  constrainSizeAndAttemptToPreserveAspectRatio(size: Size): Size {
    if (this.isTight) return this.smallest;
    if (size.isEmpty) return this.constrain(size);
    const ratio = size.width / size.height;
    let { width, height } = size;
    if (width > this.maxWidth) [width, height] = [this.maxWidth, this.maxWidth / ratio];
    if (height > this.maxHeight) [width, height] = [this.maxHeight * ratio, this.maxHeight];
    if (width < this.minWidth) [width, height] = [this.minWidth, this.minWidth / ratio];
    if (height < this.minHeight) [width, height] = [this.minHeight * ratio, this.minHeight];
    return this.constrainDimensions(width, height);
  }

  /** Whether `size` is allowed. */
  isSatisfiedBy({ width, height }: Size): boolean {
    return width >= this.minWidth && width <= this.maxWidth && height >= this.minHeight && height <= this.maxHeight;
  }

  /** With no negative limit, and no upper limit below its lower one. */
  normalize(): BoxConstraints {
    const minWidth = this.minWidth >= 0 ? this.minWidth : 0;
    const minHeight = this.minHeight >= 0 ? this.minHeight : 0;
    return this.withLimits(minWidth, Math.max(minWidth, this.maxWidth), minHeight, Math.max(minHeight, this.maxHeight));
  }

  /** Every finite limit multiplied by `factor`. */
  multiply(factor: number): BoxConstraints {
    return this.mapLimits((limit) => (limit === Infinity ? limit : limit * factor));
  }

  /** Every limit divided by `divisor`. */
  divide(divisor: number): BoxConstraints {
    return this.mapLimits((limit) => limit / divisor);
  }

  private mapLimits(map: (limit: number) => number): BoxConstraints {
    return this.withLimits(map(this.minWidth), map(this.maxWidth), map(this.minHeight), map(this.maxHeight));
  }

  private withLimits(minWidth: number, maxWidth: number, minHeight: number, maxHeight: number): BoxConstraints {
    return minWidth === this.minWidth &&
      maxWidth === this.maxWidth &&
      minHeight === this.minHeight &&
      maxHeight === this.maxHeight
      ? this
      : BoxConstraints.of(minWidth, maxWidth, minHeight, maxHeight);
  }

  equals(other: unknown): boolean {
    return (
      other instanceof BoxConstraints &&
      other.constructor === this.constructor &&
      other.minWidth === this.minWidth &&
      other.maxWidth === this.maxWidth &&
      other.minHeight === this.minHeight &&
      other.maxHeight === this.maxHeight
    );
  }

  override toString(): string {
    const note = this.isNormalized ? '' : '; NOT NORMALIZED';
    if (this.hasInfiniteWidth && this.hasInfiniteHeight) return `BoxConstraints(biggest${note})`;
    if (this.equals(new BoxConstraints())) return 'BoxConstraints(unconstrained)';
    const width = describeRange('w', this.minWidth, this.maxWidth);
    return `BoxConstraints(${width}, ${describeRange('h', this.minHeight, this.maxHeight)}${note})`;
  }
}

function lerpLimit(from: number, to: number, t: number): number {
  if (from !== Infinity && to !== Infinity) return lerpDouble(from, to, t);
  // Nothing lies between a finite limit and none, but both ends are still met.
  return t <= 0 ? from : t >= 1 ? to : Infinity;
}

function describeRange(name: string, min: number, max: number): string {
  return min === max ? `${name}=${fixed(min)}` : `${fixed(min)}<=${name}<=${fixed(max)}`;
}
