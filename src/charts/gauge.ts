import {
  type BuildContext,
  type Canvas,
  clampDouble,
  type ColorLike,
  Column,
  CustomPaint,
  FittedBox,
  FontWeight,
  FrameworkError,
  LayoutBuilder,
  ListenableBuilder,
  type Maybe,
  Offset,
  Paint,
  Positioned,
  Rect,
  Semantics,
  Size,
  Stack,
  StatelessWidget,
  Text,
  type Widget,
  WidgetsBinding,
} from '../index.js';
import { formatNumber } from './axes/format.js';
import { type ChartFormatter, finiteOrNaN } from './data/series.js';
import { ChartBox } from './frame/chart-box.js';
import { Drawing } from './frame/drawing.js';
import { Look } from './frame/look.js';

/** The props of `Gauge`. */
export interface GaugeProps {
  /** The reading. The arc stops at the ends of the range, and the text does not. One that is missing shows as a dash. */
  value: Maybe<number>;
  /** The start of the range; 0 by default. */
  min?: Maybe<number>;
  /** The end of the range; 100 by default. */
  max?: Maybe<number>;
  /** What is measured, shown below the reading. */
  label?: Maybe<string>;
  /** By default the first colour of the palette. */
  color?: Maybe<ColorLike>;
  /** Writes the reading and the ends of the range. */
  format?: Maybe<ChartFormatter>;
}

const FALLBACK_SIZE = /* @__PURE__ */ new Size(200, 160);
const START = (5 / 6) * Math.PI;
const SWEEP = (4 / 3) * Math.PI;
/** The thickness of the arc, as a share of its radius. */
const THICKNESS = 0.18;

/** One reading within a range, on an arc. It fills the room that it is given. */
export class Gauge extends StatelessWidget<GaugeProps> {
  static override readonly constEqual = true;

  build(context: BuildContext): Widget {
    const { props } = this;
    const [min, max] = [props.min ?? 0, props.max ?? 100];
    if (!(min <= max) || !Number.isFinite(max - min)) {
      throw new FrameworkError({
        summary: `A Gauge was given the range from ${min} to ${max}.`,
        hint: 'Give it a finite min, and a finite max that is not below it.',
      });
    }
    const look = new Look(context);
    const format = props.format ?? formatNumber;
    const value = finiteOrNaN(props.value);
    const reading = Number.isNaN(value) ? '–' : format(value);
    const share = clampDouble((value - min) / (max - min) || 0, 0, 1);
    const ends = [format(min), format(max)];
    // The ends of the scale are measured by hand, so a font that arrives late has to be listened for.
    const dial = new ListenableBuilder({
      listenable: WidgetsBinding.of(context).systemFonts,
      builder: () =>
        new LayoutBuilder({ builder: (_, { biggest }) => this.buildDial(biggest, look, share, reading, ends) }),
    });
    return new Semantics({
      container: true,
      image: true,
      excludeSemantics: true,
      label: `${props.label ?? 'Gauge'}: ${Number.isNaN(value) ? 'no data' : reading}, from ${ends[0]} to ${ends[1]}.`,
      child: new ChartBox({ fallback: FALLBACK_SIZE, children: [dial] }),
    });
  }

  private buildDial(size: Size, look: Look, share: number, reading: string, ends: string[]): Widget {
    const { label } = this.props;
    const footer = look.lineHeight + 4;
    // The arc reaches a radius above its centre, and half of one below.
    const radius = Math.max(0, Math.min(size.width / (2 + THICKNESS), (size.height - footer) / (1.5 + THICKNESS)));
    const center = new Offset(size.width / 2, (size.height - footer) / 2 + radius / 4);
    const strokeWidth = radius * THICKNESS;
    const drawArc = (canvas: Canvas, part: number, color: ColorLike): void => {
      const pen = new Paint({ color, strokeWidth, style: 'stroke', strokeCap: 'round' });
      if (radius > 0) canvas.drawArc(Rect.fromCircle({ center, radius }), START, SWEEP * part, false, pen);
    };
    const drawScale = (canvas: Canvas): void => {
      drawArc(canvas, 1, look.grid);
      ends.forEach((text, i) => {
        const end = center.add(Offset.fromDirection(START + i * SWEEP, radius));
        const name = look.label(text, radius);
        const left = clampDouble(end.dx - name.width / 2, 0, Math.max(0, size.width - name.width));
        name.paint(canvas, new Offset(left, end.dy + strokeWidth / 2 + 4));
      });
    };
    const color = look.colorOf(this.props, 0);
    const fontSize = Math.max(12, Math.round(radius * 0.42));
    const style = look.labelStyle.copyWith({ color: look.ink, fontSize, fontWeight: FontWeight.w500, height: 1.15 });
    const texts = [new Text(reading, { style }), label != null && new Text(label, { style: look.labelStyle })];
    return new CustomPaint({
      painter: new Drawing(drawScale),
      foregroundPainter: new Drawing((canvas) => drawArc(canvas, share, color)),
      child: new Stack({
        children: [
          Positioned.fromRect({
            rect: Rect.fromCenter({ center, width: 1.45 * radius, height: radius }),
            child: new FittedBox({ fit: 'scaleDown', child: new Column({ mainAxisSize: 'min', children: texts }) }),
          }),
        ],
      }),
    });
  }
}
