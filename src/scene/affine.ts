/** A 2D transform: x' = a·x + c·y + tx, y' = b·x + d·y + ty. */
export class Affine {
  static readonly identity = /* @__PURE__ */ new Affine(1, 0, 0, 1, 0, 0);

  constructor(
    readonly a: number,
    readonly b: number,
    readonly c: number,
    readonly d: number,
    readonly tx: number,
    readonly ty: number,
  ) {}

  /** Whether it keeps edges upright and scales both axes alike, so that content can be snapped to pixels under it. */
  get isUniform(): boolean {
    return this.isUpright && this.a > 0 && Math.abs(this.a - this.d) < 1e-9;
  }

  /** Whether it maps upright rectangles to upright rectangles without turning them. */
  get isUpright(): boolean {
    return Math.abs(this.b) < 1e-9 && Math.abs(this.c) < 1e-9;
  }

  get determinant(): number {
    return this.a * this.d - this.b * this.c;
  }

  /** The larger of the factors by which it stretches the two axes. */
  get maxScale(): number {
    return Math.max(Math.hypot(this.a, this.b), Math.hypot(this.c, this.d));
  }

  /** The transform that applies `inner` first and this one second. */
  times(inner: Affine): Affine {
    const { a, b, c, d } = this;
    return new Affine(
      a * inner.a + c * inner.b,
      b * inner.a + d * inner.b,
      a * inner.c + c * inner.d,
      b * inner.c + d * inner.d,
      a * inner.tx + c * inner.ty + this.tx,
      b * inner.tx + d * inner.ty + this.ty,
    );
  }

  /** The transform that moves by (x, y) first and applies this one second. */
  translated(x: number, y: number): Affine {
    const { a, b, c, d } = this;
    return new Affine(a, b, c, d, a * x + c * y + this.tx, b * x + d * y + this.ty);
  }

  inverted(): Affine {
    const { a, b, c, d, tx, ty, determinant: det } = this;
    return new Affine(d / det, -b / det, -c / det, a / det, (c * ty - d * tx) / det, (b * tx - a * ty) / det);
  }

  equals({ a, b, c, d, tx, ty }: Affine): boolean {
    return this.a === a && this.b === b && this.c === c && this.d === d && this.tx === tx && this.ty === ty;
  }
}
