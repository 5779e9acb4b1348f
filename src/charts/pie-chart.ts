import { arc, pie } from 'd3-shape';
import {
  type BuildContext,
  type Canvas,
  Center,
  clampDouble,
  type Color,
  FittedBox,
  type Maybe,
  Offset,
  Paint,
  parseSvgPath,
  type Size,
  SizedBox,
  StatelessWidget,
  type Widget,
} from '../index.js';
import { formatNumber } from './axes/format.js';
import { type ChartFormatter, type ChartLabel, checkList, finiteOrNaN } from './data/series.js';
import { ChartFrame } from './frame/chart-frame.js';
import { Drawing } from './frame/drawing.js';
import { Look } from './frame/look.js';
import { type ChartProps, type Entry, type Plot, stepAmong, summarise } from './frame/plot.js';

/** One slice of a `PieChart`. */
export interface PieSlice extends ChartLabel {
  /** Its size. One that is missing, zero or negative gets no slice. */
  value: Maybe<number>;
}

/** The props of `PieChart`. */
export interface PieChartProps extends ChartProps {
  /** The slices, clockwise from the top. */
  slices: readonly PieSlice[];
  /** The radius of the hole that makes it a ring, as a share of the whole: from 0, the default, to below 1. */
  innerRadius?: Maybe<number>;
  /** Shown in the hole, and scaled down if it does not fit. */
  center?: Maybe<Widget>;
  /** Writes the values, in the tooltip and in the summary. */
  format?: Maybe<ChartFormatter>;
}

interface Slice extends Entry {
  readonly size: number;
  readonly value: string;
}

/** The room round the pie for the mark of the slice that is pointed at. */
const HALO = 6;
const SLICE_GAP = 2;
const TURN = 2 * Math.PI;

/** Shares of a whole, as a pie or a ring. It fills the room that it is given. */
export class PieChart extends StatelessWidget<PieChartProps> {
  static override readonly constEqual = true;

  build(context: BuildContext): Widget {
    const { props } = this;
    checkList('PieChart', 'slices', props.slices);
    const look = new Look(context);
    const entries = props.slices.map((slice, i) => ({
      label: slice.label ?? `Slice ${i + 1}`,
      color: look.colorOf(slice, i),
      size: finiteOrNaN(slice.value),
    }));
    const shown = entries.filter(({ size }) => size > 0);
    const total = shown.reduce((sum, { size }) => sum + size, 0);
    const slices = shown.map((entry) => {
      const share = Number(((100 * entry.size) / total).toFixed(1));
      return { ...entry, value: `${(props.format ?? formatNumber)(entry.size)} (${share}%)` };
    });
    const parts = slices.map(({ label, value }) => `${label}: ${value}`);
    return new ChartFrame({
      options: props,
      look,
      legend: entries,
      summary: summarise(props, 'Pie chart', parts),
      layOut: (size) => layOutPie(size, props, slices, look),
    });
  }
}

function layOutPie(size: Size, props: PieChartProps, slices: Slice[], look: Look): Plot {
  const centre = new Offset(size.width / 2, size.height / 2);
  const outer = Math.max(0, size.shortestSide / 2 - HALO);
  const inner = outer * clampDouble(props.innerRadius || 0, 0, 0.95);
  const angles = pie<Slice>()
    .sortValues(null)
    .value(({ size }) => size)(slices);

  const drawSector = (canvas: Canvas, index: number, innerRadius: number, outerRadius: number, color: Color): void => {
    const { startAngle, endAngle } = angles[index] ?? { startAngle: 0, endAngle: TURN };
    const padAngle = slices.length > 1 ? SLICE_GAP / outer : 0;
    const sector = arc()
      .padRadius(outer)
      .cornerRadius(inner > 0 ? 2 : 0);
    const path = parseSvgPath(sector({ innerRadius, outerRadius, startAngle, endAngle, padAngle }) ?? '');
    canvas.drawPath(path.shift(centre), new Paint({ color }));
  };
  const draw = (canvas: Canvas): void => {
    if (outer === 0) return;
    if (slices.length === 0) drawSector(canvas, 0, inner, outer, look.grid);
    slices.forEach(({ color }, i) => drawSector(canvas, i, inner, outer, color));
  };

  const middle = props.center && new FittedBox({ fit: 'scaleDown', child: props.center });
  return {
    data: new Drawing(draw, [inner, look.grid, ...slices.flatMap(({ size, color }) => [size, color])]),
    child: middle && new Center({ child: new SizedBox({ width: 1.5 * inner, height: 1.2 * inner, child: middle }) }),
    stopAt: (position) => {
      const { dx, dy, distance } = position.subtract(centre);
      const angle = (Math.atan2(dx, -dy) + TURN) % TURN;
      const index = angles.findIndex(({ endAngle }) => angle < endAngle);
      return index >= 0 && distance >= inner && distance <= outer + HALO ? index : null;
    },
    step: stepAmong(slices.length),
    tipAt: (i) => {
      const angle = (angles[i].startAngle + angles[i].endAngle - Math.PI) / 2;
      return {
        title: null,
        rows: [slices[i]],
        anchor: centre.add(Offset.fromDirection(angle, (inner + outer) / 2)),
        highlight: (canvas) => drawSector(canvas, i, outer + 2, outer + HALO, slices[i].color.withOpacity(0.5)),
      };
    },
  };
}
