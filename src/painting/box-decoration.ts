import { DEV } from '../foundation/dev.js';
import { FrameworkError } from '../foundation/errors.js';
import { listEquals, valuesEqual } from '../foundation/value.js';
import type { BoxShape, Maybe, TextDirection } from './basic-types.js';
import { BorderRadius, BorderRadiusGeometry } from './border-radius.js';
import { Border, BoxBorder } from './box-border.js';
import type { Canvas } from './canvas.js';
import { type Color, type ColorLike, toColorOrNull } from './color.js';
import type { DecorationImage } from './decoration-image.js';
import { type BoxPainter, Decoration } from './decoration.js';
import { EdgeInsets, type EdgeInsetsGeometry } from './edge-insets.js';
import type { Gradient } from './gradient.js';
import type { ImageConfiguration } from './image-provider.js';
import { Offset } from './offset.js';
import { circleIn } from './outlined-borders.js';
import { Path } from './path.js';
import { Rect } from './rect.js';
import { coversEdge, growRRect, paintRing } from './ring.js';
import type { RRect } from './rrect.js';
import { BoxShadow } from './shadow.js';
import type { DirectionOptions } from './shape-border.js';
import type { Size } from './size.js';
import { lerpSurface, SurfacePainter } from './surface-painter.js';

/** What a `BoxDecoration` is made from. */
export interface BoxDecorationProps {
  /** Fills the box, unless there is a `gradient`. */
  color?: Maybe<ColorLike>;
  /** Drawn over the colour or gradient, and cut to the outline. */
  image?: Maybe<DecorationImage>;
  /** Drawn over everything else. */
  border?: Maybe<BoxBorder>;
  /** Rounds the corners of a rectangle. */
  borderRadius?: Maybe<BorderRadiusGeometry>;
  /** Drawn behind the box, the first lowest. */
  boxShadow?: Maybe<readonly BoxShadow[]>;
  /** Fills the box. */
  gradient?: Maybe<Gradient>;
  /** A rectangle by default. */
  shape?: Maybe<BoxShape>;
}

/** Shadows, a fill, an image and a border, painted in that order along one outline. */
export class BoxDecoration extends Decoration {
  /** The decoration `t` of the way from `a` to `b`. The shape swaps half way. A missing end paints nothing. */
  static override lerp(a: BoxDecoration, b: BoxDecoration, t: number): BoxDecoration;
  static override lerp(a: Maybe<BoxDecoration>, b: Maybe<BoxDecoration>, t: number): BoxDecoration | null;
  static override lerp(a: Maybe<BoxDecoration>, b: Maybe<BoxDecoration>, t: number): BoxDecoration | null {
    if (!a && !b) return null;
    if (a && (t === 0 || a === b)) return a;
    if (b && t === 1) return b;
    const shape = (t < 0.5 ? (a ?? b) : (b ?? a))?.shape;
    return new BoxDecoration({
      ...lerpSurface(a, b, t),
      border: BoxBorder.lerp(a?.border, b?.border, t),
      borderRadius: shape === 'circle' ? null : BorderRadiusGeometry.lerp(a?.borderRadius, b?.borderRadius, t),
      boxShadow: BoxShadow.lerpList(a?.boxShadow, b?.boxShadow, t),
      shape,
    });
  }

  /** Fills the box, unless there is a `gradient`. */
  readonly color: Color | null;
  /** Drawn over the colour or gradient. */
  readonly image: DecorationImage | null;
  /** Drawn over everything else. */
  readonly border: BoxBorder | null;
  /** Rounds the corners of a rectangle. */
  readonly borderRadius: BorderRadiusGeometry | null;
  /** Drawn behind the box. */
  readonly boxShadow: readonly BoxShadow[] | null;
  /** Fills the box. */
  readonly gradient: Gradient | null;
  /** A rectangle or a circle. */
  readonly shape: BoxShape;

  constructor({ color, image, border, borderRadius, boxShadow, gradient, shape }: BoxDecorationProps = {}) {
    super();
    this.color = toColorOrNull(color);
    this.image = image ?? null;
    this.border = border ?? null;
    this.borderRadius = borderRadius ?? null;
    this.boxShadow = boxShadow ? Object.freeze(boxShadow.slice()) : null;
    this.gradient = gradient ?? null;
    this.shape = shape ?? 'rectangle';
    if (DEV && borderRadius != null && !(borderRadius instanceof BorderRadiusGeometry)) {
      throw new FrameworkError({
        summary: 'The borderRadius of a BoxDecoration must be a BorderRadius.',
        hint: 'Write borderRadius: BorderRadius.circular(8).',
      });
    }
  }

