import {
  CallbackShortcuts,
  Column,
  EditableText,
  type EditableTextState,
  FilteringTextInputFormatter,
  FocusNode,
  ListView,
  LogicalKeyboardKey,
  Offset,
  Row,
  SingleActivator,
  SizedBox,
  TextEditingController,
  TextEditingValue,
  TextInputFormatter,
  TextRange,
  TextSelection,
  TextStyle,
} from 'stillframe';
import { SelectableText, TextField } from 'stillframe/material';
import { find, type WidgetTester } from 'stillframe/testing';
import { expect, test } from 'vitest';
import { editing, screen, show } from './support.js';

const field = find.byType(EditableText);
const stateIn = (tester: WidgetTester): EditableTextState => tester.state(field);

async function click(tester: WidgetTester, x: number, y = 5): Promise<void> {
  await (await tester.startGesture(new Offset(x, y), { kind: 'mouse' })).up();
  await tester.pump(50);
}

test('a bare EditableText takes a tap and text, and tells onChanged only of edits by the user', async () => {
  const controller = new TextEditingController();
  const changes: string[] = [];
  const onChanged = (text: string): number => changes.push(text);
  const tester = await show(
    new EditableText({ controller, focusNode: new FocusNode(), style: new TextStyle(), cursorColor: 'red', onChanged }),
  );
  await tester.tap(field);
  expect(tester.testTextInput.isVisible).toBe(true);
  await tester.enterText(field, 'Oslo');
  controller.text = 'Rome';
  await tester.pump();
  expect(changes).toEqual(['Oslo']);
  expect(tester.count(find.text('Rome'))).toBe(1);
});

test.each(['🇳🇴', '👨‍👩‍👧‍👦', 'e\u0301'])('Backspace, Delete and the arrows take %s whole', async (cluster) => {
  const { tester, controller, selected } = await editing(`a${cluster}${cluster}${cluster}`);
  await tester.sendKeyEvent('Backspace');
  await tester.sendKeyEvent('ArrowLeft');
  expect(selected()).toEqual([1 + cluster.length, 1 + cluster.length]);
  await tester.sendKeyEvent('Delete');
  expect(controller.text).toBe(`a${cluster}`);
});

test('keys select by word, by line and all', async () => {
  const { tester, controller, selected } = await editing('one two three');
  await tester.sendKeyEvent('ArrowLeft', { control: true, shift: true });
  expect(selected()).toEqual([13, 8]);
  await tester.sendKeyEvent('ArrowLeft');
  await tester.sendKeyEvent('Backspace', { control: true });
  expect(controller.text).toBe('one three');
  await tester.sendKeyEvent('Home', { shift: true });
  expect(selected()).toEqual([4, 0]);
  await tester.sendKeyEvent('a', { control: true });
  expect(selected()).toEqual([0, 9]);
});

test('up and down keep their column across a short line', async () => {
  const { tester, selected } = await editing('abcdef\nab\nabcde', { maxLines: null });
  await tester.sendKeyEvent('ArrowUp');
  expect(selected()).toEqual([9, 9]);
  await tester.sendKeyEvent('ArrowUp');
  expect(selected()).toEqual([5, 5]);
  await tester.sendKeyEvent('ArrowUp');
  expect(selected()).toEqual([0, 0]);
});

test('letters and Space are left to the page, and a shortcut round the field goes first', async () => {
  const { tester } = await editing('');
  expect([await tester.sendKeyEvent('x'), await tester.sendKeyEvent(' ')]).toEqual([false, false]);

  let sent = 0;
  const controller = new TextEditingController();
  const child = new TextField({ controller, maxLines: null });
  const bindings = [[new SingleActivator(LogicalKeyboardKey.enter), () => sent++] as const];
  await tester.pumpWidget(screen(new ListView({ children: [new CallbackShortcuts({ bindings, child })] })));
  await tester.showKeyboard(field);
  await tester.sendKeyEvent('Enter');
  await tester.sendKeyEvent('Enter', { shift: true });
  expect([sent, controller.text]).toEqual([1, '\n']);
});

