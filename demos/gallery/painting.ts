import { Rectangle, Texture } from 'pixi.js';
import {
  Alignment,
  Banner,
  BeveledRectangleBorder,
  Border,
  BorderRadius,
  BorderSide,
  BoxDecoration,
  type BoxDecorationProps,
  BoxShadow,
  type Canvas,
  Center,
  ClipRect,
  ColoredBox,
  CustomPaint,
  CustomPainter,
  DecoratedBox,
  type Decoration,
  DecorationImage,
  GridPaper,
  Icon,
  IconData,
  IconTheme,
  IconThemeData,
  Image,
  ImageIcon,
  LinearGradient,
  Offset,
  Paint,
  Path,
  Placeholder,
  RadialGradient,
  Radius,
  Rect,
  Row,
  Shadow,
  ShapeDecoration,
  Size,
  SizedBox,
  StadiumBorder,
  SweepGradient,
  Text,
  TextPainter,
  TextSpan,
  TextStyle,
  TextureImage,
  type Widget,
} from 'stillframe';
import type { Section } from './section.js';

const INDIGO = '#4f46e5';
const PINK = '#ec4899';
const AMBER = '#f59e0b';
const TEAL = '#14b8a6';
const SLATE = '#475569';
const NOT_AN_IMAGE = new Uint8Array(8);

const HEART = new IconData('M12 21 4.2 13.2a5.2 5.2 0 0 1 7.8-6.8 5.2 5.2 0 0 1 7.8 6.8z');
const STAR = new IconData('m12 2 3 6.6 7 .8-5.2 4.8 1.4 7-6.2-3.5-6.2 3.5 1.4-7L2 9.4l7-.8z');
const PLAY = new IconData('M12 2a10 10 0 1 0 0 20 10 10 0 0 0 0-20zM10 7.5l6 4.5-6 4.5z', { fillType: 'evenOdd' });

const row = (...children: Widget[]): Widget => new Row({ mainAxisSize: 'min', spacing: 16, children });
const sized = (width: number, height: number, child: Widget): Widget => new SizedBox({ width, height, child });
const shown = (decoration: Decoration, width = 60, height = 60): Widget =>
  sized(width, height, new DecoratedBox({ decoration }));
const box = (props: BoxDecorationProps): Widget => shown(new BoxDecoration(props));
const side = (color: string, width: number): BorderSide => new BorderSide({ color, width });

/** A texture that is drawn when it is first needed, so that the demo has no files to load. */
function drawn(width: number, height: number, draw: (context: CanvasRenderingContext2D) => void): () => Texture {
  let texture: Texture | undefined;
  return () => {
    if (texture) return texture;
    const canvas = Object.assign(document.createElement('canvas'), { width, height });
    draw(canvas.getContext('2d') as CanvasRenderingContext2D);
    return (texture = Texture.from(canvas));
  };
}

const landscape = drawn(240, 160, (context) => {
  const sky = context.createLinearGradient(0, 0, 0, 160);
  sky.addColorStop(0, '#818cf8');
  sky.addColorStop(1, '#fbcfe8');
  context.fillStyle = sky;
  context.fillRect(0, 0, 240, 160);
  context.fillStyle = '#fef3c7';
  context.fill(new Path2D('M150 30a20 20 0 1 0 .01 0'));
  context.fillStyle = '#4338ca';
  context.fill(new Path2D('M0 160V120L80 60l70 60 30-20 60 40v20z'));
});

const bolt = drawn(96, 96, (context) => context.fill(new Path2D('M56 6 18 54h26l-6 36 40-50H52z')));

// Two frames of 8 by 8: a creature, and a panel with a rim.
const sheet = drawn(16, 8, (context) => {
  context.fillStyle = TEAL;
  [0x00, 0x42, 0x66, 0x7e, 0x5a, 0x7e, 0x66, 0x3c].forEach((bits, y) => {
    for (let x = 0; x < 8; x++) if (bits & (1 << x)) context.fillRect(x, y, 1, 1);
  });
  context.fillStyle = '#78350f';
  context.fill(new Path2D('M9 0h6v8H9zM8 1h8v6H8z'));
  context.fillStyle = AMBER;
  context.fillRect(9, 1, 6, 6);
  context.fillStyle = '#fef3c7';
  context.fillRect(10, 2, 4, 4);
});

