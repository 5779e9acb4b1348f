import {
  type BuildContext,
  Builder,
  Center,
  ChangeNotifier,
  ColoredBox,
  Column,
  InheritedWidget,
  ListView,
  Memo,
  Opacity,
  Positioned,
  SizedBox,
  Stack,
  State,
  StatefulWidget,
  StatelessWidget,
  Text,
  Value,
  type Widget,
} from 'stillframe';
import { startProfile } from 'stillframe/devtools';
import { find } from 'stillframe/testing';
import { describe, expect, test } from 'vitest';
import { type Cures, Shop } from '../../demos/profiling/shop.js';
import { Blank, createTester, profileOf, rebuildsOf } from './support.js';

class Score extends InheritedWidget<{ value: unknown }> {
  updateShouldNotify(old: Score): boolean {
    return old.props.value !== this.props.value;
  }
}

class ScoreText extends StatelessWidget {
  build(context: BuildContext): Widget {
    return new Text(String(context.dependOnInheritedWidgetOfExactType(Score)?.props.value));
  }
}

class Box extends Value {
  constructor(readonly content: unknown) {
    super();
  }
}

describe('why a widget was not skipped', () => {
  const { freeze } = Object;
  const [model, map, notifier, format] = [{ n: 1 }, new Map(), new ChangeNotifier(), () => ''];
  const growing: number[] = [];
  const cyclic: Record<string, unknown> = {};
  freeze(Object.assign(cyclic, { self: cyclic, model }));

  test.each<[string, (frame: number) => Record<string, unknown>, RegExp, boolean]>([
    ['an inline handler', () => ({ onTap: () => {} }), /^`onTap` is a new function on each build: /, true],
    ['a function by another name', () => ({ format }), /^`format` is a function.*`on…`/, true],
    ['a mutable object', () => ({ model }), /^`model` is a mutable object: freeze it or use `Memo`/, true],
    ['one in an array', () => ({ items: freeze([1, 2, freeze({}), model]) }), /^`items\[3\]` is a mutable/, true],
    ['one in a value', () => ({ box: new Box(map) }), /^`box.content` is a mutable `Map`/, true],
    ['one in a cycle', () => ({ cyclic }), /^`cyclic.model` is a mutable object/, true],
    ['a notifier', () => ({ notifier }), /^`notifier` is a mutable `ChangeNotifier`.*constEqual = true/, true],
    ['a new array', () => ({ tags: ['a'] }), /^`tags` is a new array with the same members: freeze it/, true],
    ['an array changed in place', (n) => (growing.push(n), { growing }), /^`growing` changed/, false],
    ['another value', (n) => ({ size: n, label: 'same' }), /^`size` changed/, false],
    ['a new prop', (n) => (n % 2 ? { size: undefined } : {}), /^`size` changed/, false],
    ['a child', (n) => ({ child: new Center({ child: new Text(`${n}`) }) }), /^`child` holds .*`Text`/, false],
  ])('%s', async (_name, props, reason, isFault) => {
    const profile = await profileOf((frame) => new Blank(props(frame)), 3);

    expect(profile.rebuilds).toHaveLength(1);
    expect(profile.rebuilds[0]).toMatchObject({ widget: 'Blank', count: 3, reasons: [expect.stringMatching(reason)] });
    expect(profile.rebuilds[0].faults).toHaveLength(isFault ? 1 : 0);
  });

  test('a skipped widget is not listed, and a new one is', async () => {
    const profile = await profileOf((n) => new Column({ children: [new Blank({ a: 1 }), n > 0 && new ScoreText()] }));

    expect(rebuildsOf(profile, 'Blank')).toBeUndefined();
    expect(rebuildsOf(profile, 'ScoreText')).toMatchObject({
      reasons: ['It was built for the first time.'],
      wasted: 0,
    });
  });

  test('every prop to blame is named, and none is a fault beside a real change', async () => {
    const profile = await profileOf((n) => new Blank({ n, onTap: () => {} }));

    expect(profile.rebuilds[0].reasons).toEqual(['`n` changed.', expect.stringContaining('`onTap`')]);
    expect(profile.rebuilds[0].faults).toEqual([]);
  });

  test('an inherited dependency', async () => {
    const profile = await profileOf((value) => new Score({ value, child: new ScoreText() }));

    expect(rebuildsOf(profile, 'ScoreText')?.reasons).toEqual([expect.stringMatching(/inherited.*`Score`/)]);
  });

  test('an inherited widget with mutable data', async () => {
    const profile = await profileOf(() => new Score({ value: model, child: new ScoreText() }));

    expect(rebuildsOf(profile, 'ScoreText')?.faults).toEqual([expect.stringMatching(/volatile.*`Score`.*freeze/)]);
  });

  test('a volatile descendant', async () => {
    class Peeker extends StatelessWidget {
      build(context: BuildContext): Widget {
        return new Text(`${context.findAncestorWidgetOfExactType(Center) === null}`);
      }
    }
    const profile = await profileOf(() => new Center({ child: new Column({ children: [new Peeker()] }) }));

    expect(rebuildsOf(profile, 'Center')?.reasons).toEqual([expect.stringMatching(/volatile descendant, `Peeker`/)]);
    expect(rebuildsOf(profile, 'Peeker')?.faults).toEqual([expect.stringContaining('findAncestorStateOfType')]);
  });

  test('an opt-out, a builder and a Memo', async () => {
    class Clock extends Blank {
      static override constEqual = false;
    }
    const builder = (): Widget => new Text('');
    const children = (n: number): Widget[] => [new Clock(), new Builder({ builder }), new Memo({ deps: [n], builder })];
    const profile = await profileOf((n) => new Column({ children: children(n) }));

    expect(rebuildsOf(profile, 'Clock')?.reasons).toEqual([expect.stringContaining('constEqual = false')]);
    expect(rebuildsOf(profile, 'Builder')?.reasons).toEqual([expect.stringContaining('`builder` is a builder')]);
    expect(rebuildsOf(profile, 'Memo')?.reasons).toEqual(['One of `deps` changed.']);
  });

  test('setState, even one that came before the recording', async () => {
    class Counter extends StatefulWidget {
      createState(): State<Counter> {
        return new CounterState();
      }
    }
    class CounterState extends State<Counter> {
      count = 0;
      build(): Widget {
        return new Text(`${this.count}`);
      }
    }
    const tester = await createTester();
    await tester.pumpWidget(new Counter());
    const state = tester.state<CounterState>(find.byType(Counter));
    state.setState(() => state.count++);
    const recording = startProfile(tester);
    await tester.pump();
    state.setState();
    await tester.pump();

    const reasons = ['`setState` was called.'];
    expect(rebuildsOf(recording.stop(), 'Counter')).toMatchObject({ count: 2, wasted: 1, reasons, faults: [] });
  });

  test('rows that a lazy list builds', async () => {
    const itemBuilder = (): Widget => new Blank({ onTap: () => {} });
    const profile = await profileOf(() => ListView.builder({ itemCount: 5, itemBuilder }));

    expect(rebuildsOf(profile, 'Blank')).toMatchObject({ count: 5, wasted: 5, faults: [expect.any(String)] });
  });
});

