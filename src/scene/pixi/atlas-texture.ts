import type { GlTexture } from 'pixi.js';
import { TextureSource } from './library.js';

export const ATLAS_UPLOAD_ID = 'stillframe-atlas';

/** Pixels that are waiting to be sent to (x, y) of a texture. */
interface Patch {
  readonly x: number;
  readonly y: number;
  readonly pixels: ImageData | HTMLCanvasElement;
}

/** A texture that starts transparent and is filled piece by piece. It keeps no copy of what the GPU has. */
export class AtlasTexture extends TextureSource {
  override uploadMethodId = ATLAS_UPLOAD_ID;
  private readonly patches: Patch[] = [];

  constructor(width: number, height: number) {
    super({ width, height, alphaMode: 'premultiply-alpha-on-upload', scaleMode: 'linear' });
  }

  /** Has `pixels` written at (x, y) by the next upload. A canvas is emptied after that. */
  patch(x: number, y: number, pixels: Patch['pixels']): void {
    this.patches.push({ x, y, pixels });
  }

  upload(texture: GlTexture, gl: WebGL2RenderingContext): void {
    const { pixelWidth: width, pixelHeight: height } = this;
    if (texture.width !== width || texture.height !== height) {
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, width, height, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
      texture.width = width;
      texture.height = height;
    }
    for (const { x, y, pixels } of this.patches) {
      gl.texSubImage2D(gl.TEXTURE_2D, 0, x, y, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
    }
    this.dropPatches();
  }

  override destroy(): void {
    this.dropPatches();
    super.destroy();
  }

  private dropPatches(): void {
    for (const { pixels } of this.patches) if ('getContext' in pixels) releaseCanvas(pixels);
    this.patches.length = 0;
  }
}

/** Safari counts a canvas against its limit until it is collected, unless it has been emptied. */
export function releaseCanvas(canvas: HTMLCanvasElement): void {
  canvas.width = canvas.height = 0;
}
