import { Offset } from '../painting/offset.js';
import type { Rect } from '../painting/rect.js';
import { TextBox, type LineMetrics } from '../painting/text/text-box.js';
import { TextPosition, TextRange } from '../painting/text/text-range.js';
import type { BoxHeightStyle, BoxWidthStyle } from '../painting/text/text-types.js';
import type { Line } from './lines.js';
import { BOX } from './measured-text.js';
import type { Fragment, Paragraph } from './paragraph.js';
import { wordAround } from './segments.js';
import { firstWhere, type TextRun } from './text-runs.js';

/** The line that shows `position`. At a soft break, `upstream` is the end of the line above. */
function lineAt({ wrapped: { lines } }: Paragraph, { offset, affinity }: TextPosition): Line {
  const index = firstWhere(lines.length - 1, (i) => lines[i].next > offset);
  const leansBack = affinity === 'upstream' && index > 0 && lines[index].start === offset && lines[index - 1].wrapped;
  return lines[leansBack ? index - 1 : index];
}

function lineAtHeight({ wrapped: { lines } }: Paragraph, y: number): Line {
  return lines[firstWhere(lines.length - 1, (i) => lines[i].top + lines[i].height > y)];
}

/** Where the boundary at `offset`, which is within `fragment`, is drawn. */
function edgeAt({ measured: { x } }: Paragraph, fragment: Fragment, offset: number): number {
  const along = offset >= fragment.end ? fragment.width : x[offset] - x[fragment.start];
  return fragment.left + (fragment.level & 1 ? fragment.width - along : along);
}

/** The place of a caret. */
export interface Caret {
  readonly x: number;
  readonly top: number;
  readonly height: number;
  /** Whether the character that it stands by runs from right to left. */
  readonly rtl: boolean;
}

/** The caret for `position`. One inside a cluster goes to the cluster's end. */
export function caretAt(paragraph: Paragraph, position: TextPosition): Caret {
  const { measured, rules } = paragraph;
  const clamped = Math.min(measured.text.length, Math.max(0, position.offset));
  const whole = clamped === 0 ? 0 : measured.clusterEnd(clamped - 1);
  const line = lineAt(paragraph, new TextPosition({ offset: whole, affinity: position.affinity }));
  const offset = Math.min(whole, line.spaceEnd);
  const leansBack = offset > line.start && (position.affinity === 'upstream' || offset === line.spaceEnd);
  const character = leansBack ? offset - 1 : offset;
  const fragment = paragraph.fragmentsOf(line).find(({ start, end }) => start <= character && character < end);
  if (!fragment) return { x: paragraph.leftOf(line), top: line.top, height: line.height, rtl: measured.rtl };
  const [top, bottom] = verticalExtent(paragraph, line, fragment, rules.strut ? 'strut' : 'tight');
  return { x: edgeAt(paragraph, fragment, offset), top, height: bottom - top, rtl: (fragment.level & 1) === 1 };
}

/** The top left corner of a caret that is as wide as `prototype` and lies on the side where typing goes on. */
export function caretOffset(paragraph: Paragraph, position: TextPosition, prototype: Rect | null | undefined): Offset {
  const { x, top, rtl } = caretAt(paragraph, position);
  // Trailing spaces hang past the box, but their caret stays in sight.
  return new Offset(Math.max(0, Math.min(paragraph.width, rtl ? x - (prototype?.width ?? 0) : x)), top);
}

/** The word, the stretch of spaces or the punctuation mark on the side that `position` leans to. */
export function wordAt({ measured }: Paragraph, { offset, affinity }: TextPosition): TextRange {
  const [start, end] = wordAround(measured.text, affinity === 'upstream' ? offset - 1 : offset);
  return new TextRange({ start, end });
}

/** The text of the line that shows `position`, without its line break character. */
export function lineRangeAt(paragraph: Paragraph, position: TextPosition): TextRange {
  const { start, spaceEnd } = lineAt(paragraph, position);
  return new TextRange({ start, end: spaceEnd });
}

function verticalExtent(paragraph: Paragraph, line: Line, fragment: Fragment, style: BoxHeightStyle): [number, number] {
  const { strut } = paragraph.rules;
  if (style === 'max') return [line.top, line.top + line.height];
  if (style === 'strut' && strut) return [line.baseline - strut.ascent, line.baseline + strut.descent];
  return paragraph.extentOf(line, fragment);
}

/** The position nearest to a point. */
export function positionAt(paragraph: Paragraph, x: number, y: number): TextPosition {
  const { measured } = paragraph;
  const line = lineAtHeight(paragraph, y);
  const fragments = paragraph.fragmentsOf(line).filter(({ suffix }) => suffix === null);
  if (fragments.length === 0) return new TextPosition({ offset: line.start });
  const fragment = fragments.find(({ left, width }) => x < left + width) ?? fragments[fragments.length - 1];
  const sign = fragment.level & 1 ? -1 : 1;
  for (let start = fragment.start; ;) {
    const end = measured.clusterEnd(start);
    const [from, to] = [edgeAt(paragraph, fragment, start), edgeAt(paragraph, fragment, end)];
    if (sign * x < (sign * (from + to)) / 2) return new TextPosition({ offset: start });
    if (sign * x < sign * to || end >= fragment.end) return new TextPosition({ offset: end, affinity: 'upstream' });
    start = end;
  }
}

