// The few icons that components draw themselves. They must not use `Icons`, or every app would download it.
import { IconData } from '../../index.js';

/** A tick. */
export const checkGlyph = /* @__PURE__ */ new IconData('M3.8 12.3l1.4-1.4 4.3 4.3 9.3-9.3 1.4 1.4L9.5 18z');

/** A cross. */
export const closeGlyph = /* @__PURE__ */ new IconData(
  'M5 6.4L6.4 5l5.6 5.6L17.6 5 19 6.4 13.4 12l5.6 5.6-1.4 1.4-5.6-5.6L6.4 19 5 17.6l5.6-5.6z',
);

/** An arrow that points back. */
export const backGlyph = /* @__PURE__ */ new IconData('M4 12l8-8 1.4 1.4L7.8 11H20v2H7.8l5.6 5.6L12 20z', {
  matchTextDirection: true,
});

/** An arrow that points up. */
export const upGlyph = /* @__PURE__ */ new IconData('M12 4l8 8-1.4 1.4L13 7.8V20h-2V7.8l-5.6 5.6L4 12z');

/** Three bars. */
export const menuGlyph = /* @__PURE__ */ new IconData('M3 6h18v2H3zM3 11h18v2H3zM3 16h18v2H3z');

/** Two bars to take hold of. */
export const handleGlyph = /* @__PURE__ */ new IconData('M4 9h16v2H4zM4 13h16v2H4z');

/** A small triangle that points down. */
export const dropDownGlyph = /* @__PURE__ */ new IconData('M7 10h10l-5 5z');

/** Three dots, one above the other. */
export const moreGlyph = /* @__PURE__ */ new IconData(
  'M10 6a2 2 0 0 0 4 0a2 2 0 0 0-4 0zM10 12a2 2 0 0 0 4 0a2 2 0 0 0-4 0zM10 18a2 2 0 0 0 4 0a2 2 0 0 0-4 0z',
);
