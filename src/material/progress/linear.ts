import {
  BorderRadius,
  type BorderRadiusGeometry,
  BoxConstraints,
  type BuildContext,
  type Canvas,
  type ColorLike,
  ConstrainedBox,
  Cubic,
  CustomPaint,
  Directionality,
  Interval,
  type Maybe,
  Paint,
  Rect,
  type Size,
  type State,
  StatefulWidget,
  type Widget,
} from '../../index.js';
import { Sketch } from '../support/sketch.js';
import { ProgressIndicatorTheme } from '../theme/components/progress.js';
import { Theme } from '../theme/theme.js';
import { type Progress, type ProgressIndicatorProps, ProgressState } from './progress-state.js';

/** The props of `LinearProgressIndicator`. */
export interface LinearProgressIndicatorProps extends ProgressIndicatorProps {
  /** The least height; 4 by default. */
  minHeight?: Maybe<number>;
  /** Rounds the ends of the track and the bar. */
  borderRadius?: Maybe<BorderRadiusGeometry>;
}

/** A bar, as wide as there is room for, that shows how far a task has come. */
export class LinearProgressIndicator extends StatefulWidget<LinearProgressIndicatorProps> {
  static override readonly constEqual = true;

  createState(): State<LinearProgressIndicator> {
    return new LinearProgressState();
  }
}

const PERIOD = 1800;

function sweep(delay: number, duration: number, x1: number, x2: number): Interval {
  return new Interval(delay / PERIOD, (delay + duration) / PERIOD, { curve: new Cubic(x1, 0, x2, 1) });
}

/** The tail and the head of each of the two bars that cross an indicator with no value. */
const BARS = [
  [/* @__PURE__ */ sweep(333, 750, 0.4, 1), /* @__PURE__ */ sweep(0, 750, 0.2, 0.8)],
  [/* @__PURE__ */ sweep(1267, 533, 0.1, 0.45), /* @__PURE__ */ sweep(1000, 567, 0, 0.65)],
];

class LinearProgressState extends ProgressState<LinearProgressIndicator> {
  protected readonly period = PERIOD;

  protected buildIndicator(context: BuildContext, { value, cycle, repaint, color }: Progress): Widget {
    const { props } = this.widget;
    const themed = ProgressIndicatorTheme.of(context);
    const direction = Directionality.of(context);
    const corners = (props.borderRadius ?? themed.borderRadius ?? BorderRadius.zero).resolve(direction);
    const track = props.backgroundColor ?? themed.linearTrackColor ?? Theme.of(context).colorScheme.secondaryContainer;
    const draw = (canvas: Canvas, { width, height }: Size): void => {
      const bar = (from: number, to: number, fill: ColorLike): void => {
        const rect = Rect.fromLTWH((direction === 'rtl' ? 1 - to : from) * width, 0, (to - from) * width, height);
        if (to > from) canvas.drawRRect(corners.toRRect(rect), new Paint({ color: fill }));
      };
      bar(0, 1, track);
      if (value !== null) bar(0, value, color());
      else for (const [tail, head] of BARS) bar(tail.transform(cycle.value), head.transform(cycle.value), color());
    };
    return new ConstrainedBox({
      constraints: new BoxConstraints({
        minWidth: Infinity,
        minHeight: props.minHeight ?? themed.linearMinHeight ?? 4,
      }),
      child: new CustomPaint({ painter: new Sketch(draw, repaint) }),
    });
  }
}
