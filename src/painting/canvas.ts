import type { Texture } from 'pixi.js';
import type { Maybe } from './basic-types.js';
import { type Color, type ColorLike, toColor } from './color.js';
import { Matrix4 } from './matrix4.js';
import { Offset } from './offset.js';
import { MaskFilter, Paint } from './paint.js';
import { type MatrixLike, Path } from './path.js';
import { Rect } from './rect.js';
import { RRect } from './rrect.js';

/** Whether `Canvas.drawPoints` draws dots, a line for each pair, or one line through them all. */
export type PointMode = 'points' | 'lines' | 'polygon';

/** A side of a box. */
export type BoxSide = 'top' | 'right' | 'bottom' | 'left';

/**
 * What a `CustomPainter` draws on. Every edge is anti-aliased, and angles are radians, clockwise from the x axis.
 *
 * Rectangles, rounded rectangles and level or upright lines are batched quads, snapped to device pixels. Other
 * shapes are rastered once and kept while they stay the same.
 */
export abstract class Canvas {
  /** Remembers the transform and the clip, for `restore`. */
  abstract save(): void;

  /** Like `save`, and what is drawn until `restore` fades as one by the opacity of `paint`, cut to `bounds`. */
  abstract saveLayer(bounds: Maybe<Rect>, paint: Paint): void;

  /** Goes back to the last `save` or `saveLayer`. */
  abstract restore(): void;

  /** One more than the number of saves that are not yet restored. */
  abstract getSaveCount(): number;

  /** Restores until `getSaveCount` gives `count`. */
  restoreToCount(count: number): void {
    while (this.getSaveCount() > Math.max(1, count)) this.restore();
  }

  /** Applies the 2D part of a matrix to what is drawn next. */
  abstract transform(matrix4: MatrixLike): void;

  /** Moves the origin. */
  translate(dx: number, dy: number): void {
    this.transform(Matrix4.translationValues(dx, dy, 0));
  }

  /** Scales about the origin. */
  scale(sx: number, sy: number = sx): void {
    this.transform(Matrix4.diagonal3Values(sx, sy, 1));
  }

  /** Turns clockwise about the origin. */
  rotate(radians: number): void {
    this.transform(Matrix4.rotationZ(radians));
  }

  /** Slants by a rise over run on each axis. */
  skew(sx: number, sy: number): void {
    this.transform(Matrix4.skew(Math.atan(sx), Math.atan(sy)));
  }

  /** Cuts what is drawn next to a rectangle. */
  clipRect(rect: Rect): void {
    this.clipRRect(RRect.fromRectXY(rect, 0, 0));
  }

  /** Cuts what is drawn next to a rounded rectangle. */
  abstract clipRRect(rrect: RRect): void;

  /** Cuts what is drawn next to a path. */
  abstract clipPath(path: Path): void;

  /** Fills the clip, or with no clip the box that is being painted. */
  abstract drawPaint(paint: Paint): void;

  /** `drawPaint` with a plain colour. */
  drawColor(color: ColorLike): void {
    this.drawPaint(new Paint({ color }));
  }

  /** Draws a rectangle. */
  drawRect(rect: Rect, paint: Paint): void {
    this.drawRRect(RRect.fromRectXY(rect, 0, 0), paint);
  }

  /** Draws a rounded rectangle. */
  abstract drawRRect(rrect: RRect, paint: Paint): void;

  /** Draws what lies inside `outer` and outside `inner`. */
  abstract drawDRRect(outer: RRect, inner: RRect, paint: Paint): void;

  /** @internal Fills one side of the ring between `outer` and `inner`, mitred at its corners. */
  abstract drawRingSide(outer: RRect, inner: RRect, side: BoxSide, color: Color): void;

  /** Draws the oval that fills `rect`. */
  abstract drawOval(rect: Rect, paint: Paint): void;

  /** Draws a circle. */
  drawCircle(center: Offset, radius: number, paint: Paint): void {
    if (radius > 0) this.drawOval(Rect.fromCircle({ center, radius }), paint);
  }

  /** Draws an arc of the oval that fills `rect`, or with `useCenter` a slice of it. */
  drawArc(rect: Rect, startAngle: number, sweepAngle: number, useCenter: boolean, paint: Paint): void {
    if (sweepAngle === 0) return;
    const path = new Path().addArc(rect, startAngle, sweepAngle);
    if (Math.abs(sweepAngle) >= 2 * Math.PI) path.close();
    else if (useCenter) path.lineTo(rect.center.dx, rect.center.dy).close();
    this.drawPath(path, paint);
  }

