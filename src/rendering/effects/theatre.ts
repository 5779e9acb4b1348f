import { FrameworkError } from '../../foundation/errors.js';
import { BoxConstraints } from '../../layout/box-constraints.js';
import { Offset } from '../../painting/offset.js';
import type { Size } from '../../painting/size.js';
import { ClipShape } from '../../scene/clip-shape.js';
import { Effect } from '../../scene/effect.js';
import { RenderStack, type StackParentData } from '../layout/stack.js';
import type { PaintingContext } from '../painting-context.js';
import { offsetOf, type RenderBox } from '../render-box.js';
import { PARENT_USES_SIZE, type RenderObject } from '../render-object.js';

/** The render object of `Overlay`: a stack whose first children are offstage, and so not laid out, painted or hit. */
export class RenderTheatre extends RenderStack {
  private offstageCount = 0;
  private sizingIndex = -1;

  /** `sizingIndex` is the onstage child that gives the size where the constraints do not, or -1. */
  setCast(offstageCount: number, sizingIndex: number): void {
    if (offstageCount === this.offstageCount && sizingIndex === this.sizingIndex) return;
    this.offstageCount = offstageCount;
    this.sizingIndex = sizingIndex;
    this.markNeedsLayout();
  }

  /** Only those on stage. */
  override get children(): readonly RenderBox[] {
    return this.childList.items.slice(this.offstageCount);
  }

  override paintsChild(child: RenderObject): boolean {
    return child.indexInParent >= this.offstageCount;
  }

  override computeDryLayout(constraints: BoxConstraints): Size {
    return this.sizingChild(constraints)?.getDryLayout(constraints) ?? constraints.biggest;
  }

  override performLayout(): void {
    const { constraints } = this;
    const sizer = this.sizingChild(constraints);
    sizer?.layout(constraints, PARENT_USES_SIZE);
    this.size = sizer?.size ?? constraints.biggest;
    this.hasOverflow = false;
    const filling = BoxConstraints.tight(this.size);
    for (const child of this.children) {
      const data = child.parentData as StackParentData;
      if (data.isPositioned) this.layOutPositioned(child);
      else {
        if (child !== sizer) child.layout(filling);
        data.offset = Offset.zero;
      }
    }
  }

  override paint(context: PaintingContext, offset: Offset): void {
    // A page that slides in passes the edge with no layout knowing of it.
    const effect = this.clipBehavior === 'none' ? Effect.none : Effect.clip(new ClipShape(this.paintBounds));
    context.beginGroup(offset.dx, offset.dy, effect, false);
    for (const child of this.children) context.paintChild(child, offsetOf(child));
    context.endGroup();
  }

  private sizingChild(constraints: BoxConstraints): RenderBox | null {
    if (constraints.biggest.isFinite) return null;
    const sizer = this.children[this.sizingIndex] as RenderBox | undefined;
    if (sizer && !(sizer.parentData as StackParentData).isPositioned) return sizer;
    throw new FrameworkError({
      summary: `An Overlay, or the Navigator that holds it, was given an unbounded ${constraints.hasBoundedWidth ? 'height' : 'width'}.`,
      description: 'It takes all the room that it is given.',
      hint: 'Wrap it in an Expanded or a SizedBox, or give an entry that is not positioned canSizeOverlay: true.',
    });
  }
}
