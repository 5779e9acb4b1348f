import { ColoredBox, Column, CustomPaint, CustomPainter, DefaultTextStyle, FontFeature, Offset } from 'stillframe';
import {
  Paint,
  RichText,
  Shadow,
  Size,
  SizedBox,
  Stack,
  Text,
  TextPainter,
  TextScaler,
  TextSpan,
  TextStyle,
} from 'stillframe';
import { WidgetSpan, type Canvas, type TextProps, type TextStyleProps, type Widget } from 'stillframe';
import type { Section } from './section.js';

const INK = '#1f2937';
const ACCENT = '#2563eb';
const PROSE = 'Rebuild the whole interface from your data, and pay only for the parts that really changed.';

const styleOf = (props: TextStyleProps = {}): TextStyle =>
  new TextStyle({ fontFamily: 'Roboto', fontSize: 14, color: INK, ...props });
const line = (data: string, style?: TextStyleProps, props?: TextProps): Text =>
  new Text(data, { style: styleOf(style), ...props });
const span = (text: string, style: TextStyleProps = {}): TextSpan =>
  new TextSpan({ text, style: new TextStyle(style) });

function lines(...children: Widget[]): Widget {
  const column = new Column({ mainAxisSize: 'min', crossAxisAlignment: 'stretch', spacing: 6, children });
  return new SizedBox({ width: 216, child: column });
}

class DialPainter extends CustomPainter {
  paint(canvas: Canvas, size: Size): void {
    const center = size.center(Offset.zero);
    canvas.drawCircle(center, 66, new Paint({ color: '#eff6ff' }));
    for (let hour = 1; hour <= 12; hour++) {
      const painter = new TextPainter({ text: new TextSpan({ text: `${hour}`, style: styleOf({ color: ACCENT }) }) });
      painter.layout();
      const place = center.add(Offset.fromDirection(((hour - 3) * Math.PI) / 6, 52));
      painter.paint(canvas, place.translate(-painter.width / 2, -painter.height / 2));
    }
  }

  shouldRepaint(): boolean {
    return false;
  }
}

function outlined(data: string): Widget {
  const font = { fontSize: 36, fontWeight: 700 };
  const foreground = new Paint({ color: '#7c2d12', style: 'stroke', strokeWidth: 6, strokeJoin: 'round' });
  return new Stack({ children: [line(data, { ...font, foreground }), line(data, { ...font, color: '#fde047' })] });
}

export const textSection: Section = {
  title: 'Text',
  samples: [
    {
      title: 'Text, TextStyle',
      build: () =>
        lines(
          line('Headline', { fontSize: 28, fontWeight: 700 }),
          line('AVATAR Type, kerned', { fontSize: 18, fontWeight: 500 }),
          line('Italic and monospace', { fontStyle: 'italic', fontFamily: 'monospace' }),
          line('LETTER SPACING', { fontSize: 11, letterSpacing: 3, color: ACCENT }),
        ),
    },
    {
      title: 'textAlign, height',
      build: () =>
        lines(
          line(PROSE, { height: 1.5 }, { textAlign: 'justify' }),
          line(PROSE, { fontSize: 12, color: ACCENT }, { textAlign: 'center' }),
        ),
    },
    {
      title: 'overflow, maxLines',
      build: () =>
        lines(
          line(PROSE, {}, { softWrap: false }),
          line(PROSE, {}, { softWrap: false, overflow: 'fade' }),
          line(PROSE, {}, { maxLines: 2, overflow: 'ellipsis' }),
          line(PROSE, {}, { maxLines: 2, overflow: 'fade' }),
        ),
    },
    {
      title: 'Text.rich, WidgetSpan',
      build: () => {
        const swatch = new SizedBox({ width: 12, height: 12, child: new ColoredBox({ color: '#16a34a' }) });
        const children = [
          span('One paragraph with '),
          span('bold', { fontWeight: 700 }),
          span(', '),
          span('large', { fontSize: 22, color: ACCENT }),
          span(' and '),
          span('marked', { backgroundColor: '#fef08a' }),
          span(' words, and a widget '),
          new WidgetSpan({ alignment: 'middle', child: swatch }),
          span(' that flows with them.'),
        ];
        return lines(Text.rich(new TextSpan({ children }), { style: styleOf({ height: 1.4 }) }));
      },
    },
    {
      title: 'decoration',
      build: () =>
        lines(
          ...(['solid', 'double', 'dotted', 'dashed', 'wavy'] as const).map((decorationStyle) =>
            line(`A ${decorationStyle} underline`, {
              decoration: 'underline',
              decorationStyle,
              decorationColor: ACCENT,
            }),
          ),
          line('A line through', { decoration: 'lineThrough' }),
        ),
    },
    {
      title: 'shadows, foreground',
      build: () =>
        lines(
          outlined('Level up!'),
          line('Soft shadow', {
            fontSize: 24,
            shadows: [new Shadow({ color: '#0006', offset: new Offset(0, 3), blurRadius: 4 })],
          }),
          line('Glow', {
            fontSize: 24,
            fontWeight: 700,
            color: '#fff',
            shadows: [new Shadow({ color: ACCENT, blurRadius: 6 })],
          }),
        ),
    },
    {
      title: 'Tabular figures',
      build: () =>
        lines(
          ...['1,111.11', '8,604.90', '471.15'].map((figure) =>
            line(figure, { fontSize: 22, fontFeatures: [FontFeature.tabularFigures()] }, { textAlign: 'right' }),
          ),
        ),
    },
    {
      title: 'Right to left',
      build: () =>
        lines(
          line(
            'مرحبا بالعالم، الإصدار 2.5 من stillframe (تجريبي) متاح الآن.',
            { fontSize: 16 },
            { textDirection: 'rtl' },
          ),
          line('שלום עולם, יש 42 הודעות חדשות!', {}, { textDirection: 'rtl' }),
        ),
    },
    {
      title: 'Other scripts, emoji',
      build: () =>
        lines(
          line('नमस्ते दुनिया, क्षत्रिय'),
          line('ภาษาไทยไม่มีช่องว่างระหว่างคำ'),
          line('Ελληνικά, русский, 日本語'),
          line('👨‍👩‍👧‍👦 🇳🇿 👍🏽 ❤️ 🎉', { fontSize: 22 }),
        ),
    },
    {
      title: 'DefaultTextStyle, textScaler, RichText',
      build: () =>
        new DefaultTextStyle({
          style: styleOf({ color: ACCENT, fontWeight: 500 }),
          child: lines(
            new Text('Inherited'),
            new Text('Scaled by 1.6', { textScaler: TextScaler.linear(1.6) }),
            new RichText({ text: span('RichText inherits nothing') }),
          ),
        }),
    },
    {
      title: 'TextPainter',
      build: () => new CustomPaint({ size: new Size(140, 140), painter: new DialPainter() }),
    },
  ],
};
