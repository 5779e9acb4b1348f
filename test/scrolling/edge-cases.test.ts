import {
  CustomScrollView,
  Focus,
  ListView,
  PageController,
  PageView,
  ScrollController,
  SizedBox,
  SliverList,
  SliverPersistentHeader,
  SliverPersistentHeaderDelegate,
  SliverToBoxAdapter,
  type ValueKey,
  type Widget,
} from 'stillframe';
import { find } from 'stillframe/testing';
import { expect, test } from 'vitest';
import { at, cell, list, range, rectOf, start, Tally } from './support.js';

class Bar extends SliverPersistentHeaderDelegate {
  readonly minExtent = 100;
  readonly maxExtent = 100;
  build(): Widget {
    return SizedBox.expand({ key: 'bar' });
  }
  shouldRebuild(): boolean {
    return false;
  }
}

const rows = (): Widget => SliverList.builder({ itemCount: 100, itemBuilder: (_, i) => cell(i, 100) });

test.each([
  ['short rows, then tall ones', (i: number) => (i < 100 ? 10 : 400)],
  ['rare giants', (i: number) => (i % 100 === 99 ? 5000 : 10)],
])('jumpTo is exact within 1,000 rows among %s', async (_, heightOf) => {
  const tester = await start();
  const controller = new ScrollController();
  await tester.pumpWidget(list({ controller, itemCount: 1e6, itemBuilder: (_, i) => cell(i, heightOf(i)) }));
  for (const index of [950, 1900, 950, 20]) {
    controller.jumpTo(range(index).reduce((sum, i) => sum + heightOf(i), 0));
    await tester.pump();
    expect(rectOf(tester, index).top).toBe(0);
  }
});

test('jumpToIndex counts the items of a separated list', async () => {
  const tester = await start();
  const controller = new ScrollController();
  await tester.pumpWidget(
    ListView.separated({
      controller,
      itemCount: 1000,
      itemBuilder: (_, i) => cell(i, 50),
      separatorBuilder: () => new SizedBox({ height: 5 }),
    }),
  );
  controller.jumpToIndex(501);
  await tester.pump();
  expect(rectOf(tester, 501).top).toBe(0);
  void controller.animateToIndex(100, { duration: 200 });
  await tester.pumpAndSettle();
  expect(rectOf(tester, 100).top).toBe(0);
});

test('findItemIndexCallback follows a kept row beyond the built ones', async () => {
  const tester = await start();
  const show = (names: number[]): Promise<void> =>
    tester.pumpWidget(
      ListView.separated({
        itemCount: names.length,
        itemBuilder: (_, i) => new Tally({ key: names[i], name: names[i], keep: true }),
        separatorBuilder: () => new SizedBox({ height: 5 }),
        findItemIndexCallback: (key) => names.indexOf((key as ValueKey<number>).value),
      }),
    );
  await show(range(100));
  await tester.tap(find.text('0: 0'));
  await show(range(100).reverse());
  await show(range(100));
  expect(tester.count(find.text('0: 1'))).toBe(1);
});

test('the wheel brings a floating header back, and a jump does not', async () => {
  const tester = await start();
  const controller = new ScrollController({ initialScrollOffset: 1000 });
  const header = new SliverPersistentHeader({ floating: true, delegate: new Bar() });
  await tester.pumpWidget(new CustomScrollView({ controller, slivers: [header, rows()] }));
  await tester.wheelAt(at(400, 300), at(0, -60));
  await tester.pump();
  expect(rectOf(tester, 'bar').top).toBe(-40);
  controller.jumpTo(900);
  await tester.pump();
  expect(rectOf(tester, 'bar').top).toBe(-40);
});

test('keys go on scrolling a list after its focused row has gone', async () => {
  const tester = await start();
  const controller = new ScrollController();
  await tester.pumpWidget(
    list({ controller, itemBuilder: (_, i) => new Focus({ autofocus: i === 0, child: cell(i, 50) }) }),
  );
  for (const offset of [480, 960]) {
    await tester.sendKeyEvent('PageDown');
    await tester.pumpAndSettle();
    expect(controller.offset).toBe(offset);
  }
});

test('animateToIndex ends quietly when its list is taken away', async () => {
  const tester = await start();
  const controller = new ScrollController();
  await tester.pumpWidget(new CustomScrollView({ controller, slivers: [rows()] }));
  void controller.animateToIndex(50, { duration: 300 });
  await tester.pump();
  const other = new SliverToBoxAdapter({ child: cell('other', 5000) });
  await tester.pumpWidget(new CustomScrollView({ controller, slivers: [other] }));
  await tester.pumpAndSettle();
  expect(controller.position.isScrollingNotifier.value).toBe(false);
});

test('a PageView reports its own pages, and not the scrolling of a list on one', async () => {
  const tester = await start();
  const [pages, inner] = [new PageController(), new ScrollController()];
  const heard: number[] = [];
  await tester.pumpWidget(
    new PageView({
      controller: pages,
      onPageChanged: (page) => heard.push(page),
      children: [list({ controller: inner }), cell('second')],
    }),
  );
  inner.jumpTo(2000);
  pages.jumpToPage(1);
  expect(heard).toEqual([1]);
});
