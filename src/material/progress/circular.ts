import {
  Animatable,
  BoxConstraints,
  type BuildContext,
  type Canvas,
  ConstrainedBox,
  Curves,
  CustomPaint,
  type KeyProp,
  Offset,
  Paint,
  Rect,
  RotationTransition,
  type Size,
  type State,
  StatefulWidget,
  type Widget,
} from '../../index.js';
import { Sketch } from '../support/sketch.js';
import { type CircularProgressSettings, ProgressIndicatorTheme } from '../theme/components/progress.js';
import { overTheme } from '../theme/style-data.js';
import { type Progress, type ProgressIndicatorProps, ProgressState } from './progress-state.js';

/** The props of `CircularProgressIndicator`. */
export interface CircularProgressIndicatorProps extends ProgressIndicatorProps, CircularProgressSettings {}

/** A ring that shows how far a task has come, or spins while that is not known. */
export class CircularProgressIndicator extends StatefulWidget<CircularProgressIndicatorProps> {
  static override readonly constEqual = true;

  /** The same as the constructor: there is one look on every platform. */
  static adaptive(props: CircularProgressIndicatorProps & KeyProp = {}): CircularProgressIndicator {
    return new CircularProgressIndicator(props);
  }

  createState(): State<CircularProgressIndicator> {
    return new CircularProgressState();
  }
}

/** The arc grows and shrinks this often in a cycle. Each time its tail gains 3/4 of a turn, so the cycle joins up. */
const BREATHS = 4;
const STEADY_TURNS = 3;
/** The lengths that a spinning arc has. Each is one picture in the atlas, which is turned rather than drawn again. */
const LENGTHS = 90;

/** How far the tail and the head have come within a breath, in turns. */
function endsAt(cycle: number): [number, number] {
  const t = (cycle * BREATHS) % 1;
  const eased = (at: number): number => 0.75 * Curves.fastOutSlowIn.transform(Math.min(1, Math.max(0, at)));
  return [eased(2 * t - 1), eased(2 * t)];
}

class TailTurns extends Animatable<number> {
  transform(cycle: number): number {
    return cycle * STEADY_TURNS + 0.75 * Math.floor(cycle * BREATHS) + endsAt(cycle)[0];
  }
}

class CircularProgressState extends ProgressState<CircularProgressIndicator> {
  protected readonly period = 1333 * BREATHS;

  protected buildIndicator(context: BuildContext, { value, cycle, repaint, color }: Progress): Widget {
    const set = overTheme(this.widget.props, ProgressIndicatorTheme.of(context));
    const strokeWidth = set.strokeWidth ?? 4;
    const track = set.backgroundColor ?? set.circularTrackColor;
    const strokeCap = set.strokeCap ?? (value === null ? 'square' : 'butt');
    const draw = (canvas: Canvas, size: Size): void => {
      const center = size.center(Offset.zero);
      const radius = (size.shortestSide + (set.strokeAlign ?? 0) * strokeWidth) / 2;
      const [tail, head] = endsAt(cycle.value);
      const turns = value ?? Math.max(1, Math.round((head - tail) * LENGTHS)) / LENGTHS;
      if (track) canvas.drawCircle(center, radius, new Paint({ color: track, style: 'stroke', strokeWidth }));
      const pen = new Paint({ color: color(), style: 'stroke', strokeWidth, strokeCap });
      canvas.drawArc(Rect.fromCircle({ center, radius }), -Math.PI / 2, 2 * Math.PI * turns, false, pen);
    };
    const arc = new CustomPaint({ painter: new Sketch(draw, repaint) });
    return new ConstrainedBox({
      constraints: set.constraints ?? new BoxConstraints({ minWidth: 36, minHeight: 36 }),
      child: value === null ? new RotationTransition({ turns: cycle.drive(new TailTurns()), child: arc }) : arc,
    });
  }
}
