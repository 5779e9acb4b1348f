import { Value } from '../foundation/value.js';
import type { Maybe, TextDirection } from './basic-types.js';
import { fixed } from './numbers.js';
import { Radius } from './radius.js';
import type { Rect } from './rect.js';
import { type CornerRadii, RRect } from './rrect.js';

type Radii<K extends string> = { [P in K]?: Maybe<Radius> };
type Combine = (a: Radius, b: Radius) => Radius;

const ZERO = Radius.zero;

/** The radii of a box's corners: a `BorderRadius`, a `BorderRadiusDirectional`, or a sum of both. */
export abstract class BorderRadiusGeometry extends Value {
  /** The radii `t` of the way from `a` to `b`, which may be of different kinds. A missing end counts as zero. */
  static lerp(a: BorderRadiusGeometry, b: BorderRadiusGeometry, t: number): BorderRadiusGeometry;
  static lerp(a: Maybe<BorderRadiusGeometry>, b: Maybe<BorderRadiusGeometry>, t: number): BorderRadiusGeometry | null;
  static lerp(a: Maybe<BorderRadiusGeometry>, b: Maybe<BorderRadiusGeometry>, t: number): BorderRadiusGeometry | null {
    if (!a) return b?.multiply(t) ?? null;
    if (!b) return a.multiply(1 - t);
    return a === b ? a : combine(a, b, (from, to) => Radius.lerp(from, to, t));
  }

  /** The radii in terms of left and right. With no direction, start is left. */
  abstract resolve(direction?: Maybe<TextDirection>): BorderRadius;

  /** The sum, which may be of two kinds. */
  add(other: this): this;
  add(other: BorderRadiusGeometry): BorderRadiusGeometry;
  add(other: BorderRadiusGeometry): BorderRadiusGeometry {
    return combine(this, other, (a, b) => a.add(b));
  }

  /** The difference, which may be of two kinds. */
  subtract(other: this): this;
  subtract(other: BorderRadiusGeometry): BorderRadiusGeometry;
  subtract(other: BorderRadiusGeometry): BorderRadiusGeometry {
    return combine(this, other, (a, b) => a.subtract(b));
  }

  /** Every radius multiplied by `factor`. */
  multiply(factor: number): this {
    return combine(this, this, (radius) => radius.multiply(factor)) as this;
  }

  /** Every radius divided by `divisor`. */
  divide(divisor: number): this {
    return combine(this, this, (radius) => radius.divide(divisor)) as this;
  }

  /** Every radius with the opposite sign. */
  negate(): this {
    return combine(this, this, (radius) => radius.negate()) as this;
  }
}

/** A radius for each corner of a box. */
export class BorderRadius extends BorderRadiusGeometry {
  /** Square corners. */
  static readonly zero: BorderRadius = new BorderRadius(ZERO, ZERO, ZERO, ZERO);

  /** The same radius at every corner. */
  static all(radius: Radius): BorderRadius {
    return new BorderRadius(radius, radius, radius, radius);
  }

  /** The same circular radius at every corner. */
  static circular(radius: number): BorderRadius {
    return BorderRadius.all(Radius.circular(radius));
  }

  /** One radius for the top corners and one for the bottom corners. */
  static vertical({ top, bottom }: Radii<'top' | 'bottom'> = {}): BorderRadius {
    return BorderRadius.only({ topLeft: top, topRight: top, bottomRight: bottom, bottomLeft: bottom });
  }

  /** One radius for the left corners and one for the right corners. */
  static horizontal({ left, right }: Radii<'left' | 'right'> = {}): BorderRadius {
    return BorderRadius.only({ topLeft: left, topRight: right, bottomRight: right, bottomLeft: left });
  }

  /** The given corners. The others are square. */
  static only(corners: CornerRadii = {}): BorderRadius {
    return BorderRadius.zero.copyWith(corners);
  }

