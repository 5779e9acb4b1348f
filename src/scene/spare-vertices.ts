/** Arrays are made in this many lengths to each doubling, so that one which is given back fits another mesh. */
const STEPS = 4;

/**
 * The vertex arrays of layers that have gone, for those that come: fresh memory costs more than the quads put in it.
 * They are held weakly, so they last only until the next full collection.
 */
export class SpareVertices {
  private byLength: WeakRef<Map<number, Float32Array[]>> | null = null;

  keep(array: Float32Array): void {
    if (array.length === 0) return;
    let spares = this.byLength?.deref();
    if (spares === undefined) this.byLength = new WeakRef((spares = new Map<number, Float32Array[]>()));
    const alike = spares.get(array.length);
    if (alike === undefined) spares.set(array.length, [array]);
    else alike.push(array);
  }

  /** An array that is somewhat longer than `needed`, so that a label which gains a digit needs no new one. */
  take(needed: number): Float32Array {
    const step = 2 ** Math.floor(Math.log2(needed)) / STEPS;
    const length = Math.ceil(needed / step + 0.5) * step;
    return this.byLength?.deref()?.get(length)?.pop() ?? new Float32Array(length);
  }
}
