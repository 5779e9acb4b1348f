import { Rectangle, Texture } from 'pixi.js';
import {
  Alignment,
  Border,
  BorderRadius,
  BorderSide,
  BoxDecoration,
  type BoxDecorationProps,
  BoxShadow,
  type Canvas,
  ColoredBox,
  CustomPaint,
  CustomPainter,
  DecoratedBox,
  Gradient,
  Image,
  LinearGradient,
  MaskFilter,
  Offset,
  Paint,
  parseSvgPath,
  Positioned,
  RadialGradient,
  Radius,
  Rect,
  Row,
  runApp,
  SizedBox,
  Stack,
  SweepGradient,
  type Widget,
} from 'stillframe';

const CELL = 120;
const round = (radius: number): BorderRadius => BorderRadius.circular(radius);
const side = (color: string, width: number): BorderSide => new BorderSide({ color, width });
/** The shadow that CSS calls a blur of `blur`. */
const shadow = (blur: number, dy = 0, spreadRadius = 0): BoxShadow[] => [
  new BoxShadow({ color: '#000c', blurRadius: (blur / 2 - 0.5) / 0.57735, offset: new Offset(0, dy), spreadRadius }),
];

const DECORATIONS: Record<string, [BoxDecorationProps, css: string, width?: number, height?: number]> = {
  rounded: [{ color: 'navy', borderRadius: round(12) }, 'background: navy; border-radius: 12px'],
  'fractional size': [{ color: 'navy', borderRadius: round(6) }, 'background: navy; border-radius: 6px', 60.2, 40.8],
  corners: [
    {
      color: 'navy',
      borderRadius: BorderRadius.only({ topLeft: Radius.circular(30), bottomRight: Radius.elliptical(40, 10) }),
    },
    'background: navy; border-radius: 30px 0 40px 0 / 30px 0 10px 0',
  ],
  circle: [{ color: 'navy', shape: 'circle' }, 'background: navy; border-radius: 50%', 61, 61],
  'thin border': [
    { color: 'gold', border: Border.all(), borderRadius: round(8) },
    'background: gold; border: 1px solid; border-radius: 8px',
  ],
  'light border on a dark fill': [
    { color: 'black', border: Border.all({ color: 'white', width: 3 }), borderRadius: round(20) },
    'background: black padding-box; border: 3px solid white; border-radius: 20px',
  ],
  'translucent border': [
    { color: 'gold', border: Border.all({ color: '#0008', width: 6 }) },
    'background: gold; border: 6px solid #0008',
  ],
  'one side': [
    { border: new Border({ left: side('navy', 6) }), borderRadius: round(14) },
    'border-left: 6px solid navy; border-radius: 14px',
  ],
  'four sides': [
    {
      border: new Border({
        top: side('red', 4),
        right: side('green', 8),
        bottom: side('blue', 4),
        left: side('purple', 8),
      }),
    },
    'border: solid; border-width: 4px 8px; border-color: red green blue purple',
  ],
  shadow: [
    { color: 'white', borderRadius: round(8), boxShadow: shadow(8, 3) },
    'background: white; border-radius: 8px; box-shadow: 0 3px 8px #000c',
  ],
  'spread shadow': [{ color: 'white', boxShadow: shadow(4, 0, 5) }, 'background: white; box-shadow: 0 0 4px 5px #000c'],
  'shadow of a tiny box': [
    { color: 'red', borderRadius: round(3), boxShadow: shadow(12) },
    'background: red; border-radius: 3px; box-shadow: 0 0 12px #000c',
    10,
    10,
  ],
  'radius over half the side': [
    {
      color: 'gold',
      border: Border.all({ color: 'navy', width: 4 }),
      borderRadius: round(500),
      boxShadow: shadow(6, 2),
    },
    'background: gold; border: 4px solid navy; border-radius: 500px; box-shadow: 0 2px 6px #000c',
    80,
    30,
  ],
  linear: [
    { gradient: new LinearGradient({ colors: ['red', 'lime', 'blue'] }), borderRadius: round(12) },
    'background: linear-gradient(to right, red, lime, blue); border-radius: 12px',
  ],
  diagonal: [
    { gradient: new LinearGradient({ colors: ['red', 'blue'], begin: Alignment.topLeft, end: Alignment.bottomRight }) },
    'background: linear-gradient(135deg, red, blue)',
    70,
    70,
  ],
  stripes: [
    {
      gradient: new LinearGradient({
        colors: ['red', 'blue'],
        stops: [0.5, 0.5],
        end: new Alignment(-0.5, 0),
        tileMode: 'repeated',
      }),
    },
    'background: repeating-linear-gradient(to right, red 0 10px, blue 10px 20px)',
  ],
  radial: [
    { gradient: new RadialGradient({ colors: ['red', 'blue'] }) },
    'background: radial-gradient(circle closest-side, red, blue)',
  ],
  'mirrored radial': [
    { gradient: new RadialGradient({ colors: ['red', 'blue'], radius: 0.25, tileMode: 'mirror' }) },
    'background: repeating-radial-gradient(circle, red, blue 15px, red 30px)',
  ],
  sweep: [
    { gradient: new SweepGradient({ colors: ['red', 'blue'], startAngle: Math.PI / 2, endAngle: Math.PI }) },
    'background: conic-gradient(from 90deg, red 90deg, blue 180deg)',
  ],
};

