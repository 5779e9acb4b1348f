import { DEV } from '../foundation/dev.js';
import { describeValue } from '../foundation/diagnostics.js';
import { FrameworkError } from '../foundation/errors.js';
import { Value } from '../foundation/value.js';
import type { Maybe } from './basic-types.js';
import { packArgb, parseCssColor } from './css-color.js';
import { clampDouble, lerpDouble } from './lerp.js';

/** A `Color`, or a CSS colour such as `'#2dbd3a'`, `'tomato'` or `'oklch(70% 0.1 200 / 0.5)'`. */
export type ColorLike = Color | string;

/** Channels from 0 to 1. */
export interface ColorChannels {
  /** From 0, transparent, to 1, opaque. */
  alpha: number;
  /** The red channel. */
  red: number;
  /** The green channel. */
  green: number;
  /** The blue channel. */
  blue: number;
}

/** An sRGB colour with 8 bits a channel, written `0xAARRGGBB`. Without its `AA`, a colour is transparent. */
export class Color extends Value {
  /** From channels between 0 and 255. */
  static fromARGB(a: number, r: number, g: number, b: number): Color {
    return new Color(((a & 0xff) << 24) | ((r & 0xff) << 16) | ((g & 0xff) << 8) | (b & 0xff));
  }

  /** From channels between 0 and 255, and an opacity between 0 and 1. */
  static fromRGBO(r: number, g: number, b: number, opacity: number): Color {
    return Color.fromARGB(Color.getAlphaFromOpacity(opacity), r, g, b);
  }

  /** From channels between 0 and 1. */
  static from({ alpha, red, green, blue }: ColorChannels): Color {
    return new Color(packArgb(alpha, red, green, blue));
  }

  /** The colour `t` of the way from `a` to `b`. A missing end is the other end made transparent. */
  static lerp(a: ColorLike, b: ColorLike, t: number): Color;
  static lerp(a: Maybe<ColorLike>, b: Maybe<ColorLike>, t: number): Color | null;
  static lerp(a: Maybe<ColorLike>, b: Maybe<ColorLike>, t: number): Color | null {
    const from = toColorOrNull(a);
    const to = toColorOrNull(b);
    if (!from) return to && to.withOpacity(to.a * t);
    if (!to) return from.withOpacity(from.a * (1 - t));
    const mix = (x: number, y: number): number => Math.round(clampDouble(lerpDouble(x, y, t), 0, 255));
    return Color.fromARGB(
      mix(from.alpha, to.alpha),
      mix(from.red, to.red),
      mix(from.green, to.green),
      mix(from.blue, to.blue),
    );
  }

  /** The one colour that looks like `foreground` painted over `background`. */
  static alphaBlend(foreground: ColorLike, background: ColorLike): Color {
    const front = toColor(foreground);
    const back = toColor(background);
    if (front.alpha === 0) return back;
    const showing = back.a * (1 - front.a);
    const alpha = front.a + showing;
    const mix = (x: number, y: number): number => (x * front.a + y * showing) / alpha;
    return new Color(packArgb(alpha, mix(front.r, back.r), mix(front.g, back.g), mix(front.b, back.b)));
  }

  /** An opacity between 0 and 1 as an alpha between 0 and 255. */
  static getAlphaFromOpacity(opacity: number): number {
    return Math.round(clampDouble(opacity, 0, 1) * 255);
  }

  /** The colour as an unsigned `0xAARRGGBB`. */
  readonly value: number;

  constructor(value: number) {
    super();
    if (DEV && typeof value !== 'number') {
      throw new FrameworkError({
        summary: `new Color() takes a number such as 0xff2dbd3a, but was given ${describeValue(value)}.`,
        hint: 'A CSS colour string needs no Color around it: pass it as it is, wherever a colour is taken.',
      });
    }
    this.value = value >>> 0;
  }

  /** From 0, transparent, to 255, opaque. */
  get alpha(): number {
    return this.value >>> 24;
  }

  /** The red channel, from 0 to 255. */
  get red(): number {
    return (this.value >>> 16) & 0xff;
  }

  /** The green channel, from 0 to 255. */
  get green(): number {
    return (this.value >>> 8) & 0xff;
  }

  /** The blue channel, from 0 to 255. */
  get blue(): number {
    return this.value & 0xff;
  }

  /** From 0, transparent, to 1, opaque. */
  get a(): number {
    return this.alpha / 255;
  }

