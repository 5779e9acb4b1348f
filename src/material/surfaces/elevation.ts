import { BoxShadow, clampDouble, Color, type ColorLike, lerpDouble, type Maybe, Offset, toColor } from '../../index.js';

/** Material 3's levels: elevation; the key shadow's drop and sigma; the ambient one's drop, sigma and spread; the tint. */
const LEVELS = [
  [0, 0, 0.5, 0, 0.5, 0, 0],
  [1, 1, 1, 1, 1.5, 1, 0.05],
  [3, 1, 1, 2, 3, 2, 0.08],
  [6, 1, 1.5, 4, 4, 3, 0.11],
  [8, 2, 1.5, 6, 5, 4, 0.12],
  [12, 4, 2, 8, 6, 6, 0.14],
  [24, 8, 4, 16, 12, 8, 0.14],
];

function levelAt(elevation: number): number[] {
  const index = LEVELS.findIndex(([level]) => level > elevation);
  const [low, high] = index < 1 ? LEVELS.slice(-2) : LEVELS.slice(index - 1);
  const t = clampDouble((elevation - low[0]) / (high[0] - low[0]), 0, 1);
  return low.map((value, i) => lerpDouble(value, high[i], t));
}

/** The shadows of a surface at `elevation`. */
export function shadowsAt(elevation: number, color: Color): BoxShadow[] {
  if (!(elevation > 0) || color.alpha === 0) return [];
  // Each blur is a picture in the atlas, so an animation is kept to a few of them.
  const [, keyDrop, keySigma, drop, sigma, spread] = levelAt(Math.ceil(elevation * 2) / 2);
  const shadow = (opacity: number, dy: number, blur: number, spreadRadius: number): BoxShadow =>
    new BoxShadow({
      color: color.withOpacity(color.a * opacity * Math.min(1, elevation)),
      offset: new Offset(0, dy),
      blurRadius: (blur - 0.5) * Math.sqrt(3),
      spreadRadius,
    });
  return [shadow(0.12, drop, sigma, spread), shadow(0.24, keyDrop, keySigma, 0)];
}

/** `color` with the share of `tint` that a surface at `elevation` has. */
export function tinted(color: ColorLike, tint: Maybe<ColorLike>, elevation: number): Color {
  if (tint == null || !(elevation > 0) || toColor(tint).alpha === 0) return toColor(color);
  return Color.alphaBlend(toColor(tint).withOpacity(levelAt(elevation)[6]), color);
}
