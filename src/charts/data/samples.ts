import { checkLengths, type ChartValues, finiteOrNaN, type LineData } from './series.js';

/** Enough for several buckets to each device pixel of a wide chart. */
const MAX_BUCKETS = 16384;
// The fields of a bucket.
const [START, END, FIRST, LAST, LOW, HIGH, FIELDS] = [0, 1, 2, 3, 4, 5, 6];

/** Takes a run of samples at `x`: its first and last value, NaN if missing, and its extremes. */
export type RunVisitor = (x: number, first: number, last: number, low: number, high: number) => void;

/** The least and the greatest of some values. With none, `min` is above `max`. */
export type Extent = readonly [min: number, max: number];

/**
 * What a chart knows of a line. One pass sums the samples up in a bounded number of buckets, and drawing reads those,
 * so it costs the same for any number of samples. Those that are appended are added to the last buckets.
 */
export class Samples {
  length = 0;
  /** Changes whenever the samples do. */
  version: object = {};
  /** Whether `x` held dates. */
  hasDates = false;
  private source: LineData | null = null;
  private x: ArrayLike<number> | null = null;
  private y: ChartValues = [];
  private bucketSize = 1;
  private buckets = new Float64Array(0);

  /** Whether it was last given these very arrays. */
  isOf({ x, y }: LineData): boolean {
    return this.source !== null && this.source.y === y && this.source.x === x;
  }

  /** Reads what is new in `data`. */
  update(data: LineData, name: string): void {
    const { x, y, revision } = data;
    checkLengths(name, y, x, 'x values');
    const length = Math.max(0, Math.min(y.length, Math.floor(data.length ?? Infinity) || 0));
    const isKnown = revision != null && this.isOf(data) && Object.is(this.source?.revision, revision);
    if (isKnown && length === this.length) return;
    let from = isKnown && length > this.length && this.y === y ? this.length : 0;
    this.source = { x, y, revision };
    this.length = length;
    this.version = {};
    this.hasDates = x != null && firstOf(x, length) instanceof Date;
    this.x = (x as ArrayLike<number> | undefined) ?? null;
    this.y = y;
    if (x && !isRising(x, Math.max(0, from - 1), length)) {
      [this.x, this.y] = putInOrder(x, y, length);
      from = 0;
    }
    this.summarise(from);
  }

  xAt(index: number): number {
    return this.x === null ? index : this.x[index];
  }

  /** NaN for a sample that is missing. */
  yAt(index: number): number {
    return finiteOrNaN(this.y[index]);
  }

  /** The first and the last `x`. */
  get span(): Extent {
    const count = this.bucketCount;
    return count === 0 ? [Infinity, -Infinity] : [this.buckets[START], this.buckets[(count - 1) * FIELDS + END]];
  }

  /** The last value; NaN if that is missing. */
  get last(): number {
    return this.length === 0 ? NaN : this.buckets[(this.bucketCount - 1) * FIELDS + LAST];
  }

  /** The index of the first sample at or after `x`, or `length`. */
  indexFrom(x: number): number {
    return search(this.length, (i) => this.xAt(i) >= x);
  }

  /** The index of the sample that is nearest to `x`, or -1 if there is none. */
  indexNear(x: number): number {
    const after = this.indexFrom(x);
    return after === this.length || (after > 0 && x - this.xAt(after - 1) < this.xAt(after) - x) ? after - 1 : after;
  }

  /** About how many samples lie from `from` to `to`. */
  countWithin(from: number, to: number): number {
    const [start, end] = this.bucketsAround(from, to);
    return Math.min(this.length, (end - start) * this.bucketSize);
  }

  /** The extremes of the values from `from` to `to`. */
  extentWithin(from: number, to: number): Extent {
    let [min, max] = [Infinity, -Infinity];
    this.visit(from, to, Infinity, (x, _first, _last, low, high) => {
      if (x < from || x > to) return;
      if (low < min) min = low;
      if (high > max) max = high;
    });
    return [min, max];
  }

  /** Visits the samples from `from` to `to` and a few on each side, in runs no longer than `grain` along x. */
  visit(from: number, to: number, grain: number, visitor: RunVisitor): void {
    const { buckets, bucketSize } = this;
    const [start, end] = this.bucketsAround(from, to);
    for (let bucket = start, at = start * FIELDS; bucket < end; bucket++, at += FIELDS) {
      const left = buckets[at + START];
      const right = buckets[at + END];
      if (bucketSize === 1 || (right - left < grain && left >= from && right <= to)) {
        const x = left + (right - left) / 2;
        visitor(x, buckets[at + FIRST], buckets[at + LAST], buckets[at + LOW], buckets[at + HIGH]);
        continue;
      }
      for (let i = bucket * bucketSize, stop = Math.min(this.length, i + bucketSize); i < stop; i++) {
        const y = this.yAt(i);
        visitor(this.xAt(i), y, y, y, y);
      }
    }
  }

  private get bucketCount(): number {
    return Math.ceil(this.length / this.bucketSize);
  }

