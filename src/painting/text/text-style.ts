import { describeValue } from '../../foundation/diagnostics.js';
import { FrameworkError } from '../../foundation/errors.js';
import { listEquals, Value, valuesEqual } from '../../foundation/value.js';
import type { TextBaseline } from '../basic-types.js';
import { Color, toColor, type ColorLike } from '../color.js';
import { Shadow } from '../shadow.js';
import type { FontFeature } from './font-feature.js';
import { FontWeight, toFontWeight, type FontWeightLike } from './font-weight.js';
import { toTextDecoration } from './text-decoration.js';
import type { TextDecoration, TextDecorationLike, TextDecorationStyle } from './text-decoration.js';
import { TextPaint, type TextPaintLike } from './text-paint.js';
import type { FontStyle, RenderComparison, TextLeadingDistribution, TextOverflow } from './text-types.js';

/** The font size of text whose style gives none. */
export const kDefaultFontSize = 14;

/** A `TextStyle.height` that restores the font's own line height, where `null` would inherit one. */
export const kTextHeightNone = 0;

/** The fields of a `TextStyle`. Those left out are inherited. */
export interface TextStyleProps {
  /** Whether the fields left out come from the enclosing style. True by default. */
  inherit?: boolean | null;
  /** The colour of the letters. */
  color?: ColorLike | null;
  /** The colour behind the letters. */
  backgroundColor?: ColorLike | null;
  /** The size in logical pixels, before the text scale. */
  fontSize?: number | null;
  /** The thickness of the letters. */
  fontWeight?: FontWeightLike | null;
  /** Upright or slanted. */
  fontStyle?: FontStyle | null;
  /** Logical pixels added to each character. Scripts whose letters join ignore it. */
  letterSpacing?: number | null;
  /** Logical pixels added to each space. */
  wordSpacing?: number | null;
  /** The baseline by which widgets that take this style align it with their other parts. */
  textBaseline?: TextBaseline | null;
  /** The line height, as a multiple of the font size. */
  height?: number | null;
  /** How the room that `height` adds is shared above and below. */
  leadingDistribution?: TextLeadingDistribution | null;
  /** Draws the letters in place of `color`; a stroke outlines them. */
  foreground?: TextPaintLike | null;
  /** Draws the box behind the letters in place of `backgroundColor`. */
  background?: TextPaintLike | null;
  /** Shadows under the letters, the first lowest. */
  shadows?: readonly Shadow[] | null;
  /** Typographic features, such as tabular figures. */
  fontFeatures?: readonly FontFeature[] | null;
  /** Lines under, over or through the text. */
  decoration?: TextDecorationLike | null;
  /** The colour of those lines; by default, that of the letters. */
  decorationColor?: ColorLike | null;
  /** The pattern of those lines. */
  decorationStyle?: TextDecorationStyle | null;
  /** The thickness of those lines, as a multiple of the usual one. */
  decorationThickness?: number | null;
  /** A name to show in descriptions. */
  debugLabel?: string | null;
  /** A font's name, a generic family such as `monospace`, or a CSS list of them. */
  fontFamily?: string | null;
  /** Families to try for characters that `fontFamily` lacks. */
  fontFamilyFallback?: readonly string[] | null;
  /** What a `Text` does when it does not fit, unless it says otherwise. */
  overflow?: TextOverflow | null;
}

/** The arguments of `TextStyle.apply`: fields to replace, and numbers to scale and then add to. */
export type TextStyleAdjustments = Omit<
  TextStyleProps,
  Scaled | 'inherit' | 'fontWeight' | 'foreground' | 'background'
> &
  Partial<Record<`${Scaled}${'Factor' | 'Delta'}` | 'fontWeightDelta', number | null>>;

type Scaled = 'fontSize' | 'letterSpacing' | 'wordSpacing' | 'height' | 'decorationThickness';
const SCALED: readonly Scaled[] = ['fontSize', 'letterSpacing', 'wordSpacing', 'height', 'decorationThickness'];

/** How text looks. Making a new one in every build is fine: equal styles cost no layout and no paint. */
export class TextStyle extends Value {
  /** The style `t` of the way from `a` to `b`. What cannot be blended changes half way. */
  static lerp(a: TextStyle | null | undefined, b: TextStyle | null | undefined, t: number): TextStyle | null {
    if (a === b || (!a && !b)) return a ?? null;
    const near = t < 0.5 ? a : b;
    const blended: TextStyleProps = {
      ...near,
      inherit: (near ?? a ?? b)?.inherit,
      color: Color.lerp(a?.color ?? null, b?.color ?? null, t),
      backgroundColor: Color.lerp(a?.backgroundColor ?? null, b?.backgroundColor ?? null, t),
      decorationColor: Color.lerp(a?.decorationColor ?? null, b?.decorationColor ?? null, t),
      fontWeight: FontWeight.lerp(a?.fontWeight, b?.fontWeight, t),
    };
    if (!a || !b) return new TextStyle(blended);
    for (const name of SCALED) {
      const from = a[name] ?? b[name];
      if (from === null) continue;
      const value = from + ((b[name] ?? from) - from) * t;
      // A curve that overshoots must not take a size below zero.
      blended[name] = name.endsWith('Spacing') ? value : Math.max(0, value);
    }
    if (a.shadows || b.shadows) blended.shadows = Shadow.lerpList(a.shadows ?? [], b.shadows ?? [], t);
    return new TextStyle(blended);
  }

