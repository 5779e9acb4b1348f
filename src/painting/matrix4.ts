import { FrameworkError } from '../foundation/errors.js';
import { Offset } from './offset.js';
import { Rect } from './rect.js';

/**
 * A 4×4 transform. It is changeable, so a widget that is given one is never const-equal. Methods that change it return
 * it, and each applies to points before those that came earlier: `Matrix4.identity().translate(10, 0).rotateZ(1)`.
 */
export class Matrix4 {
  /** All zeros. */
  static zero(): Matrix4 {
    return new Matrix4();
  }

  /** The transform that changes nothing. */
  static identity(): Matrix4 {
    return Matrix4.diagonal3Values(1, 1, 1);
  }

  /** From 16 numbers, column by column. */
  static fromList(values: ArrayLike<number>): Matrix4 {
    const matrix = new Matrix4();
    matrix.storage.set(values);
    return matrix;
  }

  /** A copy of `other`. */
  static copy(other: Matrix4): Matrix4 {
    return other.clone();
  }

  /** A move. */
  static translationValues(x: number, y: number, z: number): Matrix4 {
    return Matrix4.identity().setTranslationRaw(x, y, z);
  }

  /** A scale. */
  static diagonal3Values(x: number, y: number, z: number): Matrix4 {
    return new Matrix4().setEntry(0, 0, x).setEntry(1, 1, y).setEntry(2, 2, z).setEntry(3, 3, 1);
  }

  /** A turn about the x axis. */
  static rotationX(radians: number): Matrix4 {
    return Matrix4.identity().rotateX(radians);
  }

  /** A turn about the y axis. */
  static rotationY(radians: number): Matrix4 {
    return Matrix4.identity().rotateY(radians);
  }

  /** A clockwise turn in the plane of the screen. */
  static rotationZ(radians: number): Matrix4 {
    return Matrix4.identity().rotateZ(radians);
  }

  /** A slant by `alpha` radians along x and `beta` radians along y. */
  static skew(alpha: number, beta: number): Matrix4 {
    return Matrix4.identity().setEntry(0, 1, Math.tan(alpha)).setEntry(1, 0, Math.tan(beta));
  }

  /** A slant along x. */
  static skewX(alpha: number): Matrix4 {
    return Matrix4.skew(alpha, 0);
  }

  /** A slant along y. */
  static skewY(beta: number): Matrix4 {
    return Matrix4.skew(0, beta);
  }

  /** The inverse of `other`, or `null` if it has none. */
  static tryInvert(other: Matrix4): Matrix4 | null {
    const inverse = new Matrix4();
    return inverse.copyInverse(other) === 0 ? null : inverse;
  }

  /** The inverse of `other`. Throws if it has none. */
  static inverted(other: Matrix4): Matrix4 {
    const inverse = Matrix4.tryInvert(other);
    if (inverse) return inverse;
    throw new FrameworkError({
      summary: 'This Matrix4 has no inverse.',
      description: 'It flattens space, as a scale by zero does.',
      hint: 'Use Matrix4.tryInvert, which returns null for such a matrix.',
    });
  }

  /** The 16 entries, column by column. */
  readonly storage: Float64Array = new Float64Array(16);

  /** From 16 numbers, column by column; with none, all zeros. */
  constructor(...values: number[]) {
    if (values.length > 0) this.storage.set(values);
  }

  /** The entry in a row and a column. */
  entry(row: number, col: number): number {
    return this.storage[col * 4 + row];
  }

  /** Sets the entry in a row and a column. */
  setEntry(row: number, col: number, value: number): this {
    this.storage[col * 4 + row] = value;
    return this;
  }

  /** Takes the entries of `other`. */
  setFrom(other: Matrix4): this {
    this.storage.set(other.storage);
    return this;
  }

  /** Sets all entries to zero. */
  setZero(): this {
    this.storage.fill(0);
    return this;
  }

  /** Becomes the transform that changes nothing. */
  setIdentity(): this {
    return this.setZero().setEntry(0, 0, 1).setEntry(1, 1, 1).setEntry(2, 2, 1).setEntry(3, 3, 1);
  }

  /** Replaces the move, and keeps the rest. */
  setTranslationRaw(x: number, y: number, z: number): this {
    return this.setEntry(0, 3, x).setEntry(1, 3, y).setEntry(2, 3, z);
  }

  /** Where the origin is moved to. */
  getTranslation(): { x: number; y: number; z: number } {
    return { x: this.storage[12], y: this.storage[13], z: this.storage[14] };
  }

