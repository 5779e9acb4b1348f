import { valuesEqual } from '../../foundation/value.js';
import { Paint } from '../../painting/paint.js';
import type { Path } from '../../painting/path.js';
import type { Affine } from '../affine.js';
import { Box, type Edges } from '../box.js';
import { BLUR_REACH, drawBlurred } from './blur.js';
import { fillGradient, shaderKey, shaderSpace } from './gradient-style.js';

/** Equal for paths that lie in the same place under their matrices, to a 64th of a unit. */
function pathKey(path: Path, { a, b, c, d, tx, ty }: Affine): string {
  const parts: (number | string)[] = [path.fillType];
  const add = (x: number, y: number): number =>
    parts.push(Math.round((a * x + c * y + tx) * 64), Math.round((b * x + d * y + ty) * 64));
  path.replay({
    moveTo: (x, y) => parts.push('M') + add(x, y),
    lineTo: add,
    bezierCurveTo: (x1, y1, x2, y2, x, y) => parts.push('C') + add(x1, y1) + add(x2, y2) + add(x, y),
    closePath: () => parts.push('Z'),
  });
  return parts.join();
}

/** A path with the transform and the paint that it was drawn with. */
export class Figure {
  /** All its ink, after the transform. */
  readonly bounds: Box;
  readonly paint: Paint;

  constructor(
    /** It must not change from now on. */
    private readonly path: Path,
    private readonly matrix: Affine,
    paint: Paint,
  ) {
    this.paint = Paint.from(paint);
    const tip = Math.max(Math.SQRT2, paint.strokeJoin === 'miter' ? paint.strokeMiterLimit : 1);
    const stroke = paint.style === 'stroke' ? (Math.max(0, paint.strokeWidth) * tip) / 2 : 0;
    const blur = BLUR_REACH * this.sigma * matrix.maxScale;
    // The sliver gives a level or upright path an area, without which its box would count as empty.
    this.bounds = new Box()
      .copy(path.getBounds())
      .inflate(stroke + 1e-6)
      .transform(matrix)
      .inflate(blur + 1);
  }

  private get sigma(): number {
    return Math.max(0, this.paint.maskFilter?.sigma ?? 0);
  }

  /** Whether it can be drawn only into a picture of its own, as it works on all that the picture holds. */
  get needsOwnPicture(): boolean {
    return this.paint.shader !== null || this.sigma > 0;
  }

  /** Equal for figures that give the same pixels, colour aside, when `toPicture` leads to a picture's coordinates. */
  key(toPicture: Affine): string {
    const { style, strokeWidth, strokeCap, strokeJoin, strokeMiterLimit, maskFilter, shader } = this.paint;
    const matrix = toPicture.times(this.matrix);
    const linear = [matrix.a, matrix.b, matrix.c, matrix.d].map((value) => Math.round(value * 4096));
    const stroke = style === 'stroke' ? [strokeWidth, strokeCap, strokeJoin, strokeMiterLimit] : [];
    const blur = maskFilter ? [maskFilter.style, maskFilter.sigma] : [];
    const fill = shader ? shaderKey(shader, shaderSpace(shader, matrix)) : '';
    return `${[...linear, ...stroke, ...blur].join()} ${fill} ${pathKey(this.path, matrix)}`;
  }

  /** Draws it in `color`, or in its gradient if it has one, into a picture that covers `box`. */
  draw(context: CanvasRenderingContext2D, toPicture: Affine, box: Edges, color: string): void {
    const { paint, path } = this;
    const matrix = toPicture.times(this.matrix);
    const draw = (): void => {
      context.save();
      context.transform(matrix.a, matrix.b, matrix.c, matrix.d, matrix.tx, matrix.ty);
      context.beginPath();
      path.replay(context);
      context.fillStyle = context.strokeStyle = color;
      if (paint.style === 'stroke') {
        context.lineWidth = paint.strokeWidth > 0 ? paint.strokeWidth : 1 / matrix.maxScale;
        context.lineCap = paint.strokeCap;
        context.lineJoin = paint.strokeJoin;
        context.miterLimit = paint.strokeMiterLimit;
        context.stroke();
      } else {
        context.fill(path.fillType === 'evenOdd' ? 'evenodd' : 'nonzero');
      }
      context.restore();
    };
    if (paint.maskFilter && this.sigma > 0) {
      const width = (this.bounds.right - this.bounds.left) * toPicture.a;
      drawBlurred(context, { sigma: this.sigma * matrix.maxScale, style: paint.maskFilter.style, color, width }, draw);
    } else {
      draw();
    }
    if (!paint.shader) return;
    context.globalCompositeOperation = 'source-in';
    fillGradient(context, paint.shader, shaderSpace(paint.shader, matrix), box);
  }

  equals({ paint, matrix, path }: Figure): boolean {
    const own = this.paint;
    return (
      own.color.equals(paint.color) &&
      own.style === paint.style &&
      own.strokeWidth === paint.strokeWidth &&
      own.strokeCap === paint.strokeCap &&
      own.strokeJoin === paint.strokeJoin &&
      own.strokeMiterLimit === paint.strokeMiterLimit &&
      valuesEqual(own.maskFilter, paint.maskFilter) &&
      valuesEqual(own.shader, paint.shader) &&
      this.matrix.equals(matrix) &&
      valuesEqual(this.path, path)
    );
  }
}