describe('a build is not wasted if it', () => {
  class Holder extends StatelessWidget<{ child: Widget }> {
    build(): Widget {
      return this.props.child;
    }
  }
  const square = (): Widget => new SizedBox({ width: 9, height: 9, child: new ColoredBox({ color: 'red' }) });

  test.each<[string, (frame: number) => Widget]>([
    ['changes a text', (n) => new Text(`${n}`)],
    ['changes a size', (n) => new SizedBox({ width: 10 + n })],
    ['moves something', (n) => new Positioned({ left: n, child: square() })],
    ['fades something', (n) => new Opacity({ opacity: 0.5 + n / 4, child: square() })],
  ])('%s', async (_name, make) => {
    const profile = await profileOf((n) => new Stack({ children: [new Holder({ child: make(n) })] }));

    expect(rebuildsOf(profile, 'Holder')).toMatchObject({ count: 1, wasted: 0 });
  });
});

describe('the profiling demo', () => {
  async function run(cures: Cures, isProfiled = true) {
    const tester = await createTester({ height: 1000 });
    await tester.pumpWidget(new Shop(cures));
    const recording = isProfiled ? startProfile(tester, { widgets: true, renderObjects: true }) : null;
    for (let i = 0; i < 3; i++) await tester.pump(100);
    const own = recording?.stop().rebuilds.filter(({ isLibrary, faults }) => !isLibrary && faults.length > 0) ?? [];
    const counts = Object.entries(tester.lastFrame).filter(([name]) => !name.endsWith('Ms'));
    return { faults: Object.fromEntries(own.map(({ widget, faults }) => [widget, faults.join()])), counts };
  }
  const none = { handler: false, model: false, state: false };

  test('has its three faults named', async () => {
    expect((await run(none)).faults).toEqual({
      ProductTile: expect.stringContaining('`onAdd` is a new function on each build'),
      StockTile: expect.stringContaining('`stock` is a mutable object'),
      Shop: expect.stringMatching(/`setState` is too high in the tree.*`OpenFor`/),
    });
  });

  test('loses a fault with each cure', async () => {
    const blamed = async (cures: Cures): Promise<string[]> => Object.keys((await run(cures)).faults).sort();

    expect(await blamed({ ...none, handler: true })).toEqual(['Shop', 'StockTile']);
    expect(await blamed({ handler: true, model: true, state: false })).toEqual(['Shop']);
    expect(await blamed({ handler: true, model: true, state: true })).toEqual([]);
  });

  test('is not blamed for keeping the basket above its rows', async () => {
    const tester = await createTester({ height: 1000 });
    await tester.pumpWidget(new Shop({ handler: true, model: true, state: true }));
    const recording = startProfile(tester);
    await tester.tap(find.text('Mint 50 g'));
    await tester.pump();

    expect(rebuildsOf(recording.stop(), 'Shop')?.reasons).toEqual(['`setState` was called.']);
  });

  test('does the same work whether or not it is profiled', async () => {
    expect((await run(none)).counts).toEqual((await run(none, false)).counts);
  });
});
