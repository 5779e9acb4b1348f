import type { BoxShape, Maybe, TextDirection } from './basic-types.js';
import { BorderRadius } from './border-radius.js';
import { BorderSide, type BorderSideProps } from './border-side.js';
import type { Canvas } from './canvas.js';
import { EdgeInsets, EdgeInsetsDirectional } from './edge-insets.js';
import { circleIn } from './outlined-borders.js';
import { Path } from './path.js';
import type { Rect } from './rect.js';
import { paintRing } from './ring.js';
import { RRect } from './rrect.js';
import { type DirectionOptions, ShapeBorder } from './shape-border.js';

type SidesOf<K extends string> = { [P in K]?: Maybe<BorderSide> };
type Combine = (a: BorderSide, b: BorderSide) => BorderSide;

/** The outline that a `BoxBorder` is drawn along. */
export interface BoxBorderPaintOptions extends DirectionOptions {
  /** A rectangle by default. */
  shape?: Maybe<BoxShape>;
  /** The corners of a rectangle. */
  borderRadius?: Maybe<BorderRadius>;
}

/** A line on each side of a box: a `Border` or a `BorderDirectional`. */
export abstract class BoxBorder extends ShapeBorder {
  /** The border `t` of the way from `a` to `b`. Between two kinds, the upright sides go and then come back. */
  static override lerp(a: Maybe<BoxBorder>, b: Maybe<BoxBorder>, t: number): BoxBorder | null {
    if (!a) return b?.scale(t) ?? null;
    if (!b) return a.scale(1 - t);
    if (a === b) return a;
    const mix: Combine = (from, to) => BorderSide.lerp(from, to, t);
    if (a instanceof Border === b instanceof Border || !hasUprights(b)) return combine(a, a, b, mix);
    if (!hasUprights(a)) return combine(b, a, b, mix);
    const nearer = t < 0.5 ? a : b;
    const { left, right } = nearer.resolve();
    const fade = (side: BorderSide): BorderSide => BorderSide.lerp(BorderSide.none, side, Math.abs(t * 2 - 1));
    return ofKind(nearer, mix(a.top, b.top), fade(right), mix(a.bottom, b.bottom), fade(left));
  }

  /** The top side. */
  abstract readonly top: BorderSide;
  /** The bottom side. */
  abstract readonly bottom: BorderSide;

  /** The border in terms of left and right. With no direction, start is left. */
  abstract resolve(direction?: Maybe<TextDirection>): Border;

  /** Whether all four sides are the same. */
  get isUniform(): boolean {
    const { top, right, bottom, left } = this.resolve();
    return top.equals(right) && top.equals(bottom) && top.equals(left);
  }

  override getOuterRRect(rect: Rect): RRect {
    return RRect.fromRectXY(rect, 0, 0);
  }

  getOuterPath(rect: Rect, _options?: DirectionOptions): Path {
    return new Path().addRect(rect);
  }

  getInnerPath(rect: Rect, options?: DirectionOptions): Path {
    return new Path().addRect(this.dimensions.resolve(options?.textDirection).deflateRect(rect));
  }

  paint(canvas: Canvas, rect: Rect, { textDirection, shape, borderRadius }: BoxBorderPaintOptions = {}): void {
    const outline = shape === 'circle' ? circleIn(rect) : (borderRadius ?? BorderRadius.zero).toRRect(rect);
    paintRing(canvas, outline, this.resolve(textDirection));
  }

  scale(t: number): this {
    return combine(this, this, this, (side) => side.scale(t)) as this;
  }

  override lerpFrom(a: ShapeBorder | null, t: number): ShapeBorder | null {
    return a instanceof BoxBorder ? BoxBorder.lerp(a, this, t) : super.lerpFrom(a, t);
  }
}

/** A line on each side of a box. The sides may differ in width and colour, with any corners. */
export class Border extends BoxBorder {
  /** The same line on every side. */
  static all(side?: BorderSideProps): Border {
    return Border.fromBorderSide(new BorderSide(side));
  }

  /** `side` on every side. */
  static fromBorderSide(side: BorderSide): Border {
    return new Border({ top: side, right: side, bottom: side, left: side });
  }

