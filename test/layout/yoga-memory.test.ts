import {
  Column,
  Expanded,
  FlexBox,
  FlexItem,
  GlobalKey,
  LeafRenderObjectWidget,
  OverflowBox,
  Alignment,
  RenderBox,
  Row,
  SizedBox,
  type Widget,
  Wrap,
} from 'stillframe';
import { find, type WidgetTester } from 'stillframe/testing';
import { expect, test } from 'vitest';
import { box, corner, expectRects, mount, named, text } from './support.js';

class RenderBroken extends RenderBox {
  override performLayout(): void {
    throw new Error('broken layout');
  }
  override computeMaxIntrinsicWidth(): number {
    throw new Error('broken layout');
  }
}

class Broken extends LeafRenderObjectWidget {
  createRenderObject() {
    return new RenderBroken();
  }
}

const range = (count: number) => Array.from({ length: count }, (_, i) => i);
const tall = (child: Widget) =>
  new OverflowBox({ alignment: Alignment.topLeft, minHeight: 0, maxHeight: Infinity, child });
const yogaOf = (tester: WidgetTester) => tester.element(find.byType(SizedBox).first).findRenderObject()!.owner!.yoga;

test.each([Row, Wrap, FlexBox])(
  'a global key takes a child out of a container that is removed in that frame (%#)',
  async (Container) => {
    const key = new GlobalKey();
    const moved = () => new Row({ key, mainAxisSize: 'min', children: [box('a', 30, 20)] });
    const tester = await mount(corner(new Container({ children: [box('b', 10, 10), moved()] })));
    await tester.pumpWidget(corner(new Column({ children: [box('c', 30, 5), moved()] })));
    expectRects(tester, { a: [0, 5, 30, 20] });
    expect(tester.takeException()).toBeNull();
  },
);

test('mounting and unmounting rows leaves no Yoga node, even with a child that throws', async () => {
  const tester = await mount(box('empty'));
  const yoga = yogaOf(tester);
  const rows = (round: number) =>
    range(200).map((i) => {
      const children = [box('a', round + i / 100, 2), i === 0 && new Broken()];
      return i % 2 ? new Row({ children }) : new FlexBox({ children });
    });
  for (let round = 0; round < 1000; round++) {
    await tester.pumpWidget(new Column({ children: rows(round) }));
    expect(tester.takeException()?.message).toContain('broken layout');
    expect(yoga.liveNodes).toBeGreaterThan(0);
    await tester.pumpWidget(box('empty'));
    expect(yoga.liveNodes).toBe(0);
  }
  await tester.pumpWidget(new FlexBox({ children: [box('a', 10), new FlexItem({ flexGrow: 1, child: box('b') })] }));
  expectRects(tester, { b: [10, 0, 790, 600] });
});

test('disposing of an app frees its nodes and leaves another app’s', async () => {
  const app = (width: number) => new Column({ children: [new FlexBox({ children: [box('a', width, 10)] })] });
  const [first, second] = [await mount(app(10)), await mount(app(10))];
  const yoga = yogaOf(first);
  first.dispose();
  expect(yoga.liveNodes).toBe(0);
  await second.pumpWidget(app(20));
  expectRects(second, { a: [0, 0, 20, 10] });
});

test('ten times the children take ten times the work to mount, reverse and clear', async () => {
  const workFor = async (count: number) => {
    const tester = await mount(box('empty'));
    const yoga = yogaOf(tester);
    const column = (ids: number[]) => tall(new Column({ children: ids.map((id) => box(id, 10, 1 + (id % 7))) }));
    let work = 0;
    for (const ids of [range(count), range(count).reverse(), []]) {
      await tester.pumpWidget(column(ids));
      const { compared, laidOut, painted } = tester.lastFrame;
      work += compared + laidOut + painted + yoga.liveNodes;
    }
    expect(yoga.flow.calculations).toBe(2);
    return work;
  };
  expect(await workFor(5000)).toBeLessThan(11 * (await workFor(500)));
});

test('positions do not drift over ten thousand children', async () => {
  const tester = await mount(tall(new Column({ children: range(10_000).map((i) => box(i, 10, 20.1)) })));
  expect(tester.getRect(named(9999)).top).toBeCloseTo(9999 * 20.1, 1);
});

test('containers of many lengths share nodes without mixing up their answers', async () => {
  const tester = await mount(box('empty'));
  for (const count of [250, 130, 255, 200, 17, 31, 3]) {
    await tester.pumpWidget(new Row({ mainAxisAlignment: 'end', children: range(count).map((i) => box(i, 3, 10)) }));
    expectRects(tester, { 0: [800 - 3 * count, 295, 3, 10], [count - 1]: [797, 295, 3, 10] });
  }
});

test('rows of a shape that was solved before ask Yoga nothing', async () => {
  const row = (value: number) =>
    new Row({ children: [new Expanded({ child: text('label', 'Label') }), text('value', `${value}`), box('gap', 4)] });
  const rows = (tick: number) => new Column({ children: range(50).map((i) => row((i * 37 + tick) % 1000)) });
  const tester = await mount(rows(0));
  const { flow } = yogaOf(tester);
  // One for each number of digits, and one for the column.
  expect(flow.calculations).toBe(4);
  await tester.pumpWidget(rows(500));
  expect(flow.calculations).toBe(4);
});

test('shuffling tiles of one size lays out only the wrap, and asks Yoga nothing', async () => {
  const tiles = (ids: number[]) => new Wrap({ spacing: 4, children: ids.map((id) => box(id, 20, 20)) });
  const tester = await mount(tiles(range(300)));
  await tester.pumpWidget(tiles(range(300).reverse()));
  expectRects(tester, { 299: [0, 0, 20, 20], 298: [24, 0, 20, 20] });
  expect(tester.lastFrame.laidOut).toBe(1);
  expect(yogaOf(tester).flow.calculations).toBe(1);
});