  /** Strokes a line, whatever the style of `paint`. */
  abstract drawLine(p1: Offset, p2: Offset, paint: Paint): void;

  /** Draws a path. */
  abstract drawPath(path: Path, paint: Paint): void;

  /** Draws dots or lines as wide as the stroke of `paint`. Dots are square unless its cap is round. */
  drawPoints(pointMode: PointMode, points: readonly Offset[], paint: Paint): void {
    const pen = Paint.from(paint);
    pen.style = pointMode === 'points' ? 'fill' : 'stroke';
    if (pointMode === 'points') {
      const radius = (paint.strokeWidth || 1) / 2;
      for (const center of points) {
        if (paint.strokeCap === 'round') this.drawCircle(center, radius, pen);
        else this.drawRect(Rect.fromCircle({ center, radius }), pen);
      }
    } else if (pointMode === 'polygon') {
      this.drawPath(new Path().addPolygon(points, false), pen);
    } else {
      const path = new Path();
      for (let i = 1; i < points.length; i += 2) path.addPolygon([points[i - 1], points[i]], false);
      this.drawPath(path, pen);
    }
  }

  /**
   * Fills a run of upright strips, each `width` wide, from `left` on, in one colour. `edges` holds the top and the bottom
   * of each; NaN leaves one out. Nothing is rastered, so this suits dense data that changes often: a chart, a waveform.
   * The array is kept, so do not change it afterwards.
   */
  drawColumns(left: number, width: number, edges: Float32Array, color: ColorLike): void {
    const path = new Path();
    for (let i = 0, x = left; i < edges.length; i += 2, x += width) {
      if (edges[i] < edges[i + 1]) path.addRect(new Rect(x, edges[i], x + width, edges[i + 1]));
    }
    this.drawPath(path, new Paint({ color }));
  }

  /** Draws the shadow that `path` would cast from `elevation` above the canvas. */
  drawShadow(path: Path, color: ColorLike, elevation: number): void {
    if (!(elevation > 0)) return;
    const base = toColor(color);
    const paint = new Paint({ color: base.withOpacity(base.a * 0.3) });
    paint.maskFilter = MaskFilter.blur('normal', 0.5 + elevation * 0.6);
    this.drawPath(path.shift(new Offset(0, elevation * 0.6)), paint);
  }

  /** @internal Draws a `DrawOp` of the scene, moved by (`dx`, `dy`), under the current transform and clip. */
  abstract addOp(op: object, dx?: number, dy?: number): void;

  /** Draws a Pixi texture at its own size. */
  drawImage(image: Texture, offset: Offset, paint: Paint): void {
    const whole = new Rect(0, 0, image.width, image.height);
    this.drawImageRect(image, whole, whole.shift(offset), paint);
  }

  /** Draws the part `src` of a Pixi texture into `dst`. */
  abstract drawImageRect(image: Texture, src: Rect, dst: Rect, paint: Paint): void;

  /** Fills `dst` with a texture whose `center` stretches and whose corners keep their size, divided by `scale`. */
  drawImageNine(image: Texture, center: Rect, dst: Rect, paint: Paint, scale = 1): void {
    const slice = Paint.from(paint);
    slice.isTile = true;
    const xs = [0, center.left, center.right, image.width];
    const ys = [0, center.top, center.bottom, image.height];
    const across = stretch(xs, dst.left, dst.right, scale);
    const down = stretch(ys, dst.top, dst.bottom, scale);
    for (let row = 0; row < 3; row++) {
      for (let column = 0; column < 3; column++) {
        const from = new Rect(xs[column], ys[row], xs[column + 1], ys[row + 1]);
        const to = new Rect(across[column], down[row], across[column + 1], down[row + 1]);
        if (!from.isEmpty && !to.isEmpty) this.drawImageRect(image, from, to, slice);
      }
    }
  }
}

/** The oval that fills `rect`. */
export function ovalIn(rect: Rect): RRect {
  return RRect.fromRectXY(rect, Math.abs(rect.width) / 2, Math.abs(rect.height) / 2);
}

/** Where four cuts land between `start` and `end`. The outer slices shrink only if they would overlap. */
function stretch([, first, second, length]: number[], start: number, end: number, scale: number): number[] {
  const factor = Math.min(1 / scale, (end - start) / (first + length - second));
  return [start, start + first * factor, end - (length - second) * factor, end];
}
