import { TextDecoration } from '../../painting/text/text-decoration.js';
import type { RunStyle } from '../../text/run-style.js';
import type { Atlas } from '../atlas.js';
import { snap, type QuadWriter } from '../quad-writer.js';
import type { Region } from '../region.js';

// A canvas does not tell where a font wants its lines. These shares of the font size suit the common ones.
const THICKNESS = 1 / 14;
const UNDERLINE_GAP = 0.09;
const STRIKE_HEIGHT = 0.3;
/** No pattern reaches further than this many thicknesses from its line. */
const PATTERN_REACH = 4;
/** Repeats of a pattern in one picture. */
const REPEATS = 8;

function thicknessOf({ font, style }: RunStyle): number {
  return font.size * THICKNESS * (style.decorationThickness ?? 1);
}

/** How far the lines of `style` may reach past its font's ascent and descent, in logical pixels. */
export function decorationReach(style: RunStyle): number {
  return style.style.decoration ? PATTERN_REACH * (thicknessOf(style) + 1) : 0;
}

/** Writes the lines of `style` along a stretch of text, given in logical pixels. */
export function writeDecorations(
  writer: QuadWriter,
  style: RunStyle,
  left: number,
  right: number,
  baseline: number,
): void {
  const { decoration, decorationColor, decorationStyle: pattern } = style.style;
  if (!decoration || thicknessOf(style) === 0) return;
  const { scale } = writer;
  const { size, ascent } = style.font;
  const color = decorationColor?.value ?? style.color;
  const thickness = Math.max(1, snap(thicknessOf(style) * scale));
  const [from, to, y] = [writer.snapX(left), writer.snapX(right), writer.snapY(baseline)];
  const height = pattern === 'double' ? 3 * thickness : pattern === 'wavy' ? 3 * thickness + 1 : thickness;

  const write = (top: number): void => {
    if (pattern === 'dotted' || pattern === 'dashed' || pattern === 'wavy') {
      return writeTiles(writer, tileOf(writer.atlas, pattern, thickness, height), from, to, top, color);
    }
    writer.rect(from, top, to, top + thickness, color);
    if (pattern === 'double') writer.rect(from, top + height - thickness, to, top + height, color);
  };
  if (decoration.contains(TextDecoration.underline)) write(y + Math.max(1, snap(size * UNDERLINE_GAP * scale)));
  if (decoration.contains(TextDecoration.overline)) write(y - snap(ascent * scale) + thickness - height);
  if (decoration.contains(TextDecoration.lineThrough)) write(y - snap(size * STRIKE_HEIGHT * scale + height / 2));
}

/** Tiles start from the op's origin, so that a pattern runs on from one stretch into the next. */
function writeTiles(writer: QuadWriter, tile: Region, from: number, to: number, top: number, color: number): void {
  const { width, height } = tile;
  const origin = writer.snapX(0);
  for (let x = origin + Math.floor((from - origin) / width) * width; x < to; x += width) {
    const [left, right] = [Math.max(from, x), Math.min(to, x + width)];
    writer.quad(tile, left, top, right, top + height, left - x, 0, right - x, height, color);
  }
}

function tileOf(atlas: Atlas, pattern: 'dotted' | 'dashed' | 'wavy', thickness: number, height: number): Region {
  const key = `text line ${pattern} ${thickness}`;
  const period = pattern === 'dotted' ? 2 * thickness : 5 * thickness + (pattern === 'wavy' ? 2 : 0);
  const width = period * REPEATS;
  return (
    atlas.get(key) ??
    atlas.add(key, width, height, (context) => {
      if (pattern === 'wavy') {
        const swing = (height - thickness) / 2;
        for (let x = -period; x <= width + period; x += period / 16) {
          context.lineTo(x, height / 2 + swing * Math.sin((2 * Math.PI * x) / period));
        }
        context.lineWidth = thickness;
        return context.stroke();
      }
      // Dots of one or two pixels are too small to be round.
      const radius = pattern === 'dotted' && thickness > 2 ? thickness / 2 : 0;
      const length = pattern === 'dotted' ? thickness : 3 * thickness;
      for (let x = 0; x < width; x += period) context.roundRect(x, 0, length, thickness, radius);
      context.fill();
    })
  );
}
