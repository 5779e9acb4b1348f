import {
  type Color,
  type ColorLike,
  type Maybe,
  type PerState,
  toColor,
  WidgetStateProperty,
  type WidgetStates,
} from '../../index.js';
import type { ThemeData } from '../theme/theme-data.js';

/** The opacity of disabled text and icons. */
export const DISABLED_CONTENT = 0.38;
/** The opacity of disabled fills and outlines. */
export const DISABLED_FILL = 0.12;

/** The first of `candidates` that resolves to something in `states`. */
export function resolveFirst<T>(states: WidgetStates, ...candidates: Maybe<PerState<T>>[]): T | null {
  for (const candidate of candidates) {
    const value = WidgetStateProperty.resolveAs<Maybe<T>>(candidate, states);
    if (value != null) return value;
  }
  return null;
}

/** The same for colours. With none, it is transparent. */
export function resolveColor(states: WidgetStates, ...candidates: Maybe<PerState<ColorLike>>[]): Color {
  return toColor(resolveFirst<ColorLike>(states, ...candidates) ?? 'transparent');
}

/** Material's state layer in the colour of a control's content. */
export function stateLayer(content: ColorLike): WidgetStateProperty<Color | null> {
  const color = toColor(content);
  const strong = color.withOpacity(color.alpha === 0 ? 0 : 0.1);
  const faint = color.withOpacity(color.alpha === 0 ? 0 : 0.08);
  return WidgetStateProperty.fromMap({ pressed: strong, hovered: faint, focused: strong });
}

/** Whether the control is hovered, focused or pressed. */
export function isEngaged(states: WidgetStates): boolean {
  return states.has('hovered') || states.has('focused') || states.has('pressed');
}

/** `compute`, run once for each theme. */
export function perTheme<T>(compute: (theme: ThemeData) => T): (theme: ThemeData) => T {
  const known = new WeakMap<ThemeData, T>();
  return (theme) => {
    if (!known.has(theme)) known.set(theme, compute(theme));
    return known.get(theme) as T;
  };
}
