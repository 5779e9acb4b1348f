import { type AxisDirection, axisDirectionToAxis, axisDirectionIsReversed } from '../../painting/basic-types.js';
import { Rect } from '../../painting/rect.js';
import { RenderAbstractViewport } from '../../rendering/slivers/abstract-viewport.js';
import type { FocusNode } from './focus-node.js';

/** A rectangle turned so that `direction` points down, which lets one piece of code serve all four. */
function facingDown({ left, top, right, bottom }: Rect, direction: AxisDirection): Rect {
  const vertical = axisDirectionToAxis(direction) === 'vertical';
  const [near, start, far, end] = vertical ? [top, left, bottom, right] : [left, top, right, bottom];
  return axisDirectionIsReversed(direction) ? new Rect(start, -far, end, -near) : new Rect(start, near, end, far);
}

interface Placed {
  node: FocusNode;
  rect: Rect;
}

function place(nodes: FocusNode[], direction: AxisDirection): Placed[] {
  return nodes.map((node) => ({ node, rect: facingDown(node.rect, direction) }));
}

/** The node with the lowest scores, the earlier scores counting first. */
function best(candidates: Placed[], score: (rect: Rect) => number[]): FocusNode | null {
  const scored = candidates.map(({ node, rect }) => ({ node, scores: score(rect) }));
  scored.sort((a, b) => a.scores.map((it, i) => it - b.scores[i]).find((difference) => difference !== 0) ?? 0);
  return scored.at(0)?.node ?? null;
}

/** The nearest viewport round `node` that scrolls along `direction`. */
function viewportAlong(node: FocusNode, direction: AxisDirection): RenderAbstractViewport | null {
  let viewport = RenderAbstractViewport.maybeOf(node.context?.findRenderObject()?.parent);
  while (viewport && viewport.axis !== axisDirectionToAxis(direction))
    viewport = RenderAbstractViewport.maybeOf(viewport.parent);
  return viewport;
}

/** The node at which travel in `direction` sets out: the topmost, for `down`. */
export function firstInDirection(nodes: FocusNode[], direction: AxisDirection): FocusNode | null {
  return best(place(nodes, direction), (rect) => [rect.top]);
}

/**
 * The nearest node straight ahead of `from`, or failing that, the one ahead that is least to the side. With `wrap`,
 * the search starts again from the opposite edge.
 */
export function nearestInDirection(
  from: FocusNode,
  nodes: FocusNode[],
  direction: AxisDirection,
  wrap: boolean,
): FocusNode | null {
  const origin = facingDown(from.rect, direction);
  const beyond = place(nodes, direction).filter(
    ({ node, rect }) => node !== from && (wrap || (rect.center.dy >= origin.bottom && !rect.equals(origin))),
  );
  // A list is gone through to its end first, even where a bar over it is nearer than its next, hidden row.
  const list = viewportAlong(from, direction);
  const inList = list ? beyond.filter(({ node }) => viewportAlong(node, direction) === list) : [];
  const ahead = inList.length > 0 ? inList : beyond;
  const { dx: middle } = origin.center;
  const inLine = ahead.filter(({ rect }) => rect.left < origin.right && rect.right > origin.left);
  if (inLine.length > 0) return best(inLine, ({ center }) => [center.dy, Math.abs(center.dx - middle)]);
  return best(ahead, (rect) => [Math.min(Math.abs(rect.left - middle), Math.abs(rect.right - middle)), rect.center.dy]);
}
