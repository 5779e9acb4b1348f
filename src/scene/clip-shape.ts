import type { RRect } from '../painting/rrect.js';
import type { Edges } from './box.js';

/** How a clip's smooth edge is drawn into a mask, in device pixels from the top left of the clip's snapped box. */
export interface MaskPlan {
  /** Equal for equal masks. */
  readonly key: string;
  /** The part of each side that holds the corners, if all between them is straight. Such a mask is stretched. */
  readonly corners: Edges | null;
  /** Narrows the context's clip to the outline, for a box of this size. */
  clip(context: CanvasRenderingContext2D, width: number, height: number): void;
}

/** An outline that content is cut to, in logical pixels. This base class is a rectangle. */
export class ClipShape implements Edges {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;

  constructor({ left, top, right, bottom }: Edges) {
    this.left = left;
    this.top = top;
    this.right = right;
    this.bottom = bottom;
  }

  /** The mask at `scale` device pixels to a logical one, or `null` if cutting to the box is enough. */
  mask(_scale: number): MaskPlan | null {
    return null;
  }

  equals(other: ClipShape): boolean {
    return (
      this.constructor === other.constructor &&
      this.left === other.left &&
      this.top === other.top &&
      this.right === other.right &&
      this.bottom === other.bottom
    );
  }
}

/** A clip with round corners. */
export class RRectClipShape extends ClipShape {
  /** x and y of each corner, clockwise from the top left. */
  private readonly radii: number[];

  constructor(rrect: RRect) {
    super(rrect);
    const { tlRadius, trRadius, brRadius, blRadius } = rrect.scaleRadii();
    this.radii = [tlRadius, trRadius, brRadius, blRadius].flatMap(({ x, y }) => [Math.max(0, x), Math.max(0, y)]);
  }

  override mask(scale: number): MaskPlan | null {
    if (this.radii.every((radius) => radius === 0)) return null;
    const r = this.radii.map((radius) => radius * scale);
    const reach = (first: number, second: number): number => Math.ceil(Math.max(r[first], r[second]));
    const corners = [0, 2, 4, 6].map((i) => ({ x: r[i], y: r[i + 1] }));
    return {
      key: `round ${r.join()}`,
      corners: { left: reach(0, 6), top: reach(1, 3), right: reach(2, 4), bottom: reach(5, 7) },
      clip(context, width, height) {
        context.beginPath();
        context.roundRect(0, 0, width, height, corners);
        context.clip();
      },
    };
  }

  override equals(other: ClipShape): boolean {
    return super.equals(other) && this.radii.every((radius, i) => radius === (other as this).radii[i]);
  }
}

/** A clip of any outline. */
export class OutlineClipShape extends ClipShape {
  constructor(
    bounds: Edges,
    /** Equal for outlines that are equal, measured from the top left of `bounds`. */
    private readonly key: string,
    /** Calls `context.clip` with the outline, in the coordinates of `bounds`. */
    private readonly applyClip: (context: CanvasRenderingContext2D) => void,
  ) {
    super(bounds);
  }

  override mask(): MaskPlan {
    return {
      key: `outline ${this.key}`,
      corners: null,
      clip: (context, width, height) => {
        context.scale(width / (this.right - this.left), height / (this.bottom - this.top));
        context.translate(-this.left, -this.top);
        this.applyClip(context);
      },
    };
  }

  override equals(other: ClipShape): boolean {
    return super.equals(other) && this.key === (other as this).key;
  }
}
