import type { Maybe } from './basic-types.js';
import type { Canvas } from './canvas.js';
import { Color } from './color.js';
import { DecorationImage, type DecorationImagePainter } from './decoration-image.js';
import { BoxPainter } from './decoration.js';
import { Gradient } from './gradient.js';
import type { ImageConfiguration } from './image-provider.js';
import { MaskFilter, Paint } from './paint.js';
import type { Path } from './path.js';
import type { Rect } from './rect.js';
import { RRect } from './rrect.js';
import type { BoxShadow } from './shadow.js';

/** What fills a decoration. */
export interface Surface {
  readonly color: Color | null;
  readonly gradient: Gradient | null;
  readonly image: DecorationImage | null;
}

/** The fill `t` of the way from `a` to `b`. A plain colour blends into a gradient as a gradient of that colour. */
export function lerpSurface(a: Maybe<Surface>, b: Maybe<Surface>, t: number): Surface {
  const gradientOf = (surface: Maybe<Surface>, other: Maybe<Surface>): Maybe<Gradient> => {
    const color = surface?.color;
    return surface?.gradient ?? (color && other?.gradient?.withColors(other.gradient.colors.map(() => color)));
  };
  const gradient = Gradient.lerp(gradientOf(a, b), gradientOf(b, a), t);
  const color = gradient ? null : Color.lerp(a?.color, b?.color, t);
  return { color, gradient, image: DecorationImage.lerp(a?.image, b?.image, t) };
}

/** The layers that `BoxDecoration` and `ShapeDecoration` paint alike. */
export abstract class SurfacePainter<T extends Surface> extends BoxPainter {
  private imagePainter: DecorationImagePainter | null = null;

  constructor(
    protected readonly decoration: T,
    onChanged: Maybe<() => void>,
  ) {
    super(onChanged);
  }

  /** Draws a shadow whose outline is already moved and spread. */
  protected paintShadow(canvas: Canvas, outline: RRect | Path, shadow: BoxShadow): void {
    if (outline instanceof RRect && outline.isEmpty) return;
    const maskFilter = MaskFilter.blur(shadow.blurStyle, shadow.blurSigma);
    const paint = new Paint({ color: shadow.color, maskFilter });
    // The even middle of a shadow starts well over two standard deviations inside its outline.
    const stray = shadow.offset.distance + Math.max(0, shadow.spreadRadius);
    paint.isCovered = !this.decoration.gradient && this.decoration.color?.alpha === 255 && stray < 2 * shadow.blurSigma;
    fill(canvas, outline, paint);
  }

  /** Draws the colour or gradient, and then the image. */
  protected paintSurface(
    canvas: Canvas,
    rect: Rect,
    outline: RRect | Path,
    isUnderBorder: boolean,
    configuration: ImageConfiguration,
  ): void {
    const { color, gradient, image } = this.decoration;
    if (color || gradient) {
      const paint = new Paint(gradient ? { shader: gradient.createShader(rect, configuration) } : { color });
      paint.isUnderBorder = isUnderBorder;
      fill(canvas, outline, paint);
    }
    if (!image) return;
    this.imagePainter ??= image.createPainter(() => this.onChanged?.());
    canvas.save();
    if (!(outline instanceof RRect)) canvas.clipPath(outline);
    else if (!outline.isRect) canvas.clipRRect(outline);
    this.imagePainter.paint(canvas, rect, configuration);
    canvas.restore();
  }

  override dispose(): void {
    this.imagePainter?.dispose();
  }
}

function fill(canvas: Canvas, outline: RRect | Path, paint: Paint): void {
  if (outline instanceof RRect) canvas.drawRRect(outline, paint);
  else canvas.drawPath(outline, paint);
}
