import { Align, Alignment, BoxConstraints, ConstrainedBox, TextPainter, TextSpan, TextStyle } from 'stillframe';
import type { TextPainterProps, TextStyleProps, Widget } from 'stillframe';

export { createTester } from '../support/tester.js';

/** A style in which each character is a square of 10 pixels. */
export const ten = (more: TextStyleProps = {}): TextStyle => new TextStyle({ fontSize: 10, ...more });

/** Puts `child` at the top left, with loose constraints. */
export function corner(child: Widget, maxWidth = Infinity): Widget {
  const constraints = new BoxConstraints({ maxWidth });
  return new Align({ alignment: Alignment.topLeft, child: new ConstrainedBox({ constraints, child }) });
}

export function painterOf(text: string, maxWidth = Infinity, props: TextPainterProps = {}): TextPainter {
  const painter = new TextPainter({ text: new TextSpan({ text, style: ten() }), ...props });
  painter.layout({ maxWidth });
  return painter;
}
