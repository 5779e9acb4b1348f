import {
  BoxDecoration,
  FixedColumnWidth,
  FlexColumnWidth,
  FractionColumnWidth,
  IntrinsicColumnWidth,
  IntrinsicWidth,
  MaxColumnWidth,
  MinColumnWidth,
  SizedBox,
  Table,
  TableBorder,
  TableCell,
  type TableCellVerticalAlignment,
  type TableProps,
  TableRow,
  type Widget,
} from 'stillframe';
import { expect, test } from 'vitest';
import { box, corner, expectRects, mount, named, rtl, text } from './support.js';

const table = (rows: Widget[][], props?: TableProps) =>
  new Table({ key: 'table', ...props, children: rows.map((children) => new TableRow({ children })) });

test('each rule gives its column a width, and flexible columns share the rest', async () => {
  const columnWidths = {
    0: new FixedColumnWidth(50),
    1: new MaxColumnWidth(new FixedColumnWidth(10), new FractionColumnWidth(0.25)),
    2: new MinColumnWidth(new IntrinsicColumnWidth(), new FixedColumnWidth(70)),
    3: new FlexColumnWidth(3),
  };
  const tester = await mount(corner(table([[0, 1, 2, 3, 4].map((x) => box(x, 30, 10))], { columnWidths })));
  expect([0, 1, 2, 3, 4].map((x) => tester.getSize(named(x)).width)).toEqual([50, 200, 30, 390, 130]);
});

test('columns that do not fit give way, down to their longest word', async () => {
  const cells = [text('a', 'aaaaaaaa a'), text('b', 'bb bb bb bb')];
  const tester = await mount(
    corner(new SizedBox({ width: 130, child: table([cells], { defaultColumnWidth: new IntrinsicColumnWidth() }) })),
  );
  expectRects(tester, { a: [0, 0, 80, 20], b: [80, 0, 50, 20] });
});

test('an intrinsic column, and what measures the table, follow a cell that changes', async () => {
  const app = (data: string) =>
    corner(
      new IntrinsicWidth({
        child: table(
          [
            [text('a', data), box('b', 5, 10)],
            [box('c', 5, 10), box('d', 5, 10)],
          ],
          { defaultColumnWidth: new IntrinsicColumnWidth() },
        ),
      }),
    );
  const tester = await mount(app('a'));
  await tester.pumpWidget(app('aaaa'));
  expectRects(tester, { table: [0, 0, 45, 20], d: [40, 10, 5, 10] });
});

test('cells are aligned in their row', async () => {
  const cell = (verticalAlignment: TableCellVerticalAlignment, child: Widget) =>
    new TableCell({ verticalAlignment, child });
  const cells = (height: number) => [
    cell('intrinsicHeight', box('tall', 1, height)),
    cell('middle', box('middle', 1, 10)),
    cell('bottom', box('bottom', 1, 10)),
    cell('fill', box('fill', 1, 999)),
    cell('baseline', text('big', 'a', 40)),
    cell('baseline', text('small', 'a', 20)),
  ];
  const app = (height: number) => corner(table([cells(height)], { defaultColumnWidth: new FixedColumnWidth(50) }));
  const tester = await mount(app(10));
  expectRects(tester, { tall: [0, 0, 50, 40] });
  await tester.pumpWidget(app(100));
  expectRects(tester, {
    middle: [50, 45, 50, 10],
    bottom: [100, 90, 50, 10],
    fill: [150, 0, 50, 100],
    big: [200, 0, 50, 40],
    small: [250, 15, 50, 20],
  });
});

test('a new default alignment reaches rows that are otherwise the same', async () => {
  const app = (defaultVerticalAlignment: TableCellVerticalAlignment) =>
    corner(table([[box('a', 1, 10), box('b', 1, 50)]], { defaultVerticalAlignment }));
  const tester = await mount(app('top'));
  await tester.pumpWidget(app('bottom'));
  expectRects(tester, { a: [0, 40, 400, 10] });
});

test('right to left, the first column is on the right', async () => {
  const tester = await mount(
    rtl(
      table([[box('a', 1, 10), box('b', 1, 10)]], {
        columnWidths: { 0: new FixedColumnWidth(100) },
        border: TableBorder.all(),
      }),
    ),
  );
  expectRects(tester, { a: [700, 0, 100, 10], b: [0, 0, 700, 10] });
  expect(tester.takeException()).toBeNull();
});

test('keyed rows move with their cells, and only the table is laid out', async () => {
  const decoration = new BoxDecoration({ color: '#eee' });
  const app = (ids: string[]) =>
    new Table({ children: ids.map((key) => new TableRow({ key, decoration, children: [box(`${key}0`, 1, 10)] })) });
  const tester = await mount(app(['a', 'b']));
  const cell = tester.element(named('a0'));
  await tester.pumpWidget(app(['b', 'a']));
  expectRects(tester, { a0: [0, 10, 800, 10] });
  expect(tester.element(named('a0'))).toBe(cell);
  expect(tester.lastFrame.laidOut).toBe(1);
});
