import { Value } from '../foundation/value.js';
import type { Maybe, TextDirection } from './basic-types.js';
import { lerpDouble } from './lerp.js';
import { fixed } from './numbers.js';
import type { Offset } from './offset.js';
import { Rect } from './rect.js';
import { Size } from './size.js';

/** A rectangle given by its distance from each side of a container. */
export class RelativeRect extends Value {
  /** The whole container. */
  static readonly fill: RelativeRect = new RelativeRect(0, 0, 0, 0);

  /** From the four distances. */
  static fromLTRB(left: number, top: number, right: number, bottom: number): RelativeRect {
    return new RelativeRect(left, top, right, bottom);
  }

  /** Where `rect` lies in a container of that size at the origin. */
  static fromSize(rect: Rect, container: Size): RelativeRect {
    return new RelativeRect(rect.left, rect.top, container.width - rect.right, container.height - rect.bottom);
  }

  /** Where `rect` lies in `container`. Both are in the same coordinates. */
  static fromRect(rect: Rect, container: Rect): RelativeRect {
    return RelativeRect.fromSize(rect.translate(-container.left, -container.top), container.size);
  }

  /** From distances whose horizontal sense follows `textDirection`. */
  static fromDirectional(
    sides: { textDirection: TextDirection } & Record<'start' | 'top' | 'end' | 'bottom', number>,
  ): RelativeRect {
    const { start, top, end, bottom } = sides;
    return sides.textDirection === 'rtl'
      ? new RelativeRect(end, top, start, bottom)
      : new RelativeRect(start, top, end, bottom);
  }

  /** The rectangle `t` of the way from `a` to `b`. A missing end counts as `fill`. */
  static lerp(a: RelativeRect, b: RelativeRect, t: number): RelativeRect;
  static lerp(a: Maybe<RelativeRect>, b: Maybe<RelativeRect>, t: number): RelativeRect | null;
  static lerp(a: Maybe<RelativeRect>, b: Maybe<RelativeRect>, t: number): RelativeRect | null {
    if (!a && !b) return null;
    return combine(a ?? RelativeRect.fill, b ?? RelativeRect.fill, (from, to) => lerpDouble(from, to, t));
  }

  constructor(
    /** The distance from the container's left side. */
    readonly left: number,
    /** The distance from the container's top. */
    readonly top: number,
    /** The distance from the container's right side. */
    readonly right: number,
    /** The distance from the container's bottom. */
    readonly bottom: number,
  ) {
    super();
  }

  /** Whether any side lies inside the container. */
  get hasInsets(): boolean {
    return this.left > 0 || this.top > 0 || this.right > 0 || this.bottom > 0;
  }

  /** Moved by `offset`. */
  shift({ dx, dy }: Offset): RelativeRect {
    return new RelativeRect(this.left + dx, this.top + dy, this.right - dx, this.bottom - dy);
  }

  /** With every side moved outwards by `delta`. */
  inflate(delta: number): RelativeRect {
    return combine(this, this, (side) => side - delta);
  }

  /** With every side moved inwards by `delta`. */
  deflate(delta: number): RelativeRect {
    return this.inflate(-delta);
  }

  /** The part that both cover. */
  intersect(other: RelativeRect): RelativeRect {
    return combine(this, other, Math.max);
  }

  /** The rectangle, measured from the top left corner of `container`. */
  toRect(container: Rect): Rect {
    return new Rect(this.left, this.top, container.width - this.right, container.height - this.bottom);
  }

  /** The size of the rectangle in a container of that size. */
  toSize(container: Size): Size {
    return new Size(container.width - this.left - this.right, container.height - this.top - this.bottom);
  }

  override toString(): string {
    return `RelativeRect.fromLTRB(${fixed(this.left, this.top, this.right, this.bottom)})`;
  }
}

function combine(a: RelativeRect, b: RelativeRect, f: (a: number, b: number) => number): RelativeRect {
  return new RelativeRect(f(a.left, b.left), f(a.top, b.top), f(a.right, b.right), f(a.bottom, b.bottom));
}
