import { Center, Column, Offset, Row, Size, SizedBox, Text, type Widget } from 'stillframe';
import {
  ActionChip,
  Checkbox,
  CheckboxListTile,
  Chip,
  FilterChip,
  InputChip,
  Radio,
  RadioListTile,
  Slider,
  Switch,
  SwitchListTile,
  Tooltip,
} from 'stillframe/material';
import { find } from 'stillframe/testing';
import { expect, test, vi } from 'vitest';
import { centred, recording, type } from '../controls/support.js';

const label = new SizedBox({ width: 50, height: 20 });

test.each<[string, Widget, Size]>([
  ['Checkbox', new Checkbox({ value: true }), new Size(48, 48)],
  ['a shrink-wrapped Radio', new Radio({ value: 1, materialTapTargetSize: 'shrinkWrap' }), new Size(40, 40)],
  ['Switch', new Switch({ value: true }), new Size(60, 48)],
  ['Slider', new Slider({ value: 0 }), new Size(192, 48)],
  ['Chip', new Chip({ label }), new Size(84, 48)],
  [
    'a selected chip',
    new FilterChip({ label, selected: true, materialTapTargetSize: 'shrinkWrap' }),
    new Size(104, 38),
  ],
])('the natural size of %s', async (_name, control, size) => {
  const tester = await centred(new Column({ children: [new Row({ children: [control] })] }));
  expect(tester.getSize(find.byWidget(control))).toEqual(size);
});

test('a tristate checkbox goes through its three values, by tap and by Space', async () => {
  const values: (boolean | null)[] = [false];
  const tester = await centred(
    recording(values, (value, onChanged) => new Checkbox({ value, onChanged, tristate: true })),
  );
  await tester.tap(find.byType(Checkbox));
  await tester.pump();
  await type(tester, 'Tab', ' ');
  expect(tester.getSemantics(find.byType(Checkbox)).properties).toMatchObject({ checked: false, mixed: true });
  await type(tester, ' ');
  expect(values).toEqual([false, true, null, false]);
  expect(() => new Checkbox({ value: null })).toThrow('no value');
});

test.each([
  [false, [1]],
  [true, [1, null]],
])('a tap on the picked radio, with toggleable %s', async (toggleable, expected) => {
  const values: (number | null)[] = [1];
  const tester = await centred(
    recording(values, (groupValue, onChanged) => new Radio({ value: 1, groupValue, onChanged, toggleable })),
  );
  await tester.tap(find.byType(Radio));
  expect(values).toEqual(expected);
});

test('a switch turns when it is dragged over, and not when it is dragged against its end', async () => {
  const values = [false];
  const tester = await centred(recording(values, (value, onChanged) => new Switch({ value, onChanged })));
  for (const dx of [-50, 50, 50, -50]) {
    await tester.drag(find.byType(Switch), new Offset(dx, 0));
    await tester.pumpAndSettle();
  }
  expect(values).toEqual([false, true, false]);
});

test('a list tile with a control is one stop for Tab, and one node for a screen reader', async () => {
  const [onTick, onTurn, onPick] = [vi.fn(), vi.fn(), vi.fn()];
  const children = [
    new CheckboxListTile({ value: true, onChanged: onTick, title: new Text('Sync') }),
    new SwitchListTile({ value: false, onChanged: onTurn, enabled: false, title: new Text('Off') }),
    new RadioListTile({ value: 'a', groupValue: 'b', onChanged: onPick, title: new Text('A') }),
  ];
  const tester = await centred(new Column({ children }));
  await type(tester, 'Tab', ' ', 'Tab', ' ');
  await tester.tap(find.byType(Switch));
  expect([onTick.mock.calls, onTurn.mock.calls, onPick.mock.calls]).toEqual([[[false]], [], [['a']]]);
  const node = tester.getSemantics(find.byType(CheckboxListTile));
  expect(node.properties).toMatchObject({ label: 'Sync', checked: true });
  expect(node.children).toEqual([]);
});

test('a slider with divisions shows its label only while it is held', async () => {
  const values = [0];
  const tester = await centred(
    recording(
      values,
      (value, onChanged) => new Slider({ value, onChanged, max: 4, divisions: 4, label: `${value} kg` }),
    ),
  );
  const finger = await tester.startGesture(new Offset(590, 300));
  await tester.pump(200);
  expect(tester.getCenter(find.text('3 kg')).dx).toBeCloseTo(588);
  await finger.up();
  await tester.pump();
  expect(tester.count(find.text('3 kg'))).toBe(0);
});

test("a chip's delete button does not select it, and a chip with no handler is disabled", async () => {
  const [onSelected, onDeleted] = [vi.fn(), vi.fn()];
  const tester = await centred(new InputChip({ label: new Text('Ada'), onSelected, onDeleted }));
  await tester.tap(find.byType(Tooltip));
  await tester.tap(find.text('Ada'));
  expect([onDeleted.mock.calls, onSelected.mock.calls]).toEqual([[[]], [[true]]]);
  await tester.pumpWidget(new Center({ child: new ActionChip({ label: new Text('Add') }) }));
  expect(tester.getSemantics(find.byType(ActionChip)).properties).toMatchObject({ button: true, enabled: false });
});
