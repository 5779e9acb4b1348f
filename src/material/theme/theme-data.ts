import {
  type Brightness,
  type ClassOf,
  Color,
  type ColorLike,
  FrameworkError,
  IconThemeData,
  type Maybe,
  toColor,
  Value,
} from '../../index.js';
import { baselineScheme, brightnessOf, ColorScheme, inkOn } from './color-scheme.js';
import { COMPONENT_THEMES } from './components/registry.js';
import { lerpFields, sameFields, withoutNulls } from './style-data.js';
import { defaultTextTheme, type TextTheme } from './text-theme.js';
import { type MaterialTapTargetSize, VisualDensity } from './visual-density.js';

/** Extend it to carry values of your own in a theme, and read them with `theme.extension(YourClass)`. */
export abstract class ThemeExtension<T = unknown> extends Value {
  /** The value `t` of the way to `other`, for when the theme changes. */
  abstract lerp(other: T | null, t: number): ThemeExtension<T>;
}

type ComponentThemes = { readonly [K in keyof typeof COMPONENT_THEMES]: InstanceType<(typeof COMPONENT_THEMES)[K]> };

/** What a `ThemeData` holds, beside a theme for each component. */
interface ThemeFields extends ComponentThemes {
  /** The colours that components take theirs from. */
  readonly colorScheme: ColorScheme;
  /** The text styles. Those given to the constructor are merged into the default ones. */
  readonly textTheme: TextTheme;
  /** The colour and size of icons. */
  readonly iconTheme: IconThemeData;
  /** How compact components are. */
  readonly visualDensity: VisualDensity;
  /** Whether small controls are padded to 48 by 48. */
  readonly materialTapTargetSize: MaterialTapTargetSize;
  /** The primary colour in a light theme, and the surface colour in a dark one. */
  readonly primaryColor: Color;
  /** The fill of a `Scaffold`. */
  readonly scaffoldBackgroundColor: Color;
  /** The fill of a plain `Material`. */
  readonly canvasColor: Color;
  /** The fill of a `Material` of the type `'card'`. */
  readonly cardColor: Color;
  /** The colour of lines between things. */
  readonly dividerColor: Color;
  /** The colour of shadows. */
  readonly shadowColor: Color;
  /** The colour of disabled text and icons. */
  readonly disabledColor: Color;
  /** The colour of placeholder text. */
  readonly hintColor: Color;
  /** The ink of an `InkWell` that has the focus. */
  readonly focusColor: Color;
  /** The ink of an `InkWell` that is hovered. */
  readonly hoverColor: Color;
  /** The ink that covers an `InkWell` that is pressed. */
  readonly highlightColor: Color;
  /** The ripple of an `InkWell`. */
  readonly splashColor: Color;
}

type FieldProps = { [K in keyof ThemeFields]?: Maybe<ThemeFields[K] extends Color ? ColorLike : ThemeFields[K]> };

/** The arguments of `ThemeData`. */
export interface ThemeDataProps extends FieldProps {
  /** Light, the default, or dark. */
  brightness?: Maybe<Brightness>;
  /** A colour to derive the `colorScheme` from. */
  colorSchemeSeed?: Maybe<ColorLike>;
  /** The family of all text styles. */
  fontFamily?: Maybe<string>;
  /** The families to try after it. */
  fontFamilyFallback?: Maybe<readonly string[]>;
  /** Values of your own. */
  extensions?: Maybe<readonly ThemeExtension[]>;
  /** There is only Material 3. */
  useMaterial3?: Maybe<true>;
}

const Fields = Value as abstract new () => Value & ThemeFields;

/** The colours, text styles and component defaults of an app. */
export class ThemeData extends Fields {
  /** The default light theme. */
  static light(): ThemeData {
    return new ThemeData();
  }

  /** The default dark theme. */
  static dark(): ThemeData {
    return new ThemeData({ brightness: 'dark' });
  }

  /** The theme that applies where there is no `Theme`. */
  static fallback(): ThemeData {
    return new ThemeData();
  }

  /** A theme with these colours. */
  static from(props: { colorScheme: ColorScheme; textTheme?: Maybe<TextTheme> }): ThemeData {
    return new ThemeData(props);
  }

  /** Whether `color` is dark enough to want light text on it. */
  static estimateBrightnessForColor(color: ColorLike): Brightness {
    return brightnessOf(color);
  }

  /** The theme `t` of the way from `a` to `b`. */
  static lerp(a: ThemeData, b: ThemeData, t: number): ThemeData {
    if (a === b || t === 0 || t === 1) return t === 0 ? a : b;
    const counterpart = (of: ThemeExtension, theme: ThemeData): ThemeExtension | null =>
      theme.extension(of.constructor as ClassOf<ThemeExtension>);
    const extensions = [
      ...a.extensions.map((from) => from.lerp(counterpart(from, b), t)),
      ...b.extensions.filter((to) => !counterpart(to, a)),
    ];
    return new ThemeData({ ...lerpFields(a, b, t), extensions });
  }

