import { EdgeInsetsDirectional, FlexBox, FlexItem, LayoutBuilder, SizedBox, type Widget } from 'stillframe';
import { expect, test } from 'vitest';
import { box, corner, expectRects, mount, named, rtl, text } from './support.js';

test('it is as wide as it may be, and as tall as the text that shrinking wraps', async () => {
  const app = (data: string) => {
    const children = [new FlexItem({ flexShrink: 0, width: 50, child: box('a') }), text('b', data)];
    return corner(new SizedBox({ width: 100, child: new FlexBox({ key: 'flex', children }) }));
  };
  const tester = await mount(app('aa'));
  expectRects(tester, { flex: [0, 0, 100, 10], b: [50, 0, 20, 10] });
  await tester.pumpWidget(app('aaaa bbbb cccc'));
  expectRects(tester, { flex: [0, 0, 100, 30], a: [0, 0, 50, 30], b: [50, 0, 50, 30] });
});

test('percentages follow a resize', async () => {
  const tester = await mount(
    new FlexBox({ children: [new FlexItem({ flexBasis: '25%', height: '50%', child: box('a') })] }),
  );
  tester.resize(400, 200);
  await tester.pump();
  expectRects(tester, { a: [0, 0, 100, 100] });
});

test('an aspect ratio gives one extent from the other, and `flex` shares the line', async () => {
  const children = [
    new FlexItem({ width: 200, aspectRatio: 2, alignSelf: 'center', child: box('a') }),
    new FlexItem({ flex: 1, child: box('b', 300) }),
    new FlexItem({ flex: 2, child: box('c') }),
  ];
  expectRects(await mount(new FlexBox({ children })), {
    a: [0, 250, 200, 100],
    b: [200, 0, 200, 600],
    c: [400, 0, 400, 600],
  });
});

test('texts share a baseline, and stop when told to', async () => {
  const children = [
    text('big', 'a', 40),
    new FlexItem({ padding: 2, child: text('small', 'a', 20) }),
    box('plain', 10, 10),
  ];
  const app = (alignItems: 'baseline' | 'flex-end') => corner(new FlexBox({ key: 'flex', alignItems, children }));
  const tester = await mount(app('baseline'));
  expectRects(tester, { flex: [0, 0, 800, 40], big: [0, 0, 40, 40], small: [42, 15, 20, 20], plain: [64, 20, 10, 10] });
  await tester.pumpWidget(app('flex-end'));
  expectRects(tester, { big: [0, 0, 40, 40], small: [42, 18, 20, 20] });
});

test('it follows the ambient direction', async () => {
  const item = new FlexItem({ margin: EdgeInsetsDirectional.only({ start: 10 }), child: box('a', 30) });
  expectRects(await mount(rtl(new FlexBox({ children: [item] }))), { a: [760, 0, 30, 600] });
});

test('an item with display none takes no room and keeps its state', async () => {
  const app = (display: 'flex' | 'none') =>
    new FlexBox({ gap: 5, children: [new FlexItem({ display, child: box('a', 30) }), box('b', 30)] });
  const tester = await mount(app('flex'));
  const element = tester.element(named('a'));
  await tester.pumpWidget(app('none'));
  expect(tester.count(named('a'))).toBe(0);
  expectRects(tester, { b: [0, 0, 30, 600] });
  await tester.pumpWidget(app('flex'));
  expectRects(tester, { b: [35, 0, 30, 600] });
  expect(tester.element(named('a'))).toBe(element);
});

test('a child with no intrinsic size works in an item whose extents are settled', async () => {
  const child = new LayoutBuilder({ builder: (_, { maxWidth }) => corner(box('a', maxWidth / 2, 10)) });
  const tester = await mount(new FlexBox({ children: [new FlexItem({ flex: 1, child })] }));
  expect(tester.takeException()).toBeNull();
  expectRects(tester, { a: [0, 0, 400, 10] });
});

test('deep nesting works up to a limit, and past it is an error that leaves Yoga intact', async () => {
  const nest = (depth: number): Widget =>
    depth === 0
      ? box('a', 10, 10)
      : new FlexBox({ padding: 1, flexDirection: depth % 2 ? 'row' : 'column', children: [nest(depth - 1)] });
  const tester = await mount(corner(nest(80)));
  expect(tester.takeException()?.message).toMatch(/More than 64 FlexBox/);
  await tester.pumpWidget(corner(nest(30)));
  expect(tester.takeException()).toBeNull();
  expectRects(tester, { a: [30, 30, 10, 10] });
});
