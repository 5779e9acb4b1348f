import { effectsSection } from './effects.js';
import { inputSection } from './input.js';
import { layoutSection } from './layout.js';
import { paintingSection } from './painting.js';
import { scrollingSection } from './scrolling.js';
import type { Section } from './section.js';
import { textSection } from './text.js';

/** The pages of the gallery, in the order of their tabs. */
export const sections: readonly Section[] = [
  layoutSection,
  paintingSection,
  effectsSection,
  textSection,
  inputSection,
  scrollingSection,
];
