import { Value } from '../../foundation/value.js';

/** Where lines stand in the width of their paragraph. `start` and `end` follow the text direction. */
export type TextAlign = 'left' | 'right' | 'center' | 'justify' | 'start' | 'end';

/** What becomes of text that does not fit its box. */
export type TextOverflow = 'clip' | 'fade' | 'ellipsis' | 'visible';

/** How wide wrapped text is: as wide as it was allowed to be, or as its longest line. */
export type TextWidthBasis = 'parent' | 'longestLine';

/** Upright or slanted letters. */
export type FontStyle = 'normal' | 'italic';

/** How the room that `height` adds is shared above and below the text: in the font's own ratio, or half each. */
export type TextLeadingDistribution = 'proportional' | 'even';

/** Where an inline box stands in its line. */
export type PlaceholderAlignment = 'baseline' | 'aboveBaseline' | 'belowBaseline' | 'top' | 'bottom' | 'middle';

/** How tall selection boxes are: as their font, as their line, or as the strut. */
export type BoxHeightStyle = 'tight' | 'max' | 'strut';

/** How wide selection boxes are: as their text, or out to the longest line where the selection runs on. */
export type BoxWidthStyle = 'tight' | 'max';

/** The work that a change of text needs, least first. */
export type RenderComparison = 'identical' | 'metadata' | 'paint' | 'layout';

/** The fields of a `TextHeightBehavior`. */
export interface TextHeightBehaviorProps {
  /** Whether `TextStyle.height` adds room above the first line. True by default. */
  applyHeightToFirstAscent?: boolean | null;
  /** Whether `TextStyle.height` adds room below the last line. True by default. */
  applyHeightToLastDescent?: boolean | null;
  /** The distribution for styles that name none. `proportional` by default. */
  leadingDistribution?: TextLeadingDistribution | null;
}

/** How `TextStyle.height` applies to a paragraph. */
export class TextHeightBehavior extends Value {
  /** Whether `TextStyle.height` adds room above the first line. */
  readonly applyHeightToFirstAscent: boolean;
  /** Whether `TextStyle.height` adds room below the last line. */
  readonly applyHeightToLastDescent: boolean;
  /** The distribution for styles that name none. */
  readonly leadingDistribution: TextLeadingDistribution;

  constructor(props: TextHeightBehaviorProps = {}) {
    super();
    this.applyHeightToFirstAscent = props.applyHeightToFirstAscent ?? true;
    this.applyHeightToLastDescent = props.applyHeightToLastDescent ?? true;
    this.leadingDistribution = props.leadingDistribution ?? 'proportional';
  }
}
