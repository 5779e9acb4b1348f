import { FrameworkError } from '../../foundation/errors.js';
import { StatelessWidget } from '../../framework/component.js';
import type { ChildProp } from '../../framework/proxy.js';
import type { Widget } from '../../framework/widget.js';
import type { Maybe } from '../../painting/basic-types.js';
import type { Canvas } from '../../painting/canvas.js';
import { Color, type ColorLike, toColor } from '../../painting/color.js';
import { Offset } from '../../painting/offset.js';
import { Paint } from '../../painting/paint.js';
import type { Size } from '../../painting/size.js';
import { CustomPainter } from '../../rendering/painting/custom-painter.js';
import { CustomPaint } from './custom-paint.js';

/** The props of a `GridPaper`. */
export interface GridPaperProps extends ChildProp {
  /** A translucent light blue by default. */
  color?: Maybe<ColorLike>;
  /** The distance between the strongest lines. 100 by default. */
  interval?: Maybe<number>;
  /** Into how many parts an interval is divided. 2 by default. */
  divisions?: Maybe<number>;
  /** Into how many parts each of those is divided. 5 by default. */
  subdivisions?: Maybe<number>;
}

/** Rules a grid over its child, to check a layout by. */
export class GridPaper extends StatelessWidget<GridPaperProps> {
  static override readonly constEqual = true;

  build(): Widget {
    const { color, child } = this.props;
    const interval = this.props.interval ?? 100;
    const divisions = this.props.divisions ?? 2;
    const subdivisions = this.props.subdivisions ?? 5;
    if (!(divisions >= 1 && subdivisions >= 1 && interval / divisions / subdivisions >= 0.5)) {
      throw new FrameworkError({
        summary: `A GridPaper cannot part an interval of ${interval} into ${divisions} × ${subdivisions} steps.`,
        hint: 'Use at least one division and one subdivision, and keep the lines half a pixel apart or more.',
      });
    }
    const ink = toColor(color ?? new Color(0x7fc3e8f3));
    return new CustomPaint({ foregroundPainter: new GridPainter(ink, interval, divisions, subdivisions), child });
  }
}

class GridPainter extends CustomPainter {
  constructor(
    private readonly color: Color,
    private readonly interval: number,
    private readonly divisions: number,
    private readonly subdivisions: number,
  ) {
    super();
  }

  paint(canvas: Canvas, { width, height }: Size): void {
    const { color, subdivisions } = this;
    const steps = this.divisions * subdivisions;
    const step = this.interval / steps;
    // No line is thinner than a device pixel, so the lesser ones are fainter instead.
    const [strong, medium, faint] = [1, 0.6, 0.3].map(
      (strength) => new Paint({ color: color.withOpacity(color.a * strength), strokeWidth: strength === 1 ? 1 : 0 }),
    );
    const pen = (i: number): Paint => (i % steps === 0 ? strong : i % subdivisions === 0 ? medium : faint);
    for (let i = 0; i * step <= width; i++)
      canvas.drawLine(new Offset(i * step, 0), new Offset(i * step, height), pen(i));
    for (let i = 0; i * step <= height; i++)
      canvas.drawLine(new Offset(0, i * step), new Offset(width, i * step), pen(i));
  }

  shouldRepaint(old: GridPainter): boolean {
    return (
      !old.color.equals(this.color) ||
      old.interval !== this.interval ||
      old.divisions !== this.divisions ||
      old.subdivisions !== this.subdivisions
    );
  }
}
