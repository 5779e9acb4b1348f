const MAX_ARRAYS = 64;
const MAX_ARRAY_BYTES = 32 * 1024;

/** The vertex arrays of layers that have gone, for those that come. Fresh memory costs more than the quads put in it. */
export class SpareVertices {
  private readonly arrays: Float32Array[] = [];

  keep(array: Float32Array): void {
    if (array.length === 0 || array.byteLength > MAX_ARRAY_BYTES) return;
    if (this.arrays.push(array) > MAX_ARRAYS) this.arrays.shift();
  }

  /** An array of at least `length`, and at most twice that. */
  take(length: number): Float32Array | undefined {
    const index = this.arrays.findIndex((array) => array.length >= length && array.length <= 2 * length);
    return index < 0 ? undefined : this.arrays.splice(index, 1)[0];
  }
}
