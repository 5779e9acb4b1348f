import {
  Hct,
  SchemeContent,
  SchemeExpressive,
  SchemeFidelity,
  SchemeFruitSalad,
  SchemeMonochrome,
  SchemeNeutral,
  SchemeRainbow,
  SchemeTonalSpot,
  SchemeVibrant,
} from '@material/material-color-utilities';
import { type Brightness, Color, type ColorLike, type Maybe, toColor, Value } from '../../index.js';
import { requireProps } from '../support/required.js';
import { lerpFields, sameFields, withoutNulls } from './style-data.js';

/** For each role: its colour in Material 3's light and dark baseline, and the role that stands in if it is left out. */
const ROLES = {
  primary: [0x6750a4, 0xd0bcff],
  onPrimary: [0xffffff, 0x381e72],
  secondary: [0x625b71, 0xccc2dc],
  onSecondary: [0xffffff, 0x332d41],
  error: [0xb3261e, 0xf2b8b5],
  onError: [0xffffff, 0x601410],
  surface: [0xfef7ff, 0x141218],
  onSurface: [0x1d1b20, 0xe6e0e9],
  primaryContainer: [0xeaddff, 0x4f378b, 'primary'],
  onPrimaryContainer: [0x4f378b, 0xeaddff, 'onPrimary'],
  primaryFixed: [0xeaddff, 0xeaddff, 'primary'],
  primaryFixedDim: [0xd0bcff, 0xd0bcff, 'primary'],
  onPrimaryFixed: [0x21005d, 0x21005d, 'onPrimary'],
  onPrimaryFixedVariant: [0x4f378b, 0x4f378b, 'onPrimary'],
  secondaryContainer: [0xe8def8, 0x4a4458, 'secondary'],
  onSecondaryContainer: [0x4a4458, 0xe8def8, 'onSecondary'],
  secondaryFixed: [0xe8def8, 0xe8def8, 'secondary'],
  secondaryFixedDim: [0xccc2dc, 0xccc2dc, 'secondary'],
  onSecondaryFixed: [0x1d192b, 0x1d192b, 'onSecondary'],
  onSecondaryFixedVariant: [0x4a4458, 0x4a4458, 'onSecondary'],
  tertiary: [0x7d5260, 0xefb8c8, 'secondary'],
  onTertiary: [0xffffff, 0x492532, 'onSecondary'],
  tertiaryContainer: [0xffd8e4, 0x633b48, 'tertiary'],
  onTertiaryContainer: [0x633b48, 0xffd8e4, 'onTertiary'],
  tertiaryFixed: [0xffd8e4, 0xffd8e4, 'tertiary'],
  tertiaryFixedDim: [0xefb8c8, 0xefb8c8, 'tertiary'],
  onTertiaryFixed: [0x31111d, 0x31111d, 'onTertiary'],
  onTertiaryFixedVariant: [0x633b48, 0x633b48, 'onTertiary'],
  errorContainer: [0xf9dedc, 0x8c1d18, 'error'],
  onErrorContainer: [0x8c1d18, 0xf9dedc, 'onError'],
  surfaceDim: [0xded8e1, 0x141218, 'surface'],
  surfaceBright: [0xfef7ff, 0x3b383e, 'surface'],
  surfaceContainerLowest: [0xffffff, 0x0f0d13, 'surface'],
  surfaceContainerLow: [0xf7f2fa, 0x1d1b20, 'surface'],
  surfaceContainer: [0xf3edf7, 0x211f26, 'surface'],
  surfaceContainerHigh: [0xece6f0, 0x2b2930, 'surface'],
  surfaceContainerHighest: [0xe6e0e9, 0x36343b, 'surface'],
  onSurfaceVariant: [0x49454f, 0xcac4d0, 'onSurface'],
  outline: [0x79747e, 0x938f99, 'onSurface'],
  outlineVariant: [0xcac4d0, 0x49454f, 'onSurface'],
  shadow: [0x000000, 0x000000],
  scrim: [0x000000, 0x000000],
  inverseSurface: [0x322f35, 0xe6e0e9, 'onSurface'],
  onInverseSurface: [0xf5eff7, 0x322f35, 'surface'],
  inversePrimary: [0xd0bcff, 0x6750a4, 'onPrimary'],
  surfaceTint: [0x6750a4, 0xd0bcff, 'primary'],
} as const;

