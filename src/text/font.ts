import type { Fonts, FontSpec, TextExtent } from '../platform/fonts.js';
import { PICTOGRAPH } from './characters.js';

/** The optional behaviours of a font, as bits. */
export const TABULAR = 1;
export const NO_KERNING = 2;
export const LIGATURES = 4;

const ASCII = 128;
const MOST_PITCHES = 16_384;
const MOST_SHAPES = 2048;

/** A piece of text that is shaped and drawn whole. */
export interface Shape extends TextExtent {
  /** Whether it has colours of its own. */
  readonly colored: boolean;
}

let nextId = 0;

/** One font at one size, with everything that has been measured in it. It is replaced when the page's fonts change. */
export class Font implements FontSpec {
  /** Tells this font from every other, in the keys of an atlas. */
  readonly id = nextId++;
  readonly kerning: boolean;
  /** Whether even simple characters are shaped a word at a time, which keeps their ligatures. */
  readonly shapesWords: boolean;
  readonly ascent: number;
  readonly descent: number;
  /** How far the ink of any simple character measured so far reaches past the ascent, the descent or its advance. */
  overhang = 0;
  /** Belongs to the scene, which keeps this font's glyph images here. */
  sheets: unknown = null;

  private readonly tabular: boolean;
  private digitWidth = -1;
  /** `asciiPitches[code][next]`, negative until it is measured. */
  private readonly asciiPitches = new Array<Float64Array | null>(ASCII).fill(null);
  private readonly pitches = new Map<number, number>();
  private readonly advances = new Map<number, number>();
  private readonly shapes = new Map<string, Shape>();

  constructor(
    readonly fonts: Fonts,
    readonly css: string,
    readonly families: string,
    readonly size: number,
    features: number,
  ) {
    this.kerning = !(features & NO_KERNING);
    this.tabular = (features & TABULAR) !== 0;
    this.shapesWords = (features & LIGATURES) !== 0;
    ({ ascent: this.ascent, descent: this.descent } = fonts.metrics(this));
  }

  /** From the start of the simple character `code` to the start of `next`, kerning included. 0 is no next character. */
  pitch(code: number, next: number): number {
    if ((code | next) >= ASCII) return this.widePitch(code, next);
    const row = (this.asciiPitches[code] ??= new Float64Array(ASCII).fill(-1));
    const known = row[next];
    return known >= 0 ? known : (row[next] = this.measurePitch(code, next));
  }

  /** How far to move the glyph of `code` to the right, which centres a narrow digit among tabular figures. */
  inset(code: number): number {
    return this.isFixedDigit(code) ? (this.widestDigit() - this.advance(code)) / 2 : 0;
  }

  /** Whether `code` is a digit that is given the common width of tabular figures. */
  isFixedDigit(code: number): boolean {
    return this.tabular && code >= 0x30 && code <= 0x39;
  }

  /** Measures `text` as a whole. */
  shape(text: string, rtl: boolean): Shape {
    const key = rtl ? `\n${text}` : text;
    let shape = this.shapes.get(key);
    if (!shape) {
      if (this.shapes.size >= MOST_SHAPES) this.shapes.clear();
      const colored = this.size > 0 && PICTOGRAPH.test(text) && this.fonts.isColored(this, text);
      this.shapes.set(key, (shape = { ...this.fonts.measure(this, text, rtl), colored }));
    }
    return shape;
  }

  private widePitch(code: number, next: number): number {
    // Ideographs and Hangul are not kerned, and there are too many pairs of them to ask about.
    if (isUnkerned(code) || isUnkerned(next)) next = 0;
    const key = (code << 16) | next;
    let pitch = this.pitches.get(key);
    if (pitch === undefined) {
      if (this.pitches.size >= MOST_PITCHES) this.pitches.clear();
      this.pitches.set(key, (pitch = this.measurePitch(code, next)));
    }
    return pitch;
  }

  private measurePitch(code: number, next: number): number {
    if (this.isFixedDigit(code)) return this.widestDigit();
    const alone = this.advance(code);
    if (next === 0 || !this.kerning || this.isFixedDigit(next)) return alone;
    const kerned = this.fonts.measure(this, String.fromCharCode(code, next), false).width - this.advance(next);
    // A ligature much narrower than its letters would pile them up, as they are drawn one by one.
    return kerned >= alone / 2 ? kerned : alone;
  }

  private widestDigit(): number {
    if (this.digitWidth < 0) {
      for (let code = 0x30; code <= 0x39; code++) this.digitWidth = Math.max(this.digitWidth, this.advance(code));
    }
    return this.digitWidth;
  }

  private advance(code: number): number {
    const known = this.advances.get(code);
    if (known !== undefined) return known;
    const { width, left, top, right, bottom } = this.fonts.measure(this, String.fromCharCode(code), false);
    this.overhang = Math.max(this.overhang, -left, right - width, -top - this.ascent, bottom - this.descent);
    if (this.advances.size >= MOST_PITCHES) this.advances.clear();
    this.advances.set(code, width);
    return width;
  }
}

function isUnkerned(code: number): boolean {
  return code >= 0x3400 && code <= 0xd7a3;
}
