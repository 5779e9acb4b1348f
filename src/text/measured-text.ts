import { embeddingLevels } from './bidi.js';
import {
  isCursive,
  isInvisible,
  isNewline,
  isSimple,
  isSpace,
  lettersJoin,
  PICTOGRAPH,
  wellFormed,
} from './characters.js';
import { markLineBreaks } from './line-breaks.js';
import { markClusters } from './segments.js';
import { firstWhere, type PlaceholderDimensions, type TextRun } from './text-runs.js';

/** A cluster starts here. The other flags are set only where this one is. */
export const CLUSTER = 1;
/** A line may start here. */
export const BREAK = 2;
/** The cluster is a space or a line break: it may hang past the end of a line. */
export const HANGS = 4;
/** The cluster ends its line. */
export const NEWLINE = 8;
/** A shaped piece starts here. */
export const PIECE = 16;
/** The bits that say how the cluster is drawn. */
export const KIND = 96;
/** As one glyph. */
export const GLYPH = 0;
/** As part of a piece that the browser shapes whole. */
export const SHAPED = 32;
/** Not at all. */
export const BLANK = 64;
/** By a widget. */
export const BOX = 96;

/** A shaped piece is one image in the atlas, so a word longer than this many code units is cut. */
const LONGEST_PIECE = 48;
const JOINER = '\u200d';

/** Text with its clusters, break opportunities, directions and advances found: all that the width does not affect. */
export class MeasuredText {
  readonly text: string;
  /** What is known of each offset, the end included. */
  readonly flags: Uint8Array;
  /** The total advance before each offset, in reading order. Inside a cluster it is that of the cluster's start. */
  readonly x: Float64Array;
  readonly levels: Uint8Array | null;
  /** How far the ink of any cluster reaches past its font's ascent, its descent or its own advance. */
  overhang = 0;
  private readonly hasOverride: boolean;

  constructor(
    text: string,
    readonly runs: readonly TextRun[],
    readonly rtl: boolean,
    readonly placeholders: readonly PlaceholderDimensions[],
  ) {
    this.text = text = wellFormed(text);
    const flags = (this.flags = new Uint8Array(text.length + 1));
    const x = (this.x = new Float64Array(text.length + 1));
    markClusters(text, flags, CLUSTER);
    this.alignRunsToClusters();
    markLineBreaks(text, flags, CLUSTER, BREAK);
    this.levels = embeddingLevels(text, rtl);
    this.hasOverride = this.levels !== null && text.includes('\u202e');
    // Each cluster's advance is first written at its end, and then all are summed.
    for (const run of runs) {
      if (run.placeholder < 0) {
        this.classify(run);
        this.measure(run);
        this.overhang = Math.max(this.overhang, run.style.font.overhang);
      } else {
        flags[run.start] |= BOX;
        x[run.end] = placeholders[run.placeholder]?.size.width ?? 0;
      }
    }
    for (let i = 1; i < x.length; i++) x[i] += x[i - 1];
  }

  /** This text with other runs, which must differ from its own only in what does not affect layout. */
  restyled(runs: readonly TextRun[]): MeasuredText {
    runs.forEach((run, i) => ({ start: run.start, end: run.end } = this.runs[i]));
    return Object.assign(Object.create(MeasuredText.prototype) as MeasuredText, this, { runs });
  }

  /** The end of the cluster that holds `offset`. */
  clusterEnd(offset: number): number {
    do offset++;
    while (offset < this.text.length && !(this.flags[offset] & CLUSTER));
    return offset;
  }

  /** The start of the cluster that holds `offset`. */
  clusterStart(offset: number): number {
    while (offset > 0 && !(this.flags[offset] & CLUSTER)) offset--;
    return offset;
  }

  /** `end`, moved back over any spaces and line breaks, but not past `start`. */
  trimmedEnd(start: number, end: number): number {
    while (end > start && this.flags[this.clusterStart(end - 1)] & HANGS) end = this.clusterStart(end - 1);
    return end;
  }

  /** The index of the run that holds `offset`; that of the last run at the end of the text. */
  runIndexAt(offset: number): number {
    return firstWhere(this.runs.length - 1, (index) => this.runs[index].end > offset);
  }

  /** The string to shape for a range. Joiners keep the letters at its ends in the forms that they have in the word. */
  shapingText(start: number, end: number): string {
    const forced = this.hasOverride && this.isRtlAt(start) ? '\u202e' : '';
    return (
      forced + (this.joinsAt(start) ? JOINER : '') + this.text.slice(start, end) + (this.joinsAt(end) ? JOINER : '')
    );
  }