function addElement<K extends 'div' | 'canvas'>(tag: K, css: string): HTMLElementTagNameMap[K] {
  const element = document.body.appendChild(document.createElement(tag));
  element.style.cssText = `position: absolute; box-sizing: border-box; ${css}`;
  return element;
}

async function showInTopHalf(children: Widget[]): Promise<void> {
  await runApp(new Stack({ children }), { host: addElement('div', `left: 0; top: 0; width: 100%; height: ${CELL}px`) });
}

/** Shows each decoration above its CSS, and returns their names. */
export async function showDecorations(): Promise<string[]> {
  await showInTopHalf(
    Object.values(DECORATIONS).map(([props, css, width = 80, height = 60], i) => {
      const left = i * CELL + 20;
      addElement('div', `left: ${left}px; top: ${CELL + 20}px; width: ${width}px; height: ${height}px; ${css}`);
      return new Positioned({
        left,
        top: 20,
        width,
        height,
        child: new DecoratedBox({ decoration: new BoxDecoration(props) }),
      });
    }),
  );
  return Object.keys(DECORATIONS);
}

const WAVE = 'M10 60C30 0 60 120 110 40';
const STAR = 'M60 10 90 105 10 45H110L30 105z';
const pen = (strokeWidth: number): Paint => new Paint({ style: 'stroke', strokeWidth });
const spokes = Array.from({ length: 20 }, (_, i) => [new Offset(5, 5 + 5 * i), new Offset(115, 115 - 3 * i)]);

const DRAWINGS: Record<string, [(canvas: Canvas) => void, (context: CanvasRenderingContext2D) => void]> = {
  curve: [
    (canvas) => canvas.drawPath(parseSvgPath(WAVE), new Paint({ style: 'stroke', strokeWidth: 5, strokeCap: 'round' })),
    (context) => Object.assign(context, { lineWidth: 5, lineCap: 'round' }).stroke(new Path2D(WAVE)),
  ],
  'even-odd fill': [
    (canvas) => canvas.drawPath(Object.assign(parseSvgPath(STAR), { fillType: 'evenOdd' }), new Paint()),
    (context) => context.fill(new Path2D(STAR), 'evenodd'),
  ],
  circles: [
    (canvas) => {
      canvas.drawCircle(new Offset(60.25, 60.5), 6, new Paint());
      canvas.drawCircle(new Offset(60, 60), 20, pen(3));
    },
    (context) => {
      context.arc(60.25, 60.5, 6, 0, 7);
      context.fill();
      context.beginPath();
      context.arc(60, 60, 20, 0, 7);
      Object.assign(context, { lineWidth: 3 }).stroke();
    },
  ],
  'scaled strokes': [
    (canvas) => {
      canvas.scale(2);
      canvas.drawRect(Rect.fromLTWH(10, 10, 30, 20), pen(2));
      canvas.drawLine(new Offset(10, 45), new Offset(50, 45), pen(1));
    },
    (context) => {
      Object.assign(context, { lineWidth: 4 }).strokeRect(20, 20, 60, 40);
      context.fillRect(20, 89, 80, 2);
    },
  ],
  'turned and clipped': [
    (canvas) => {
      canvas.clipRect(Rect.fromLTWH(0, 0, 120, 60));
      canvas.rotate(0.5);
      canvas.drawRect(Rect.fromLTWH(40, 0, 50, 40), new Paint());
    },
    (context) => {
      context.clip(new Path2D('M0 0h120v60H0z'));
      context.rotate(0.5);
      context.fillRect(40, 0, 50, 40);
    },
  ],
  'gradient on a path': [
    (canvas) =>
      canvas.drawPath(
        parseSvgPath(STAR),
        new Paint({ shader: Gradient.linear(Offset.zero, new Offset(120, 0), ['red', 'blue']) }),
      ),
    (context) => {
      const gradient = (context.fillStyle = context.createLinearGradient(0, 0, 120, 0));
      gradient.addColorStop(0, 'red');
      gradient.addColorStop(1, 'blue');
      context.fill(new Path2D(STAR));
    },
  ],
  blur: [
    (canvas) =>
      canvas.drawPath(parseSvgPath('M60 30 90 90H30z'), new Paint({ maskFilter: MaskFilter.blur('normal', 4) })),
    (context) =>
      Object.assign(context, { filter: `blur(${4 * devicePixelRatio}px)` }).fill(new Path2D('M60 30 90 90H30z')),
  ],
  'a layer fades as one': [
    (canvas) => {
      canvas.saveLayer(null, new Paint({ color: '#00000080' }));
      canvas.drawRect(Rect.fromLTWH(10, 10, 60, 60), new Paint());
      canvas.drawRect(Rect.fromLTWH(40, 40, 60, 60), new Paint());
      canvas.restore();
    },
    (context) =>
      Object.assign(context, { fillStyle: '#00000080' }).fill(new Path2D('M10 10h60v60H10zM40 40h60v60H40z')),
  ],
  'many lines in one picture': [
    (canvas) =>
      spokes.forEach(([from, to], i) =>
        canvas.drawLine(from, to, new Paint({ color: i % 2 ? 'red' : 'blue', strokeWidth: 2 })),
      ),
    (context) =>
      spokes.forEach(([from, to], i) =>
        Object.assign(context, { strokeStyle: i % 2 ? 'red' : 'blue', lineWidth: 2 }).stroke(
          new Path2D(`M${from.dx} ${from.dy} ${to.dx} ${to.dy}`),
        ),
      ),
  ],
};