  override get padding(): EdgeInsetsGeometry {
    return this.border?.dimensions ?? EdgeInsets.zero;
  }

  /** @internal */
  override get isDirectional(): boolean {
    const { border, borderRadius } = this;
    return (
      this.gradient !== null ||
      this.image !== null ||
      this.constructor !== BoxDecoration ||
      (border !== null && !(border instanceof Border)) ||
      (borderRadius !== null && !(borderRadius instanceof BorderRadius))
    );
  }

  /** With some fields replaced. */
  copyWith(changes: BoxDecorationProps = {}): BoxDecoration {
    return new BoxDecoration({
      color: changes.color ?? this.color,
      image: changes.image ?? this.image,
      border: changes.border ?? this.border,
      borderRadius: changes.borderRadius ?? this.borderRadius,
      boxShadow: changes.boxShadow ?? this.boxShadow,
      gradient: changes.gradient ?? this.gradient,
      shape: changes.shape ?? this.shape,
    });
  }

  /** The decoration `factor` of the way from nothing to this one. */
  scale(factor: number): BoxDecoration {
    return BoxDecoration.lerp(null, this, factor) ?? this;
  }

  /** The outline in `rect`, which is always a rounded rectangle. */
  getOuterRRect(rect: Rect, options?: DirectionOptions): RRect {
    if (this.shape === 'circle') return circleIn(rect);
    return (this.borderRadius?.resolve(options?.textDirection) ?? BorderRadius.zero).toRRect(rect);
  }

  override getClipPath(rect: Rect, textDirection?: Maybe<TextDirection>): Path {
    return new Path().addRRect(this.getOuterRRect(rect, { textDirection }));
  }

  override hitTest(size: Size, position: Offset, options?: DirectionOptions): boolean {
    if (this.shape === 'rectangle' && !this.borderRadius) return true;
    return this.getOuterRRect(Rect.fromOffsetAndSize(Offset.zero, size), options).contains(position);
  }

  override lerpFrom(a: Decoration | null, t: number): Decoration | null {
    return !a || a instanceof BoxDecoration ? BoxDecoration.lerp(a, this, t) : null;
  }

  override lerpTo(b: Decoration | null, t: number): Decoration | null {
    return !b || b instanceof BoxDecoration ? BoxDecoration.lerp(this, b, t) : null;
  }

  createBoxPainter(onChanged?: Maybe<() => void>): BoxPainter {
    return new BoxDecorationPainter(this, onChanged);
  }

  override equals(other: unknown): boolean {
    if (this.constructor !== BoxDecoration) return super.equals(other);
    return (
      other instanceof BoxDecoration &&
      other.constructor === BoxDecoration &&
      other.shape === this.shape &&
      valuesEqual(other.color, this.color) &&
      valuesEqual(other.borderRadius, this.borderRadius) &&
      valuesEqual(other.border, this.border) &&
      listEquals(other.boxShadow, this.boxShadow) &&
      valuesEqual(other.gradient, this.gradient) &&
      valuesEqual(other.image, this.image)
    );
  }

  override toString(): string {
    const parts = [
      this.color?.toCss(),
      this.gradient?.constructor.name,
      this.image?.image,
      this.border,
      this.shape === 'circle' ? 'circle' : this.borderRadius,
      ...(this.boxShadow ?? []),
    ];
    return `BoxDecoration(${parts.filter(Boolean).join(', ')})`;
  }
}

class BoxDecorationPainter extends SurfacePainter<BoxDecoration> {
  paint(canvas: Canvas, offset: Offset, configuration: ImageConfiguration & { readonly size: Size }): void {
    const { decoration } = this;
    const rect = Rect.fromOffsetAndSize(offset, configuration.size);
    const outline = decoration.getOuterRRect(rect, configuration).scaleRadii();
    for (const shadow of decoration.boxShadow ?? []) {
      this.paintShadow(canvas, growRRect(outline, shadow.spreadRadius).shift(shadow.offset), shadow);
    }
    const border = decoration.border?.resolve(configuration.textDirection);
    this.paintSurface(canvas, rect, outline, !!border && coversEdge(border.top) && border.isUniform, configuration);
    if (border) paintRing(canvas, outline, border);
  }
}