test('a mouse places the caret, selects a word and a line by clicks, and selects by dragging', async () => {
  const { tester, selected } = await editing('one two three');
  await click(tester, 52);
  expect(selected()).toEqual([5, 5]);
  await click(tester, 52);
  expect(selected()).toEqual([4, 7]);
  await click(tester, 52);
  expect(selected()).toEqual([0, 13]);
  const drag = await tester.startGesture(new Offset(100, 5), { kind: 'mouse' });
  await drag.moveBy(new Offset(-80, 0));
  await drag.up();
  expect(selected()).toEqual([10, 2]);
  await click(tester, 500, 400);
  expect(tester.testTextInput.hasAnyClients).toBe(false);
});

test('a long press selects a word, a handle extends that, and the menu cuts it', async () => {
  const { tester, controller, selected } = await editing('one two three');
  await tester.longPressAt(new Offset(12, 5));
  await tester.pump();
  expect(selected()).toEqual([0, 3]);
  await tester.dragFrom(new Offset(41, 20), new Offset(40, 0));
  await tester.pump();
  expect(selected()).toEqual([0, 7]);
  await tester.tap(find.text('Cut'));
  await tester.pumpAndSettle();
  expect([controller.text, tester.testTextInput.clipboardText]).toEqual([' three', 'one two']);
  expect(tester.count(find.text('Paste'))).toBe(0);
});

test('a paste is one step to undo, and loses its line breaks in a field of one line', async () => {
  const { tester, controller } = await editing('');
  tester.testTextInput.enterText('a');
  tester.testTextInput.enterText('ab');
  tester.testTextInput.clipboardText = 'c\nd';
  await tester.sendKeyEvent('v', { control: true });
  await tester.pump();
  const texts = [controller.text];
  for (const shift of [false, false, true]) {
    await tester.sendKeyEvent('z', { control: true, shift });
    texts.push(controller.text);
  }
  expect(texts).toEqual(['abcd', 'ab', '', 'ab']);
});

test('obscured text is neither copied nor told to a screen reader', async () => {
  const { tester } = await editing('secret', { obscureText: true });
  await tester.sendKeyEvent('a', { control: true });
  await tester.sendKeyEvent('c', { control: true });
  expect(tester.testTextInput.clipboardText).toBeNull();
  expect(tester.getSemantics(field).value).toBe('••••••');
});

test('a read-only field and a disabled one keep their text', async () => {
  for (const props of [{ readOnly: true }, { enabled: false }]) {
    const { tester, controller } = await editing('fixed', props);
    await tester.enterText(field, 'other');
    await tester.sendKeyEvent('Backspace');
    expect(controller.text).toBe('fixed');
  }
});

test('filters keep the caret with its character, and a formatter can refuse an edit', async () => {
  const noZero = TextInputFormatter.withFunction((old, next) => (next.text.startsWith('0') ? old : next));
  const { tester, controller, selected } = await editing('', {
    inputFormatters: [FilteringTextInputFormatter.digitsOnly, noZero],
  });
  tester.testTextInput.updateEditingValue(
    new TextEditingValue({ text: 'a1b2c3', selection: TextSelection.collapsed(4) }),
  );
  tester.testTextInput.enterText('0123');
  expect([controller.text, selected()]).toEqual(['123', [2, 2]]);
});

test('maxLength counts clusters, and waits for a composition to end', async () => {
  const { tester, controller } = await editing('', { maxLength: 2 });
  const composing = new TextRange({ start: 0, end: 5 });
  tester.testTextInput.updateEditingValue(new TextEditingValue({ text: 'nihao', composing }));
  expect(controller.text).toBe('nihao');
  tester.testTextInput.enterText('🇳🇴🇸🇪🇩🇰');
  expect(controller.text).toBe('🇳🇴🇸🇪');
});

