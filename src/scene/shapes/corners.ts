import type { RRect } from '../../painting/rrect.js';
import type { Edges } from '../box.js';

/** x and y of each corner's radius in device pixels, clockwise from the top left. */
export type Radii = readonly number[];

/** `value` to an eighth of a pixel, so that shapes which look the same share a picture. */
export function quantize(value: number): number {
  return Math.round(value * 8) / 8;
}

/** The radii of `shape` in a snapped box of this size. A side that was all curve stays so. */
export function deviceRadii(shape: RRect, scale: number, width: number, height: number): Radii {
  const across = Math.max(shape.tlRadiusX + shape.trRadiusX, shape.blRadiusX + shape.brRadiusX);
  const down = Math.max(shape.tlRadiusY + shape.blRadiusY, shape.trRadiusY + shape.brRadiusY);
  const fitX = across > shape.width - 1e-6 ? width / across : Math.min(scale, width / across);
  const fitY = down > shape.height - 1e-6 ? height / down : Math.min(scale, height / down);
  // Rounding down keeps the corners from overlapping.
  const x = (radius: number): number => (radius > 0 ? Math.floor(radius * fitX * 8 + 1e-6) / 8 : 0);
  const y = (radius: number): number => (radius > 0 ? Math.floor(radius * fitY * 8 + 1e-6) / 8 : 0);
  // prettier-ignore
  return [
    x(shape.tlRadiusX), y(shape.tlRadiusY), x(shape.trRadiusX), y(shape.trRadiusY),
    x(shape.brRadiusX), y(shape.brRadiusY), x(shape.blRadiusX), y(shape.blRadiusY),
  ];
}

/** Part of an atlas key. */
export function radiiKey(radii: Radii): string {
  return radii.every((radius) => radius === radii[0]) ? `${radii[0]}` : radii.join();
}

/** How far the corners reach in from each side. */
export function reachOf(r: Radii): Edges {
  const { max } = Math;
  return { left: max(r[0], r[6]), top: max(r[1], r[3]), right: max(r[2], r[4]), bottom: max(r[5], r[7]) };
}

/** Adds a rounded rectangle to the context's path. */
export function traceRounded(context: CanvasRenderingContext2D, box: Edges, r: Radii): void {
  const corners = [0, 2, 4, 6].map((i) => ({ x: r[i], y: r[i + 1] }));
  context.roundRect(box.left, box.top, box.right - box.left, box.bottom - box.top, corners);
}