  /** A copy. */
  clone(): Matrix4 {
    return new Matrix4().setFrom(this);
  }

  /** Adds a move that applies before this transform. */
  translate(x: number, y = 0, z = 0): this {
    const m = this.storage;
    for (let row = 0; row < 4; row++) m[12 + row] += m[row] * x + m[4 + row] * y + m[8 + row] * z;
    return this;
  }

  /** Adds a move that applies after this transform. */
  leftTranslate(x: number, y = 0, z = 0): this {
    const m = this.storage;
    for (let column = 0; column < 16; column += 4) {
      m[column] += x * m[column + 3];
      m[column + 1] += y * m[column + 3];
      m[column + 2] += z * m[column + 3];
    }
    return this;
  }

  /** Adds a scale. A factor that is left out is the same as `x`. */
  scale(x: number, y: number = x, z: number = x): this {
    const m = this.storage;
    for (let row = 0; row < 4; row++) {
      m[row] *= x;
      m[4 + row] *= y;
      m[8 + row] *= z;
    }
    return this;
  }

  /** A scaled copy. */
  scaled(x: number, y?: number, z?: number): Matrix4 {
    return this.clone().scale(x, y, z);
  }

  /** Adds a turn about the x axis. */
  rotateX(radians: number): this {
    return this.turnColumns(4, 8, radians);
  }

  /** Adds a turn about the y axis. */
  rotateY(radians: number): this {
    return this.turnColumns(8, 0, radians);
  }

  /** Adds a clockwise turn in the plane of the screen. */
  rotateZ(radians: number): this {
    return this.turnColumns(0, 4, radians);
  }

  private turnColumns(first: number, second: number, radians: number): this {
    const m = this.storage;
    const cos = Math.cos(radians);
    const sin = Math.sin(radians);
    for (let row = 0; row < 4; row++) {
      const a = m[first + row];
      const b = m[second + row];
      m[first + row] = a * cos + b * sin;
      m[second + row] = b * cos - a * sin;
    }
    return this;
  }

  /** Becomes this × `other`, in which `other` applies first. */
  multiply(other: Matrix4): this {
    const m = this.storage;
    const n = other === this ? m.slice() : other.storage;
    for (let row = 0; row < 4; row++) {
      const a = m[row];
      const b = m[4 + row];
      const c = m[8 + row];
      const d = m[12 + row];
      for (let i = 0; i < 16; i += 4) m[i + row] = a * n[i] + b * n[i + 1] + c * n[i + 2] + d * n[i + 3];
    }
    return this;
  }

  /** This × `other`, as a new matrix. */
  multiplied(other: Matrix4): Matrix4 {
    return this.clone().multiply(other);
  }

  /** Swaps rows and columns. */
  transpose(): this {
    return this.setFrom(this.transposed());
  }

  /** A copy with rows and columns swapped. */
  transposed(): Matrix4 {
    return Matrix4.fromList(this.storage.map((_, i) => this.entry(i >> 2, i & 3)));
  }

  /** The factor by which volumes grow; 0 if there is no inverse. */
  determinant(): number {
    return new Matrix4().copyInverse(this);
  }

  /** Becomes its inverse, and returns the determinant it had. If that is 0, nothing changes. */
  invert(): number {
    return this.copyInverse(this);
  }

  /** Becomes the inverse of `other`, and returns the determinant of `other`. If that is 0, becomes a copy of it. */
  copyInverse(other: Matrix4): number {
    const m = other.storage;
    const cofactors: number[] = [];
    for (let i = 0; i < 16; i++) cofactors.push(cofactor(m, i & 3, i >> 2));
    const determinant = m[0] * cofactors[0] + m[1] * cofactors[1] + m[2] * cofactors[2] + m[3] * cofactors[3];
    if (determinant === 0) {
      this.setFrom(other);
      return 0;
    }
    for (let i = 0; i < 16; i++) this.storage[i] = cofactors[(i & 3) * 4 + (i >> 2)] / determinant + 0;
    return determinant;
  }

  /** The largest factor by which an axis is stretched. The z axis counts. */
  getMaxScaleOnAxis(): number {
    const m = this.storage;
    return Math.max(Math.hypot(m[0], m[1], m[2]), Math.hypot(m[4], m[5], m[6]), Math.hypot(m[8], m[9], m[10]));
  }

  /** Whether this transform changes nothing. */
  isIdentity(): boolean {
    return scalesOnly(this, 1) && this.storage[12] === 0 && this.storage[13] === 0;
  }

  /** Whether all entries are zero. */
  isZero(): boolean {
    return this.storage.every((entry) => entry === 0);
  }

