import { setStandbyFonts } from '../platform/ambient-fonts.js';
import type { Fonts } from '../platform/fonts.js';
import { SquareFonts } from '../platform/square-fonts.js';

/** The test font: every character is a square of the font size. A `TextPainter` made in a test uses it too. */
export class TestFonts extends SquareFonts implements Fonts {
  constructor() {
    super();
    setStandbyFonts(this);
  }
}
