import {
  Navigator,
  type NavigatorObserver,
  type NavigatorState,
  type PageRoute,
  PageRouteBuilder,
  type PageRouteBuilderProps,
  type RouteFactory,
  RouteSettings,
  Text,
  type Widget,
} from 'stillframe';
import { find, type WidgetTester } from 'stillframe/testing';
import { createTester } from '../support/tester.js';

export const pageRoute = (page: Widget | string, props: Partial<PageRouteBuilderProps> = {}): PageRoute =>
  new PageRouteBuilder({
    settings: new RouteSettings({ name: typeof page === 'string' ? page : null }),
    pageBuilder: () => (typeof page === 'string' ? new Text(page) : page),
    ...props,
  });

export async function mountNavigator(
  home: Widget | string,
  observers: NavigatorObserver[] = [],
): Promise<{ tester: WidgetTester; navigator: NavigatorState }> {
  const tester = await createTester();
  const onGenerateRoute: RouteFactory = ({ name }) => pageRoute(name === '/' ? home : String(name));
  await tester.pumpWidget(new Navigator({ observers, onGenerateRoute }));
  return { tester, navigator: tester.state<NavigatorState>(find.byType(Navigator)) };
}
