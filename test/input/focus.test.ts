import {
  Actions,
  Builder,
  Column,
  Directionality,
  ExcludeFocus,
  ExcludeFocusTraversal,
  Focus,
  FocusNode,
  type FocusProps,
  FocusScope,
  FocusScopeNode,
  FocusTraversalGroup,
  FocusTraversalOrder,
  GlobalKey,
  type KeyProp,
  NumericFocusOrder,
  OrderedTraversalPolicy,
  Row,
  Shortcuts,
  SizedBox,
  Stack,
  type Widget,
  WidgetsApp,
} from 'stillframe';
import type { WidgetTester } from 'stillframe/testing';
import { describe, expect, test } from 'vitest';
import { mount, place } from './support.js';

const box = () => new SizedBox({ width: 50, height: 50 });
const stop = (debugLabel: string, props: Partial<FocusProps> & KeyProp = {}) =>
  new Focus({ debugLabel, child: box(), ...props });
const row = (...children: (Widget | false)[]) => new Row({ children });
const focused = (tester: WidgetTester) => tester.focusManager.primaryFocus?.debugLabel;
const withKeys = (child: Widget) =>
  new Shortcuts({
    shortcuts: WidgetsApp.defaultShortcuts,
    child: new Actions({ actions: WidgetsApp.defaultActions, child }),
  });

/** Where each key takes the focus; `page` if the app leaves the key alone. */
async function walk(tester: WidgetTester, keys: string): Promise<string> {
  const visited: unknown[] = [];
  for (const key of keys.split(' ')) {
    const used = await (key === 'Back' ? tester.sendKeyEvent('Tab', { shift: true }) : tester.sendKeyEvent(key));
    visited.push(used ? focused(tester) : 'page');
  }
  return visited.join(' ');
}

describe('Tab', () => {
  test.each([
    ['with', withKeys],
    ['without', (child: Widget) => child],
  ])('leaves the app after the last control, %s the default shortcuts', async (_, wrap) => {
    const tester = await mount(wrap(row(stop('a'), stop('b'))));
    expect(await walk(tester, 'Tab Tab Tab Back Back Back')).toBe('a b page b a page');
  });

  test('leaves the app from a page of a navigator, and comes back', async () => {
    const tester = await mount(new WidgetsApp({ color: '#fff', home: row(stop('a'), stop('b')) }));
    expect(await walk(tester, 'Tab Tab Tab Tab Back')).toBe('a b page a page');
  });

  test('wraps round in a FocusScope', async () => {
    const tester = await mount(row(stop('a'), new FocusScope({ child: row(stop('b'), stop('c')) }), stop('d')));
    expect(await walk(tester, 'Tab Tab Tab Tab Back')).toBe('a b c b c');
  });

  test('passes through a scope whose edge leads to its parent', async () => {
    const node = new FocusScopeNode({ traversalEdgeBehavior: 'parentScope' });
    const tester = await mount(row(stop('a'), new FocusScope({ node, child: row(stop('b'), stop('c')) }), stop('d')));
    expect(await walk(tester, 'Tab Tab Tab Tab Back Back Back')).toBe('a b c d c b a');
  });

  test.each([
    ['ltr', 'left right below'],
    ['rtl', 'right left below'],
  ] as const)('follows %s reading order, not the order of the widgets', async (textDirection, expected) => {
    const children = [place(0, 200, stop('below')), place(200, 0, stop('right')), place(0, 20, stop('left'))];
    const tester = await mount(new Directionality({ textDirection, child: new Stack({ children }) }));
    expect(await walk(tester, 'Tab Tab Tab')).toBe(expected);
  });

  test('finishes a group, in its own order, before it goes on', async () => {
    const ordered = (name: string, order: number) =>
      new FocusTraversalOrder({ order: new NumericFocusOrder(order), child: stop(name) });
    const group = new FocusTraversalGroup({
      policy: new OrderedTraversalPolicy(),
      child: new Column({ children: [stop('unordered'), ordered('second', 2), ordered('first', 1)] }),
    });
    const tester = await mount(row(group, stop('after')));
    expect(await walk(tester, 'Tab Tab Tab Tab')).toBe('first second unordered after');
  });

  test('passes by what is excluded, and goes on from a node that it would skip', async () => {
    const tester = await mount(
      row(
        stop('a'),
        stop('skipped', { skipTraversal: true, autofocus: true }),
        stop('disabled', { canRequestFocus: false }),
        new ExcludeFocus({ child: new FocusTraversalGroup({ child: stop('excluded') }) }),
        new ExcludeFocusTraversal({ child: stop('untraversable') }),
        stop('b'),
      ),
    );
    expect(await walk(tester, 'Tab Back')).toBe('b a');
  });
});

