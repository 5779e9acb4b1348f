import { callHandler } from '../../foundation/error-reporter.js';
import type { VoidCallback } from '../../foundation/types.js';
import { listEquals } from '../../foundation/value.js';
import { Affine } from '../../scene/affine.js';
import type { PipelineOwner } from '../pipeline-owner.js';
import type { RenderObject } from '../render-object.js';
import { placementOf } from './geometry.js';
import { formsNode, merge, sameProperties } from './merge.js';
import { SemanticsNode } from './node.js';
import { ACTION_HANDLERS, type SemanticsAction, type SemanticsAnnotation } from './properties.js';

/** An annotation, and what it came from. A node lives as long as its source. */
export interface Described {
  source: object;
  annotation: SemanticsAnnotation;
}

/** What a render object's subtree hands to its parent. */
interface Fragment {
  nodes: readonly SemanticsNode[];
  /** Whether it hides its earlier siblings. */
  blocks: boolean;
  /** Its place in its parent, when the parent last looked. */
  placement: Affine | null;
}

/** What has happened to the tree since it was last asked. */
export interface SemanticsChanges {
  /** Nodes with other properties or children. */
  changed: Set<SemanticsNode>;
  /** Nodes that may have another place or size. */
  moved: Set<SemanticsNode>;
}

const NO_NODES: readonly SemanticsNode[] = [];
const ROOT: SemanticsAnnotation = { container: true, explicitChildNodes: true };

/**
 * One app's semantics tree. It exists only once something has asked for it. A frame does no more than list the render
 * objects that it painted; `flush` looks at those later, and goes up only as far as the result differs.
 */
export class SemanticsOwner {
  readonly root: SemanticsNode;
  /** Called when the first change after a `flush` arrives. */
  onDirty: VoidCallback | null = null;
  /** Reads a message out. */
  onAnnounce: ((message: string) => void) | null = null;
  /** Collects changes for whoever mirrors the tree. */
  changes: SemanticsChanges | null = null;
  private readonly dirty = new Set<RenderObject>();
  /** During a flush, the dirty objects by depth. */
  private levels: RenderObject[][] | null = null;
  private readonly fragments = new WeakMap<RenderObject, Fragment>();
  private readonly nodes = new WeakMap<object, SemanticsNode>();

  constructor(
    private readonly pipeline: PipelineOwner,
    private readonly describe: (object: RenderObject) => Described[],
  ) {
    this.root = new SemanticsNode(pipeline.view);
    this.nodes.set(this, this.root);
    this.dirty.add(pipeline.view);
  }

  markDirty(object: RenderObject): void {
    const { dirty, levels } = this;
    if (dirty.has(object)) return;
    dirty.add(object);
    if (levels !== null) (levels[object.depth] ??= []).push(object);
    else if (dirty.size === 1) this.onDirty?.();
  }

  /** Drops what is known of an object that leaves the tree. It may come back under other widgets. */
  forget(object: RenderObject): void {
    this.fragments.delete(object);
    this.dirty.delete(object);
  }

  /** Brings the tree up to date. */
  flush(): void {
    if (this.dirty.size === 0) return;
    const levels: RenderObject[][] = (this.levels = []);
    for (const object of this.dirty) (levels[object.depth] ??= []).push(object);
    try {
      for (let depth = levels.length - 1; depth >= 0; depth--) {
        for (const object of levels[depth] ?? []) {
          // An object that was never looked at is either hidden, or new and reached from its parent.
          if (this.fragments.has(object) || object === this.pipeline.view) this.refresh(object);
        }
      }
    } finally {
      this.levels = null;
      this.dirty.clear();
    }
  }

  /** The node that a render object or an element gave rise to. It may have been merged into another. */
  nodeOf(source: object): SemanticsNode | null {
    return this.nodes.get(source) ?? null;
  }

  /** The way from the coordinates of `node` to those of `ancestor`. */
  transformOf(node: SemanticsNode, ancestor: SemanticsNode): Affine {
    let matrix = Affine.identity;
    let object: RenderObject | null = node.object;
    for (; object !== null && object !== ancestor.object; object = object.parent) {
      matrix = this.fragments.get(object)?.placement?.times(matrix) ?? matrix;
    }
    return matrix;
  }

