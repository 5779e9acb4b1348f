import type { Atlas, AtlasPage } from './atlas.js';
import type { ClipShape } from './clip-shape.js';
import { ClipStack, type Mask } from './mask.js';
import { QuadBatch } from './quad-batch.js';
import type { Region } from './region.js';

/** Opaque white: the tint that leaves a picture's colours as they are. */
export const NO_TINT = 0xffffffff;

// Sums that reach one point by different routes differ in their last bits. The nudge keeps them off the rounding edge.
const ROUNDING = 0.5 + 1 / 1024;

/** The nearest whole device pixel. */
export function snap(value: number): number {
  return Math.floor(value + ROUNDING);
}

/**
 * What a `DrawOp` writes its quads to. All coordinates that it takes are device pixels of the layer; `x`, `y`, `snapX`
 * and `snapY` lead there from the op's own. Colours are ARGB, not premultiplied. Clips and opacity are applied here.
 */
export class QuadWriter {
  /** Device pixels to a logical one. */
  scale = 1;
  originX = 0;
  originY = 0;
  /** Whether the layer's pixels are not the screen's, as under a rotation. Edges then get a margin to fade out in. */
  smooth = false;
  opacity = 1;
  clip: ClipStack | null = null;
  readonly batch = new QuadBatch();
  /** The single-picture pages that were used. */
  pages = new Set<AtlasPage>();

  constructor(
    readonly atlas: Atlas,
    /** Takes the batch when it is full, and resets it. */
    private readonly flush: () => void,
  ) {}

  /** Whether quads go into the batch as they are: nothing cuts, fades or smooths them. */
  get isPlain(): boolean {
    return this.clip === null && this.opacity === 1 && !this.smooth;
  }

  x(logical: number): number {
    return this.originX + logical * this.scale;
  }

  y(logical: number): number {
    return this.originY + logical * this.scale;
  }

  snapX(logical: number): number {
    return snap(this.originX + logical * this.scale);
  }

  snapY(logical: number): number {
    return snap(this.originY + logical * this.scale);
  }

  /**
   * The far edge of something `length` logical pixels long, given both its snapped edges. A thin line gets the same
   * thickness wherever it lies, and never vanishes.
   */
  snapEnd(start: number, end: number, length: number): number {
    const pixels = length * this.scale;
    return length <= 1 && pixels > 0.05 ? start + Math.max(1, snap(pixels)) : end;
  }

  /** Whether nothing in this rectangle can show. */
  isClippedOut(left: number, top: number, right: number, bottom: number): boolean {
    if (this.clip === null) return false;
    const { box } = this.clip;
    return right <= box.left || left >= box.right || bottom <= box.top || top >= box.bottom;
  }

  /** Cuts what follows to `shape`, given in logical pixels. Set `clip` back to end that. */
  addClip(shape: ClipShape): void {
    const box = {
      left: this.snapX(shape.left),
      top: this.snapY(shape.top),
      right: this.snapX(shape.right),
      bottom: this.snapY(shape.bottom),
    };
    this.clip = new ClipStack(this.clip, box, shape.mask(this.scale), this.smooth);
  }

  /** A rectangle of one colour. */
  rect(left: number, top: number, right: number, bottom: number, color: number): void {
    const { solid } = this.atlas;
    if (this.smooth) this.stretched(solid, left, top, right, bottom, 2, 2, color);
    else this.cut(solid, left, top, right, bottom, 2, 2, 2, 2, color);
  }

  /** A picture, pixel for pixel, with its top left at (x, y). */
  picture(region: Region, x: number, y: number, color: number): void {
    const { width, height } = region;
    if (this.isPlain && this.batch.continues(region)) {
      this.batch.add(x, y, x + width, y + height, 0, 0, width, height, color);
      return;
    }
    this.quad(region, x, y, x + width, y + height, 0, 0, width, height, color);
  }

  /**
   * A nine-slice: the picture is parted at (sliceX, sliceY), its four corners are kept pixel for pixel, and the seams
   * fill the rest. The pixels on both sides of a seam must be equal. `hollow` leaves the centre out.
   */
  // prettier-ignore
  stretched(
    region: Region, left: number, top: number, right: number, bottom: number,
    sliceX: number, sliceY: number, color: number, hollow = false,
  ): void {
    const { width, height } = region;
    // In a box smaller than the picture, each corner keeps its outer part.
    const x1 = left + sliceX * Math.min(1, (right - left) / width);
    const x2 = right - (width - sliceX) * Math.min(1, (right - left) / width);
    const y1 = top + sliceY * Math.min(1, (bottom - top) / height);
    const y2 = bottom - (height - sliceY) * Math.min(1, (bottom - top) / height);
    for (let row = 0; row < 3; row++) {
      const from = row === 0 ? top : row === 1 ? y1 : y2;
      const to = row === 0 ? y1 : row === 1 ? y2 : bottom;
      const st = row === 0 ? 0 : row === 1 ? sliceY : height - (bottom - y2);
      const sb = row === 0 ? y1 - top : row === 1 ? sliceY : height;
      this.quad(region, left, from, x1, to, 0, st, x1 - left, sb, color);
      if (row !== 1 || !hollow) this.quad(region, x1, from, x2, to, sliceX, st, sliceX, sb, color);
      this.quad(region, x2, from, right, to, width - (right - x2), st, width, sb, color);
    }
  }

