import { Value } from '../../foundation/value.js';
import { Matrix4 } from '../../painting/matrix4.js';
import type { Offset } from '../../painting/offset.js';

/** Takes the rounding error out of a sine or cosine, so that quarter turns stay on the pixel grid. */
const exact = (value: number): number => (Math.abs(value) < 1e-15 ? 0 : value);

/** What `Transform`'s named constructors hold. It cannot change, unlike a `Matrix4`, so their widgets can be const-equal. */
export class PlaneTransform extends Value {
  /** @internal */
  static rotation(radians: number): PlaneTransform {
    const cos = exact(Math.cos(radians));
    const sin = exact(Math.sin(radians));
    return new PlaneTransform(cos, sin, -sin, cos, 0, 0);
  }

  /** @internal */
  static scaling(x: number, y: number): PlaneTransform {
    return new PlaneTransform(x, 0, 0, y, 0, 0);
  }

  /** @internal */
  static translation({ dx, dy }: Offset): PlaneTransform {
    return new PlaneTransform(1, 0, 0, 1, dx, dy);
  }

  private constructor(
    private readonly a: number,
    private readonly b: number,
    private readonly c: number,
    private readonly d: number,
    private readonly x: number,
    private readonly y: number,
  ) {
    super();
  }

  /** The entries of its matrix, column by column. */
  get storage(): Float64Array {
    return this.toMatrix4().storage;
  }

  /** The same transform, as a new matrix. */
  toMatrix4(): Matrix4 {
    const { a, b, c, d, x, y } = this;
    return new Matrix4(a, b, 0, 0, c, d, 0, 0, 0, 0, 1, 0, x, y, 0, 1);
  }

  override equals(other: unknown): boolean {
    if (!(other instanceof PlaneTransform)) return false;
    const { a, b, c, d, x, y } = other;
    return this.a === a && this.b === b && this.c === c && this.d === d && this.x === x && this.y === y;
  }
}
