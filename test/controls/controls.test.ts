import {
  Actions,
  type BuildContext,
  CallbackShortcuts,
  Center,
  Color,
  Column,
  DirectionalFocusIntent,
  Directionality,
  EdgeInsets,
  FocusNode,
  LogicalKeyboardKey,
  Offset,
  RawButton,
  RawSlider,
  type RawSliderProps,
  RawToggle,
  SingleActivator,
  SizedBox,
  SystemMouseCursors,
  Text,
  type Widget,
  WidgetsApp,
  WidgetStateColor,
  WidgetStateProperty,
  type WidgetStates,
  WidgetStatesController,
} from 'stillframe';
import { find } from 'stillframe/testing';
import { describe, expect, test, vi } from 'vitest';
import { centred, hoverAt, recording, type } from './support.js';

const listStates = (_context: BuildContext, states: WidgetStates): Widget =>
  new Text([...states].sort().join() || 'idle');

describe('WidgetStateProperty', () => {
  test('a map gives the value of the first state that holds', () => {
    const size = WidgetStateProperty.fromMap({ pressed: 1, hovered: 2 });
    expect([
      size.resolve(new Set(['hovered', 'pressed'])),
      size.resolve(new Set(['hovered'])),
      size.resolve(new Set()),
    ]).toEqual([1, 2, null]);
    expect(size.equals(WidgetStateProperty.fromMap({ pressed: 1, hovered: 2 }))).toBe(true);
    expect(size.equals(WidgetStateProperty.fromMap({ hovered: 2, pressed: 1 }))).toBe(false);
  });

  test('a WidgetStateColor is a colour that resolves', () => {
    const color = WidgetStateColor.fromMap({ pressed: 'red', any: 'blue' });
    expect(color.value).toBe(0xff0000ff);
    expect(WidgetStateProperty.resolveAs<Color>(color, new Set(['pressed']))).toEqual(new Color(0xffff0000));
  });
});

describe('RawButton', () => {
  test('its builder is told of hover and press', async () => {
    const onPressed = vi.fn();
    const tester = await centred(new RawButton({ onPressed, builder: listStates }));
    const mouse = await hoverAt(tester, new Offset(400, 300));
    expect(tester.count(find.text('hovered'))).toBe(1);
    await mouse.down(new Offset(400, 300));
    await tester.pump();
    expect(tester.count(find.text('hovered,pressed'))).toBe(1);
    await mouse.up();
    await mouse.moveTo(Offset.zero);
    await tester.pump();
    expect(tester.count(find.text('idle'))).toBe(1);
    expect(onPressed).toHaveBeenCalledOnce();
  });

  test('Tab passes a disabled button, and Enter and Space press the next', async () => {
    const onPressed = vi.fn();
    const tester = await centred(
      new Column({
        children: [new RawButton({ builder: listStates }), new RawButton({ onPressed, builder: listStates })],
      }),
    );
    await type(tester, 'Tab', 'Enter', ' ');
    expect(onPressed).toHaveBeenCalledTimes(2);
    expect(tester.count(find.text('focused,pressed'))).toBe(1);
    await tester.pump(200);
    expect([tester.count(find.text('disabled')), tester.count(find.text('focused'))]).toEqual([1, 1]);
  });

  test('in a WidgetsApp, a shortcut above it can take Enter', async () => {
    const [onPressed, submit] = [vi.fn(), vi.fn()];
    const child = new RawButton({ onPressed, autofocus: true, builder: listStates });
    const bindings = [[new SingleActivator(LogicalKeyboardKey.enter), submit]] as const;
    const tester = await centred(
      new WidgetsApp({ color: 'black', builder: () => new CallbackShortcuts({ bindings, child }) }),
    );
    await type(tester, 'Enter', ' ');
    expect([submit.mock.calls.length, onPressed.mock.calls.length]).toEqual([1, 1]);
  });

  test('one that is disabled while held lets go, and does not fire', async () => {
    const onPressed = vi.fn();
    const tester = await centred(new RawButton({ onPressed, builder: listStates }));
    const finger = await tester.press(find.byType(RawButton));
    await tester.pump(200);
    await tester.pumpWidget(new Center({ child: new RawButton({ builder: listStates }) }));
    await finger.up();
    expect(tester.count(find.text('disabled'))).toBe(1);
    expect(onPressed).not.toHaveBeenCalled();
  });

  test('one that is removed while held leaves nothing behind', async () => {
    const tester = await centred(new RawButton({ onPressed() {}, builder: listStates }));
    const finger = await tester.press(find.byType(RawButton));
    await tester.pump(200);
    await tester.pumpWidget(new SizedBox());
    await finger.up();
    expect(tester.hasScheduledFrame).toBe(false);
  });

  test('a press on a button inside another shows only on the inner one', async () => {
    const [outer, inner] = [new WidgetStatesController(), new WidgetStatesController()];
    const child = new RawButton({ onPressed() {}, statesController: inner, child: new Text('in') });
    const tester = await centred(new RawButton({ onPressed() {}, statesController: outer, child }));
    await tester.press(find.text('in'));
    await tester.pump(200);
    expect([[...outer.value], [...inner.value]]).toEqual([[], ['pressed']]);
  });

  test('a screen reader finds a named button, and can press it', async () => {
    const onPressed = vi.fn();
    const tester = await centred(new RawButton({ onPressed, child: new Text('Jump') }));
    expect(tester.getSemantics(find.byType(RawButton)).properties).toMatchObject({
      button: true,
      enabled: true,
      label: 'Jump',
    });
    tester.performSemanticsAction(find.byType(RawButton), 'tap');
    expect(onPressed).toHaveBeenCalledOnce();
  });
});

