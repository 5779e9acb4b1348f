import type { Container } from 'pixi.js';
import type { Size } from '../../painting/size.js';
import { OffscreenOp, type OffscreenSource } from '../../scene/offscreen-op.js';
import { Offscreen } from '../../scene/pixi/offscreen.js';
import type { Region } from '../../scene/region.js';
import { RenderFiller } from '../layout/constrained-box.js';
import type { PaintingContext } from '../painting-context.js';

/** Shows a user's Pixi container, in all the room that there is. */
export class RenderPixiView extends RenderFiller implements OffscreenSource {
  content: Container | null = null;
  onResize: ((size: Size) => void) | null = null;
  private readonly offscreen = new Offscreen(true);
  private revision = 0;
  private announced: { content: Container | null; size: Size } | null = null;

  /** Has the content drawn again. */
  redraw(): void {
    this.revision++;
    this.markNeedsPaint();
  }

  override hitTestSelf(): boolean {
    return true;
  }

  override paint(context: PaintingContext): void {
    const { content, size, announced } = this;
    if (announced?.content !== content || !announced.size.equals(size)) {
      this.announced = { content, size };
      this.onResize?.(size);
    }
    context.add(new OffscreenOp(this.paintBounds, this, this.revision));
  }

  drawOffscreen(scale: number): Region | null {
    const { content, size } = this;
    const renderer = this.owner?.scene.output?.renderer;
    if (!renderer || !content || content.destroyed) return null;
    const resolution = Offscreen.resolutionFor(size.width, size.height, scale);
    return this.offscreen.draw(renderer, content, size.width, size.height, resolution);
  }

  override dispose(): void {
    this.offscreen.dispose();
    super.dispose();
  }
}
