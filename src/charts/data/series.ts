import { type ColorLike, FrameworkError, type Maybe } from '../../index.js';

/** Numbers in an array or a typed array. `null`, NaN and infinities stand for samples that are missing. */
export type ChartValues = ArrayLike<Maybe<number>>;

/** Turns a value into text. */
export type ChartFormatter = (value: number) => string;

/** The samples of a series, and how to tell that they have changed. */
export interface ChartData {
  /** The values. */
  y: ChartValues;
  /**
   * Change it whenever you change samples in place. While it and the arrays stay the same, they are not read again, but
   * for samples added at the end. With none, the arrays are read each time that the chart is given them.
   */
  revision?: Maybe<number | string>;
}

/** The samples of a line. */
export interface LineData extends ChartData {
  /** Where each value lies, best in rising order; by default at its index. Times are milliseconds or dates. */
  x?: Maybe<ArrayLike<Maybe<number | Date>>>;
  /** How many samples are in use, if the arrays have room to spare for those to come. */
  length?: Maybe<number>;
}

/** What tells a series, or a slice, from the others. */
export interface ChartLabel {
  /** Its name in the legend, the tooltip and the summary. */
  label?: Maybe<string>;
  /** By default the next colour of the palette. */
  color?: Maybe<ColorLike>;
}

/**
 * The props for a chart of `series`. Const-equality reads a plain array to compare it, which a `revision` rules out. It
 * gives up at the first changeable object, so one goes in front.
 */
export function shieldSamples<P extends object>(props: P, series: Maybe<readonly Maybe<ChartData>[]>): P {
  const hasRevision = Array.isArray(series) && series.some((each) => each?.revision != null);
  return hasRevision ? { samples: {}, ...props } : props;
}

/** The name of the series at `index`. */
export function nameOf({ label }: ChartLabel, index: number): string {
  return label ?? `Series ${index + 1}`;
}

/** `value`, or NaN if it is missing. */
export function finiteOrNaN(value: unknown): number {
  return Number.isFinite(value) ? (value as number) : NaN;
}

/** Throws unless the prop `name` of `chart` is an array with no member missing. */
export function checkList(chart: string, name: string, list: readonly unknown[]): void {
  const hole = Array.isArray(list) ? list.findIndex((member) => member == null || member === false) : null;
  if (hole === -1) return;
  throw new FrameworkError({
    summary: hole === null ? `The ${name} of a ${chart} are not an array.` : `A ${chart} has no ${name}[${hole}].`,
    hint: `Give it an array with no holes as \`${name}\`. It may be empty.`,
  });
}

/** Throws unless the series `name` has an array of values, one for each of `partners`. */
export function checkLengths(name: string, y: ChartValues, partners: Maybe<ArrayLike<unknown>>, what: string): void {
  if (typeof y?.length !== 'number') {
    throw new FrameworkError({
      summary: `The series "${name}" has no y values.`,
      hint: 'Give it an array or a typed array as `y`. It may be empty.',
    });
  }
  if (!partners || partners.length === y.length) return;
  throw new FrameworkError({
    summary: `The series "${name}" has ${partners.length} ${what} and ${y.length} y values.`,
    description: 'They are paired by index, so there must be as many of each.',
    hint: 'Put null or NaN where a value is missing.',
  });
}
