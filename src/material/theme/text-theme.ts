import { type ColorLike, type Maybe, TextStyle, type TextStyleAdjustments, Value } from '../../index.js';
import type { ColorScheme } from './color-scheme.js';
import { lerpFields, sameFields, withoutNulls } from './style-data.js';

/** Material 3's type scale: size, line height, weight and letter spacing. */
const SCALE = {
  displayLarge: [57, 64, 400, -0.25],
  displayMedium: [45, 52, 400, 0],
  displaySmall: [36, 44, 400, 0],
  headlineLarge: [32, 40, 400, 0],
  headlineMedium: [28, 36, 400, 0],
  headlineSmall: [24, 32, 400, 0],
  titleLarge: [22, 28, 400, 0],
  titleMedium: [16, 24, 500, 0.15],
  titleSmall: [14, 20, 500, 0.1],
  bodyLarge: [16, 24, 400, 0.5],
  bodyMedium: [14, 20, 400, 0.25],
  bodySmall: [12, 16, 400, 0.4],
  labelLarge: [14, 20, 500, 0.1],
  labelMedium: [12, 16, 500, 0.5],
  labelSmall: [11, 16, 500, 0.5],
} as const;

/** The name of one of a `TextTheme`'s styles. */
export type TextRole = keyof typeof SCALE;

/** Text styles by role. */
export type TextThemeProps = { [R in TextRole]?: Maybe<TextStyle> };

/** What `TextTheme.apply` changes in every style. */
export interface TextThemeAdjustments extends Omit<TextStyleAdjustments, 'color'> {
  /** The colour of the display styles, the two larger headlines and `bodySmall`. */
  displayColor?: Maybe<ColorLike>;
  /** The colour of the other styles. */
  bodyColor?: Maybe<ColorLike>;
}

const DISPLAY_ROLE = /^display|^headline[LM]|^bodySmall/;
const UNSTYLED = /* @__PURE__ */ new TextStyle();

function byRole(styleOf: (role: TextRole) => TextStyle): Record<TextRole, TextStyle> {
  const styles = (Object.keys(SCALE) as TextRole[]).map((role) => [role, styleOf(role)]);
  return Object.fromEntries(styles) as Record<TextRole, TextStyle>;
}

const Roles = Value as abstract new () => Value & { readonly [R in TextRole]: TextStyle };

/** The text styles of a theme, by role. One that is left out is an empty style, which changes nothing when merged. */
export class TextTheme extends Roles {
  /** The styles `t` of the way from `a` to `b`. */
  static lerp(a: TextTheme, b: TextTheme, t: number): TextTheme {
    return a === b ? a : new TextTheme(lerpFields(a, b, t));
  }

  constructor(props: TextThemeProps = {}) {
    super();
    const styles = byRole((role) => props[role] ?? UNSTYLED);
    Object.assign(this, styles);
  }

  /** A copy with the given styles replaced. */
  copyWith(changes: TextThemeProps = {}): TextTheme {
    return new TextTheme({ ...this, ...withoutNulls(changes) });
  }

  /** Each style merged with its counterpart in `other`. */
  merge(other: Maybe<TextTheme>): TextTheme {
    return other ? new TextTheme(byRole((role) => this[role].merge(other[role]))) : this;
  }

  /** A copy with every style adjusted. */
  apply({ displayColor, bodyColor, ...rest }: TextThemeAdjustments = {}): TextTheme {
    return new TextTheme(
      byRole((role) => this[role].apply({ ...rest, color: DISPLAY_ROLE.test(role) ? displayColor : bodyColor })),
    );
  }

  override equals(other: unknown): boolean {
    return sameFields(this, other);
  }
}

const defaults = /* @__PURE__ */ new WeakMap<ColorScheme, TextTheme>();

/** The type scale in the text colour of `scheme`. It uses Roboto if the page has it, and the system's font if not. */
export function defaultTextTheme(scheme: ColorScheme): TextTheme {
  const styleOf = (role: TextRole): TextStyle => {
    const [fontSize, lineHeight, fontWeight, letterSpacing] = SCALE[role];
    return new TextStyle({
      color: scheme.onSurface,
      fontFamily: 'Roboto',
      fontFamilyFallback: ['system-ui', 'sans-serif'],
      fontSize,
      fontWeight,
      letterSpacing,
      height: lineHeight / fontSize,
      leadingDistribution: 'even',
      textBaseline: 'alphabetic',
    });
  };
  const theme = defaults.get(scheme) ?? new TextTheme(byRole(styleOf));
  defaults.set(scheme, theme);
  return theme;
}
