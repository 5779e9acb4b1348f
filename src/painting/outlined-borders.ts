import type { Maybe } from './basic-types.js';
import { BorderRadius, BorderRadiusGeometry } from './border-radius.js';
import { BorderSide } from './border-side.js';
import { type Canvas, ovalIn } from './canvas.js';
import { clampDouble, lerpDouble } from './lerp.js';
import { Offset } from './offset.js';
import { Path } from './path.js';
import { Rect } from './rect.js';
import { growRRect, paintRing } from './ring.js';
import { RRect } from './rrect.js';
import { type DirectionOptions, OutlinedBorder, type ShapeBorder } from './shape-border.js';

/** What a border with corners is made from. */
export interface CorneredBorderProps {
  /** No line by default. */
  side?: Maybe<BorderSide>;
  /** Square by default. */
  borderRadius?: Maybe<BorderRadiusGeometry>;
}

/** What a `CircleBorder` is made from. */
export interface CircleBorderProps {
  /** No line by default. */
  side?: Maybe<BorderSide>;
  /** From 0, a circle, to 1, an oval that fills the box. */
  eccentricity?: Maybe<number>;
}

/** A border whose outline is a rounded rectangle. Any two of them blend. */
export abstract class RRectBorder extends OutlinedBorder {
  abstract override getOuterRRect(rect: Rect, options?: DirectionOptions): RRect;

  getOuterPath(rect: Rect, options?: DirectionOptions): Path {
    return new Path().addRRect(this.getOuterRRect(rect, options));
  }

  getInnerPath(rect: Rect, options?: DirectionOptions): Path {
    return new Path().addRRect(growRRect(this.getOuterRRect(rect, options), -this.side.strokeInset));
  }

  paint(canvas: Canvas, rect: Rect, options?: DirectionOptions): void {
    const { side } = this;
    if (side.style === 'none') return;
    paintRing(canvas, this.getOuterRRect(rect, options), { top: side, right: side, bottom: side, left: side });
  }

  override lerpFrom(a: ShapeBorder | null, t: number): ShapeBorder | null {
    if (!(a instanceof RRectBorder)) return super.lerpFrom(a, t);
    if (t === 0 || t === 1) return t === 0 ? a : this;
    return new MorphingBorder(BorderSide.lerp(a.side, this.side, t), a, this, t);
  }
}

/** A rectangle with rounded corners. */
export class RoundedRectangleBorder extends RRectBorder {
  /** The radii of the corners. */
  readonly borderRadius: BorderRadiusGeometry;

  constructor(props: CorneredBorderProps = {}) {
    super(props);
    this.borderRadius = props.borderRadius ?? BorderRadius.zero;
  }

  getOuterRRect(rect: Rect, options?: DirectionOptions): RRect {
    return this.borderRadius.resolve(options?.textDirection).toRRect(rect);
  }

  copyWith(changes: CorneredBorderProps = {}): RoundedRectangleBorder {
    return new RoundedRectangleBorder(changeCorners(this, changes));
  }

  override scale(t: number): RoundedRectangleBorder {
    return this.copyWith(scaleCorners(this, t));
  }

  override lerpFrom(a: ShapeBorder | null, t: number): ShapeBorder | null {
    return a instanceof RoundedRectangleBorder ? this.copyWith(lerpCorners(a, this, t)) : super.lerpFrom(a, t);
  }
}

/** The largest circle that fits in the middle of the box. */
export class CircleBorder extends RRectBorder {
  /** From 0, a circle, to 1, an oval that fills the box. */
  readonly eccentricity: number;

  constructor(props: CircleBorderProps = {}) {
    super(props);
    this.eccentricity = props.eccentricity ?? 0;
  }

  getOuterRRect(rect: Rect): RRect {
    return ovalIn(Rect.lerp(circleIn(rect).outerRect, rect, this.eccentricity));
  }

  copyWith({ side, eccentricity }: CircleBorderProps = {}): CircleBorder {
    return new CircleBorder({ side: side ?? this.side, eccentricity: eccentricity ?? this.eccentricity });
  }

  override lerpFrom(a: ShapeBorder | null, t: number): ShapeBorder | null {
    if (!(a instanceof CircleBorder)) return super.lerpFrom(a, t);
    const eccentricity = clampDouble(lerpDouble(a.eccentricity, this.eccentricity, t), 0, 1);
    return this.copyWith({ side: BorderSide.lerp(a.side, this.side, t), eccentricity });
  }
}

/** The oval that fills the box. */
export class OvalBorder extends CircleBorder {
  constructor({ side, eccentricity }: CircleBorderProps = {}) {
    super({ side, eccentricity: eccentricity ?? 1 });
  }

  override copyWith(changes?: CircleBorderProps): OvalBorder {
    return new OvalBorder(super.copyWith(changes));
  }
}

