import type { Listenable } from '../foundation/listenable.js';

/** One font at one size. */
export interface FontSpec {
  /** The CSS `font` shorthand. */
  readonly css: string;
  /** The CSS family list. */
  readonly families: string;
  /** The size in logical pixels. */
  readonly size: number;
  /** Whether pairs of letters are kerned. */
  readonly kerning: boolean;
}

/** How far a font's lines reach from the baseline, in logical pixels. Both are positive. */
export interface FontMetrics {
  readonly ascent: number;
  readonly descent: number;
}

/** The advance of a piece of text and the box of its ink, from the left end of its baseline; y grows downwards. */
export interface TextExtent {
  readonly width: number;
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** Measures text. It fires when a font, or a subset of one, arrives: all earlier answers are then void. */
export interface Fonts extends Listenable {
  /** Goes up each time this fires, before the listeners are called. */
  readonly revision: number;
  /** The vertical metrics of `font`. */
  metrics(font: FontSpec): FontMetrics;
  /** Shapes `text` as one run of one direction. Slow: callers keep the answer. */
  measure(font: FontSpec, text: string, rtl: boolean): TextExtent;
  /** Whether `cluster` is drawn in colours of its own, as most emoji are. Slow: callers keep the answer. */
  isColored(font: FontSpec, cluster: string): boolean;
}

/** Sets up a 2D context for `font`. Measuring and drawing both go through here, so that they agree. */
export function applyFont(context: CanvasRenderingContext2D, font: FontSpec, rtl: boolean): void {
  context.font = font.css;
  context.fontKerning = font.kerning ? 'normal' : 'none';
  context.direction = rtl ? 'rtl' : 'ltr';
  context.textAlign = 'left';
  context.textBaseline = 'alphabetic';
}
