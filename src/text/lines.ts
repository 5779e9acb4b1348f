import type { TextHeightBehavior } from '../painting/text/text-types.js';
import { BREAK, CLUSTER, HANGS, NEWLINE, type MeasuredText } from './measured-text.js';
import type { RunStyle } from './run-style.js';
import type { PlaceholderDimensions } from './text-runs.js';

/** Text fits a width that is this much too small, as a width may have been through Yoga's 32-bit floats. */
export const FIT_TOLERANCE = 0.01;

const SOFT_HYPHEN = 0xad;

/** The least room above and below every baseline; or exactly that room, if forced. */
export interface Strut {
  readonly ascent: number;
  readonly descent: number;
  readonly forced: boolean;
}

/** What decides the lines of a text, besides the width. */
export interface LineRules {
  readonly rootStyle: RunStyle;
  readonly maxLines: number | null;
  readonly ellipsis: string | null;
  readonly strut: Strut | null;
  readonly heightBehavior: TextHeightBehavior | null;
}

/** One line of a paragraph. */
export class Line {
  /** The width, with the suffix and without trailing spaces. */
  width = 0;
  top = 0;
  height = 0;
  ascent = 0;
  descent = 0;
  /** The ascent of the tallest font, whatever the styles' `height`. */
  fontAscent = 0;
  /** An ellipsis or a hyphen that is drawn after the text. */
  suffix = '';
  suffixWidth = 0;
  /** How far the top of each inline box is above the baseline, by its index in the paragraph. */
  boxAscents: Map<number, number> | null = null;

  constructor(
    readonly start: number,
    /** The end of the text, before trailing spaces. */
    public end: number,
    /** The end of the trailing spaces, before any line break character. */
    public spaceEnd: number,
    /** Where the next line starts. */
    readonly next: number,
    /** Whether the line ends because the next cluster did not fit. */
    public wrapped: boolean,
  ) {}

  get baseline(): number {
    return this.top + this.ascent;
  }
}

/** The lines of a text at one width. */
export interface Lines {
  readonly lines: readonly Line[];
  readonly height: number;
  readonly longestLine: number;
  /** Whether text was left out. */
  readonly truncated: boolean;
}

/** Fills lines no wider than `maxWidth`, in time linear in the text that is shown. */
export function breakLines(measured: MeasuredText, rules: LineRules, maxWidth: number): Lines {
  const { length } = measured.text;
  const { maxLines, ellipsis } = rules;
  const limit = maxWidth + FIT_TOLERANCE;
  const lines: Line[] = [];
  let height = 0;
  let longestLine = 0;
  for (let start = 0; ;) {
    const line = nextLine(measured, start, limit);
    const hasMore = line.next < length || line.spaceEnd < line.next;
    const isCut = maxLines === null ? ellipsis !== null && line.wrapped : lines.length + 1 >= maxLines;
    const truncated = isCut && hasMore;
    if (truncated && ellipsis && line.next < length) ellipsize(measured, line, ellipsis, limit);
    line.width = Math.max(0, measured.x[line.end] - measured.x[start] + line.suffixWidth);
    setHeight(measured, line, rules, start === 0, truncated || !hasMore);
    line.top = height;
    height += line.height;
    longestLine = Math.max(longestLine, line.width);
    lines.push(line);
    if (truncated || !hasMore) return { lines, height, longestLine, truncated };
    start = line.next;
  }
}

function nextLine(measured: MeasuredText, start: number, limit: number): Line {
  const { flags, x, text } = measured;
  const right = x[start] + limit;
  let lastBreak = start;
  for (let i = start, next; i < text.length; i = next) {
    next = flags[i + 1] & CLUSTER ? i + 1 : measured.clusterEnd(i);
    if (flags[i] & NEWLINE) return new Line(start, measured.trimmedEnd(start, i), i, next, false);
    if (flags[i] & BREAK && x[i] + hyphenWidth(measured, i) <= right) lastBreak = i;
    else if (flags[i] & BREAK && flags[i - 1] & HANGS) lastBreak = i;
    // A line takes at least one cluster, however narrow it is.
    if (flags[i] & HANGS || x[next] <= right || i === start) continue;
    // A word too long for any line starts where it is, if more than one character of it fits there.
    const splitsWord =
      lastBreak === start || (i > measured.clusterEnd(lastBreak) && isTooLong(measured, lastBreak, limit));
    const end = splitsWord ? i : lastBreak;
    const line = new Line(start, measured.trimmedEnd(start, end), end, end, true);
    if (!splitsWord && (line.suffixWidth = hyphenWidth(measured, end)) > 0) line.suffix = '-';
    return line;
  }
  return new Line(start, measured.trimmedEnd(start, text.length), text.length, text.length, false);
}

