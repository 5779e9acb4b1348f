import type { Maybe, TextDirection } from './basic-types.js';
import { Border } from './box-border.js';
import { BoxDecoration } from './box-decoration.js';
import type { Canvas } from './canvas.js';
import { type Color, type ColorLike, toColorOrNull } from './color.js';
import type { DecorationImage } from './decoration-image.js';
import { type BoxPainter, Decoration } from './decoration.js';
import type { EdgeInsetsGeometry } from './edge-insets.js';
import type { Gradient } from './gradient.js';
import type { ImageConfiguration } from './image-provider.js';
import { Offset } from './offset.js';
import { CircleBorder, RoundedRectangleBorder, RRectBorder } from './outlined-borders.js';
import type { Path } from './path.js';
import { Rect } from './rect.js';
import { coversEdge, growRRect } from './ring.js';
import { BoxShadow } from './shadow.js';
import { type DirectionOptions, ShapeBorder } from './shape-border.js';
import type { Size } from './size.js';
import { lerpSurface, SurfacePainter } from './surface-painter.js';

/** What a `ShapeDecoration` is made from. */
export interface ShapeDecorationProps {
  /** The outline, and the line along it. */
  shape: ShapeBorder;
  /** Fills the shape, unless there is a `gradient`. */
  color?: Maybe<ColorLike>;
  /** Drawn over the colour or gradient, and cut to the outline. */
  image?: Maybe<DecorationImage>;
  /** Fills the shape. */
  gradient?: Maybe<Gradient>;
  /** Drawn behind the shape, the first lowest. */
  shadows?: Maybe<readonly BoxShadow[]>;
}

/** Shadows, a fill and an image in the outline of any `ShapeBorder`. */
export class ShapeDecoration extends Decoration {
  /** The equivalent of `source`. A rounded one keeps only its top side, all the way round. */
  static fromBoxDecoration(source: BoxDecoration): ShapeDecoration {
    const { border, borderRadius } = source;
    const side = border?.top;
    const rectangle = borderRadius ? new RoundedRectangleBorder({ side, borderRadius }) : (border ?? new Border());
    const shape = source.shape === 'circle' ? new CircleBorder({ side }) : rectangle;
    return new ShapeDecoration({ ...source, shape, shadows: source.boxShadow });
  }

  /** The decoration `t` of the way from `a` to `b`. A missing end paints nothing. */
  static override lerp(a: Maybe<ShapeDecoration>, b: Maybe<ShapeDecoration>, t: number): ShapeDecoration | null {
    if (a && (t === 0 || a === b)) return a;
    if (b && t === 1) return b;
    const shape = ShapeBorder.lerp(a?.shape, b?.shape, t);
    const shadows = BoxShadow.lerpList(a?.shadows, b?.shadows, t);
    return shape && new ShapeDecoration({ ...lerpSurface(a, b, t), shape, shadows });
  }

  /** The outline, and the line along it. */
  readonly shape: ShapeBorder;
  /** Fills the shape, unless there is a `gradient`. */
  readonly color: Color | null;
  /** Drawn over the colour or gradient. */
  readonly image: DecorationImage | null;
  /** Fills the shape. */
  readonly gradient: Gradient | null;
  /** Drawn behind the shape. */
  readonly shadows: readonly BoxShadow[] | null;

  constructor({ shape, color, image, gradient, shadows }: ShapeDecorationProps) {
    super();
    this.shape = shape;
    this.color = toColorOrNull(color);
    this.image = image ?? null;
    this.gradient = gradient ?? null;
    this.shadows = shadows ? Object.freeze(shadows.slice()) : null;
  }

  override get padding(): EdgeInsetsGeometry {
    return this.shape.dimensions;
  }

  override getClipPath(rect: Rect, textDirection?: Maybe<TextDirection>): Path {
    return this.shape.getOuterPath(rect, { textDirection });
  }

  override hitTest(size: Size, position: Offset, options?: DirectionOptions): boolean {
    const rect = Rect.fromOffsetAndSize(Offset.zero, size);
    return (this.shape.getOuterRRect(rect, options) ?? this.shape.getOuterPath(rect, options)).contains(position);
  }

  override lerpFrom(a: Decoration | null, t: number): Decoration | null {
    const from = asShape(a);
    return a && !from ? null : ShapeDecoration.lerp(from, this, t);
  }

  override lerpTo(b: Decoration | null, t: number): Decoration | null {
    const to = asShape(b);
    return b && !to ? null : ShapeDecoration.lerp(this, to, t);
  }

  createBoxPainter(onChanged?: Maybe<() => void>): BoxPainter {
    return new ShapeDecorationPainter(this, onChanged);
  }
}

function asShape(decoration: Decoration | null): ShapeDecoration | null {
  if (decoration instanceof BoxDecoration) return ShapeDecoration.fromBoxDecoration(decoration);
  return decoration instanceof ShapeDecoration ? decoration : null;
}

class ShapeDecorationPainter extends SurfacePainter<ShapeDecoration> {
  paint(canvas: Canvas, offset: Offset, configuration: ImageConfiguration & { readonly size: Size }): void {
    const { shape, shadows } = this.decoration;
    const rect = Rect.fromOffsetAndSize(offset, configuration.size);
    const rounded = shape.getOuterRRect(rect, configuration);
    for (const shadow of shadows ?? []) {
      const outline = rounded
        ? growRRect(rounded, shadow.spreadRadius)
        : shape.getOuterPath(rect.inflate(shadow.spreadRadius), configuration);
      this.paintShadow(canvas, outline.shift(shadow.offset), shadow);
    }
    const isUnderBorder = shape instanceof RRectBorder && coversEdge(shape.side);
    this.paintSurface(canvas, rect, rounded ?? shape.getOuterPath(rect, configuration), isUnderBorder, configuration);
    shape.paint(canvas, rect, configuration);
  }
}