  /** The red channel, from 0 to 1. */
  get r(): number {
    return this.red / 255;
  }

  /** The green channel, from 0 to 1. */
  get g(): number {
    return this.green / 255;
  }

  /** The blue channel, from 0 to 1. */
  get b(): number {
    return this.blue / 255;
  }

  /** The same as `a`. */
  get opacity(): number {
    return this.a;
  }

  /** With another alpha, from 0 to 255. */
  withAlpha(a: number): Color {
    return Color.fromARGB(a, this.red, this.green, this.blue);
  }

  /** With another opacity, from 0 to 1. */
  withOpacity(opacity: number): Color {
    return this.withAlpha(Color.getAlphaFromOpacity(opacity));
  }

  /** With another red channel, from 0 to 255. */
  withRed(r: number): Color {
    return Color.fromARGB(this.alpha, r, this.green, this.blue);
  }

  /** With another green channel, from 0 to 255. */
  withGreen(g: number): Color {
    return Color.fromARGB(this.alpha, this.red, g, this.blue);
  }

  /** With another blue channel, from 0 to 255. */
  withBlue(b: number): Color {
    return Color.fromARGB(this.alpha, this.red, this.green, b);
  }

  /** With some channels replaced, each from 0 to 1. */
  withValues({ alpha, red, green, blue }: { [K in keyof ColorChannels]?: Maybe<number> } = {}): Color {
    return new Color(packArgb(alpha ?? this.a, red ?? this.r, green ?? this.g, blue ?? this.b));
  }

  /** The relative luminance that WCAG defines: 0 for black, 1 for white. */
  computeLuminance(): number {
    return 0.2126 * toLinear(this.r) + 0.7152 * toLinear(this.g) + 0.0722 * toLinear(this.b);
  }

  /** The colour as an unsigned `0xAARRGGBB`. */
  toARGB32(): number {
    return this.value;
  }

  /** The colour as CSS: `#rrggbb`, or `#rrggbbaa` if it is not opaque. */
  toCss(): string {
    const hex = this.value.toString(16).padStart(8, '0');
    return `#${hex.slice(2)}${this.alpha === 255 ? '' : hex.slice(0, 2)}`;
  }

  override equals(other: unknown): boolean {
    return other instanceof Color && other.value === this.value && other.constructor === this.constructor;
  }

  /** A number that equal colours share. */
  get hashCode(): number {
    return this.value;
  }

  override toString(): string {
    const [a, r, g, b] = [this.a, this.r, this.g, this.b].map((channel) => channel.toFixed(4));
    return `Color(alpha: ${a}, red: ${r}, green: ${g}, blue: ${b}, colorSpace: ColorSpace.sRGB)`;
  }
}

/** The colour of whatever is given none. */
export const BLACK = /* @__PURE__ */ new Color(0xff000000);

function toLinear(channel: number): number {
  return channel <= 0.03928 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;
}

const MOST_CACHED = 4096;
// Apps can share this: it only remembers the results of a pure function.
const parsed = new Map<string, Color>();

/** The `Color` that `like` stands for. A string that was seen lately costs one look-up. */
export function toColor(like: ColorLike): Color {
  if (typeof like === 'string') return parsed.get(like) ?? parseAndRemember(like);
  if (like instanceof Color) return like;
  throw notAColor(like);
}

/** `toColor` for an optional colour. */
export function toColorOrNull(like: Maybe<ColorLike>): Color | null {
  return like == null ? null : toColor(like);
}

function parseAndRemember(text: string): Color {
  const value = parseCssColor(text);
  if (value === null) throw notAColor(text);
  if (parsed.size >= MOST_CACHED) parsed.clear();
  const color = new Color(value);
  parsed.set(text, color);
  return color;
}

function notAColor(given: unknown): FrameworkError {
  const summary = `${describeValue(given)} is not a colour.`;
  if (typeof given === 'number') {
    // Six digits, as Pixi takes them, would make a transparent Color.
    const argb = (given > 0xffffff || given < 0 ? given : given | 0xff000000) >>> 0;
    const hint = `Write new Color(0x${argb.toString(16).padStart(8, '0')}). Its first two digits are the alpha.`;
    return new FrameworkError({ summary, hint });
  }
  return new FrameworkError({
    summary,
    hint: "Use a Color or a CSS colour: a name, '#rrggbb', rgb(), hsl(), hwb(), oklab() or oklch(). Resolve var() and currentColor first.",
  });
}
