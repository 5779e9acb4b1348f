import { expect, test } from 'vitest';
import {
  Builder,
  type BuildContext,
  Column,
  EditableText,
  FocusManager,
  FocusNode,
  GamepadNavigation,
  RawButton,
  RawSlider,
  Row,
  showGeneralDialog,
  SizedBox,
  Text,
  TextEditingController,
  TextStyle,
  type Widget,
  WidgetsApp,
} from 'stillframe';
import { find, type TestGamepadButton, type WidgetTester } from 'stillframe/testing';
import { mount } from '../support/tester.js';

async function click(tester: WidgetTester, button: TestGamepadButton): Promise<void> {
  tester.gamepad.press(button);
  await tester.pump(20);
  tester.gamepad.release(button);
  await tester.pump(20);
}

function focused(tester: WidgetTester): string | null | undefined {
  return FocusManager.of(tester.element(find.byType(GamepadNavigation).first)).primaryFocus?.debugLabel;
}

function button(name: string, onPressed = (): void => {}, autofocus = false): Widget {
  const child = new SizedBox({ width: 60, height: 40, child: new Text(name) });
  return new RawButton({ focusNode: new FocusNode({ debugLabel: name }), onPressed, autofocus, child });
}

/** Two columns of ten buttons, named by column and row. */
function grid(pressed: string[] = []): Widget {
  const cell = (name: string): Widget => button(name, () => pressed.push(name), name === 'a0');
  const rows = Array.from({ length: 10 }, (_, row) => new Row({ children: [cell(`a${row}`), cell(`b${row}`)] }));
  return new Column({ children: rows });
}

test('the D-pad moves the focus by position, and A presses once however long it is held', async () => {
  const pressed: string[] = [];
  const tester = await mount(new GamepadNavigation({ child: grid(pressed) }));
  await click(tester, 'down');
  await click(tester, 'right');
  expect(focused(tester)).toBe('b1');
  tester.gamepad.press('a');
  await tester.pump(2000);
  expect(pressed).toEqual(['b1']);
});

test('a held direction repeats after a pause, and stops on release', async () => {
  const tester = await mount(new GamepadNavigation({ child: grid() }));
  tester.gamepad.press('down');
  await tester.pump(380);
  expect(focused(tester)).toBe('a1');
  await tester.pump(300);
  expect(focused(tester)).toBe('a4');
  tester.gamepad.release('down');
  await tester.pump(1000);
  expect(focused(tester)).toBe('a4');
});

test('a stick that drifts, trembles or reports NaN makes no extra moves', async () => {
  const tester = await mount(new GamepadNavigation({ child: grid() }));
  for (const y of [0.3, NaN, 0.65, 0.55, 0.65, 0.5, 0]) {
    tester.gamepad.moveStick(0.2, y);
    await tester.pump(20);
  }
  expect(focused(tester)).toBe('a1');
});

test('nothing is polled without a pad or a user, and an idle pad costs no frame', async () => {
  const menu = grid();
  const tester = await mount(new GamepadNavigation({ child: menu }));
  const readsInASecond = async (): Promise<number> => {
    const before = tester.gamepad.reads;
    await tester.pump(1000);
    return tester.gamepad.reads - before;
  };
  expect(await readsInASecond()).toBe(0);
  tester.gamepad.connect();
  const { lastFrame } = tester;
  expect(await readsInASecond()).toBeGreaterThan(50);
  expect(tester.lastFrame).toBe(lastFrame);
  tester.gamepad.disconnect();
  expect(await readsInASecond()).toBe(0);
  tester.gamepad.connect();
  await tester.pumpWidget(new GamepadNavigation({ enabled: false, child: menu }));
  expect(await readsInASecond()).toBe(0);
  await tester.pumpWidget(new GamepadNavigation({ child: menu }));
  await tester.pumpWidget(new SizedBox());
  expect(await readsInASecond()).toBe(0);
});

test('what was held when a menu opened does nothing in it, and nesting does not double a move', async () => {
  const pressed: string[] = [];
  const tester = await mount(new SizedBox());
  tester.gamepad.press('a');
  await tester.pumpWidget(new GamepadNavigation({ child: new GamepadNavigation({ child: grid(pressed) }) }));
  await click(tester, 'down');
  expect(pressed).toEqual([]);
  expect(focused(tester)).toBe('a1');
});

test('B closes a dialog', async () => {
  const open = (context: BuildContext): void =>
    void showGeneralDialog({ context, barrierDismissible: true, pageBuilder: () => new Text('Sure?') });
  const home = new Builder({ builder: (context) => button('quit', () => open(context), true) });
  const tester = await mount(new GamepadNavigation({ child: new WidgetsApp({ color: '#000', home }) }));
  await click(tester, 'a');
  await tester.pumpAndSettle();
  expect(tester.count(find.text('Sure?'))).toBe(1);
  await click(tester, 'b');
  await tester.pumpAndSettle();
  expect(tester.count(find.text('Sure?'))).toBe(0);
});

test('left and right work a slider, and a text field is no trap', async () => {
  const values: number[] = [];
  const children = [
    new RawSlider({
      value: 0.5,
      divisions: 4,
      onChanged: (value) => values.push(value),
      autofocus: true,
      child: new SizedBox({ width: 200, height: 20 }),
    }),
    new EditableText({
      controller: new TextEditingController(),
      focusNode: new FocusNode({ debugLabel: 'name' }),
      style: new TextStyle(),
      cursorColor: '#000',
    }),
    button('done'),
  ];
  const tester = await mount(new GamepadNavigation({ child: new Column({ children }) }));
  await click(tester, 'right');
  expect(values).toEqual([0.75]);
  await click(tester, 'down');
  expect(focused(tester)).toBe('name');
  await click(tester, 'down');
  expect(focused(tester)).toBe('done');
});
