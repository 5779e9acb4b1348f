import {
  BorderRadius,
  BorderSide,
  type Canvas,
  type DirectionOptions,
  EdgeInsets,
  type Maybe,
  Paint,
  Path,
  Radius,
  Rect,
  type RRect,
  ShapeBorder,
} from '../../index.js';

/** Where a floating label breaks an outline. */
export interface InputBorderPaintOptions extends DirectionOptions {
  /** The x at which the label starts: its left edge, or in right-to-left text its right edge. */
  gapStart?: Maybe<number>;
  /** The width of the label. */
  gapExtent?: Maybe<number>;
  /** How far the gap has opened, from 0 to 1. */
  gapPercentage?: Maybe<number>;
}

/** The line under or round a text field, and the shape of its fill. */
export abstract class InputBorder extends ShapeBorder {
  /** No line, and square corners. */
  static get none(): InputBorder {
    return NO_BORDER;
  }

  /** The line. Given as a decoration's `border`, its colour and width follow the field's state, unless it is `none`. */
  readonly borderSide: BorderSide;

  constructor({ borderSide }: { borderSide?: Maybe<BorderSide> } = {}) {
    super();
    this.borderSide = borderSide ?? BorderSide.none;
  }

  /** Whether it goes all the way round, so that a floating label sits on it. */
  abstract get isOutline(): boolean;

  /** With another line. */
  abstract copyWith(changes?: { borderSide?: Maybe<BorderSide> }): InputBorder;

  abstract override paint(canvas: Canvas, rect: Rect, options?: InputBorderPaintOptions): void;

  scale(t: number): InputBorder {
    return this.copyWith({ borderSide: this.borderSide.scale(t) });
  }

  override lerpFrom(a: ShapeBorder | null, t: number): ShapeBorder | null {
    if (!(a instanceof InputBorder) || a.constructor !== this.constructor) return super.lerpFrom(a, t);
    return this.copyWith({ borderSide: BorderSide.lerp(a.borderSide, this.borderSide, t) });
  }
}

/** What an `UnderlineInputBorder` is made from. */
export interface UnderlineInputBorderProps {
  /** The line; 1 px wide by default. */
  borderSide?: Maybe<BorderSide>;
  /** The corners. By default they have a radius of 4, but for the lower two of an underline. */
  borderRadius?: Maybe<BorderRadius>;
}

/** What the two borders of Material Design share. */
export abstract class RoundedInputBorder extends InputBorder {
  /** The corners. */
  readonly borderRadius: BorderRadius;

  constructor({ borderSide, borderRadius }: UnderlineInputBorderProps, corners: BorderRadius) {
    super({ borderSide: borderSide ?? new BorderSide() });
    this.borderRadius = borderRadius ?? corners;
  }

  override getOuterRRect(rect: Rect): RRect {
    return this.borderRadius.toRRect(rect).scaleRadii();
  }

  getOuterPath(rect: Rect): Path {
    return new Path().addRRect(this.getOuterRRect(rect));
  }

  getInnerPath(rect: Rect): Path {
    return this.getOuterPath(this.dimensions.resolve('ltr').deflateRect(rect));
  }
}

/** A line under a text field. */
export class UnderlineInputBorder extends RoundedInputBorder {
  constructor(props: UnderlineInputBorderProps = {}) {
    super(props, BorderRadius.vertical({ top: Radius.circular(4) }));
  }

  get isOutline(): boolean {
    return false;
  }

  get dimensions(): EdgeInsets {
    return EdgeInsets.only({ bottom: this.borderSide.width });
  }

  copyWith({ borderSide, borderRadius }: UnderlineInputBorderProps = {}): UnderlineInputBorder {
    return new UnderlineInputBorder({
      borderSide: borderSide ?? this.borderSide,
      borderRadius: borderRadius ?? this.borderRadius,
    });
  }

  paint(canvas: Canvas, rect: Rect): void {
    const { style, color, width } = this.borderSide;
    if (style === 'none') return;
    const { bottomLeft, bottomRight } = this.borderRadius;
    canvas.save();
    if (bottomLeft.x > 0 || bottomRight.x > 0) canvas.clipRRect(this.getOuterRRect(rect));
    canvas.drawRect(Rect.fromLTRB(rect.left, rect.bottom - width, rect.right, rect.bottom), new Paint({ color }));
    canvas.restore();
  }
}

/** What an `OutlineInputBorder` is made from. */
export interface OutlineInputBorderProps extends UnderlineInputBorderProps {
  /** The room on each side of a floating label; 4 by default. */
  gapPadding?: Maybe<number>;
}

/** A line round a text field, which opens for a floating label. */
export class OutlineInputBorder extends RoundedInputBorder {
  /** The room on each side of a floating label. */
  readonly gapPadding: number;

  constructor(props: OutlineInputBorderProps = {}) {
    super(props, BorderRadius.circular(4));
    this.gapPadding = props.gapPadding ?? 4;
  }

  get isOutline(): boolean {
    return true;
  }

  get dimensions(): EdgeInsets {
    return EdgeInsets.all(this.borderSide.width);
  }

  copyWith({ borderSide, borderRadius, gapPadding }: OutlineInputBorderProps = {}): OutlineInputBorder {
    return new OutlineInputBorder({
      borderSide: borderSide ?? this.borderSide,
      borderRadius: borderRadius ?? this.borderRadius,
      gapPadding: gapPadding ?? this.gapPadding,
    });
  }

  paint(canvas: Canvas, rect: Rect, options: InputBorderPaintOptions = {}): void {
    const { style, color, width } = this.borderSide;
    if (style === 'none') return;
    const outer = this.getOuterRRect(rect);
    const ring = (): void => canvas.drawDRRect(outer, outer.deflate(width), new Paint({ color }));
    const { gapStart, gapExtent, gapPercentage, textDirection } = options;
    if (gapStart == null || !gapExtent || !gapPercentage) return ring();

    // The ring in three parts round the gap is a few quads, where an open path would need a texture of its own.
    const gap = (gapExtent + 2 * this.gapPadding) * gapPercentage;
    const left = textDirection === 'rtl' ? gapStart + this.gapPadding - gap : gapStart - this.gapPadding;
    for (const part of [
      Rect.fromLTRB(rect.left, rect.top, left, rect.bottom),
      Rect.fromLTRB(left, rect.center.dy, left + gap, rect.bottom),
      Rect.fromLTRB(left + gap, rect.top, rect.right, rect.bottom),
    ]) {
      canvas.save();
      canvas.clipRect(part);
      ring();
      canvas.restore();
    }
  }
}

const NO_BORDER = /* @__PURE__ */ new UnderlineInputBorder({
  borderSide: BorderSide.none,
  borderRadius: BorderRadius.zero,
});
