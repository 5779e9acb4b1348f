/** The steps that every path is made of. Arcs and quadratic curves are stored as cubic ones. */
export const MOVE = 0;
export const LINE = 1;
export const CUBIC = 2;
export const CLOSE = 3;

/** What a path can be replayed onto. A `Path2D` and a 2D canvas context both qualify. */
export interface PathSink {
  /** Starts a new contour. */
  moveTo(x: number, y: number): void;
  /** Adds a straight line. */
  lineTo(x: number, y: number): void;
  /** Adds a cubic curve. */
  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void;
  /** Joins the contour to its start. */
  closePath(): void;
}

/** A contour as straight lines. */
export interface Polyline {
  /** x and y in turn. A closed contour repeats its first point at the end. */
  points: number[];
  closed: boolean;
}

const FLATNESS = 0.02;
const MOST_STEPS = 256;

/** A sink that turns curves into short lines. */
export class Flattener implements PathSink {
  readonly contours: Polyline[] = [];
  private current: Polyline = { points: [], closed: false };

  moveTo(x: number, y: number): void {
    this.current = { points: [x, y], closed: false };
    this.contours.push(this.current);
  }

  lineTo(x: number, y: number): void {
    this.current.points.push(x, y);
  }

  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    const [x0, y0] = this.current.points.slice(-2);
    const bend = Math.max(Math.hypot(x0 - 2 * x1 + x2, y0 - 2 * y1 + y2), Math.hypot(x1 - 2 * x2 + x, y1 - 2 * y2 + y));
    const steps = Math.min(MOST_STEPS, Math.ceil(Math.sqrt((0.75 * bend) / FLATNESS)));
    for (let i = 1; i < steps; i++) {
      const t = i / steps;
      const u = 1 - t;
      const [a, b, c, d] = [u * u * u, 3 * u * u * t, 3 * u * t * t, t * t * t];
      this.lineTo(a * x0 + b * x1 + c * x2 + d * x, a * y0 + b * y1 + c * y2 + d * y);
    }
    this.lineTo(x, y);
  }

  closePath(): void {
    this.lineTo(this.current.points[0], this.current.points[1]);
    this.current.closed = true;
  }
}

/** How many times the contours, closed if they are open, wind round the point. */
export function windingNumber(contours: readonly Polyline[], x: number, y: number): number {
  let winding = 0;
  for (const { points } of contours) {
    for (let i = 0, last = points.length - 2; i < points.length; last = i, i += 2) {
      const y0 = points[last + 1];
      const y1 = points[i + 1];
      if (y0 <= y === y1 <= y) continue;
      const crossing = points[last] + ((y - y0) / (y1 - y0)) * (points[i] - points[last]);
      if (crossing > x) winding += y1 > y0 ? 1 : -1;
    }
  }
  return winding;
}

/** A part of an ellipse that may be rotated about its centre. Angles are radians, clockwise on screen. */
export interface Arc {
  x: number;
  y: number;
  radiusX: number;
  radiusY: number;
  rotation: number;
  start: number;
  sweep: number;
}

/** The point of the ellipse at `angle`, moved along its tangent by `along`. */
export function pointOnArc(arc: Arc, angle: number, along = 0): [number, number] {
  // Rounding makes the quarter turns exact, so that an oval's bounds are its rectangle.
  const cos = Math.round(Math.cos(angle) * 1e14) / 1e14;
  const sin = Math.round(Math.sin(angle) * 1e14) / 1e14;
  const x = arc.radiusX * (cos - along * sin);
  const y = arc.radiusY * (sin + along * cos);
  const turnCos = Math.cos(arc.rotation);
  const turnSin = Math.sin(arc.rotation);
  return [arc.x + x * turnCos - y * turnSin, arc.y + x * turnSin + y * turnCos];
}

/** The arc as cubic curves of a quarter turn at most, each without its starting point. */
export function arcToCubics(arc: Arc): [number, number, number, number, number, number][] {
  const count = Math.ceil(Math.abs(arc.sweep) / (Math.PI / 2) - 1e-9) || 0;
  const step = arc.sweep / count;
  const handle = (4 / 3) * Math.tan(step / 4);
  return Array.from({ length: count }, (_, i) => {
    const from = arc.start + i * step;
    return [
      ...pointOnArc(arc, from, handle),
      ...pointOnArc(arc, from + step, -handle),
      ...pointOnArc(arc, from + step),
    ];
  });
}

/** The arc between two distinct points, as SVG defines it. Radii too small to span them grow. */
export function arcBetween(
  [x0, y0]: readonly [number, number],
  [x1, y1]: readonly [number, number],
  shape: { radiusX: number; radiusY: number; rotation: number; largeArc: boolean; clockwise: boolean },
): Arc {
  const { rotation, clockwise } = shape;
  const cos = Math.cos(rotation);
  const sin = Math.sin(rotation);
  // Half the chord, in a space where the ellipse is the unit circle.
  let u = (cos * (x0 - x1) + sin * (y0 - y1)) / 2 / shape.radiusX;
  let v = (cos * (y0 - y1) - sin * (x0 - x1)) / 2 / shape.radiusY;
  const growth = Math.max(1, Math.hypot(u, v));
  u /= growth;
  v /= growth;
  const radiusX = shape.radiusX * growth;
  const radiusY = shape.radiusY * growth;
  const reach = Math.sqrt(Math.max(0, 1 / (u * u + v * v) - 1)) * (shape.largeArc === clockwise ? -1 : 1);
  const centerU = reach * v;
  const centerV = -reach * u;
  const start = Math.atan2(v - centerV, u - centerU);
  let sweep = Math.atan2(-v - centerV, -u - centerU) - start;
  if (clockwise && sweep < 0) sweep += 2 * Math.PI;
  if (!clockwise && sweep > 0) sweep -= 2 * Math.PI;
  const x = (x0 + x1) / 2 + cos * centerU * radiusX - sin * centerV * radiusY;
  const y = (y0 + y1) / 2 + sin * centerU * radiusX + cos * centerV * radiusY;
  return { x, y, radiusX, radiusY, rotation, start, sweep };
}
