import { Value } from '../foundation/value.js';
import type { Maybe, TextDirection } from './basic-types.js';
import { lerpDouble } from './lerp.js';
import { fixed } from './numbers.js';
import { Offset } from './offset.js';
import { Rect } from './rect.js';
import type { Size } from './size.js';

/** A point in a box: an `Alignment`, an `AlignmentDirectional`, or a sum of both. */
export abstract class AlignmentGeometry extends Value {
  /** The point `t` of the way from `a` to `b`, which may be of different kinds. A missing end counts as the centre. */
  static lerp(a: AlignmentGeometry, b: AlignmentGeometry, t: number): AlignmentGeometry;
  static lerp(a: Maybe<AlignmentGeometry>, b: Maybe<AlignmentGeometry>, t: number): AlignmentGeometry | null;
  static lerp(a: Maybe<AlignmentGeometry>, b: Maybe<AlignmentGeometry>, t: number): AlignmentGeometry | null {
    if (!a) return b?.multiply(t) ?? null;
    if (!b) return a.multiply(1 - t);
    if (a instanceof Alignment && b instanceof Alignment) return Alignment.lerp(a, b, t);
    if (a instanceof AlignmentDirectional && b instanceof AlignmentDirectional)
      return AlignmentDirectional.lerp(a, b, t);
    if (a === b) return a;
    return new MixedAlignment(
      lerpDouble(fixedX(a), fixedX(b), t),
      lerpDouble(directionalX(a), directionalX(b), t),
      lerpDouble(a.y, b.y, t),
    );
  }

  /** From -1 at the top to 1 at the bottom. */
  abstract readonly y: number;

  /** The point in terms of left and right. With no direction, start is left. */
  abstract resolve(direction?: Maybe<TextDirection>): Alignment;

  /** Every part multiplied by `factor`. */
  abstract multiply(factor: number): AlignmentGeometry;

  /** Every part divided by `divisor`. */
  abstract divide(divisor: number): AlignmentGeometry;

  /** The opposite point. */
  abstract negate(): AlignmentGeometry;

  /** The sum, which may be of two kinds. */
  add(other: AlignmentGeometry): AlignmentGeometry {
    return new MixedAlignment(fixedX(this) + fixedX(other), directionalX(this) + directionalX(other), this.y + other.y);
  }
}

/** A point in a box, from (-1, -1) at the top left to (1, 1) at the bottom right. */
export class Alignment extends AlignmentGeometry {
  /** The top left corner. */
  static readonly topLeft: Alignment = new Alignment(-1, -1);
  /** The middle of the top edge. */
  static readonly topCenter: Alignment = new Alignment(0, -1);
  /** The top right corner. */
  static readonly topRight: Alignment = new Alignment(1, -1);
  /** The middle of the left edge. */
  static readonly centerLeft: Alignment = new Alignment(-1, 0);
  /** The centre. */
  static readonly center: Alignment = new Alignment(0, 0);
  /** The middle of the right edge. */
  static readonly centerRight: Alignment = new Alignment(1, 0);
  /** The bottom left corner. */
  static readonly bottomLeft: Alignment = new Alignment(-1, 1);
  /** The middle of the bottom edge. */
  static readonly bottomCenter: Alignment = new Alignment(0, 1);
  /** The bottom right corner. */
  static readonly bottomRight: Alignment = new Alignment(1, 1);

  /** The point `t` of the way from `a` to `b`. A missing end counts as the centre. */
  static override lerp(a: Alignment, b: Alignment, t: number): Alignment;
  static override lerp(a: Maybe<Alignment>, b: Maybe<Alignment>, t: number): Alignment | null;
  static override lerp(a: Maybe<Alignment>, b: Maybe<Alignment>, t: number): Alignment | null {
    if (!a && !b) return null;
    return new Alignment(lerpDouble(a?.x ?? 0, b?.x ?? 0, t), lerpDouble(a?.y ?? 0, b?.y ?? 0, t));
  }

  constructor(
    /** From -1 at the left to 1 at the right. */
    readonly x: number,
    readonly y: number,
  ) {
    super();
  }

  resolve(_direction?: Maybe<TextDirection>): Alignment {
    return this;
  }

  override add(other: Alignment): Alignment;
  override add(other: AlignmentGeometry): AlignmentGeometry;
  override add(other: AlignmentGeometry): AlignmentGeometry {
    return other instanceof Alignment ? new Alignment(this.x + other.x, this.y + other.y) : super.add(other);
  }

  /** The difference. */
  subtract(other: Alignment): Alignment {
    return new Alignment(this.x - other.x, this.y - other.y);
  }

  negate(): Alignment {
    return new Alignment(0 - this.x, 0 - this.y);
  }

  multiply(factor: number): Alignment {
    return new Alignment(this.x * factor, this.y * factor);
  }

  divide(divisor: number): Alignment {
    return new Alignment(this.x / divisor, this.y / divisor);
  }

  /** This point in the box from the origin to `other`. */
  alongOffset(other: Offset): Offset {
    return this.pointIn(0, 0, other.dx, other.dy);
  }

