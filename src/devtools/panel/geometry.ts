import { Element } from '../../framework/element.js';
import { Matrix4, MatrixUtils } from '../../painting/matrix4.js';
import type { Offset } from '../../painting/offset.js';
import type { Rect } from '../../painting/rect.js';
import { RenderBox } from '../../rendering/render-box.js';
import { RenderObject } from '../../rendering/render-object.js';
import type { RenderView } from '../../rendering/render-view.js';
import { isOwn } from '../record/names.js';

function isLaidOut(object: RenderObject): boolean {
  return object.attached && object.constraints !== null && !object.needsLayout;
}

/** Where an element is, in the app's coordinates; `null` if it has no place. */
export function boundsOf(element: Element): Rect | null {
  const object = element.isActive ? element.renderObject : null;
  if (object === null || !isLaidOut(object)) return null;
  return MatrixUtils.transformRect(object.getTransformTo(), object.paintBounds);
}

/** Calls `visitor` with each box that is painted at or below `root`, and its bounds. `false` leaves out its children. */
export function visitBoxes(root: RenderObject, visitor: (box: RenderBox, bounds: Rect) => boolean): void {
  const pending: [RenderObject, Matrix4][] = [[root, root.getTransformTo()]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [object, transform] = next;
    const isBox = object instanceof RenderBox && object.hasSize;
    if (isBox && !visitor(object, MatrixUtils.transformRect(transform, object.paintBounds))) continue;
    object.visitChildren((child) => {
      if (child.constraints === null || !object.paintsChild(child)) return;
      const inner = Matrix4.copy(transform);
      object.applyPaintTransform(child, inner);
      pending.push([child, inner]);
    });
  }
}

/** The element of the smallest box at `point`, whether or not that takes pointers. */
export function elementAt(view: RenderView, point: Offset): Element | null {
  // A hit test tells what lies on top, such as a dialog, but stops short of what ignores pointers.
  const hit = view.hitTestAt(point).path.flatMap(({ target }) => (target instanceof RenderObject ? [target] : []));
  const innermost = hit.filter((object) => !hit.some(({ parent }) => parent === object));
  let found: Element | null = null;
  let leastArea = Infinity;
  for (const root of innermost.length > 0 ? innermost : [view]) {
    visitBoxes(root, ({ creator }, bounds) => {
      if (!bounds.contains(point)) return false;
      const area = bounds.width * bounds.height;
      if (area <= leastArea && creator instanceof Element && creator.parent !== null)
        [found, leastArea] = [creator, area];
      return true;
    });
  }
  return found && mostTelling(found);
}

/** Of the widgets with the same bounds, the innermost of the app's own; failing that, the outermost for this box. */
function mostTelling(element: Element): Element {
  const bounds = boundsOf(element);
  let outermost = element;
  for (let next = element; next.parent !== null && !next.isAppSlot; next = next.parent) {
    if (next.renderObject === element.renderObject) outermost = next;
    else if (!bounds?.equals(boundsOf(next))) break;
    if (isOwn(next.widget)) return next;
  }
  return outermost;
}
