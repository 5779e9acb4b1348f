import bidiFactory, { type Bidi } from 'bidi-js';

const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** Some of the algorithm's steps are quadratic at worst, so a longer paragraph is resolved in parts. */
const LONGEST_PART = 4096;

let bidi: Bidi | undefined;

/** The embedding level of each code unit (odd is right to left), or `null` if all are 0. */
export function embeddingLevels(text: string, rtl: boolean): Uint8Array | null {
  if (!rtl && !RIGHT_TO_LEFT.test(text)) return null;
  const engine = (bidi ??= (bidiFactory as unknown as () => Bidi)());
  // The library looks up single code units, so each character beyond them gets two stand-ins of its type.
  const narrow = text.replace(/[\u{10000}-\u{10ffff}]/gu, (character) => {
    const type = engine.getBidiCharTypeName(character);
    if (type === 'R' || type === 'AL') return '\u05d0\u05d0';
    if (type === 'NSM' || type === 'BN') return '\u0300\u0300';
    return type === 'L' && !/\p{Extended_Pictographic}/u.test(character) ? 'aa' : '**';
  });
  const levels = new Uint8Array(text.length);
  for (let start = 0; start < text.length;) {
    let part = narrow.slice(start, start + LONGEST_PART);
    if (start + part.length < text.length) part = part.slice(0, part.lastIndexOf('\n') + 1 || undefined);
    levels.set(engine.getEmbeddingLevels(part, rtl ? 'rtl' : 'ltr').levels, start);
    start += part.length;
  }
  return levels;
}

/** Puts the pieces of a line, given in reading order, into their order from left to right. */
export function reorderVisually(pieces: { readonly level: number }[]): void {
  const highest = pieces.reduce((level, piece) => Math.max(level, piece.level), 0);
  for (let level = highest; level > 0; level--) {
    for (let start = 0; start < pieces.length; start++) {
      let end = start;
      while (end < pieces.length && pieces[end].level >= level) end++;
      for (let a = start, b = end - 1; a < b; a++, b--) [pieces[a], pieces[b]] = [pieces[b], pieces[a]];
      start = end;
    }
  }
}
