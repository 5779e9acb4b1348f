import { Affine } from '../../scene/affine.js';
import type { DisplayNode } from '../../scene/display-node.js';
import type { RenderObject } from '../render-object.js';

/**
 * The way from a child's coordinates to its parent's, or `null` if the parent does not show it. It is read from what was
 * painted, so whatever hides or moves a child does the same to its semantics, with no code of its own.
 */
export function placementOf(child: RenderObject): Affine | null {
  const parent = child.parent as RenderObject;
  let matrix = Affine.identity;
  let node: DisplayNode | null = child.node;
  for (; node !== null && node !== parent.node && node.effect.opacity > 0; node = node.parent) {
    if (node.effect.matrix !== null) matrix = node.effect.matrix.times(matrix);
    if (node.x !== 0 || node.y !== 0) matrix = Affine.identity.translated(node.x, node.y).times(matrix);
  }
  if (node === parent.node) return matrix;
  const place = parent.unpaintedPlaceOf(child);
  return place && Affine.identity.translated(place.dx, place.dy);
}
