import { type Canvas, Paint, type Color, type Rect, type ShapeBorder, type TextDirection } from '../../index.js';

/** Fills `shape`, as a rounded rectangle if it is one. */
export function fillShape(
  canvas: Canvas,
  shape: ShapeBorder,
  rect: Rect,
  textDirection: TextDirection,
  color: Color,
): void {
  const rounded = shape.getOuterRRect(rect, { textDirection });
  if (rounded) canvas.drawRRect(rounded, new Paint({ color }));
  else canvas.drawPath(shape.getOuterPath(rect, { textDirection }), new Paint({ color }));
}

/** Cuts what is drawn next to `shape`. */
export function clipToShape(canvas: Canvas, shape: ShapeBorder, rect: Rect, textDirection: TextDirection): void {
  const rounded = shape.getOuterRRect(rect, { textDirection });
  if (rounded) canvas.clipRRect(rounded);
  else canvas.clipPath(shape.getOuterPath(rect, { textDirection }));
}
