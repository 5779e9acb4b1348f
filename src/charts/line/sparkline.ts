import {
  type BuildContext,
  type Canvas,
  type ColorLike,
  CustomPaint,
  type KeyProp,
  type Maybe,
  Rect,
  Semantics,
  Size,
  State,
  StatefulWidget,
  type Widget,
} from '../../index.js';
import { type ChartAxis, domainOf } from '../axes/axes.js';
import { formatNumber } from '../axes/format.js';
import { Samples } from '../data/samples.js';
import { type LineData, shieldSamples } from '../data/series.js';
import { ChartBox } from '../frame/chart-box.js';
import { Drawing } from '../frame/drawing.js';
import { Look } from '../frame/look.js';
import { type ChartProps, summarise } from '../frame/plot.js';
import { drawLines, inputsOf, type LineStyle } from './draw-line.js';
import { describeLine } from './line-plot.js';

/** The props of `Sparkline`. */
export interface SparklineProps
  extends LineData, Pick<LineStyle, 'area'>, Omit<ChartAxis, 'visible'>, Pick<ChartProps, 'semanticLabel'> {
  /** By default the first colour of the palette. */
  color?: Maybe<ColorLike>;
  /** The thickness of the line; 1.5 by default. */
  strokeWidth?: Maybe<number>;
}

const FALLBACK_SIZE = /* @__PURE__ */ new Size(96, 24);

/** A small line with no axes, for a cell or a card. It fills the room that it is given. */
export class Sparkline extends StatefulWidget<SparklineProps> {
  static override readonly constEqual = true;

  constructor(props: SparklineProps & KeyProp) {
    super(shieldSamples(props, [props]));
  }

  createState(): State<Sparkline> {
    return new SparklineState();
  }
}

class SparklineState extends State<Sparkline> {
  private readonly samples = new Samples();

  build(context: BuildContext): Widget {
    const { samples } = this;
    const { props } = this.widget;
    const look = new Look(context);
    samples.update(props, props.semanticLabel ?? 'Sparkline');
    const x = domainOf(samples.span, null);
    const extent = samples.extentWithin(...x);
    const strokeWidth = props.strokeWidth ?? 1.5;
    const lines = [{ samples, color: look.colorOf(props, 0), area: props.area, strokeWidth }];
    const view = { area: Rect.zero, x, y: domainOf(extent, props), pixelRatio: look.pixelRatio };
    const draw = (canvas: Canvas, { width, height }: Size): void =>
      drawLines(canvas, lines, { ...view, area: new Rect(0, 0, width, height).deflate(Math.ceil(strokeWidth)) });
    return new Semantics({
      container: true,
      image: true,
      label: summarise(props, 'Trend', [describeLine(samples, extent, props.format ?? formatNumber)]),
      child: new ChartBox({
        fallback: FALLBACK_SIZE,
        children: [new CustomPaint({ painter: new Drawing(draw, inputsOf(lines, view)) })],
      }),
    });
  }
}
