import { Center, Column, Form, type FormState, GlobalKey, Hero, Offset, Text, type Widget } from 'stillframe';
import {
  AlertDialog,
  AppBar,
  Checkbox,
  Chip,
  DataCell,
  DataRow,
  DialogTheme,
  DialogThemeData,
  Drawer,
  DropdownButtonFormField,
  DropdownMenuItem,
  FloatingActionButton,
  Icons,
  InputDecoration,
  ListTile,
  ListTileTheme,
  Material,
  PopupMenuButton,
  PopupMenuItem,
  PopupMenuTheme,
  PopupMenuThemeData,
  Scaffold,
  ScaffoldMessenger,
  showDialog,
  Slider,
  SnackBar,
  Switch,
  Tab,
  Theme,
  ThemeData,
  Tooltip,
} from 'stillframe/material';
import { find } from 'stillframe/testing';
import { expect, test, vi } from 'vitest';
import { bodyOf, mount, press, screen, settle, shows } from './support.js';

const centred = (child: Widget) => mount(screen({ body: new Center({ child }) }));
const sheetOf = (type) => find.descendant({ of: find.byType(type), matching: find.byType(Material) }).first;

test('a scaffold inside another shows the snack bars of a messenger between the two', async () => {
  const tester = await centred(new ScaffoldMessenger({ child: new Scaffold({ body: new Text('body') }) }));
  ScaffoldMessenger.of(bodyOf(tester)).showSnackBar(new SnackBar({ content: new Text('Saved') }));
  await settle(tester);
  expect(tester.count(find.text('Saved'))).toBe(1);
});

test('a dialog keeps the local themes of the place that opened it', async () => {
  const child = new DialogTheme({ data: new DialogThemeData({ elevation: 11 }), child: new Text('body') });
  const tester = await centred(new Theme({ data: ThemeData.dark(), child }));
  void showDialog({
    context: bodyOf(tester),
    builder: (context) => new AlertDialog({ title: new Text(Theme.of(context).brightness) }),
  });
  await settle(tester);
  expect(shows(tester, 'dark')).toBe(true);
  expect(tester.widget(sheetOf(AlertDialog)).props.elevation).toBe(11);
});

test('a menu keeps the local theme of its button', async () => {
  const child = new PopupMenuButton({ itemBuilder: () => [new PopupMenuItem({ child: new Text('Cut') })] });
  const tester = await centred(new PopupMenuTheme({ data: new PopupMenuThemeData({ elevation: 11 }), child }));
  await press(tester, find.byType(PopupMenuButton));
  expect(tester.widget(find.byType(Material).last).props.elevation).toBe(11);
});

test('a ListTileTheme takes its settings one by one, and merges', async () => {
  const child = ListTileTheme.merge({ textColor: 'red', child: new ListTile({ title: new Text('Row') }) });
  const tester = await centred(new ListTileTheme({ dense: true, child }));
  expect(tester.getSize(find.byType(ListTile)).height).toBe(48);
});

test('a DropdownButtonFormField keeps its value, validates and resets', async () => {
  const key = new GlobalKey<FormState>();
  const onChanged = vi.fn();
  const child = new DropdownButtonFormField({
    items: ['Tea', 'Milk'].map((value) => new DropdownMenuItem({ value, child: new Text(value) })),
    decoration: new InputDecoration({ labelText: 'Drink' }),
    initialValue: 'Tea',
    validator: (value) => `No ${value}`,
    onChanged,
  });
  const tester = await mount(screen({ body: new Form({ key, child: new Column({ children: [child] }) }) }));
  expect(tester.getSize(find.byType(DropdownButtonFormField)).height).toBe(56);
  await press(tester, find.byType(DropdownButtonFormField), find.text('Milk').last);
  key.currentState.validate();
  await settle(tester);
  expect(shows(tester, 'No Milk')).toBe(true);
  key.currentState.reset();
  await settle(tester);
  expect(shows(tester, 'Tea')).toBe(true);
  expect(onChanged.mock.calls).toEqual([['Milk'], ['Tea']]);
});

test.each([
  ['tapAndSlide', 0, 0.6],
  ['tapOnly', 0, 0.5],
  ['slideOnly', 0.2, 0.3],
  ['slideThumb', 0.2, 0.2],
  ['slideThumb', 0.49, 0.59],
] as const)('a drag from the middle of a %s slider moves %d to %d', async (allowedInteraction, value, expected) => {
  let last: number = value;
  const tester = await centred(new Slider({ allowedInteraction, value, onChanged: (next) => (last = next) }));
  const finger = await tester.startGesture(tester.getCenter(find.byType(Slider)));
  await tester.pump(200);
  await finger.moveBy(new Offset(75.2, 0));
  await finger.up();
  expect(last).toBeCloseTo(expected);
});

test.each([true, false])('a switch that is %s flips when it is dragged half way', async (value) => {
  const onChanged = vi.fn();
  const tester = await centred(Switch.adaptive({ value, onChanged }));
  await tester.drag(find.byType(Switch), new Offset(value ? -30 : 30, 0));
  expect(onChanged.mock.calls).toEqual([[!value]]);
});

test.each([
  [null, 32],
  [100, 100],
])('a tooltip with the height %s is %d high when no mouse shows it', async (height, expected) => {
  const tester = await centred(new Tooltip({ message: 'Tip', height, child: new Text('body') }));
  await tester.longPress(find.text('body'));
  await tester.pump(200);
  expect(tester.getCenter(find.text('Tip')).dy).toBe(300 + 24 + expected / 2);
});

test('a scaffold tells of its bar and drawer, and a tagged button is a hero', async () => {
  const tester = await mount(
    screen({
      appBar: new AppBar({ toolbarHeight: 80, automaticallyImplyActions: false }),
      endDrawer: new Drawer(),
      floatingActionButton: new FloatingActionButton({ heroTag: 'add' }),
    }),
  );
  expect(Scaffold.of(bodyOf(tester)).appBarMaxHeight).toBe(80);
  expect(Scaffold.hasDrawer(bodyOf(tester))).toBe(false);
  expect(tester.count(find.byIcon(Icons.menu))).toBe(0);
  expect(tester.widget(find.byType(Hero)).props.tag).toBe('add');
});

test('a plain chip is deleted by the cancel icon', async () => {
  const onDeleted = vi.fn();
  const tester = await centred(new Chip({ label: new Text('Tag'), onDeleted }));
  await press(tester, find.byIcon(Icons.cancel));
  expect(onDeleted).toHaveBeenCalledOnce();
});

test('fields, variants and checks have the forms that Flutter gives them', () => {
  const child = new Text('Cell');
  expect(new DataRow({ cells: [new DataCell(child)] }).cells[0].child).toBe(child);
  expect(Checkbox.adaptive({ value: true })).toBeInstanceOf(Checkbox);
  expect(ThemeData.fallback().primaryTextTheme.titleLarge.color.value).toBe(0xffffffff);
  expect(() => new Tab({})).toThrow('nothing to show');
  expect(() => new Tab({ text: 'Both', child })).toThrow('both');
});
