import type { BoxSide } from '../../painting/canvas.js';
import type { RRect } from '../../painting/rrect.js';
import type { Edges } from '../box.js';
import { snap } from '../quad-writer.js';
import { deviceRadii, radiiKey, reachOf, traceRounded } from './corners.js';
import { SlicedOp, type SlicePlan } from './sliced-op.js';

const FIRST_CORNER = { top: 0, right: 1, bottom: 2, left: 3 } as const;

/** What lies between two rounded rectangles, or one side of that. Each side is a whole number of device pixels thick. */
export class RingOp extends SlicedOp {
  constructor(
    outer: RRect,
    private readonly inner: RRect,
    color: number,
    private readonly side: BoxSide | null,
  ) {
    super(outer, color, 0, true);
  }

  protected plan(scale: number, width: number, height: number): SlicePlan {
    const { shape: outer, inner, side } = this;
    const thickness = (length: number): number => (length > 1e-9 ? Math.max(1, snap(length * scale)) : 0);
    const left = thickness(inner.left - outer.left);
    const top = thickness(inner.top - outer.top);
    const right = thickness(outer.right - inner.right);
    const bottom = thickness(outer.bottom - inner.bottom);
    const holeWidth = Math.max(0, width - left - right);
    const holeHeight = Math.max(0, height - top - bottom);
    const outerRadii = deviceRadii(outer, scale, width, height);
    const innerRadii = deviceRadii(inner, scale, holeWidth, holeHeight);
    const outside = reachOf(outerRadii);
    const inside = reachOf(innerRadii);
    const reach = {
      left: Math.max(outside.left, left + inside.left),
      top: Math.max(outside.top, top + inside.top),
      right: Math.max(outside.right, right + inside.right),
      bottom: Math.max(outside.bottom, bottom + inside.bottom),
    };
    return {
      key: `ring ${side} ${left} ${top} ${right} ${bottom} ${radiiKey(outerRadii)} ${radiiKey(innerRadii)}`,
      reach,
      margin: 0,
      draw(context, box) {
        if (side) clipToSide(context, side, box, { left, top, right, bottom }, reach);
        context.beginPath();
        traceRounded(context, box, outerRadii);
        if (holeWidth > 0 && holeHeight > 0) {
          traceRounded(context, { left, top, right: box.right - right, bottom: box.bottom - bottom }, innerRadii);
        }
        context.fill('evenodd');
      },
    };
  }

  sameAs(other: RingOp): boolean {
    return (
      this.color === other.color &&
      this.side === other.side &&
      this.shape.equals(other.shape) &&
      this.inner.equals(other.inner)
    );
  }
}

/** Clips to one side's share of the ring. A mitre runs from the outer corner of the box through the inner one. */
function clipToSide(
  context: CanvasRenderingContext2D,
  side: BoxSide,
  box: Edges,
  thickness: Edges,
  reach: Edges,
): void {
  const fitX = Math.min(1, box.right / (reach.left + reach.right));
  const fitY = Math.min(1, box.bottom / (reach.top + reach.bottom));
  const seam = (corner: number): [number, number][] => {
    const across = corner === 0 || corner === 3 ? 'left' : 'right';
    const down = corner < 2 ? 'top' : 'bottom';
    const x = reach[across] * fitX;
    const y = reach[down] * fitY;
    const run = Math.min(x / (thickness[across] || 1e-9), y / (thickness[down] || 1e-9));
    const at = (dx: number, dy: number): [number, number] => [
      box[across] + (across === 'left' ? dx : -dx),
      box[down] + (down === 'top' ? dy : -dy),
    ];
    return [at(0, 0), at(thickness[across] * run, thickness[down] * run), at(x, y)];
  };
  const first = FIRST_CORNER[side];
  for (const [x, y] of [...seam(first).reverse(), ...seam((first + 1) % 4)]) context.lineTo(x, y);
  context.clip();
}
