import { BOX, GLYPH, SHAPED } from '../../text/measured-text.js';
import type { Paragraph } from '../../text/paragraph.js';
import type { RunStyle } from '../../text/run-style.js';
import type { TextLayout } from '../../text/text-layout.js';
import { Box } from '../box.js';
import type { DrawOp } from '../draw-op.js';
import { decorationReach } from './decorations.js';
import { Ink } from './ink.js';
import { LabelOp, PiecesOp, type Piece } from './text-ops.js';

/** Longer text is recorded as several ops, so that those out of sight need no quads. */
const CHARACTERS_PER_OP = 4096;

/** The one op that draws `layout` with its top left at (x, y), if it is a label with nothing but letters. */
export function labelOp(layout: TextLayout, x: number, y: number): DrawOp | null {
  const { label, rootStyle } = layout;
  if (label === null || !rootStyle.isBare) return null;
  return new LabelOp(
    label,
    rootStyle,
    x + layout.labelLeft,
    y + layout.baseline,
    layout.longestLine,
    layout.labelOverhang,
  );
}

/** The ops that draw any `layout` with its top left at (x, y). */
export function textOps(layout: TextLayout, x: number, y: number): DrawOp[] {
  const { label, rootStyle, baseline, longestLine } = layout;
  const pieces =
    label === null
      ? piecesOf(layout.paragraph, x, y)
      : [pieceOf(label, rootStyle, null, x + layout.labelLeft, y + baseline, longestLine, layout.labelOverhang)];
  const ops: DrawOp[] = [];
  for (let start = 0, end = 0; start < pieces.length; start = end) {
    const bounds = new Box();
    for (let characters = 0; end < pieces.length && characters < CHARACTERS_PER_OP; end++) {
      characters += pieces[end].text.length || 1;
      bounds.include(pieces[end]);
    }
    ops.push(new PiecesOp(pieces.slice(start, end), bounds));
  }
  return ops;
}

function piecesOf(paragraph: Paragraph, x: number, y: number): Piece[] {
  const { measured } = paragraph;
  const pieces: Piece[] = [];
  for (const line of paragraph.wrapped.lines) {
    for (const { start, end, run, kind, level, suffix, left, width } of paragraph.fragmentsOf(line)) {
      const { style } = run;
      let text = suffix ?? '';
      if (suffix === null && kind === GLYPH) text = measured.text.slice(start, end);
      else if (suffix === null && kind === SHAPED) text = measured.shapingText(start, end);
      if (text === '' && (kind === BOX || style.isBare || (line.wrapped && start >= line.end))) continue;
      const shaping = kind !== SHAPED ? null : level & 1 ? 'rtl' : 'ltr';
      const overhang = suffix === null ? measured.overhang : style.font.size / 2;
      pieces.push(pieceOf(text, style, shaping, x + left, y + line.baseline, width, overhang));
    }
  }
  return pieces;
}

// prettier-ignore
function pieceOf(
  text: string, style: RunStyle, shaping: Piece['shaping'], x: number, baseline: number, width: number, overhang: number,
): Piece {
  const { font } = style;
  const ink = Ink.of(style);
  let reach = Math.max(ink.spread, decorationReach(style));
  for (const shadow of style.style.shadows ?? []) {
    const { dx, dy } = shadow.offset;
    reach = Math.max(reach, ink.casting(shadow).spread + Math.max(Math.abs(dx), Math.abs(dy)));
  }
  reach += overhang;
  const beside = reach + style.tightening;
  const top = baseline - Math.max(font.ascent + reach, style.ascent);
  const bottom = baseline + Math.max(font.descent + reach, style.descent);
  return { text, style, shaping, x, baseline, width, left: x - beside, top, right: x + width + beside, bottom };
}