  /** Whether the character at `offset` runs from right to left. */
  isRtlAt(offset: number): boolean {
    return this.levels !== null && (this.levels[offset] & 1) === 1;
  }

  private joinsAt(offset: number): boolean {
    const { text } = this;
    if (offset === 0 || !isCursive(text.charCodeAt(offset)) || text[offset - 1] === '\u200c') return false;
    return lettersJoin(text.charCodeAt(this.clusterStart(offset - 1)), text.charCodeAt(offset));
  }

  /** A cluster that spans two runs goes whole to the first. */
  private alignRunsToClusters(): void {
    const { runs, flags } = this;
    for (const { start, end, placeholder } of runs) {
      if (placeholder < 0) continue;
      flags[start] |= CLUSTER;
      flags[end] |= CLUSTER;
    }
    let start = 0;
    for (const run of runs) {
      run.start = start;
      start = run.end = Math.max(start, this.clusterEnd(run.end - 1));
    }
  }

  private classify({ start, end, style: { font } }: TextRun): void {
    const { text, flags } = this;
    for (let i = start, next; i < end; i = next) {
      next = this.clusterEnd(i);
      const code = text.charCodeAt(i);
      const single = next === i + 1;
      if (isNewline(code)) flags[i] |= BLANK | HANGS | NEWLINE;
      else if (single && isSpace(code)) flags[i] |= code === 0x09 || this.isRtlAt(i) ? BLANK | HANGS : HANGS;
      else if (!isSimple(code)) flags[i] |= isInvisible(code) ? BLANK : SHAPED;
      else if (!single || this.isRtlAt(i) || (font.shapesWords && !font.isFixedDigit(code))) flags[i] |= SHAPED;
    }
  }

  private measure(run: TextRun): void {
    const { text, flags, x, levels } = this;
    const { style, end } = run;
    for (let i = run.start, next; i < end; i = next) {
      const code = text.charCodeAt(i);
      const kind = flags[i] & KIND;
      if (kind === SHAPED) {
        next = this.measurePiece(run, i);
      } else if (kind === GLYPH) {
        next = i + 1;
        const kerns = next < end && (flags[next] & KIND) === GLYPH && levels?.[next] === levels?.[i];
        x[next] = style.pitch(code, kerns ? text.charCodeAt(next) : 0);
      } else {
        next = this.clusterEnd(i);
        if (isSpace(code)) x[next] = style.pitch(code === 0x09 ? 0x20 : code, 0);
      }
    }
  }

  /** Measures the shaped piece that begins at `start`, and returns its end. */
  private measurePiece(run: TextRun, start: number): number {
    const { text, flags, x, levels } = this;
    const { font } = run.style;
    const cursive = isCursive(text.charCodeAt(start));
    const spacing = cursive ? 0 : run.style.spacingAfter(text.charCodeAt(start));
    let end = this.clusterEnd(start);
    const firstEnd = end;
    if (spacing === 0 && !PICTOGRAPH.test(text.slice(start, end))) {
      while (end < run.end && end - start < LONGEST_PIECE && (flags[end] & (KIND | BREAK)) === SHAPED) {
        const next = this.clusterEnd(end);
        if (levels?.[end] !== levels?.[start] || PICTOGRAPH.test(text.slice(end, next))) break;
        if (run.style.letterSpacing !== 0 && !isCursive(text.charCodeAt(end))) break;
        end = next;
      }
    }
    flags[start] |= PIECE;
    const rtl = this.isRtlAt(start);
    const { width, left, top, right, bottom } = font.shape(this.shapingText(start, end), rtl);
    this.overhang = Math.max(this.overhang, -left, right - width, -top - font.ascent, bottom - font.descent);
    if (end === firstEnd) {
      x[end] = Math.max(0, width + spacing);
      return end;
    }
    // A canvas does not tell where each cluster of a word lies, so share the width out by what each takes alone.
    let total = 0;
    for (let i = start, next; i < end; i = next) {
      next = this.clusterEnd(i);
      total += x[next] = font.shape(this.shapingText(i, next), rtl).width;
    }
    if (total === 0) x[end] = width;
    else if (total !== width) for (let i = start + 1; i <= end; i++) x[i] *= width / total;
    return end;
  }
}