class Drawing extends CustomPainter {
  constructor(readonly paint: (canvas: Canvas) => void) {
    super();
  }

  shouldRepaint(): boolean {
    return true;
  }
}

/** Shows each drawing above the same on a 2D canvas, and returns their names. */
export async function showDrawings(): Promise<string[]> {
  await showInTopHalf(
    Object.values(DRAWINGS).map(([ours, theirs], i) => {
      const canvas = addElement('canvas', `left: ${i * CELL}px; top: ${CELL}px; width: ${CELL}px; height: ${CELL}px`);
      canvas.width = canvas.height = CELL * devicePixelRatio;
      const context = canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
      context.scale(devicePixelRatio, devicePixelRatio);
      theirs(context);
      return new Positioned({
        left: i * CELL,
        top: 0,
        width: CELL,
        height: CELL,
        child: new CustomPaint({ painter: new Drawing(ours) }),
      });
    }),
  );
  return Object.keys(DRAWINGS);
}

/** Cells of 40 by 20, side by side. */
function strip(...children: Widget[]): Widget {
  return new Row({ children: children.map((child) => new SizedBox({ width: 40, height: 20, child })) });
}

/** Resolves, with the messages that reached `errorBuilder`, once every image has loaded or failed. */
export async function showImages(): Promise<string[]> {
  const errors = new Set<string>();
  let isLoaded = false;
  const errorBuilder = (_context: unknown, error: Error): Widget => {
    errors.add(error.message);
    return new ColoredBox({ color: 'blue' });
  };
  const frameBuilder = (_context: unknown, child: Widget, frame: number | null): Widget => {
    isLoaded = frame !== null;
    return child;
  };
  const app = await runApp(
    strip(
      Image.network('/two.png', { fit: 'fill', filterQuality: 'none', frameBuilder }),
      Image.network('/two.png', { fit: 'fill' }),
      Image.network('/two.png', { fit: 'fill', color: 'lime' }),
      Image.network('/broken.png', { errorBuilder }),
      Image.network('/missing.png', { errorBuilder }),
    ),
  );
  while (!isLoaded || errors.size < 2) await new Promise((resolve) => app.onFrame(resolve));
  return [...errors];
}

const sheetCanvas = Object.assign(document.createElement('canvas'), { width: 16, height: 6 });
const sheet = sheetCanvas.getContext('2d') as CanvasRenderingContext2D;

/** Shows frames of one sheet: a red square with green beside it, and a blue panel with a red rim. */
export async function showTextures(): Promise<void> {
  Object.assign(sheet, { fillStyle: 'red' }).fillRect(0, 0, 16, 6);
  Object.assign(sheet, { fillStyle: 'lime' }).fillRect(2, 0, 8, 6);
  Object.assign(sheet, { fillStyle: 'blue' }).fillRect(12, 2, 2, 2);
  const { source } = Texture.from(sheetCanvas);
  const trimmed = new Texture({
    source,
    frame: new Rectangle(0, 0, 2, 2),
    orig: new Rectangle(0, 0, 8, 4),
    trim: new Rectangle(1, 1, 2, 2),
  });
  const panel = new Texture({ source, frame: new Rectangle(10, 0, 6, 6) });
  await runApp(
    strip(
      Image.texture(trimmed, { fit: 'fill' }),
      Image.texture(panel, { centerSlice: Rect.fromLTWH(2, 2, 2, 2) }),
      Image.texture(panel, { fit: 'fill', color: 'black' }),
    ),
  );
}

export function clearSheet(): void {
  sheet.clearRect(0, 0, 16, 6);
  Texture.from(sheetCanvas).source.update();
}

/** Returns the messages that were reported. */
export async function showBadColour(): Promise<string[]> {
  const errors: string[] = [];
  await runApp(strip(new ColoredBox({ color: 'bleu' }), new ColoredBox({ color: 'blue' })), {
    onError: (error) => errors.push(error.message),
  });
  return errors;
}