  /** This point in a box of that size at the origin. */
  alongSize(other: Size): Offset {
    return this.pointIn(0, 0, other.width, other.height);
  }

  /** This point in `rect`. */
  withinRect(rect: Rect): Offset {
    return this.pointIn(rect.left, rect.top, rect.width, rect.height);
  }

  /** Where a box of `size` goes when it is aligned in `rect`. */
  inscribe(size: Size, rect: Rect): Rect {
    const corner = this.pointIn(rect.left, rect.top, rect.width - size.width, rect.height - size.height);
    return Rect.fromOffsetAndSize(corner, size);
  }

  private pointIn(left: number, top: number, width: number, height: number): Offset {
    return new Offset(left + width / 2 + (this.x * width) / 2, top + height / 2 + (this.y * height) / 2);
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof Alignment && other.constructor === this.constructor && other.x === this.x && other.y === this.y
    );
  }

  override toString(): string {
    return describe('Alignment', this.x, this.y, 'Left', 'Right');
  }
}

/** A point in a box whose horizontal part follows the text direction. */
export class AlignmentDirectional extends AlignmentGeometry {
  /** The top start corner. */
  static readonly topStart: AlignmentDirectional = new AlignmentDirectional(-1, -1);
  /** The middle of the top edge. */
  static readonly topCenter: AlignmentDirectional = new AlignmentDirectional(0, -1);
  /** The top end corner. */
  static readonly topEnd: AlignmentDirectional = new AlignmentDirectional(1, -1);
  /** The middle of the start edge. */
  static readonly centerStart: AlignmentDirectional = new AlignmentDirectional(-1, 0);
  /** The centre. */
  static readonly center: AlignmentDirectional = new AlignmentDirectional(0, 0);
  /** The middle of the end edge. */
  static readonly centerEnd: AlignmentDirectional = new AlignmentDirectional(1, 0);
  /** The bottom start corner. */
  static readonly bottomStart: AlignmentDirectional = new AlignmentDirectional(-1, 1);
  /** The middle of the bottom edge. */
  static readonly bottomCenter: AlignmentDirectional = new AlignmentDirectional(0, 1);
  /** The bottom end corner. */
  static readonly bottomEnd: AlignmentDirectional = new AlignmentDirectional(1, 1);

  /** The point `t` of the way from `a` to `b`. A missing end counts as the centre. */
  static override lerp(a: AlignmentDirectional, b: AlignmentDirectional, t: number): AlignmentDirectional;
  static override lerp(
    a: Maybe<AlignmentDirectional>,
    b: Maybe<AlignmentDirectional>,
    t: number,
  ): AlignmentDirectional | null;
  static override lerp(
    a: Maybe<AlignmentDirectional>,
    b: Maybe<AlignmentDirectional>,
    t: number,
  ): AlignmentDirectional | null {
    if (!a && !b) return null;
    return new AlignmentDirectional(lerpDouble(a?.start ?? 0, b?.start ?? 0, t), lerpDouble(a?.y ?? 0, b?.y ?? 0, t));
  }

  constructor(
    /** From -1 where reading starts to 1 where it ends. */
    readonly start: number,
    readonly y: number,
  ) {
    super();
  }

  resolve(direction?: Maybe<TextDirection>): Alignment {
    return new Alignment(direction === 'rtl' ? 0 - this.start : this.start, this.y);
  }

  override add(other: AlignmentDirectional): AlignmentDirectional;
  override add(other: AlignmentGeometry): AlignmentGeometry;
  override add(other: AlignmentGeometry): AlignmentGeometry {
    return other instanceof AlignmentDirectional
      ? new AlignmentDirectional(this.start + other.start, this.y + other.y)
      : super.add(other);
  }

  /** The difference. */
  subtract(other: AlignmentDirectional): AlignmentDirectional {
    return new AlignmentDirectional(this.start - other.start, this.y - other.y);
  }

  negate(): AlignmentDirectional {
    return new AlignmentDirectional(0 - this.start, 0 - this.y);
  }

  multiply(factor: number): AlignmentDirectional {
    return new AlignmentDirectional(this.start * factor, this.y * factor);
  }

  divide(divisor: number): AlignmentDirectional {
    return new AlignmentDirectional(this.start / divisor, this.y / divisor);
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof AlignmentDirectional &&
      other.constructor === this.constructor &&
      other.start === this.start &&
      other.y === this.y
    );
  }

  override toString(): string {
    return describe('AlignmentDirectional', this.start, this.y, 'Start', 'End');
  }
}

