import { scaleBand } from 'd3-scale';
import { stack, stackOffsetDiverging } from 'd3-shape';
import {
  type BuildContext,
  type Canvas,
  type KeyProp,
  type Maybe,
  Offset,
  Paint,
  Radius,
  Rect,
  RRect,
  type Size,
  State,
  StatefulWidget,
  type Widget,
} from '../index.js';
import { Axes, type ChartAxis, LABEL_SPACING, type Tick } from './axes/axes.js';
import { formatNumber } from './axes/format.js';
import { type Extent, joinExtents } from './data/samples.js';
import {
  type ChartData,
  type ChartFormatter,
  type ChartLabel,
  checkLengths,
  checkList,
  finiteOrNaN,
  nameOf,
  shieldSamples,
} from './data/series.js';
import { ChartFrame } from './frame/chart-frame.js';
import { Drawing } from './frame/drawing.js';
import { Look } from './frame/look.js';
import { type ChartProps, type Entry, type Plot, stepAmong, summarise } from './frame/plot.js';

/** One series of a `BarChart`, with a value for each category. */
export interface BarSeries extends ChartData, ChartLabel {}

/** The props of `BarChart`. */
export interface BarChartProps extends ChartProps {
  /** The names along the bottom. */
  categories: readonly string[];
  /** Each has a bar in every category. */
  series: readonly BarSeries[];
  /** Whether a category's bars stand on one another, negative ones downwards, rather than side by side. */
  stacked?: Maybe<boolean>;
  /** The vertical axis. By default it holds zero and all the bars. */
  yAxis?: Maybe<ChartAxis>;
}

/** Bars by category, grouped or stacked. It fills the room that it is given. */
export class BarChart extends StatefulWidget<BarChartProps> {
  static override readonly constEqual = true;

  constructor(props: BarChartProps & KeyProp) {
    super(shieldSamples(props, props?.series));
  }

  createState(): State<BarChart> {
    return new BarChartState();
  }
}

interface Bars extends Entry, ChartData {
  /** A copy of `y`, with NaN for what is missing. */
  readonly values: Float64Array;
}

const MAX_BAR_WIDTH = 56;
/** A category's name is cut short only beyond this many line heights. */
const LABEL_ROOM = 5;

class BarChartState extends State<BarChart> {
  private bars: readonly Bars[] = [];

  build(context: BuildContext): Widget {
    const { props } = this.widget;
    checkList('BarChart', 'categories', props.categories);
    checkList('BarChart', 'series', props.series);
    const look = new Look(context);
    const bars = (this.bars = props.series.map((series, i) => {
      const { y, revision } = series;
      const label = nameOf(series, i);
      checkLengths(label, y, props.categories, 'categories');
      const known = this.bars.find((old) => old.y === y && revision != null && old.revision === revision)?.values;
      const values = known?.length === y.length ? known : Float64Array.from(y, finiteOrNaN);
      return { label, color: look.colorOf(series, i), y, revision, values };
    }));
    const format = props.yAxis?.format ?? formatNumber;
    const parts = bars.map((each) => `${each.label}: ${describeBars(each, props.categories, format)}`);
    return new ChartFrame({
      options: props,
      look,
      legend: bars.filter((_, i) => props.series[i].label != null),
      summary: summarise(props, props.stacked ? 'Stacked bar chart' : 'Bar chart', parts),
      layOut: (size) => layOutBars(size, props, bars, look),
    });
  }
}

function describeBars({ values }: Bars, categories: readonly string[], format: ChartFormatter): string {
  const present = Array.from(values.keys()).filter((i) => !Number.isNaN(values[i]));
  const name = (i: number): string => `${categories[i]} ${format(values[i])}`;
  if (present.length <= 8) return present.map(name).join(', ') || 'no data';
  const lowest = present.reduce((a, b) => (values[b] < values[a] ? b : a));
  const highest = present.reduce((a, b) => (values[b] > values[a] ? b : a));
  return `${present.length} bars, lowest ${name(lowest)}, highest ${name(highest)}`;
}

