import type { Texture } from 'pixi.js';
import type { Maybe } from '../../painting/basic-types.js';
import { type BoxSide, Canvas, ovalIn } from '../../painting/canvas.js';
import { type Color, type ColorLike, toColor } from '../../painting/color.js';
import type { Offset } from '../../painting/offset.js';
import { Paint } from '../../painting/paint.js';
import { type MatrixLike, Path, storageOf } from '../../painting/path.js';
import { Rect } from '../../painting/rect.js';
import { growRRect } from '../../painting/ring.js';
import { RRect } from '../../painting/rrect.js';
import { Affine } from '../affine.js';
import { Box, type Edges } from '../box.js';
import { type ClipShape, RRectClipShape } from '../clip-shape.js';
import { type DrawOp, RectOp } from '../draw-op.js';
import { Effect } from '../effect.js';
import { pathClipShape } from '../path-clip-shape.js';
import type { Recorder } from '../recorder.js';
import { CircleOp } from './circle-op.js';
import { ColumnsOp } from './columns-op.js';
import { Figure } from './figure.js';
import { GradientOp } from './gradient-op.js';
import { ImageOp } from './image-op.js';
import { PathOp } from './path-op.js';
import { PlacedOp } from './placed-op.js';
import { RingOp } from './ring-op.js';
import { RoundedOp, ShadowOp } from './rounded-op.js';

/** Stands for a stroke width of 0. Snapping makes it one device pixel. */
const HAIRLINE = 0.25;
/** Paths get a picture each until this many large ones were drawn. After that, those that overlap share one. */
const MOST_SEPARATE_PATHS = 8;
const SMALL_PATH_AREA = 48 * 48;

interface Saved {
  readonly matrix: Affine;
  readonly groups: number;
  readonly clip: Edges | null;
}

const START: Saved = { matrix: Affine.identity, groups: 0, clip: null };

/** The `Canvas` that turns calls into ops. Transforms are folded into the ops; clips and layers become groups. */
export class RecordingCanvas extends Canvas {
  /** Whether paths may be held back to share a picture. Only if nothing else writes to the recorder until `finish`. */
  mergesPaths = false;
  /** Whether it was given ops from outside, such as text. */
  hasForeignOps = false;
  private matrix = Affine.identity;
  private groups = 0;
  private clip: Edges | null = null;
  private readonly saved: Saved[] = [];
  private held: Figure[] = [];
  private heldBounds: Box | null = null;
  private largePaths = 0;

  constructor(
    private readonly recorder: Pick<Recorder, 'add' | 'beginGroup' | 'endGroup'>,
    /** The box that `drawPaint` fills where there is no clip. */
    private readonly area: { readonly paintBounds: Edges },
  ) {
    super();
  }

  /** Runs `record`, which writes to the recorder itself, under the current transform. */
  transformed(record: () => void): void {
    if (this.matrix.equals(Affine.identity)) {
      record();
      return;
    }
    this.release();
    this.recorder.beginGroup(0, 0, Effect.transform(this.matrix), false);
    record();
    this.recorder.endGroup();
  }

  /** Closes whatever was left open. */
  finish(): void {
    this.returnTo(START);
    this.release();
  }

  save(): void {
    this.saved.push({ matrix: this.matrix, groups: this.groups, clip: this.clip });
  }

  saveLayer(bounds: Maybe<Rect>, paint: Paint): void {
    this.save();
    if (bounds) this.clipRect(bounds);
    this.open(Effect.opacity(paint.color.a));
  }

  restore(): void {
    const saved = this.saved.pop();
    if (saved) this.returnTo(saved);
  }

  getSaveCount(): number {
    return this.saved.length + 1;
  }

  override translate(dx: number, dy: number): void {
    this.matrix = this.matrix.translated(dx, dy);
  }

  transform(matrix4: MatrixLike): void {
    const m = storageOf(matrix4);
    this.matrix = this.matrix.times(new Affine(m[0], m[1], m[4], m[5], m[12], m[13]));
  }

  clipRRect(rrect: RRect): void {
    if (this.matrix.isUniform) this.clipTo(new RRectClipShape(this.place(rrect)));
    else this.clipPath(new Path().addRRect(rrect));
  }

