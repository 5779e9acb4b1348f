import type { Maybe } from './basic-types.js';
import { clampDouble } from './lerp.js';
import type { Matrix4 } from './matrix4.js';
import { Offset } from './offset.js';
import {
  type Arc,
  arcBetween,
  arcToCubics,
  CLOSE,
  CUBIC,
  Flattener,
  LINE,
  MOVE,
  type PathSink,
  pointOnArc,
  type Polyline,
  windingNumber,
} from './path-geometry.js';
import { PathMetric } from './path-metric.js';
import type { Radius } from './radius.js';
import { Rect } from './rect.js';
import type { RRect } from './rrect.js';

/** Which points count as inside a path that crosses itself or has holes. */
export type PathFillType = 'nonZero' | 'evenOdd';

/** A `Matrix4`, or its 16 numbers by column. */
export type MatrixLike = Matrix4 | ArrayLike<number>;

/** The shape of the arc that `Path.arcToPoint` adds. */
export interface ArcToPointOptions {
  /** Zero, the default, makes a straight line. A radius too small to reach grows. */
  radius?: Maybe<Radius>;
  /** How far the ellipse is turned, in degrees. */
  rotation?: Maybe<number>;
  /** Whether to go the long way round. */
  largeArc?: Maybe<boolean>;
  /** `true` by default. */
  clockwise?: Maybe<boolean>;
}

const TURN = 2 * Math.PI;
/** How far along its tangents the handles of a quarter circle lie. */
const KAPPA = 0.5522847498307936;

/** The 16 numbers of a matrix. */
export function storageOf(matrix: MatrixLike): ArrayLike<number> {
  return 'storage' in matrix ? matrix.storage : matrix;
}

/**
 * Lines and curves, to draw, clip or hit-test with. Angles are radians, clockwise from the x axis.
 *
 * The methods that add to a path return it, so that calls can be chained. Drawing takes a copy: a path may be changed
 * afterwards.
 */
export class Path {
  /** A copy of `source`. */
  static from(source: Path): Path {
    return source.withPoints(source.points.slice());
  }

  /** Which points count as inside. */
  fillType: PathFillType = 'nonZero';
  private verbs: number[] = [];
  private points: number[] = [];
  /** Where in `points` the last contour starts. */
  private contourStart = 0;

  /** Whether nothing was added. */
  get isEmpty(): boolean {
    return this.verbs.length === 0;
  }

  /** @internal Where the next line or curve starts. */
  get currentPoint(): [number, number] {
    const index = this.isOpen ? this.points.length - 2 : this.contourStart;
    return [this.points[index] ?? 0, this.points[index + 1] ?? 0];
  }

  private get isOpen(): boolean {
    return this.verbs.length > 0 && this.verbs[this.verbs.length - 1] !== CLOSE;
  }

  /** Starts a new contour at the point. */
  moveTo(x: number, y: number): this {
    this.contourStart = this.points.length;
    this.verbs.push(MOVE);
    this.points.push(x, y);
    return this;
  }

  /** Adds a straight line to the point. */
  lineTo(x: number, y: number): this {
    if (!this.isOpen) this.moveTo(...this.currentPoint);
    this.verbs.push(LINE);
    this.points.push(x, y);
    return this;
  }

  /** Adds a curve to (`x3`, `y3`) with two control points. */
  cubicTo(x1: number, y1: number, x2: number, y2: number, x3: number, y3: number): this {
    if (!this.isOpen) this.moveTo(...this.currentPoint);
    this.verbs.push(CUBIC);
    this.points.push(x1, y1, x2, y2, x3, y3);
    return this;
  }

  /** Adds a curve to (`x2`, `y2`) with one control point. */
  quadraticBezierTo(x1: number, y1: number, x2: number, y2: number): this {
    return this.conicTo(x1, y1, x2, y2, 1);
  }

  /** Adds a curve to (`x2`, `y2`) whose control point pulls with weight `w`. 1 makes a parabola. */
  conicTo(x1: number, y1: number, x2: number, y2: number, w: number): this {
    const [x0, y0] = this.currentPoint;
    if (w > 0 && Math.abs(w - 1) > 0.1) {
      // One cubic fits only a conic that is nearly a parabola, and each half of a conic is nearer to one.
      const pull = (end: number, control: number): number => (end + w * control) / (1 + w);
      const [ax, ay, bx, by] = [pull(x0, x1), pull(y0, y1), pull(x2, x1), pull(y2, y1)];
      const half = Math.sqrt((1 + Math.min(w, 1e6)) / 2);
      return this.conicTo(ax, ay, (ax + bx) / 2, (ay + by) / 2, half).conicTo(bx, by, x2, y2, half);
    }
    const k = w > 0 ? (4 * w) / (3 * (1 + w)) : 0;
    return this.cubicTo(x0 + k * (x1 - x0), y0 + k * (y1 - y0), x2 + k * (x1 - x2), y2 + k * (y1 - y2), x2, y2);
  }

