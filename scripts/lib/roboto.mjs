// Roboto for demos and tests, so that what they draw does not depend on the machine's fonts.
import { readFileSync } from 'node:fs';
import { projectPath } from './project.mjs';

const read = (file) => readFileSync(projectPath(`node_modules/@fontsource/roboto/${file}`));
const ranges = JSON.parse(read('unicode.json'));
const faces = [400, 500, 700].flatMap((weight) =>
  ['cyrillic', 'greek', 'latin-ext', 'latin'].map((subset) => ({
    weight,
    range: ranges[subset],
    file: `roboto-${subset}-${weight}-normal.woff2`,
  })),
);

/** Where the font files are served. */
export const robotoPaths = faces.map(({ file }) => `/roboto/${file}`);

/** The `@font-face` rules of the family 'Roboto', at weights 400, 500 and 700. */
export const robotoCss = faces
  .map(
    ({ weight, range, file }) =>
      `@font-face { font-family: Roboto; font-weight: ${weight}; unicode-range: ${range}; src: url(/roboto/${file}); }`,
  )
  .join('\n');

/** A statement for a module script that waits until every font that the page declares is loaded. */
export const awaitFonts = 'await Promise.all([...document.fonts].map((font) => font.load()));';

/** The font file at a path that `robotoCss` names; otherwise `undefined`. */
export function robotoFile(path) {
  const face = faces.find(({ file }) => path === `/roboto/${file}`);
  return face && read(`files/${face.file}`);
}
