import { ChangeNotifier } from '../foundation/listenable.js';
import type { FontMetrics, Fonts, FontSpec, TextExtent } from './fonts.js';

const TAKES_NO_ROOM = /[\p{Mn}\p{Me}\p{Default_Ignorable_Code_Point}]/u;
const EMOJI = /\p{Emoji_Presentation}|\ufe0f/u;

/** Measures without a browser: every character is a square of the font size, with the baseline at three quarters. */
export class SquareFonts extends ChangeNotifier implements Fonts {
  revision = 0;

  metrics({ size }: FontSpec): FontMetrics {
    return { ascent: size * 0.75, descent: size * 0.25 };
  }

  measure({ size }: FontSpec, text: string): TextExtent {
    let squares = 0;
    for (const character of text) if (!TAKES_NO_ROOM.test(character)) squares++;
    const width = size * (EMOJI.test(text) ? 1 : squares);
    return { width, left: 0, top: size * -0.75, right: width, bottom: size * 0.25 };
  }

  isColored(_font: FontSpec, cluster: string): boolean {
    return EMOJI.test(cluster);
  }
}
