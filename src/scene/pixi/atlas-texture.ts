import type { GlTexture } from 'pixi.js';
import { Box } from '../box.js';
import { TextureSource } from './library.js';

export const ATLAS_UPLOAD_ID = 'stillframe-atlas';

/** A texture drawn with a 2D canvas. Only what was drawn since the last upload is sent to the GPU. */
export class AtlasTexture extends TextureSource {
  override uploadMethodId = ATLAS_UPLOAD_ID;
  /** What has been drawn and not uploaded. */
  readonly pending = new Box();

  constructor(
    width: number,
    height: number,
    /** `null` where there is no DOM, and once a texture that is drawn only once has been uploaded. */
    public context: CanvasRenderingContext2D | null,
    private readonly drawnOnce: boolean,
  ) {
    super({ width, height, alphaMode: 'premultiply-alpha-on-upload', scaleMode: 'linear' });
  }

  upload(texture: GlTexture, gl: WebGL2RenderingContext): void {
    const { pixelWidth: width, pixelHeight: height, pending, context } = this;
    if (texture.width !== width || texture.height !== height) {
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, width, height, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
      texture.width = width;
      texture.height = height;
    }
    if (context === null || pending.isEmpty) return;
    if (this.drawnOnce) {
      gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, gl.RGBA, gl.UNSIGNED_BYTE, context.canvas);
      this.releaseCanvas();
    } else {
      const { left, top, right, bottom } = pending;
      const pixels = context.getImageData(left, top, right - left, bottom - top);
      gl.texSubImage2D(gl.TEXTURE_2D, 0, left, top, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
    }
    pending.clear();
  }

  override destroy(): void {
    this.releaseCanvas();
    super.destroy();
  }

  // Safari counts a canvas against its limit until it is collected, unless it has been emptied.
  private releaseCanvas(): void {
    if (this.context) this.context.canvas.width = this.context.canvas.height = 0;
    this.context = null;
  }
}
