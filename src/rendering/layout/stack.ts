import { BoxConstraints } from '../../layout/box-constraints.js';
import { Alignment } from '../../painting/alignment.js';
import type { TextBaseline } from '../../painting/basic-types.js';
import type { Offset } from '../../painting/offset.js';
import type { Size } from '../../painting/size.js';
import type { BoxHitTestResult } from '../box-hit-test.js';
import type { PaintingContext } from '../painting-context.js';
import { BoxParentData } from '../parent-data.js';
import { offsetOf, type RenderBox } from '../render-box.js';
import { PARENT_USES_SIZE, type RenderObject } from '../render-object.js';
import { alignWithin } from './aligning-box.js';
import {
  type ChildLayouter,
  dryLayOutChild,
  largestOf,
  layOutChild,
  placeChild,
  reuseConstraints,
} from './box-helpers.js';
import { RenderClippingContainer } from './clipping-container.js';
import { OVERFLOW_TOLERANCE } from './overflow.js';

/** What a stack allows the children that are not positioned: up to its own limit, exactly that, or what it was allowed. */
export type StackFit = 'loose' | 'expand' | 'passthrough';

/** What a stack keeps on each child: distances from its edges, and extents. `null` leaves one open. */
export class StackParentData extends BoxParentData {
  /** The distance from the stack's left edge. */
  left: number | null = null;
  /** The distance from the stack's top edge. */
  top: number | null = null;
  /** The distance from the stack's right edge. */
  right: number | null = null;
  /** The distance from the stack's bottom edge. */
  bottom: number | null = null;
  /** The width that the child must take. */
  width: number | null = null;
  /** The height that the child must take. */
  height: number | null = null;

  /** Whether any of them is set. Such a child does not count towards the stack's size. */
  get isPositioned(): boolean {
    return (this.left ?? this.top ?? this.right ?? this.bottom ?? this.width ?? this.height) !== null;
  }
}

function isPositioned(child: RenderBox): boolean {
  return (child.parentData as StackParentData).isPositioned;
}

/** The extent that two edges, or else a given extent, fix. */
function fixedExtent(room: number, start: number | null, end: number | null, extent: number | null): number | null {
  const fixed = start !== null && end !== null ? room - start - end : extent;
  return fixed === null ? null : Math.max(0, fixed);
}

function positionAlong(free: number, start: number | null, end: number | null, alignment: number): number {
  return start ?? (end === null ? (free * (alignment + 1)) / 2 : free - end);
}

/** The render object of `Stack`. After writing to a field, call `markNeedsLayout`. */
export class RenderStack extends RenderClippingContainer {
  /** Where children go along an axis that they are not positioned on. */
  alignment: Alignment = Alignment.topLeft;
  /** What the children that are not positioned are allowed. */
  fit: StackFit = 'loose';

  override setupParentData(child: RenderObject): void {
    child.parentData = new StackParentData();
  }

  override performLayout(): void {
    this.size = this.measure(this.constraints, layOutChild);
    this.hasOverflow = false;
    for (const child of this.children) {
      if (isPositioned(child)) this.layOutPositioned(child);
      else alignWithin(child, this.size, this.alignment);
    }
  }

  override computeDryLayout(constraints: BoxConstraints): Size {
    return this.measure(constraints, dryLayOutChild);
  }

  override computeMinIntrinsicWidth(height: number): number {
    return largestOf(this.children, (child) => (isPositioned(child) ? 0 : child.getMinIntrinsicWidth(height)));
  }

  override computeMaxIntrinsicWidth(height: number): number {
    return largestOf(this.children, (child) => (isPositioned(child) ? 0 : child.getMaxIntrinsicWidth(height)));
  }

  override computeMinIntrinsicHeight(width: number): number {
    return largestOf(this.children, (child) => (isPositioned(child) ? 0 : child.getMinIntrinsicHeight(width)));
  }

  override computeMaxIntrinsicHeight(width: number): number {
    return largestOf(this.children, (child) => (isPositioned(child) ? 0 : child.getMaxIntrinsicHeight(width)));
  }

  override computeDistanceToActualBaseline(baseline: TextBaseline): number | null {
    return this.defaultComputeDistanceToHighestActualBaseline(baseline);
  }

  private measure(constraints: BoxConstraints, layOut: ChildLayouter): Size {
    const { children, fit } = this;
    if (children.length === 0) return constraints.biggest.isFinite ? constraints.biggest : constraints.smallest;
    let inner = constraints;
    if (fit !== 'passthrough')
      inner = fit === 'expand' ? BoxConstraints.tight(constraints.biggest) : constraints.loosen();
    let width = -1;
    let height = -1;
    for (const child of children) {
      if (isPositioned(child)) continue;
      const size = layOut(child, inner);
      width = Math.max(width, size.width);
      height = Math.max(height, size.height);
    }
    return width < 0 ? constraints.biggest : constraints.constrainDimensions(width, height);
  }

  /** @internal */
  protected layOutPositioned(child: RenderBox): void {
    const { size, alignment } = this;
    if (!size.isFinite) return;
    const data = child.parentData as StackParentData;
    const width = fixedExtent(size.width, data.left, data.right, data.width);
    const height = fixedExtent(size.height, data.top, data.bottom, data.height);
    const inner = reuseConstraints(child.constraints, width ?? 0, width ?? Infinity, height ?? 0, height ?? Infinity);
    child.layout(inner, PARENT_USES_SIZE);
    const freeWidth = size.width - child.size.width;
    const freeHeight = size.height - child.size.height;
    const x = positionAlong(freeWidth, data.left, data.right, alignment.x);
    const y = positionAlong(freeHeight, data.top, data.bottom, alignment.y);
    placeChild(child, x, y);
    if (Math.max(-x, -y, x - freeWidth, y - freeHeight) > OVERFLOW_TOLERANCE) this.hasOverflow = true;
  }
}

/** A stack that lays out all its children and shows one. */
export class RenderIndexedStack extends RenderStack {
  /** The child to show, or `null` for none. */
  index: number | null = 0;

  private get shown(): RenderBox | undefined {
    return this.index === null ? undefined : this.children[this.index];
  }

  override paintsChild(child: RenderObject): boolean {
    return child === this.shown;
  }

  override defaultPaint(context: PaintingContext, offset: Offset): void {
    const { shown } = this;
    if (shown) context.paintChild(shown, offset.add(offsetOf(shown)));
  }

  override hitTestChildren(result: BoxHitTestResult, { position }: { position: Offset }): boolean {
    const { shown } = this;
    return shown !== undefined && result.addChildAt(shown, offsetOf(shown), position);
  }

  override computeDistanceToActualBaseline(baseline: TextBaseline): number | null {
    const { shown } = this;
    const distance = shown?.getDistanceToActualBaseline(baseline) ?? null;
    return shown && distance !== null ? distance + offsetOf(shown).dy : null;
  }
}
