import { StatelessWidget } from '../../framework/component.js';
import type { ChildProp } from '../../framework/proxy.js';
import type { Widget } from '../../framework/widget.js';
import type { Maybe } from '../../painting/basic-types.js';
import type { Canvas } from '../../painting/canvas.js';
import { Color, type ColorLike, toColor } from '../../painting/color.js';
import { Offset } from '../../painting/offset.js';
import { Paint } from '../../painting/paint.js';
import { Path } from '../../painting/path.js';
import { Rect } from '../../painting/rect.js';
import { Size } from '../../painting/size.js';
import { CustomPainter } from '../../rendering/painting/custom-painter.js';
import { LimitedBox } from '../layout/sized-box.js';
import { CustomPaint } from './custom-paint.js';

/** The props of a `Placeholder`. */
export interface PlaceholderProps extends ChildProp {
  /** A blue grey by default. */
  color?: Maybe<ColorLike>;
  /** 2 by default. */
  strokeWidth?: Maybe<number>;
  /** The width to take where there is no limit. 400 by default. */
  fallbackWidth?: Maybe<number>;
  /** The height to take where there is no limit. 400 by default. */
  fallbackHeight?: Maybe<number>;
}

/** A crossed-out box that marks where something is still to be built. It takes all the room that it is given. */
export class Placeholder extends StatelessWidget<PlaceholderProps> {
  static override readonly constEqual = true;

  build(): Widget {
    const { color, strokeWidth, fallbackWidth, fallbackHeight, child } = this.props;
    const painter = new CrossPainter(toColor(color ?? new Color(0xff455a64)), strokeWidth ?? 2);
    return new LimitedBox({
      maxWidth: fallbackWidth ?? 400,
      maxHeight: fallbackHeight ?? 400,
      child: new CustomPaint({ size: Size.infinite, painter, child }),
    });
  }
}

class CrossPainter extends CustomPainter {
  constructor(
    private readonly color: Color,
    private readonly strokeWidth: number,
  ) {
    super();
  }

  paint(canvas: Canvas, size: Size): void {
    const pen = new Paint({ color: this.color, strokeWidth: this.strokeWidth, style: 'stroke' });
    const { width, height } = size;
    canvas.drawRect(Rect.fromOffsetAndSize(Offset.zero, size), pen);
    canvas.drawPath(new Path().lineTo(width, height).moveTo(width, 0).lineTo(0, height), pen);
  }

  shouldRepaint(old: CrossPainter): boolean {
    return !old.color.equals(this.color) || old.strokeWidth !== this.strokeWidth;
  }

  override hitTest(): boolean {
    return false;
  }
}