  clipPath(path: Path): void {
    const { a, b, c, d, tx, ty } = this.matrix;
    this.clipTo(pathClipShape(path.transform([a, b, 0, 0, c, d, 0, 0, 0, 0, 1, 0, tx, ty, 0, 1])));
  }

  drawPaint(paint: Paint): void {
    const { left, top, right, bottom } = this.clip ?? this.area.paintBounds;
    this.fill(RRect.fromLTRBXY(left, top, right, bottom, 0, 0), paint);
  }

  drawRRect(rrect: RRect, paint: Paint): void {
    const isStroke = paint.style === 'stroke';
    const sigma = (paint.maskFilter?.sigma ?? 0) * this.matrix.a;
    const isPlain = !paint.shader && !(sigma > 0);
    if (!this.matrix.isUniform || (isStroke ? !isPlain || paint.strokeJoin === 'bevel' : paint.shader && sigma > 0)) {
      this.addFigure(new Path().addRRect(rrect), paint);
      return;
    }
    const shape = this.place(rrect);
    if (isStroke) {
      const half = this.strokeWidthOf(paint) / 2;
      const outer = paint.strokeJoin === 'round' ? shape.inflate(half) : growRRect(shape, half);
      this.add(new RingOp(outer, growRRect(shape, -half), paint.color.value, null));
    } else if (paint.maskFilter && sigma > 0) {
      this.add(new ShadowOp(shape, paint.color.value, sigma, paint.maskFilter.style, paint.isCovered));
    } else {
      this.fill(shape, paint);
    }
  }

  drawDRRect(outer: RRect, inner: RRect, paint: Paint): void {
    const isNested = new Box().copy(outer).contains(inner);
    if (inner.isEmpty) {
      this.drawRRect(outer, paint);
    } else if (isNested && paint.style === 'fill' && this.isPlain(paint)) {
      this.add(new RingOp(this.place(outer), this.place(inner), paint.color.value, null));
    } else {
      const path = new Path().addRRect(outer).addRRect(inner);
      path.fillType = 'evenOdd';
      this.addFigure(path, paint);
    }
  }

  drawRingSide(outer: RRect, inner: RRect, side: BoxSide, color: Color): void {
    this.addOp(new RingOp(outer, inner, color.value, side));
  }

  override drawOval(rect: Rect, paint: Paint): void {
    if (Math.abs(rect.width - rect.height) < 1e-9 && this.isPlain(paint)) {
      const { a, tx, ty } = this.matrix;
      const { dx, dy } = rect.center;
      const stroke = paint.style === 'stroke' ? Math.max(0, paint.strokeWidth) * a : null;
      this.add(new CircleOp(a * dx + tx, a * dy + ty, (a * Math.abs(rect.width)) / 2, stroke, paint.color.value));
    } else {
      this.addFigure(new Path().addRRect(ovalIn(rect)), paint);
    }
  }

  drawLine(p1: Offset, p2: Offset, paint: Paint): void {
    const isLevel = p1.dy === p2.dy;
    if (!(isLevel || p1.dx === p2.dx) || !this.isPlain(paint)) {
      const pen = Paint.from(paint);
      pen.style = 'stroke';
      this.addFigure(new Path().moveTo(p1.dx, p1.dy).lineTo(p2.dx, p2.dy), pen);
      return;
    }
    const half = this.strokeWidthOf(paint) / 2 / this.matrix.a;
    const cap = paint.strokeCap === 'butt' ? 0 : half;
    const [x, y] = isLevel ? [cap, half] : [half, cap];
    const { left, top, right, bottom } = Rect.fromPoints(p1, p2);
    const radius = paint.strokeCap === 'round' && paint.strokeWidth > 1 ? half : 0;
    this.fill(this.place(RRect.fromLTRBXY(left - x, top - y, right + x, bottom + y, radius, radius)), paint);
  }

  drawPath(path: Path, paint: Paint): void {
    this.addFigure(Path.from(path), paint);
  }

  override drawColumns(left: number, width: number, edges: Float32Array, color: ColorLike): void {
    if (!this.matrix.isUniform) return super.drawColumns(left, width, edges, color);
    const op = new ColumnsOp(left, width, edges, toColor(color).value);
    this.add(this.matrix.equals(Affine.identity) ? op : new PlacedOp(op, this.matrix));
  }

