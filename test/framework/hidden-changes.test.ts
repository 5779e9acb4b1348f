import {
  Align,
  Alignment,
  Baseline,
  Builder,
  Center,
  CircleBorder,
  ClipPath,
  GlobalKey,
  InheritedWidget,
  ListView,
  MediaQuery,
  Notification,
  NotificationListener,
  Positioned,
  SizedBox,
  Stack,
  State,
  StatefulWidget,
  StatelessWidget,
  Text,
  TextStyle,
  Value,
  ValueKey,
  ValueNotifier,
} from 'stillframe';
import { find } from 'stillframe/testing';
import { describe, expect, test } from 'vitest';
import { createTester, messages, texts, viewOf } from './support.js';

class Scope extends InheritedWidget<{ notifier? }> {
  updateShouldNotify() {
    return false;
  }
}

class Secret extends Value {
  #text;
  constructor(text) {
    super();
    this.#text = text;
  }
  get text() {
    return this.#text;
  }
}

async function shownAfter(...widgets) {
  const tester = await createTester();
  for (const widget of widgets) await tester.pumpWidget(widget());
  return texts(tester);
}

describe('a change shows', () => {
  test('when a prop takes the place of an empty key', async () => {
    const View = viewOf(({ label }) => label ?? 'none');
    const shown = await shownAfter(
      () => new View({ key: undefined }),
      () => new View({ label: 'new' }),
    );
    expect(shown).toEqual(['new']);
  });

  test.each([
    ['named by a symbol', Symbol('label'), true],
    ['not enumerable', 'label', false],
  ])('in a field that is %s', async (_title, name, enumerable) => {
    class Tag extends StatelessWidget {
      build() {
        return new Text(this[name]);
      }
    }
    const tag = (value) => () => Object.defineProperty(new Tag(), name, { value, enumerable });
    expect(await shownAfter(tag('old'), tag('new'))).toEqual(['new']);
  });

  test('in the `notifier` of an inherited widget that does not listen to it', async () => {
    const notifier = { text: 'old' };
    const View = viewOf((_props, context) => context.dependOnInheritedWidgetOfExactType(Scope).props.notifier.text);
    const app = (text) => () => new Scope({ notifier: Object.assign(notifier, { text }), child: new View() });
    expect(await shownAfter(app('old'), app('new'))).toEqual(['new']);
  });

  test('in a private field of a value that a notifier or a key holds', () => {
    const notifier = new ValueNotifier(new Secret('old'));
    notifier.value = new Secret('new');
    expect(notifier.value.text).toBe('new');
    expect(new ValueKey(new Secret('a')).equals(new ValueKey(new Secret('b')))).toBe(false);
  });
});

describe('is skipped', () => {
  class Assigned extends Value {
    constructor(fields) {
      super();
      Object.assign(this, fields);
    }
  }
  class WithHelper extends Value {
    #twice(count) {
      return 2 * count;
    }
    get four() {
      return this.#twice(2);
    }
  }
  test.each([
    ['a value filled by Object.assign', () => new Assigned({ id: 1 })],
    ['a value with a private method', () => new WithHelper()],
    ['ClipPath.shape', () => ClipPath.shape({ shape: new CircleBorder() })],
    ['withNoTextScaling', () => MediaQuery.withNoTextScaling({ child: new SizedBox() })],
    ['withClampedTextScaling', () => MediaQuery.withClampedTextScaling({ maxScaleFactor: 2, child: new SizedBox() })],
  ])('%s', async (_title, make) => {
    const View = viewOf(() => '');
    const view = () => new View({ input: make() });
    await shownAfter(view, view);
    expect(View.builds).toBe(1);
  });
});

describe('is reported once', () => {
  class Hooked extends StatefulWidget<{ create?; initState?; dispose? }> {
    createState() {
      return new HookedState();
    }
  }
  class HookedState extends State<Hooked> {
    created = this.widget.props.create?.(this);
    initState = () => void this.widget.props.initState?.(this);
    dispose = () => void this.widget.props.dispose?.(this);
    build = () => new SizedBox();
  }
  const key = new GlobalKey();
  const row = () => new SizedBox({ key, height: 10 });
  test.each([
    [
      'a dependency in initState',
      new Hooked({ initState: ({ context }) => context.dependOnInheritedWidgetOfExactType(Scope) }),
      /didChangeDependencies/,
    ],
    [
      'a look-up in dispose',
      new Hooked({ dispose: ({ context }) => context.findAncestorWidgetOfExactType(Scope) }),
      /after it left the tree/,
    ],
    ['setState in dispose', new Hooked({ dispose: (state) => state.setState() }), /in the dispose/],
    ['setState in a constructor', new Hooked({ create: (state) => state.setState() }), /in the constructor/],
    ['one global key in two rows', new ListView({ children: [row(), row()] }), /two places/],
  ])('%s', async (_title, child, message) => {
    const tester = await createTester();
    await tester.pumpWidget(new Scope({ child }));
    await tester.pumpWidget(new SizedBox());
    expect(messages(tester)).toEqual([expect.stringMatching(message)]);
  });

  test('a Positioned in a Positioned, and the inner one keeps the last word', async () => {
    const tester = await createTester();
    const inner = new Positioned({ left: 5, child: new SizedBox({ key: 'box' }) });
    for (const left of [20, 30])
      await tester.pumpWidget(new Stack({ children: [new Positioned({ left, child: inner })] }));
    expect(messages(tester)).toEqual([expect.stringMatching(/compete/)]);
    expect(tester.getRect(find.byKey('box')).left).toBe(5);
  });
});

test('a listener hears what is dispatched from its own context', async () => {
  class Ping extends Notification {}
  const tester = await createTester();
  const heard: Notification[] = [];
  await tester.pumpWidget(new NotificationListener({ onNotification: (ping) => void heard.push(ping) }));
  new Ping().dispatch(tester.element(find.byType(NotificationListener)));
  expect(heard).toHaveLength(1);
});

test('the ideographic baseline of a text is at the foot of its font', async () => {
  const tester = await createTester();
  const text = new Text('X', { style: new TextStyle({ fontSize: 100 }) });
  const child = new Baseline({ baseline: 180, baselineType: 'ideographic', child: text });
  await tester.pumpWidget(new Align({ alignment: Alignment.topLeft, child }));
  expect(tester.getRect(find.text('X')).top).toBe(80);
});

test('MediaQuery.widthOf follows the width alone', async () => {
  const tester = await createTester();
  const seen: number[] = [];
  const builder = (context) => new SizedBox({ width: seen.push(MediaQuery.widthOf(context)) });
  await tester.pumpWidget(new Center({ child: new Builder({ builder }) }));
  for (const width of [800, 700]) {
    tester.resize(width, 500);
    await tester.pump();
  }
  expect(seen).toEqual([800, 700]);
  expect(tester.element(find.byType(Center)).toStringDeep({ prefixLineOne: '> ' })).toMatch(/^> Center.*\n> └Builder/);
});
