import { inRanges, isNewline, isSpace } from './characters.js';
import { forEachBoundary } from './segments.js';

// The classes of Unicode's line breaking algorithm (UAX #14), merged where this file treats them alike.
const LETTER = 0;
const DIGIT = 1;
const SPACE = 2;
const NEWLINE = 3;
const GLUE = 4;
const ZERO_WIDTH_SPACE = 5;
const OPEN = 6;
const WIDE_OPEN = 7;
const CLOSE = 8;
const PARENTHESIS = 9;
const SEPARATOR = 10;
const SLASH = 11;
const HYPHEN = 12;
const BREAK_AFTER = 13;
const DASH = 14;
const QUOTE = 15;
const PREFIX = 16;
const POSTFIX = 17;
const IDEOGRAPH = 18;
/** Thai and its neighbours, which have no spaces between words. */
const UNSPACED = 19;
const INLINE_BOX = 20;
/** A formatting mark, which takes the class of what it follows. */
const TRANSPARENT = 21;

const MEMBERS: readonly [number, string][] = [
  [GLUE, '\u00a0\u2007\u2011\u202f\u2060\ufeff\u0f0c'],
  [ZERO_WIDTH_SPACE, '\u200b'],
  [OPEN, '([{¡¿„‚'],
  [WIDE_OPEN, '〈《「『【〔〖〘〚〝（［｛｟｢'],
  [CLOSE, '}!?؟؛۔、。〉》」』】〕〗〙〛〞〟），．］｝｠｡｣､！？'],
  [PARENTHESIS, ')]'],
  [SEPARATOR, ',.:;،'],
  [SLASH, '/'],
  [HYPHEN, '-'],
  [BREAK_AFTER, '|\u00ad‐‒–…‥।॥་።፡။၊។៕々〻ゝゞヽヾ゛゜・：；･〜゠‼⁉'],
  [DASH, '—'],
  [QUOTE, '"\'«»‘’“”‹›'],
  [PREFIX, '$+\\£¤¥±−№＄￡￥￦'],
  [POSTFIX, '%¢°‰′″℃℉٪％￠'],
  [INLINE_BOX, '\ufffc'],
  [TRANSPARENT, '\u061c\u200e\u200f\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069'],
];

const DIGITS = [0x30, 0x39, 0x660, 0x669, 0x6f0, 0x6f9, 0x966, 0x96f, 0xe50, 0xe59];
const UNSPACED_SCRIPTS = [0xe01, 0xeff, 0x1000, 0x109f, 0x1780, 0x17ff, 0x1950, 0x19df];
// prettier-ignore
const IDEOGRAPHS = [
  0x1100, 0x11ff, 0x231a, 0x231b, 0x23f0, 0x23f3, 0x2600, 0x2603, 0x2614, 0x2615, 0x261a, 0x261f, 0x2639, 0x263b,
  0x26bd, 0x26ff, 0x2700, 0x270d, 0x2764, 0x2764, 0x2e80, 0xa4cf, 0xac00, 0xd7ff, 0xf900, 0xfaff, 0xfe30, 0xfe4f,
  0xff01, 0xffe6, 0x1f000, 0x1faff, 0x20000, 0x3ffff,
];

let listed: Map<number, number> | undefined;

function classOf(code: number): number {
  if ((code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a) return LETTER;
  if (isSpace(code)) return SPACE;
  if (isNewline(code)) return NEWLINE;
  listed ??= new Map(MEMBERS.flatMap(([kind, members]) => [...members].map((each) => [each.charCodeAt(0), kind])));
  const kind = listed.get(code);
  if (kind !== undefined) return kind;
  if (inRanges(DIGITS, code)) return DIGIT;
  if (code >= 0x20a0 && code <= 0x20cf) return PREFIX;
  if (inRanges(UNSPACED_SCRIPTS, code)) return UNSPACED;
  return inRanges(IDEOGRAPHS, code) ? IDEOGRAPH : LETTER;
}

function isWordPart(kind: number): boolean {
  return kind === LETTER || kind === DIGIT || kind === UNSPACED;
}

/** Whether a line may break between two clusters, which have spaces between them if `spaced`. */
function mayBreak(before: number, after: number, spaced: boolean): boolean {
  if (before === ZERO_WIDTH_SPACE) return true;
  if (after === ZERO_WIDTH_SPACE) return false;
  // Browsers break after any space, where the standard would keep "word !" together.
  if (spaced) return true;
  if (before === GLUE) return false;
  if (after === GLUE) return before === HYPHEN || before === BREAK_AFTER;
  if (after === CLOSE || after === PARENTHESIS || after === SEPARATOR || after === SLASH) return false;
  if (before === OPEN || before === WIDE_OPEN) return false;
  if (before === QUOTE || after === QUOTE) return false;
  if (before === INLINE_BOX || after === INLINE_BOX) return true;
  if (after === HYPHEN || after === BREAK_AFTER) return false;
  switch (before) {
    case LETTER:
    case DIGIT:
    case UNSPACED:
      return !(isWordPart(after) || after === OPEN || after === PREFIX || after === POSTFIX);
    case PREFIX:
      return !(isWordPart(after) || after === OPEN || after === IDEOGRAPH || after === PREFIX);
    case POSTFIX:
    case SEPARATOR:
      return !isWordPart(after);
    case PARENTHESIS:
      return !(isWordPart(after) || after === POSTFIX);
    case HYPHEN:
    case SLASH:
      return after !== DIGIT;
    case DASH:
      return after !== DASH;
    case IDEOGRAPH:
      return after !== POSTFIX;
    default:
      return true;
  }
}

/** Sets `breakBit` in `flags` at each offset where a line may start, given the clusters marked by `clusterBit`. */
export function markLineBreaks(text: string, flags: Uint8Array, clusterBit: number, breakBit: number): void {
  const markWord = (offset: number): void => {
    if (flags[offset] & clusterBit) flags[offset] |= breakBit;
  };
  let before = NEWLINE;
  let spaced = false;
  let unspacedFrom = -1;
  for (let i = 0; i < text.length; i++) {
    if (!(flags[i] & clusterBit)) continue;
    let kind = classOf(text.codePointAt(i) as number);
    if (kind === UNSPACED) {
      if (unspacedFrom < 0) unspacedFrom = i;
    } else if (unspacedFrom >= 0) {
      forEachBoundary('word', text, unspacedFrom, i, markWord);
      unspacedFrom = -1;
    }
    if (kind === SPACE) {
      spaced = true;
      continue;
    }
    if (kind === TRANSPARENT) {
      if (!spaced) continue;
      kind = LETTER;
    }
    if (kind !== NEWLINE && (before === NEWLINE ? spaced : mayBreak(before, kind, spaced))) flags[i] |= breakBit;
    // A hyphen that starts a word is a minus sign or an option, and stays with what follows.
    before = kind === HYPHEN && (spaced || before === NEWLINE) ? PREFIX : kind;
    spaced = false;
  }
  if (unspacedFrom >= 0) forEachBoundary('word', text, unspacedFrom, text.length, markWord);
}
