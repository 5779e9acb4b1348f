import type { TextBaseline } from '../painting/basic-types.js';
import type { Offset } from '../painting/offset.js';
import type { BoxHitTestResult } from './box-hit-test.js';
import { ChildList } from './child-list.js';
import type { PaintingContext } from './painting-context.js';
import { offsetOf, RenderBox } from './render-box.js';
import type { RenderObjectVisitor } from './render-object.js';

/**
 * A box with a list of children, which it paints and hit tests at their `BoxParentData.offset`. It stands for Flutter's
 * `ContainerRenderObjectMixin` and `RenderBoxContainerDefaultsMixin`. A subclass lays the children out and places them.
 */
export abstract class RenderContainerBox extends RenderBox {
  /** @internal */
  readonly childList: ChildList<RenderBox> = new ChildList(this);

  /** The children, back to front. */
  get children(): readonly RenderBox[] {
    return this.childList.items;
  }

  /** How many children there are. */
  get childCount(): number {
    return this.children.length;
  }

  /** The child that is painted first. */
  get firstChild(): RenderBox | null {
    return this.children[0] ?? null;
  }

  /** The child that is painted last. */
  get lastChild(): RenderBox | null {
    return this.children.at(-1) ?? null;
  }

  /** The child that follows `child`. */
  childAfter(child: RenderBox): RenderBox | null {
    return this.children[child.indexInParent + 1] ?? null;
  }

  /** The child that precedes `child`. */
  childBefore(child: RenderBox): RenderBox | null {
    return this.children[child.indexInParent - 1] ?? null;
  }

  override visitChildren(visitor: RenderObjectVisitor): void {
    this.childList.visit(visitor);
  }

  override paint(context: PaintingContext, offset: Offset): void {
    this.defaultPaint(context, offset);
  }

  override hitTestChildren(result: BoxHitTestResult, options: { position: Offset }): boolean {
    return this.defaultHitTestChildren(result, options);
  }

  /** Paints each child at its offset. */
  defaultPaint(context: PaintingContext, offset: Offset): void {
    for (const child of this.childList.items) {
      const { dx, dy } = offsetOf(child);
      context.paintChildAt(child, offset.dx + dx, offset.dy + dy);
    }
  }

  /** Hit tests the children from front to back, until one is hit. */
  defaultHitTestChildren(result: BoxHitTestResult, { position }: { position: Offset }): boolean {
    return this.children.findLast((child) => result.addChildAt(child, offsetOf(child), position)) !== undefined;
  }

  /** The baseline of the first child that has one. */
  defaultComputeDistanceToFirstActualBaseline(baseline: TextBaseline): number | null {
    for (const child of this.children) {
      const distance = child.getDistanceToActualBaseline(baseline);
      if (distance !== null) return distance + offsetOf(child).dy;
    }
    return null;
  }

  /** The highest of the children's baselines. */
  defaultComputeDistanceToHighestActualBaseline(baseline: TextBaseline): number | null {
    let highest = Infinity;
    for (const child of this.children) {
      highest = Math.min(highest, (child.getDistanceToActualBaseline(baseline) ?? Infinity) + offsetOf(child).dy);
    }
    return highest < Infinity ? highest : null;
  }
}
