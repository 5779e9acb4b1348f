import type { Shadow } from '../../painting/shadow.js';
import type { TextPaint } from '../../painting/text/text-paint.js';
import type { RunStyle } from '../../text/run-style.js';

/** The longest that a mitred corner gets, in half stroke widths. */
export const MITER_LIMIT = 4;
/** A blur is cut off this many standard deviations from its edge. */
const BLUR_REACH = 3;

/** All that decides a glyph's picture, besides its font, scale and position. Colour is a tint, and no part of it. */
export class Ink {
  private static readonly dark = /* @__PURE__ */ new Ink(false, null, null);
  private static readonly light = /* @__PURE__ */ new Ink(true, null, null);

  /** The ink of the letters of `style`. */
  static of({ color, style: { foreground } }: RunStyle): Ink {
    const isLight = 2 * ((color >> 16) & 0xff) + 7 * ((color >> 8) & 0xff) + (color & 0xff) > 1275;
    return foreground?.style === 'stroke' ? new Ink(isLight, foreground, null) : isLight ? Ink.light : Ink.dark;
  }

  /** Equal for equal inks. */
  readonly key: string;

  private constructor(
    /** Browsers weight light and dark letters differently, to make up for the screen's gamma. */
    readonly isLight: boolean,
    readonly stroke: TextPaint | null,
    /** The standard deviation of the blur, if this draws a shadow. */
    readonly sigma: number | null,
  ) {
    this.key = [isLight, stroke?.strokeWidth, stroke?.strokeJoin, sigma].join();
  }

  /** How far this reaches past the outline of a letter, in logical pixels. */
  get spread(): number {
    const { stroke } = this;
    const outline = stroke ? (stroke.strokeWidth / 2) * (stroke.strokeJoin === 'miter' ? MITER_LIMIT : 1) + 1 : 0;
    return outline + BLUR_REACH * (this.sigma ?? 0);
  }

  /** The ink of the shadow that letters in this ink cast. */
  casting(shadow: Shadow): Ink {
    return new Ink(false, this.stroke, shadow.blurSigma);
  }
}
