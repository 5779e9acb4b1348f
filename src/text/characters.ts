/**
 * Whether a code unit is a character that looks the same whatever stands next to it, so that it can be drawn as one
 * glyph from the atlas: Latin, Greek, Cyrillic, CJK, digits, punctuation and symbols that have no emoji form.
 */
export function isSimple(code: number): boolean {
  if (code < 0x300) return code >= 0x20 && (code < 0x7f || (code >= 0xa0 && code !== 0xad));
  return inRanges(SIMPLE, code);
}

// prettier-ignore
const SIMPLE = [
  0x370, 0x482, 0x48a, 0x52f, 0x1e00, 0x200a, 0x2010, 0x2027, 0x202f, 0x203b, 0x203d, 0x2043, 0x2070, 0x20cf,
  0x2100, 0x2138, 0x2150, 0x2193, 0x2200, 0x22ff, 0x2500, 0x25a9, 0x25b2, 0x25b5, 0x25b7, 0x25bf, 0x25c1, 0x25fa,
  0x3000, 0x3029, 0x3041, 0x3096, 0x309b, 0x30ff, 0x3400, 0x9fff, 0xac00, 0xd7a3, 0xff01, 0xff9d,
];

/** Whether `code` lies in one of `ranges`: pairs of first and last, in rising order. */
export function inRanges(ranges: readonly number[], code: number): boolean {
  for (let i = 0; i < ranges.length && code >= ranges[i]; i += 2) if (code <= ranges[i + 1]) return true;
  return false;
}

// prettier-ignore
const INVISIBLE = [
  0, 0x1f, 0x7f, 0x9f, 0xad, 0xad, 0x61c, 0x61c, 0x200b, 0x200b, 0x200e, 0x200f, 0x2028, 0x202e, 0x2060, 0x206f,
  0xfeff, 0xfeff,
];

/** Whether `code` is a control or a formatting mark, which is never drawn. */
export function isInvisible(code: number): boolean {
  return inRanges(INVISIBLE, code);
}

/** Whether `code` ends a line. */
export function isNewline(code: number): boolean {
  return (code >= 0x0a && code <= 0x0d) || code === 0x85 || code === 0x2028 || code === 0x2029;
}

/** Whether `code` is a space that may hang past the end of a line. */
export function isSpace(code: number): boolean {
  if (code < 0x2000) return code === 0x20 || code === 0x09;
  return code === 0x3000 || (code <= 0x200a && code !== 0x2007);
}

const CURSIVE = [
  0x600, 0x74f, 0x750, 0x77f, 0x7c0, 0x7ff, 0x840, 0x8ff, 0x1800, 0x18af, 0xfb50, 0xfdff, 0xfe70, 0xfefc,
];

/** Whether `code` belongs to a script whose letters join, such as Arabic. */
export function isCursive(code: number): boolean {
  return inRanges(CURSIVE, code);
}

// prettier-ignore
const ARABIC_DUAL_JOINING = [
  0x620, 0x620, 0x626, 0x626, 0x628, 0x628, 0x62a, 0x62e, 0x633, 0x647, 0x649, 0x64a, 0x66e, 0x66f, 0x678, 0x687,
  0x69a, 0x6bf, 0x6c1, 0x6c2, 0x6cc, 0x6cc, 0x6ce, 0x6ce, 0x6d0, 0x6d1, 0x6fa, 0x6fc, 0x6ff, 0x6ff,
];
const ARABIC_JOINING = [
  0x620, 0x620, 0x622, 0x64a, 0x66e, 0x66f, 0x671, 0x673, 0x675, 0x6d3, 0x6d5, 0x6d5, 0x6fa, 0x6ff,
];

/** Whether the Arabic letter `before` connects to the letter `after` it. */
export function lettersJoin(before: number, after: number): boolean {
  return inRanges(ARABIC_DUAL_JOINING, before) && inRanges(ARABIC_JOINING, after);
}

/** Matches a cluster that a font may have in colour. */
export const PICTOGRAPH = /[\p{Extended_Pictographic}\p{Emoji_Presentation}\u20e3]/u;

/** `text` with each lone surrogate replaced by U+FFFD, so that offsets stay as they were. */
export function wellFormed(text: string): string {
  return text.replace(/\p{Surrogate}/gu, '\ufffd');
}