  /** `moveTo`, measured from the current point. */
  relativeMoveTo(dx: number, dy: number): this {
    const [x, y] = this.currentPoint;
    return this.moveTo(x + dx, y + dy);
  }

  /** `lineTo`, measured from the current point. */
  relativeLineTo(dx: number, dy: number): this {
    const [x, y] = this.currentPoint;
    return this.lineTo(x + dx, y + dy);
  }

  /** `cubicTo`, measured from the current point. */
  relativeCubicTo(x1: number, y1: number, x2: number, y2: number, x3: number, y3: number): this {
    const [x, y] = this.currentPoint;
    return this.cubicTo(x + x1, y + y1, x + x2, y + y2, x + x3, y + y3);
  }

  /** `quadraticBezierTo`, measured from the current point. */
  relativeQuadraticBezierTo(x1: number, y1: number, x2: number, y2: number): this {
    return this.relativeConicTo(x1, y1, x2, y2, 1);
  }

  /** `conicTo`, measured from the current point. */
  relativeConicTo(x1: number, y1: number, x2: number, y2: number, w: number): this {
    const [x, y] = this.currentPoint;
    return this.conicTo(x + x1, y + y1, x + x2, y + y2, w);
  }

  /** Adds an arc of the oval in `rect`, joined by a line to what came before unless `forceMoveTo`. */
  arcTo(rect: Rect, startAngle: number, sweepAngle: number, forceMoveTo = false): this {
    const { dx: x, dy: y } = rect.center;
    const sweep = clampDouble(sweepAngle, -TURN, TURN);
    const arc = { x, y, radiusX: rect.width / 2, radiusY: rect.height / 2, rotation: 0, start: startAngle, sweep };
    if (forceMoveTo || this.isEmpty) this.moveTo(...pointOnArc(arc, startAngle));
    else this.lineTo(...pointOnArc(arc, startAngle));
    return this.follow(arc);
  }

  /** Adds an arc from the current point to `arcEnd`. */
  arcToPoint(arcEnd: Offset, { radius, rotation, largeArc, clockwise }: ArcToPointOptions = {}): this {
    const from = this.currentPoint;
    if (from[0] === arcEnd.dx && from[1] === arcEnd.dy) return this;
    if (!radius?.x || !radius.y) return this.lineTo(arcEnd.dx, arcEnd.dy);
    return this.follow(
      arcBetween(from, [arcEnd.dx, arcEnd.dy], {
        radiusX: Math.abs(radius.x),
        radiusY: Math.abs(radius.y),
        rotation: ((rotation ?? 0) * Math.PI) / 180,
        largeArc: largeArc ?? false,
        clockwise: clockwise ?? true,
      }),
    );
  }

  /** `arcToPoint`, measured from the current point. */
  relativeArcToPoint(arcEndDelta: Offset, options?: ArcToPointOptions): this {
    return this.arcToPoint(arcEndDelta.translate(...this.currentPoint), options);
  }

  private follow(arc: Arc): this {
    for (const curve of arcToCubics(arc)) this.cubicTo(...curve);
    return this;
  }

  /** Adds a rectangle as a new contour. */
  addRect({ left, top, right, bottom }: Rect): this {
    return this.moveTo(left, top).lineTo(right, top).lineTo(right, bottom).lineTo(left, bottom).close();
  }

  /** Adds the oval that fills `oval` as a new contour. */
  addOval(oval: Rect): this {
    return this.addArc(oval, 0, TURN).close();
  }

  /** Adds an arc of the oval that fills `oval` as a new contour. */
  addArc(oval: Rect, startAngle: number, sweepAngle: number): this {
    return this.arcTo(oval, startAngle, sweepAngle, true);
  }

  /** Adds lines through `points` as a new contour. */
  addPolygon(points: readonly Offset[], close: boolean): this {
    points.forEach(({ dx, dy }, i) => (i === 0 ? this.moveTo(dx, dy) : this.lineTo(dx, dy)));
    return close && points.length > 0 ? this.close() : this;
  }

  /** Adds a rounded rectangle as a new contour. */
  addRRect(rrect: RRect): this {
    const r = rrect.scaleRadii();
    const { left, top, right, bottom } = r;
    return this.moveTo(left, bottom - r.blRadiusY)
      .turnCorner(left, top + r.tlRadiusY, left, top, left + r.tlRadiusX, top)
      .turnCorner(right - r.trRadiusX, top, right, top, right, top + r.trRadiusY)
      .turnCorner(right, bottom - r.brRadiusY, right, bottom, right - r.brRadiusX, bottom)
      .turnCorner(left + r.blRadiusX, bottom, left, bottom, left, bottom - r.blRadiusY)
      .close();
  }

  private turnCorner(x0: number, y0: number, x: number, y: number, x1: number, y1: number): this {
    this.lineTo(x0, y0);
    if (x0 === x1 && y0 === y1) return this;
    const toward = (end: number, corner: number): number => end + KAPPA * (corner - end);
    return this.cubicTo(toward(x0, x), toward(y0, y), toward(x1, x), toward(y1, y), x1, y1);
  }

