import { paintingSection } from './painting.js';
import type { Section } from './section.js';

/** The pages of the gallery, in the order of their tabs. */
export const sections: readonly Section[] = [paintingSection];
