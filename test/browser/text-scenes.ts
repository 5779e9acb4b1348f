/** What the text tests show in the page, and the browser's own versions to compare it with. */
import * as sf from 'stillframe';

export interface Sample {
  text: string;
  size: number;
  rtl?: boolean;
  letterSpacing?: number;
}

let app: sf.App | null = null;

async function show(widget: sf.Widget, fresh = false): Promise<void> {
  document.getElementById('reference')?.remove();
  const root = new sf.Align({ alignment: sf.Alignment.topLeft, child: widget });
  if (fresh) app?.dispose();
  if (fresh || !app) app = await sf.runApp(root);
  app.update(root);
  app.renderFrame();
}

const fontOf = ({ size }: Sample): string => `${size}px Roboto, sans-serif`;
const directionOf = ({ rtl }: Sample): sf.TextDirection => (rtl ? 'rtl' : 'ltr');
const spanOf = ({ text, size, letterSpacing }: Sample): sf.TextSpan =>
  new sf.TextSpan({ text, style: new sf.TextStyle({ fontFamily: 'Roboto', fontSize: size, letterSpacing }) });

/** Whether the machine has fonts for all of `sample`. The boxes that stand in for letters have no dependable width. */
export function hasFontsFor(sample: Sample): boolean {
  const context = new OffscreenCanvas(40, 40).getContext('2d', { willReadFrequently: true })!;
  context.font = fontOf({ ...sample, size: 20 });
  const look = (character: string): string => {
    context.clearRect(0, 0, 40, 40);
    context.fillText(character, 5, 30);
    return context.getImageData(0, 0, 40, 40).data.join();
  };
  const missing = look('\u0378');
  return (sample.text.match(/[\p{L}\p{So}]/gu) ?? []).every((character) => look(character) !== missing);
}

export function showLine(sample: Sample): Promise<void> {
  const text = new sf.RichText({
    text: spanOf(sample),
    textDirection: directionOf(sample),
    softWrap: false,
    overflow: 'visible',
  });
  return show(new sf.Padding({ padding: sf.EdgeInsets.all(8), child: text }));
}

/** Covers the page with the same line, drawn by one `fillText`. */
export function drawReferenceLine(sample: Sample): void {
  const canvas = Object.assign(document.createElement('canvas'), { id: 'reference' });
  canvas.width = innerWidth * devicePixelRatio;
  canvas.height = innerHeight * devicePixelRatio;
  canvas.style.cssText = 'position:fixed;inset:0;width:100%;height:100%;background:#fff';
  const context = canvas.getContext('2d')!;
  context.scale(devicePixelRatio, devicePixelRatio);
  Object.assign(context, {
    font: fontOf(sample),
    fontKerning: 'normal',
    direction: directionOf(sample),
    textAlign: 'left',
  });
  context.fillText(sample.text, 8, 8 + context.measureText('x').fontBoundingBoxAscent);
  document.body.append(canvas);
}

/** The words of each line from left to right, as a `TextPainter` and as the DOM set them. */
export function wordOrders(sample: Sample, width: number): { ours: string[]; dom: string[] } {
  const painter = new sf.TextPainter({ text: spanOf(sample), textDirection: directionOf(sample) });
  painter.layout({ minWidth: width, maxWidth: width });
  const block = Object.assign(document.createElement('div'), { textContent: sample.text, dir: directionOf(sample) });
  block.style.cssText = `font:${fontOf(sample)};line-height:40px;width:${width}px;letter-spacing:${sample.letterSpacing ?? 0}px`;
  block.style.whiteSpace = 'pre-line';
  document.body.append(block);

  const words = [...new Intl.Segmenter(undefined, { granularity: 'word' }).segment(sample.text)].filter(
    (it) => it.isWordLike,
  );
  const order = (placeOf: (start: number) => { left: number; line: number }): string[] => {
    const placed = words.map(({ segment, index }) => ({ segment, ...placeOf(index) })).sort((a, b) => a.left - b.left);
    const lines: string[] = [];
    for (const { segment, line } of placed) lines[line] = `${lines[line] ?? ''}${segment}|`;
    return lines;
  };
  const ours = order((start) => {
    const [box] = painter.getBoxesForSelection(new sf.TextRange({ start, end: painter.getOffsetAfter(start)! }));
    return { left: box.left, line: Math.round(box.top / painter.preferredLineHeight) };
  });
  const dom = order((start) => {
    const range = new Range();
    range.setStart(block.firstChild!, start);
    range.setEnd(block.firstChild!, start + 1);
    const { left, top, height } = [...range.getClientRects()].at(-1)!;
    return { left, line: Math.floor((top + height / 2 - block.getBoundingClientRect().top) / 40) };
  });
  block.remove();
  return { ours, dom };
}

