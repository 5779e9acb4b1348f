import { describeValue } from '../../foundation/diagnostics.js';
import { FrameworkError } from '../../foundation/errors.js';
import { Value } from '../../foundation/value.js';

const TAGS = ['tnum', 'pnum', 'smcp', 'kern', 'liga'] as const;

/** The features that a canvas can honour: tabular and proportional figures, small capitals, kerning and ligatures. */
export type FontFeatureTag = (typeof TAGS)[number];

/** A typographic feature, turned on or off. */
export class FontFeature extends Value {
  /** Turns `feature` on. */
  static enable(feature: FontFeatureTag): FontFeature {
    return new FontFeature(feature, 1);
  }

  /** Turns `feature` off. */
  static disable(feature: FontFeatureTag): FontFeature {
    return new FontFeature(feature, 0);
  }

  /** Gives every digit the same width, so that a changing number holds still. It works with any font. */
  static tabularFigures(): FontFeature {
    return new FontFeature('tnum');
  }

  /** Leaves digits at the widths that the font gives them. */
  static proportionalFigures(): FontFeature {
    return new FontFeature('pnum');
  }

  constructor(
    /** The OpenType tag. */
    readonly feature: FontFeatureTag,
    /** 1 for on, 0 for off. */
    readonly value = 1,
  ) {
    super();
    if (!TAGS.includes(feature)) {
      throw new FrameworkError({
        summary: `The font feature ${describeValue(feature)} cannot be set on a canvas.`,
        hint: `Use one of ${TAGS.join(', ')}, or set font-feature-settings in the font's @font-face rule.`,
      });
    }
  }

  override equals(other: unknown): boolean {
    return other instanceof FontFeature && other.feature === this.feature && other.value === this.value;
  }
}
