import type { Edges } from './box.js';
import { DrawOp } from './draw-op.js';
import { NO_TINT, type QuadWriter } from './quad-writer.js';
import type { Region } from './region.js';

/** Something that draws itself into a texture. */
export interface OffscreenSource {
  /** Draws the picture at about `scale` device pixels to a logical one. `null` where nothing is shown. */
  drawOffscreen(scale: number): Region | null;
}

/** Shows one revision of a picture that is drawn off screen, and only once it is in view. */
export class OffscreenOp extends DrawOp {
  private region: Region | null = null;
  private scale = 0;
  private generation = -1;

  constructor(
    { left, top, right, bottom }: Edges,
    readonly source: OffscreenSource,
    readonly revision: number,
  ) {
    super(left, top, right, bottom);
  }

  emit(writer: QuadWriter): void {
    const { scale, atlas } = writer;
    // The atlas starts afresh after a lost context, which empties the texture too.
    if (scale !== this.scale || atlas.generation !== this.generation) this.region = this.source.drawOffscreen(scale);
    this.scale = scale;
    this.generation = atlas.generation;
    const { region } = this;
    if (region === null) return;
    const [left, top] = [writer.snapX(this.left), writer.snapY(this.top)];
    const [right, bottom] = [writer.snapX(this.right), writer.snapY(this.bottom)];
    const [width, height] = [(right - left) / scale, (bottom - top) / scale];
    writer.quad(region, left, top, right, bottom, 0, 0, width, height, NO_TINT);
  }

  sameAs(other: OffscreenOp): boolean {
    return this.source === other.source && this.revision === other.revision;
  }
}