test('Enter submits and drops the focus, or with `next` moves it on', async () => {
  const submitted: string[] = [];
  const [first, second] = [new FocusNode(), new FocusNode()];
  const onSubmitted = (text: string): number => submitted.push(text);
  const children = [
    new TextField({ focusNode: first, textInputAction: 'next', onSubmitted }),
    new TextField({ focusNode: second, onSubmitted }),
  ];
  const tester = await show(new Column({ children }));
  await tester.enterText(field.first, 'a');
  await tester.sendKeyEvent('Enter');
  tester.testTextInput.enterText('b');
  tester.testTextInput.receiveAction('done');
  expect([submitted, second.hasFocus, tester.testTextInput.isVisible]).toEqual([['a', 'b'], false, false]);
});

test('the caret blinks with one paint, no build and no layout, and stops with the focus', async () => {
  const { tester } = await editing('text');
  await tester.pump(500);
  expect(tester.lastFrame).toMatchObject({ built: 0, laidOut: 0, painted: 1 });
  tester.focusManager.primaryFocus?.unfocus();
  await tester.pumpAndSettle();
  const { lastFrame } = tester;
  await tester.pump(2000);
  expect(tester.lastFrame).toBe(lastFrame);
});

test('a field grows between its lines, then scrolls to keep the caret in view', async () => {
  const { tester } = await editing('', { minLines: 2, maxLines: 3 });
  expect(tester.getSize(field).height).toBe(20);
  await tester.enterText(field, '1\n2\n3\n4\n');
  await tester.pump();
  expect([tester.getSize(field).height, stateIn(tester).renderEditable.scrollOffset]).toEqual([30, 20]);

  const single = await editing('x'.repeat(50));
  expect(stateIn(single.tester).renderEditable.scrollOffset).toBe(302);
  await single.tester.sendKeyEvent('Home');
  await single.tester.pump();
  expect(stateIn(single.tester).renderEditable.scrollOffset).toBe(0);
});

test('a focused field can be removed, with its menu open', async () => {
  const { tester } = await editing('one');
  stateIn(tester).showToolbar();
  await tester.pump();
  await tester.pumpWidget(screen(new SizedBox()));
  await tester.pumpAndSettle();
  expect([tester.testTextInput.hasAnyClients, tester.count(find.text('Paste'))]).toEqual([false, 0]);
});

test('SelectableText follows its data, and can be copied and not changed', async () => {
  const tester = await show(new SelectableText('old'));
  await tester.pumpWidget(screen(new SelectableText('new')));
  await tester.tap(field);
  for (const key of ['a', 'x']) await tester.sendKeyEvent(key, { control: true });
  await tester.pump();
  expect([tester.testTextInput.clipboardText, tester.count(find.bySemanticsLabel('new'))]).toEqual(['new', 1]);
});

test('misuse is explained', async () => {
  const tester = await show(new Row({ children: [new TextField()] }));
  expect(tester.takeException()?.message).toMatch(/Expanded/);
  await tester.pumpWidget(screen(new TextField({ minLines: 3 })));
  expect(tester.takeException()?.message).toMatch(/minLines of 3 and a maxLines of 1/);
  await tester.pumpWidget(screen(new TextField({ cursorWidth: NaN })));
  expect(tester.takeException()?.message).toMatch(/cursorWidth of NaN/);
  expect(() => (new TextEditingController().selection = TextSelection.collapsed(1))).toThrow(/length 0/);
});

test('an open menu follows the props of its field', async () => {
  const controller = new TextEditingController({ text: 'one' });
  const textField = (readOnly: boolean): TextField => new TextField({ controller, readOnly, autofocus: true });
  const tester = await show(textField(false));
  await tester.pumpAndSettle();
  stateIn(tester).showToolbar();
  await tester.pumpAndSettle();
  expect(tester.count(find.text('Paste'))).toBe(1);
  await tester.pumpWidget(screen(textField(true)));
  await tester.pump();
  expect([tester.count(find.text('Paste')), tester.count(find.text('Select all'))]).toEqual([0, 1]);
});
