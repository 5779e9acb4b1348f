import { type DisplayItem, DisplayNode, trimNodes } from './display-node.js';
import type { DrawOp } from './draw-op.js';
import type { Effect } from './effect.js';

/** A node that is being recorded. */
class Take {
  /** Where its items start in the recorder's list. */
  start = 0;
  /** The take of the render object's own node; this one itself, unless it is a group. */
  owner: Take = this;
  groupCount = 0;
  changed = false;

  constructor(public node: DisplayNode) {}
}

/** Collects what render objects draw, and writes to their nodes only what differs from the last time. */
export class Recorder {
  private readonly items: DisplayItem[] = [];
  private length = 0;
  private readonly takes: Take[] = [];
  private depth = -1;

  /** Starts the recording of a render object's node. Recordings nest. */
  begin(node: DisplayNode): void {
    const take = this.open(node);
    take.owner = take;
    take.groupCount = 0;
    take.changed = false;
  }

  /** Ends the recording, and any group left open in it. Returns whether it differs from the one before. */
  end(): boolean {
    const take = this.takes[this.depth].owner;
    while (this.takes[this.depth] !== take) this.close();
    this.close();
    const { node } = take;
    if (node.groups !== null) node.groups = trimNodes(node.groups, take.groupCount);
    if (this.depth < 0) this.items.length = 0;
    return take.changed;
  }

  /** Ends the recording with nothing in it. */
  discard(): void {
    const take = this.takes[this.depth].owner;
    while (this.takes[this.depth] !== take) this.close();
    this.length = take.start;
    take.groupCount = 0;
  }

  add(op: DrawOp): void {
    // The comparison also drops an op with a NaN edge, which would spoil the bounds of all its ancestors.
    if (op.left < op.right && op.top < op.bottom) this.items[this.length++] = op;
  }

  addNode(node: DisplayNode, x: number, y: number): void {
    if (!Number.isFinite(x + y)) return;
    if (node.moveTo(x, y)) this.takes[this.depth].owner.changed = true;
    this.items[this.length++] = node;
  }

  /** Starts a group at (x, y): all that is added until `endGroup` is measured from there, and gets `effect`. */
  beginGroup(x: number, y: number, effect: Effect, wantsLayer: boolean): void {
    const { owner } = this.takes[this.depth];
    const groups = (owner.node.groups ??= []);
    const isNew = owner.groupCount === groups.length;
    const group = (groups[owner.groupCount++] ??= new DisplayNode());
    if (group.setEffect(effect, wantsLayer)) owner.changed = true;
    this.addNode(group, x, y);
    if (!isNew && group.moved && effect.clip === null) group.animated = true;
    this.open(group).owner = owner;
  }

  endGroup(): void {
    const take = this.takes[this.depth];
    if (take.owner !== take) this.close();
  }

  private open(node: DisplayNode): Take {
    const take = (this.takes[++this.depth] ??= new Take(node));
    take.node = node;
    take.start = this.length;
    return take;
  }

  private close(): void {
    const take = this.takes[this.depth--];
    if (take.node.setItems(this.items, take.start, this.length)) take.owner.changed = true;
    this.length = take.start;
  }
}
