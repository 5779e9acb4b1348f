import { scaleLinear, scaleTime, scaleUtc } from 'd3-scale';
import {
  type Canvas,
  clampDouble,
  type CustomPainter,
  type Maybe,
  Offset,
  Paint,
  Rect,
  type Size,
  type TextPainter,
} from '../../index.js';
import type { Extent } from '../data/samples.js';
import type { ChartFormatter } from '../data/series.js';
import { Drawing } from '../frame/drawing.js';
import type { Look } from '../frame/look.js';
import { numberTickFormat, timeTickFormat } from './format.js';

/** An axis of numbers. */
export interface ChartAxis {
  /** Where it starts; by default where the data does. */
  min?: Maybe<number>;
  /** Where it ends; by default where the data does. */
  max?: Maybe<number>;
  /** Writes its values, on the axis, in the tooltip and in the summary. */
  format?: Maybe<ChartFormatter>;
  /** Whether its labels and grid lines show; `true` by default. */
  visible?: Maybe<boolean>;
}

/** The horizontal axis of a line chart. */
export interface ChartXAxis extends ChartAxis {
  /** `'time'` shows milliseconds since 1970 in local time, and `'utc'` in UTC. By default numbers, unless `x` holds dates. */
  type?: Maybe<'number' | 'time' | 'utc'>;
}

/** A label, and where on its axis it belongs, in pixels. */
export interface Tick {
  readonly at: number;
  readonly label: TextPainter;
}

/** The room between a label and the plot. */
const GAP = 8;
/** The least room between two labels in a row. */
export const LABEL_SPACING = 12;
/** The room that a dot at the edge of the plot needs. */
export const INSET = 4;

/** `extent` within the limits of `axis`, and never empty: a lone value gets `margin` on each side. */
export function domainOf(extent: Extent, axis: Maybe<ChartAxis>, margin?: number): Extent {
  const [hasMin, hasMax] = [Number.isFinite(axis?.min), Number.isFinite(axis?.max)];
  const min = hasMin ? (axis?.min as number) : extent[0];
  const max = hasMax ? (axis?.max as number) : extent[1];
  // Values that differ only by rounding count as one.
  if (max - min > Math.abs(max) * 1e-14) return [min, max];
  const value = hasMin || !hasMax ? min : max;
  if (!Number.isFinite(value)) return [0, 1];
  const room = margin ?? (Math.abs(value) / 10 || 1);
  return hasMin ? [value, value + room] : hasMax ? [value - room, value] : [value - room, value + room];
}

/** Maps `domain` onto the pixels from `start` to `end`. The halves keep a domain of the largest numbers finite. */
export function project([min, max]: Extent, start: number, end: number): (value: number) => number {
  const span = max / 2 - min / 2;
  return (value) => start + ((value / 2 - min / 2) / span) * (end - start);
}

/** The plot area of a chart with a value axis on its left, and a row of labels below. */
export class Axes {
  readonly area: Rect;
  /** The values at the bottom and the top of `area`. */
  readonly domain: Extent;
  readonly toY: (value: number) => number;
  private readonly ticks: (Tick & { value: number })[] = [];

  constructor(
    private readonly size: Size,
    private readonly look: Look,
    extent: Extent,
    axis: Maybe<ChartAxis>,
    hasLabelsBelow: boolean,
  ) {
    const { lineHeight, pixelRatio } = look;
    const snap = (length: number): number => Math.round(length * pixelRatio) / pixelRatio;
    const top = snap(lineHeight / 2);
    const bottom = Math.max(top, snap(size.height - (hasLabelsBelow ? lineHeight + GAP : lineHeight / 2)));
    const count = Math.max(2, Math.floor((bottom - top) / (2.75 * lineHeight)));
    const exact = domainOf(extent, axis);
    const [min, max] = scaleLinear().domain(exact).nice(count).domain();
    this.domain = Number.isFinite(max - min) ? domainOf([min, max], axis) : exact;
    this.toY = project(this.domain, bottom, top);

    if (axis?.visible ?? true) {
      const [values, format] = numberTicks(this.domain, count);
      const ticks = values.map((value) => ({
        value,
        at: this.toY(value),
        label: look.label((axis?.format ?? format)(value), size.width / 2),
      }));
      this.ticks = thinned(ticks, (a, b) => a.at - b.at >= lineHeight);
    }
    const widest = Math.max(0, ...this.ticks.map(({ label }) => label.width));
    const left = snap(widest > 0 ? Math.ceil(widest) + GAP : INSET);
    this.area = new Rect(left, top, Math.max(left, snap(size.width - INSET)), bottom);
  }

  /** The labels of a horizontal axis of numbers or times. */
  ticksAlong(domain: Extent, axis: ChartXAxis): Tick[] {
    const { area, look } = this;
    const count = Math.max(2, Math.floor(area.width / (4.25 * look.lineHeight)));
    const isTime = axis.type === 'time' || axis.type === 'utc';
    const [values, format] = isTime ? timeTicks(domain, count, axis.type === 'utc') : numberTicks(domain, count);
    const toX = project(domain, area.left, area.right);
    return values.map((value) => ({ at: toX(value), label: look.label((axis.format ?? format)(value), area.width) }));
  }

  /** Paints the grid, the value labels, and as many of `below` as fit. */
  painter(below: readonly Tick[]): CustomPainter {
    const { area, look, size } = this;
    const leftOf = ({ at, label }: Tick): number =>
      clampDouble(at - label.width / 2, 0, Math.max(0, size.width - label.width));
    return new Drawing((canvas: Canvas) => {
      if (area.isEmpty) return;
      for (const { at, label, value } of this.ticks) {
        const color = value === 0 ? look.ink.withOpacity(0.28) : look.grid;
        canvas.drawRect(new Rect(area.left, at - 0.5, area.right, at + 0.5), new Paint({ color }));
        label.paint(canvas, new Offset(area.left - GAP - label.width, at - label.height / 2));
      }
      for (const tick of thinned(below, (a, b) => leftOf(a) + a.label.width + LABEL_SPACING / 2 <= leftOf(b))) {
        tick.label.paint(canvas, new Offset(leftOf(tick), area.bottom + GAP));
      }
    });
  }
}

/** Every tick, or every second, or third: the most of which all neighbours are `apart`. */
function thinned<T>(ticks: readonly T[], apart: (a: T, b: T) => boolean): T[] {
  for (let stride = 1; ; stride++) {
    const kept = ticks.filter((_, i) => i % stride === 0);
    if (kept.every((tick, i) => i === 0 || apart(kept[i - 1], tick))) return kept;
  }
}

function numberTicks([min, max]: Extent, count: number): [number[], ChartFormatter] {
  const values = scaleLinear().domain([min, max]).ticks(count);
  const step = values.length > 1 ? values[1] - values[0] : (max - min) / 10;
  return [values, numberTickFormat(step, Math.max(-min, max))];
}

function timeTicks([min, max]: Extent, count: number, utc: boolean): [number[], ChartFormatter] {
  const values = (utc ? scaleUtc() : scaleTime()).domain([min, max]).ticks(count).map(Number);
  return [values, timeTickFormat(values.length > 1 ? values[1] - values[0] : (max - min) / 2, utc)];
}