  /** The radii `t` of the way from `a` to `b`. A missing end counts as zero. */
  static override lerp(a: BorderRadius, b: BorderRadius, t: number): BorderRadius;
  static override lerp(a: Maybe<BorderRadius>, b: Maybe<BorderRadius>, t: number): BorderRadius | null;
  static override lerp(a: Maybe<BorderRadius>, b: Maybe<BorderRadius>, t: number): BorderRadiusGeometry | null {
    return BorderRadiusGeometry.lerp(a, b, t);
  }

  constructor(
    /** The top left corner. */
    readonly topLeft: Radius,
    /** The top right corner. */
    readonly topRight: Radius,
    /** The bottom right corner. */
    readonly bottomRight: Radius,
    /** The bottom left corner. */
    readonly bottomLeft: Radius,
  ) {
    super();
  }

  resolve(_direction?: Maybe<TextDirection>): BorderRadius {
    return this;
  }

  /** With some corners replaced. */
  copyWith({ topLeft, topRight, bottomRight, bottomLeft }: CornerRadii = {}): BorderRadius {
    return new BorderRadius(
      topLeft ?? this.topLeft,
      topRight ?? this.topRight,
      bottomRight ?? this.bottomRight,
      bottomLeft ?? this.bottomLeft,
    );
  }

  /** `rect` with these corners. A negative radius counts as zero. */
  toRRect({ left, top, right, bottom }: Rect): RRect {
    const { topLeft: a, topRight: b, bottomRight: c, bottomLeft: d } = this;
    const { max } = Math;
    // prettier-ignore
    return new RRect(
      left, top, right, bottom,
      max(0, a.x), max(0, a.y), max(0, b.x), max(0, b.y), max(0, c.x), max(0, c.y), max(0, d.x), max(0, d.y),
    );
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof BorderRadius &&
      other.topLeft.equals(this.topLeft) &&
      other.topRight.equals(this.topRight) &&
      other.bottomRight.equals(this.bottomRight) &&
      other.bottomLeft.equals(this.bottomLeft)
    );
  }

  override toString(): string {
    const { topLeft, topRight, bottomLeft, bottomRight } = this;
    return describe('BorderRadius', { topLeft, topRight, bottomLeft, bottomRight });
  }
}

/** Corner radii whose horizontal sense follows the text direction. */
export class BorderRadiusDirectional extends BorderRadiusGeometry {
  /** Square corners. */
  static readonly zero: BorderRadiusDirectional = new BorderRadiusDirectional(ZERO, ZERO, ZERO, ZERO);

  /** The same radius at every corner. */
  static all(radius: Radius): BorderRadiusDirectional {
    return new BorderRadiusDirectional(radius, radius, radius, radius);
  }

  /** The same circular radius at every corner. */
  static circular(radius: number): BorderRadiusDirectional {
    return BorderRadiusDirectional.all(Radius.circular(radius));
  }

  /** One radius for the top corners and one for the bottom corners. */
  static vertical({ top, bottom }: Radii<'top' | 'bottom'> = {}): BorderRadiusDirectional {
    return BorderRadiusDirectional.only({ topStart: top, topEnd: top, bottomEnd: bottom, bottomStart: bottom });
  }

  /** One radius for the start corners and one for the end corners. */
  static horizontal({ start, end }: Radii<'start' | 'end'> = {}): BorderRadiusDirectional {
    return BorderRadiusDirectional.only({ topStart: start, topEnd: end, bottomEnd: end, bottomStart: start });
  }

  /** The given corners. The others are square. */
  static only(corners: Radii<'topStart' | 'topEnd' | 'bottomEnd' | 'bottomStart'> = {}): BorderRadiusDirectional {
    const { topStart, topEnd, bottomEnd, bottomStart } = corners;
    return new BorderRadiusDirectional(topStart ?? ZERO, topEnd ?? ZERO, bottomEnd ?? ZERO, bottomStart ?? ZERO);
  }