  /** Whether `other` has the same entries at present. */
  equals(other: unknown): boolean {
    if (!(other instanceof Matrix4)) return false;
    for (let i = 0; i < 16; i++) if (this.storage[i] !== other.storage[i]) return false;
    return true;
  }

  /** The rows, a line each. */
  toString(): string {
    const indices = [0, 1, 2, 3];
    const show = (entry: number): string => (Number.isInteger(entry) ? entry.toFixed(1) : String(entry));
    return indices.map((row) => `[${row}] ${indices.map((col) => show(this.entry(row, col))).join(',')}\n`).join('');
  }
}

/** The signed determinant of what is left without a row and a column. */
function cofactor(m: Float64Array, row: number, col: number): number {
  // Taking the other three in cyclic order is an even permutation, so the sign is the usual chequerboard.
  const r0 = (row + 1) & 3;
  const r1 = (row + 2) & 3;
  const r2 = (row + 3) & 3;
  const c0 = ((col + 1) & 3) * 4;
  const c1 = ((col + 2) & 3) * 4;
  const c2 = ((col + 3) & 3) * 4;
  const minor =
    m[c0 + r0] * (m[c1 + r1] * m[c2 + r2] - m[c2 + r1] * m[c1 + r2]) -
    m[c1 + r0] * (m[c0 + r1] * m[c2 + r2] - m[c2 + r1] * m[c0 + r2]) +
    m[c2 + r0] * (m[c0 + r1] * m[c1 + r2] - m[c1 + r1] * m[c0 + r2]);
  return (row + col) & 1 ? -minor : minor;
}

/** Whether, a move in x and y aside, the matrix only scales x and y by `scale`. */
function scalesOnly({ storage }: Matrix4, scale: number): boolean {
  for (let i = 0; i < 16; i++) {
    const expected = i === 0 || i === 5 ? scale : i === 10 || i === 15 ? 1 : 0;
    if (storage[i] !== expected && i !== 12 && i !== 13) return false;
  }
  return true;
}

/** Applies a `Matrix4` to the plane of the screen. */
export abstract class MatrixUtils {
  /** Where `transform` takes a point, perspective included. */
  static transformPoint({ storage: m }: Matrix4, { dx, dy }: Offset): Offset {
    const w = m[3] * dx + m[7] * dy + m[15];
    return new Offset((m[0] * dx + m[4] * dy + m[12]) / w, (m[1] * dx + m[5] * dy + m[13]) / w);
  }

  /** The bounds of where `transform` takes a rectangle. */
  static transformRect(transform: Matrix4, rect: Rect): Rect {
    const move = MatrixUtils.getAsTranslation(transform);
    // Multiplying an infinite edge by a zero entry would give NaN.
    if (move) return rect.shift(move);
    const corner = (point: Offset): Offset => MatrixUtils.transformPoint(transform, point);
    const diagonal = Rect.fromPoints(corner(rect.topLeft), corner(rect.bottomRight));
    return diagonal.expandToInclude(Rect.fromPoints(corner(rect.topRight), corner(rect.bottomLeft)));
  }

  /** The bounds of what `transform` takes to `rect`. */
  static inverseTransformRect(transform: Matrix4, rect: Rect): Rect {
    return MatrixUtils.transformRect(Matrix4.tryInvert(transform) ?? transform, rect);
  }

  /** The move, if that is all that `transform` does. */
  static getAsTranslation(transform: Matrix4): Offset | null {
    return scalesOnly(transform, 1) ? new Offset(transform.storage[12], transform.storage[13]) : null;
  }

  /** The factor, if all that `transform` does is to scale x and y alike. */
  static getAsScale(transform: Matrix4): number | null {
    const m = transform.storage;
    return scalesOnly(transform, m[0]) && m[12] === 0 && m[13] === 0 ? m[0] : null;
  }

  /** Whether both have the same entries. A missing matrix counts as the identity. */
  static matrixEquals(a: Matrix4 | null | undefined, b: Matrix4 | null | undefined): boolean {
    return a && b ? a.equals(b) : ((a ?? b)?.isIdentity() ?? true);
  }

  /** Whether `a` changes nothing. */
  static isIdentity(a: Matrix4): boolean {
    return a.isIdentity();
  }

  /** The transform that takes every point to `offset`. */
  static forceToPoint(offset: Offset): Matrix4 {
    return Matrix4.diagonal3Values(0, 0, 1).setTranslationRaw(offset.dx, offset.dy, 0);
  }
}
