import { Box, type Edges } from './box.js';
import { type DrawOp, sameOp } from './draw-op.js';
import { Effect } from './effect.js';
import type { Layer } from './layer.js';
import type { QuadSpan } from './quad-span.js';

/** What a node holds, back to front. */
export type DisplayItem = DrawOp | DisplayNode;

/** Longer lists are split into nodes of this length, so that a change to one item walks only its neighbours. */
const CHUNK_LENGTH = 128;
const NO_ITEMS: DisplayItem[] = [];

/**
 * What one render object drew, or one group within that: ops, and the nodes of its children. Its own edges are the
 * bounds of all that in its parent's coordinates, as of the last frame that was composed.
 */
export class DisplayNode implements Edges {
  readonly isNode = true;
  // Bounds are rounded outwards to whole numbers, which engines keep in the object itself. Each fraction would be an
  // object of its own, and following those is most of what composing costs.
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
  parent: DisplayNode | null = null;
  items: DisplayItem[] = NO_ITEMS;
  x = 0;
  y = 0;
  effect: Effect = Effect.none;
  /** Whether it is a layer whatever it weighs. */
  wantsLayer = false;
  /** Whether its effect has been seen to change, as an animated one does. */
  animated = false;
  layer: Layer | null = null;
  /** Where its quads are in the layer around it, if it is worth keeping track. */
  span: QuadSpan | null = null;

  /** On a root: called when the first thing in it changes after a frame. */
  onDirty: (() => void) | null = null;

  /** Its items changed since the last frame. */
  changed = false;
  /** Its offset, its effect or its place in the paint order changed since the last frame. */
  moved = false;
  /** It, or a node below it, changed or moved. */
  dirty = true;
  /** The child that is dirty or has moved, if there is just one. Its siblings need not be looked at. */
  onlyDirtyChild: DisplayNode | null = null;
  /** Where ops came and items went since the last frame, in its own coordinates. */
  damage: Box | null = null;

  /** The bounds of its items, in its own coordinates. */
  contentLeft = 0;
  contentTop = 0;
  contentRight = 0;
  contentBottom = 0;
  /** What writing it into a layer costs, the layers below it aside. */
  weight = 1;
  /** The ops in and below it. */
  opCount = 0;
  /** Whether any two things in it may cover one another. */
  contentOverlaps = false;

  /** The groups of its recording, in the order they were begun. */
  groups: DisplayNode[] | null = null;
  private chunks: DisplayNode[] | null = null;

  /** A copy of the bounds of its items. */
  get content(): Box {
    const box = new Box().set(this.contentLeft, this.contentTop, this.contentRight, this.contentBottom);
    return box.isEmpty ? box.clear() : box;
  }

  /** Sets its offset in its parent. Returns whether that is a change. */
  moveTo(x: number, y: number): boolean {
    if (x === this.x && y === this.y) return false;
    this.x = x;
    this.y = y;
    this.markMoved();
    return true;
  }

  /** Returns whether the effect is a change. */
  setEffect(effect: Effect, wantsLayer: boolean): boolean {
    if (wantsLayer === this.wantsLayer && this.effect.equals(effect)) return false;
    this.effect = effect;
    this.wantsLayer = wantsLayer;
    this.markMoved();
    return true;
  }

  /** Takes `source[start..end)` as its items. Returns whether they differ from those it had. */
  setItems(source: readonly DisplayItem[], start: number, end: number): boolean {
    if (end - start <= 2 * CHUNK_LENGTH) {
      const changed = this.replaceItems(source, start, end);
      if (this.chunks !== null) this.chunks = trimNodes(this.chunks, 0);
      return changed;
    }
    const chunks = (this.chunks ??= []);
    let changed = false;
    let count = 0;
    for (let from = start; from < end; from += CHUNK_LENGTH) {
      const chunk = (chunks[count++] ??= new DisplayNode());
      if (chunk.replaceItems(source, from, Math.min(end, from + CHUNK_LENGTH))) changed = true;
    }
    if (this.replaceItems(chunks, 0, count)) changed = true;
    trimNodes(chunks, count);
    return changed;
  }

  markMoved(): void {
    this.moved = true;
    this.parent?.markDirty(this);
  }

  /** Frees its layer and those of its groups. The nodes of children belong to their own render objects. */
  dispose(): void {
    if (this.layer !== null) {
      this.layer.dispose();
      this.layer = null;
    }
    if (this.groups !== null) this.groups = trimNodes(this.groups, 0);
    if (this.chunks !== null) this.chunks = trimNodes(this.chunks, 0);
    this.releaseItems(0, this.items.length);
    this.items = NO_ITEMS;
  }

  private markDirty(cause: DisplayNode | null): void {
    for (let node: DisplayNode | null = this, child = cause; node !== null; child = node, node = node.parent) {
      if (node.dirty) {
        if (node.onlyDirtyChild !== child) node.onlyDirtyChild = null;
        return;
      }
      node.dirty = true;
      node.onlyDirtyChild = child;
      if (node.onDirty !== null) node.onDirty();
    }
  }

  private replaceItems(source: readonly DisplayItem[], start: number, end: number): boolean {
    const old = this.items;
    const count = end - start;
    const shared = Math.min(count, old.length);
    let head = 0;
    while (head < shared && this.holds(old[head], source[start + head])) head++;
    if (head === count && head === old.length) return false;
    let tail = 0;
    while (head + tail < shared && this.holds(old[old.length - 1 - tail], source[end - 1 - tail])) tail++;

    // A node that keeps none of its items, or is not on screen yet, is damaged whole.
    const damage = this.parent === null || head + tail === 0 ? null : (this.damage ??= new Box());
    if (damage !== null) {
      for (let i = head; i < old.length - tail; i++) if (old[i].left < old[i].right) damage.include(old[i]);
    }
    this.releaseItems(head, old.length - tail);
    for (let i = start + head; i < end - tail; i++) {
      const item = source[i];
      if (item.isNode) {
        item.parent = this;
        item.moved = true;
      } else damage?.include(item);
    }
    if (count === old.length) for (let i = head; i < count - tail; i++) old[i] = source[start + i];
    else this.items = source.slice(start, end);
    this.changed = true;
    if (damage === null) this.moved = true;
    this.markDirty(null);
    return true;
  }

  private holds(old: DisplayItem, next: DisplayItem): boolean {
    return next.isNode ? old === next && next.parent === this : !old.isNode && sameOp(old, next);
  }

  private releaseItems(from: number, to: number): void {
    for (let i = from; i < to; i++) {
      const item = this.items[i];
      if (item.isNode && item.parent === this) item.parent = null;
    }
  }
}

/** Disposes the nodes from `length` on. Returns the list, or `null` if none is left. */
export function trimNodes(nodes: DisplayNode[], length: number): DisplayNode[] | null {
  while (nodes.length > length) nodes.pop()?.dispose();
  return length > 0 ? nodes : null;
}