/** The name of one of a scheme's colours. A role `onX` is for text and icons on the role `x`. */
export type ColorRole = keyof typeof ROLES;

/** Colours by role, and whether they make a light or a dark scheme. */
export type ColorSchemeProps = { [R in ColorRole]?: Maybe<ColorLike> } & { brightness?: Maybe<Brightness> };

/** How a scheme is derived from a seed. `'tonalSpot'` is calm; `'fidelity'` stays closest to the seed. */
export type DynamicSchemeVariant =
  'tonalSpot' | 'fidelity' | 'monochrome' | 'neutral' | 'vibrant' | 'expressive' | 'content' | 'rainbow' | 'fruitSalad';

/** The arguments of `ColorScheme.fromSeed`. A role that is given replaces the derived one. */
export interface ColorSchemeSeedProps extends ColorSchemeProps {
  /** The colour to derive the others from. */
  seedColor: ColorLike;
  /** `'tonalSpot'` by default. */
  dynamicSchemeVariant?: Maybe<DynamicSchemeVariant>;
  /** From -1 to 1; 0 is normal. */
  contrastLevel?: Maybe<number>;
}

/** The arguments of `ColorScheme.fromSwatch`. */
export interface ColorSchemeSwatchProps {
  /** The primary colour; `Colors.blue` by default. */
  primarySwatch?: Maybe<ColorLike>;
  /** The secondary colour; by default the primary one, and teal in a dark scheme. */
  accentColor?: Maybe<ColorLike>;
  /** The surface colour; by default white, or dark grey. */
  cardColor?: Maybe<ColorLike>;
  /** The error colour; red by default. */
  errorColor?: Maybe<ColorLike>;
  /** Light, the default, or dark. */
  brightness?: Maybe<Brightness>;
}

const VARIANTS = {
  tonalSpot: SchemeTonalSpot,
  fidelity: SchemeFidelity,
  monochrome: SchemeMonochrome,
  neutral: SchemeNeutral,
  vibrant: SchemeVibrant,
  expressive: SchemeExpressive,
  content: SchemeContent,
  rainbow: SchemeRainbow,
  fruitSalad: SchemeFruitSalad,
};

const MOST_REMEMBERED = 32;
/** Deriving a scheme takes milliseconds, and apps ask for the same one in every build. */
const remembered = /* @__PURE__ */ new Map<string, ColorScheme>();

function remember(key: string, brightness: Brightness, make: () => (role: ColorRole) => number): ColorScheme {
  let scheme = remembered.get(key);
  if (!scheme) {
    const rgbOf = make();
    const colors = (Object.keys(ROLES) as ColorRole[]).map((role) => [role, opaque(rgbOf(role))]);
    scheme = new ColorScheme({ ...Object.fromEntries(colors), brightness });
    if (remembered.size >= MOST_REMEMBERED) remembered.clear();
    remembered.set(key, scheme);
  }
  return scheme;
}

function opaque(rgb: number): Color {
  return new Color(0xff000000 | rgb);
}

/** Whether `color` is dark enough to want light text on it. */
export function brightnessOf(color: ColorLike): Brightness {
  return (toColor(color).computeLuminance() + 0.05) ** 2 > 0.15 ? 'light' : 'dark';
}

/** White or black, whichever is the more readable on `color`. */
export function inkOn(color: ColorLike): ColorLike {
  return brightnessOf(color) === 'dark' ? 'white' : 'black';
}

/** Material 3's purple scheme, which a theme has unless it is given another. */
export function baselineScheme(brightness: Brightness): ColorScheme {
  return remember(brightness, brightness, () => (role) => ROLES[role][brightness === 'dark' ? 1 : 0]);
}

const Roles = Value as abstract new () => Value & { readonly [R in ColorRole]: Color };

