import { Value } from '../../foundation/value.js';
import { toFontWeight, type FontWeight } from './font-weight.js';
import type { TextStyle, TextStyleProps } from './text-style.js';
import type { FontStyle, TextLeadingDistribution } from './text-types.js';

type FontFields = 'fontFamily' | 'fontFamilyFallback' | 'fontSize' | 'fontWeight' | 'fontStyle';

/** The fields of a `StrutStyle`. */
export interface StrutStyleProps extends Pick<TextStyleProps, FontFields | 'height' | 'leadingDistribution'> {
  /** More room, as a multiple of the font size, half above and half below. */
  leading?: number | null;
  /** Whether lines have exactly the strut's height, whatever they hold. */
  forceStrutHeight?: boolean | null;
}

/** The least height of every line of a paragraph, as if each held an unseen letter in this font. */
export class StrutStyle extends Value {
  /** A strut that has no effect. */
  static readonly disabled = new StrutStyle({ height: 0, leading: 0 });

  /** A strut with the font and height of `textStyle`, but for the fields in `overrides`. */
  static fromTextStyle(textStyle: TextStyle, overrides: StrutStyleProps = {}): StrutStyle {
    return new StrutStyle(overrides).inheritFromTextStyle(textStyle);
  }

  /** The preferred family. */
  readonly fontFamily: string | null;
  /** Families to try after it. */
  readonly fontFamilyFallback: readonly string[] | null;
  /** The size in logical pixels, before the text scale. */
  readonly fontSize: number | null;
  /** The weight of the font. */
  readonly fontWeight: FontWeight | null;
  /** The slant of the font. */
  readonly fontStyle: FontStyle | null;
  /** The height, as a multiple of the font size. */
  readonly height: number | null;
  /** How the room that `height` adds is shared above and below. */
  readonly leadingDistribution: TextLeadingDistribution | null;
  /** More room, as a multiple of the font size. */
  readonly leading: number | null;
  /** Whether lines have exactly the strut's height. */
  readonly forceStrutHeight: boolean | null;

  constructor(props: StrutStyleProps = {}) {
    super();
    this.fontFamily = props.fontFamily ?? null;
    this.fontFamilyFallback = props.fontFamilyFallback ? Object.freeze([...props.fontFamilyFallback]) : null;
    this.fontSize = props.fontSize ?? null;
    this.fontWeight = props.fontWeight == null ? null : toFontWeight(props.fontWeight);
    this.fontStyle = props.fontStyle ?? null;
    this.height = props.height ?? null;
    this.leadingDistribution = props.leadingDistribution ?? null;
    this.leading = props.leading ?? null;
    this.forceStrutHeight = props.forceStrutHeight ?? null;
  }

  /** This strut, with what it leaves out taken from `other`. */
  inheritFromTextStyle(other: TextStyle | null | undefined): StrutStyle {
    if (!other) return this;
    return new StrutStyle({
      fontFamily: this.fontFamily ?? other.fontFamily,
      fontFamilyFallback: this.fontFamilyFallback ?? other.fontFamilyFallback,
      fontSize: this.fontSize ?? other.fontSize,
      fontWeight: this.fontWeight ?? other.fontWeight,
      fontStyle: this.fontStyle ?? other.fontStyle,
      height: this.height ?? other.height,
      leadingDistribution: this.leadingDistribution ?? other.leadingDistribution,
      leading: this.leading,
      forceStrutHeight: this.forceStrutHeight,
    });
  }
}