  /** The part (sl, st, sr, sb) of a picture, in its own pixels, scaled to a rectangle. */
  // prettier-ignore
  quad(
    region: Region, left: number, top: number, right: number, bottom: number,
    sl: number, st: number, sr: number, sb: number, color: number,
  ): void {
    if (!this.smooth || region.page === null || !(left < right && top < bottom)) {
      this.cut(region, left, top, right, bottom, sl, st, sr, sb, color);
      return;
    }
    // At the picture's own edges, take in its transparent margin.
    const stepX = sr > sl ? (right - left) / (sr - sl) : 0;
    const stepY = sb > st ? (bottom - top) / (sb - st) : 0;
    const l = stepX > 0 && sl <= 0 ? 1 : 0;
    const t = stepY > 0 && st <= 0 ? 1 : 0;
    const r = stepX > 0 && sr >= region.width ? 1 : 0;
    const b = stepY > 0 && sb >= region.height ? 1 : 0;
    this.cut(
      region, left - l * stepX, top - t * stepY, right + r * stepX, bottom + b * stepY,
      sl - l, st - t, sr + r, sb + b, color,
    );
  }

  /** Keeps a picture in the atlas for as long as the layer holds what is being written. */
  retain({ page }: Region): void {
    if (page !== null && page.soleKey !== null) this.pages.add(page);
  }

  // prettier-ignore
  private cut(
    region: Region, left: number, top: number, right: number, bottom: number,
    sl: number, st: number, sr: number, sb: number, color: number,
  ): void {
    if (!(left < right && top < bottom)) return;
    const tint = this.opacity === 1 ? color : (Math.round((color >>> 24) * this.opacity) << 24) | (color & 0xffffff);
    if (tint >>> 24 === 0) return;
    const { clip } = this;
    if (clip === null) {
      this.use(region, null);
      this.batch.add(left, top, right, bottom, sl, st, sr, sb, tint);
      return;
    }

    const { box } = clip;
    const margin = clip.smooth ? 1 : 0;
    const x0 = Math.max(left, box.left - margin);
    const y0 = Math.max(top, box.top - margin);
    const x3 = Math.min(right, box.right + margin);
    const y3 = Math.min(bottom, box.bottom + margin);
    if (!(x0 < x3 && y0 < y3) || box.isEmpty) return;
    const mask = clip.smooth || clip.mask?.affects(x0, y0, x3, y3) ? clip.mask : null;
    const maskRegion = mask?.region(this.atlas) ?? null;
    const perX = (sr - sl) / (right - left);
    const perY = (sb - st) / (bottom - top);
    // A mask is linear only between its seams, so the quad is parted there.
    for (let y = y0, nextY; y < y3; y = nextY) {
      nextY = mask ? nextSeam(y, y3, mask.top + mask.sliceY, mask.stretchY) : y3;
      for (let x = x0, nextX; x < x3; x = nextX) {
        nextX = mask ? nextSeam(x, x3, mask.left + mask.sliceX, mask.stretchX) : x3;
        this.use(region, maskRegion);
        this.batch.add(
          x, y, nextX, nextY,
          sl + (x - left) * perX, st + (y - top) * perY, sl + (nextX - left) * perX, st + (nextY - top) * perY, tint,
        );
        if (mask) this.cover(mask, x, y, nextX, nextY);
      }
    }
  }

  private cover(mask: Mask, left: number, top: number, right: number, bottom: number): void {
    this.batch.setMaskPart(mask.columnAt(left), mask.rowAt(top), mask.columnAt(right), mask.rowAt(bottom));
  }

  private use(region: Region, mask: Region | null): void {
    this.retain(region);
    if (mask !== null) this.retain(mask);
    if (this.batch.use(region, mask)) return;
    this.flush();
    this.batch.use(region, mask);
  }
}

function nextSeam(from: number, end: number, seam: number, stretch: number): number {
  if (stretch === 0) return end;
  return Math.min(end, from < seam ? seam : from < seam + stretch ? seam + stretch : end);
}