const frames: Texture[] = [];
const frame = (index: number): Texture =>
  (frames[index] ??= new Texture({ source: sheet().source, frame: new Rectangle(8 * index, 0, 8, 8) }));

class Drawing extends CustomPainter {
  constructor(readonly paint: (canvas: Canvas, size: Size) => void) {
    super();
  }

  shouldRepaint(old: Drawing): boolean {
    return old.paint !== this.paint;
  }
}

function drawChart(canvas: Canvas, { width, height }: Size): void {
  const points = [0.7, 0.5, 0.62, 0.3, 0.42, 0.12, 0.22].map((y, i) => new Offset((i * width) / 6, y * height));
  for (let i = 0; i <= 4; i++) {
    canvas.drawLine(
      new Offset(0, (i * height) / 4),
      new Offset(width, (i * height) / 4),
      new Paint({ color: '#e2e8f0' }),
    );
  }
  const line = new Path().addPolygon(points, false);
  const fade = new LinearGradient({
    colors: [`${INDIGO}55`, `${INDIGO}00`],
    begin: Alignment.topCenter,
    end: Alignment.bottomCenter,
  });
  const shader = fade.createShader(Rect.fromLTWH(0, 0, width, height));
  canvas.drawPath(Path.from(line).lineTo(width, height).lineTo(0, height), new Paint({ shader }));
  const pen = new Paint({ color: INDIGO, style: 'stroke', strokeWidth: 2, strokeJoin: 'round' });
  canvas.drawPath(line, pen);
  for (const point of points) {
    canvas.drawCircle(point, 3.5, new Paint({ color: 'white' }));
    canvas.drawCircle(point, 3.5, pen);
  }
}

function drawDial(canvas: Canvas, size: Size): void {
  const center = size.center(Offset.zero);
  const ring = Rect.fromCircle({ center, radius: 40 });
  const pen = new Paint({ color: '#e2e8f0', style: 'stroke', strokeWidth: 10, strokeCap: 'round' });
  canvas.drawOval(ring, pen);
  pen.color = TEAL;
  canvas.drawArc(ring, -Math.PI / 2, Math.PI * 1.44, false, pen);
  const label = new TextPainter({
    text: new TextSpan({ text: '72%', style: new TextStyle({ fontSize: 20, color: SLATE }) }),
  });
  label.layout();
  label.paint(canvas, center.translate(-label.width / 2, -label.height / 2));
  canvas.translate(center.dx, center.dy);
  for (let i = 0; i < 24; i++) {
    canvas.drawLine(new Offset(0, 51), new Offset(0, 56), new Paint({ color: '#94a3b8', strokeWidth: 1.5 }));
    canvas.rotate(Math.PI / 12);
  }
}

