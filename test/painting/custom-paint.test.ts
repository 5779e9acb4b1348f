import { expect, test, vi } from 'vitest';
import {
  Banner,
  type Canvas,
  Center,
  ChangeNotifier,
  ColoredBox,
  CustomPaint,
  GestureDetector,
  GridPaper,
  Icon,
  IconData,
  IconTheme,
  IconThemeData,
  Offset,
  Paint,
  type PaintingContext,
  parseSvgPath,
  Path,
  Placeholder,
  Rect,
  RenderProxyBox,
  Row,
  SingleChildRenderObjectWidget,
  Size,
  Text,
  ValueNotifier,
  type Widget,
} from 'stillframe';
import { find } from 'stillframe/testing';
import { createTester } from '../framework/support.js';
import { boxed, Drawing, watchRasters } from './support.js';

const square = Rect.fromLTWH(0, 0, 10, 10);

test('it takes its preferred size, and paints again only if shouldRepaint says so', async () => {
  const tester = await createTester();
  const [first, second] = [vi.fn(), vi.fn()];
  const show = (paint: () => void): Promise<void> =>
    tester.pumpWidget(new Center({ child: new CustomPaint({ size: new Size(30, 20), painter: new Drawing(paint) }) }));
  await show(first);
  await show(first);
  expect(first.mock.calls.map(([, size]) => size as Size)).toEqual([new Size(30, 20)]);
  await show(second);
  expect(second).toHaveBeenCalledOnce();
});

test('repaint paints with no build or layout, and is let go of', async () => {
  const tester = await createTester();
  const x = new ValueNotifier(0);
  const painter = new Drawing((canvas) => canvas.drawRect(square.translate(x.value, 0), new Paint()), x);
  await tester.pumpWidget(new CustomPaint({ painter, child: new Text('Hi') }));
  x.value = 5;
  await tester.pump();
  expect(tester.lastFrame).toMatchObject({ built: 0, laidOut: 0, painted: 1 });

  await tester.pumpWidget(new Center());
  x.value = 6;
  expect(tester.hasScheduledFrame).toBe(false);
});

test('a path is rastered once for every place and colour, and again when it is changed', async () => {
  const tester = await createTester();
  const repaint = new ChangeNotifier();
  const path = parseSvgPath('M0 0 20 5 5 20z');
  const draw = (canvas: Canvas): void => {
    for (const color of ['red', 'green', 'blue']) {
      canvas.drawPath(path, new Paint({ color }));
      canvas.translate(30, 7);
    }
  };
  const rasters = watchRasters(tester);
  await tester.pumpWidget(new CustomPaint({ painter: new Drawing(draw, repaint) }));
  repaint.notifyListeners();
  await tester.pump();
  expect([rasters.mock.calls.length, tester.lastFrame.painted]).toEqual([1, 0]);

  path.addRect(square);
  repaint.notifyListeners();
  await tester.pump();
  expect([rasters.mock.calls.length, tester.lastFrame.painted]).toEqual([2, 1]);
});

test('hundreds of crossing lines share a few pictures', async () => {
  const tester = await createTester();
  const rasters = watchRasters(tester);
  const draw = (canvas: Canvas): void => {
    for (let i = 0; i < 300; i++) canvas.drawLine(new Offset(i, 0), new Offset(800 - i, 600), new Paint());
  };
  await tester.pumpWidget(new CustomPaint({ painter: new Drawing(draw) }));
  expect(rasters.mock.calls.length).toBeLessThan(12);
});

test('a background takes hits unless it says no, and a foreground only if it says yes', async () => {
  const tester = await createTester();
  const painter = (answer: boolean | null): Drawing => Object.assign(new Drawing(() => {}), { hitTest: () => answer });
  const hits: boolean[] = [];
  for (const prop of ['painter', 'foregroundPainter']) {
    for (const answer of [null, true, false]) {
      const onTap = vi.fn();
      await tester.pumpWidget(new GestureDetector({ onTap, child: new CustomPaint({ [prop]: painter(answer) }) }));
      await tester.tapAt(new Offset(5, 5));
      hits.push(onTap.mock.calls.length > 0);
    }
  }
  expect(hits).toEqual([true, true, false, false, true, false]);
});