  /** Values of your own. */
  readonly extensions: readonly ThemeExtension[];

  constructor(props: ThemeDataProps = {}) {
    super();
    const { fontFamily, fontFamilyFallback } = props;
    const colorScheme = schemeOf(props);
    const scale = defaultTextTheme(colorScheme);
    const family = fontFamily || fontFamilyFallback ? scale.apply({ fontFamily, fontFamilyFallback }) : scale;
    const fields = this as Record<string, unknown>;
    const given = props as Record<string, unknown>;
    for (const [name, fallback] of Object.entries(defaultFields(colorScheme))) {
      const value = given[name] ?? fallback;
      fields[name] = fallback instanceof Color ? toColor(value as ColorLike) : value;
    }
    Object.assign(fields, { colorScheme, textTheme: family.merge(props.textTheme) });
    this.extensions = Object.freeze([...(props.extensions ?? [])]);
  }

  /** Whether it is a light or a dark theme. */
  get brightness(): Brightness {
    return this.colorScheme.brightness;
  }

  /** Always true: there is no Material 2. */
  get useMaterial3(): true {
    return true;
  }

  /** The text styles for use on `primaryColor`. */
  get primaryTextTheme(): TextTheme {
    const color = inkOn(this.primaryColor);
    return this.textTheme.apply({ bodyColor: color, displayColor: color });
  }

  /** The extension of this class, if the theme has one. */
  extension<T extends ThemeExtension>(type: ClassOf<T>): T | null {
    return this.extensions.find((extension): extension is T => extension instanceof type) ?? null;
  }

  /** A copy with the given fields replaced. Those that were derived from them stay as they are. */
  copyWith(changes: FieldProps & Pick<ThemeDataProps, 'brightness' | 'extensions'> = {}): ThemeData {
    const { brightness, ...fields } = { ...this, brightness: undefined, ...withoutNulls(changes) } as ThemeDataProps;
    if (brightness) fields.colorScheme = fields.colorScheme?.copyWith({ brightness });
    return new ThemeData(fields);
  }

  override equals(other: unknown): boolean {
    if (this === other) return true;
    if (!(other instanceof ThemeData) || other.extensions.length !== this.extensions.length) return false;
    return (
      sameFields({ ...this, extensions: null }, { ...other, extensions: null }) &&
      this.extensions.every((extension, i) => extension.equals(other.extensions[i]))
    );
  }
}

function schemeOf({ colorScheme, colorSchemeSeed, brightness }: ThemeDataProps): ColorScheme {
  if (colorScheme && (colorSchemeSeed || (brightness && brightness !== colorScheme.brightness))) {
    throw new FrameworkError({
      summary: `A ThemeData was given a colorScheme, and also ${colorSchemeSeed ? 'a colorSchemeSeed' : 'another brightness'}.`,
      hint: 'Give the scheme alone, and make it with ColorScheme.fromSeed({ seedColor, brightness }).',
    });
  }
  if (colorSchemeSeed) return ColorScheme.fromSeed({ seedColor: colorSchemeSeed, brightness });
  return colorScheme ?? baselineScheme(brightness ?? 'light');
}

/** An icon theme that holds one of these very objects has not been set by the app. */
export const DEFAULT_ICON_COLORS = {
  light: /* @__PURE__ */ new Color(0xdd000000),
  dark: /* @__PURE__ */ new Color(0xffffffff),
};

type DerivedFields = Omit<ThemeFields, 'colorScheme' | 'textTheme'>;

/** Themes with one scheme share their defaults, so that comparing them is mostly comparing references. */
const derived = /* @__PURE__ */ new WeakMap<ColorScheme, DerivedFields>();

function defaultFields(scheme: ColorScheme): DerivedFields {
  const isDark = scheme.brightness === 'dark';
  const ink = new Color(isDark ? 0xffffffff : 0xff000000);
  const fields = derived.get(scheme) ?? {
    ...(Object.fromEntries(
      Object.entries(COMPONENT_THEMES).map(([name, Data]) => [name, new Data()]),
    ) as ComponentThemes),
    iconTheme: new IconThemeData({ color: DEFAULT_ICON_COLORS[scheme.brightness] }),
    visualDensity: VisualDensity.standard,
    materialTapTargetSize: 'padded',
    primaryColor: isDark ? scheme.surface : scheme.primary,
    scaffoldBackgroundColor: scheme.surface,
    canvasColor: scheme.surface,
    cardColor: scheme.surface,
    dividerColor: scheme.outline,
    shadowColor: scheme.shadow,
    disabledColor: ink.withOpacity(0.38),
    hintColor: ink.withOpacity(0.6),
    focusColor: ink.withOpacity(0.12),
    hoverColor: scheme.onSurface.withOpacity(0.08),
    highlightColor: scheme.onSurface.withOpacity(0.04),
    splashColor: scheme.onSurface.withOpacity(0.1),
  };
  derived.set(scheme, fields);
  return fields;
}
