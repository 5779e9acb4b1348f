import { Navigator, type NavigatorState, Page, PageRouteBuilder, type Route, Text } from 'stillframe';
import { find } from 'stillframe/testing';
import { expect, test } from 'vitest';
import { createTester } from '../animation/support.js';
import { pageRoute } from './support.js';

class NamedPage extends Page {
  createRoute(): Route {
    return new PageRouteBuilder({ settings: this, pageBuilder: () => new Text(this.name ?? '') });
  }
}

test('an array of pages that is changed in place shows', async () => {
  const tester = await createTester();
  const pages = [new NamedPage({ key: 'a', name: 'a' })];
  await tester.pumpWidget(new Navigator({ pages }));
  pages.push(new NamedPage({ key: 'b', name: 'b' }));
  await tester.pumpWidget(new Navigator({ pages }));
  await tester.pumpAndSettle();
  expect([tester.count(find.text('a')), tester.count(find.text('b'))]).toEqual([0, 1]);
});

test('a page whose route is replaced is reported as removed', async () => {
  const tester = await createTester();
  const removed: unknown[] = [];
  const pages = ['a', 'b'].map((name) => new NamedPage({ key: name, name }));
  await tester.pumpWidget(new Navigator({ pages, onDidRemovePage: (page) => removed.push(page.name) }));
  const navigator = tester.state<NavigatorState>(find.byType(Navigator));
  const top = pageRoute('c');
  void navigator.pushReplacement(top);
  await tester.pumpAndSettle();
  navigator.replaceRouteBelow({ anchorRoute: top, newRoute: pageRoute('d') });
  expect(removed).toEqual(['b', 'a']);
});
