import type { TextureSource } from 'pixi.js';
import type { AtlasPage } from './atlas.js';
import type { Region } from './region.js';

/** x, y, u, v, the mask's u and v, the colour, and the texture flags. */
export const WORDS_PER_VERTEX = 8;
export const WORDS_PER_QUAD = 4 * WORDS_PER_VERTEX;
/** The most that 16-bit indices reach. */
export const MAX_QUADS = 16383;
/** The shader tests each texture unit for each pixel, so fewer is faster. */
export const MAX_TEXTURES = 4;
/** The flags hold the picture's unit, plus `MASK_FLAG` times one more than the mask's unit, plus `CRISP_FLAG`. */
const MASK_FLAG = 4;
const CRISP_FLAG = 32;

/** The quads of one draw call, while they are being written. */
export class QuadBatch {
  floats = new Float32Array(256 * WORDS_PER_QUAD);
  private words = new Uint32Array(this.floats.buffer);
  quads = 0;
  textures: TextureSource[] = [];
  /** Whether the quads need more of the shader than one filtered texture. */
  rich = false;
  private flags = 0;
  private picture: Region | null = null;
  private mask: Region | null = null;

  /** The last picture, if all the quads so far are unmasked and from its page, which the atlas never frees alone. */
  get plainPicture(): Region | null {
    const { picture } = this;
    return !this.rich && picture?.page?.soleKey === null ? picture : null;
  }

  /** Sets the textures of the quads that follow. Returns `false` if they do not fit in this draw call. */
  use(picture: Region, mask: Region | null): boolean {
    if (this.quads === MAX_QUADS) return false;
    const last = this.picture;
    if (last === null || last.source !== picture.source || last.crisp !== picture.crisp || mask !== this.mask) {
      const unit = this.unitOf(picture.source);
      const maskUnit = mask === null ? -1 : this.unitOf(mask.source);
      if (unit === MAX_TEXTURES || maskUnit === MAX_TEXTURES) return false;
      this.flags = unit + MASK_FLAG * (maskUnit + 1) + (picture.crisp ? CRISP_FLAG : 0);
      if (this.flags !== 0 || picture.source.autoGenerateMipmaps) this.rich = true;
      this.mask = mask;
    }
    this.picture = picture;
    return true;
  }

  /** A quicker `use`, which succeeds only for an unmasked picture on the atlas page of the last quad. */
  continues(picture: Region): boolean {
    if (picture.page === null || !this.isOn(picture.page, 1)) return false;
    this.picture = picture;
    return true;
  }

  /** Whether `count` more unmasked quads from `page` can follow with no call of `use`. */
  isOn(page: AtlasPage, count: number): boolean {
    return this.picture !== null && this.picture.page === page && this.mask === null && this.quads + count <= MAX_QUADS;
  }

  /** Adds a quad that shows the part (sl, st, sr, sb) of the picture. */
  // prettier-ignore
  add(
    left: number, top: number, right: number, bottom: number,
    sl: number, st: number, sr: number, sb: number,
    color: number,
  ): void {
    const start = this.quads++ * WORDS_PER_QUAD;
    if (start === this.floats.length) this.grow();
    const { floats, words, flags } = this;
    const { u, v, ux, uy, vx, vy } = this.picture as Region;
    // Top left, top right, bottom left, bottom right.
    const a = start, b = a + WORDS_PER_VERTEX, c = b + WORDS_PER_VERTEX, d = c + WORDS_PER_VERTEX;
    floats[a] = floats[c] = left;
    floats[b] = floats[d] = right;
    floats[a + 1] = floats[b + 1] = top;
    floats[c + 1] = floats[d + 1] = bottom;
    floats[a + 2] = u + ux * sl + uy * st;
    floats[a + 3] = v + vx * sl + vy * st;
    floats[b + 2] = u + ux * sr + uy * st;
    floats[b + 3] = v + vx * sr + vy * st;
    floats[c + 2] = u + ux * sl + uy * sb;
    floats[c + 3] = v + vx * sl + vy * sb;
    floats[d + 2] = u + ux * sr + uy * sb;
    floats[d + 3] = v + vx * sr + vy * sb;
    // The mask's coordinates are left as they are: the flags say whether they are read.
    words[a + 6] = words[b + 6] = words[c + 6] = words[d + 6] = color;
    floats[a + 7] = floats[b + 7] = floats[c + 7] = floats[d + 7] = flags;
  }

  /** Adds a quad that shows a whole picture of an atlas page, pixel for pixel. `isOn` must have agreed. */
  // prettier-ignore
  addWhole(x: number, y: number, width: number, height: number, u: number, v: number, texel: number, color: number): void {
    const a = this.quads++ * WORDS_PER_QUAD, b = a + WORDS_PER_VERTEX, c = b + WORDS_PER_VERTEX, d = c + WORDS_PER_VERTEX;
    if (a === this.floats.length) this.grow();
    const { floats, words, flags } = this;
    floats[a] = floats[c] = x;
    floats[b] = floats[d] = x + width;
    floats[a + 1] = floats[b + 1] = y;
    floats[c + 1] = floats[d + 1] = y + height;
    floats[a + 2] = floats[c + 2] = u * texel;
    floats[b + 2] = floats[d + 2] = (u + width) * texel;
    floats[a + 3] = floats[b + 3] = v * texel;
    floats[c + 3] = floats[d + 3] = (v + height) * texel;
    words[a + 6] = words[b + 6] = words[c + 6] = words[d + 6] = color;
    floats[a + 7] = floats[b + 7] = floats[c + 7] = floats[d + 7] = flags;
  }

  /**
   * Adds `count` quads of `source` from `first` on, shifted. They were written while `plainPicture` was `picture`.
   * Returns `false`, and adds none, if they do not fit in this draw call as they are.
   */
  copy(picture: Region, source: Float32Array, first: number, count: number, dx: number, dy: number): boolean {
    const { textures } = this;
    if (this.quads + count >= MAX_QUADS || (textures.length > 0 && textures[0] !== picture.source)) return false;
    this.use(picture, null);
    const start = this.quads * WORDS_PER_QUAD;
    const end = (this.quads += count) * WORDS_PER_QUAD;
    while (end > this.floats.length) this.grow();
    const { floats } = this;
    floats.set(source.subarray(first * WORDS_PER_QUAD, (first + count) * WORDS_PER_QUAD), start);
    if (dx === 0 && dy === 0) return true;
    for (let i = start; i < end; i += WORDS_PER_VERTEX) {
      floats[i] += dx;
      floats[i + 1] += dy;
    }
    return true;
  }

  /** Sets the part of the mask that covers the last quad. */
  setMaskPart(left: number, top: number, right: number, bottom: number): void {
    const { u, v, ux, vy } = this.mask as Region;
    for (let corner = 0, i = (this.quads - 1) * WORDS_PER_QUAD; corner < 4; corner++, i += WORDS_PER_VERTEX) {
      this.floats[i + 4] = u + ux * (corner & 1 ? right : left);
      this.floats[i + 5] = v + vy * (corner > 1 ? bottom : top);
    }
  }

  reset(): void {
    this.quads = 0;
    this.textures = [];
    this.rich = false;
    this.picture = this.mask = null;
  }

  private unitOf(source: TextureSource): number {
    const unit = this.textures.indexOf(source);
    if (unit >= 0) return unit;
    return this.textures.length === MAX_TEXTURES ? MAX_TEXTURES : this.textures.push(source) - 1;
  }

  private grow(): void {
    const words = new Uint32Array(2 * this.words.length);
    words.set(this.words);
    this.words = words;
    this.floats = new Float32Array(words.buffer);
  }
}
