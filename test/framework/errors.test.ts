import {
  Builder,
  Center,
  Column,
  Container,
  EdgeInsets,
  ErrorWidget,
  GestureDetector,
  GlobalKey,
  LeafRenderObjectWidget,
  RenderBox,
  Size,
  SizedBox,
  State,
  StatefulWidget,
  StatelessWidget,
  Text,
  Wrap,
} from 'stillframe';
import { find } from 'stillframe/testing';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createTester, messages, Tally, texts } from './support.js';

/** A stateful widget that runs `hooks[name](state)` in each hook. */
class Hooked extends StatefulWidget<{ hooks; version? }> {
  createState() {
    this.props.hooks.createState?.();
    return new HookedState();
  }
}
class HookedState extends State<Hooked> {
  run = (name) => this.widget.props.hooks[name]?.(this);
  initState = () => this.run('initState');
  didUpdateWidget = () => this.run('didUpdateWidget');
  dispose = () => this.run('dispose');
  build() {
    this.run('build');
    return new Text('fine');
  }
}

class RenderHooked extends RenderBox {
  hooks;
  performLayout() {
    this.size = this.hooks.layout?.() ?? new Size(10, 10);
  }
  paint() {
    this.hooks.paint?.();
  }
}
class HookedBox extends LeafRenderObjectWidget<{ hooks }> {
  createRenderObject() {
    this.props.hooks.create?.();
    return Object.assign(new RenderHooked(), { hooks: this.props.hooks });
  }
  updateRenderObject(_, box) {
    box.markNeedsLayout();
  }
}

class Screen extends StatelessWidget<{ child }> {
  build() {
    return new Column({ children: [this.props.child, new Tally({ name: 'sibling' })] });
  }
}

describe('what throws is reported once, with its place, and recovers', () => {
  test.each([
    ['createState', Hooked, 1],
    ['initState', Hooked, 1],
    ['build', Hooked, 1],
    ['create', HookedBox, 1],
    ['layout', HookedBox, 0],
    ['paint', HookedBox, 0],
  ])('%s', async (hook, Type, errorWidgets) => {
    const hooks = {
      [hook]: () => {
        throw new Error('cracked');
      },
    };
    const tester = await createTester();
    const pump = () => tester.pumpWidget(new Screen({ child: new Type({ hooks }) }));
    await pump();
    tester.state(find.byType(Tally)).add();
    await pump();
    expect(messages(tester)).toEqual([expect.stringMatching(/^cracked\nIn: Hooked(Box)? < Column < Screen$/)]);
    expect(tester.count(find.byType(ErrorWidget))).toBe(errorWidgets);
    expect(tester.hasScheduledFrame).toBe(false);

    delete hooks[hook];
    await pump();
    expect(tester.count(find.byType(ErrorWidget))).toBe(0);
    expect(tester.getSize(find.byType(Type)).height).toBeGreaterThan(0);
    expect(texts(tester)).toContain('sibling=1');
  });

  test('a build under a const-equal parent is tried again', async () => {
    let isBroken = true;
    class Fragile extends StatelessWidget {
      build() {
        if (isBroken) throw new Error('cracked');
        return new Text('whole');
      }
    }
    const tester = await createTester();
    await tester.pumpWidget(new Screen({ child: new Fragile() }));
    expect(messages(tester)).toHaveLength(1);
    isBroken = false;
    await tester.pumpWidget(new Screen({ child: new Fragile() }));
    expect(texts(tester)).toContain('whole');
  });

  test('a dispose that throws does not keep the others from theirs', async () => {
    const disposed = [];
    const child = (name) => new Hooked({ hooks: { dispose: () => disposed.push(name) && name.missing() } });
    const tester = await createTester();
    await tester.pumpWidget(new Column({ children: [child('a'), child('b')] }));
    await tester.pumpWidget(new SizedBox());
    expect(disposed).toEqual(['a', 'b']);
    expect(messages(tester)).toHaveLength(2);
  });

  test('a handler', async () => {
    const tester = await createTester();
    const onTap = () => JSON.parse('{');
    await tester.pumpWidget(new Screen({ child: new GestureDetector({ onTap, child: new Text('tap') }) }));
    await tester.tap(find.text('tap'));
    expect(messages(tester)).toEqual([expect.stringMatching(/In: .*GestureDetector < Column < Screen/)]);
  });
});

test('ErrorWidget.builder can be replaced, even by one that fails', async () => {
  const original = ErrorWidget.builder;
  onTestFinished(() => (ErrorWidget.builder = original));
  const broken = (key) => new Builder({ key, builder: () => JSON.parse('{') });
  const tester = await createTester();
  ErrorWidget.builder = ({ exception }) => new Text(exception.name);
  await tester.pumpWidget(broken(1));
  expect(texts(tester)).toEqual(['SyntaxError']);
  ErrorWidget.builder = () => broken(0);
  await tester.pumpWidget(broken(2));
  expect(tester.count(find.byType(ErrorWidget))).toBe(1);
  expect(messages(tester)).toHaveLength(3);
});

