import { Builder, Center, Column, IntrinsicHeight, Row, Size, Text, type Widget } from 'stillframe';
import { BarChart, ChartTheme, Gauge, LineChart, PieChart, Sparkline } from 'stillframe/charts';
import { find } from 'stillframe/testing';
import { expect, test } from 'vitest';
import { hover, show, watched } from './support.js';

const categories = ['North', 'South'];

test.each([false, true])('bars (stacked: %s) have a summary and a tooltip for each category', async (stacked) => {
  const series = [
    { label: 'In', y: [3, null] },
    { label: 'Out', y: [-2, 17] },
  ];
  const tester = await show(new BarChart({ categories, series, stacked }));
  expect(tester.getSemantics(find.byType(BarChart)).label).toContain('In: North 3. Out: North −2, South 17.');
  await hover(tester, 600, 300);
  expect(['South', '–', '17'].map((text) => tester.count(find.text(text)))).toEqual([1, 1, 1]);
});

test('bars that do not match the categories get an error that names the series', async () => {
  const tester = await show(new BarChart({ categories, series: [{ label: 'In', y: [1] }] }));
  expect(tester.takeException()?.message).toContain('"In" has 2 categories and 1 y values');
});

test.each<[string, (y: number[]) => Widget]>([
  ['BarChart', (y) => new BarChart({ categories, series: [{ y, revision: 1 }] })],
  ['frozen BarChart', (y) => new BarChart({ categories, series: [Object.freeze({ y, revision: 1 })] })],
  ['frozen LineChart', (y) => new LineChart({ series: Object.freeze([Object.freeze({ y, revision: 1 })]) })],
  ['Sparkline', (y) => new Sparkline({ y, revision: 1 })],
])('a %s with an unchanged revision reads and paints nothing', async (_, make) => {
  const y = watched([1, 2]);
  const tester = await show(make(y.values));
  y.reads = 0;
  await tester.pumpWidget(make(y.values));
  expect([y.reads, tester.lastFrame.painted]).toEqual([0, 0]);
});

test('a ring leaves out bad slices, and tells of the one under the pointer', async () => {
  const slices = [3, NaN, -4, 1].map((value, i) => ({ label: 'ABCD'[i], value }));
  const tester = await show(new PieChart({ slices, innerRadius: 0.5, center: new Text('All') }));
  expect(tester.getSemantics(find.byType(PieChart)).label).toBe('Pie chart. A: 3 (75%). D: 1 (25%).');
  await hover(tester, 250, 150);
  expect(['1 (25%)', 'All'].map((text) => tester.count(find.text(text)))).toEqual([1, 1]);
});

test('a gauge shows a reading beyond its range, a dash for none, and refuses a range that runs backwards', async () => {
  const tester = await show(new Gauge({ value: 140, label: 'Speed' }));
  expect(tester.getSemantics(find.byType(Gauge)).label).toBe('Speed: 140, from 0 to 100.');
  await tester.pumpWidget(new Gauge({ value: NaN }));
  expect(tester.count(find.text('–'))).toBe(1);
  await tester.pumpWidget(new Gauge({ value: 1, min: 5, max: 2 }));
  expect(tester.takeException()?.message).toContain('from 5 to 2');
});

test.each<[Widget, Size]>([
  [new BarChart({ categories: [], series: [] }), new Size(400, 240)],
  [new PieChart({ slices: [] }), new Size(400, 240)],
  [new Sparkline({ y: [] }), new Size(96, 24)],
  [new Gauge({ value: null }), new Size(200, 160)],
])('an empty chart with no limits takes a size of its own (%#)', async (chart, size) => {
  const tester = await show(new Column({ children: [new IntrinsicHeight({ child: new Row({ children: [chart] }) })] }));
  expect(tester.getSize(find.byType(chart.constructor as typeof Gauge))).toEqual(size);
  expect(tester.takeException()).toBeNull();
});

test('a chart theme tells its dependants only of a change, one in place included', async () => {
  const palette = ['red'];
  const seen: number[] = [];
  const reader = new Builder({
    builder: (context) => (seen.push(ChartTheme.paletteOf(context)[0].value), new Text('')),
  });
  const app = (widthFactor: number) => new ChartTheme({ palette, child: new Center({ widthFactor, child: reader }) });
  const tester = await show(app(1));
  await tester.pumpWidget(app(2));
  palette[0] = 'blue';
  await tester.pumpWidget(app(2));
  expect(seen).toEqual([0xffff0000, 0xff0000ff]);
});
