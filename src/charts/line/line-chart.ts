import { type BuildContext, type KeyProp, type Maybe, State, StatefulWidget, type Widget } from '../../index.js';
import type { ChartAxis, ChartXAxis } from '../axes/axes.js';
import { type Samples, updateSamples } from '../data/samples.js';
import { type ChartLabel, checkList, type LineData, nameOf, shieldSamples } from '../data/series.js';
import { ChartFrame } from '../frame/chart-frame.js';
import { Look } from '../frame/look.js';
import { type ChartProps, summarise } from '../frame/plot.js';
import type { LineStyle } from './draw-line.js';
import { LinePlot } from './line-plot.js';

/** One line of a `LineChart`. */
export interface LineSeries extends LineData, LineStyle, ChartLabel {}

/** The props of `LineChart`. */
export interface LineChartProps extends ChartProps {
  /** The lines, back to front. */
  series: readonly LineSeries[];
  /** The horizontal axis. Its `min` and `max` choose the part of the data to show. */
  xAxis?: Maybe<ChartXAxis>;
  /** The vertical axis. By default it fits the values that show. */
  yAxis?: Maybe<ChartAxis>;
}

/**
 * Lines and areas over numbers or time. Drawing costs in proportion to the chart's width, however many samples there
 * are, and a spike of one sample still shows. It fills the room that it is given.
 *
 *     new LineChart({ series: [{ label: 'Load', x: times, y: loads, revision }], xAxis: { type: 'time' } })
 */
export class LineChart extends StatefulWidget<LineChartProps> {
  static override readonly constEqual = true;

  constructor(props: LineChartProps & KeyProp) {
    super(shieldSamples(props, props?.series));
  }

  createState(): State<LineChart> {
    return new LineChartState();
  }
}

class LineChartState extends State<LineChart> {
  private samples: readonly Samples[] = [];

  build(context: BuildContext): Widget {
    const { props } = this.widget;
    checkList('LineChart', 'series', props.series);
    const look = new Look(context);
    const names = props.series.map(nameOf);
    this.samples = updateSamples(this.samples, props.series, names);
    const lines = props.series.map((series, i) => ({
      samples: this.samples[i],
      label: names[i],
      color: look.colorOf(series, i),
      area: series.area,
      strokeWidth: series.strokeWidth,
    }));
    const type = props.xAxis?.type ?? (this.samples.some(({ hasDates }) => hasDates) ? 'time' : 'number');
    const plot = new LinePlot(lines, { ...props.xAxis, type }, props.yAxis, look);
    return new ChartFrame({
      options: props,
      look,
      legend: lines.filter((_, i) => props.series[i].label != null),
      summary: summarise(props, 'Line chart', plot.describe()),
      layOut: (size) => plot.layOut(size),
    });
  }
}
