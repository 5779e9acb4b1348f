import { Value } from '../../foundation/value.js';
import { toColor, type Color, type ColorLike } from '../color.js';

/** What text reads from a `Paint`. A plain object will do as well. */
export interface TextPaintLike {
  /** The colour of the fill or the stroke. */
  readonly color: ColorLike;
  /** `stroke` draws the outline of the letters. `fill` by default. */
  readonly style?: 'fill' | 'stroke' | null;
  /** The width of the outline, half of it outside the letters. 0, the default, is one device pixel. */
  readonly strokeWidth?: number | null;
  /** The corners of the outline. `miter` by default. */
  readonly strokeJoin?: 'miter' | 'round' | 'bevel' | null;
}

/** A `Paint` as it was when a `TextStyle` was given it: paints can be changed, and styles cannot. */
export class TextPaint extends Value implements TextPaintLike {
  readonly color: Color;
  readonly style: 'fill' | 'stroke';
  readonly strokeWidth: number;
  readonly strokeJoin: 'miter' | 'round' | 'bevel';

  constructor(paint: TextPaintLike) {
    super();
    this.color = toColor(paint.color);
    this.style = paint.style ?? 'fill';
    this.strokeWidth = Math.max(0, paint.strokeWidth || 0);
    this.strokeJoin = paint.strokeJoin ?? 'miter';
  }
}