  /** Does what assistive technology asked for. Returns whether the node could. */
  perform(node: SemanticsNode, action: SemanticsAction): boolean {
    this.flush();
    const handler = node.properties[ACTION_HANDLERS[action]];
    if (!handler || !node.object.attached || node.properties.enabled === false) return false;
    for (let object: RenderObject | null = node.object; object !== null; object = object.parent) {
      if (this.describe(object).some(({ annotation }) => annotation.blockUserActions)) return false;
    }
    const { scheduler } = this.pipeline;
    scheduler.errors.run(() => callHandler(handler, () => node.object.describeLocation()));
    scheduler.flushMicrotasks();
    return true;
  }

  private refresh(object: RenderObject): void {
    const fragment = this.fragments.get(object);
    const nodes = fragment?.nodes ?? NO_NODES;
    const blocks = fragment?.blocks;
    const next = this.assemble(object);
    if (object.parent !== null && (blocks !== next.blocks || !listEquals(nodes, next.nodes))) {
      this.markDirty(object.parent);
    }
  }

  private assemble(object: RenderObject): Fragment {
    const fragment = this.fragments.get(object) ?? { nodes: NO_NODES, blocks: false, placement: null };
    this.fragments.set(object, fragment);
    // What is described and not shown, such as the next row of a list, must be recorded for its children to have places.
    if (object.needsPaint && !object.needsLayout) this.pipeline.schedulePaint(object);
    const described = object === this.pipeline.view ? [{ source: this, annotation: ROOT }] : this.describe(object);
    let start = described.length - 1;
    while (start >= 0 && !described[start].annotation.excludeSemantics) start--;
    fragment.nodes = NO_NODES;
    fragment.blocks = false;
    if (start < 0) this.gatherChildren(object, fragment);
    for (const { source, annotation } of described.slice(Math.max(start, 0))) {
      if (formsNode(annotation)) fragment.nodes = [this.updateNode(object, source, annotation, fragment.nodes)];
      fragment.blocks = !!annotation.blocksEarlier || (fragment.blocks && !annotation.container);
    }
    return fragment;
  }

  private gatherChildren(object: RenderObject, into: Fragment): void {
    const lists: (readonly SemanticsNode[])[] = [];
    // Going down from within the visitor would take three times the stack for each level of a deep tree.
    const children: RenderObject[] = [];
    object.visitChildrenForSemantics((child) => children.push(child));
    for (let i = 0; i < children.length; i++) {
      const child = children[i];
      const placement = placementOf(child);
      if (placement === null) continue;
      const fragment = this.fragments.get(child) ?? this.assemble(child);
      if (!fragment.placement?.equals(placement)) {
        fragment.placement = placement;
        for (const node of fragment.nodes) this.noteMoved(node);
      }
      if (fragment.blocks) {
        lists.length = 0;
        into.blocks = true;
      }
      if (fragment.nodes.length > 0) lists.push(fragment.nodes);
    }
    into.nodes = lists.length === 1 ? lists[0] : lists.flat();
  }

  private updateNode(
    object: RenderObject,
    source: object,
    annotation: SemanticsAnnotation,
    below: readonly SemanticsNode[],
  ): SemanticsNode {
    const node = this.nodes.get(source) ?? new SemanticsNode(object);
    this.nodes.set(source, node);
    for (const child of below) child.holder = node;
    const { properties, children, isContainer, absorbed } = merge(annotation, below);
    const isSame =
      isContainer === node.isContainer &&
      sameProperties(properties, node.properties) &&
      listEquals(children, node.children) &&
      listEquals(absorbed, node.absorbed);
    const isReordered = properties.sortKey?.order !== node.properties.sortKey?.order;
    if (!listEquals(children, node.children)) node.children = children;
    if (object !== node.object) for (const child of children) this.noteMoved(child);
    Object.assign(node, { object, annotation, properties, isContainer, absorbed });
    this.noteMoved(node);
    if (!isSame) this.noteChanged(node, isReordered);
    return node;
  }

  private noteChanged(node: SemanticsNode, isReordered: boolean): void {
    this.changes?.changed.add(node);
    // A holder that keeps its children apart does not depend on what they say, however many it has.
    for (let holder = node.holder; holder !== null; holder = holder.holder) {
      const { explicitChildNodes, mergesDescendants } = holder.annotation;
      const depends = mergesDescendants || isReordered || (holder === node.holder && !explicitChildNodes);
      if (depends && holder.object !== node.object && holder.object.attached) this.markDirty(holder.object);
    }
  }

  private noteMoved(node: SemanticsNode): void {
    const { changes } = this;
    if (changes === null) return;
    changes.moved.add(node);
    // The children of a node that was taken in are placed within the one that took it.
    if (node.children.length > 0 && node.holder?.absorbed.includes(node)) {
      for (const child of node.children) changes.moved.add(child);
    }
  }
}
