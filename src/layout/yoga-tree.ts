import type { Node } from 'yoga-layout/load';

/** Removing a child searches its parent's list, so past this many it is cheaper to start with a new parent. */
const MOST_SINGLE_REMOVALS = 32;

/**
 * One Yoga container with a row of leaves. Leaves belong to positions and never to render objects, so a child that
 * moves or dies cannot leave a pointer to a freed node behind.
 */
export class YogaTree {
  /** The container. `resize` may replace it. */
  root: Node;
  /** The leaves. The first `count` are in the container; the rest are spare and keep their styles. */
  readonly leaves: Node[] = [];
  /** How many leaves are in the container. */
  count = 0;

  constructor(private readonly createNode: () => Node) {
    this.root = createNode();
  }

  /** Puts exactly `count` leaves in the container. Returns whether that took a new, unstyled container. */
  resize(count: number): boolean {
    const { leaves } = this;
    const renewed = this.count - count > MOST_SINGLE_REMOVALS;
    if (renewed) {
      this.root.free();
      this.root = this.createNode();
      this.count = 0;
    }
    while (this.count > count) this.root.removeChild(leaves[--this.count]);
    for (; this.count < count; this.count++) {
      this.root.insertChild((leaves[this.count] ??= this.createNode()), this.count);
    }
    return renewed;
  }

  /** Frees every node; the container first, which makes it linear. */
  free(): void {
    this.root.free();
    for (const leaf of this.leaves) leaf.free();
  }
}
