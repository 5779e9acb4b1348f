import { FrameworkError } from '../../foundation/errors.js';
import type { Clip } from '../../painting/basic-types.js';
import type { Offset } from '../../painting/offset.js';
import type { Rect } from '../../painting/rect.js';
import { ClipShape } from '../../scene/clip-shape.js';
import { DrawOp } from '../../scene/draw-op.js';
import { Effect } from '../../scene/effect.js';
import type { QuadWriter } from '../../scene/quad-writer.js';
import type { PaintingContext } from '../painting-context.js';
import type { RenderBox } from '../render-box.js';

/** Less than this is rounding, and no overflow. */
export const OVERFLOW_TOLERANCE = 0.01;

const BAND = 6;
const STRIPE = 6;
const YELLOW = 0xffffd600;
const BLACK = 0xff1b1b1b;

/** Starts cutting what `box` paints to its bounds, if it should be. Returns whether there is a group to end. */
export function beginOverflowClip(context: PaintingContext, box: RenderBox, offset: Offset, clip: Clip): boolean {
  if (clip === 'none') return false;
  context.beginGroup(0, 0, Effect.clip(new ClipShape(box.paintBounds.shift(offset))), false);
  return true;
}

/** Reports and marks the overflow of one box, in development. */
export class OverflowIndicator {
  private isReported = false;

  constructor(
    private readonly box: RenderBox,
    private readonly hint: string,
  ) {}

  /** Marks each edge that `content` passes. Only the first call reports, as the amount may change on every frame. */
  paint(context: PaintingContext, offset: Offset, content: Rect): void {
    const { width, height } = this.box.size;
    const across = Math.min(BAND, width);
    const down = Math.min(BAND, height);
    const edges = [
      { name: 'left', excess: -content.left, band: [0, 0, across, height] },
      { name: 'top', excess: -content.top, band: [0, 0, width, down] },
      { name: 'right', excess: content.right - width, band: [width - across, 0, width, height] },
      { name: 'bottom', excess: content.bottom - height, band: [0, height - down, width, height] },
    ].filter(({ excess }) => excess > OVERFLOW_TOLERANCE);
    const { dx, dy } = offset;
    for (const { band } of edges) context.add(new StripesOp(band[0] + dx, band[1] + dy, band[2] + dx, band[3] + dy));
    // Everything overflows a host that is hidden.
    if (this.isReported || edges.length === 0 || this.box.owner?.view.size.isEmpty) return;
    this.isReported = true;
    const amounts = edges.map(({ name, excess }) => `${Number(excess.toFixed(2))} pixels on the ${name}`);
    this.box.reportProblem(
      new FrameworkError({
        summary: `${this.box.describeLocation().split(' < ')[0]} overflowed by ${amounts.join(' and ')}.`,
        description: 'Its content is larger than the room it was given. The edge is striped in development.',
        hint: this.hint,
      }),
    );
  }
}

/** A band of slanted yellow and black stripes. */
class StripesOp extends DrawOp {
  override overlaps = true;

  emit(writer: QuadWriter): void {
    const left = writer.snapX(this.left);
    const top = writer.snapY(this.top);
    const right = writer.snapX(this.right);
    const bottom = writer.snapY(this.bottom);
    const stripe = Math.max(1, Math.round(STRIPE * writer.scale));
    const step = Math.max(1, Math.round(writer.scale));
    const isWide = right - left > bottom - top;
    const [start, end, near, far] = isWide ? [left, right, top, bottom] : [top, bottom, left, right];
    writer.rect(left, top, right, bottom, YELLOW);
    for (let line = near; line < far; line += step) {
      const next = Math.min(line + step, far);
      for (let at = start - (line - near); at < end; at += 2 * stripe) {
        const from = Math.max(at, start);
        const to = Math.min(at + stripe, end);
        if (from >= to) continue;
        if (isWide) writer.rect(from, line, to, next, BLACK);
        else writer.rect(line, from, next, to, BLACK);
      }
    }
  }

  sameAs(): boolean {
    return true;
  }
}
