import { DrawOp } from '../draw-op.js';
import type { QuadWriter } from '../quad-writer.js';
import { quantize } from './corners.js';

/** From this radius in device pixels, a disc is a slightly larger picture scaled down, so that growing it is cheap. */
const SCALED_RADIUS = 24;
const SIZES_PER_OCTAVE = 4;

/** A disc or a hoop of one colour. It is placed to a quarter of a device pixel, so that it can move smoothly. */
export class CircleOp extends DrawOp {
  constructor(
    private readonly x: number,
    private readonly y: number,
    private readonly radius: number,
    /** The width of the line round it, or `null` to fill it. */
    private readonly stroke: number | null,
    private readonly color: number,
  ) {
    const reach = radius + (stroke ?? 0) / 2 + 1;
    super(x - reach, y - reach, x + reach, y + reach);
  }

  emit(writer: QuadWriter): void {
    const { atlas, scale } = writer;
    const x = Math.round(writer.x(this.x) * 4) / 4;
    const y = Math.round(writer.y(this.y) * 4) / 4;
    const exact = quantize(this.radius * scale);
    const stroke = this.stroke === null ? 0 : quantize(this.stroke * scale) || 1;
    const isScaled = stroke === 0 && exact >= SCALED_RADIUS;
    const radius = isScaled
      ? Math.round(2 ** (Math.ceil(Math.log2(exact) * SIZES_PER_OCTAVE) / SIZES_PER_OCTAVE))
      : exact;
    const reach = Math.ceil(radius + stroke / 2) + 1;
    const centerX = isScaled ? reach : reach + x - Math.round(x);
    const centerY = isScaled ? reach : reach + y - Math.round(y);
    const key = `circle ${radius} ${stroke} ${centerX} ${centerY}`;
    const region =
      atlas.get(key) ??
      atlas.add(key, 2 * reach, 2 * reach, (context) => {
        context.arc(centerX, centerY, radius, 0, 2 * Math.PI);
        context.lineWidth = stroke;
        if (stroke > 0) context.stroke();
        else context.fill();
      });
    const zoom = isScaled ? exact / radius : 1;
    const left = x - centerX * zoom;
    const top = y - centerY * zoom;
    const side = 2 * reach;
    writer.quad(region, left, top, left + side * zoom, top + side * zoom, 0, 0, side, side, this.color);
  }

  sameAs(other: CircleOp): boolean {
    return this.color === other.color && this.radius === other.radius && this.stroke === other.stroke;
  }
}