test('arrows go to the nearest control, retrace their way, and leave the key to the page at the edge', async () => {
  const children = [
    place(0, 0, stop('a')),
    place(200, 0, stop('b', { autofocus: true })),
    place(0, 200, stop('c')),
    place(600, 120, stop('far')),
  ];
  const tester = await mount(withKeys(new Stack({ children })));
  expect(await walk(tester, 'ArrowDown ArrowUp ArrowLeft ArrowLeft ArrowDown ArrowRight')).toBe('c b a page c far');
});

describe('as widgets come and go', () => {
  test('the focus returns to what had it before', async () => {
    const app = (withB: boolean) => row(stop('a', { key: 'a' }), withB && stop('b', { key: 'b' }));
    const tester = await mount(app(true));
    await walk(tester, 'Tab Tab');
    await tester.pumpWidget(app(false));
    expect(focused(tester)).toBe('a');
  });

  test('closing a scope returns the focus to what opened it', async () => {
    const inside = new FocusNode({ debugLabel: 'inside' });
    const app = (open: boolean) =>
      row(
        stop('opener', { autofocus: true }),
        open && new FocusScope({ child: new Focus({ focusNode: inside, child: box() }) }),
      );
    const tester = await mount(app(false));
    inside.requestFocus();
    await tester.pumpWidget(app(true));
    expect(focused(tester)).toBe('inside');
    await tester.pumpWidget(app(false));
    expect(focused(tester)).toBe('opener');
  });

  test('a focused widget that a GlobalKey moves keeps the focus, and both parents are told', async () => {
    const log: string[] = [];
    const moved = stop('moved', { key: new GlobalKey(), autofocus: true });
    const parent = (name: string, holds: boolean) =>
      stop(name, { onFocusChange: (has) => log.push(`${name} ${has}`), child: holds ? moved : box() });
    const tester = await mount(row(parent('left', true), parent('right', false)));
    await tester.pumpWidget(row(parent('left', false), parent('right', true)));
    expect([focused(tester), log]).toEqual(['moved', ['left true', 'left false', 'right true']]);
  });

  test('a new node takes over the children of the old one', async () => {
    const [first, second] = [new FocusNode(), new FocusNode()];
    const child = stop('child', { autofocus: true });
    const tester = await mount(new Focus({ focusNode: first, child }));
    await tester.pumpWidget(new Focus({ focusNode: second, child }));
    expect([focused(tester), first.hasFocus, second.hasFocus]).toEqual(['child', false, true]);
  });

  test('two widgets can swap nodes', async () => {
    const [a, b] = [new FocusNode({ debugLabel: 'a' }), new FocusNode({ debugLabel: 'b' })];
    const app = (...nodes: FocusNode[]) => row(...nodes.map((focusNode) => new Focus({ focusNode, child: box() })));
    const tester = await mount(app(a, b));
    await walk(tester, 'Tab');
    await tester.pumpWidget(app(b, a));
    expect(focused(tester)).toBe('a');
    expect(await walk(tester, 'Back')).toBe('b');
  });

  test('excluding a focused subtree takes the focus away', async () => {
    const app = (excluding: boolean) => new ExcludeFocus({ excluding, child: stop('a', { autofocus: true }) });
    const tester = await mount(app(false));
    await tester.pumpWidget(app(true));
    expect(focused(tester)).toBe('root');
  });

  test('autofocus does not take the focus from another node', async () => {
    const tester = await mount(row(stop('a', { autofocus: true })));
    await tester.pumpWidget(row(stop('a'), stop('b', { autofocus: true })));
    expect(focused(tester)).toBe('a');
  });
});

test('moving the focus builds only what depends on the two nodes', async () => {
  const builds: string[] = [];
  const control = (i: number) =>
    stop(`${i}`, {
      autofocus: i === 0,
      child: new Builder({
        builder: (context) => (builds.push(`${i} ${Focus.isAt(context)}`), new SizedBox({ width: 5, height: 5 })),
      }),
    });
  const tester = await mount(new FocusScope({ child: row(...Array.from({ length: 100 }, (_, i) => control(i))) }));
  await tester.pump();
  builds.length = 0;
  await walk(tester, 'Tab');
  await tester.pump();
  expect(builds.sort()).toEqual(['0 false', '1 true']);
  expect(tester.lastFrame.laidOut).toBe(0);
});

test('two apps each have their own focus', async () => {
  const first = await mount(stop('a', { autofocus: true }));
  const second = await mount(stop('b', { autofocus: true }));
  expect([focused(first), focused(second)]).toEqual(['a', 'b']);
});

test('a disposed node, and a node inside itself, get errors that say what to do', async () => {
  const [disposed, node] = [new FocusNode(), new FocusNode()];
  disposed.dispose();
  const tester = await mount(stop('a', { focusNode: disposed }));
  expect(tester.takeException()?.message).toMatch(/FocusNode was used after it was disposed/);
  await tester.pumpWidget(row(stop('a', { focusNode: node, child: stop('b', { focusNode: node }) })));
  expect(tester.takeException()?.message).toMatch(/a node of its own/);
});
