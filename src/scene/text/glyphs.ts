import { applyFont } from '../../platform/fonts.js';
import type { Font } from '../../text/font.js';
import type { RunStyle } from '../../text/run-style.js';
import { type Atlas, type AtlasPage, PAGE_SIZE } from '../atlas.js';
import { snap, type QuadWriter } from '../quad-writer.js';
import type { Region } from '../region.js';
import { MITER_LIMIT, type Ink } from './ink.js';

/** The positions within a pixel that a glyph is drawn at. */
const PHASES = 4;
/** From this font size in device pixels, whole pixels place a glyph well enough. */
const LARGE_SIZE = 64;
/** Larger letters and softer shadows, in device pixels, are drawn at a lower resolution and stretched. */
const LARGEST_SIZE = 1024;
const LARGEST_SIGMA = 12;
const MOST_SHEETS = 16;
const MOST_GLYPHS = 8192;
const ASCII = 128;

/** The picture of a character or of a shaped piece. */
interface Glyph {
  readonly region: Region;
  /** From the whole pixel that its baseline starts in to the top left of the picture, in the picture's pixels. */
  readonly left: number;
  readonly top: number;
  /** Whether it has colours of its own, and takes only the alpha of a tint. */
  readonly colored: boolean;
  // The region again, in whole pixels of its page, so that writing a glyph reads one small object.
  /** `null` unless it is on a shared page. */
  readonly page: AtlasPage | null;
  readonly u: number;
  readonly v: number;
  readonly width: number;
  readonly height: number;
}

/** The glyphs of one font in one ink at one scale. They live in the atlas; this finds them without building a key. */
export class Sheet {
  static of(font: Font, ink: Ink, { atlas, scale }: QuadWriter): Sheet {
    const sheets = (font.sheets ??= []) as Sheet[];
    for (let i = 0; i < sheets.length; i++) {
      const sheet = sheets[i];
      if (sheet.scale === scale && sheet.atlasId === atlas.id && sheet.ink.key === ink.key) return sheet;
    }
    if (sheets.length === MOST_SHEETS) sheets.shift();
    return sheets[sheets.push(new Sheet(font, ink, scale, atlas.id)) - 1];
  }

  /** Pixels of a picture to a logical pixel. */
  private readonly resolution: number;
  private readonly phases: number;
  /** By character and phase; `null` for one that has no ink. */
  private readonly asciiGlyphs = new Array<Glyph | null | undefined>(ASCII * PHASES);
  private readonly glyphs = new Map<number, Glyph | null>();

  private constructor(
    private readonly font: Font,
    private readonly ink: Ink,
    private readonly scale: number,
    private readonly atlasId: number,
  ) {
    this.resolution = Math.min(scale, LARGEST_SIZE / font.size, ink.sigma ? LARGEST_SIGMA / ink.sigma : scale);
    this.phases = font.size * scale < LARGE_SIZE && this.resolution === scale ? PHASES : 1;
  }

  /** Writes a quad for each character of `text`, which are all simple. `x` and `baseline` are in device pixels. */
  writeSimple(writer: QuadWriter, text: string, style: RunStyle, x: number, baseline: number, color: number): void {
    const { font, phases, scale, asciiGlyphs } = this;
    const { batch, isPlain } = writer;
    /** The page that the batch is known to take the rest of the text from. */
    let open: AtlasPage | null = null;
    for (let i = 0, code = text.charCodeAt(0), next; i < text.length; code = next) {
      next = ++i < text.length ? text.charCodeAt(i) : 0;
      if (code !== 0x20) {
        const place = snap((x + font.inset(code) * scale) * phases);
        const pixel = Math.floor(place / phases);
        const phase = place - pixel * phases;
        let glyph = code < ASCII ? asciiGlyphs[code * PHASES + phase] : undefined;
        if (glyph == null || open === null || glyph.page !== open) {
          glyph = this.simpleGlyph(writer.atlas, code, phase);
          open = isPlain && glyph?.page && batch.isOn(glyph.page, text.length) ? glyph.page : null;
        }
        if (glyph !== null && open !== null) {
          const { left, top, width, height, u, v } = glyph;
          batch.addWhole(pixel + left, baseline + top, width, height, u, v, 1 / PAGE_SIZE, color);
        } else if (glyph !== null) this.place(writer, glyph, pixel, baseline, color);
      }
      x += style.pitch(code, next) * scale;
    }
  }