/** An `Alignment` given as fractions, from (0, 0) at the top left to (1, 1) at the bottom right. */
export class FractionalOffset extends Alignment {
  /** The top left corner. */
  static override readonly topLeft: FractionalOffset = new FractionalOffset(0, 0);
  /** The middle of the top edge. */
  static override readonly topCenter: FractionalOffset = new FractionalOffset(0.5, 0);
  /** The top right corner. */
  static override readonly topRight: FractionalOffset = new FractionalOffset(1, 0);
  /** The middle of the left edge. */
  static override readonly centerLeft: FractionalOffset = new FractionalOffset(0, 0.5);
  /** The centre. */
  static override readonly center: FractionalOffset = new FractionalOffset(0.5, 0.5);
  /** The middle of the right edge. */
  static override readonly centerRight: FractionalOffset = new FractionalOffset(1, 0.5);
  /** The bottom left corner. */
  static override readonly bottomLeft: FractionalOffset = new FractionalOffset(0, 1);
  /** The middle of the bottom edge. */
  static override readonly bottomCenter: FractionalOffset = new FractionalOffset(0.5, 1);
  /** The bottom right corner. */
  static override readonly bottomRight: FractionalOffset = new FractionalOffset(1, 1);

  /** Where `offset` lies in a box of `size` at the origin. */
  static fromOffsetAndSize(offset: Offset, size: Size): FractionalOffset {
    return new FractionalOffset(offset.dx / size.width, offset.dy / size.height);
  }

  /** Where `offset` lies in `rect`. */
  static fromOffsetAndRect(offset: Offset, rect: Rect): FractionalOffset {
    return FractionalOffset.fromOffsetAndSize(offset.subtract(rect.topLeft), rect.size);
  }

  /** The point `t` of the way from `a` to `b`. A missing end counts as the centre. */
  static override lerp(a: FractionalOffset, b: FractionalOffset, t: number): FractionalOffset;
  static override lerp(a: Maybe<FractionalOffset>, b: Maybe<FractionalOffset>, t: number): FractionalOffset | null;
  static override lerp(a: Maybe<FractionalOffset>, b: Maybe<FractionalOffset>, t: number): FractionalOffset | null {
    if (!a && !b) return null;
    return new FractionalOffset(lerpDouble(a?.dx ?? 0.5, b?.dx ?? 0.5, t), lerpDouble(a?.dy ?? 0.5, b?.dy ?? 0.5, t));
  }

  constructor(dx: number, dy: number) {
    super(dx * 2 - 1, dy * 2 - 1);
  }

  /** The fraction of the width. */
  get dx(): number {
    return (this.x + 1) / 2;
  }

  /** The fraction of the height. */
  get dy(): number {
    return (this.y + 1) / 2;
  }

  override add(other: FractionalOffset): FractionalOffset;
  override add(other: Alignment): Alignment;
  override add(other: AlignmentGeometry): AlignmentGeometry;
  override add(other: AlignmentGeometry): AlignmentGeometry {
    return other instanceof FractionalOffset
      ? new FractionalOffset(this.dx + other.dx, this.dy + other.dy)
      : super.add(other);
  }

  override subtract(other: Alignment): Alignment {
    return other instanceof FractionalOffset
      ? new FractionalOffset(this.dx - other.dx, this.dy - other.dy)
      : super.subtract(other);
  }

  override negate(): FractionalOffset {
    return new FractionalOffset(-this.dx, -this.dy);
  }

  override multiply(factor: number): FractionalOffset {
    return new FractionalOffset(this.dx * factor, this.dy * factor);
  }

  override divide(divisor: number): FractionalOffset {
    return new FractionalOffset(this.dx / divisor, this.dy / divisor);
  }

  override toString(): string {
    return `FractionalOffset(${fixed(this.dx, this.dy)})`;
  }
}

class MixedAlignment extends AlignmentGeometry {
  constructor(
    readonly x: number,
    readonly start: number,
    readonly y: number,
  ) {
    super();
  }

  resolve(direction?: Maybe<TextDirection>): Alignment {
    return new Alignment(direction === 'rtl' ? this.x - this.start : this.x + this.start, this.y);
  }

  negate(): MixedAlignment {
    return this.multiply(-1);
  }

  multiply(factor: number): MixedAlignment {
    return new MixedAlignment(this.x * factor, this.start * factor, this.y * factor);
  }

  divide(divisor: number): MixedAlignment {
    return this.multiply(1 / divisor);
  }

  override equals(other: unknown): boolean {
    return other instanceof MixedAlignment && other.x === this.x && other.start === this.start && other.y === this.y;
  }

  override toString(): string {
    const plain = new Alignment(this.x, this.y).toString();
    if (this.start === 0) return plain;
    if (this.x === 0) return new AlignmentDirectional(this.start, this.y).toString();
    return `${plain} + ${new AlignmentDirectional(this.start, 0).toString()}`;
  }
}

function fixedX(alignment: AlignmentGeometry): number {
  return alignment instanceof Alignment || alignment instanceof MixedAlignment ? alignment.x : 0;
}

function directionalX(alignment: AlignmentGeometry): number {
  return alignment instanceof AlignmentDirectional || alignment instanceof MixedAlignment ? alignment.start : 0;
}

function describe(type: string, x: number, y: number, low: string, high: string): string {
  const row = ['top', 'center', 'bottom'][y + 1];
  const column = [low, 'Center', high][x + 1];
  if (!row || !column) return `${type}(${fixed(x, y)})`;
  return x === 0 && y === 0 ? `${type}.center` : `${type}.${row}${column}`;
}