/** A box whose shorter sides are half circles. */
export class StadiumBorder extends RRectBorder {
  getOuterRRect(rect: Rect): RRect {
    return RRect.fromRectXY(rect, rect.shortestSide / 2, rect.shortestSide / 2);
  }

  copyWith({ side }: { side?: Maybe<BorderSide> } = {}): StadiumBorder {
    return new StadiumBorder({ side: side ?? this.side });
  }

  override lerpFrom(a: ShapeBorder | null, t: number): ShapeBorder | null {
    if (!(a instanceof StadiumBorder)) return super.lerpFrom(a, t);
    return this.copyWith({ side: BorderSide.lerp(a.side, this.side, t) });
  }
}

class MorphingBorder extends RRectBorder {
  constructor(
    side: BorderSide,
    readonly from: RRectBorder,
    readonly to: RRectBorder,
    readonly t: number,
  ) {
    super({ side });
  }

  getOuterRRect(rect: Rect, options?: DirectionOptions): RRect {
    const from = this.from.getOuterRRect(rect, options).scaleRadii();
    return RRect.lerp(from, this.to.getOuterRRect(rect, options).scaleRadii(), this.t);
  }

  copyWith({ side }: { side?: Maybe<BorderSide> } = {}): MorphingBorder {
    return new MorphingBorder(side ?? this.side, this.from, this.to, this.t);
  }
}

/** A rectangle whose corners are cut off straight. */
export class BeveledRectangleBorder extends OutlinedBorder {
  /** How far along each side the cuts reach. */
  readonly borderRadius: BorderRadiusGeometry;

  constructor(props: CorneredBorderProps = {}) {
    super(props);
    this.borderRadius = props.borderRadius ?? BorderRadius.zero;
  }

  getOuterPath(rect: Rect, options?: DirectionOptions): Path {
    return this.outline(rect, 0, options);
  }

  getInnerPath(rect: Rect, options?: DirectionOptions): Path {
    return this.outline(rect, this.side.strokeInset, options);
  }

  paint(canvas: Canvas, rect: Rect, options?: DirectionOptions): void {
    if (this.side.style === 'none') return;
    canvas.drawPath(this.outline(rect, -this.side.strokeOffset / 2, options), this.side.toPaint());
  }

  copyWith(changes: CorneredBorderProps = {}): BeveledRectangleBorder {
    return new BeveledRectangleBorder(changeCorners(this, changes));
  }

  override scale(t: number): BeveledRectangleBorder {
    return this.copyWith(scaleCorners(this, t));
  }

  override lerpFrom(a: ShapeBorder | null, t: number): ShapeBorder | null {
    return a instanceof BeveledRectangleBorder ? this.copyWith(lerpCorners(a, this, t)) : super.lerpFrom(a, t);
  }

  private outline(rect: Rect, inset: number, options?: DirectionOptions): Path {
    const box = rect.deflate(inset);
    const { topLeft, topRight, bottomRight, bottomLeft } = this.borderRadius.resolve(options?.textDirection);
    // A cut at 45 degrees that moves in with the sides gets shorter by this much.
    const cut = (length: number, side: number): number =>
      length > 0 ? clampDouble(length - inset * (2 - Math.SQRT2), 0, side / 2) : 0;
    const x = (length: number): number => cut(length, box.width);
    const y = (length: number): number => cut(length, box.height);
    const points = [
      new Offset(box.left, box.top + y(topLeft.y)),
      new Offset(box.left + x(topLeft.x), box.top),
      new Offset(box.right - x(topRight.x), box.top),
      new Offset(box.right, box.top + y(topRight.y)),
      new Offset(box.right, box.bottom - y(bottomRight.y)),
      new Offset(box.right - x(bottomRight.x), box.bottom),
      new Offset(box.left + x(bottomLeft.x), box.bottom),
      new Offset(box.left, box.bottom - y(bottomLeft.y)),
    ];
    return new Path().addPolygon(points, true);
  }
}

/** The largest circle that fits in the middle of `rect`. */
export function circleIn(rect: Rect): RRect {
  return ovalIn(Rect.fromCircle({ center: rect.center, radius: rect.shortestSide / 2 }));
}

type Cornered = RoundedRectangleBorder | BeveledRectangleBorder;

function changeCorners(border: Cornered, changes: CorneredBorderProps): CorneredBorderProps {
  return { side: changes.side ?? border.side, borderRadius: changes.borderRadius ?? border.borderRadius };
}

function scaleCorners(border: Cornered, t: number): CorneredBorderProps {
  return { side: border.side.scale(t), borderRadius: border.borderRadius.multiply(t) };
}

function lerpCorners(a: Cornered, b: Cornered, t: number): CorneredBorderProps {
  const borderRadius = BorderRadiusGeometry.lerp(a.borderRadius, b.borderRadius, t);
  return { side: BorderSide.lerp(a.side, b.side, t), borderRadius };
}
