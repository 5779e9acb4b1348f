import type { Affine } from '../affine.js';
import { DrawOp, sameOp } from '../draw-op.js';
import type { QuadWriter } from '../quad-writer.js';

/** Another op, moved and scaled by a uniform matrix. */
export class PlacedOp extends DrawOp {
  constructor(
    private readonly op: DrawOp,
    private readonly matrix: Affine,
  ) {
    const { a, tx, ty } = matrix;
    super(a * op.left + tx, a * op.top + ty, a * op.right + tx, a * op.bottom + ty);
    this.weight = op.weight;
    this.overlaps = op.overlaps;
  }

  emit(writer: QuadWriter): void {
    const { originX, originY, scale } = writer;
    writer.originX += this.matrix.tx * scale;
    writer.originY += this.matrix.ty * scale;
    writer.scale *= this.matrix.a;
    try {
      this.op.emit(writer);
    } finally {
      writer.originX = originX;
      writer.originY = originY;
      writer.scale = scale;
    }
  }

  sameAs(other: PlacedOp): boolean {
    return this.matrix.equals(other.matrix) && sameOp(this.op, other.op);
  }
}