  /** Writes one quad for `text`, as the browser shapes it. `x` and `baseline` are in device pixels. */
  writeShaped(writer: QuadWriter, text: string, rtl: boolean, x: number, baseline: number, color: number): void {
    const place = snap(x * this.phases);
    const pixel = Math.floor(place / this.phases);
    const glyph = this.find(writer.atlas, text, rtl, place - pixel * this.phases);
    if (glyph !== null) this.place(writer, glyph, pixel, baseline, glyph.colored ? color | 0xffffff : color);
  }

  private simpleGlyph(atlas: Atlas, code: number, phase: number): Glyph | null {
    const { glyphs, asciiGlyphs } = this;
    const index = code * PHASES + phase;
    const known = code < ASCII ? asciiGlyphs[index] : glyphs.get(index);
    if (known === null || (known !== undefined && (known.page ?? known.region.page)?.atlas === atlas)) return known;
    const glyph = this.find(atlas, String.fromCharCode(code), false, phase);
    if (glyphs.size >= MOST_GLYPHS) glyphs.clear();
    if (code < ASCII) asciiGlyphs[index] = glyph;
    else glyphs.set(index, glyph);
    return glyph;
  }

  private place(writer: QuadWriter, glyph: Glyph, x: number, y: number, color: number): void {
    const { region, left, top } = glyph;
    if (this.resolution === this.scale) return writer.picture(region, x + left, y + top, color);
    const stretch = this.scale / this.resolution;
    const { width, height } = region;
    const [right, bottom] = [x + (left + width) * stretch, y + (top + height) * stretch];
    writer.quad(region, x + left * stretch, y + top * stretch, right, bottom, 0, 0, width, height, color);
  }

  private find(atlas: Atlas, text: string, rtl: boolean, phase: number): Glyph | null {
    const { font, ink, resolution } = this;
    const shape = font.shape(text, rtl);
    if (!(shape.left < shape.right && shape.top < shape.bottom)) return null;
    // The box was measured at the logical size, where hinting may have moved an edge by half a pixel.
    const margin = (ink.spread + (resolution === 1 ? 0 : 0.5)) * resolution;
    const shift = phase / this.phases;
    const left = Math.floor(shape.left * resolution - margin) - 1;
    const top = Math.floor(shape.top * resolution - margin) - 1;
    const colored = shape.colored && ink.sigma === null;
    const key = `glyph ${font.id} ${resolution} ${ink.key} ${shift} ${rtl} ${text}`;
    let region = atlas.get(key);
    if (!region) {
      const width = Math.ceil(shape.right * resolution + margin + shift) + 1 - left;
      const height = Math.ceil(shape.bottom * resolution + margin) + 1 - top;
      region = atlas.add(key, width, height, (context) => {
        context.save();
        context.translate(shift - left, -top);
        this.draw(context, text, rtl, width, shape.colored);
        context.restore();
        if (colored) return;
        context.globalCompositeOperation = 'source-atop';
        context.fillRect(0, 0, width, height);
      });
    }
    const page = region.page?.soleKey === null && resolution === this.scale ? region.page : null;
    const [u, v] = [Math.round(region.u * PAGE_SIZE), Math.round(region.v * PAGE_SIZE)];
    return { region, left, top, colored, page, u, v, width: region.width, height: region.height };
  }

  private draw(context: CanvasRenderingContext2D, text: string, rtl: boolean, width: number, colored: boolean): void {
    const { resolution } = this;
    const { isLight, stroke, sigma } = this.ink;
    applyFont(context, this.font, rtl);
    context.fillStyle = context.strokeStyle = isLight ? '#fff' : '#000';
    if (sigma) {
      // Safari has no canvas filters. So the letters go outside the picture, and only their shadow falls into it.
      const reduction = context.getTransform().a;
      context.shadowColor = '#000';
      context.shadowBlur = 2 * sigma * resolution * reduction;
      context.shadowOffsetX = width * reduction;
      context.translate(-width, 0);
    }
    context.scale(resolution, resolution);
    if (!stroke || colored) return context.fillText(text, 0, 0);
    context.lineWidth = stroke.strokeWidth || 1 / resolution;
    context.lineJoin = stroke.strokeJoin;
    context.miterLimit = MITER_LIMIT;
    context.strokeText(text, 0, 0);
  }
}
