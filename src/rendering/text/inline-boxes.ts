import { BoxConstraints } from '../../layout/box-constraints.js';
import { Offset } from '../../painting/offset.js';
import { Size } from '../../painting/size.js';
import { PlaceholderSpan, type InlineSpan } from '../../painting/text/inline-span.js';
import { kDefaultFontSize } from '../../painting/text/text-style.js';
import { placeholderBoxes } from '../../text/paragraph-queries.js';
import type { TextLayout } from '../../text/text-layout.js';
import type { PlaceholderDimensions } from '../../text/text-runs.js';
import { BoxParentData } from '../parent-data.js';
import type { RenderBox } from '../render-box.js';
import { PARENT_USES_SIZE } from '../render-object.js';

/** The place of a `WidgetSpan`'s child in its paragraph. */
export class InlineParentData extends BoxParentData {
  /** The text scale at its place, by which it is enlarged. */
  scale = 1;
  /** False if it lies in the part of the text that was left out. */
  shown = false;
}

/** Finds the size of a child, in its own coordinates, given the width that there is for it. */
export type Sizer = (child: RenderBox, maxWidth: number) => Size;

/** Lays the child out. */
export const layoutSizer: Sizer = (child, maxWidth) => {
  child.layout(new BoxConstraints({ maxWidth }), PARENT_USES_SIZE);
  return child.size;
};

/** Asks for the size that the child would take. */
export const drySizer: Sizer = (child, maxWidth) => child.getDryLayout(new BoxConstraints({ maxWidth }));

/** Gives the child its least width. */
export const narrowestSizer: Sizer = (child) => new Size(child.getMinIntrinsicWidth(Infinity), 0);

/** Gives the child all the width that it can use. */
export const widestSizer: Sizer = (child) => new Size(child.getMaxIntrinsicWidth(Infinity), 0);

/** The boxes to leave for `children`, which stand for the placeholders in the text of `layout`, in order. */
export function measureInlineBoxes(
  layout: TextLayout,
  children: readonly RenderBox[],
  maxWidth: number,
  sizer: Sizer,
): PlaceholderDimensions[] {
  const boxes: PlaceholderDimensions[] = [];
  const visit = (span: InlineSpan, outerSize: number): boolean => {
    const fontSize = span.style?.fontSize ?? outerSize;
    if (!(span instanceof PlaceholderSpan)) return span.visitDirectChildren((child) => visit(child, fontSize));
    const child = children.at(boxes.length);
    if (!child) return false;
    const { alignment } = span;
    const scale = fontSize > 0 ? layout.options.textScaler.scale(fontSize) / fontSize : 1;
    const { width, height } = sizer(child, scale > 0 ? maxWidth / scale : maxWidth);
    let baselineOffset: number | null = null;
    if (sizer === layoutSizer) {
      (child.parentData as InlineParentData).scale = scale;
      if (alignment === 'baseline')
        baselineOffset = (child.getDistanceToBaseline(span.baseline ?? 'alphabetic') ?? 0) * scale;
    }
    boxes.push({ size: new Size(width * scale, height * scale), alignment, baselineOffset });
    return true;
  };
  if (typeof layout.content !== 'string') visit(layout.content, layout.outerStyle?.fontSize ?? kDefaultFontSize);
  return boxes;
}

/** Puts `children` where `layout` has left room for them. */
export function placeInlineBoxes(layout: TextLayout, children: readonly RenderBox[]): void {
  const boxes = placeholderBoxes(layout.paragraph);
  children.forEach((child, i) => {
    const data = child.parentData as InlineParentData;
    const box = boxes.at(i);
    data.shown = box !== undefined;
    data.offset = box ? new Offset(box.left, box.top) : Offset.zero;
  });
}
