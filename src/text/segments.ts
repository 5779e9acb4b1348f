import { isSimple } from './characters.js';

/** `Intl.Segmenter` takes quadratic time over a long string in some engines, so it only ever sees this much. */
const WINDOW = 256;

const segmenters: Partial<Record<'grapheme' | 'word', Intl.Segmenter>> = {};

function segmenter(granularity: 'grapheme' | 'word'): Intl.Segmenter {
  return (segmenters[granularity] ??= new Intl.Segmenter(undefined, { granularity }));
}

/** `offset`, or the offset after it if that would part a surrogate pair. */
function wholeOffset(text: string, offset: number): number {
  return (text.charCodeAt(offset) & 0xfc00) === 0xdc00 ? offset + 1 : offset;
}

/** Calls `mark` with each boundary strictly between `start` and `end`. One segment is cut at `WINDOW` code units. */
export function forEachBoundary(
  granularity: 'grapheme' | 'word',
  text: string,
  start: number,
  end: number,
  mark: (offset: number) => void,
): void {
  // A dictionary may divide the last words of a window differently once it sees what follows them.
  const unsure = granularity === 'word' ? 32 : 0;
  while (start < end) {
    const stop = Math.min(end, wholeOffset(text, start + WINDOW));
    let last = start;
    for (const { index } of segmenter(granularity).segment(text.slice(start, stop))) {
      if (stop < end && start + index > stop - unsure && last > start) break;
      if (index > 0) mark((last = start + index));
    }
    if (stop === end) return;
    if (last === start) mark((last = stop));
    start = last;
  }
}

/** Sets `bit` in `flags` at each offset where a cluster (what a reader takes for one character) starts or ends. */
export function markClusters(text: string, flags: Uint8Array, bit: number): void {
  const { length } = text;
  const mark = (offset: number): void => void (flags[offset] |= bit);
  const standsAlone = (offset: number): boolean => {
    const code = text.charCodeAt(offset);
    return isSimple(code) || code === 0x0a;
  };
  // Two characters that stand alone always have a boundary between them; only the rest needs the segmenter.
  for (let start = 0; start < length;) {
    let end = start + 1;
    while (end < length && !(standsAlone(end) && standsAlone(end - 1))) end++;
    flags[start] |= bit;
    if (end > start + 1) forEachBoundary('grapheme', text, start, end, mark);
    start = end;
  }
  flags[length] |= bit;
}

/** The start and end of the word, the stretch of spaces or the punctuation mark that holds the code unit at `offset`. */
export function wordAround(text: string, offset: number): [number, number] {
  if (offset < 0) return [0, 0];
  if (offset >= text.length) return [text.length, text.length];
  const { index, segment } = segmenter('word').segment(text).containing(offset) as Intl.SegmentData;
  return [index, index + segment.length];
}
