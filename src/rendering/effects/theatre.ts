import { FrameworkError } from '../../foundation/errors.js';
import { BoxConstraints } from '../../layout/box-constraints.js';
import { Offset } from '../../painting/offset.js';
import type { Size } from '../../painting/size.js';
import { ClipShape } from '../../scene/clip-shape.js';
import { Effect } from '../../scene/effect.js';
import { RenderStack, type StackParentData } from '../layout/stack.js';
import type { PaintingContext } from '../painting-context.js';
import { offsetOf, type RenderBox } from '../render-box.js';
import { PARENT_USES_SIZE, type RenderObject, type RenderObjectVisitor } from '../render-object.js';

/** Where a guest comes from, and how high it lies among those from the same child. */
export interface GuestPlace {
  portal: RenderObject;
  rank: number;
}

/**
 * The render object of `Overlay`: a stack whose first children are offstage, and so not laid out, painted or hit. It also
 * shows guests, which `OverlayPortal`s send up. Each fills it, just above the child that its portal is in.
 */
export class RenderTheatre extends RenderStack {
  private offstageCount = 0;
  private sizingIndex = -1;
  private readonly guests = new Map<RenderObject, GuestPlace>();

  /** `sizingIndex` is the onstage child that gives the size where the constraints do not, or -1. */
  setCast(offstageCount: number, sizingIndex: number): void {
    if (offstageCount === this.offstageCount && sizingIndex === this.sizingIndex) return;
    this.offstageCount = offstageCount;
    this.sizingIndex = sizingIndex;
    this.markNeedsLayout();
  }

  addGuest(guest: RenderObject, place: GuestPlace): void {
    this.guests.set(guest, place);
    this.adoptChild(guest);
  }

  removeGuest(guest: RenderObject): void {
    if (this.guests.delete(guest)) this.dropChild(guest);
  }

  /** Only those on stage, with their guests. */
  override get children(): readonly RenderBox[] {
    const { onstage } = this;
    if (this.guests.size === 0) return onstage;
    const guests = [...this.guests].sort(([, a], [, b]) => a.rank - b.rank).map(([guest]) => guest as RenderBox);
    return onstage.flatMap((child) => [child, ...guests.filter((guest) => this.homeOf(guest) === child)]);
  }

  override visitChildren(visitor: RenderObjectVisitor): void {
    super.visitChildren(visitor);
    for (const guest of this.guests.keys()) visitor(guest);
  }

  override visitChildrenForSemantics(visitor: RenderObjectVisitor): void {
    for (const child of this.children) visitor(child);
  }

  override paintsChild(child: RenderObject): boolean {
    return (this.homeOf(child)?.indexInParent ?? -1) >= this.offstageCount;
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
    for (const child of this.onstage) {
      const data = child.parentData as StackParentData;
      if (data.isPositioned) this.layOutPositioned(child);
      else {
        if (child !== sizer) child.layout(filling);
        data.offset = Offset.zero;
      }
    }
    // Last, as any layout may send up another, which this loop then reaches too.
    for (const guest of this.guests.keys()) if (this.paintsChild(guest)) guest.layout(filling);
  }

  override paint(context: PaintingContext, offset: Offset): void {
    // A page that slides in passes the edge with no layout knowing of it.
    const effect = this.clipBehavior === 'none' ? Effect.none : Effect.clip(new ClipShape(this.paintBounds));
    context.beginGroup(offset.dx, offset.dy, effect, false);
    for (const child of this.children) context.paintChild(child, offsetOf(child));
    context.endGroup();
  }

  private get onstage(): readonly RenderBox[] {
    return this.childList.items.slice(this.offstageCount);
  }

  /** `child` itself, or for a guest, the child that its portal is in. */
  private homeOf(child: RenderObject): RenderObject | null {
    let home: RenderObject | null = this.guests.get(child)?.portal ?? child;
    while (home !== null && home.parent !== this) home = home.parent;
    return home !== null && this.guests.has(home) ? this.homeOf(home) : home;
  }

  private sizingChild(constraints: BoxConstraints): RenderBox | null {
    if (constraints.biggest.isFinite) return null;
    const sizer = this.onstage[this.sizingIndex] as RenderBox | undefined;
    if (sizer && !(sizer.parentData as StackParentData).isPositioned) return sizer;
    throw new FrameworkError({
      summary: `An Overlay, or the Navigator that holds it, was given an unbounded ${constraints.hasBoundedWidth ? 'height' : 'width'}.`,
      description: 'It takes all the room that it is given.',
      hint: 'Wrap it in an Expanded or a SizedBox, or give an entry that is not positioned canSizeOverlay: true.',
    });
  }
}
