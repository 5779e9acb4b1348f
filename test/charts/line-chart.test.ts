import { type Canvas, Offset, Rect, Text, TextPainter, type Widget } from 'stillframe';
import { LineChart, type LineSeries } from 'stillframe/charts';
import { Theme, ThemeData } from 'stillframe/material';
import { find, type WidgetTester } from 'stillframe/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { hover, show, watched } from './support.js';

const chart = (series: LineSeries): Widget => new LineChart({ series: [{ label: 'Load', ...series }] });
const summary = (tester: WidgetTester): string => tester.getSemantics(find.byType(LineChart)).label;
const texts = (tester: WidgetTester): unknown[] => tester.widgetList(find.byType(Text)).map(({ props }) => props.data);
const wave = (length: number): number[] => Array.from({ length }, (_, i) => Math.sin(i / 500));

test.each<[string, LineSeries, string]>([
  ['empty', { x: [], y: [] }, 'no data'],
  ['single-point', { x: [5], y: [3] }, 'low 3, high 3'],
  ['constant', { y: [0, 0, 0] }, 'low 0, high 0'],
  ['negative', { y: [-5, -1200, -2], area: true }, 'low −1,200, high −2'],
  ['gappy', { y: [1, null, NaN, Infinity, 2, undefined] }, 'low 1, high 2.'],
  ['gappy typed', { y: new Float32Array([1, -Infinity, NaN, 2]) }, 'low 1, high 2, last 2'],
  ['unordered', { x: [3, null, 1, 2], y: [30, 99, 10, 20] }, 'From 1 to 3. Load: low 10, high 30'],
  ['huge', { y: [-1.5e308, 1.5e308] }, 'high 1.5e+308'],
  ['dated', { x: [new Date(2024, 0, 1), new Date(2024, 5, 1)], y: [1, 2] }, 'From Jan 1, 2024 to Jun 1, 2024'],
])('a series that is %s is drawn, summed up and pointed at', async (_, series, expected) => {
  const tester = await show(chart(series));
  await hover(tester, 400, 300);
  expect(summary(tester)).toContain(expected);
  tester.resize(3, 3);
  await tester.pump();
  expect(tester.takeException()).toBeNull();
});

test('x and y of different lengths get an error that names the series, and the chart recovers', async () => {
  const tester = await show(chart({ x: [1, 2], y: [1] }));
  expect(tester.takeException()?.message).toContain('"Load" has 2 x values and 1 y values');
  await tester.pumpWidget(chart({ x: [1], y: [1] }));
  expect(summary(tester)).toContain('low 1');
});

test('an unchanged revision is not read again, even at another size, and a new one is', async () => {
  const y = watched(wave(100_000));
  const tester = await show(chart({ y: y.values, revision: 1 }));
  y.reads = 0;
  await tester.pumpWidget(chart({ y: y.values, revision: 1 }));
  expect(tester.lastFrame.painted).toBe(0);
  tester.resize(500, 300);
  await tester.pump();
  expect(y.reads).toBe(0);

  y.values[77_777] = 9;
  await tester.pumpWidget(chart({ y: y.values, revision: 2 }));
  expect(summary(tester)).toContain('high 9');
});

test('with no revision, a change in place shows', async () => {
  const y = [1, 2];
  const tester = await show(chart({ y }));
  y[0] = 7;
  await tester.pumpWidget(chart({ y }));
  expect(summary(tester)).toContain('high 7');
  expect(tester.lastFrame.painted).toBeGreaterThan(0);
});

test('of a series that grows, only the end is read', async () => {
  const y = watched([...wave(100_000), 5, 6]);
  const tester = await show(chart({ y: y.values, length: 100_000, revision: 0 }));
  y.reads = 0;
  await tester.pumpWidget(chart({ y: y.values, length: 100_001, revision: 0 }));
  expect(summary(tester)).toContain('high 5, last 5');
  expect(y.reads).toBeLessThan(20);
});

test('the values outside the x range do not count', async () => {
  const y = Float64Array.from({ length: 100_000 }, (_, i) => i);
  const tester = await show(new LineChart({ series: [{ y }], xAxis: { min: 1003, max: 50_001 } }));
  expect(summary(tester)).toContain('low 1,003, high 50,001');
});

test('hovering shows a tooltip and leaves the layer of the data alone', async () => {
  const tester = await show(chart({ x: [0, 1, 2], y: [10, 25, 40] }));
  const mouse = await hover(tester, 410, 300);
  expect(texts(tester)).toContain('25');
  await mouse.moveTo(new Offset(790, 300));
  await tester.pump();
  expect(texts(tester)).toContain('40');
  expect(tester.lastFrame.layersRepainted).toBe(1);
  await mouse.removePointer();
  await tester.pump();
  expect(texts(tester)).toEqual(['Load']);
});

test('the focus shows the last sample, and keys move through the rest', async () => {
  const series = [{ label: 'Load', y: [10, 25, 40] }];
  const tester = await show(
    new Theme({ data: new ThemeData({ brightness: 'dark' }), child: new LineChart({ series }) }),
  );
  for (const [key, value] of Object.entries({ Tab: '40', ArrowLeft: '25', Home: '10', End: '40' })) {
    await tester.sendKeyEvent(key);
    await tester.pumpAndSettle();
    expect(texts(tester)).toContain(value);
  }
  await tester.sendKeyEvent('Escape');
  await tester.pump();
  expect(texts(tester)).toEqual(['Load']);
});

test.each(['number', 'time'] as const)('the labels of a %s axis never collide or stick out', async (type) => {
  let boxes: Rect[] = [];
  const spy = vi.spyOn(TextPainter.prototype, 'paint').mockImplementation(function (
    this: TextPainter,
    _: Canvas,
    at: Offset,
  ) {
    boxes.push(Rect.fromLTWH(at.dx, at.dy, this.width, this.height));
  });
  onTestFinished(() => spy.mockRestore());
  for (const span of [3, 4e4, 7e6, 9e8, 5e11]) {
    for (const width of [180, 333, 900]) {
      boxes = [];
      await show(new LineChart({ series: [{ x: [1e12, 1e12 + span], y: [-span, 1] }], xAxis: { type } }), {
        width,
        height: width / 2,
      });
      expect(boxes.length).toBeGreaterThan(0);
      expect(boxes.filter((a, i) => boxes.slice(0, i).some((b) => a.overlaps(b)))).toEqual([]);
      expect(boxes.filter(({ left, right }) => left < 0 || right > width)).toEqual([]);
    }
  }
});
