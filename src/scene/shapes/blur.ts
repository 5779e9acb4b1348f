import type { BlurStyle } from '../../painting/basic-types.js';

/** Further from an edge than this many standard deviations, a blur changes less than one level in 255. */
export const BLUR_REACH = 2.75;

/** How the sharp shape is laid over the blurred one. */
const FINISH = { solid: 'source-over', outer: 'destination-out', inner: 'destination-in' } as const;

/**
 * Draws a shape blurred, in `color`. `draw` must trace and paint it anew, in a picture `width` wide.
 * This goes through a shadow, as Safari has no `context.filter`.
 */
export function drawBlurred(
  context: CanvasRenderingContext2D,
  blur: { sigma: number; style: BlurStyle; color: string; width: number },
  draw: () => void,
): void {
  const { sigma, style } = blur;
  context.save();
  // Shadows ignore the transform, by which the atlas shrinks a picture that is too large.
  const { a: shrink } = context.getTransform();
  const aside = Math.ceil((blur.width + 2 * BLUR_REACH * sigma) * shrink) + 8;
  context.translate(-aside / shrink, 0);
  context.shadowOffsetX = aside;
  context.shadowBlur = 2 * sigma * shrink;
  context.shadowColor = blur.color;
  draw();
  context.restore();
  if (style === 'normal') return;
  context.save();
  context.globalCompositeOperation = FINISH[style];
  draw();
  context.restore();
}
