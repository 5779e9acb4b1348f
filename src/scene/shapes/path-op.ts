import { listEquals } from '../../foundation/value.js';
import { Affine } from '../affine.js';
import { Box } from '../box.js';
import { DrawOp } from '../draw-op.js';
import { NO_TINT, type QuadWriter } from '../quad-writer.js';
import type { Region } from '../region.js';
import type { Figure } from './figure.js';

/** Of a picture with more device pixels than this, only the part inside the clip is rastered. */
const LARGE_AREA = 1024 * 1024;

/**
 * Paths, rastered together into one picture. That of a single path is white and tinted, and is shared by equal paths
 * wherever they lie.
 */
export class PathOp extends DrawOp {
  private readonly tint: number;
  private last: { region: Region; toPicture: Affine } | null = null;

  constructor(
    private readonly figures: readonly Figure[],
    /** Whether its origin is moved to a whole device pixel, as suits artwork that was drawn on a grid. */
    private readonly snaps = false,
  ) {
    const { left, top, right, bottom } = figures.reduce((box, figure) => box.include(figure.bounds), new Box());
    super(left, top, right, bottom);
    const { color, shader } = figures[0].paint;
    this.tint = figures.length > 1 ? NO_TINT : shader ? color.value | 0xffffff : color.value;
  }

  emit(writer: QuadWriter): void {
    const { atlas, scale } = writer;
    // A quarter of a pixel is too little to see, and limits how many pictures a path that moves needs.
    const x = this.snaps ? writer.snapX(0) : Math.round(writer.originX * 4) / 4;
    const y = this.snaps ? writer.snapY(0) : Math.round(writer.originY * 4) / 4;
    const box = new Box().set(
      Math.floor(x + this.left * scale),
      Math.floor(y + this.top * scale),
      Math.ceil(x + this.right * scale),
      Math.ceil(y + this.bottom * scale),
    );
    if (writer.clip && box.area > LARGE_AREA) box.intersect(writer.clip.box);
    if (box.isEmpty) return;
    const width = box.right - box.left;
    const height = box.bottom - box.top;
    const toPicture = new Affine(scale, 0, 0, scale, x - box.left, y - box.top);
    let { last } = this;
    const fits = last?.region.width === width && last.region.height === height;
    if (!last?.region.isIn(atlas) || !fits || !last.toPicture.equals(toPicture)) {
      const { figures } = this;
      const colors = figures.map(({ paint }) => (figures.length > 1 ? paint.color.toCss() : '#fff'));
      const key = `path ${width} ${height} ${figures.map((figure, i) => colors[i] + figure.key(toPicture)).join(';')}`;
      const picture = { left: 0, top: 0, right: width, bottom: height };
      const region =
        atlas.get(key) ??
        atlas.add(key, width, height, (context) =>
          figures.forEach((figure, i) => figure.draw(context, toPicture, picture, colors[i])),
        );
      last = this.last = { region, toPicture };
    }
    writer.picture(last.region, box.left, box.top, this.tint);
  }

  sameAs(other: PathOp): boolean {
    return this.snaps === other.snaps && listEquals(this.figures, other.figures);
  }
}