  /** The radii `t` of the way from `a` to `b`. A missing end counts as zero. */
  static override lerp(a: BorderRadiusDirectional, b: BorderRadiusDirectional, t: number): BorderRadiusDirectional;
  static override lerp(
    a: Maybe<BorderRadiusDirectional>,
    b: Maybe<BorderRadiusDirectional>,
    t: number,
  ): BorderRadiusDirectional | null;
  static override lerp(
    a: Maybe<BorderRadiusDirectional>,
    b: Maybe<BorderRadiusDirectional>,
    t: number,
  ): BorderRadiusGeometry | null {
    return BorderRadiusGeometry.lerp(a, b, t);
  }

  constructor(
    /** The top corner where reading starts. */
    readonly topStart: Radius,
    /** The top corner where reading ends. */
    readonly topEnd: Radius,
    /** The bottom corner where reading ends. */
    readonly bottomEnd: Radius,
    /** The bottom corner where reading starts. */
    readonly bottomStart: Radius,
  ) {
    super();
  }

  resolve(direction?: Maybe<TextDirection>): BorderRadius {
    return direction === 'rtl'
      ? new BorderRadius(this.topEnd, this.topStart, this.bottomStart, this.bottomEnd)
      : new BorderRadius(this.topStart, this.topEnd, this.bottomEnd, this.bottomStart);
  }

  override toString(): string {
    const { topStart, topEnd, bottomStart, bottomEnd } = this;
    return describe('BorderRadiusDirectional', { topStart, topEnd, bottomStart, bottomEnd });
  }
}

class MixedBorderRadius extends BorderRadiusGeometry {
  constructor(
    readonly plain: BorderRadius,
    readonly directional: BorderRadiusDirectional,
  ) {
    super();
  }

  resolve(direction?: Maybe<TextDirection>): BorderRadius {
    return this.plain.add(this.directional.resolve(direction));
  }

  override toString(): string {
    return `${this.plain.toString()} + ${this.directional.toString()}`;
  }
}

function toMixed(radii: BorderRadiusGeometry): MixedBorderRadius {
  if (radii instanceof MixedBorderRadius) return radii;
  return radii instanceof BorderRadiusDirectional
    ? new MixedBorderRadius(BorderRadius.zero, radii)
    : new MixedBorderRadius(radii.resolve(), BorderRadiusDirectional.zero);
}

function combine<T extends BorderRadiusGeometry>(a: T, b: T, f: Combine): T;
function combine(a: BorderRadiusGeometry, b: BorderRadiusGeometry, f: Combine): BorderRadiusGeometry {
  if (a instanceof BorderRadius && b instanceof BorderRadius) {
    return new BorderRadius(
      f(a.topLeft, b.topLeft),
      f(a.topRight, b.topRight),
      f(a.bottomRight, b.bottomRight),
      f(a.bottomLeft, b.bottomLeft),
    );
  }
  if (a instanceof BorderRadiusDirectional && b instanceof BorderRadiusDirectional) {
    const { topLeft, topRight, bottomRight, bottomLeft } = combine(a.resolve(), b.resolve(), f);
    return new BorderRadiusDirectional(topLeft, topRight, bottomRight, bottomLeft);
  }
  const x = toMixed(a);
  const y = toMixed(b);
  return new MixedBorderRadius(combine(x.plain, y.plain, f), combine(x.directional, y.directional, f));
}

function describe(type: string, corners: Record<string, Radius>): string {
  const rounded = Object.entries(corners).filter(([, radius]) => !radius.equals(ZERO));
  const first = rounded[0]?.[1];
  if (!first) return `${type}.zero`;
  if (rounded.length === 4 && rounded.every(([, radius]) => radius.equals(first))) {
    return first.x === first.y ? `${type}.circular(${fixed(first.x)})` : `${type}.all(${first.toString()})`;
  }
  return `${type}.only(${rounded.map(([corner, radius]) => `${corner}: ${radius.toString()}`).join(', ')})`;
}
