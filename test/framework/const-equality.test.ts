import { transform } from 'esbuild';
import * as stillframe from 'stillframe';
import {
  Builder,
  Center,
  Column,
  EdgeInsets,
  GlobalKey,
  InheritedWidget,
  Memo,
  Padding,
  State,
  StatefulBuilder,
  StatefulWidget,
  StatelessWidget,
  Text,
  Value,
  ValueKey,
  ValueNotifier,
  Widget,
} from 'stillframe';
import { find } from 'stillframe/testing';
import { describe, expect, test } from 'vitest';
import { traitsOf } from '../../src/framework/const-equality/class-traits.js';
import { createTester, Tally, texts, viewOf } from './support.js';

const { freeze } = Object;

/** Whether a widget with the props `second()` is skipped after one with `first()`. */
async function isSkipped(first, second = first, View = viewOf(() => '')) {
  const tester = await createTester();
  await tester.pumpWidget(new View(first()));
  await tester.pumpWidget(new View(second()));
  return View.builds === 1;
}

class Point extends Value {
  constructor(readonly x) {
    super();
  }
}
class ById extends Point {
  equals(other) {
    return other instanceof ById && other.x.id === this.x.id;
  }
}
class Labelled extends ById {
  constructor(
    x,
    readonly label,
  ) {
    super(x);
  }
}
class Hiding extends Value {
  #x = 1;
  get x() {
    return this.#x;
  }
}
function ring() {
  const node = { name: 'n', next: null };
  node.next = freeze({ back: node });
  return freeze(node);
}
const same = (value) => () => ({ value });
const handler = () => {};

describe('the table', () => {
  test.each([
    ['primitives', () => ({ a: 1, b: NaN, c: 'x', d: null, e: undefined, f: 10n })],
    ['keys', () => ({ other: new ValueKey(1) })],
    ['values, by their fields', () => ({ value: new Point(new Point(1)) })],
    ['values, by their own equals', () => ({ value: new ById({ id: 1 }) })],
    ['widgets', () => ({ child: new Padding({ padding: EdgeInsets.all(1), child: new Text('a') }) })],
    ['an identical widget that is never const-equal', same(new Builder({ builder: () => new Text('') }))],
    ['frozen data', () => ({ value: freeze({ list: freeze([freeze({ a: 1 }), new Point(2)]) }) })],
    ['frozen data with a cycle', () => ({ value: ring() })],
    ['the same unfrozen array', same([1, new Point(2)])],
    ['a new array of widgets', () => ({ children: [new Text('a'), false] })],
    ['the same handler', () => ({ onTap: handler })],
  ])('equal: %s', async (_, props) => expect(await isSkipped(props)).toBe(true));

  test.each([
    ['a mutable object', same({ a: 1 })],
    ['a Map', same(freeze(new Map()))],
    ['a Date', same(freeze(new Date(0)))],
    ['a typed array', same(new Float32Array(1))],
    ['a class instance', same(freeze(new (class Model {})()))],
    ['a listenable', same(new ValueNotifier(1))],
    ['a builder', () => ({ builder: handler })],
    ...['onGenerateRoute', 'onBuildRow', 'onRenderCell', 'onFormat', 'onGetLabel', 'once'].map((name) => [
      `a function named ${name}`,
      () => ({ [name]: handler }),
    ]),
    ['a new handler', () => ({ onTap: () => {} })],
    ['a mutable object in a frozen one', same(freeze({ inner: {} }))],
    ['a mutable object in an array', same([{}])],
    ['a mutable object in a value', same(new Point({}))],
    ['a getter in a frozen object', same(freeze(Object.defineProperty({}, 'now', { get: () => 1, enumerable: true })))],
    ['a hidden member in a frozen object', same(freeze(Object.defineProperty({}, 'inner', { value: {} })))],
    ['a value with a private field', same(new Hiding())],
    ['a new unfrozen array of data', () => ({ items: [1, 2] })],
  ])('never equal: %s', async (_, props) => expect(await isSkipped(props)).toBe(false));

  test.each([
    ['0 and -0', { value: 0 }, { value: -0 }],
    ['a prop that appears', {}, { value: 1 }],
    ['a prop that is replaced by another', { a: undefined }, { b: 1 }],
    ['members in another order', { value: freeze({ a: 1, b: 2 }) }, { value: freeze({ b: 2, a: 1 }) }],
    ['a frozen object and a mutable one', { value: freeze({ a: 1 }) }, { value: { a: 1 } }],
    ['a field that an inherited equals misses', { value: new Labelled(1, 'a') }, { value: new Labelled(1, 'b') }],
  ])('different: %s', async (_, first, second) => {
    expect(
      await isSkipped(
        () => first,
        () => second,
      ),
    ).toBe(false);
  });

  test('a class that vouches takes listenables and arrays as equal; its subclass does not', async () => {
    const notifier = new ValueNotifier(1);
    const props = () => ({ notifier, stops: [0, 1] });
    const Vouching = Object.assign(
      viewOf(() => ''),
      { constEqual: true },
    );
    expect(await isSkipped(props, props, Vouching)).toBe(true);
    Vouching.builds = 0;
    expect(await isSkipped(props, props, class extends Vouching {})).toBe(false);
  });
});

