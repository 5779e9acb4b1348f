import { ListView, PageStorageKey, SizedBox, Text, type Widget } from 'stillframe';
import { ExpansionTile, ExpansionTileController, type ExpansionTileProps } from 'stillframe/material';
import { find, type WidgetTester } from 'stillframe/testing';
import { expect, test } from 'vitest';
import { mount, press, screen, shows } from './support.js';

function page(props: Partial<ExpansionTileProps> & { key?: PageStorageKey } = {}): Widget {
  const children = [new SizedBox({ height: 100, child: new Text('inside') })];
  return screen({
    body: new ListView({ children: [new ExpansionTile({ title: new Text('title'), children, ...props })] }),
  });
}

const heightIn = (tester: WidgetTester): number => tester.getSize(find.byType(ExpansionTile)).height;

test('a tile opens by a tap and closes by a key, and builds its children only while open', async () => {
  const log: boolean[] = [];
  const tester = await mount(page({ onExpansionChanged: (isOpen) => log.push(isOpen) }));
  expect(heightIn(tester)).toBe(58);
  await press(tester, find.text('title'));
  expect(heightIn(tester)).toBe(158);
  expect(tester.getSemantics(find.text('title')).properties.expanded).toBe(true);
  await press(tester, 'Tab', 'Enter');
  expect(tester.count(find.text('inside', { skipOffstage: false }))).toBe(0);
  expect(log).toEqual([true, false]);
});

test('with maintainState, the children of a closed tile wait offstage', async () => {
  const tester = await mount(page({ maintainState: true }));
  expect([shows(tester, 'inside'), tester.count(find.text('inside', { skipOffstage: false }))]).toEqual([false, 1]);
});

test('a tile follows its controller, and then the one that replaces it', async () => {
  const [first, second] = [new ExpansionTileController(), new ExpansionTileController()];
  const tester = await mount(page({ controller: first, initiallyExpanded: true }));
  expect(ExpansionTileController.of(tester.element(find.text('inside')))).toBe(first);
  await tester.pumpWidget(page({ controller: second }));
  await tester.pumpAndSettle();
  first.collapse();
  first.expand();
  await tester.pumpAndSettle();
  expect(heightIn(tester)).toBe(58);
  second.expand();
  await tester.pumpAndSettle();
  expect(heightIn(tester)).toBe(158);
});

test('with a PageStorageKey, a tile comes back open, also round a list', async () => {
  const props = {
    key: new PageStorageKey('tile'),
    children: [new ListView({ shrinkWrap: true, children: [new Text('inside')] })],
  };
  const tester = await mount(page(props));
  await press(tester, find.text('title'));
  await tester.pumpWidget(screen());
  await tester.pumpWidget(page(props));
  expect(shows(tester, 'inside')).toBe(true);
});