test('a RawToggle is selected while it is on, and says so', async () => {
  const values = [false];
  const tester = await centred(
    recording(values, (value, onChanged) => new RawToggle({ value, onChanged, role: 'switch', builder: listStates })),
  );
  await tester.tap(find.text('idle'));
  await tester.pump();
  expect(values).toEqual([false, true]);
  expect(tester.getSemantics(find.byType(RawToggle)).properties).toMatchObject({ toggled: true, label: 'selected' });
});

describe('RawSlider', () => {
  const slider = (values: number[], props?: Partial<RawSliderProps>): Widget =>
    recording(
      values,
      (value, onChanged) =>
        new RawSlider({
          value,
          onChanged,
          max: 100,
          trackPadding: EdgeInsets.all(10),
          child: new SizedBox({ width: 220, height: 20 }),
          ...props,
        }),
    );

  test('a drag reports its start and end once, and stays in range', async () => {
    const [values, onChangeStart, onChangeEnd] = [[10], vi.fn(), vi.fn()];
    const tester = await centred(slider(values, { onChangeStart, onChangeEnd }));
    const finger = await tester.startGesture(new Offset(400, 300));
    await tester.pump(200);
    await finger.moveBy(new Offset(50, 0));
    await finger.moveBy(new Offset(300, 0));
    await finger.up();
    expect(values).toEqual([10, 50, 75, 100]);
    expect([onChangeStart.mock.calls, onChangeEnd.mock.calls]).toEqual([[[10]], [[100]]]);
  });

  test('a tap lands on a division, counted from the right in right-to-left text', async () => {
    const values = [0];
    const tester = await centred(
      new Directionality({ textDirection: 'rtl', child: slider(values, { divisions: 10 }) }),
    );
    await tester.tapAt(new Offset(357, 300));
    expect(values).toEqual([0, 70]);
  });

  test('keys and a gamepad step it, and Down moves the focus on', async () => {
    const [values, focusNode, below] = [[50], new FocusNode(), new FocusNode()];
    const button = new RawButton({ onPressed() {}, focusNode: below, child: new Text('next') });
    const tester = await centred(
      new WidgetsApp({
        color: 'black',
        builder: () => new Column({ children: [slider(values, { focusNode }), button] }),
      }),
    );
    await type(tester, 'Tab', 'ArrowRight', 'End', 'ArrowRight', 'Home');
    Actions.invoke(focusNode.context as BuildContext, new DirectionalFocusIntent('right'));
    await type(tester, 'ArrowDown');
    expect(values.map(Math.round)).toEqual([50, 55, 100, 0, 5]);
    expect(below.hasFocus).toBe(true);
  });

  test('a value outside the range is refused', () => {
    expect(() => new RawSlider({ value: 2 })).toThrow('cannot show 2 between 0 and 1');
    expect(() => new RawSlider({ value: NaN })).toThrow('cannot show NaN');
  });
});

test('the cursor of a control follows all of its states', async () => {
  const { grab, grabbing, forbidden } = SystemMouseCursors;
  const statesController = new WidgetStatesController();
  const mouseCursor = WidgetStateProperty.fromMap({ error: forbidden, pressed: grabbing, any: grab });
  const tester = await centred(
    new RawButton({ onPressed: vi.fn(), mouseCursor, statesController, builder: listStates }),
  );
  const { cursor } = tester.binding.pipeline.gestures.mouseTracker;
  const mouse = await hoverAt(tester, new Offset(400, 300));
  expect(cursor.value).toBe(grab);
  await mouse.down(new Offset(400, 300));
  await tester.pump();
  expect(cursor.value).toBe(grabbing);
  statesController.update('error', true);
  await tester.pump();
  expect(cursor.value).toBe(forbidden);
});

test('a press moves along when a control changes its states controller', async () => {
  const button = (statesController?: WidgetStatesController): Widget =>
    new RawButton({ onPressed: vi.fn(), statesController, builder: listStates });
  const tester = await centred(button());
  const finger = await tester.startGesture(new Offset(400, 300));
  await tester.pumpWidget(new Center({ child: button(new WidgetStatesController()) }));
  expect(tester.count(find.text('pressed'))).toBe(1);
  await finger.up();
  await tester.pumpWidget(new Center({ child: button() }));
  expect(tester.count(find.text('idle'))).toBe(1);
});

test.each([
  ['slider', 'ArrowLeft', (onChanged: () => void) => new RawSlider({ value: 1, onChanged, autofocus: true })],
  ['button', 'Enter', (onPressed: () => void) => new RawButton({ onPressed, autofocus: true })],
])('a %s leaves Alt+%s to others', async (_name, key, control) => {
  const handler = vi.fn();
  const tester = await centred(control(handler));
  await tester.sendKeyDownEvent('Alt');
  await type(tester, key);
  await tester.sendKeyUpEvent('Alt');
  expect(handler).not.toHaveBeenCalled();
  await type(tester, key);
  expect(handler).toHaveBeenCalledOnce();
});