describe('private fields', () => {
  const SOURCE = `
    class Secret extends StatelessWidget {
      #label;
      constructor(label) { super(); this.#label = label; }
      build() { return new Text(this.#label); }
    }
    return Secret;`;

  test.each([
    ['es2022', false],
    ['es2020', false],
    ['es2020', true],
  ])('are noticed when compiled for %s (minified: %s)', async (target, minify) => {
    const { code } = await transform(`function make(StatelessWidget, Text) {${SOURCE}}`, { target, minify });
    const Secret = new Function(`${code}; return make;`)()(StatelessWidget, Text);
    const tester = await createTester();
    for (const label of ['a', 'b']) await tester.pumpWidget(new Center({ child: new Secret(label) }));
    expect(texts(tester)).toEqual(['b']);
  });

  test("are not suspected in any of the library's classes", () => {
    const classes = Object.entries(stillframe).filter(
      ([, type]) => type?.prototype instanceof Widget || type?.prototype instanceof Value,
    );
    const traits = classes.map(([name, type]) => ({ name, ...traitsOf(Object.create(type.prototype)) }));
    expect(traits.filter(({ hidesInputs }) => hidesInputs).map(({ name }) => name)).toEqual([]);
  });
});

describe('nothing goes stale', () => {
  test('an object that is changed and then frozen', async () => {
    const View = viewOf(({ model }) => model.hp);
    const model = { hp: 1 };
    const tester = await createTester();
    await tester.pumpWidget(new Center({ child: new View({ model }) }));
    freeze(Object.assign(model, { hp: 2 }));
    await tester.pumpWidget(new Center({ child: new View({ model }) }));
    expect(texts(tester)).toEqual(['2']);
  });

  test('a cycle of frozen objects that reaches a mutable one, entered from either side', async () => {
    const inner = { back: null };
    const outer = freeze({ inner, mutable: { hp: 1 } });
    freeze(Object.assign(inner, { back: outer }));
    expect(await isSkipped(same(outer))).toBe(false);
    expect(await isSkipped(same(inner))).toBe(false);
  });

  test('a long frozen array with a getter, or with a mutable member added to a stable one', async () => {
    const rows = freeze(Array.from({ length: 100 }, (_, id) => freeze({ id })));
    expect(await isSkipped(same(freeze({ rows })))).toBe(true);
    const withGetter = freeze(Object.defineProperty([...rows], 3, { get: () => rows[3] }));
    expect(await isSkipped(same(freeze({ withGetter })))).toBe(false);

    const View = viewOf(({ rows }) => rows.at(-1).id);
    const longer = freeze([...rows, { id: 'a' }]);
    const tester = await createTester();
    await tester.pumpWidget(new View({ rows }));
    await tester.pumpWidget(new View({ rows: longer }));
    longer[100].id = 'b';
    await tester.pumpWidget(new View({ rows: longer }));
    expect(texts(tester)).toEqual(['b']);
  });

  test('an array of children that is changed in place', async () => {
    const children = [new Text('a')];
    const tester = await createTester();
    await tester.pumpWidget(new Center({ child: new Column({ children }) }));
    children.push(new Text('b'));
    await tester.pumpWidget(new Center({ child: new Column({ children }) }));
    expect(texts(tester)).toEqual(['a', 'b']);
  });

  test('one mutable model, passed two widgets down and changed in setState', async () => {
    const Inner = viewOf(({ model }) => model.score);
    class Outer extends StatelessWidget<{ model }> {
      build() {
        return new Center({ child: new Inner(this.props) });
      }
    }
    const model = { score: 1 };
    let change;
    const tester = await createTester();
    await tester.pumpWidget(
      new StatefulBuilder({ builder: (_, setState) => ((change = setState), new Outer({ model })) }),
    );
    change(() => model.score++);
    await tester.pump();
    expect(texts(tester)).toEqual(['2']);
  });

  test('an array that is changed, built from by setState, and changed back', async () => {
    class Plain extends StatefulWidget<{ items }> {
      createState() {
        return new ListState();
      }
    }
    class ListState extends State<Plain> {
      build() {
        return new Text(this.widget.props.items.join());
      }
    }
    const items = ['a'];
    const tester = await createTester();
    const pump = () => tester.pumpWidget(new Center({ child: new Plain({ items }) }));
    await pump();
    await pump();
    tester.state(find.byType(Plain)).setState(() => items.push('b'));
    await tester.pump();
    items.pop();
    await pump();
    expect(texts(tester)).toEqual(['a']);
  });

  class Wrapper extends StatelessWidget<{ type }> {
    static constEqual = true;
    build() {
      return new Column({ children: [new this.props.type(), new Tally({ name: 'still' })] });
    }
  }

  test('a look-up that subscribes to nothing, while its siblings are still skipped', async () => {
    class Ancestor extends StatelessWidget<{ label }> {
      build() {
        return new Wrapper({ type });
      }
    }
    const type = viewOf((_, context) => context.findAncestorWidgetOfExactType(Ancestor).props.label);
    const tester = await createTester();
    await tester.pumpWidget(new Ancestor({ label: 'a' }));
    await tester.pumpWidget(new Ancestor({ label: 'b' }));
    expect(texts(tester)).toEqual(['b', 'still=0']);
    expect(tester.lastFrame.skippedEqual).toBe(1);
  });

  test("a global key's state, until the build stops reading it", async () => {
    const key = new GlobalKey();
    let reads = true;
    const type = viewOf(() => (reads ? key.currentState.count : 'none'));
    const tester = await createTester();
    const pump = () =>
      tester.pumpWidget(new Column({ children: [new Tally({ key, name: 'n' }), new Wrapper({ type })] }));
    await pump();
    key.currentState.add(3);
    await pump();
    expect(texts(tester)).toContain('3');
    reads = false;
    await pump();
    await pump();
    expect(tester.lastFrame).toMatchObject({ built: 0 });
  });

  test('a mutable model in an inherited widget that does not notify', async () => {
    class Store extends InheritedWidget<{ model }> {
      updateShouldNotify() {
        return false;
      }
    }
    const type = viewOf((_, context) => context.dependOnInheritedWidgetOfExactType(Store).props.model.hp);
    const tester = await createTester();
    const model = { hp: 1 };
    await tester.pumpWidget(new Store({ model: freeze({ hp: 0 }), child: new Wrapper({ type }) }));
    for (const hp of [2, 3]) {
      model.hp = hp;
      await tester.pumpWidget(new Store({ model, child: new Wrapper({ type }) }));
      expect(texts(tester)[0]).toBe(`${hp}`);
    }
  });

  test('a volatile widget that a global key moves takes its volatility along', async () => {
    let time = 0;
    const Clock = Object.assign(
      viewOf(() => time),
      { constEqual: false },
    );
    class Shelf extends StatelessWidget<{ holds }> {
      build() {
        return new Center({ child: this.props.holds && new Clock({ key }) });
      }
    }
    const key = new GlobalKey();
    const tester = await createTester();
    const pump = (first) =>
      tester.pumpWidget(new Column({ children: [new Shelf({ holds: first }), new Shelf({ holds: !first })] }));
    await pump(false);
    await pump(true);
    time = 7;
    await pump(true);
    expect(texts(tester)).toEqual(['7']);
    expect(tester.lastFrame.skippedEqual).toBe(1);
  });

  test('Memo sees a change made in place to its list of deps', async () => {
    const deps = [1];
    const tester = await createTester();
    const pump = () => tester.pumpWidget(new Memo({ deps, builder: () => new Text(`${deps[0]}`) }));
    await pump();
    await pump();
    expect(tester.lastFrame.built).toBe(0);
    deps[0] = 2;
    await pump();
    expect(texts(tester)).toEqual(['2']);
  });
});