/** The colours of a theme, by role. Most apps make one with `ColorScheme.fromSeed`. */
export class ColorScheme extends Roles {
  /** A whole scheme, with readable contrasts, from one colour. */
  static fromSeed(props: ColorSchemeSeedProps): ColorScheme {
    requireProps('ColorScheme.fromSeed', props, 'seedColor');
    const { seedColor, dynamicSchemeVariant, contrastLevel, brightness, ...roles } = withoutNulls(props);
    const seed = toColor(seedColor as ColorLike).value;
    const key = `${seed} ${brightness} ${dynamicSchemeVariant} ${contrastLevel}`;
    const scheme = remember(key, brightness ?? 'light', () => {
      const Variant = VARIANTS[dynamicSchemeVariant ?? 'tonalSpot'];
      const derived = new Variant(Hct.fromInt(seed), brightness === 'dark', contrastLevel ?? 0);
      return (role) => derived[role === 'onInverseSurface' ? 'inverseOnSurface' : role];
    });
    return Object.keys(roles).length === 0 ? scheme : scheme.copyWith(roles);
  }

  /** A plain scheme with exactly these colours, and black or white on them. `fromSeed` gives a richer one. */
  static fromSwatch({
    primarySwatch,
    accentColor,
    cardColor,
    errorColor,
    brightness,
  }: ColorSchemeSwatchProps = {}): ColorScheme {
    const isDark = brightness === 'dark';
    const primary = primarySwatch ?? '#2196f3';
    const secondary = accentColor ?? (isDark ? '#64ffda' : primary);
    return new ColorScheme({
      brightness,
      primary,
      onPrimary: inkOn(primary),
      secondary,
      onSecondary: inkOn(secondary),
      surface: cardColor ?? (isDark ? '#424242' : 'white'),
      onSurface: isDark ? 'white' : 'black',
      error: errorColor ?? '#d32f2f',
      onError: isDark ? 'black' : 'white',
    });
  }

  /** A plain purple and teal scheme on white, with the given roles replaced. */
  static light(props: ColorSchemeProps = {}): ColorScheme {
    const accents = { primary: '#6200ee', secondary: '#03dac6', onSecondary: 'black', error: '#b00020' };
    return new ColorScheme({ ...accents, surface: 'white', onSurface: 'black', ...withoutNulls(props) });
  }

  /** A plain purple and teal scheme on near black, with the given roles replaced. */
  static dark(props: ColorSchemeProps = {}): ColorScheme {
    const accents = { primary: '#bb86fc', secondary: '#03dac6', error: '#cf6679' };
    const inks = { onPrimary: 'black', onSecondary: 'black', onError: 'black', onSurface: 'white' };
    return new ColorScheme({ brightness: 'dark', surface: '#121212', ...accents, ...inks, ...withoutNulls(props) });
  }

  /** The scheme `t` of the way from `a` to `b`. */
  static lerp(a: ColorScheme, b: ColorScheme, t: number): ColorScheme {
    return a === b ? a : new ColorScheme(lerpFields(a, b, t));
  }

  /** Whether it is a light or a dark scheme. */
  readonly brightness: Brightness;

  /** A role that is left out takes the colour of a related one: `primaryContainer` that of `primary`. */
  constructor(props: ColorSchemeProps) {
    super();
    this.brightness = props.brightness ?? 'light';
    const colors = this as Record<ColorRole, Color>;
    for (const role of Object.keys(ROLES) as ColorRole[]) {
      const [light, dark, standIn] = ROLES[role] as readonly [number, number, ColorRole?];
      colors[role] = toColor(
        props[role] ?? (standIn ? colors[standIn] : opaque(this.brightness === 'dark' ? dark : light)),
      );
    }
  }

  /** A copy with the given roles replaced. */
  copyWith(changes: ColorSchemeProps = {}): ColorScheme {
    return new ColorScheme({ ...this, ...withoutNulls(changes) });
  }

  override equals(other: unknown): boolean {
    return sameFields(this, other);
  }
}
