/** Moves `start` as little as will keep `extent` within `available`, and `margin` from its ends. */
export function keepWithin(start: number, extent: number, available: number, margin: number): number {
  return Math.max(margin, Math.min(start, available - margin - extent));
}
