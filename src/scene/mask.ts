import type { Atlas } from './atlas.js';
import { Box, type Edges } from './box.js';
import type { MaskPlan } from './clip-shape.js';
import type { Region } from './region.js';

/** The smooth edge of a plain rectangle, which it needs once it is turned. */
export const RECTANGLE_PLAN: MaskPlan = {
  key: 'rectangle',
  corners: { left: 0, top: 0, right: 0, bottom: 0 },
  clip() {},
};

/** A clip's coverage, placed in a layer's pixels. Its middle row and column are stretched to fill the box. */
export class Mask extends Box {
  private readonly width: number;
  private readonly height: number;
  /** Where the stretched column and row start. */
  readonly sliceX: number;
  readonly sliceY: number;
  /** By how much they are stretched. */
  readonly stretchX: number;
  readonly stretchY: number;
  private drawn: Region | null = null;

  constructor(
    box: Edges,
    readonly plan: MaskPlan,
  ) {
    super();
    this.copy(box);
    const { corners } = plan;
    const width = box.right - box.left;
    const height = box.bottom - box.top;
    // The stretch samples between two equal pixels, so that filtering cannot reach the corners.
    this.width = corners ? Math.min(width, corners.left + corners.right + 2) : width;
    this.height = corners ? Math.min(height, corners.top + corners.bottom + 2) : height;
    this.sliceX = corners ? corners.left + 1 : 0;
    this.sliceY = corners ? corners.top + 1 : 0;
    this.stretchX = width - this.width;
    this.stretchY = height - this.height;
  }

  /** The coverage of several masks together, over `box`. */
  static combine(box: Edges, masks: readonly Mask[]): Mask {
    const boxes = masks.map((mask) => new Box().copy(mask).shift(-box.left, -box.top));
    return new Mask(box, {
      key: boxes.map(({ left, top, right, bottom }, i) => [masks[i].plan.key, left, top, right, bottom]).join(';'),
      corners: null,
      clip(context) {
        const origin = context.getTransform();
        boxes.forEach(({ left, top, right, bottom }, i) => {
          context.translate(left, top);
          masks[i].plan.clip(context, right - left, bottom - top);
          context.setTransform(origin);
        });
      },
    });
  }

  region(atlas: Atlas): Region {
    if (this.drawn?.isIn(atlas)) return this.drawn;
    const { width, height, plan } = this;
    const key = `mask ${width} ${height} ${plan.key}`;
    return (this.drawn =
      atlas.get(key) ??
      atlas.add(key, width, height, (context) => {
        const origin = context.getTransform();
        plan.clip(context, width, height);
        context.setTransform(origin);
        context.fillRect(0, 0, width, height);
      }));
  }

  /** Whether it takes anything from this rectangle that cutting to its box does not. */
  affects(left: number, top: number, right: number, bottom: number): boolean {
    const { corners } = this.plan;
    return (
      corners === null ||
      ((left < this.left + corners.left || right > this.right - corners.right) &&
        (top < this.top + corners.top || bottom > this.bottom - corners.bottom))
    );
  }

  /** The column of its picture that covers `x`. */
  columnAt(x: number): number {
    return x - this.left - Math.min(Math.max(x - this.left - this.sliceX, 0), this.stretchX);
  }

  /** The row of its picture that covers `y`. */
  rowAt(y: number): number {
    return y - this.top - Math.min(Math.max(y - this.top - this.sliceY, 0), this.stretchY);
  }
}

/** All the clips around a point of a layer, in that layer's pixels. */
export class ClipStack {
  /** What all their boxes share. */
  readonly box: Box;
  /** Those of their masks that reach into it. */
  readonly masks: readonly Mask[];
  private combined: Mask | null = null;

  constructor(
    outer: ClipStack | null,
    box: Edges,
    plan: MaskPlan | null,
    /** Whether the layer is not aligned with the screen's pixels, so that straight edges need smoothing too. */
    readonly smooth: boolean,
  ) {
    const shared = (this.box = new Box().copy(box));
    if (outer) shared.intersect(outer.box);
    const masks = [...(outer?.masks ?? []), ...(plan ? [new Mask(box, plan)] : [])];
    this.masks = masks.filter((mask) => mask.affects(shared.left, shared.top, shared.right, shared.bottom));
  }

  /** One mask that stands for all of them, if any is needed. */
  get mask(): Mask | null {
    const { masks, box } = this;
    if (masks.length === 0) return this.smooth ? (this.combined ??= new Mask(box, RECTANGLE_PLAN)) : null;
    if (masks.length === 1 && (!this.smooth || box.contains(masks[0]))) return masks[0];
    return (this.combined ??= Mask.combine(box, masks));
  }
}