  /** Adds the contours of `path`, transformed by `matrix4` and then moved by `offset`. */
  addPath(path: Path, offset: Offset = Offset.zero, { matrix4 }: { matrix4?: Maybe<MatrixLike> } = {}): this {
    return this.append((matrix4 ? path.transform(matrix4) : path).shift(offset), false);
  }

  /** Like `addPath`, but a line joins the first contour of `path` to the current one. */
  extendWithPath(path: Path, offset: Offset = Offset.zero, options: { matrix4?: Maybe<MatrixLike> } = {}): this {
    return this.append(new Path().addPath(path, offset, options), this.isOpen);
  }

  private append(path: Path, joined: boolean): this {
    path.replay({
      moveTo: (x, y) => {
        if (joined) this.lineTo(x, y);
        else this.moveTo(x, y);
        joined = false;
      },
      lineTo: (x, y) => this.lineTo(x, y),
      bezierCurveTo: (...curve) => this.cubicTo(...curve),
      closePath: () => this.close(),
    });
    return this;
  }

  /** Joins the current contour to its start. */
  close(): this {
    if (this.isOpen) this.verbs.push(CLOSE);
    return this;
  }

  /** Makes the path as it was when new. */
  reset(): this {
    this.verbs = [];
    this.points = [];
    this.contourStart = 0;
    this.fillType = 'nonZero';
    return this;
  }

  /** Whether filling the path would cover `point`. */
  contains(point: Offset): boolean {
    const winding = windingNumber(this.flatten(), point.dx, point.dy);
    return this.fillType === 'evenOdd' ? winding % 2 !== 0 : winding !== 0;
  }

  /** The smallest rectangle round every point, control points included. */
  getBounds(): Rect {
    const { points } = this;
    if (points.length === 0) return Rect.zero;
    let [left, top] = points;
    let right = left;
    let bottom = top;
    for (let i = 2; i < points.length; i += 2) {
      left = Math.min(left, points[i]);
      right = Math.max(right, points[i]);
      top = Math.min(top, points[i + 1]);
      bottom = Math.max(bottom, points[i + 1]);
    }
    return new Rect(left, top, right, bottom);
  }

  /** A copy, moved by `offset`. */
  shift({ dx, dy }: Offset): Path {
    return this.withPoints(this.points.map((value, i) => value + (i & 1 ? dy : dx)));
  }

  /** A copy with every point transformed. */
  transform(matrix4: MatrixLike): Path {
    const m = storageOf(matrix4);
    const points = this.points.slice();
    for (let i = 0; i < points.length; i += 2) {
      const x = points[i];
      const y = points[i + 1];
      const w = m[3] * x + m[7] * y + m[15];
      points[i] = (m[0] * x + m[4] * y + m[12]) / w;
      points[i + 1] = (m[1] * x + m[5] * y + m[13]) / w;
    }
    return this.withPoints(points);
  }

  /** A measure of each contour that has a length. `forceClosed` measures open ones as if they were closed. */
  computeMetrics({ forceClosed }: { forceClosed?: Maybe<boolean> } = {}): PathMetric[] {
    const metrics: PathMetric[] = [];
    for (const { points, closed } of this.flatten()) {
      if (forceClosed) points.push(points[0], points[1]);
      const metric = new PathMetric({ points, closed: closed || !!forceClosed }, metrics.length, () => new Path());
      if (metric.length > 0) metrics.push(metric);
    }
    return metrics;
  }

  /** @internal Repeats the path's steps on `sink`, such as a `Path2D`, and returns it. */
  replay<T extends PathSink>(sink: T): T {
    const p = this.points;
    let i = 0;
    for (const verb of this.verbs) {
      if (verb === MOVE) sink.moveTo(p[i++], p[i++]);
      else if (verb === LINE) sink.lineTo(p[i++], p[i++]);
      else if (verb === CUBIC) sink.bezierCurveTo(p[i++], p[i++], p[i++], p[i++], p[i++], p[i++]);
      else sink.closePath();
    }
    return sink;
  }

  /** Whether `other` is a path with the same steps, as both are now. */
  equals(other: unknown): boolean {
    return (
      other instanceof Path &&
      other.fillType === this.fillType &&
      sameNumbers(other.verbs, this.verbs) &&
      sameNumbers(other.points, this.points)
    );
  }

  private flatten(): Polyline[] {
    return this.replay(new Flattener()).contours;
  }

  private withPoints(points: number[]): Path {
    const path = new Path();
    path.fillType = this.fillType;
    path.verbs = this.verbs.slice();
    path.points = points;
    path.contourStart = this.contourStart;
    return path;
  }
}

function sameNumbers(a: readonly number[], b: readonly number[]): boolean {
  return a.length === b.length && a.every((value, i) => value === b[i]);
}