describe('the work is linear', () => {
  const chain = (wrap, changedLevel, version) => {
    let child = new Text(changedLevel === 0 ? `${version}` : '');
    for (let level = 1; level <= 300; level++) child = wrap(child, level === changedLevel ? version : 0);
    return child;
  };
  const padding = (child, left) => new Padding({ padding: EdgeInsets.only({ left }), child });
  const column = (child, spacing) => new Column({ spacing, mainAxisSize: 'min', children: [child] });

  test.each([
    ['single children', padding],
    ['lists', column],
  ])('in a chain of %s, whatever changed before', async (_, wrap) => {
    const tester = await createTester();
    await tester.pumpWidget(chain(wrap, -1, 0));
    for (const level of [0, ...Array.from({ length: 100 }, (_, i) => 3 * i + 1), 0]) {
      await tester.pumpWidget(chain(wrap, level, 1));
      expect(tester.lastFrame.compared).toBeLessThanOrEqual(3 * 301);
    }
  });

  test('a chain that always changes stops being compared, builds nothing for it, and is skipped again once still', async () => {
    const View = viewOf(() => 'still');
    const tree = (version) => new Column({ children: [new View(), chain(padding, 0, version)] });
    const tester = await createTester();
    for (let version = 0; version < 20; version++) await tester.pumpWidget(tree(version));
    expect(tester.lastFrame.compared).toBeLessThan(5);
    expect(texts(tester)).toEqual(['still', '19']);
    for (let i = 0; i < 40; i++) await tester.pumpWidget(tree(0));
    expect(tester.lastFrame).toMatchObject({ skippedEqual: 1, laidOut: 0 });
    expect(texts(tester)).toEqual(['still', '0']);
    expect(View.builds).toBe(1);
  });

  test('with constEqual off, nothing is compared', async () => {
    const tester = await createTester({ constEqual: false });
    await tester.pumpWidget(chain(padding, -1, 0));
    await tester.pumpWidget(chain(padding, -1, 0));
    expect(tester.lastFrame).toMatchObject({ compared: 0, skippedEqual: 0, laidOut: 0, painted: 0 });
  });
});