  /** Whether the fields that are `null` come from the enclosing style. */
  readonly inherit: boolean;
  /** The colour of the letters. */
  readonly color: Color | null;
  /** The colour behind the letters. */
  readonly backgroundColor: Color | null;
  /** The size in logical pixels, before the text scale. */
  readonly fontSize: number | null;
  /** The thickness of the letters. */
  readonly fontWeight: FontWeight | null;
  /** Upright or slanted. */
  readonly fontStyle: FontStyle | null;
  /** Logical pixels added to each character. */
  readonly letterSpacing: number | null;
  /** Logical pixels added to each space. */
  readonly wordSpacing: number | null;
  /** The baseline by which widgets that take this style align it with their other parts. */
  readonly textBaseline: TextBaseline | null;
  /** The line height, as a multiple of the font size. */
  readonly height: number | null;
  /** How the room that `height` adds is shared above and below. */
  readonly leadingDistribution: TextLeadingDistribution | null;
  /** Draws the letters in place of `color`. */
  readonly foreground: TextPaint | null;
  /** Draws the box behind the letters in place of `backgroundColor`. */
  readonly background: TextPaint | null;
  /** Shadows under the letters, the first lowest. */
  readonly shadows: readonly Shadow[] | null;
  /** Typographic features. */
  readonly fontFeatures: readonly FontFeature[] | null;
  /** Lines under, over or through the text. */
  readonly decoration: TextDecoration | null;
  /** The colour of those lines. */
  readonly decorationColor: Color | null;
  /** The pattern of those lines. */
  readonly decorationStyle: TextDecorationStyle | null;
  /** The thickness of those lines, as a multiple of the usual one. */
  readonly decorationThickness: number | null;
  /** A name to show in descriptions. Equality ignores it. */
  readonly debugLabel: string | null;
  /** The preferred family. */
  readonly fontFamily: string | null;
  /** Families to try for characters that `fontFamily` lacks. */
  readonly fontFamilyFallback: readonly string[] | null;
  /** What a `Text` does when it does not fit, unless it says otherwise. */
  readonly overflow: TextOverflow | null;

  constructor(props: TextStyleProps = {}) {
    super();
    const { color, backgroundColor, decorationColor, fontWeight, decoration } = props;
    this.inherit = props.inherit ?? true;
    this.foreground = snapshot(props.foreground);
    this.background = snapshot(props.background);
    this.color = color == null || this.foreground ? null : toColor(color);
    this.backgroundColor = backgroundColor == null || this.background ? null : toColor(backgroundColor);
    this.fontSize = checked('fontSize', props.fontSize, 0);
    this.fontWeight = fontWeight == null ? null : toFontWeight(fontWeight);
    this.fontStyle = props.fontStyle ?? null;
    this.letterSpacing = checked('letterSpacing', props.letterSpacing, -Infinity);
    this.wordSpacing = checked('wordSpacing', props.wordSpacing, -Infinity);
    this.textBaseline = props.textBaseline ?? null;
    this.height = checked('height', props.height, 0);
    this.leadingDistribution = props.leadingDistribution ?? null;
    this.shadows = frozen(props.shadows);
    this.fontFeatures = frozen(props.fontFeatures);
    this.decoration = decoration == null ? null : toTextDecoration(decoration);
    this.decorationColor = decorationColor == null ? null : toColor(decorationColor);
    this.decorationStyle = props.decorationStyle ?? null;
    this.decorationThickness = checked('decorationThickness', props.decorationThickness, 0);
    this.debugLabel = props.debugLabel ?? null;
    this.fontFamily = props.fontFamily ?? null;
    this.fontFamilyFallback = frozen(props.fontFamilyFallback);
    this.overflow = props.overflow ?? null;
  }

  /** This style with the given fields replaced. A `foreground` or `background` wins over the matching colour. */
  copyWith(changes: TextStyleProps = {}): TextStyle {
    return this.overlaid(changes, changes.inherit ?? this.inherit);
  }

  /** `other`, with what it leaves out taken from this style; `other` alone if it does not inherit. */
  merge(other: TextStyle | null | undefined): TextStyle {
    if (!other) return this;
    return other.inherit ? this.overlaid(other, this.inherit) : other;
  }

  /** This style with fields replaced, and each number that it has multiplied by its factor, then added to. */
  apply(adjustments: TextStyleAdjustments = {}): TextStyle {
    const changes: TextStyleProps = { ...adjustments };
    for (const name of SCALED) {
      const value = this[name];
      if (value === null || (name === 'height' && value === kTextHeightNone)) continue;
      changes[name] = value * (adjustments[`${name}Factor`] ?? 1) + (adjustments[`${name}Delta`] ?? 0);
    }
    if (this.fontWeight && adjustments.fontWeightDelta) {
      const index = this.fontWeight.index + adjustments.fontWeightDelta;
      changes.fontWeight = FontWeight.values[Math.min(8, Math.max(0, index))];
    }
    return this.copyWith(changes);
  }