/** The width of the hyphen that a break at `offset` would show. */
function hyphenWidth(measured: MeasuredText, offset: number): number {
  if (measured.text.charCodeAt(offset - 1) !== SOFT_HYPHEN) return 0;
  return measured.runs[measured.runIndexAt(offset - 1)].style.simpleWidth('-');
}

function isTooLong({ flags, x }: MeasuredText, wordStart: number, limit: number): boolean {
  for (let i = wordStart + 1; i < flags.length; i++) {
    if (x[i] - x[wordStart] > limit) return true;
    if (flags[i] & (BREAK | HANGS)) break;
  }
  return false;
}

/** Refills `line` with as many clusters as leave room for `ellipsis`, which takes the style of the last of them. */
function ellipsize(measured: MeasuredText, line: Line, ellipsis: string, limit: number): void {
  const { flags, x, text } = measured;
  const { start } = line;
  const right = x[start] + limit;
  let end = start;
  while (end < text.length && !(flags[end] & NEWLINE) && x[end] <= right) end = measured.clusterEnd(end);
  for (; ; end = measured.clusterStart(end - 1)) {
    end = measured.trimmedEnd(start, end);
    const { style } = measured.runs[measured.runIndexAt(Math.max(start, end - 1))];
    const simpleWidth = style.simpleWidth(ellipsis);
    line.suffixWidth = simpleWidth >= 0 ? simpleWidth : style.font.shape(ellipsis, measured.rtl).width;
    if (end === start || x[end] + line.suffixWidth <= right) break;
  }
  line.end = line.spaceEnd = end;
  line.suffix = ellipsis;
  line.wrapped = false;
}

function setHeight(measured: MeasuredText, line: Line, rules: LineRules, isFirst: boolean, isLast: boolean): void {
  const { runs, placeholders } = measured;
  const { strut, heightBehavior } = rules;
  const end = line.suffix ? line.end : line.next;
  const first = measured.runIndexAt(line.start);
  let last = Math.min(first, runs.length - 1);
  while (last + 1 < runs.length && runs[last + 1].start < end) last++;

  const trimsAscent = isFirst && heightBehavior?.applyHeightToFirstAscent === false;
  const trimsDescent = isLast && heightBehavior?.applyHeightToLastDescent === false;
  line.ascent = line.descent = -Infinity;
  const include = (style: RunStyle): void => {
    line.ascent = Math.max(line.ascent, trimsAscent ? style.font.ascent : style.ascent);
    line.descent = Math.max(line.descent, trimsDescent ? style.font.descent : style.descent);
    line.fontAscent = Math.max(line.fontAscent, style.font.ascent);
  };
  for (let i = first; i <= last; i++) if (runs[i].placeholder < 0) include(runs[i].style);
  if (line.ascent === -Infinity) include(rules.rootStyle);
  for (let i = first; i <= last; i++) {
    const box = runs[i].placeholder >= 0 && runs[i].start < end && placeholders[runs[i].placeholder];
    if (!box) continue;
    const ascent = boxAscent(box, line);
    (line.boxAscents ??= new Map()).set(runs[i].placeholder, ascent);
    line.ascent = Math.max(line.ascent, ascent);
    line.descent = Math.max(line.descent, box.size.height - ascent);
  }
  if (strut) {
    line.ascent = strut.forced ? strut.ascent : Math.max(line.ascent, strut.ascent);
    line.descent = strut.forced ? strut.descent : Math.max(line.descent, strut.descent);
  }
  line.height = Math.round(line.ascent + line.descent);
}

function boxAscent({ size: { height }, alignment, baselineOffset }: PlaceholderDimensions, line: Line): number {
  switch (alignment) {
    case 'baseline':
      return baselineOffset ?? height;
    case 'aboveBaseline':
      return height;
    case 'belowBaseline':
      return 0;
    case 'top':
      return line.ascent;
    case 'middle':
      return (line.ascent - line.descent + height) / 2;
    default:
      return height - line.descent;
  }
}

/** The width of the widest word, and that of the widest line when nothing wraps (its trailing spaces included). */
export function intrinsicWidths(measured: MeasuredText): { min: number; max: number } {
  const { flags, x, text } = measured;
  let [min, max, wordStart, lineStart] = [0, 0, 0, 0];
  for (let i = 0; i <= text.length; i++) {
    const endsLine = i === text.length || (flags[i] & NEWLINE) !== 0;
    if (!endsLine && !(flags[i] & BREAK)) continue;
    min = Math.max(
      min,
      x[measured.trimmedEnd(wordStart, i)] - x[wordStart] + (endsLine ? 0 : hyphenWidth(measured, i)),
    );
    wordStart = i;
    if (!endsLine) continue;
    max = Math.max(max, x[i] - x[lineStart]);
    lineStart = i;
  }
  return { min: Math.min(min, max), max };
}
