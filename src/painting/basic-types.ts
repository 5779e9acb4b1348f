/** One of the two dimensions. */
export type Axis = 'horizontal' | 'vertical';

/** A direction along an `Axis`. */
export type AxisDirection = 'up' | 'right' | 'down' | 'left';

/** Whether a vertical run starts at the top (`'down'`) or at the bottom (`'up'`). */
export type VerticalDirection = 'up' | 'down';

/** Whether a horizontal run starts at the left (`'ltr'`) or at the right (`'rtl'`). */
export type TextDirection = 'rtl' | 'ltr';

/** The line that text is aligned on. */
export type TextBaseline = 'alphabetic' | 'ideographic';

/** Whether, and how smoothly, content is cut off at an edge. */
export type Clip = 'none' | 'hardEdge' | 'antiAlias' | 'antiAliasWithSaveLayer';

/** The outline of a `BoxDecoration`. */
export type BoxShape = 'rectangle' | 'circle';

/** Where a blur shows: on both sides of the edge, outside a solid shape, only outside, or only inside. */
export type BlurStyle = 'normal' | 'solid' | 'outer' | 'inner';

/** How a scaled image is sampled. `'none'` keeps pixel art crisp. */
export type FilterQuality = 'none' | 'low' | 'medium' | 'high';

/** What a gradient shows beyond its ends. `'decal'` shows nothing. */
export type TileMode = 'clamp' | 'repeated' | 'mirror' | 'decal';

/** A value that may be missing. */
export type Maybe<T> = T | null | undefined;

/** The other axis. */
export function flipAxis(axis: Axis): Axis {
  return axis === 'horizontal' ? 'vertical' : 'horizontal';
}

/** The axis that `direction` runs along. */
export function axisDirectionToAxis(direction: AxisDirection): Axis {
  return direction === 'up' || direction === 'down' ? 'vertical' : 'horizontal';
}

/** Whether `direction` runs towards smaller coordinates. */
export function axisDirectionIsReversed(direction: AxisDirection): boolean {
  return direction === 'up' || direction === 'left';
}

const OPPOSITE = { up: 'down', right: 'left', down: 'up', left: 'right' } as const;

/** The opposite direction. */
export function flipAxisDirection(direction: AxisDirection): AxisDirection {
  return OPPOSITE[direction];
}

/** The direction in which text is read. */
export function textDirectionToAxisDirection(textDirection: TextDirection): AxisDirection {
  return textDirection === 'rtl' ? 'left' : 'right';
}
