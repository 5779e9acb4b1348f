import { Column, Directionality, GestureDetector, Offset, ScrollController, Text, type Widget } from 'stillframe';
import { DataGrid, type DataGridProps } from 'stillframe/material';
import { find, type WidgetTester } from 'stillframe/testing';
import { expect, test, vi } from 'vitest';
import { show } from '../charts/support.js';
import { mount } from './support.js';

const columns = Array.from({ length: 100 }, (_, i) => ({ label: `C${i}`, width: 200 }));
const cell = (_: unknown, row: number, column: number): Widget => new Text(`${row}:${column}`);
const grid = (props: Partial<DataGridProps> = {}): Widget =>
  new DataGrid({ columns, rowCount: 1_000_000, pinnedColumnCount: 1, headerHeight: 40, cellBuilder: cell, ...props });
const at = (tester: WidgetTester, text: string): number[] => {
  const { left, center } = tester.getRect(find.text(text));
  return [left, center.dy];
};
async function press(tester: WidgetTester, key: string, modifiers = {}): Promise<void> {
  await tester.sendKeyEvent(key, modifiers);
  await tester.pump();
}

test('a million rows by a hundred columns cost a screenful, and scrolling builds only what enters', async () => {
  const cellBuilder = vi.fn(cell);
  const [verticalController, horizontalController] = [new ScrollController(), new ScrollController()];
  const tester = await show(grid({ cellBuilder, verticalController, horizontalController }));
  const builtBy = async (controller: ScrollController, offset: number): Promise<number> => {
    cellBuilder.mockClear();
    controller.jumpTo(offset);
    await tester.pump();
    return cellBuilder.mock.calls.length;
  };
  expect(cellBuilder).toHaveBeenCalledTimes(14 * 4);
  expect(await builtBy(verticalController, 10)).toBe(4);
  expect(await builtBy(verticalController, 20)).toBe(0);
  expect(tester.lastFrame).toMatchObject({ built: 0, laidOut: 0 });
  expect(tester.lastFrame.layersRepainted).toBeLessThanOrEqual(2);
  expect(await builtBy(horizontalController, 50)).toBe(15);
  expect([at(tester, 'C0'), at(tester, '1:0'), at(tester, '1:2')]).toEqual([
    [12, 20],
    [12, 80],
    [362, 80],
  ]);
  await builtBy(verticalController, verticalController.position.maxScrollExtent);
  expect(at(tester, '999999:0')).toEqual([12, 580]);
});

test('a changed cell repaints that cell', async () => {
  let value = 'old';
  const cellBuilder: typeof cell = (_, row, column) =>
    row === 3 && column === 2 ? new Text(value) : cell(_, row, column);
  const tester = await show(grid({ cellBuilder }));
  value = 'new';
  await tester.pumpWidget(grid({ cellBuilder }));
  expect(tester.count(find.text('new'))).toBe(1);
  expect(tester.lastFrame).toMatchObject({ painted: 1, layersRepainted: 1 });
});

test('when rows and columns go, it shows those that are left', async () => {
  const tester = await show(grid({ autofocus: true }));
  await press(tester, 'End', { control: true });
  expect(tester.count(find.text('999999:99'))).toBe(1);
  await tester.pumpWidget(grid({ rowCount: 2, columns: columns.slice(0, 2) }));
  expect(at(tester, '1:1')).toEqual([212, 100]);
  await tester.pumpWidget(grid({ rowCount: 0, columns: [] }));
  await press(tester, 'ArrowDown');
  expect(tester.takeException()).toBeNull();
});

test('a heading asks for a sort by tap or key, and turns the order round', async () => {
  const onSort = vi.fn();
  const tester = await show(grid({ onSort, sortColumnIndex: 0, autofocus: true }));
  await tester.tap(find.text('C1'));
  await press(tester, 'ArrowUp');
  await press(tester, 'Enter');
  expect(onSort.mock.calls).toEqual([
    [1, true],
    [0, false],
  ]);
});

test('a column is resized by a drag or by keys, down to its least width', async () => {
  const onColumnResized = vi.fn();
  const tester = await show(grid({ onColumnResized, autofocus: true }));
  await tester.dragFrom(new Offset(395, 20), new Offset(-300, 0), { kind: 'mouse' });
  await tester.pump();
  expect(onColumnResized).toHaveBeenLastCalledWith(1, 48);
  await press(tester, 'ArrowUp');
  await press(tester, 'ArrowRight', { shift: true });
  expect(at(tester, '0:2')[0]).toBe(216 + 48 + 12);
});

test('rows are selected by tap and by keys', async () => {
  let selected: number[] = [];
  const onSelectionChanged = (rows: ReadonlySet<number>): void => void (selected = [...rows]);
  const tester = await show(grid({ rowCount: 50, selectionMode: 'multiple', onSelectionChanged }));
  await tester.tap(find.text('2:1'), { kind: 'mouse' });
  await tester.pump();
  await press(tester, 'ArrowDown', { shift: true });
  expect(selected).toEqual([2, 3]);
  await press(tester, 'ArrowDown', { control: true });
  await press(tester, 'ArrowDown', { control: true });
  await press(tester, ' ');
  expect(selected).toEqual([2, 3, 5]);
  await press(tester, 'a', { control: true });
  expect(selected).toHaveLength(50);
});

test('a widget in a scrolled cell takes its own taps', async () => {
  const [onTap, onCellPressed] = [vi.fn(), vi.fn()];
  const cellBuilder: typeof cell = (_, row, column) =>
    new GestureDetector({ onTap: () => onTap(row, column), child: cell(_, row, column) });
  const tester = await show(grid({ cellBuilder, onCellPressed }));
  await tester.wheelAt(new Offset(400, 300), new Offset(0, 4000));
  await tester.wheelAt(new Offset(400, 300), new Offset(1000, 0));
  await tester.pump();
  await tester.tap(find.text('103:7'));
  await tester.tapAt(new Offset(195, 60));
  expect([onTap.mock.calls, onCellPressed.mock.calls]).toEqual([[[103, 7]], [[100, 0]]]);
});

test('screen readers get a table of rows and cells', async () => {
  const tester = await show(grid({ semanticLabel: 'Orders' }));
  let table = tester.getSemantics(find.byType(DataGrid));
  while (table.properties.role !== 'table') [table] = table.children;
  expect(table.label).toBe('Orders');
  expect(table.children[0].children.map(({ label }) => label)).toEqual(['C0', 'C1', 'C2', 'C3']);
});

test('from right to left, the first column is at the right', async () => {
  const tester = await show(new Directionality({ textDirection: 'rtl', child: grid({ autofocus: true }) }));
  await press(tester, 'End');
  expect([tester.getRect(find.text('0:0')).right, tester.getRect(find.text('0:99')).right]).toEqual([788, 188]);
});

test.each([
  [new Column({ children: [grid()] }), 'unlimited height'],
  [grid({ rowCount: NaN }), 'NaN as its rowCount'],
])('bad input gets one clear error (%#)', async (widget, message) => {
  const tester = await show(widget);
  expect(tester.takeException()?.message).toContain(message);
});

test('rows that have gone leave the selection', async () => {
  const onSelectionChanged = vi.fn();
  const rows = (rowCount: number): Widget => grid({ rowCount, selectionMode: 'multiple', onSelectionChanged });
  const tester = await mount(rows(5));
  await tester.tap(find.text('4:0'));
  await tester.pumpWidget(rows(2));
  await tester.tap(find.text('1:0'));
  expect(onSelectionChanged).toHaveBeenLastCalledWith(new Set([1]));
});
