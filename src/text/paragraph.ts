import type { TextAlign } from '../painting/text/text-types.js';
import { reorderVisually } from './bidi.js';
import type { Line, LineRules, Lines } from './lines.js';
import { BLANK, BOX, GLYPH, HANGS, KIND, PIECE, SHAPED, type MeasuredText } from './measured-text.js';
import type { TextRun } from './text-runs.js';

/** The most characters that are drawn as one unit, so that the unseen part of a long line can be skipped. */
export const LONGEST_FRAGMENT = 100;

/** A stretch of a line that has one style and one direction, and is drawn one way. */
export interface Fragment {
  readonly start: number;
  readonly end: number;
  readonly run: TextRun;
  /** `GLYPH`, `SHAPED`, `BLANK` or `BOX`. */
  readonly kind: number;
  /** The bidi level; odd runs from right to left. */
  readonly level: number;
  /** The text, if this is the line's ellipsis or hyphen, which covers no range. */
  readonly suffix: string | null;
  left: number;
  readonly width: number;
}

/** The share of a line's free width that goes to its left. */
export function alignmentFactor(align: TextAlign, rtl: boolean): number {
  if (align === 'start' || align === 'justify') return rtl ? 1 : 0;
  if (align === 'end') return rtl ? 0 : 1;
  return align === 'center' ? 0.5 : align === 'right' ? 1 : 0;
}

/** Measured text, broken into lines and aligned in a box. It never changes, so a recorded drawing can keep it. */
export class Paragraph {
  private readonly fragments = new Map<Line, readonly Fragment[]>();

  constructor(
    readonly measured: MeasuredText,
    readonly rules: LineRules,
    readonly wrapped: Lines,
    /** The width that lines are aligned in. */
    readonly width: number,
    readonly align: TextAlign,
  ) {}

  /** The left edge of `line`'s text. */
  leftOf(line: Line): number {
    return this.gapOf(line) > 0 ? 0 : (this.width - line.width) * alignmentFactor(this.align, this.measured.rtl);
  }

  /** The width of `line`'s text, once it is justified. */
  widthOf(line: Line): number {
    return this.gapOf(line) > 0 ? this.width : line.width;
  }

  /** The parts of `line` from left to right, its trailing spaces among them. */
  fragmentsOf(line: Line): readonly Fragment[] {
    let fragments = this.fragments.get(line);
    if (!fragments) this.fragments.set(line, (fragments = this.divide(line)));
    return fragments;
  }

  private divide(line: Line): Fragment[] {
    const { measured } = this;
    const { flags, x, runs, levels, rtl } = measured;
    const baseLevel = rtl ? 1 : 0;
    const gap = this.gapOf(line);
    const fragments: Fragment[] = [];
    let runIndex = measured.runIndexAt(line.start);
    for (let start = line.start, end; start < line.spaceEnd; start = end) {
      while (runs[runIndex].end <= start) runIndex++;
      const run = runs[runIndex];
      const trails = start >= line.end;
      const limit = Math.min(run.end, trails ? line.spaceEnd : line.end);
      const stretches = gap > 0 && !trails && (flags[start] & HANGS) !== 0;
      const kind = trails || stretches ? BLANK : flags[start] & KIND;
      const level = trails || !levels ? baseLevel : levels[start];
      end = trails ? limit : measured.clusterEnd(start);
      if (kind === GLYPH || kind === SHAPED) {
        const differences = KIND | PIECE | (gap > 0 ? HANGS : 0);
        const stop = kind === GLYPH ? Math.min(limit, start + LONGEST_FRAGMENT) : limit;
        while (end < stop && (flags[end] & differences) === kind && (!levels || levels[end] === level)) {
          end = measured.clusterEnd(end);
        }
      }
      const width = x[end] - x[start] + (stretches ? gap : 0);
      fragments.push({ start, end, run, kind, level, suffix: null, left: 0, width });
    }
    if (line.suffix) {
      const { end, suffix, suffixWidth: width } = line;
      const run = runs[measured.runIndexAt(Math.max(line.start, end - 1))];
      const kind = run.style.simpleWidth(suffix) >= 0 ? GLYPH : SHAPED;
      fragments.push({ start: end, end, run, kind, level: baseLevel, suffix, left: 0, width });
    }
    if (levels) reorderVisually(fragments);
    let left = this.leftOf(line) - (rtl ? x[line.spaceEnd] - x[line.end] : 0);
    for (const fragment of fragments) {
      fragment.left = left;
      left += fragment.width;
    }
    return fragments;
  }

  /** The top and bottom of `fragment`: those of its inline box, or the room that its style asks for. */
  extentOf(line: Line, { kind, run }: Fragment): [number, number] {
    if (kind !== BOX) return [line.baseline - run.style.ascent, line.baseline + run.style.descent];
    const top = line.baseline - (line.boxAscents?.get(run.placeholder) ?? 0);
    return [top, top + (this.measured.placeholders[run.placeholder]?.size.height ?? 0)];
  }

  /** The width that justifying adds to each space of `line`. */
  private gapOf(line: Line): number {
    if (this.align !== 'justify' || !line.wrapped) return 0;
    let spaces = 0;
    for (let i = line.start; i < line.end; i++) if (this.measured.flags[i] & HANGS) spaces++;
    return spaces > 0 ? Math.max(0, this.width - line.width) / spaces : 0;
  }
}
