import {
  Action,
  Actions,
  ActivateIntent,
  Builder,
  CallbackAction,
  CallbackShortcuts,
  CharacterActivator,
  Focus,
  FocusableActionDetector,
  HardwareKeyboard,
  Intent,
  KeyboardListener,
  KeyDownEvent,
  KeyUpEvent,
  LogicalKeyboardKey as keys,
  LogicalKeySet,
  PhysicalKeyboardKey,
  type ShortcutActivator,
  Shortcuts,
  SingleActivator,
  type Widget,
  WidgetsApp,
} from 'stillframe';
import { find } from 'stillframe/testing';
import { expect, test } from 'vitest';
import { at, mount, slab } from './support.js';

const control = () => new Focus({ autofocus: true, child: slab() });

class SaveIntent extends Intent {}

class SaveAction extends Action<SaveIntent> {
  enabled = true;
  saves = 0;

  override get isActionEnabled() {
    return this.enabled;
  }

  invoke() {
    return ++this.saves;
  }
}

async function counting(activator: ShortcutActivator) {
  const count = { calls: 0 };
  const tester = await mount(new CallbackShortcuts({ bindings: [[activator, () => count.calls++]], child: control() }));
  return { tester, count };
}

test('a key goes from the focused node outwards until it is handled', async () => {
  const log: string[] = [];
  const layer = (name: string, child: Widget) =>
    new Focus({
      onKeyEvent: (_, event) => {
        if (event instanceof KeyDownEvent) log.push(name);
        return event.character === name ? 'handled' : 'ignored';
      },
      child,
    });
  const tester = await mount(layer('a', layer('b', control())));
  expect([await tester.sendKeyEvent('b'), await tester.sendKeyEvent('c')]).toEqual([true, false]);
  expect(log).toEqual(['b', 'b', 'a']);
});

test('KeyboardListener hears presses and releases, and uses none', async () => {
  const log: unknown[] = [];
  const tester = await mount(
    new KeyboardListener({
      autofocus: true,
      onKeyEvent: (event) => log.push([event.logicalKey, event instanceof KeyUpEvent]),
      child: slab(),
    }),
  );
  expect(await tester.sendKeyDownEvent('w')).toBe(false);
  const keyboard = HardwareKeyboard.of(tester.element(find.byType(KeyboardListener)));
  expect(keyboard.isPhysicalKeyPressed(PhysicalKeyboardKey.keyW)).toBe(true);
  await tester.sendKeyUpEvent(keys.keyW);
  expect(log).toEqual([
    [keys.keyW, false],
    [keys.keyW, true],
  ]);
});

test('SingleActivator wants exactly its modifiers, and can ignore repeats', async () => {
  const { tester, count } = await counting(new SingleActivator(keys.keyS, { control: true, includeRepeats: false }));
  await tester.sendKeyEvent('s');
  await tester.sendKeyEvent('S', { control: true, shift: true });
  expect(count.calls).toBe(0);
  await tester.sendKeyDownEvent(keys.controlRight);
  await tester.sendKeyDownEvent('s');
  await tester.sendKeyRepeatEvent('s');
  expect(count.calls).toBe(1);
});

test('CharacterActivator goes by what is typed', async () => {
  const { tester, count } = await counting(new CharacterActivator('?'));
  await tester.sendKeyEvent('/');
  await tester.sendKeyEvent('?', { shift: true });
  expect(count.calls).toBe(1);
});

test('LogicalKeySet wants all its keys and no other', async () => {
  const { tester, count } = await counting(new LogicalKeySet(keys.shift, keys.keyA));
  await tester.sendKeyEvent('a');
  await tester.sendKeyEvent('A', { shift: true, alt: true });
  await tester.sendKeyEvent('A', { shift: true });
  expect(count.calls).toBe(1);
});

test('the action nearest to the focus runs, and a disabled one leaves the key to the page', async () => {
  const [outer, inner] = [new SaveAction(), new SaveAction()];
  const child = new Actions({ actions: [[SaveIntent, inner]], child: control() });
  const tester = await mount(
    new Shortcuts({
      shortcuts: [[new SingleActivator(keys.f2), new SaveIntent()]],
      child: new Actions({ actions: [[SaveIntent, outer]], child }),
    }),
  );
  expect(await tester.sendKeyEvent('F2')).toBe(true);
  inner.enabled = false;
  expect(await tester.sendKeyEvent('F2')).toBe(false);
  expect([outer.saves, inner.saves]).toEqual([0, 1]);
});

test('Actions.handler follows whether the action is enabled, and a missing action is an error', async () => {
  const action = new SaveAction();
  const handlers: unknown[] = [];
  const child = new Builder({
    builder: (context) => {
      handlers.push(Actions.handler(context, new SaveIntent()));
      expect(() => Actions.invoke(context, new ActivateIntent())).toThrow(/ActivateIntent/);
      return slab();
    },
  });
  const tester = await mount(new Actions({ actions: [[SaveIntent, action]], child }));
  action.enabled = false;
  action.notifyActionListeners();
  await tester.pump();
  expect(handlers).toEqual([expect.any(Function), null]);
});

test('FocusableActionDetector activates, and shows its ring for the keyboard but not for touch', async () => {
  const log: string[] = [];
  const button = (enabled: boolean) =>
    new Shortcuts({
      shortcuts: WidgetsApp.defaultShortcuts,
      child: new FocusableActionDetector({
        enabled,
        actions: [[ActivateIntent, new CallbackAction({ onInvoke: () => log.push('pressed') })]],
        onShowFocusHighlight: (shown) => log.push(`ring ${shown}`),
        onShowHoverHighlight: (shown) => log.push(`hover ${shown}`),
        child: slab(),
      }),
    });
  const tester = await mount(button(true));
  await tester.sendKeyEvent('Tab');
  await tester.sendKeyEvent('Enter');
  await tester.tapAt(at(5, 5));
  expect(log.splice(0)).toEqual(['ring true', 'pressed', 'ring false']);
  await (await tester.createGesture({ kind: 'mouse' })).moveTo(at(5, 5));
  await tester.pumpWidget(button(false));
  expect(await tester.sendKeyEvent(' ')).toBe(false);
  expect(log).toEqual(['ring true', 'hover true', 'ring false', 'hover false']);
});

test('an overridable action gives way to those above, which can call it', async () => {
  class Wrapping extends Action<SaveIntent> {
    constructor(private readonly name: string) {
      super();
    }
    invoke(intent: SaveIntent): unknown {
      return [this.name, this.callingAction?.invoke(intent) ?? []].flat();
    }
  }
  const offering = (defaultAction: Action<SaveIntent>, child: Widget): Widget =>
    new Builder({
      builder: (context) =>
        new Actions({ actions: [[SaveIntent, Action.overridable({ defaultAction, context })]], child }),
    });
  const field = offering(new Wrapping('field'), control());
  const tester = await mount(field);
  const save = (): unknown => Actions.maybeInvoke(tester.element(find.byType(Focus)), new SaveIntent());
  expect(save()).toEqual(['field']);
  const app = new Wrapping('app');
  await tester.pumpWidget(offering(app, offering(new Wrapping('form'), field)));
  expect([save(), app.callingAction]).toEqual([['app', 'form', 'field'], null]);
  await tester.pumpWidget(offering(Object.assign(new SaveAction(), { enabled: false }), field));
  expect(save()).toBeNull();
});
