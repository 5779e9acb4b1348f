import { TextRange } from '../../painting/text/text-range.js';

const segmenters: Partial<Record<'grapheme' | 'word', Intl.Segmenter>> = {};

function segmentsOf(text: string, granularity: 'grapheme' | 'word'): Intl.Segments {
  return (segmenters[granularity] ??= new Intl.Segmenter(undefined, { granularity })).segment(text);
}

function rangeAt(text: string, offset: number, granularity: 'grapheme' | 'word'): TextRange {
  const found = segmentsOf(text, granularity).containing(offset);
  if (!found) return TextRange.collapsed(Math.max(0, Math.min(offset, text.length)));
  return new TextRange({ start: found.index, end: found.index + found.segment.length });
}

/** The characters of `text` as a reader counts them: a flag, or a letter with its accents, is one. */
export function charactersOf(text: string): string[] {
  return Array.from(segmentsOf(text, 'grapheme'), ({ segment }) => segment);
}

/** The start of the character that `offset` lies in. */
export function characterStart(text: string, offset: number): number {
  return rangeAt(text, offset, 'grapheme').start;
}

/** The offset one character on from `offset`, or one back. */
export function stepCharacter(text: string, offset: number, forward: boolean): number {
  return forward ? rangeAt(text, offset, 'grapheme').end : characterStart(text, offset - 1);
}

/** The far end of the next word, or of the previous one. */
export function stepWord(text: string, offset: number, forward: boolean): number {
  const segments = segmentsOf(text, 'word');
  for (;;) {
    const found = segments.containing(forward ? offset : offset - 1);
    if (!found) return offset;
    offset = forward ? found.index + found.segment.length : found.index;
    if (found.isWordLike) return offset;
  }
}

/** The word at `offset`; at the end of a line, the last word. */
export function wordAt(text: string, offset: number): TextRange {
  const endsLine = (offset >= text.length || text[offset] === '\n') && text[offset - 1] !== '\n';
  return rangeAt(text, endsLine ? offset - 1 : offset, 'word');
}

/** The text between the line breaks around `offset`. */
export function paragraphAt(text: string, offset: number): TextRange {
  const end = text.indexOf('\n', offset);
  return new TextRange({
    start: offset > 0 ? text.lastIndexOf('\n', offset - 1) + 1 : 0,
    end: end < 0 ? text.length : end,
  });
}
