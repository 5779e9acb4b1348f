import { Affine } from './affine.js';
import { Box, type Edges } from './box.js';
import type { Damage } from './damage.js';
import type { DisplayNode } from './display-node.js';
import { Effect } from './effect.js';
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

/** How many levels are followed by recursion. */
const MAX_RECURSION = 400;

/** The layer around a node has to be written again. */
const REWRITE = 1;
/** A node's items have to be summed up again. */
const MEASURE = 2;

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
  private depth = 0;

  constructor(
    private readonly damage: Damage,
    private readonly createLayer: (node: DisplayNode) => Layer,
  ) {}

  compose(root: DisplayNode, scale: number): void {
    if (!root.dirty && !root.moved) return;
    this.changes = this.depth = 0;
    const matrix = new Affine(scale, 0, 0, scale, 0, 0);
    this.visit(root, 0, 0, { matrix, visible: this.damage.surface, margin: INK_MARGIN });
  }

  /**
   * Brings `node` up to date; its parent's origin is at (x, y) in `space`, which is `null` where all is damaged anyway.
   * Returns what its parent has to do: `REWRITE`, `MEASURE`, both or neither.
   */
  private visit(node: DisplayNode, x: number, y: number, space: Space | null): number {
    if (!node.dirty) return this.settle(node, x, y, space, 0);
    if (this.depth === MAX_RECURSION) return this.visitWithoutRecursion(node);
    this.depth++;
    const work = this.visitItems(node, x, y, node.moved ? null : space);
    this.depth--;
    return this.settle(node, x, y, space, work);
  }

  /** `visit` for a subtree that lies too deep for the stack. It keeps no coordinates, so it damages everything. */
  private visitWithoutRecursion(root: DisplayNode): number {
    const nodes = [root];
    for (const node of nodes) {
      if (node.dirty) for (const item of node.items) if (item.isNode && (item.dirty || item.moved)) nodes.push(item);
    }
    const work = new Map<DisplayNode | null, number>();
    for (const node of nodes.reverse()) {
      work.set(node.parent, (work.get(node.parent) ?? 0) | this.settle(node, 0, 0, null, work.get(node) ?? 0));
    }
    this.damage.addAll();
    return work.get(root.parent) as number;
  }

  /** The part of `visit` that follows the node's children, which have asked for `asked`. */
  private settle(node: DisplayNode, x: number, y: number, space: Space | null, asked: number): number {
    const { moved, left, top, right, bottom, weight, opCount, contentOverlaps } = node;
    let work = node.changed ? REWRITE | MEASURE : asked;
    if (moved && space !== null) this.addDamage(node, x, y, space);
    if (work & MEASURE) {
      const fadedAsLayer = fadesAsLayer(node);
      if (this.measure(node)) work |= REWRITE;
      // The two ways of fading round differently.
      if (space !== null && fadedAsLayer !== fadesAsLayer(node)) this.addDamage(node, x, y, space);
    }
    if (moved || work & MEASURE) this.placeBounds(node);
    if (moved && space !== null) this.addDamage(node, x, y, space);
    if (work & REWRITE && node.span !== null) node.span.writing = 0;
    node.dirty = node.moved = node.changed = false;
    node.damage = node.onlyDirtyChild = null;

    const hasSameBounds = left === node.left && top === node.top && right === node.right && bottom === node.bottom;
    const hasSameSums = weight === node.weight && opCount === node.opCount && contentOverlaps === node.contentOverlaps;
    // A new effect can call for a layer.
    const measure =
      hasSameBounds && hasSameSums && !(moved && (node.effect !== Effect.none || node.wantsLayer)) ? 0 : MEASURE;
    const { layer } = node;
    if (layer === null) return measure | (moved ? REWRITE : work & REWRITE);
    layer.touched = true;
    if (work & REWRITE) layer.stale = true;
    return measure;
  }

  private visitItems(node: DisplayNode, x: number, y: number, space: Space | null): number {
    const inner = space === null || this.changes > MAX_TRACKED_CHANGES ? null : this.spaceInside(node, x, y, space);
    const isShifted = inner !== null && node.effect.matrix === null;
    const innerX = isShifted ? x + node.x : 0;
    const innerY = isShifted ? y + node.y : 0;
    if (node.damage !== null && inner !== null) this.addDamage(node.damage, innerX, innerY, inner);
    const only = node.onlyDirtyChild;
    if (only !== null && only.parent === node) return this.visit(only, innerX, innerY, inner);
    let work = 0;
    const { items } = node;
    for (let i = 0; i < items.length; i++) {
      const item = items[i];
      if (item.isNode && (item.dirty || item.moved)) work |= this.visit(item, innerX, innerY, inner);
    }
    return work;
  }

  /** Sums up the node's items and settles which of them are layers. Returns whether that choice changed. */
  private measure(node: DisplayNode): boolean {
    const { items } = node;
    let left = Infinity,
      top = Infinity,
      right = -Infinity,
      bottom = -Infinity;
    let weight = 1;
    let opCount = 0;
    let overlaps = false;
    let mayHaveLayers = false;
    for (let i = 0; i < items.length; i++) {
      const item = items[i];
      weight += item.weight;
      if (item.isNode) {
        opCount += item.opCount;
        overlaps ||= item.contentOverlaps;
        mayHaveLayers ||=
          item.layer !== null || item.weight >= LAYER_WEIGHT || item.wantsLayer || item.effect !== Effect.none;
      } else {
        opCount++;
        overlaps ||= item.overlaps;
      }
      const { left: l, top: t, right: r, bottom: b } = item;
      if (l === r) continue;
      overlaps ||= left < r && l < right && top < b && t < bottom;
      if (l < left) left = l;
      if (t < top) top = t;
      if (r > right) right = r;
      if (b > bottom) bottom = b;
    }
    const isEmpty = left === Infinity;
    node.contentLeft = isEmpty ? 0 : floor(left);
    node.contentTop = isEmpty ? 0 : floor(top);
    node.contentRight = isEmpty ? 0 : ceil(right);
    node.contentBottom = isEmpty ? 0 : ceil(bottom);
    node.weight = weight;
    node.opCount = opCount;
    node.contentOverlaps = overlaps;
    return mayHaveLayers && this.chooseLayers(node);
  }

  private chooseLayers(node: DisplayNode): boolean {
    const fullWeight = node.weight;
    let changed = false;
    for (const item of node.items) {
      if (!item.isNode) continue;
      const isLayer = item.layer !== null;
      // A layer is kept until it is well under the weights that made it, so that it does not come and go.
      const slack = isLayer ? 2 : 1;
      const pays = item.weight * slack >= LAYER_WEIGHT && (item.animated || fullWeight * slack > SPLIT_WEIGHT);
      if ((pays || mustBeLayer(item)) !== isLayer) {
        item.layer?.dispose();
        item.layer = isLayer ? null : this.createLayer(item);
        changed = true;
      }
      if (item.layer !== null) node.weight -= item.weight - 1;
    }
    return changed;
  }

  /** Sets the node's edges from its content, effect and offset. */
  private placeBounds(node: DisplayNode): void {
    const { effect, x, y } = node;
    let { contentLeft: left, contentTop: top, contentRight: right, contentBottom: bottom } = node;
    if (effect !== Effect.none && left !== right) {
      const box = this.scratch.set(left, top, right, bottom);
      if (effect.opacity === 0) box.clear();
      else if (effect.clip !== null) box.intersect(effect.clip);
      else if (effect.matrix !== null) box.transform(effect.matrix).inflate(INK_MARGIN);
      else if (effect.snaps) box.inflate(0.5);
      ({ left, top, right, bottom } = box);
    }
    const isEmpty = !(left < right);
    node.left = isEmpty ? 0 : floor(left + x);
    node.top = isEmpty ? 0 : floor(top + y);
    node.right = isEmpty ? 0 : ceil(right + x);
    node.bottom = isEmpty ? 0 : ceil(bottom + y);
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

  private addDamage(box: Edges, x: number, y: number, space: Space): void {
    if (this.changes > MAX_TRACKED_CHANGES || !(box.left < box.right)) return;
    const damaged = this.scratch.copy(box).shift(x, y).transform(space.matrix).inflate(space.margin);
    if (damaged.intersect(space.visible).isEmpty) return;
    if (++this.changes > MAX_TRACKED_CHANGES) this.damage.addAll();
    else this.damage.add(damaged);
  }
}

// Adding 0 turns -0, which is no whole number to an engine, into 0.
function floor(value: number): number {
  return Math.floor(value) + 0;
}

function ceil(value: number): number {
  return Math.ceil(value) + 0;
}
