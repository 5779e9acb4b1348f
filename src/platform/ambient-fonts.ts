import { CanvasFonts } from './canvas-fonts.js';
import type { Fonts } from './fonts.js';
import { SquareFonts } from './square-fonts.js';

// A `TextPainter` has no context to find its app through. Fonts belong to the page, so any running app's will do.
const running: Fonts[] = [];
let standby: Fonts | null = null;

/** The fonts for text that belongs to no app. */
export function ambientFonts(): Fonts {
  if (running.length > 0) return running[0];
  const hasFonts = typeof document !== 'undefined' && 'fonts' in document;
  return (standby ??= hasFonts ? new CanvasFonts(document) : new SquareFonts());
}

/** Offers a running app's fonts to `ambientFonts`, until the function returned is called. */
export function shareFonts(fonts: Fonts): () => void {
  running.push(fonts);
  return () => {
    if (running.includes(fonts)) running.splice(running.indexOf(fonts), 1);
  };
}

/** Sets what `ambientFonts` gives while no app is running. */
export function setStandbyFonts(fonts: Fonts): void {
  standby = fonts;
}