describe('misuse gets an error that says how to fix it', () => {
  const hooked = (hooks) => new Hooked({ hooks });
  test.each([
    [
      'duplicate keys',
      () => new Column({ children: [new SizedBox({ key: 'a' }), new SizedBox({ key: 'a' })] }),
      /key \[<'a'>\][^]*positions 0 and 1/,
    ],
    [
      'setState in its own build',
      () => hooked({ build: (state) => state.setState() }),
      /during the build[^]*addPostFrameCallback/,
    ],
    ['an async initState', () => hooked({ initState: async () => {} }), /initState\(\) is async[^]*without awaiting/],
    [
      'a build that returns nothing',
      () => new Builder({ builder: () => undefined }),
      /returned undefined[^]*SizedBox.shrink/,
    ],
    ['an async build', () => new Builder({ builder: async () => new SizedBox() }), /promise[^]*FutureBuilder/],
    ['a string as a child', () => new Center({ child: 'hello' }), /"hello"[^]*new Text/],
    [
      'a number among children',
      () => new Column({ mainAxisSize: 'min', children: [[].length && new SizedBox()] }),
      /given 0 as a child/,
    ],
    ['a NaN size', () => new HookedBox({ hooks: { layout: () => new Size(NaN, 1) } }), /NaN/],
    ['a negative size', () => new HookedBox({ hooks: { layout: () => new Size(-1, 1) } }), /negative/],
  ])('%s', async (_, child, message) => {
    const tester = await createTester();
    await tester.pumpWidget(new Screen({ child: child() }));
    await tester.pumpWidget(new Screen({ child: child() }));
    expect(messages(tester)).toEqual([expect.stringMatching(message)]);
    expect(texts(tester)).toContain('sibling=0');
  });

  test('an async didUpdateWidget', async () => {
    const hooks = { didUpdateWidget: async () => {} };
    const tester = await createTester();
    for (const version of [1, 2, 3]) await tester.pumpWidget(new Hooked({ hooks, version }));
    expect(messages(tester)).toEqual([expect.stringMatching(/didUpdateWidget\(\) is async/)]);
  });

  test('setState on another widget during a build', async () => {
    const key = new GlobalKey();
    const meddler = hooked({ build: () => key.currentState.add() });
    const tester = await createTester();
    await tester.pumpWidget(new Column({ children: [new Tally({ key, name: 'n' }), meddler] }));
    expect(messages(tester)).toEqual([expect.stringMatching(/called on Tally.* during the build of Hooked/)]);
    expect(tester.hasScheduledFrame).toBe(false);
  });

  test('an async setState callback, and setState after dispose', async () => {
    const tester = await createTester();
    await tester.pumpWidget(new Tally({ name: 'n' }));
    const state = tester.state(find.byType(Tally));
    expect(() => state.setState(async () => {})).toThrow(/is async[^]*Await the work first/);
    await tester.pumpWidget(new SizedBox());
    expect(() => state.add()).toThrow(/after dispose[^]*this.mounted/);
  });

  test('one global key in two places, until one lets go', async () => {
    const key = new GlobalKey({ debugLabel: 'twin' });
    const place = (name) => new SizedBox({ height: 20, child: name && new Tally({ key, name }) });
    const tester = await createTester();
    await tester.pumpWidget(new Column({ children: [place('first'), place(null)] }));
    await tester.pumpWidget(new Column({ children: [place('first'), place('second')] }));
    await tester.pumpWidget(new Column({ children: [place('first'), place('second')] }));
    expect(messages(tester)).toEqual([expect.stringMatching(/twin\] is used in two places/)]);
    await tester.pumpWidget(new Column({ children: [place('first'), place(null)] }));
    await tester.pumpAndSettle();
    expect(texts(tester)).toEqual(['first=0']);
  });

  test('one global key on two siblings, and on a widget and its descendant', async () => {
    const key = new GlobalKey();
    const tester = await createTester();
    await tester.pumpWidget(new Column({ children: [new SizedBox({ key }), new SizedBox({ key })] }));
    expect(messages(tester)).toEqual([expect.stringMatching(/Duplicate keys/)]);
    await tester.pumpWidget(new SizedBox({ key, child: new SizedBox({ key }) }));
    expect(messages(tester)).toEqual([expect.stringMatching(/two places/)]);
  });
});

describe('depth', () => {
  test.each([
    ['Container', (child) => new Container({ padding: EdgeInsets.zero, child })],
    ['Column', (child) => new Column({ mainAxisSize: 'min', children: [child] })],
    ['Wrap', (child) => new Wrap({ children: [child] })],
  ])('a %s nested 1,000 deep is built, hit, changed and removed', async (_, wrap) => {
    let taps = 0;
    const tower = (label) => {
      let child = new GestureDetector({ onTap: () => taps++, child: new Text(label) });
      for (let i = 0; i < 1000; i++) child = wrap(child);
      return child;
    };
    const tester = await createTester();
    await tester.pumpWidget(tower('a'));
    await tester.pumpWidget(tower('b'));
    await tester.tap(find.text('b'));
    expect(taps).toBe(1);
  });

  test('a widget that builds itself for ever is named, and the app lives on', async () => {
    class Forever extends StatelessWidget {
      build() {
        return new Center({ child: new Forever() });
      }
    }
    const tester = await createTester();
    await tester.pumpWidget(new Screen({ child: new Forever() }));
    expect(messages(tester)).toEqual([expect.stringMatching(/widgets deep[^]*Forever/)]);
    expect(texts(tester)).toEqual(['sibling=0']);
  });
});
