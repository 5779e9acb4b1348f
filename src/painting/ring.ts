import type { BorderSide } from './border-side.js';
import type { BoxSide, Canvas } from './canvas.js';
import { Paint } from './paint.js';
import { RRect } from './rrect.js';

/** The line on each side of a box. */
export type Sides = Readonly<Record<BoxSide, BorderSide>>;

const SIDES = ['top', 'right', 'bottom', 'left'] as const;
/** Stands for a width of 0. A side that has any width is drawn at least one device pixel wide. */
const HAIRLINE = 1 / 1024;

/** `shape` with each side moved inwards, and its corners following. A square corner stays square. */
function insetRRect(shape: RRect, left: number, top: number, right: number, bottom: number): RRect {
  if (left === 0 && top === 0 && right === 0 && bottom === 0) return shape;
  return new RRect(
    shape.left + left,
    shape.top + top,
    shape.right - right,
    shape.bottom - bottom,
    follow(shape.tlRadiusX, left),
    follow(shape.tlRadiusY, top),
    follow(shape.trRadiusX, right),
    follow(shape.trRadiusY, top),
    follow(shape.brRadiusX, right),
    follow(shape.brRadiusY, bottom),
    follow(shape.blRadiusX, left),
    follow(shape.blRadiusY, bottom),
  );
}

/** The outline that `shape` is drawn with, moved outwards by `delta`. */
export function growRRect(shape: RRect, delta: number): RRect {
  return insetRRect(shape.scaleRadii(), -delta, -delta, -delta, -delta);
}

function follow(radius: number, inset: number): number {
  return radius > 0 ? Math.max(0, radius - inset) : 0;
}

function insetOf(side: BorderSide): number {
  return side.style === 'none' ? 0 : side.width === 0 ? HAIRLINE : side.strokeInset;
}

function outsetOf(side: BorderSide): number {
  return side.style === 'none' ? 0 : -side.strokeOutset;
}

/** Draws a border along `shape`. Sides of different colours meet in a mitre. */
export function paintRing(canvas: Canvas, shape: RRect, sides: Sides): void {
  const { left, top, right, bottom } = sides;
  const drawn = SIDES.filter((name) => sides[name].style !== 'none');
  if (drawn.length === 0) return;
  const edge = shape.scaleRadii();
  const outer = insetRRect(edge, outsetOf(left), outsetOf(top), outsetOf(right), outsetOf(bottom));
  const inner = insetRRect(edge, insetOf(left), insetOf(top), insetOf(right), insetOf(bottom));
  const { color } = sides[drawn[0]];
  if (drawn.every((name) => sides[name].color.equals(color))) canvas.drawDRRect(outer, inner, new Paint({ color }));
  else for (const name of drawn) canvas.drawRingSide(outer, inner, name, sides[name].color);
}

/** Whether the line hides the edge of a fill beneath it. */
export function coversEdge(side: BorderSide): boolean {
  return side.style === 'solid' && side.color.alpha === 255 && side.strokeInset >= 1;
}