  drawImageRect(image: Texture, src: Rect, dst: Rect, paint: Paint): void {
    const { a, d, tx, ty, isUpright } = this.matrix;
    const target = isUpright
      ? new Rect(a * dst.left + tx, d * dst.top + ty, a * dst.right + tx, d * dst.bottom + ty)
      : dst;
    const op = ImageOp.of(image, src, target, paint);
    if (op && isUpright) this.add(op);
    else if (op) this.addOp(op);
  }

  addOp(op: DrawOp, dx = 0, dy = 0): void {
    this.hasForeignOps = true;
    const matrix = dx === 0 && dy === 0 ? this.matrix : this.matrix.translated(dx, dy);
    if (matrix.isUniform) this.add(matrix.equals(Affine.identity) ? op : new PlacedOp(op, matrix));
    else this.transformed(() => this.recorder.add(new PlacedOp(op, Affine.identity.translated(dx, dy))));
  }

  /** Fills a shape that is already placed. */
  private fill(shape: RRect, { color, shader, isUnderBorder }: Paint): void {
    if (color.alpha === 0) return;
    if (shader) this.add(new GradientOp(shape, shader, this.matrix, color.value | 0xffffff));
    else if (shape.isRect) this.add(new RectOp(shape.left, shape.top, shape.right, shape.bottom, color.value));
    else this.add(new RoundedOp(shape, color.value, isUnderBorder));
  }

  private addFigure(path: Path, paint: Paint): void {
    const figure = new Figure(path, this.matrix, paint);
    const { bounds } = figure;
    if (path.isEmpty || !Number.isFinite(bounds.area) || paint.color.alpha === 0) return;
    const isLarge = bounds.area > SMALL_PATH_AREA;
    if (isLarge) this.largePaths++;
    if (!this.mergesPaths || figure.needsOwnPicture || this.largePaths <= MOST_SEPARATE_PATHS) {
      this.add(new PathOp([figure]));
      return;
    }
    const together = this.heldBounds && new Box().copy(this.heldBounds).include(bounds);
    if (together && this.heldBounds && together.area <= 2 * (this.heldBounds.area + bounds.area)) {
      this.heldBounds = together;
    } else {
      this.release();
      this.heldBounds = bounds;
    }
    this.held.push(figure);
  }

  private add(op: DrawOp): void {
    this.release();
    if (Number.isFinite(op.right - op.left + op.bottom - op.top)) this.recorder.add(op);
  }

  private release(): void {
    if (this.heldBounds === null) return;
    this.recorder.add(new PathOp(this.held));
    this.held = [];
    this.heldBounds = null;
  }

  private clipTo(shape: ClipShape): void {
    this.clip = new Box().copy(shape).intersect(this.clip ?? shape);
    this.open(Effect.clip(shape));
  }

  private open(effect: Effect): void {
    this.release();
    this.recorder.beginGroup(0, 0, effect, false);
    this.groups++;
  }

  private returnTo({ matrix, groups, clip }: Saved): void {
    if (this.groups > groups) this.release();
    for (; this.groups > groups; this.groups--) this.recorder.endGroup();
    this.matrix = matrix;
    this.clip = clip;
  }

  private isPlain(paint: Paint): boolean {
    return this.matrix.isUniform && !paint.shader && !paint.maskFilter?.sigma;
  }

  private strokeWidthOf({ strokeWidth }: Paint): number {
    return strokeWidth > 0 ? strokeWidth * this.matrix.a : HAIRLINE;
  }

  /** `shape` as it is drawn, under a uniform matrix. */
  private place(shape: RRect): RRect {
    const r = shape.scaleRadii();
    const { a, tx, ty } = this.matrix;
    if (a === 1 && tx === 0 && ty === 0 && r.left <= r.right && r.top <= r.bottom) return r;
    const { min, max } = Math;
    // prettier-ignore
    return new RRect(
      a * min(r.left, r.right) + tx, a * min(r.top, r.bottom) + ty, a * max(r.left, r.right) + tx, a * max(r.top, r.bottom) + ty,
      a * r.tlRadiusX, a * r.tlRadiusY, a * r.trRadiusX, a * r.trRadiusY,
      a * r.brRadiusX, a * r.brRadiusY, a * r.blRadiusX, a * r.blRadiusY,
    );
  }
}
