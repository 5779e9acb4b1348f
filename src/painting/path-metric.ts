import type { Maybe } from './basic-types.js';
import { clampDouble, lerpDouble } from './lerp.js';
import { Offset } from './offset.js';
import type { Polyline } from './path-geometry.js';
import type { Path } from './path.js';

/** A point on a path, and the way the path runs there. */
export interface Tangent {
  /** The point. */
  readonly position: Offset;
  /** The direction, of length 1. */
  readonly vector: Offset;
  /** The direction in radians, anticlockwise on screen from the x axis. */
  readonly angle: number;
}

/** Measures one contour of a path. `Path.computeMetrics` makes them. */
export class PathMetric {
  /** The length of the contour. */
  readonly length: number;
  /** Whether the contour ends where it starts. */
  readonly isClosed: boolean;
  private readonly points: Offset[] = [];
  private readonly distances: number[] = [];

  /** @internal */
  constructor(
    { points, closed }: Polyline,
    /** The place of the contour among those of its path. */
    readonly contourIndex: number,
    private readonly createPath: () => Path,
  ) {
    let length = 0;
    for (let i = 0; i < points.length; i += 2) {
      const step = i === 0 ? 0 : Math.hypot(points[i] - points[i - 2], points[i + 1] - points[i - 1]);
      if (i > 0 && step === 0) continue;
      this.points.push(new Offset(points[i], points[i + 1]));
      this.distances.push((length += step));
    }
    this.length = length;
    this.isClosed = closed;
  }

  /** The point and direction at `distance` along the contour, which is held between its ends. */
  getTangentForOffset(distance: number): Tangent {
    const at = clampDouble(distance, 0, this.length);
    const end = this.indexAfter(at);
    const chord = this.points[end].subtract(this.points[end - 1]);
    const t = (at - this.distances[end - 1]) / (this.distances[end] - this.distances[end - 1]);
    const from = this.points[end - 1];
    const position = new Offset(lerpDouble(from.dx, from.dx + chord.dx, t), lerpDouble(from.dy, from.dy + chord.dy, t));
    return { position, vector: chord.divide(chord.distance), angle: 0 - chord.direction };
  }

  /** The part of the contour between two distances along it. */
  extractPath(start: number, end: number, { startWithMoveTo }: { startWithMoveTo?: Maybe<boolean> } = {}): Path {
    const path = this.createPath();
    if (!(start <= end)) return path;
    const first = this.getTangentForOffset(start).position;
    if (startWithMoveTo ?? true) path.moveTo(first.dx, first.dy);
    else path.lineTo(first.dx, first.dy);
    for (let i = this.indexAfter(start), stop = this.indexAfter(end); i < stop; i++) {
      path.lineTo(this.points[i].dx, this.points[i].dy);
    }
    const last = this.getTangentForOffset(end).position;
    return path.lineTo(last.dx, last.dy);
  }

  /** The index of the point that ends the line on which `distance` falls. */
  private indexAfter(distance: number): number {
    let low = 1;
    let high = this.points.length - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.distances[middle] < distance) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