/** Decorations, custom painting, images and icons. */
export const paintingSection: Section = {
  title: 'Painting',
  samples: [
    {
      title: 'ColoredBox, BorderRadius, circle',
      build: () =>
        row(
          sized(60, 60, new ColoredBox({ color: INDIGO })),
          box({
            color: PINK,
            borderRadius: BorderRadius.only({ topLeft: Radius.circular(28), bottomRight: Radius.elliptical(36, 18) }),
          }),
          box({ color: AMBER, shape: 'circle' }),
        ),
    },
    {
      title: 'Border',
      build: () =>
        row(
          box({ color: '#eef2ff', border: Border.all({ color: INDIGO }), borderRadius: BorderRadius.circular(12) }),
          box({
            color: '#fdf2f8',
            border: new Border({ left: side(PINK, 6) }),
            borderRadius: BorderRadius.circular(8),
          }),
          box({
            border: new Border({
              top: side(INDIGO, 4),
              right: side(PINK, 8),
              bottom: side(AMBER, 4),
              left: side(TEAL, 8),
            }),
            borderRadius: BorderRadius.circular(18),
          }),
        ),
    },
    {
      title: 'BoxShadow',
      build: () =>
        row(
          box({
            color: 'white',
            borderRadius: BorderRadius.circular(12),
            boxShadow: [new BoxShadow({ color: '#0f172a40', blurRadius: 8, offset: new Offset(0, 3) })],
          }),
          box({
            color: PINK,
            shape: 'circle',
            boxShadow: [new BoxShadow({ color: `${PINK}99`, blurRadius: 10, spreadRadius: 1 })],
          }),
          box({
            color: AMBER,
            border: Border.all({ width: 2 }),
            boxShadow: [new BoxShadow({ offset: new Offset(4, 4) })],
          }),
        ),
    },
    {
      title: 'Linear, radial and sweep gradients',
      build: () =>
        row(
          box({
            gradient: new LinearGradient({
              colors: [INDIGO, PINK],
              begin: Alignment.topLeft,
              end: Alignment.bottomRight,
            }),
            borderRadius: BorderRadius.circular(12),
          }),
          box({
            gradient: new RadialGradient({ colors: ['#fef3c7', AMBER], focal: new Alignment(-0.4, -0.4) }),
            shape: 'circle',
          }),
          box({ gradient: new SweepGradient({ colors: [INDIGO, PINK, AMBER, TEAL, INDIGO] }), shape: 'circle' }),
        ),
    },
    {
      title: 'ShapeDecoration',
      build: () =>
        row(
          shown(new ShapeDecoration({ color: '#ccfbf1', shape: new StadiumBorder({ side: side(TEAL, 2) }) }), 110, 44),
          shown(
            new ShapeDecoration({
              color: '#fef3c7',
              shape: new BeveledRectangleBorder({ side: side(AMBER, 2), borderRadius: BorderRadius.circular(14) }),
              shadows: [new BoxShadow({ color: '#0003', blurRadius: 6, offset: new Offset(0, 2) })],
            }),
            80,
          ),
        ),
    },
    {
      title: 'CustomPaint: paths',
      build: () => new CustomPaint({ size: new Size(200, 110), painter: new Drawing(drawChart) }),
    },
    {
      title: 'CustomPaint: arcs and text',
      build: () => new CustomPaint({ size: Size.square(120), painter: new Drawing(drawDial) }),
    },
    {
      title: 'Image, DecorationImage',
      build: () =>
        row(
          Image.texture(landscape(), { width: 120 }),
          shown(
            new BoxDecoration({
              shape: 'circle',
              image: new DecorationImage({ image: new TextureImage(landscape()), fit: 'cover' }),
            }),
            80,
            80,
          ),
        ),
    },
    {
      title: 'Pixel art, centerSlice, repeat',
      build: () =>
        row(
          Image.texture(frame(0), { scale: 1 / 6, filterQuality: 'none' }),
          Image.texture(frame(1), {
            width: 80,
            height: 56,
            scale: 1 / 3,
            centerSlice: Rect.fromLTWH(9, 9, 6, 6),
            filterQuality: 'none',
          }),
          Image.texture(frame(0), {
            width: 48,
            height: 80,
            scale: 1 / 2,
            repeat: 'repeat',
            color: PINK,
            filterQuality: 'none',
          }),
        ),
    },
    {
      title: 'errorBuilder',
      build: () =>
        Image.memory(NOT_AN_IMAGE, {
          errorBuilder: () => new Text('This picture could not be read.', { style: new TextStyle({ color: SLATE }) }),
        }),
    },
    {
      title: 'Icon, IconTheme, ImageIcon',
      build: () =>
        new IconTheme({
          data: new IconThemeData({ size: 36, color: SLATE }),
          child: row(
            new Icon(PLAY),
            new Icon(HEART, { color: PINK }),
            new Icon(STAR, {
              color: AMBER,
              shadows: [new Shadow({ color: '#0005', blurRadius: 2, offset: new Offset(0, 1) })],
            }),
            new ImageIcon(new TextureImage(bolt())),
          ),
        }),
    },
    {
      title: 'Placeholder, GridPaper',
      build: () =>
        row(
          sized(90, 100, new Placeholder()),
          sized(100, 100, new GridPaper({ color: '#0ea5e9', interval: 50, divisions: 1 })),
        ),
    },
    {
      title: 'Banner',
      build: () =>
        new ClipRect({
          child: new Banner({
            message: 'BETA',
            location: 'topEnd',
            child: sized(
              180,
              110,
              new ColoredBox({ color: '#f1f5f9', child: new Center({ child: new Text('New levels') }) }),
            ),
          }),
        }),
    },
  ],
};
