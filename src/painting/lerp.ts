import type { Maybe } from './basic-types.js';

/** The number `t` of the way from `a` to `b`. A missing end counts as 0; with both missing the result is `null`. */
export function lerpDouble(a: number, b: number, t: number): number;
export function lerpDouble(a: Maybe<number>, b: Maybe<number>, t: number): number | null;
export function lerpDouble(a: Maybe<number>, b: Maybe<number>, t: number): number | null {
  if (a == null && b == null) return null;
  const from = a ?? 0;
  const to = b ?? 0;
  // This form lands exactly on both ends, and equal ends may be infinite.
  return from === to ? from : from * (1 - t) + to * t;
}

/** `x` held between `min` and `max`. NaN gives `max`. */
export function clampDouble(x: number, min: number, max: number): number {
  return x < min ? min : x <= max ? x : max;
}
