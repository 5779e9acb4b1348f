import {
  type BoxDecoration,
  ColoredBox,
  Directionality,
  Offset,
  StatefulBuilder,
  Table,
  Text,
  type Widget,
} from 'stillframe';
import {
  Checkbox,
  DataCell,
  DataColumn,
  DataRow,
  DataTable,
  DividerTheme,
  DividerThemeData,
  ListTile,
  ReorderableListView,
  Theme,
  ThemeData,
} from 'stillframe/material';
import { find, type WidgetTester } from 'stillframe/testing';
import { expect, test } from 'vitest';
import { mount, press, screen, settle } from './support.js';

test('a table selects a row by a tap, and the rest by its heading', async () => {
  const log: string[] = [];
  const rows = [...'ab'].map(
    (name) =>
      new DataRow({
        selected: name === 'a',
        onSelectChanged: (on) => log.push(`${name} ${on}`),
        cells: [new DataCell(new Text(name))],
      }),
  );
  const tester = await mount(
    screen({ body: new DataTable({ columns: [new DataColumn({ label: new Text('Name') })], rows }) }),
  );
  expect(tester.getSize(find.byType(DataTable)).height).toBe(152);
  expect(tester.getTopLeft(find.text('a')).dx).toBe(66);
  await press(tester, find.text('a'), find.byType(Checkbox).first);
  expect(log).toEqual(['a false', 'b true']);
});

function list(names: string[]): Widget {
  const body = new StatefulBuilder({
    builder: (_, setState) =>
      new ReorderableListView({
        onReorder: (from, to) => setState(() => names.splice(to > from ? to - 1 : to, 0, ...names.splice(from, 1))),
        children: names.map((name) => new ListTile({ key: name, title: new Text(name) })),
      }),
  });
  return screen({ body });
}

async function pickUp(tester: WidgetTester, name: string, dy: number) {
  const finger = await tester.startGesture(tester.getCenter(find.text(name)));
  await tester.pump(600);
  await finger.moveBy(new Offset(0, dy));
  await settle(tester);
  return finger;
}

test('rows make way for a dragged one, which keeps its element', async () => {
  const names = [...'abcd'];
  const tester = await mount(list(names));
  const element = tester.element(find.text('c'));
  const finger = await pickUp(tester, 'c', -100);
  expect(tester.getCenter(find.text('a')).dy).toBe(84);
  await finger.up();
  await settle(tester);
  expect(names.join('')).toBe('cabd');
  expect(tester.element(find.text('c')) === element).toBe(true);
  expect(tester.getCenter(find.text('a')).dy).toBe(84);
});

test('a row held at the edge scrolls the list', async () => {
  const names = Array.from({ length: 40 }, (_, i) => `${i}`);
  const tester = await mount(list(names));
  await (await pickUp(tester, '0', 570)).up();
  await settle(tester);
  expect(names.at(-1)).toBe('0');
  expect(tester.getCenter(find.text('0')).dy).toBe(572);
  expect(tester.takeException()).toBeNull();
});

test('the arrows move the row whose handle has the focus', async () => {
  const names = [...'abc'];
  await press(await mount(list(names)), 'Tab', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp');
  expect(names.join('')).toBe('bac');
});

test('a list that changes length or goes during a drag ends it quietly', async () => {
  for (const next of [list([...'bc']), screen()]) {
    const tester = await mount(list([...'abc']));
    const finger = await pickUp(tester, 'a', 60);
    await tester.pumpWidget(next);
    await finger.up();
    await settle(tester);
    expect([tester.count(find.text('a')), tester.takeException()]).toEqual([0, null]);
  }
});

test('a drag ends if its row is moved under it', async () => {
  const tester = await mount(list([...'abcd']));
  const finger = await pickUp(tester, 'a', 120);
  const names = [...'bacd'];
  await tester.pumpWidget(list(names));
  await finger.up();
  await settle(tester);
  expect(names.join('')).toBe('bacd');
  expect(tester.getCenter(find.text('a')).dy).toBe(84);
});

test('a list can go while its row is still lifting', async () => {
  const tester = await mount(list([...'abc']));
  await tester.startGesture(tester.getCenter(find.text('a')));
  await tester.pump(600);
  await tester.pumpWidget(screen());
  expect(tester.takeException()).toBeNull();
});

test('a dragged row follows a rebuild of its list, and keeps its local theme and direction', async () => {
  const data = ThemeData.dark();
  const app = (label: string): Widget => {
    const children = [new ListTile({ key: 1, title: new Text(label) })];
    const child = new ReorderableListView({ onReorder: () => {}, children });
    return screen({ body: new Theme({ data, child: new Directionality({ textDirection: 'rtl', child }) }) });
  };
  const tester = await mount(app('old'));
  await pickUp(tester, 'old', 60);
  await tester.pumpWidget(app('new'));
  await tester.pump();
  const row = tester.element(find.text('new'));
  expect([Theme.of(row).brightness, Directionality.of(row)]).toEqual(['dark', 'rtl']);
});

function tableOf(names: string): Widget {
  const rows = [...names].map(
    (name) => new DataRow({ onSelectChanged: () => {}, cells: [new DataCell(new Text(name))] }),
  );
  return new DataTable({ columns: [new DataColumn({ label: new Text('Name') })], rows });
}

test('a row that went from under the mouse does not come back hovered', async () => {
  const tester = await mount(screen({ body: tableOf('ab') }));
  const tint = () =>
    tester.widget(find.ancestor({ of: find.text('b'), matching: find.byType(ColoredBox) }).first).props.color;
  const mouse = await tester.createGesture({ kind: 'mouse' });
  await mouse.moveTo(tester.getCenter(find.text('b')));
  await tester.pump();
  expect(tint()).not.toBe('transparent');
  await tester.pumpWidget(screen({ body: tableOf('a') }));
  await mouse.moveTo(new Offset(700, 500));
  await tester.pumpWidget(screen({ body: tableOf('ab') }));
  expect(tint()).toBe('transparent');
});

test('the lines of a table follow a DividerTheme round it', async () => {
  const data = new DividerThemeData({ color: 'red' });
  const tester = await mount(screen({ body: new DividerTheme({ data, child: tableOf('a') }) }));
  const [, row] = tester.widget(find.byType(Table)).props.children;
  expect((row.props.decoration as BoxDecoration).border.top.color.value).toBe(0xffff0000);
});
