import { Column, Directionality, EditableText, Icon, IntrinsicHeight, IntrinsicWidth, Offset, Row } from 'stillframe';
import {
  Icons,
  InputDecoration,
  type InputDecorationProps,
  InputDecorationTheme,
  OutlineInputBorder,
  TextField,
  Theme,
  ThemeData,
} from 'stillframe/material';
import { find } from 'stillframe/testing';
import { expect, test } from 'vitest';
import { show } from './support.js';

const border = new OutlineInputBorder();
const fieldWith = (props: InputDecorationProps): TextField => new TextField({ decoration: new InputDecoration(props) });
const field = find.byType(TextField);

test.each<[string, InputDecorationProps, number, Offset]>([
  ['an underline', {}, 48, new Offset(0, 12)],
  ['a fill and a label', { filled: true, labelText: 'L' }, 56, new Offset(16, 24)],
  ['an outline', { border, labelText: 'L' }, 56, new Offset(16, 16)],
  ['a dense outline', { border, isDense: true }, 48, new Offset(16, 12)],
  ['an icon and a helper', { border, prefixIcon: new Icon(Icons.search), helperText: 'H' }, 76, new Offset(52, 16)],
  ['nothing round it', { isCollapsed: true }, 24, Offset.zero],
])('a field with %s has the measures of Material 3', async (_, props, height, textAt) => {
  const tester = await show(fieldWith(props));
  expect(tester.getSize(field).height).toBe(height);
  expect(tester.getTopLeft(find.byType(EditableText))).toEqual(textAt);
});

test('the label floats up to the outline with the focus, and moving it builds and lays out nothing', async () => {
  const tester = await show(fieldWith({ border, labelText: 'City' }));
  expect(tester.getCenter(find.text('City')).dy).toBe(28);
  await tester.tapAt(new Offset(4, 4));
  await tester.pump();
  await tester.pump(50);
  expect(tester.lastFrame).toMatchObject({ built: 0, laidOut: 0 });
  await tester.pumpAndSettle();
  expect(tester.getRect(find.text('City'))).toMatchObject({ left: 16, top: -6, bottom: 6 });
});

test('right to left, the parts change sides', async () => {
  const child = fieldWith({ border, labelText: 'City', prefixIcon: new Icon(Icons.search) });
  const tester = await show(new Directionality({ textDirection: 'rtl', child }));
  expect(tester.getCenter(find.byType(Icon)).dx).toBe(176);
  expect(tester.getRect(find.text('City')).right).toBe(148);
});

test('the theme gives defaults, and the counter follows the text', async () => {
  const data = new ThemeData({ inputDecorationTheme: new InputDecorationTheme({ border }) });
  const tester = await show(new Theme({ data, child: new TextField({ maxLength: 5 }) }));
  await tester.enterText(field, 'abc');
  await tester.pump();
  expect([tester.getSize(field).height, tester.count(find.text('3/5'))]).toEqual([76, 1]);
});

test('a field answers for its intrinsic size', async () => {
  const sized = new IntrinsicWidth({ child: new IntrinsicHeight({ child: fieldWith({ border, hintText: 'abcd' }) }) });
  const tester = await show(new Column({ children: [new Row({ children: [sized] })] }));
  expect(tester.getSize(field)).toMatchObject({ width: 32 + 4 * 16.5, height: 56 });
});

test('a screen reader is told the label, the value and the error', async () => {
  const tester = await show(fieldWith({ labelText: 'Seat', errorText: 'Taken' }));
  await tester.enterText(field, '12 B');
  await tester.pump();
  const expected = { textField: true, label: 'Seat', value: '12 B', hint: 'Taken', validationResult: 'invalid' };
  expect(tester.getSemantics(field).properties).toMatchObject(expected);
  expect(tester.getSemantics(find.text('Taken')).properties.liveRegion).toBe(true);
});
