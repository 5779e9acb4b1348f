// The few icons that components draw themselves. They must not use `Icons`, or every app would download it.
import { IconData } from '../../index.js';

/** A tick. */
export const checkGlyph = /* @__PURE__ */ new IconData('M3.8 12.3l1.4-1.4 4.3 4.3 9.3-9.3 1.4 1.4L9.5 18z');

/** A cross. */
export const closeGlyph = /* @__PURE__ */ new IconData(
  'M5 6.4L6.4 5l5.6 5.6L17.6 5 19 6.4 13.4 12l5.6 5.6-1.4 1.4-5.6-5.6L6.4 19 5 17.6l5.6-5.6z',
);
