import {
  Column,
  EdgeInsets,
  GridView,
  ListView,
  ScrollController,
  SizedBox,
  SliverGridDelegateWithFixedCrossAxisCount,
  Directionality,
  Curves,
} from 'stillframe';
import { find } from 'stillframe/testing';
import { expect, test } from 'vitest';
import { at, cell, keyed, list, mixedHeight, range, rectOf, start, Tally } from './support.js';

async function mixedList(itemCount: number | null = 1_000_000) {
  const tester = await start();
  const controller = new ScrollController();
  const built: number[] = [];
  await tester.pumpWidget(
    list({ controller, itemCount, itemBuilder: (_, i) => (built.push(i), cell(i, mixedHeight(i))) }),
  );
  built.length = 0;
  return { tester, controller, built };
}

const exactOffset = (index: number): number => range(index).reduce((sum, i) => sum + mixedHeight(i), 0);

test('a scroll frame works only on the rows that enter', async () => {
  const tester = await start();
  const controller = new ScrollController({ initialScrollOffset: 49_950_010 });
  await tester.pumpWidget(list({ controller, itemCount: 1_000_000, itemExtent: 50 }));
  controller.jumpTo(49_950_020.3);
  await tester.pump();
  expect(tester.lastFrame).toMatchObject({ built: 0, painted: 1, layersRepainted: 0 });
  controller.jumpTo(49_950_070);
  await tester.pump();
  expect(tester.lastFrame.built).toBeLessThanOrEqual(1);
  expect(tester.lastFrame.laidOut).toBeLessThanOrEqual(5);
  expect(tester.lastFrame.painted).toBeLessThanOrEqual(4);
  expect(rectOf(tester, 999_002).top).toBe(30);
});

test('building an equal list again lays out and paints nothing', async () => {
  const tester = await start();
  await tester.pumpWidget(list());
  await tester.pumpWidget(list());
  expect(tester.lastFrame).toMatchObject({ laidOut: 0, painted: 0 });
});

test('among rows of unknown height, jumpTo is exact within 1,000 rows, there and back', async () => {
  const { tester, controller } = await mixedList();
  for (const index of [1000, 1990, 1001, 3]) {
    controller.jumpTo(exactOffset(index));
    await tester.pump();
    expect(rectOf(tester, index).top).toBe(0);
  }
});

test('a far jump builds a screenful, and the ends can be reached', async () => {
  const { tester, controller, built } = await mixedList();
  controller.jumpTo(30_000_000);
  await tester.pump();
  expect(built.length).toBeLessThan(50);
  controller.jumpTo(controller.position.maxScrollExtent);
  await tester.pump();
  expect(rectOf(tester, 999_999).bottom).toBeCloseTo(600);
  controller.jumpTo(0);
  await tester.pump();
  expect(rectOf(tester, 0).top).toBe(0);
  expect(built.length).toBeLessThan(150);
});

test('jumpToIndex reaches a row without those before it, and stops at the end', async () => {
  const { tester, controller, built } = await mixedList();
  for (const index of [999_000, 12, 500_000, 500_003, 2]) {
    built.length = 0;
    controller.jumpToIndex(index);
    await tester.pump();
    expect(rectOf(tester, index).top).toBeCloseTo(0);
    expect(built.length).toBeLessThan(50);
  }
  for (const index of [999_999, 5_000_000]) {
    controller.jumpToIndex(index);
    await tester.pump();
    expect(rectOf(tester, 999_999).bottom).toBeCloseTo(600);
    expect(tester.hasScheduledFrame).toBe(false);
  }
});

test('scrolling back to the top after an estimate never makes a row jump', async () => {
  const { tester, controller } = await mixedList();
  controller.jumpToIndex(60);
  await tester.pump();
  const finger = await tester.startGesture(at(400, 10));
  while (controller.offset > 100) {
    const index = range(61).find((i) => tester.count(keyed(i)) > 0)!;
    const { top } = rectOf(tester, index);
    await finger.moveBy(at(0, 90));
    await tester.pump();
    expect(rectOf(tester, index).top).toBeCloseTo(top + 90);
  }
  await finger.moveBy(at(0, 200));
  await tester.pump();
  expect(rectOf(tester, 0).top).toBe(0);
});

test('animateToIndex builds at most a screenful a frame, and lands on the row', async () => {
  const { tester, controller, built } = await mixedList();
  const done = controller.animateToIndex(700_000, { duration: 200, curve: Curves.easeOut });
  for (let frame = 0; frame < 15; frame++) await tester.pump(16);
  await done;
  expect(rectOf(tester, 700_000).top).toBeCloseTo(0);
  expect(built.length).toBeLessThan(15 * 50);
});

test.each([undefined, 50])('a list with no count ends where its builder does (itemExtent %s)', async (itemExtent) => {
  const tester = await start();
  const controller = new ScrollController();
  await tester.pumpWidget(
    list({ controller, itemExtent, itemCount: null, itemBuilder: (_, i) => i < 5000 && cell(i, 50) }),
  );
  expect(controller.position.maxScrollExtent).toBe(Infinity);
  controller.jumpTo(1e7);
  await tester.pumpAndSettle();
  expect(rectOf(tester, 4999).bottom).toBe(600);
});

const tallies = (names: (string | number)[], props = {}, keep = false): ListView =>
  list({
    itemCount: names.length,
    itemBuilder: (_, i) => new Tally({ key: names[i], name: names[i], keep }),
    ...props,
  });

