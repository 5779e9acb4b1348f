import type { TextScaler } from '../painting/text/text-scaler.js';
import { kDefaultFontSize, type TextStyle } from '../painting/text/text-style.js';
import type { TextHeightBehavior } from '../painting/text/text-types.js';
import { isSimple } from './characters.js';
import type { FontCache } from './font-cache.js';
import type { Font } from './font.js';

const BLACK = 0xff000000;

/** A `TextStyle` with its font found and its line height worked out. */
export class RunStyle {
  readonly font: Font;
  readonly letterSpacing: number;
  readonly wordSpacing: number;
  /** The room that a line needs above and below its baseline, `height` applied. */
  readonly ascent: number;
  readonly descent: number;
  /** The colour of the letters, as `0xAARRGGBB`. */
  readonly color: number;
  /** Whether there is nothing to draw but filled letters. */
  readonly isBare: boolean;

  constructor(
    readonly style: TextStyle,
    cache: FontCache,
    readonly scaler: TextScaler,
    readonly behavior: TextHeightBehavior | null,
  ) {
    const font = (this.font = cache.fontFor(style, scaler.scale(style.fontSize ?? kDefaultFontSize)));
    this.letterSpacing = style.letterSpacing ?? 0;
    this.wordSpacing = style.wordSpacing ?? 0;
    const natural = font.ascent + font.descent;
    const height = style.height ? style.height * font.size : natural;
    if (height === natural) this.ascent = font.ascent;
    else if (natural > 0 && (style.leadingDistribution ?? behavior?.leadingDistribution) !== 'even') {
      this.ascent = (font.ascent * height) / natural;
    } else this.ascent = font.ascent + (height - natural) / 2;
    this.descent = height - this.ascent;
    this.color = (style.foreground?.color ?? style.color)?.value ?? BLACK;
    this.isBare = !(style.shadows ?? style.decoration ?? style.backgroundColor ?? style.background ?? style.foreground);
  }

  /** How far negative spacing lets a character stand out past its advance. */
  get tightening(): number {
    return Math.max(0, -this.letterSpacing) + Math.max(0, -this.wordSpacing);
  }

  /** The width of `text`, spacing included, if all its characters are simple; otherwise -1. */
  simpleWidth(text: string): number {
    let width = 0;
    for (let i = 0, code = text.charCodeAt(0), next; i < text.length; code = next) {
      next = ++i < text.length ? text.charCodeAt(i) : 0;
      if (!isSimple(code)) return -1;
      width += this.pitch(code, next === 0 || isSimple(next) ? next : 0);
    }
    return width;
  }

  /** `Font.pitch` with the spacing added. However tight that is, text never runs backwards. */
  pitch(code: number, next: number): number {
    return Math.max(0, this.font.pitch(code, next) + this.spacingAfter(code));
  }

  /** The room that letter and word spacing add to the character `code`. */
  spacingAfter(code: number): number {
    return code === 0x20 || code === 0xa0 ? this.letterSpacing + this.wordSpacing : this.letterSpacing;
  }
}