/** The run whose text is drawn at a point. */
export function runAt(paragraph: Paragraph, x: number, y: number): TextRun | null {
  const line = lineAtHeight(paragraph, y);
  const fragment = paragraph.fragmentsOf(line).find(({ left, width }) => x >= left && x < left + width);
  return fragment && y >= line.top && y < line.top + line.height ? fragment.run : null;
}

/** The shape of the boxes of a selection. */
export interface SelectionBoxOptions {
  /** How tall the boxes are. `tight` by default. */
  boxHeightStyle?: BoxHeightStyle | null;
  /** How wide the boxes are. `tight` by default. */
  boxWidthStyle?: BoxWidthStyle | null;
}

/** The boxes of the clusters that lie wholly in a range, line by line and from left to right. */
export function boxesFor(
  paragraph: Paragraph,
  { start: from, end: to }: TextRange,
  { boxHeightStyle, boxWidthStyle }: SelectionBoxOptions,
): TextBox[] {
  const { measured, wrapped } = paragraph;
  const { lines } = wrapped;
  const { length } = measured.text;
  const start = from <= 0 ? 0 : measured.clusterEnd(Math.min(length, from) - 1);
  const end = measured.clusterStart(Math.min(length, to));
  const direction = measured.rtl ? 'rtl' : 'ltr';
  const boxes: TextBox[] = [];
  const first = firstWhere(lines.length - 1, (i) => lines[i].next > start);
  for (let i = first; start < end && i < lines.length && lines[i].start < end; i++) {
    const line = lines[i];
    const row = boxesInLine(paragraph, line, start, end, boxHeightStyle ?? 'tight');
    const bottom = line.top + line.height;
    if (row.length === 0 && line.spaceEnd < line.next && start <= line.spaceEnd) {
      // Only the line break is selected: it has a place, and no width.
      const { x } = caretAt(paragraph, new TextPosition({ offset: line.spaceEnd }));
      row.push(TextBox.fromLTRBD(x, line.top, x, bottom, direction));
    }
    if (boxWidthStyle === 'max' && row.length > 0) {
      const [runsIn, runsOut] = [start < line.start, end > line.spaceEnd];
      const [leftmost, rightmost] = [row[0], row[row.length - 1]];
      const edge = Math.max(wrapped.longestLine, paragraph.leftOf(line) + paragraph.widthOf(line));
      if ((measured.rtl ? runsOut : runsIn) && leftmost.left > 0) {
        row.unshift(TextBox.fromLTRBD(0, leftmost.top, leftmost.left, leftmost.bottom, direction));
      }
      if ((measured.rtl ? runsIn : runsOut) && rightmost.right < edge) {
        row.push(TextBox.fromLTRBD(rightmost.right, rightmost.top, edge, rightmost.bottom, direction));
      }
    }
    for (const box of row) boxes.push(box);
  }
  return boxes;
}

function boxesInLine(paragraph: Paragraph, line: Line, start: number, end: number, style: BoxHeightStyle): TextBox[] {
  const boxes: TextBox[] = [];
  let previous: Fragment | null = null;
  for (const fragment of paragraph.fragmentsOf(line)) {
    const [from, to] = [Math.max(start, fragment.start), Math.min(end, fragment.end)];
    if (from >= to) {
      previous = null;
      continue;
    }
    const edges = [edgeAt(paragraph, fragment, from), edgeAt(paragraph, fragment, to)];
    const continues = previous?.run === fragment.run && previous.level === fragment.level;
    const left = continues ? (boxes.pop() as TextBox).left : Math.min(...edges);
    const [top, bottom] = verticalExtent(paragraph, line, fragment, style);
    boxes.push(TextBox.fromLTRBD(left, top, Math.max(...edges), bottom, fragment.level & 1 ? 'rtl' : 'ltr'));
    previous = fragment;
  }
  return boxes;
}

/** The inline boxes that are shown, in the order of their spans. */
export function placeholderBoxes(paragraph: Paragraph): TextBox[] {
  const boxes: TextBox[] = [];
  for (const line of paragraph.wrapped.lines) {
    if (!line.boxAscents) continue;
    for (const fragment of paragraph.fragmentsOf(line)) {
      if (fragment.kind !== BOX) continue;
      const { left, width, level, run } = fragment;
      const [top, bottom] = paragraph.extentOf(line, fragment);
      boxes[run.placeholder] = TextBox.fromLTRBD(left, top, left + width, bottom, level & 1 ? 'rtl' : 'ltr');
    }
  }
  return boxes;
}

/** The measurements of every line. Empty text has none. */
export function lineMetrics(paragraph: Paragraph): LineMetrics[] {
  if (paragraph.measured.text === '') return [];
  return paragraph.wrapped.lines.map((line, lineNumber) => ({
    hardBreak: !line.wrapped,
    ascent: line.ascent,
    descent: line.descent,
    unscaledAscent: line.fontAscent,
    height: line.height,
    width: paragraph.widthOf(line),
    left: paragraph.leftOf(line),
    baseline: line.baseline,
    lineNumber,
  }));
}