/** The low and the high end of each bar, by series and then by category. */
function spansOf(bars: readonly Bars[], indices: number[], stacked: boolean): Extent[][] {
  if (!stacked)
    return bars.map(({ values }) => indices.map((i) => [Math.min(0, values[i] || 0), Math.max(0, values[i] || 0)]));
  const layOut = stack<number, Bars>()
    .keys(bars)
    .value((i, { values }) => values[i] || 0)
    .offset(stackOffsetDiverging);
  return layOut(indices).map((layer) => layer.map(([low, high]) => [low, high]));
}

function layOutBars(size: Size, props: BarChartProps, bars: readonly Bars[], look: Look): Plot {
  const { categories, yAxis } = props;
  const stacked = props.stacked ?? false;
  const indices = Array.from(categories.keys());
  const spans = spansOf(bars, indices, stacked);
  const piles = indices.map((i) => joinExtents(spans.map((layer) => layer[i])));
  const [low, high] = joinExtents(piles);
  const axes = new Axes(size, look, low < high ? [low, high] : [0, 1], yAxis, true);
  const { area, toY } = axes;
  const band = scaleBand<number>().domain(indices).range([area.left, area.right]).paddingInner(0.3).paddingOuter(0.15);
  const step = band.step();
  const centreOf = (i: number): number => area.left + (i + 0.5) * step;

  const draw = (canvas: Canvas): void => {
    if (area.isEmpty) return;
    const lanes = stacked ? 1 : bars.length;
    const pitch = Math.min(MAX_BAR_WIDTH, band.bandwidth() / lanes);
    const width = lanes > 1 && pitch > 6 ? pitch - 2 : pitch;
    const radius = Radius.circular(width >= 6 ? 3 : 0);
    canvas.clipRect(area);
    spans.forEach((layer, s) => {
      const paint = new Paint({ color: bars[s].color });
      layer.forEach(([from, to], i) => {
        if (from === to) return;
        const left = centreOf(i) + (stacked ? 0 : s - (lanes - 1) / 2) * pitch - width / 2;
        const top = to > 0 && (!stacked || to === piles[i][1]) ? radius : Radius.zero;
        const bottom = from < 0 && (!stacked || from === piles[i][0]) ? radius : Radius.zero;
        const corners = { topLeft: top, topRight: top, bottomLeft: bottom, bottomRight: bottom };
        canvas.drawRRect(RRect.fromRectAndCorners(new Rect(left, toY(to), left + width, toY(from)), corners), paint);
      });
    });
  };

  const format = yAxis?.format ?? formatNumber;
  const inputs = [area, ...axes.domain, stacked, ...bars.flatMap(({ values, color }) => [values, color])];
  return {
    backdrop: axes.painter(categoryTicks(categories, step, centreOf, look)),
    data: new Drawing(draw, inputs),
    stopAt: ({ dx, dy }) => {
      const index = Math.floor((dx - area.left) / step);
      return index >= 0 && index < categories.length && dy >= 0 && dy <= size.height ? index : null;
    },
    step: stepAmong(categories.length),
    tipAt: (i) => ({
      title: String(categories[i]),
      rows: bars.map(({ label, color, values }) => ({
        label,
        color,
        value: Number.isNaN(values[i]) ? '–' : format(values[i]),
      })),
      anchor: new Offset(centreOf(i), area.top),
      highlight: (canvas) => {
        const box = new Rect(centreOf(i) - step / 2, area.top, centreOf(i) + step / 2, area.bottom);
        canvas.drawRect(box, new Paint({ color: look.ink.withOpacity(0.07) }));
      },
    }),
  };
}

/** The names of all categories or, where they are narrow, of every second or third. */
function categoryTicks(names: readonly string[], step: number, centreOf: (i: number) => number, look: Look): Tick[] {
  if (names.length === 0 || !(step > 0)) return [];
  const longest = names.map(String).reduce((a, b) => (b.length > a.length ? b : a));
  const wanted = Math.min(look.label(longest).width, LABEL_ROOM * look.lineHeight) + LABEL_SPACING / 2;
  // A name that is cut short still says more than one that is left out.
  const stride = step >= 2.5 * look.lineHeight ? 1 : Math.ceil(wanted / step);
  return Array.from({ length: Math.ceil(names.length / stride) }, (_, n) => ({
    at: centreOf(n * stride),
    label: look.label(String(names[n * stride]), stride * step - LABEL_SPACING / 2 - 0.01),
  }));
}
