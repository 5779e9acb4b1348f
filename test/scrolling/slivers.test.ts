import {
  type BuildContext,
  Column,
  CustomScrollView,
  type CustomScrollViewProps,
  EdgeInsets,
  Scrollable,
  ScrollController,
  SingleChildScrollView,
  SizedBox,
  SliverFillRemaining,
  SliverList,
  SliverPadding,
  SliverPersistentHeader,
  SliverPersistentHeaderDelegate,
  SliverToBoxAdapter,
  ValueKey,
  type Widget,
} from 'stillframe';
import { find } from 'stillframe/testing';
import { expect, test } from 'vitest';
import { at, cell, keyed, range, rectOf, start, Tally } from './support.js';

class Header extends SliverPersistentHeaderDelegate {
  readonly minExtent = 40;
  readonly maxExtent = 100;
  shrinkOffset = 0;

  build(_context: BuildContext, shrinkOffset: number): Widget {
    this.shrinkOffset = shrinkOffset;
    return SizedBox.expand({ key: 'header' });
  }

  shouldRebuild(): boolean {
    return false;
  }
}

const rows = (key?: string): Widget => SliverList.builder({ key, itemCount: 100, itemBuilder: (_, i) => cell(i, 50) });

async function scrollView(props: CustomScrollViewProps) {
  const tester = await start();
  const controller = new ScrollController();
  await tester.pumpWidget(new CustomScrollView({ controller, ...props }));
  const jumpTo = (offset: number) => (controller.jumpTo(offset), tester.pump());
  return { tester, controller, jumpTo };
}

test('a header shrinks, and then scrolls away unless it is pinned', async () => {
  for (const pinned of [false, true]) {
    const delegate = new Header();
    const { tester, jumpTo } = await scrollView({
      slivers: [new SliverPersistentHeader({ delegate, pinned }), rows()],
    });
    await jumpTo(30);
    expect([rectOf(tester, 'header').height, delegate.shrinkOffset]).toEqual([70, 30]);
    await jumpTo(80);
    expect(rectOf(tester, 'header').bottom).toBe(pinned ? 40 : 20);
    expect(rectOf(tester, 0).top).toBe(20);
  }
});

test('a floating header returns when the user scrolls back', async () => {
  const { tester, jumpTo } = await scrollView({
    slivers: [new SliverPersistentHeader({ delegate: new Header(), floating: true }), rows()],
  });
  await jumpTo(1000);
  expect(tester.count(keyed('header'))).toBe(0);
  const finger = await tester.startGesture(at(400, 300));
  await finger.moveBy(at(0, 70));
  await tester.pump();
  expect(rectOf(tester, 'header')).toMatchObject({ top: 0, bottom: 70 });
});

test('rows are revealed below a pinned header', async () => {
  const { tester, controller } = await scrollView({
    slivers: [new SliverPersistentHeader({ delegate: new Header(), pinned: true }), rows()],
  });
  await Scrollable.ensureVisible(tester.element(keyed(8)));
  await tester.pump();
  expect(rectOf(tester, 8).top).toBe(40);
  controller.jumpToIndex(50);
  await tester.pump();
  expect(rectOf(tester, 50).top).toBe(40);
});

test('showOnScreen scrolls nested views as little as it can', async () => {
  const tester = await start();
  const inner = new SingleChildScrollView({ child: new Column({ children: range(20).map((i) => cell(i, 50)) }) });
  await tester.pumpWidget(
    new SingleChildScrollView({
      child: new Column({
        children: [cell('gap', 900), new SizedBox({ height: 200, child: inner }), cell('tail', 900)],
      }),
    }),
  );
  tester.element(keyed(10)).findRenderObject()!.showOnScreen();
  await tester.pump();
  expect([rectOf(tester, 10).bottom, rectOf(tester, 'gap').bottom]).toEqual([600, 400]);
  expect(tester.lastFrame.laidOut).toBe(0);
});

test('SliverFillRemaining takes what is left, and taps land true in a padded, reversed view', async () => {
  const { tester } = await scrollView({
    reverse: true,
    slivers: [
      new SliverPadding({
        padding: EdgeInsets.all(25),
        sliver: new SliverToBoxAdapter({ child: new Tally({ name: 'a' }) }),
      }),
      new SliverFillRemaining({ hasScrollBody: false, child: cell('rest') }),
    ],
  });
  expect(rectOf(tester, 'rest')).toMatchObject({ top: 0, bottom: 500 });
  await tester.tapAt(at(30, 580));
  await tester.tapAt(at(30, 570));
  await tester.pump();
  expect(tester.count(find.text('a: 1'))).toBe(1);
});

test('slivers before `center` grow backwards', async () => {
  const before = SliverList.list({ children: [cell('near', 70), cell('far', 70)] });
  const { tester, controller, jumpTo } = await scrollView({
    center: new ValueKey('now'),
    slivers: [before, rows('now')],
  });
  expect(controller.position.minScrollExtent).toBe(-140);
  await jumpTo(-100);
  expect([rectOf(tester, 'far').top, rectOf(tester, 'near').top, rectOf(tester, 0).top]).toEqual([-40, 30, 100]);
});
