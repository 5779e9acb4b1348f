import { DrawOp } from '../draw-op.js';
import type { QuadWriter } from '../quad-writer.js';

/** An edge that moves by more device pixels than this from one strip to the next shows no stairs to smooth. */
const STEEP = 2;

/** Upright strips side by side, in one colour (ARGB). Their sides are snapped, and their ends smoothed. */
export class ColumnsOp extends DrawOp {
  constructor(
    left: number,
    private readonly width: number,
    /** The top and the bottom of each strip. */
    private readonly edges: Float32Array,
    private readonly color: number,
  ) {
    let top = Infinity;
    let bottom = -Infinity;
    for (let i = 0; i < edges.length; i += 2) {
      if (edges[i] < top) top = edges[i];
      if (edges[i + 1] > bottom) bottom = edges[i + 1];
    }
    super(left, top, left + (width * edges.length) / 2, bottom);
    this.weight = Math.ceil(edges.length / 8);
  }

  emit(writer: QuadWriter): void {
    const { edges, color } = this;
    const gentle = STEEP / writer.scale;
    let right = writer.snapX(this.left);
    for (let i = 0; i < edges.length; i += 2) {
      const left = right;
      right = writer.snapX(this.left + this.width * (i / 2 + 1));
      if (!(edges[i] < edges[i + 1])) continue;
      // Under a reducing scale, a strip that falls between two pixels may be the one spike.
      const end = Math.max(right, left + 1);
      const before = i > 0 ? i - 2 : i;
      const top = Math.abs(edges[i] - edges[before]) < gentle ? writer.y(edges[i]) : writer.snapY(edges[i]);
      const isGentle = Math.abs(edges[i + 1] - edges[before + 1]) < gentle;
      const bottom = isGentle ? writer.y(edges[i + 1]) : writer.snapY(edges[i + 1]);
      const from = Math.ceil(top);
      const to = Math.floor(bottom);
      if (from > to) {
        writer.rect(left, to, end, from, faded(color, bottom - top));
        continue;
      }
      writer.rect(left, from, end, to, color);
      if (top < from) writer.rect(left, from - 1, end, from, faded(color, from - top));
      if (bottom > to) writer.rect(left, to, end, to + 1, faded(color, bottom - to));
    }
  }

  sameAs({ color, edges }: ColumnsOp): boolean {
    return (
      this.color === color &&
      this.edges.length === edges.length &&
      this.edges.every((edge, i) => Object.is(edge, edges[i]))
    );
  }
}

function faded(color: number, coverage: number): number {
  return (Math.round((color >>> 24) * coverage) << 24) | (color & 0xffffff);
}
