import { DEV } from '../foundation/dev.js';
import { FrameworkError } from '../foundation/errors.js';
import { Value } from '../foundation/value.js';
import type { Maybe } from './basic-types.js';
import { BLACK, Color, type ColorLike, toColor } from './color.js';
import { lerpDouble } from './lerp.js';
import { fixed } from './numbers.js';
import { Paint } from './paint.js';

/** Whether a border is drawn. */
export type BorderStyle = 'none' | 'solid';

/** What a `BorderSide` is made from. */
export interface BorderSideProps {
  /** Black by default. */
  color?: Maybe<ColorLike>;
  /** 1 by default. 0 is drawn one device pixel wide, and takes no room. */
  width?: Maybe<number>;
  /** `'solid'` by default. */
  style?: Maybe<BorderStyle>;
  /** From -1, the default, inside the edge, to 1, outside it. */
  strokeAlign?: Maybe<number>;
}

/** One side of a border. */
export class BorderSide extends Value {
  /** No border. */
  static readonly none: BorderSide = new BorderSide({ width: 0, style: 'none' });
  /** A `strokeAlign` that keeps the border inside the edge. */
  static readonly strokeAlignInside = -1;
  /** A `strokeAlign` that centres the border on the edge. */
  static readonly strokeAlignCenter = 0;
  /** A `strokeAlign` that keeps the border outside the edge. */
  static readonly strokeAlignOutside = 1;

  /** Whether two sides differ in width at most, or one of them is absent. */
  static canMerge(a: BorderSide, b: BorderSide): boolean {
    return isAbsent(a) || isAbsent(b) || (a.style === b.style && a.color.equals(b.color));
  }

  /** One side as wide as two for which `canMerge` holds. */
  static merge(a: BorderSide, b: BorderSide): BorderSide {
    if (isAbsent(a)) return isAbsent(b) ? BorderSide.none : b;
    if (isAbsent(b)) return a;
    return a.copyWith({ width: a.width + b.width, strokeAlign: Math.max(a.strokeAlign, b.strokeAlign) });
  }

  /** The side `t` of the way from `a` to `b`. A side that is not drawn counts as transparent. */
  static lerp(a: BorderSide, b: BorderSide, t: number): BorderSide {
    if (t === 0 || a === b) return a;
    if (t === 1) return b;
    const width = lerpDouble(a.width, b.width, t);
    if (width < 0) return BorderSide.none;
    const isSameStyle = a.style === b.style;
    const colorOf = (side: BorderSide): Color =>
      isSameStyle || side.style === 'solid' ? side.color : side.color.withAlpha(0);
    return new BorderSide({
      color: Color.lerp(colorOf(a), colorOf(b), t),
      width,
      style: isSameStyle ? a.style : 'solid',
      strokeAlign: lerpDouble(a.strokeAlign, b.strokeAlign, t),
    });
  }

  /** The colour of the line. */
  readonly color: Color;
  /** The width of the line. */
  readonly width: number;
  /** Whether the line is drawn. */
  readonly style: BorderStyle;
  /** From -1, inside the edge, to 1, outside it. */
  readonly strokeAlign: number;

  constructor({ color, width, style, strokeAlign }: BorderSideProps = {}) {
    super();
    this.color = toColor(color ?? BLACK);
    this.width = width ?? 1;
    this.style = style ?? 'solid';
    this.strokeAlign = strokeAlign ?? -1;
    if (DEV && !(this.width >= 0 && this.width < Infinity)) {
      throw new FrameworkError({
        summary: `A border was given a width of ${width}.`,
        hint: 'Use a finite number that is 0 or more. BorderSide.none draws no border.',
      });
    }
  }

  /** How much of the width lies inside the edge. */
  get strokeInset(): number {
    return (this.width * (1 - this.strokeAlign)) / 2;
  }

  /** How much of the width lies outside the edge. */
  get strokeOutset(): number {
    return (this.width * (1 + this.strokeAlign)) / 2;
  }

  /** `strokeOutset` less `strokeInset`. */
  get strokeOffset(): number {
    return this.width * this.strokeAlign;
  }

  /** With some fields replaced. */
  copyWith({ color, width, style, strokeAlign }: BorderSideProps = {}): BorderSide {
    return new BorderSide({
      color: color ?? this.color,
      width: width ?? this.width,
      style: style ?? this.style,
      strokeAlign: strokeAlign ?? this.strokeAlign,
    });
  }

  /** With its width multiplied by `t`. At 0 or less it is not drawn. */
  scale(t: number): BorderSide {
    return this.copyWith({ width: Math.max(0, this.width * t), style: t <= 0 ? 'none' : this.style });
  }

  /** A paint that strokes this side. It takes no account of `strokeAlign`. */
  toPaint(): Paint {
    const isDrawn = this.style === 'solid';
    return new Paint({
      style: 'stroke',
      color: isDrawn ? this.color : new Color(0),
      strokeWidth: isDrawn ? this.width : 0,
    });
  }

  override equals(other: unknown): boolean {
    return (
      other === this ||
      (other instanceof BorderSide &&
        other.width === this.width &&
        other.style === this.style &&
        other.strokeAlign === this.strokeAlign &&
        other.color.equals(this.color))
    );
  }

  override toString(): string {
    return isAbsent(this)
      ? 'BorderSide.none'
      : `BorderSide(${this.color.toCss()}, ${fixed(this.width)}, ${this.style})`;
  }
}

function isAbsent(side: BorderSide): boolean {
  return side.style === 'none' && side.width === 0;
}
