import { Value } from '../../foundation/value.js';
import type { TextDirection } from '../basic-types.js';
import { Rect } from '../rect.js';

/** The box of a stretch of text that lies on one line and runs one way. */
export class TextBox extends Value {
  /** A box from its four edges and its direction. */
  static fromLTRBD(left: number, top: number, right: number, bottom: number, direction: TextDirection): TextBox {
    return new TextBox(left, top, right, bottom, direction);
  }

  private constructor(
    /** The left edge. */
    readonly left: number,
    /** The top edge. */
    readonly top: number,
    /** The right edge. */
    readonly right: number,
    /** The bottom edge. */
    readonly bottom: number,
    /** The way that the text runs. */
    readonly direction: TextDirection,
  ) {
    super();
  }

  /** The edge where the text begins. */
  get start(): number {
    return this.direction === 'ltr' ? this.left : this.right;
  }

  /** The edge where the text ends. */
  get end(): number {
    return this.direction === 'ltr' ? this.right : this.left;
  }

  /** The box without its direction. */
  toRect(): Rect {
    return Rect.fromLTRB(this.left, this.top, this.right, this.bottom);
  }
}

/** The measurements of one laid-out line, in logical pixels. */
export interface LineMetrics {
  /** Whether the line ends at a line break character or at the end of the text. */
  readonly hardBreak: boolean;
  /** From the baseline up to the top of the line. */
  readonly ascent: number;
  /** From the baseline down to the bottom of the line. */
  readonly descent: number;
  /** The ascent without the effect of `TextStyle.height`. */
  readonly unscaledAscent: number;
  /** The ascent plus the descent, rounded. */
  readonly height: number;
  /** The width, without trailing spaces. */
  readonly width: number;
  /** The left edge, from that of the paragraph. */
  readonly left: number;
  /** The baseline, from the top of the paragraph. */
  readonly baseline: number;
  /** The number of lines above it. */
  readonly lineNumber: number;
}
