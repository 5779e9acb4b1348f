import { type Canvas, type Maybe, Offset, Paint, Rect, type Size } from '../../index.js';
import { Axes, type ChartAxis, type ChartXAxis, domainOf, INSET, project } from '../axes/axes.js';
import { formatNumber, timeFormat } from '../axes/format.js';
import { type Extent, joinExtents, type Samples } from '../data/samples.js';
import type { ChartFormatter } from '../data/series.js';
import { Drawing } from '../frame/drawing.js';
import type { Look } from '../frame/look.js';
import type { Entry, Plot, Tip } from '../frame/plot.js';
import { drawLines, inputsOf, type Line, type Viewport } from './draw-line.js';

/** What a screen reader says of one line. */
export function describeLine(samples: Samples, [min, max]: Extent, format: ChartFormatter): string {
  if (min > max) return 'no data';
  const last = Number.isNaN(samples.last) ? '' : `, last ${format(samples.last)}`;
  return `low ${format(min)}, high ${format(max)}${last}`;
}

/** The lines of a chart and its axes, at any size. Its stops are values of x. */
export class LinePlot {
  private readonly domain: Extent;
  private readonly extents: Extent[];
  private readonly formatX: ChartFormatter;
  private readonly formatY: ChartFormatter;

  constructor(
    private readonly lines: readonly (Line & Entry)[],
    private readonly xAxis: ChartXAxis,
    private readonly yAxis: Maybe<ChartAxis>,
    private readonly look: Look,
  ) {
    const isTime = xAxis.type === 'time' || xAxis.type === 'utc';
    const span = joinExtents(lines.map(({ samples }) => samples.span));
    const [from, to] = (this.domain = domainOf(span, xAxis, isTime ? 60_000 : undefined));
    this.extents = lines.map(({ samples }) => samples.extentWithin(from, to));
    this.formatX = xAxis.format ?? (isTime ? timeFormat(to - from, xAxis.type === 'utc') : formatNumber);
    this.formatY = yAxis?.format ?? formatNumber;
  }

  /** A sentence for the horizontal axis, and one for each line. */
  describe(): string[] {
    const { lines, extents, domain, formatX, formatY } = this;
    const each = lines.map(({ label, samples }, i) => `${label}: ${describeLine(samples, extents[i], formatY)}`);
    return this.isEmpty ? each : [`From ${formatX(domain[0])} to ${formatX(domain[1])}`, ...each];
  }

  layOut(size: Size): Plot {
    const { lines, xAxis, look, domain } = this;
    const hasLabels = xAxis.visible ?? true;
    const axes = new Axes(size, look, joinExtents(this.extents), this.yAxis, hasLabels);
    const { area } = axes;
    const view = { area, x: domain, y: axes.domain, pixelRatio: look.pixelRatio };
    const perPixel = (domain[1] - domain[0]) / area.width;
    const reach = area.inflate(2 * INSET);
    return {
      backdrop: axes.painter(hasLabels && !this.isEmpty ? axes.ticksAlong(domain, xAxis) : []),
      data: new Drawing((canvas) => drawLines(canvas, lines, view), inputsOf(lines, view)),
      stopAt: (position) =>
        reach.contains(position) ? this.stopNear(domain[0] + (position.dx - area.left) * perPixel) : null,
      step: (stop, steps) => this.step(stop ?? domain[1], steps, INSET * perPixel),
      tipAt: (stop) => this.tipAt(stop, view),
    };
  }

  private get isEmpty(): boolean {
    return this.lines.every(({ samples }) => samples.length === 0);
  }

  /** The x in view that is nearest to `x`, of those that pass `test`. */
  private stopNear(x: number, test: (stop: number) => boolean = () => true): number | null {
    const [from, to] = this.domain;
    const wanted = Math.max(from, Math.min(to, x));
    let best: number | null = null;
    for (const { samples } of this.lines) {
      const after = samples.indexFrom(wanted);
      for (let i = Math.max(0, after - 1); i <= after && i < samples.length; i++) {
        const stop = samples.xAt(i);
        if (stop < from || stop > to || !test(stop)) continue;
        if (best === null || Math.abs(stop - wanted) < Math.abs(best - wanted)) best = stop;
      }
    }
    return best;
  }

  /** Moves by at least one sample, and by about `stride` among dense ones. */
  private step(stop: number, steps: number, stride: number): number | null {
    const next = steps === 0 ? null : this.stopNear(stop + steps * stride, (x) => (x - stop) * steps > 0);
    return next ?? this.stopNear(stop);
  }

  private tipAt(stop: number, { area, x, y }: Viewport): Tip {
    const { look } = this;
    const [toX, toY] = [project(x, area.left, area.right), project(y, area.bottom, area.top)];
    const at = toX(stop);
    const rows = this.lines.flatMap(({ samples, label, color }) => {
      const [first, last] = samples.span;
      if (!(stop >= first && stop <= last)) return [];
      const index = samples.indexNear(stop);
      const value = samples.yAt(index);
      const point = new Offset(toX(samples.xAt(index)), toY(value));
      return { label, color, point, value: Number.isNaN(value) ? '–' : this.formatY(value) };
    });
    const highlight = (canvas: Canvas): void => {
      canvas.drawRect(
        new Rect(at - 0.5, area.top, at + 0.5, area.bottom),
        new Paint({ color: look.ink.withOpacity(0.35) }),
      );
      for (const { point, color } of rows) {
        if (!area.inflate(1).contains(point)) continue;
        canvas.drawCircle(point, 5.5, new Paint({ color: look.paper }));
        canvas.drawCircle(point, 4, new Paint({ color }));
      }
    };
    return { title: this.formatX(stop), rows, anchor: new Offset(at, area.top), highlight };
  }
}
