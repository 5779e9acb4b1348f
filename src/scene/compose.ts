import { Affine } from './affine.js';
import { Box } from './box.js';
import type { Damage } from './damage.js';
import type { DisplayNode } from './display-node.js';
import type { Layer } from './layer.js';

/** A node that weighs more than this gives layers to its children. */
const SPLIT_WEIGHT = 256;
/** Below this a layer's draw call costs more than rewriting its quads with its parent's. */
const LAYER_WEIGHT = 48;
/** A faded group of up to this many ops that do not overlap has its opacity written into its quads. */
const BAKED_OPACITY_OPS = 4;
/** Device pixels by which snapping and anti-aliasing can take ink past an op's box. */
export const INK_MARGIN = 2;
/** Beyond this many changes in a frame, redrawing everything is cheaper than keeping track. */
const MAX_TRACKED_CHANGES = 96;

/** The coordinates of a node's items: how they reach device pixels, and what can be seen of them. */
interface Space {
  readonly matrix: Affine;
  readonly visible: Box;
  readonly margin: number;
}

/** Whether the node's opacity is applied to its layer as a whole, rather than to each of its quads. */
export function fadesAsLayer(node: DisplayNode): boolean {
  return node.effect.opacity < 1 && (node.contentOverlaps || node.opCount > BAKED_OPACITY_OPS);
}

function mustBeLayer(node: DisplayNode): boolean {
  const { matrix } = node.effect;
  return node.wantsLayer || fadesAsLayer(node) || (matrix !== null && (node.animated || !matrix.isUniform));
}

/** Follows the dirty nodes after painting: updates their bounds, finds the damage and chooses the layers. */
export class Composer {
  private readonly scratch = new Box();
  private changes = 0;

  constructor(
    private readonly damage: Damage,
    private readonly createLayer: (node: DisplayNode) => Layer,
  ) {}

  compose(root: DisplayNode, scale: number): void {
    if (!root.dirty && !root.moved) return;
    this.changes = 0;
    const matrix = new Affine(scale, 0, 0, scale, 0, 0);
    this.visit(root, 0, 0, { matrix, visible: this.damage.surface, margin: INK_MARGIN });
  }

  /**
   * Brings `node` up to date; its parent's origin is at (x, y) in `space`, which is `null` where all is damaged anyway.
   * Returns whether the layer around it has to be written again.
   */
  private visit(node: DisplayNode, x: number, y: number, space: Space | null): boolean {
    const { moved } = node;
    let rewrite = node.changed;
    if (moved) this.addDamage(node, x, y, space);
    if (node.dirty) {
      const { effect } = node;
      const inner = moved || space === null ? null : this.spaceInside(node, x, y, space);
      const innerX = effect.matrix === null ? x + node.x : 0;
      const innerY = effect.matrix === null ? y + node.y : 0;
      if (node.damage !== null) this.addDamage(node.damage, innerX, innerY, inner);
      for (const item of node.items) {
        if (item.isNode && (item.dirty || item.moved) && this.visit(item, innerX, innerY, inner)) rewrite = true;
      }
      const fadedAsLayer = fadesAsLayer(node);
      if (this.measure(node)) rewrite = true;
      // The two ways of fading round differently.
      if (fadedAsLayer !== fadesAsLayer(node)) this.addDamage(node, x, y, space);
    }
    placeBounds(node);
    if (moved) this.addDamage(node, x, y, space);
    node.dirty = node.moved = node.changed = false;
    node.damage = null;

    const { layer } = node;
    if (layer === null) return rewrite || moved;
    layer.touched = true;
    if (rewrite) layer.stale = true;
    return false;
  }

  /** Sums up the node's items and settles which of them are layers. Returns whether that choice changed. */
  private measure(node: DisplayNode): boolean {
    const content = node.content.clear();
    let fullWeight = 1;
    let opCount = 0;
    let overlaps = false;
    for (const item of node.items) {
      fullWeight += item.weight;
      opCount += item.isNode ? item.opCount : 1;
      overlaps ||= (item.isNode ? item.contentOverlaps : item.overlaps) || content.overlaps(item);
      content.include(item);
    }
    let weight = fullWeight;
    let relayered = false;
    for (const item of node.items) {
      if (!item.isNode) continue;
      const isLayer = item.layer !== null;
      // A layer is kept until it is well under the weights that made it, so that it does not come and go.
      const slack = isLayer ? 2 : 1;
      const pays = item.weight * slack >= LAYER_WEIGHT && (item.animated || fullWeight * slack > SPLIT_WEIGHT);
      if ((pays || mustBeLayer(item)) !== isLayer) {
        item.layer?.dispose();
        item.layer = isLayer ? null : this.createLayer(item);
        relayered = true;
      }
      if (item.layer !== null) weight -= item.weight - 1;
    }
    node.weight = weight;
    node.opCount = opCount;
    node.contentOverlaps = overlaps;
    return relayered;
  }

  private spaceInside(node: DisplayNode, x: number, y: number, space: Space): Space | null {
    const { clip, matrix, snaps, opacity } = node.effect;
    if (opacity === 0) return null;
    if (snaps) return { ...space, margin: space.margin + 0.5 };
    if (matrix !== null) {
      // Content that was rastered at another scale spreads further.
      const margin = space.margin + INK_MARGIN;
      return { ...space, margin, matrix: space.matrix.translated(x + node.x, y + node.y).times(matrix) };
    }
    if (clip === null) return space;
    const visible = new Box().copy(clip).shift(x + node.x, y + node.y);
    return { ...space, visible: visible.transform(space.matrix).inflate(space.margin).intersect(space.visible) };
  }

  private addDamage(box: Box, x: number, y: number, space: Space | null): void {
    if (space === null || this.changes > MAX_TRACKED_CHANGES || box.isEmpty) return;
    const damaged = this.scratch.copy(box).shift(x, y).transform(space.matrix).inflate(space.margin);
    if (damaged.intersect(space.visible).isEmpty) return;
    if (++this.changes > MAX_TRACKED_CHANGES) this.damage.addAll();
    else this.damage.add(damaged);
  }
}

/** Sets the node's edges from its content, effect and offset. */
function placeBounds(node: DisplayNode): void {
  const { clip, matrix, snaps, opacity } = node.effect;
  node.copy(node.content);
  if (opacity === 0) node.clear();
  else if (clip !== null) node.intersect(clip);
  else if (matrix !== null) node.transform(matrix).inflate(INK_MARGIN);
  else if (snaps) node.inflate(0.5);
  node.shift(node.x, node.y);
}