test('a painter that throws is reported once, and its child is still painted', async () => {
  const tester = await createTester();
  const repaint = new ChangeNotifier();
  const child = vi.fn();
  const fail = (canvas: Canvas): void => {
    canvas.clipRect(square);
    throw new Error('no ink');
  };
  await tester.pumpWidget(
    new CustomPaint({ painter: new Drawing(fail, repaint), child: new CustomPaint({ painter: new Drawing(child) }) }),
  );
  repaint.notifyListeners();
  await tester.pump();
  expect(tester.takeExceptions().map(({ message }) => message)).toEqual([expect.stringContaining('no ink')]);
  expect(child).toHaveBeenCalledOnce();
});

test('shapes that are not finite are left out', async () => {
  const tester = await createTester();
  const rasters = watchRasters(tester);
  const draw = (canvas: Canvas): void => {
    for (const bad of [NaN, Infinity]) {
      canvas.drawPath(new Path().lineTo(bad, 5).lineTo(5, 5), new Paint());
      canvas.drawCircle(new Offset(5, 5), bad, new Paint());
      canvas.drawArc(square, bad, 1, true, new Paint());
    }
    canvas.restore();
  };
  await tester.pumpWidget(new CustomPaint({ painter: new Drawing(draw) }));
  expect([tester.takeException(), rasters.mock.calls.length]).toEqual([null, 0]);
});

test("the transform of context.canvas moves a render object's child", async () => {
  class RenderNudge extends RenderProxyBox {
    override paint(context: PaintingContext, offset: Offset): void {
      context.canvas.translate(30, 0);
      super.paint(context, offset);
    }
  }
  class Nudge extends SingleChildRenderObjectWidget {
    createRenderObject(): RenderNudge {
      return new RenderNudge();
    }
  }
  const tester = await createTester();
  await tester.pumpWidget(boxed(10, 10, new Nudge({ child: new ColoredBox({ color: 'red' }) })));
  const { left, right } = tester.binding.scene.root.content;
  expect((left + right) / 2).toBe(35);
});

test('icons take their size from the theme, and share one picture', async () => {
  const tester = await createTester();
  const play = new IconData('M8 5v14l11-7z');
  const themed = (size: number): Widget =>
    new IconTheme({
      data: new IconThemeData({ size }),
      child: IconTheme.merge({
        data: new IconThemeData({ color: 'red' }),
        child: new Row({ children: [new Icon(play), new Icon(play, { color: 'blue' })] }),
      }),
    });
  await tester.pumpWidget(themed(20));
  const rasters = watchRasters(tester);
  await tester.pumpWidget(themed(33.3));
  expect(tester.getSize(find.byIcon(play).last)).toEqual(Size.square(33.3));
  expect(rasters).toHaveBeenCalledOnce();

  await tester.pumpWidget(new Center({ child: new Icon(null) }));
  expect(tester.getSize(find.byType(Icon))).toEqual(Size.square(24));
  await tester.pumpWidget(new Icon(new IconData('M0 0 oops')));
  expect(tester.takeException()?.message).toMatch(/SVG path data/);
});

test('a Placeholder fills its room, or takes its fallback where there is no limit', async () => {
  const tester = await createTester();
  await tester.pumpWidget(new Center({ child: new Placeholder() }));
  expect(tester.getSize(find.byType(Placeholder))).toEqual(new Size(800, 600));
  await tester.pumpWidget(new Row({ children: [new Placeholder()] }));
  expect(tester.getSize(find.byType(Placeholder))).toEqual(new Size(400, 600));
});

test('a Banner and a GridPaper let taps through, and repaint when they change', async () => {
  const tester = await createTester();
  const onTap = vi.fn();
  const child = new GestureDetector({ onTap, behavior: 'opaque' });
  const show = (message: string, interval: number): Promise<void> =>
    tester.pumpWidget(new Banner({ message, location: 'topStart', child: new GridPaper({ interval, child }) }));
  await show('A', 100);
  await tester.tapAt(new Offset(24, 24));
  expect(onTap).toHaveBeenCalledOnce();
  await show('B', 50);
  expect(tester.lastFrame.painted).toBe(2);
  await show('B', 0);
  expect(tester.takeException()?.message).toMatch(/interval of 0/);
});
