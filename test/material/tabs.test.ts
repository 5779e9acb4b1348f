import { Builder, Center, Column, DecoratedBox, Expanded, Offset, Text, type Widget } from 'stillframe';
import { DefaultTabController, Tab, TabBar, TabBarView } from 'stillframe/material';
import { find } from 'stillframe/testing';
import { expect, test } from 'vitest';
import { boxOf, mount, press, screen, settle, shows } from './support.js';

function tabbed(names: string[], { isScrollable = false, built = new Set<string>() } = {}): Widget {
  const page = (name: string): Widget => {
    built.add(name);
    return new Center({ child: new Text(`page ${name}`) });
  };
  const view = new TabBarView({ children: names.map((name) => new Builder({ builder: () => page(name) })) });
  const bar = new TabBar({ isScrollable, tabs: names.map((text) => new Tab({ text })) });
  const child = new Column({ children: [bar, new Expanded({ child: view })] });
  return screen({ body: new DefaultTabController({ length: names.length, child }) });
}

test('a far tab is reached without building those between, and the indicator follows', async () => {
  const built = new Set<string>();
  const tester = await mount(tabbed([...'abcd'], { built }));
  await press(tester, find.text('d'));
  expect([...built]).toEqual(['a', 'd']);
  expect(boxOf(tester, find.byType(TabBar))).toEqual([0, 0, 800, 48]);
  const label = tester.getRect(find.text('d'));
  const indicator = tester.getRect(find.descendant({ of: find.byType(TabBar), matching: find.byType(DecoratedBox) }));
  expect([indicator.top, indicator.bottom]).toEqual([45, 48]);
  expect(indicator.left).toBeCloseTo(label.left);
  expect(indicator.right).toBeCloseTo(label.right);
});

test('a swipe selects the next tab, and a later tap wins over an earlier one', async () => {
  const tester = await mount(tabbed([...'abcd']));
  await tester.drag(find.text('page a'), new Offset(-600, 0));
  await settle(tester);
  expect(DefaultTabController.of(tester.element(find.text('a'))).index).toBe(1);
  await tester.tap(find.text('d'));
  await tester.pump();
  await tester.pump(100);
  await press(tester, find.text('a'));
  expect(tester.getCenter(find.text('page a')).dx).toBe(400);
});

test('the selection moves back when its tab goes', async () => {
  const tester = await mount(tabbed([...'abc']));
  await press(tester, find.text('c'));
  await tester.pumpWidget(tabbed([...'ab']));
  await settle(tester);
  expect(shows(tester, 'page b')).toBe(true);
  expect(tester.takeException()).toBeNull();
});

test('a scrollable bar centres the selected tab', async () => {
  const tester = await mount(
    tabbed(
      Array.from({ length: 30 }, (_, i) => `tab ${i}`),
      { isScrollable: true },
    ),
  );
  expect(tester.getTopLeft(find.text('tab 0')).dx).toBe(68);
  DefaultTabController.of(tester.element(find.text('tab 0'))).animateTo(15);
  await settle(tester);
  expect(tester.getCenter(find.text('tab 15')).dx).toBeCloseTo(400, 0);
});

test('a touch on the page during a change of tab leaves the page of the selected tab', async () => {
  const tester = await mount(tabbed([...'abcd']));
  await tester.tap(find.text('d'));
  await tester.pump();
  await tester.pump(20);
  await tester.tapAt(new Offset(400, 400));
  await settle(tester);
  expect(DefaultTabController.of(tester.element(find.text('a'))).index).toBe(3);
  expect(tester.getCenter(find.text('page d')).dx).toBe(400);
});

test('tabs recover from a bad length or viewportFraction', async () => {
  const app = (length: number, viewportFraction: number): Widget =>
    new DefaultTabController({ length, child: new TabBarView({ viewportFraction, children: [new Text('page')] }) });
  const tester = await mount(app(1, 1));
  for (const bad of [app(NaN, 1), app(1, 0)]) {
    await tester.pumpWidget(bad);
    expect(tester.takeException()).not.toBeNull();
    await tester.pumpWidget(app(1, 1));
    expect([shows(tester, 'page'), tester.takeException()]).toEqual([true, null]);
  }
});