  private bucketsAround(from: number, to: number): [number, number] {
    const { buckets, bucketCount } = this;
    const start = search(bucketCount, (i) => buckets[i * FIELDS + END] >= from);
    const end = search(bucketCount, (i) => buckets[i * FIELDS + START] > to);
    return [Math.max(0, start - 1), Math.min(bucketCount, end + 1)];
  }

  /** Brings the buckets up to date with the samples from `from` on. */
  private summarise(from: number): void {
    const { length, y } = this;
    let size = 1;
    while (length > size * MAX_BUCKETS) size *= 2;
    const start = size === this.bucketSize ? Math.floor(from / size) : 0;
    this.bucketSize = size;
    const needed = this.bucketCount * FIELDS;
    if (needed > this.buckets.length) {
      const grown = new Float64Array(Math.min(MAX_BUCKETS * FIELDS, Math.max(needed, 2 * this.buckets.length)));
      grown.set(this.buckets);
      this.buckets = grown;
    }
    const { buckets } = this;
    const isTyped = ArrayBuffer.isView(y);
    for (let i = start * size, at = start * FIELDS; i < length; i += size, at += FIELDS) {
      const end = Math.min(length, i + size);
      if (!isTyped || !scanTyped(y as ArrayLike<number>, i, end, buckets, at)) scanAny(y, i, end, buckets, at);
      buckets[at + START] = this.xAt(i);
      buckets[at + END] = this.xAt(end - 1);
      buckets[at + FIRST] = this.yAt(i);
      buckets[at + LAST] = this.yAt(end - 1);
    }
  }
}

/** The samples of each series. What `old` knows of the same arrays is kept, wherever the series has moved to. */
export function updateSamples(old: readonly Samples[], series: readonly LineData[], names: string[]): Samples[] {
  const spare = new Set(old);
  const take = (samples: Samples | undefined): Samples | null => (samples && spare.delete(samples) ? samples : null);
  const matched = series.map((data) => take([...spare].find((samples) => samples.isOf(data))));
  return series.map((data, i) => {
    const samples = matched[i] ?? take(old[i]) ?? new Samples();
    samples.update(data, names[i]);
    return samples;
  });
}

/** The extent that holds all of `extents`. */
export function joinExtents(extents: readonly Extent[]): Extent {
  return extents.reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])], [Infinity, -Infinity]);
}

/** The hot loop. NaN fails both comparisons; an infinity is noticed afterwards, and makes it return `false`. */
function scanTyped(y: ArrayLike<number>, from: number, to: number, buckets: Float64Array, at: number): boolean {
  let low = Infinity;
  let high = -Infinity;
  for (let i = from; i < to; i++) {
    const value = y[i];
    if (value < low) low = value;
    if (value > high) high = value;
  }
  buckets[at + LOW] = low;
  buckets[at + HIGH] = high;
  return low !== -Infinity && high !== Infinity;
}

function scanAny(y: ChartValues, from: number, to: number, buckets: Float64Array, at: number): void {
  let low = Infinity;
  let high = -Infinity;
  for (let i = from; i < to; i++) {
    const value = y[i] as number;
    if (!Number.isFinite(value)) continue;
    if (value < low) low = value;
    if (value > high) high = value;
  }
  buckets[at + LOW] = low;
  buckets[at + HIGH] = high;
}

/** The first of these that is not missing. */
function firstOf(x: ArrayLike<unknown>, length: number): unknown {
  for (let i = 0; i < length; i++) if (x[i] != null && !Number.isNaN(x[i])) return x[i];
  return null;
}

/** Whether these are finite numbers that never fall. */
function isRising(x: ArrayLike<unknown>, from: number, to: number): boolean {
  let previous = -Number.MAX_VALUE;
  for (let i = from; i < to; i++) {
    const value = x[i];
    if (typeof value !== 'number' || !(value >= previous)) return false;
    previous = value;
  }
  return previous < Infinity;
}

/** Copies of the samples in the order of `x`. One with no `x` becomes a gap after the one before it. */
function putInOrder(x: NonNullable<LineData['x']>, y: ChartValues, length: number): [Float64Array, Float64Array] {
  const places = Float64Array.from({ length }, (_, i) => finiteOrNaN(x[i]?.valueOf()));
  const values = Float64Array.from(places, (place, i) => (Number.isNaN(place) ? NaN : finiteOrNaN(y[i])));
  let previous = places.find(Number.isFinite) ?? 0;
  for (let i = 0; i < length; i++) previous = places[i] = Number.isNaN(places[i]) ? previous : places[i];
  if (isRising(places, 0, length)) return [places, values];
  const order = Array.from(places.keys()).sort((a, b) => places[a] - places[b]);
  return [Float64Array.from(order, (i) => places[i]), Float64Array.from(order, (i) => values[i])];
}

/** The first index below `count` that passes `test`, which all later ones pass too; or `count`. */
function search(count: number, test: (index: number) => boolean): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
