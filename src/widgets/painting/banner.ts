import { listEquals } from '../../foundation/value.js';
import type { BuildContext } from '../../framework/build-context.js';
import { StatelessWidget } from '../../framework/component.js';
import type { ChildProp } from '../../framework/proxy.js';
import type { Widget } from '../../framework/widget.js';
import type { Maybe, TextDirection } from '../../painting/basic-types.js';
import type { Canvas } from '../../painting/canvas.js';
import { Color, type ColorLike, toColor } from '../../painting/color.js';
import { Offset } from '../../painting/offset.js';
import { MaskFilter, Paint } from '../../painting/paint.js';
import { Rect } from '../../painting/rect.js';
import { BoxShadow } from '../../painting/shadow.js';
import type { Size } from '../../painting/size.js';
import { TextSpan } from '../../painting/text/inline-span.js';
import { TextStyle } from '../../painting/text/text-style.js';
import { CustomPainter } from '../../rendering/painting/custom-painter.js';
import { TextPainter } from '../../rendering/text/text-painter.js';
import { Directionality } from '../ambient/directionality.js';
import { CustomPaint } from './custom-paint.js';

/** The corner that a `Banner` lies across. */
export type BannerLocation = 'topStart' | 'topEnd' | 'bottomStart' | 'bottomEnd';

/** The props of a `Banner`. */
export interface BannerProps extends ChildProp {
  /** A word or two. */
  message: string;
  /** The corner that it lies across. */
  location: BannerLocation;
  /** The direction of the message. By default, the `Directionality`. */
  textDirection?: Maybe<TextDirection>;
  /** Decides where start and end are. By default, the `Directionality`. */
  layoutDirection?: Maybe<TextDirection>;
  /** A translucent red by default. */
  color?: Maybe<ColorLike>;
  /** Small, heavy and white by default. */
  textStyle?: Maybe<TextStyle>;
  /** The shadow of the ribbon. */
  shadow?: Maybe<BoxShadow>;
}

/** How far the ribbon's outer edge is from the corner, and how far it reaches each way. */
const REACH = 40;
const THICKNESS = 12;

/** Lays a ribbon with a message across a corner of its child. Its ends stick out, unless a clip cuts them off. */
export class Banner extends StatelessWidget<BannerProps> {
  static override readonly constEqual = true;

  build(context: BuildContext): Widget {
    const { message, location, textDirection, layoutDirection, color, textStyle, shadow, child } = this.props;
    const style =
      textStyle ?? new TextStyle({ color: '#fff', fontSize: THICKNESS * 0.85, fontWeight: 'w900', height: 1 });
    const foregroundPainter = new RibbonPainter({
      text: new TextSpan({ text: message, style }),
      textDirection: textDirection ?? Directionality.of(context),
      isTop: location.startsWith('top'),
      isLeft: location.endsWith('Start') === ((layoutDirection ?? Directionality.of(context)) === 'ltr'),
      color: toColor(color ?? new Color(0xa0b71c1c)),
      shadow: shadow ?? new BoxShadow({ color: new Color(0x7f000000), blurRadius: 6 }),
    });
    return new CustomPaint({ foregroundPainter, child });
  }
}

interface Ribbon {
  text: TextSpan;
  textDirection: TextDirection;
  isTop: boolean;
  isLeft: boolean;
  color: Color;
  shadow: BoxShadow;
}

class RibbonPainter extends CustomPainter {
  constructor(private readonly ribbon: Ribbon) {
    super();
  }

  paint(canvas: Canvas, size: Size): void {
    const { text, textDirection, isTop, isLeft, color, shadow } = this.ribbon;
    canvas.translate(isLeft ? 0 : size.width, isTop ? 0 : size.height);
    canvas.rotate(((isTop === isLeft ? -1 : 1) * Math.PI) / 4);
    const band = Rect.fromLTWH(-REACH, isTop ? REACH - THICKNESS : -REACH, 2 * REACH, THICKNESS);
    const maskFilter = MaskFilter.blur(shadow.blurStyle, shadow.blurSigma);
    canvas.drawRect(
      band.inflate(shadow.spreadRadius).shift(shadow.offset),
      new Paint({ color: shadow.color, maskFilter }),
    );
    canvas.drawRect(band, new Paint({ color }));
    const label = new TextPainter({ text, textDirection, textAlign: 'center' });
    label.layout({ minWidth: band.width, maxWidth: band.width });
    label.paint(canvas, new Offset(band.left, band.center.dy - label.height / 2));
    label.dispose();
  }

  shouldRepaint(old: RibbonPainter): boolean {
    return !listEquals(Object.values(old.ribbon), Object.values(this.ribbon));
  }
}