test('keyed rows keep their state when they move, even to an index that was not built', async () => {
  const tester = await start();
  await tester.pumpWidget(tallies(['a', 'b', 'c']));
  await tester.tap(find.text('c: 0'));
  await tester.pumpWidget(tallies(['x', 'y', 'b', 'a', 'c']));
  expect(tester.getRect(find.text('c: 1')).top).toBe(200);
  await tester.pumpWidget(tallies(['c']));
  expect(tester.getRect(find.text('c: 1')).top).toBe(0);
});

test.each([undefined, 50])(
  'anchorVisibleContent holds the view while rows come and go above (itemExtent %s)',
  async (itemExtent) => {
    const tester = await start();
    const controller = new ScrollController();
    const show = (ids: number[]) =>
      tester.pumpWidget(
        list({
          controller,
          itemExtent,
          anchorVisibleContent: true,
          itemCount: ids.length,
          itemBuilder: (_, i) => cell(ids[i], mixedHeight(ids[i])),
        }),
      );
    await show(range(100, 1000));
    await show(range(103, 997));
    expect(rectOf(tester, 1000).top).toBe(0);
    controller.jumpToIndex(43);
    await tester.pump();
    for (const ids of [range(105, 995), range(700, 500), range(62, 1038), range(90, 1030), range(60, 1040)]) {
      await show(ids);
      expect(rectOf(tester, 1040).top).toBeCloseTo(0);
    }
    expect(controller.offset).toBe(0);
  },
);

test('a row that wants to be kept alive survives a trip out of view, until it stops wanting to', async () => {
  const tester = await start();
  const controller = new ScrollController();
  const hidden = find.text('0: 1', { skipOffstage: false });
  await tester.pumpWidget(tallies(range(100), { controller }, true));
  await tester.tap(find.text('0: 0'));
  controller.jumpTo(3000);
  await tester.pump();
  expect([tester.count(find.text('0: 1')), tester.count(hidden)]).toEqual([0, 1]);
  await tester.pumpWidget(tallies([-1, ...range(100)], { controller }, true));
  controller.jumpTo(0);
  await tester.pump();
  expect(tester.getRect(find.text('0: 1')).top).toBe(50);
  controller.jumpTo(3000);
  await tester.pump();
  await tester.pumpWidget(tallies([-1, ...range(100)], { controller }));
  expect(tester.count(hidden)).toBe(0);
});

test('a list that is resized fills, and its limit follows', async () => {
  const tester = await start({ height: 180 });
  const controller = new ScrollController();
  await tester.pumpWidget(list({ controller }));
  controller.jumpTo(4820);
  await tester.pump();
  tester.resize(800, 900);
  await tester.pump();
  expect([controller.offset, controller.position.maxScrollExtent, rectOf(tester, 82).top]).toEqual([4100, 4100, 0]);
});

test('a list of unknown heights that shrinks under the offset shows its new end in that frame', async () => {
  const tester = await start();
  const controller = new ScrollController({ initialScrollOffset: 4000 });
  await tester.pumpWidget(list({ controller }));
  await tester.pumpWidget(list({ controller, itemCount: 20 }));
  expect(rectOf(tester, 19).bottom).toBe(600);
  await tester.pumpWidget(list({ controller, itemCount: 0 }));
  expect(controller.offset).toBe(0);
});

test('prototypeItem and itemExtentBuilder size the rows', async () => {
  const tester = await start();
  const controller = new ScrollController();
  await tester.pumpWidget(list({ prototypeItem: cell('model', 80) }));
  expect([rectOf(tester, 2).top, tester.count(keyed('model'))]).toEqual([160, 0]);
  await tester.pumpWidget(list({ controller, itemExtentBuilder: mixedHeight }));
  controller.jumpToIndex(70);
  await tester.pump();
  expect([controller.offset, rectOf(tester, 70).height]).toEqual([exactOffset(70), mixedHeight(70)]);
});

test('padding, reverse and right-to-left combine', async () => {
  const tester = await start();
  const controller = new ScrollController({ initialScrollOffset: 5 });
  const padding = EdgeInsets.fromLTRB(1, 2, 10, 20);
  await tester.pumpWidget(list({ controller, padding, reverse: true }));
  expect(rectOf(tester, 0)).toMatchObject({ left: 1, right: 790, bottom: 585 });
  const gridDelegate = new SliverGridDelegateWithFixedCrossAxisCount({
    crossAxisCount: 3,
    crossAxisSpacing: 10,
    mainAxisExtent: 40,
  });
  await tester.pumpWidget(
    new Directionality({
      textDirection: 'rtl',
      child: GridView.builder({ gridDelegate, itemBuilder: (_, i) => cell(i) }),
    }),
  );
  expect(rectOf(tester, 3)).toMatchObject({ left: 540, right: 800, top: 40 });
});

test('bad input gets an error that says what to do, and the app lives on', async () => {
  const tester = await start();
  const failures = [
    [new Column({ children: [list()] }), /unbounded height[^]*Expanded/],
    [list({ itemExtent: NaN }), /extent of a row/],
    [list({ itemCount: -1 }), /number of rows/],
    [GridView.count({ crossAxisCount: 0 }), /crossAxisCount/],
    [list({ itemCount: null, itemBuilder: () => new SizedBox() }), /no itemCount/],
  ] as const;
  for (const [widget, message] of failures) {
    await tester.pumpWidget(widget);
    expect(tester.takeException()?.message).toMatch(message);
  }
  await tester.pumpWidget(list());
  expect(rectOf(tester, 1).top).toBe(50);
});
