import type { Offset } from '../../painting/offset.js';
import type { PaintingContext } from '../painting-context.js';
import { RenderFollowingBox } from './following-box.js';

/** The render object of `Opacity`. A new opacity paints nothing beneath it. */
export class RenderOpacity extends RenderFollowingBox {
  private alpha = 255;

  setOpacity(opacity: number): void {
    const alpha = opacity > 0 ? Math.round(Math.min(opacity, 1) * 255) : 0;
    if (alpha === this.alpha) return;
    this.alpha = alpha;
    this.markNeedsPaint();
  }

  override paintsChild(): boolean {
    return this.alpha > 0;
  }

  override paint(context: PaintingContext, offset: Offset): void {
    const { child } = this;
    if (child) context.pushOpacity(offset, this.alpha, (inner, at) => inner.paintChild(child, at));
  }
}
