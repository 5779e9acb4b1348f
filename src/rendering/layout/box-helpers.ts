import { valuesEqual } from '../../foundation/value.js';
import { BoxConstraints } from '../../layout/box-constraints.js';
import { Offset } from '../../painting/offset.js';
import { Size } from '../../painting/size.js';
import type { BoxParentData } from '../parent-data.js';
import type { RenderBox } from '../render-box.js';
import { PARENT_USES_SIZE, type RenderObject } from '../render-object.js';

/** Finds a child's size, so that one piece of code can serve a real layout and a dry one. */
export type ChildLayouter = (child: RenderBox, constraints: BoxConstraints) => Size;

/** Lays `child` out. */
export const layOutChild: ChildLayouter = (child, constraints) => {
  child.layout(constraints, PARENT_USES_SIZE);
  return child.size;
};

/** Asks what size `child` would take. */
export const dryLayOutChild: ChildLayouter = (child, constraints) => child.getDryLayout(constraints);

/** Sets the size of `box`, allocating only if it differs. */
export function setSize(box: RenderBox, width: number, height: number): void {
  const { size } = box;
  if (size.width !== width || size.height !== height || !box.hasSize) box.size = new Size(width, height);
}

/** Sets the position of `child`, allocating only if it differs. */
export function placeChild(child: RenderBox, x: number, y: number): void {
  const data = child.parentData as BoxParentData;
  if (data.offset.dx !== x || data.offset.dy !== y) data.offset = new Offset(x, y);
}

/** Constraints with these limits: `old`, if it has them. */
export function reuseConstraints(
  old: BoxConstraints | null,
  minWidth: number,
  maxWidth: number,
  minHeight: number,
  maxHeight: number,
): BoxConstraints {
  return old !== null &&
    old.maxWidth === maxWidth &&
    old.maxHeight === maxHeight &&
    old.minWidth === minWidth &&
    old.minHeight === minHeight
    ? old
    : BoxConstraints.of(minWidth, maxWidth, minHeight, maxHeight);
}

/** Copies `fields` to `target`, and says whether any of them differed. */
export function assignChanged<T extends object>(target: T, fields: Partial<T>): boolean {
  let changed = false;
  for (const name in fields) {
    if (valuesEqual(target[name], fields[name])) continue;
    target[name] = fields[name] as T[typeof name];
    changed = true;
  }
  return changed;
}

/** Copies `fields` to `box`, and has it laid out again if any of them differed. */
export function updateLayoutFields<T extends RenderObject>(box: T, fields: Partial<T>): void {
  if (assignChanged(box, fields)) box.markNeedsLayout();
}

/** The greatest of what `measure` says of each child, or 0. */
export function largestOf<T>(children: readonly T[], measure: (child: T) => number): number {
  return children.reduce((largest, child) => Math.max(largest, measure(child)), 0);
}

/** The sum of what `measure` says of each child. */
export function sumOf<T>(children: readonly T[], measure: (child: T) => number): number {
  return children.reduce((sum, child) => sum + measure(child), 0);
}
