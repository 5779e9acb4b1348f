import type { Container, Filter, WebGLRenderer } from 'pixi.js';
import { Region } from '../region.js';
import { Matrix, Rectangle, RenderTexture } from './library.js';

/** Every WebGL 2 device of the last decade takes a texture of this side. A larger picture loses resolution. */
const MAX_SIDE = 4096;

/** A texture that Pixi content is drawn into. Shown as a quad, the content is clipped, faded and ordered like any other. */
export class Offscreen {
  private texture: RenderTexture | null = null;

  constructor(private readonly antialias: boolean) {}

  /** The highest resolution, up to `scale`, at which a picture of this logical size fits a texture. */
  static resolutionFor(width: number, height: number, scale: number): number {
    return Math.min(scale, MAX_SIDE / Math.max(width, height));
  }

  /** Draws `content`, with its own transform, into a picture of this logical size. */
  draw(renderer: WebGLRenderer, content: Container, width: number, height: number, resolution: number): Region {
    // Whole pixels, so that the picture can be shown one to one.
    const size = {
      width: Math.ceil(width * resolution) / resolution,
      height: Math.ceil(height * resolution) / resolution,
    };
    const old = this.texture?.source;
    if (
      !old ||
      old.resolution !== resolution ||
      Math.abs(old.width - size.width) + Math.abs(old.height - size.height) > 1e-6
    ) {
      this.dispose();
    }
    const target = (this.texture ??= RenderTexture.create({ ...size, resolution, antialias: this.antialias }));
    if (renderer.context.isLost) return Region.ofTexture(target, false);
    content.updateLocalTransform();
    const transform = new Matrix().copyFrom(content.localTransform);
    // Pixi does not even clear for content that is hidden.
    if (content.visible)
      renderer.render({ container: content, target, transform, clear: true, clearColor: [0, 0, 0, 0] });
    else renderer.clear({ target, clearColor: [0, 0, 0, 0] });
    return Region.ofTexture(target, false);
  }

  dispose(): void {
    this.texture?.destroy(true);
    this.texture = null;
  }
}

/** Runs `draw` with `filters` over an area of `container`. Filters left at Pixi's default resolution follow the screen's. */
export function withFilters<T>(
  container: Container,
  filters: readonly Filter[],
  width: number,
  height: number,
  draw: () => T,
): T {
  const coarse = filters.filter((filter) => filter.resolution === 1);
  container.filters = [...filters];
  container.filterArea = new Rectangle(0, 0, width, height);
  for (const filter of coarse) filter.resolution = 'inherit';
  try {
    return draw();
  } finally {
    for (const filter of coarse) filter.resolution = 1;
  }
}
