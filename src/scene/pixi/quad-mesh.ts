import type { Geometry, Renderer, TextureSource, WebGLRenderer } from 'pixi.js';
import type { Layer } from '../layer.js';
import { type QuadBatch, WORDS_PER_QUAD } from '../quad-batch.js';
import type { SpareVertices } from '../spare-vertices.js';
import { RenderContainer } from './library.js';
import type { QuadRenderer } from './quad-renderer.js';

const NO_VERTICES = /* @__PURE__ */ new Float32Array(0);

/** The quads of one draw call, as a node of Pixi's scene graph. */
export class QuadMesh extends RenderContainer {
  vertices: Float32Array = NO_VERTICES;
  quads = 0;
  textures: readonly TextureSource[] = [];
  rich = false;
  /** Whether the vertices changed since they were sent to the GPU. */
  unsent = true;
  /** The whole pixels of the screen that it can cover. Kept here, as each frame asks every mesh. */
  screenLeft = 0;
  screenTop = 0;
  screenRight = 0;
  screenBottom = 0;
  /** Made by the first draw. */
  geometry: Geometry | null = null;

  constructor(
    readonly layer: Layer,
    private readonly quadRenderer: QuadRenderer | null,
    private readonly spares: SpareVertices,
  ) {
    super({
      addBounds: (bounds) => {
        const { left, top, right, bottom } = layer.node.content;
        const { scale } = layer.raster;
        Object.assign(bounds, { minX: 0, minY: 0, maxX: (right - left) * scale + 5, maxY: (bottom - top) * scale + 5 });
      },
    });
  }

  take(batch: QuadBatch): void {
    const length = batch.quads * WORDS_PER_QUAD;
    if (length > this.vertices.length || length * 4 < this.vertices.length) {
      this.spares.keep(this.vertices);
      this.vertices = this.spares.take(length);
    }
    // Between arrays of one type this copies bits, so that colours which read as NaN are kept.
    this.vertices.set(batch.floats.subarray(0, length));
    this.quads = batch.quads;
    this.textures = batch.textures;
    this.rich = batch.rich;
    this.unsent = true;
  }

  override render(renderer: Renderer): void {
    this.quadRenderer?.draw(this, renderer as WebGLRenderer);
  }

  override destroy(): void {
    const vertexBuffer = this.geometry?.getBuffer('aPosition');
    this.geometry?.destroy();
    vertexBuffer?.destroy();
    this.geometry = null;
    this.spares.keep(this.vertices);
    this.vertices = NO_VERTICES;
    super.destroy();
  }
}
