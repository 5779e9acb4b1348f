import type { RunStyle } from '../../text/run-style.js';
import type { Edges } from '../box.js';
import { ClipShape } from '../clip-shape.js';
import { DrawOp } from '../draw-op.js';
import type { QuadWriter } from '../quad-writer.js';
import { writeDecorations } from './decorations.js';
import { Sheet } from './glyphs.js';
import { Ink } from './ink.js';

/** The characters that make one unit of `DrawOp.weight`. */
const CHARACTERS_PER_WEIGHT = 8;
const FADE_STEPS = 16;

/** One line of simple characters in one colour: the op of nearly all text. */
export class LabelOp extends DrawOp {
  constructor(
    readonly text: string,
    private readonly style: RunStyle,
    private readonly x: number,
    private readonly baseline: number,
    width: number,
    overhang: number,
  ) {
    const { ascent, descent } = style.font;
    const beside = overhang + style.tightening;
    super(x - beside, baseline - ascent - overhang, x + width + beside, baseline + descent + overhang);
    this.weight = Math.ceil(text.length / CHARACTERS_PER_WEIGHT);
  }

  emit(writer: QuadWriter): void {
    const { style } = this;
    const sheet = Sheet.of(style.font, Ink.of(style), writer);
    sheet.writeSimple(writer, this.text, style, writer.x(this.x), writer.snapY(this.baseline), style.color);
  }

  sameAs(other: LabelOp): boolean {
    const samePlace = this.x === other.x && this.baseline === other.baseline;
    return samePlace && this.text === other.text && sameLook(this.style, other.style);
  }
}

/** A stretch of a line, ready to draw. Its edges hold all its ink. */
export interface Piece extends Edges {
  /** Empty where there is only a background or a decoration. */
  readonly text: string;
  readonly style: RunStyle;
  /** The direction to shape the text in, or `null` to draw it glyph by glyph. */
  readonly shaping: 'ltr' | 'rtl' | null;
  readonly x: number;
  readonly baseline: number;
  readonly width: number;
}

/** Any text: backgrounds first, then shadows, then letters with their decorations. */
export class PiecesOp extends DrawOp {
  constructor(
    readonly pieces: readonly Piece[],
    { left, top, right, bottom }: Edges,
  ) {
    super(left, top, right, bottom);
    this.weight = Math.ceil(pieces.reduce((sum, { text }) => sum + text.length, 1) / CHARACTERS_PER_WEIGHT);
    this.overlaps = pieces.some(({ style }) => !style.isBare);
  }

  emit(writer: QuadWriter): void {
    const shown = this.pieces.filter(
      ({ left, top, right, bottom }) =>
        !writer.isClippedOut(writer.x(left) - 2, writer.y(top) - 2, writer.x(right) + 2, writer.y(bottom) + 2),
    );
    if (this.overlaps) {
      for (const piece of shown) writeBackground(writer, piece);
      for (const piece of shown) {
        for (const shadow of piece.style.style.shadows ?? []) {
          const { offset, color } = shadow;
          writeLetters(writer, piece, Ink.of(piece.style).casting(shadow), offset.dx, offset.dy, color.value);
        }
      }
    }
    for (const piece of shown) {
      const { style, x, width, baseline } = piece;
      writeLetters(writer, piece, Ink.of(style), 0, 0, style.color);
      writeDecorations(writer, style, x, x + width, baseline);
    }
  }

  sameAs({ pieces }: PiecesOp): boolean {
    return pieces.length === this.pieces.length && pieces.every((piece, i) => samePiece(piece, this.pieces[i]));
  }
}

/** Text that fades out towards one edge of its box. */
export class FadedOp extends DrawOp {
  constructor(
    private readonly text: DrawOp,
    private readonly side: 'left' | 'right' | 'bottom',
    /** The coordinates at which the fade starts and ends. */
    private readonly from: number,
    private readonly to: number,
  ) {
    super(text.left, text.top, text.right, text.bottom);
    this.weight = 2 * text.weight;
    this.overlaps = text.overlaps;
  }

  // A quad has one colour, so the fade is a row of narrow bands.
  emit(writer: QuadWriter): void {
    const { from, to, side } = this;
    const { clip, opacity } = writer;
    const outside = { left: this.left - 1, top: this.top - 1, right: this.right + 1, bottom: this.bottom + 1 };
    const opposite = side === 'left' ? 'right' : side === 'right' ? 'left' : 'top';
    const step = (to - from) / FADE_STEPS;
    for (let band = 0; band <= FADE_STEPS; band++) {
      const start = band === 0 ? outside[opposite] : from + (band - 1) * step;
      writer.addClip(new ClipShape({ ...outside, [opposite]: start, [side]: from + band * step }));
      writer.opacity = opacity * Math.min(1, 1 - (band - 0.5) / FADE_STEPS);
      this.text.emit(writer);
      writer.clip = clip;
    }
    writer.opacity = opacity;
  }

  sameAs({ text, side, from, to }: FadedOp): boolean {
    const sameFade = side === this.side && from === this.from && to === this.to;
    return sameFade && text.constructor === this.text.constructor && text.sameAs(this.text);
  }
}

function writeBackground(writer: QuadWriter, { style, x, width, baseline }: Piece): void {
  const { background, backgroundColor } = style.style;
  const color = (background?.color ?? backgroundColor)?.value;
  if (color === undefined) return;
  const [top, bottom] = [writer.snapY(baseline - style.ascent), writer.snapY(baseline + style.descent)];
  writer.rect(writer.snapX(x), top, writer.snapX(x + width), bottom, color);
}

function writeLetters(writer: QuadWriter, piece: Piece, ink: Ink, dx: number, dy: number, color: number): void {
  const { text, style, shaping } = piece;
  if (text === '') return;
  const sheet = Sheet.of(style.font, ink, writer);
  const [x, baseline] = [writer.x(piece.x + dx), writer.snapY(piece.baseline + dy)];
  if (shaping === null) sheet.writeSimple(writer, text, style, x, baseline, color);
  else sheet.writeShaped(writer, text, shaping === 'rtl', x, baseline, color);
}

function sameLook(a: RunStyle, b: RunStyle): boolean {
  return a === b || (a.font === b.font && a.ascent === b.ascent && a.style.compareTo(b.style) === 'identical');
}

function samePiece(a: Piece, b: Piece): boolean {
  const samePlace = a.x === b.x && a.baseline === b.baseline && a.width === b.width;
  return samePlace && a.text === b.text && a.shaping === b.shaping && sameLook(a.style, b.style);
}