  /** The work needed to go from this style to `other`. */
  compareTo(other: TextStyle): RenderComparison {
    if (this === other) return 'identical';
    const sameLayout =
      this.fontSize === other.fontSize &&
      this.fontFamily === other.fontFamily &&
      this.fontWeight?.value === other.fontWeight?.value &&
      this.fontStyle === other.fontStyle &&
      this.height === other.height &&
      this.letterSpacing === other.letterSpacing &&
      this.wordSpacing === other.wordSpacing &&
      this.inherit === other.inherit &&
      this.textBaseline === other.textBaseline &&
      this.leadingDistribution === other.leadingDistribution &&
      this.overflow === other.overflow &&
      listEquals(this.fontFeatures, other.fontFeatures) &&
      listEquals(this.fontFamilyFallback, other.fontFamilyFallback);
    if (!sameLayout) return 'layout';
    const samePaint =
      valuesEqual(this.color, other.color) &&
      valuesEqual(this.backgroundColor, other.backgroundColor) &&
      valuesEqual(this.foreground, other.foreground) &&
      valuesEqual(this.background, other.background) &&
      valuesEqual(this.decoration, other.decoration) &&
      valuesEqual(this.decorationColor, other.decorationColor) &&
      this.decorationStyle === other.decorationStyle &&
      this.decorationThickness === other.decorationThickness &&
      listEquals(this.shadows, other.shadows);
    return samePaint ? 'identical' : 'paint';
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof TextStyle && other.constructor === this.constructor && this.compareTo(other) === 'identical'
    );
  }

  override toString(): string {
    const given = Object.entries(this).filter(([name, value]) => value !== null && !(name === 'inherit' && value));
    return `TextStyle(${given.map(([name, value]) => `${name}: ${describeValue(value)}`).join(', ')})`;
  }

  // Spelt out, since this runs for every styled `Text` under a `DefaultTextStyle`.
  private overlaid(over: TextStyleProps, inherit: boolean): TextStyle {
    return new TextStyle({
      inherit,
      color: over.color ?? this.color,
      backgroundColor: over.backgroundColor ?? this.backgroundColor,
      fontSize: over.fontSize ?? this.fontSize,
      fontWeight: over.fontWeight ?? this.fontWeight,
      fontStyle: over.fontStyle ?? this.fontStyle,
      letterSpacing: over.letterSpacing ?? this.letterSpacing,
      wordSpacing: over.wordSpacing ?? this.wordSpacing,
      textBaseline: over.textBaseline ?? this.textBaseline,
      height: over.height ?? this.height,
      leadingDistribution: over.leadingDistribution ?? this.leadingDistribution,
      foreground: over.foreground ?? this.foreground,
      background: over.background ?? this.background,
      shadows: over.shadows ?? this.shadows,
      fontFeatures: over.fontFeatures ?? this.fontFeatures,
      decoration: over.decoration ?? this.decoration,
      decorationColor: over.decorationColor ?? this.decorationColor,
      decorationStyle: over.decorationStyle ?? this.decorationStyle,
      decorationThickness: over.decorationThickness ?? this.decorationThickness,
      debugLabel: over.debugLabel ?? this.debugLabel,
      fontFamily: over.fontFamily ?? this.fontFamily,
      fontFamilyFallback: over.fontFamilyFallback ?? this.fontFamilyFallback,
      overflow: over.overflow ?? this.overflow,
    });
  }
}

/** The style that sets nothing. */
export const UNSTYLED = new TextStyle();

/** The work needed to go from the style `a` to `b`, either of which may be missing. */
export function compareStyles(a: TextStyle | null, b: TextStyle | null): RenderComparison {
  return a === b ? 'identical' : (a ?? UNSTYLED).compareTo(b ?? UNSTYLED);
}

/** `style`, once it is known to be one, or `null`. */
export function checkedStyle(style: TextStyle | null | undefined): TextStyle | null {
  if (style == null || style instanceof TextStyle) return style ?? null;
  throw new FrameworkError({
    summary: `A TextStyle is needed, but ${describeValue(style)} was given.`,
    hint: 'Wrap the fields in new TextStyle({ ... }).',
  });
}

function frozen<T>(list: readonly T[] | null | undefined): readonly T[] | null {
  if (list == null) return null;
  return Object.isFrozen(list) ? list : Object.freeze([...list]);
}

function snapshot(paint: TextPaintLike | null | undefined): TextPaint | null {
  if (paint == null) return null;
  return paint instanceof TextPaint ? paint : new TextPaint(paint);
}

function checked(name: string, value: number | null | undefined, least: number): number | null {
  if (value == null) return null;
  if (Number.isFinite(value) && value >= least) return value;
  throw new FrameworkError({
    summary: `A TextStyle was given a ${name} of ${describeValue(value)}.`,
    hint: `Give ${name} as a finite number${least === 0 ? ' that is not negative' : ''}, with no unit.`,
  });
}
