import type { Texture, TextureSource } from 'pixi.js';
import type { AtlasPage } from './atlas.js';

/** A picture within a texture. A point (x, y) of it, in its own pixels, is at u + ux·x + uy·y, v + vx·x + vy·y. */
export class Region {
  constructor(
    readonly source: TextureSource,
    /** The atlas page that it is on, where it has a transparent margin of one pixel; `null` for a user's texture. */
    readonly page: AtlasPage | null,
    readonly width: number,
    readonly height: number,
    readonly u: number,
    readonly v: number,
    readonly ux: number,
    readonly uy: number,
    readonly vx: number,
    readonly vy: number,
    /** Whether it is sampled without blending between pixels. */
    readonly crisp = false,
  ) {}

  /** The frame of a Pixi texture, upright, in the units of `texture.frame`. */
  static ofTexture(texture: Texture, crisp: boolean): Region {
    const { x0, y0, x1, y1, x3, y3 } = texture.uvs;
    const { width, height } = texture.trim ?? texture.orig;
    const [ux, uy, vx, vy] = [(x1 - x0) / width, (x3 - x0) / height, (y1 - y0) / width, (y3 - y0) / height];
    return new Region(texture.source, null, width, height, x0, y0, ux, uy, vx, vy, crisp);
  }

  /** Whether it is still in `atlas`. Check a region that was kept from an earlier `emit` before using it. */
  isIn(atlas: object): boolean {
    return this.page !== null && this.page.atlas === atlas;
  }
}
