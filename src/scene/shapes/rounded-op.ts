import type { BlurStyle } from '../../painting/basic-types.js';
import type { RRect } from '../../painting/rrect.js';
import { BLUR_REACH, drawBlurred } from './blur.js';
import { deviceRadii, quantize, radiiKey, reachOf, traceRounded } from './corners.js';
import { SlicedOp, type SlicePlan } from './sliced-op.js';

/** A rounded rectangle of one colour. */
export class RoundedOp extends SlicedOp {
  constructor(
    shape: RRect,
    color: number,
    /** Pulls the edge in by half a device pixel, so that it cannot tint the smooth outer edge of a border over it. */
    private readonly isUnderBorder: boolean,
  ) {
    super(shape, color, 0, false);
  }

  protected plan(scale: number, width: number, height: number): SlicePlan {
    const radii = deviceRadii(this.shape, scale, width, height);
    const inset = this.isUnderBorder ? 0.5 : 0;
    const { left, top, right, bottom } = reachOf(radii);
    const { max } = Math;
    return {
      key: `round ${inset} ${radiiKey(radii)}`,
      reach: { left: max(left, inset), top: max(top, inset), right: max(right, inset), bottom: max(bottom, inset) },
      margin: 0,
      draw(context, box) {
        const tucked = { left: inset, top: inset, right: box.right - inset, bottom: box.bottom - inset };
        traceRounded(
          context,
          tucked,
          radii.map((radius) => max(0, radius - inset)),
        );
        context.fill();
      },
    };
  }

  sameAs(other: RoundedOp): boolean {
    return this.color === other.color && this.isUnderBorder === other.isUnderBorder && this.shape.equals(other.shape);
  }
}

/** A blurred rounded rectangle of one colour. */
export class ShadowOp extends SlicedOp {
  constructor(
    shape: RRect,
    color: number,
    private readonly sigma: number,
    private readonly style: BlurStyle,
    /** Whether something opaque will hide the part that the blur does not reach. */
    isCovered: boolean,
  ) {
    super(shape, color, BLUR_REACH * sigma + 1, isCovered || style === 'outer');
  }

  protected plan(scale: number, width: number, height: number): SlicePlan {
    const { style } = this;
    const radii = deviceRadii(this.shape, scale, width, height);
    const sigma = quantize(this.sigma * scale);
    const margin = Math.ceil(BLUR_REACH * sigma);
    const { left, top, right, bottom } = reachOf(radii);
    return {
      key: `shadow ${style} ${sigma} ${radiiKey(radii)}`,
      reach: { left: left + margin, top: top + margin, right: right + margin, bottom: bottom + margin },
      margin,
      draw: (context, box) =>
        drawBlurred(context, { sigma, style, color: '#fff', width: box.right + margin }, () => {
          context.beginPath();
          traceRounded(context, box, radii);
          context.fill();
        }),
    };
  }

  sameAs(other: ShadowOp): boolean {
    return (
      this.color === other.color &&
      this.sigma === other.sigma &&
      this.style === other.style &&
      this.hollow === other.hollow &&
      this.shape.equals(other.shape)
    );
  }
}