/** Seeded strings that wrap or get an ellipsis in a row as wide as their own intrinsic width and its padding. */
export async function stringsThatDoNotFit(count: number): Promise<string[]> {
  const parts = ['AV', 'To', 'fi', '1', '7.', ' ', 'é', 'Ж', 'שלום', 'مرحبا', '語', '👍🏽', '-', 'W'];
  let seed = 1;
  const random = (): number => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const rows = Array.from({ length: count }, () => {
    const text = Array.from({ length: 1 + random() * 6 }, () => parts[Math.floor(random() * parts.length)]).join('');
    const style = new sf.TextStyle({
      fontFamily: 'Roboto',
      fontSize: 8 + Math.floor(random() * 20) * 0.35,
      letterSpacing: random(),
    });
    const key = new sf.GlobalKey();
    const child = new sf.Expanded({ child: new sf.Text(text, { key, style, overflow: 'ellipsis' }) });
    const padded = new sf.Padding({
      padding: sf.EdgeInsets.all(random() * 3),
      child: new sf.Row({ children: [child] }),
    });
    return { text, key, widget: new sf.IntrinsicWidth({ child: padded }) };
  });
  await show(new sf.Stack({ children: rows.map(({ widget }) => widget) }));
  const isCut = (key: sf.GlobalKey): boolean =>
    (key.currentContext!.findRenderObject() as sf.RenderParagraph).didExceedMaxLines;
  return rows.filter(({ key }) => isCut(key)).map(({ text }) => text);
}

export function declareLateFont(way: 'rule' | 'script'): void {
  if (way === 'script') {
    void new FontFace('Late', 'url(/late.woff2)').load().then((face) => document.fonts.add(face));
    return;
  }
  const textContent = '@font-face { font-family: Late; unicode-range: U+41-7A; src: url(/late.woff2); }';
  document.head.append(Object.assign(document.createElement('style'), { textContent }));
}

class LabelPainter extends sf.CustomPainter {
  constructor(private readonly style: sf.TextStyle) {
    super();
  }

  paint(canvas: sf.Canvas): void {
    const painter = new sf.TextPainter({ text: new sf.TextSpan({ text: 'Painted', style: this.style }) });
    painter.layout();
    painter.paint(canvas, new sf.Offset(80 - painter.width, 0));
  }

  shouldRepaint(): boolean {
    return false;
  }
}

/** Two labels side by side and a painted one, in a layer of their own. */
export function showPanel(fontFamily: string, { scale = 1, fresh = false } = {}): Promise<void> {
  const style = new sf.TextStyle({ fontFamily, fontSize: 16 });
  const painted = new sf.CustomPaint({ size: new sf.Size(80, 20), painter: new LabelPainter(style) });
  const row = new sf.Row({ children: [new sf.Text('Will it', { style }), new sf.Text('move?', { style }), painted] });
  const child = new sf.RepaintBoundary({ child: row });
  return show(sf.Transform.scale({ scale, alignment: sf.Alignment.topLeft, child }), fresh);
}

export const effects: Record<string, sf.TextStyleProps> = {
  italic: { fontStyle: 'italic', letterSpacing: -4 },
  shadow: { shadows: [new sf.Shadow({ offset: new sf.Offset(-12, 14), blurRadius: 8 })] },
  outline: { foreground: { color: 'red', style: 'stroke', strokeWidth: 9 } },
  background: { backgroundColor: 'yellow', height: 2.5 },
  wavy: {
    decoration: sf.TextDecoration.combine(['underline', 'overline']),
    decorationStyle: 'wavy',
    decorationThickness: 3,
  },
  dotted: { decoration: 'lineThrough', decorationStyle: 'dotted', decorationColor: 'red' },
  double: { decoration: 'underline', decorationStyle: 'double' },
};

export function showEffect(name: string | null): Promise<void> {
  const style = new sf.TextStyle({ fontFamily: 'Roboto', fontSize: 24, ...(name && effects[name]) });
  return show(
    new sf.Padding({
      padding: sf.EdgeInsets.only({ left: 40, top: 30 }),
      child: new sf.Text('jÅW Z\u0351\u036b\u0343 fy', { style }),
    }),
  );
}

/** A solid bar of dashes, in a box 100 wide. */
export function showOverflow(overflow: sf.TextOverflow): Promise<void> {
  const style = new sf.TextStyle({ fontFamily: 'Roboto', fontSize: 30, fontWeight: 700, letterSpacing: -8 });
  return show(
    new sf.SizedBox({ width: 100, child: new sf.Text('—'.repeat(20), { style, softWrap: false, overflow }) }),
  );
}
