import { NAMED_COLORS } from './css-color-names.js';
import { clampDouble } from './lerp.js';

type Triple = [number, number, number];

/** Channels from 0 to 1, clamped and rounded into an unsigned `0xAARRGGBB`. */
export function packArgb(alpha: number, red: number, green: number, blue: number): number {
  return ((toByte(alpha) << 24) | (toByte(red) << 16) | (toByte(green) << 8) | toByte(blue)) >>> 0;
}

function toByte(channel: number): number {
  // The nudge keeps an exact half from rounding down through floating-point error.
  return Math.round(clampDouble(channel, 0, 1) * 255 + 1e-9);
}

/** The red, green and blue of a hue in degrees, spread between the lowest and the highest channel. */
function hueToRgb(hue: number, low: number, high: number): Triple {
  const channel = (peak: number): number => {
    const degreesAway = Math.abs(((((hue - peak) % 360) + 540) % 360) - 180);
    return low + (high - low) * Math.min(1, Math.max(0, 2 - degreesAway / 60));
  };
  return [channel(0), channel(120), channel(240)];
}

/** The red, green and blue of a hue in degrees, with saturation and lightness from 0 to 1. */
function hslToRgb(hue: number, saturation: number, lightness: number): Triple {
  const reach = saturation * Math.min(lightness, 1 - lightness);
  return hueToRgb(hue, lightness - reach, lightness + reach);
}

/** A CSS colour as an unsigned `0xAARRGGBB`, or `null` if it cannot be read. What lies outside sRGB is clipped. */
export function parseCssColor(css: string): number | null {
  const text = css.trim().toLowerCase();
  if (text.startsWith('#')) return parseHex(text.slice(1));
  if (text === 'transparent') return 0;
  if (Object.hasOwn(NAMED_COLORS, text)) return 0xff000000 + NAMED_COLORS[text];
  const call = /^([a-z]+)\(([^()]*)\)$/.exec(text);
  const parts = call && splitArguments(call[2]);
  if (!parts) return null;
  const rgb = readChannels(call[1], parts);
  const alpha = parts.length === 4 ? readNumber(parts[3], 1) : 1;
  return rgb && ![alpha, ...rgb].some(Number.isNaN) ? packArgb(alpha, ...rgb) : null;
}

function parseHex(digits: string): number | null {
  if (!/^([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(digits)) return null;
  const rgba = (digits.length <= 4 ? digits.replace(/./g, '$&$&') : digits).padEnd(8, 'f');
  return parseInt(rgba.slice(6) + rgba.slice(0, 6), 16);
}

/** Three channels and perhaps an alpha, from `a, b, c, alpha` or `a b c / alpha`. */
function splitArguments(text: string): string[] | null {
  if (text.includes(',')) {
    const parts = text.split(',').map((part) => part.trim());
    return parts.length === 3 || parts.length === 4 ? parts : null;
  }
  const [channels, ...alpha] = text.split('/').map((part) => part.trim());
  const parts = channels.split(/\s+/);
  return parts.length === 3 && alpha.length <= 1 ? [...parts, ...alpha] : null;
}

function readChannels(space: string, [first, second, third]: string[]): Triple | null {
  switch (space) {
    case 'rgb':
    case 'rgba':
      return [readNumber(first, 255) / 255, readNumber(second, 255) / 255, readNumber(third, 255) / 255];
    case 'hsl':
    case 'hsla':
      return hslToRgb(readHue(first), readFraction(second, 100), readFraction(third, 100));
    case 'hwb': {
      const white = readFraction(second, 100);
      const black = readFraction(third, 100);
      const total = Math.max(1, white + black);
      return hueToRgb(readHue(first), white / total, 1 - black / total);
    }
    case 'oklab':
      return oklabToRgb(readFraction(first, 1), readNumber(second, 0.4), readNumber(third, 0.4));
    case 'oklch': {
      const chroma = Math.max(0, readNumber(second, 0.4));
      const angle = (readHue(third) * Math.PI) / 180;
      return oklabToRgb(readFraction(first, 1), chroma * Math.cos(angle), chroma * Math.sin(angle));
    }
    default:
      return null;
  }
}

const QUANTITY = /^([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(%|[a-z]*)$/;

/** A number times the factor of its unit; NaN if either cannot be read. */
function readQuantity(text: string, factors: Record<string, number>): number {
  if (text === 'none') return 0;
  const match = QUANTITY.exec(text);
  return match && Object.hasOwn(factors, match[2]) ? Number(match[1]) * factors[match[2]] : NaN;
}

/** A number, or a percentage of `whole`. */
function readNumber(text: string, whole: number): number {
  return readQuantity(text, { '': 1, '%': whole / 100 });
}

function readFraction(text: string, whole: number): number {
  return Math.min(1, Math.max(0, readNumber(text, whole) / whole));
}

function readHue(text: string): number {
  return readQuantity(text, { '': 1, deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 });
}

function oklabToRgb(lightness: number, a: number, b: number): Triple {
  const long = (lightness + 0.3963377774 * a + 0.2158037573 * b) ** 3;
  const medium = (lightness - 0.1055613458 * a - 0.0638541728 * b) ** 3;
  const short = (lightness - 0.0894841775 * a - 1.291485548 * b) ** 3;
  return [
    toGamma(4.0767416621 * long - 3.3077115913 * medium + 0.2309699292 * short),
    toGamma(-1.2684380046 * long + 2.6097574011 * medium - 0.3413193965 * short),
    toGamma(-0.0041960863 * long - 0.7034186147 * medium + 1.707614701 * short),
  ];
}

function toGamma(linear: number): number {
  return linear <= 0.0031308 ? 12.92 * linear : 1.055 * linear ** (1 / 2.4) - 0.055;
}
