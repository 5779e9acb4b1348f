import type { RRect } from '../../painting/rrect.js';
import type { Rasterizer } from '../atlas.js';
import type { Edges } from '../box.js';
import { DrawOp } from '../draw-op.js';
import type { QuadWriter } from '../quad-writer.js';
import type { Region } from '../region.js';

/** How to draw a white shape whose sides are straight between its corners. All is in device pixels. */
export interface SlicePlan {
  /** With the size, it determines every pixel. */
  readonly key: string;
  /** How far in from each side the shape is not yet straight. */
  readonly reach: Edges;
  /** How far its ink lies outside its box. */
  readonly margin: number;
  /** Draws the shape in `box`. */
  draw(context: CanvasRenderingContext2D, box: Edges): void;
}

/**
 * A tinted nine-slice. Its picture holds only the corners, so boxes of any size and colour share it. Along an axis on
 * which the corners meet, the picture has the box's exact length.
 */
export abstract class SlicedOp extends DrawOp {
  // What the last emit worked out, which holds while the scale and the snapped size do.
  private region: Region | null = null;
  private scale = 0;
  private width = 0;
  private height = 0;
  private margin = 0;
  private sliceX = 0;
  private sliceY = 0;

  constructor(
    protected readonly shape: RRect,
    protected readonly color: number,
    /** How far the ink lies outside the shape, in logical pixels. */
    spill: number,
    /** Whether the middle slice is left out. */
    protected readonly hollow: boolean,
  ) {
    super(shape.left - spill, shape.top - spill, shape.right + spill, shape.bottom + spill);
  }

  emit(writer: QuadWriter): void {
    const { shape } = this;
    const left = writer.snapX(shape.left);
    const top = writer.snapY(shape.top);
    const right = writer.snapEnd(left, writer.snapX(shape.right), shape.width);
    const bottom = writer.snapEnd(top, writer.snapY(shape.bottom), shape.height);
    const width = right - left;
    const height = bottom - top;
    if (!(width > 0 && height > 0)) return;
    let { region } = this;
    if (!region?.isIn(writer.atlas) || this.scale !== writer.scale || this.width !== width || this.height !== height) {
      region = this.region = this.prepare(writer, width, height);
    }
    const m = this.margin;
    writer.stretched(
      region,
      left - m,
      top - m,
      right + m,
      bottom + m,
      this.sliceX,
      this.sliceY,
      this.color,
      this.hollow,
    );
  }

  /** The plan for a box of this many device pixels. */
  protected abstract plan(scale: number, width: number, height: number): SlicePlan;

  private prepare({ atlas, scale }: QuadWriter, fullWidth: number, fullHeight: number): Region {
    const plan = this.plan(scale, fullWidth, fullHeight);
    const { reach, margin } = plan;
    // A seam lies between two equal pixels, so that filtering cannot reach the corners.
    const width = Math.min(fullWidth, Math.ceil(reach.left) + Math.ceil(reach.right) + 2);
    const height = Math.min(fullHeight, Math.ceil(reach.top) + Math.ceil(reach.bottom) + 2);
    this.scale = scale;
    this.width = fullWidth;
    this.height = fullHeight;
    this.margin = margin;
    // An axis that is not stretched needs no seam, but under a rotation each side needs a slice to fade out in.
    this.sliceX = margin + (width < fullWidth ? Math.ceil(reach.left) + 1 : width / 2);
    this.sliceY = margin + (height < fullHeight ? Math.ceil(reach.top) + 1 : height / 2);
    const key = `${plan.key} ${width} ${height}`;
    const known = atlas.get(key);
    if (known) return known;
    const box = { left: margin, top: margin, right: margin + width, bottom: margin + height };
    const draw: Rasterizer = (context) => plan.draw(context, box);
    return atlas.add(key, width + 2 * margin, height + 2 * margin, draw);
  }
}