  /** `vertical` on the left and right, and `horizontal` on the top and bottom. */
  static symmetric({ vertical, horizontal }: SidesOf<'vertical' | 'horizontal'> = {}): Border {
    return new Border({ top: horizontal, right: vertical, bottom: horizontal, left: vertical });
  }

  /** Each pair of sides joined by `BorderSide.merge`. */
  static merge(a: Border, b: Border): Border {
    return combine(a, a, b, (x, y) => BorderSide.merge(x, y)) as Border;
  }

  /** The border `t` of the way from `a` to `b`. A missing end has no width. */
  static override lerp(a: Border, b: Border, t: number): Border;
  static override lerp(a: Maybe<Border>, b: Maybe<Border>, t: number): Border | null;
  static override lerp(a: Maybe<Border>, b: Maybe<Border>, t: number): BoxBorder | null {
    return BoxBorder.lerp(a, b, t);
  }

  readonly top: BorderSide;
  /** The right side. */
  readonly right: BorderSide;
  readonly bottom: BorderSide;
  /** The left side. */
  readonly left: BorderSide;

  constructor({ top, right, bottom, left }: SidesOf<'top' | 'right' | 'bottom' | 'left'> = {}) {
    super();
    this.top = top ?? BorderSide.none;
    this.right = right ?? BorderSide.none;
    this.bottom = bottom ?? BorderSide.none;
    this.left = left ?? BorderSide.none;
  }

  get dimensions(): EdgeInsets {
    return new EdgeInsets(this.left.strokeInset, this.top.strokeInset, this.right.strokeInset, this.bottom.strokeInset);
  }

  resolve(_direction?: Maybe<TextDirection>): Border {
    return this;
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof Border &&
      other.constructor === this.constructor &&
      other.top.equals(this.top) &&
      other.right.equals(this.right) &&
      other.bottom.equals(this.bottom) &&
      other.left.equals(this.left)
    );
  }

  override toString(): string {
    return this.isUniform
      ? `Border.all(${this.top.toString()})`
      : `Border(${[this.top, this.right, this.bottom, this.left].join(', ')})`;
  }
}

/** A border whose upright sides follow the text direction. */
export class BorderDirectional extends BoxBorder {
  /** The border `t` of the way from `a` to `b`. A missing end has no width. */
  static override lerp(a: Maybe<BorderDirectional>, b: Maybe<BorderDirectional>, t: number): BorderDirectional | null {
    return BoxBorder.lerp(a, b, t) as BorderDirectional | null;
  }

  readonly top: BorderSide;
  /** The side where reading starts. */
  readonly start: BorderSide;
  /** The side where reading ends. */
  readonly end: BorderSide;
  readonly bottom: BorderSide;

  constructor({ top, start, end, bottom }: SidesOf<'top' | 'start' | 'end' | 'bottom'> = {}) {
    super();
    this.top = top ?? BorderSide.none;
    this.start = start ?? BorderSide.none;
    this.end = end ?? BorderSide.none;
    this.bottom = bottom ?? BorderSide.none;
  }

  get dimensions(): EdgeInsetsDirectional {
    const { left, top, right, bottom } = this.resolve().dimensions;
    return new EdgeInsetsDirectional(left, top, right, bottom);
  }

  resolve(direction?: Maybe<TextDirection>): Border {
    const [left, right] = direction === 'rtl' ? [this.end, this.start] : [this.start, this.end];
    return new Border({ top: this.top, right, bottom: this.bottom, left });
  }

  override toString(): string {
    return `BorderDirectional(${[this.top, this.start, this.end, this.bottom].join(', ')})`;
  }
}

function hasUprights(border: BoxBorder): boolean {
  const { left, right } = border.resolve();
  return !left.equals(BorderSide.none) || !right.equals(BorderSide.none);
}

function ofKind(kind: BoxBorder, top: BorderSide, right: BorderSide, bottom: BorderSide, left: BorderSide): BoxBorder {
  return kind instanceof BorderDirectional
    ? new BorderDirectional({ top, start: left, end: right, bottom })
    : new Border({ top, right, bottom, left });
}

function combine(kind: BoxBorder, first: BoxBorder, second: BoxBorder, f: Combine): BoxBorder {
  const a = first.resolve();
  const b = second.resolve();
  return ofKind(kind, f(a.top, b.top), f(a.right, b.right), f(a.bottom, b.bottom), f(a.left, b.left));
}
