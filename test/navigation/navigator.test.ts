import {
  AnimationController,
  type BuildContext,
  Center,
  Column,
  FadeTransition,
  Focus,
  FocusNode,
  GestureDetector,
  GlobalKey,
  HeroController,
  ListView,
  LocalHistoryEntry,
  ModalRoute,
  Navigator,
  NavigatorObserver,
  type NavigatorState,
  Offset,
  Page,
  PageRoute,
  PageRouteBuilder,
  PageStorageKey,
  PopScope,
  PrimaryScrollController,
  RotationTransition,
  type Route,
  RouteObserver,
  showGeneralDialog,
  SizedBox,
  State,
  StatefulWidget,
  Text,
  type Widget,
  WidgetsApp,
} from 'stillframe';
import { find } from 'stillframe/testing';
import { createTester, runFor, shown } from '../animation/support.js';
import { mountNavigator, pageRoute } from './support.js';
import { expect, test } from 'vitest';

class Log extends NavigatorObserver {
  lines: string[] = [];
  didPush = (route: Route, previous: Route | null): void => this.note('push', route, previous);
  didPop = (route: Route, previous: Route | null): void => this.note('pop', route, previous);
  didRemove = (route: Route, previous: Route | null): void => this.note('remove', route, previous);
  didReplace = (routes: { newRoute: Route | null; oldRoute: Route | null }): void =>
    this.note('replace', routes.newRoute, routes.oldRoute);

  private note(what: string, ...routes: (Route | null)[]): void {
    this.lines.push([what, ...routes.map((route) => route?.settings.name ?? '-')].join(' '));
  }
}

class Spinner extends StatefulWidget {
  createState(): SpinnerState {
    return new SpinnerState();
  }
}

class SpinnerState extends State<Spinner> {
  turns!: AnimationController;

  initState(): void {
    super.initState();
    this.turns = new AnimationController({ vsync: this, duration: 1000 });
    void this.turns.repeat();
  }

  dispose(): void {
    this.turns.dispose();
    super.dispose();
  }

  build(): Widget {
    return new RotationTransition({ turns: this.turns, child: new Text('spinner') });
  }
}

test('observers hear of every change, in order', async () => {
  const log = new Log();
  const { tester, navigator } = await mountNavigator('home', [log]);
  void navigator.pushNamed('a');
  void navigator.pushNamed('b');
  void navigator.pushReplacementNamed('c');
  void navigator.pushNamedAndRemoveUntil('d', ModalRoute.withName('home'));
  await tester.pumpAndSettle();
  expect(tester.count(find.byType(Text, { skipOffstage: false }))).toBe(2);
  navigator.popUntil((route) => route.isFirst);
  await tester.pumpAndSettle();
  expect(log.lines).toEqual([
    'push home -',
    'push a home',
    'push b a',
    'replace c b',
    'push d c',
    'remove c home',
    'remove a home',
    'pop d home',
  ]);
  expect([shown(tester, 'home', 'd'), navigator.canPop(), await navigator.maybePop()]).toEqual([
    ['home'],
    false,
    false,
  ]);
});

test('a replaced route gets its result, and shows until the new one is in', async () => {
  const { tester, navigator } = await mountNavigator('home');
  const result = navigator.pushNamed('a');
  await tester.pumpAndSettle();
  void navigator.pushReplacementNamed('b', { result: 7 });
  await runFor(tester, 100);
  expect([shown(tester, 'home', 'a', 'b'), await result]).toEqual([['a', 'b'], 7]);
  await tester.pumpAndSettle();
  expect(shown(tester, 'home', 'a', 'b')).toEqual(['b']);
});

test('a covered route keeps its state and asks for no frames', async () => {
  const { tester, navigator } = await mountNavigator(new Spinner());
  const state = tester.state(find.byType(Spinner));
  void navigator.pushNamed('cover');
  await tester.pumpAndSettle();
  expect(tester.hasScheduledFrame).toBe(false);
  navigator.pop();
  await runFor(tester, 400);
  expect(tester.state(find.byType(Spinner))).toBe(state);
  expect(tester.hasScheduledFrame).toBe(true);
});

test('without maintainState a covered route leaves the tree', async () => {
  const { tester, navigator } = await mountNavigator('home');
  void navigator.push(pageRoute('light', { maintainState: false }));
  void navigator.pushNamed('cover');
  await tester.pumpAndSettle();
  expect(tester.count(find.text('light', { skipOffstage: false }))).toBe(0);
});

test('a transition does not build or lay out the page again', async () => {
  const { tester, navigator } = await mountNavigator('home');
  let builds = 0;
  void navigator.push(
    new PageRouteBuilder({
      pageBuilder: () => new Text(`built ${++builds}`),
      transitionsBuilder: (_context, opacity, _secondary, child) => new FadeTransition({ opacity, child }),
    }),
  );
  await runFor(tester, 100);
  await tester.pump(16);
  expect(tester.lastFrame).toMatchObject({ laidOut: 0, painted: 1 });
  await tester.pumpAndSettle();
  expect(builds).toBe(1);
});

test('the secondary animation follows the route above, and a dialog leaves it alone', async () => {
  const { tester, navigator } = await mountNavigator('home');
  const context = tester.element(find.text('home'));
  const { secondaryAnimation } = ModalRoute.of(context) as ModalRoute;
  void navigator.pushNamed('a');
  await runFor(tester, 150);
  expect(secondaryAnimation.value).toBe(0.5);
  navigator.pop();
  await runFor(tester, 75);
  void navigator.pushNamed('b');
  await tester.pump();
  expect(secondaryAnimation.value).toBe(0.25);
  await tester.pumpAndSettle();
  expect(secondaryAnimation.value).toBe(1);
  navigator.pop();
  void showGeneralDialog({ context, pageBuilder: () => new Text('dialog') });
  await tester.pumpAndSettle();
  expect([secondaryAnimation.value, shown(tester, 'home', 'dialog')]).toEqual([0, ['home', 'dialog']]);
});

test.each(['barrier', 'Escape'])('a dismissible dialog is closed by %s', async (way) => {
  const tester = await createTester();
  await tester.pumpWidget(new WidgetsApp({ color: '#fff', home: new Text('home') }));
  const answer = showGeneralDialog({
    context: tester.element(find.text('home')),
    barrierDismissible: true,
    pageBuilder: () => new Center({ child: new Text('dialog') }),
  });
  await tester.pumpAndSettle();
  await (way === 'barrier' ? tester.tapAt(new Offset(5, 5)) : tester.sendKeyEvent('Escape'));
  await tester.pumpAndSettle();
  expect([shown(tester, 'dialog'), await answer]).toEqual([[], null]);
});

test('Tab goes round within a dialog, and the focus comes back afterwards', async () => {
  const tester = await createTester();
  const [page, first, second] = [new FocusNode(), new FocusNode(), new FocusNode()];
  const stop = (focusNode: FocusNode): Widget =>
    new Focus({ focusNode, child: new SizedBox({ width: 50, height: 50 }) });
  await tester.pumpWidget(
    new WidgetsApp({ color: '#fff', home: new Column({ children: [stop(page), new Text('home')] }) }),
  );
  await tester.sendKeyEvent('Tab');
  await tester.pump();
  expect(page.hasPrimaryFocus).toBe(true);
  const context = tester.element(find.text('home'));
  void showGeneralDialog({ context, pageBuilder: () => new Column({ children: [stop(first), stop(second)] }) });
  await tester.pumpAndSettle();
  const visited = [];
  for (let i = 0; i < 3; i++) {
    await tester.sendKeyEvent('Tab');
    await tester.pump();
    visited.push([page, first, second].findIndex((node) => node.hasPrimaryFocus));
  }
  expect(visited).toEqual([1, 2, 1]);
  Navigator.pop(context);
  await tester.pumpAndSettle();
  expect(page.hasPrimaryFocus).toBe(true);
  expect(await tester.sendKeyEvent('Tab')).toBe(false);
});

test('PopScope stops maybePop but not pop, and local history goes first', async () => {
  const { tester, navigator } = await mountNavigator('home');
  const heard: unknown[] = [];
  const route = pageRoute(
    new PopScope({ canPop: false, onPopInvokedWithResult: (...args) => heard.push(args), child: new Text('form') }),
  );
  void navigator.push(route);
  await tester.pumpAndSettle();
  expect(await navigator.maybePop('early')).toBe(true);
  route.addLocalHistoryEntry(new LocalHistoryEntry({ onRemove: () => heard.push('drawer') }));
  navigator.pop();
  navigator.pop('late');
  expect(heard).toEqual([[false, 'early'], 'drawer', [true, 'late']]);
});

test('a press that is under way when a route is pushed is no tap', async () => {
  let taps = 0;
  const { tester, navigator } = await mountNavigator(new GestureDetector({ behavior: 'opaque', onTap: () => taps++ }));
  const finger = await tester.startGesture(new Offset(50, 50));
  void navigator.pushNamed('a');
  await tester.pump();
  await finger.up();
  expect(taps).toBe(0);
});

test('pages drive the stack', async () => {
  class Named extends Page {
    createRoute(): Route {
      return pageRoute(String(this.name), { settings: this });
    }
  }
  const tester = await createTester();
  const log = new Log();
  const removed: unknown[] = [];
  const show = async (...names: string[]): Promise<string[]> => {
    const pages = names.map((name) => new Named({ key: name, name }));
    await tester.pumpWidget(
      new Navigator({ pages, observers: [log], onDidRemovePage: (page) => removed.push(page.name) }),
    );
    await tester.pumpAndSettle();
    return shown(tester, 'a', 'b', 'c', 'd');
  };
  expect([await show('a'), await show('a', 'b', 'c'), await show('a', 'b'), await show('a', 'd')]).toEqual([
    ['a'],
    ['c'],
    ['b'],
    ['d'],
  ]);
  expect(log.lines).toEqual(['push a -', 'push b a', 'push c b', 'pop c b', 'push d b', 'remove b a']);
  tester.state<NavigatorState>(find.byType(Navigator)).pop();
  expect([removed, await show('a'), tester.takeException()]).toEqual([['d'], ['a'], null]);
});

test('WidgetsApp opens a deep initial route, passes arguments, and shows a new home', async () => {
  const tester = await createTester();
  const routes = {
    '/a/b': (context: BuildContext) => new Text(`b ${String(ModalRoute.settingsOf(context)?.arguments)}`),
  };
  const show = (home: string): Promise<unknown> =>
    tester.pumpWidget(new WidgetsApp({ color: '#fff', initialRoute: '/a/b', routes, home: new Text(home) }));
  await show('old');
  const navigator = Navigator.of(tester.element(find.text('b null')));
  void navigator.popAndPushNamed('/a/b', { arguments: 5 });
  await tester.pumpAndSettle();
  expect(shown(tester, 'b null', 'b 5')).toEqual(['b 5']);
  navigator.pop();
  await show('new');
  await tester.pumpAndSettle();
  expect(shown(tester, 'old', 'new')).toEqual(['new']);
  expect(() => navigator.pushNamed('toString')).toThrow(/no route named "toString"/);
});

test('misuse is explained, and the navigator lives on', async () => {
  const { tester, navigator } = await mountNavigator('home');
  const route = pageRoute('a');
  void navigator.push(route);
  expect(() => navigator.push(route)).toThrow(/pushed twice/);
  expect(() => navigator.removeRoute(pageRoute('b'))).toThrow(/not in the Navigator/);
  await runFor(tester, 100);
  expect(shown(tester, 'a')).toEqual(['a']);
  await tester.pumpWidget(new Text('alone'));
  expect([tester.takeException(), tester.hasScheduledFrame]).toEqual([null, false]);
  expect(() => navigator.pushNamed('c')).toThrow(/removed from the tree/);
  expect(() => Navigator.of(tester.element(find.text('alone')))).toThrow(/no Navigator above/);
});

test('a route that is still leaving takes no taps, and a route with no transition is there at once', async () => {
  const tapped: string[] = [];
  const pad = (name: string): Widget =>
    new GestureDetector({ behavior: 'opaque', onTap: () => tapped.push(name), child: new Text(name) });
  const { tester, navigator } = await mountNavigator(pad('home'), [new HeroController()]);
  void navigator.push(pageRoute(pad('a'), { transitionDuration: 0 }));
  await tester.pump();
  expect(shown(tester, 'home', 'a')).toEqual(['a']);
  navigator.pop();
  await runFor(tester, 100);
  await tester.tapAt(new Offset(5, 5));
  expect([shown(tester, 'home', 'a'), tapped]).toEqual([['home', 'a'], ['home']]);
});

test('a RouteObserver tells a subscriber of its own route', async () => {
  const observer = new RouteObserver({ type: PageRoute });
  const { tester, navigator } = await mountNavigator('home', [observer]);
  const context = tester.element(find.text('home'));
  const heard: string[] = [];
  observer.subscribe(
    { didPushNext: () => heard.push('covered'), didPopNext: () => heard.push('back') },
    ModalRoute.of(context) as PageRoute,
  );
  void showGeneralDialog({ context, pageBuilder: () => new SizedBox() });
  navigator.pop();
  void navigator.pushNamed('a');
  navigator.pop();
  expect(heard).toEqual(['covered', 'back']);
});

test('a navigator that a global key moves keeps its stack, and one inside a page has its own', async () => {
  const tester = await createTester();
  const key = new GlobalKey<NavigatorState>();
  const inner = new Navigator({ key, onGenerateRoute: ({ name }) => pageRoute(String(name)) });
  await tester.pumpWidget(inner);
  void key.currentState?.pushNamed('deep');
  await runFor(tester, 100);
  await tester.pumpWidget(new WidgetsApp({ color: '#fff', home: inner }));
  await tester.pumpAndSettle();
  const context = tester.element(find.text('deep'));
  expect([Navigator.canPop(context), Navigator.of(context, { rootNavigator: true }).canPop()]).toEqual([true, false]);
  expect(tester.takeException()).toBeNull();
});

test('a page that navigates from its initState is told to wait, and still gets there', async () => {
  class Redirect extends StatefulWidget {
    createState(): State<Redirect> {
      return new RedirectState();
    }
  }
  class RedirectState extends State<Redirect> {
    initState(): void {
      void Navigator.pushReplacementNamed(this.context, 'login');
    }

    build(): Widget {
      return new Text('splash');
    }
  }
  const { tester } = await mountNavigator(new Redirect(), [new HeroController()]);
  await tester.pumpAndSettle();
  expect(shown(tester, 'splash', 'login')).toEqual(['login']);
  expect(tester.takeException()?.message).toMatch(/addPostFrameCallback/);
});

test('a page that leaves the tree while covered comes back where it was scrolled to', async () => {
  const { tester, navigator } = await mountNavigator('home');
  const list = ListView.builder({
    key: new PageStorageKey('rows'),
    itemExtent: 50,
    itemBuilder: (_context, i) => new Text(`row ${i}`),
  });
  void navigator.push(pageRoute(list, { maintainState: false }));
  await tester.pumpAndSettle();
  PrimaryScrollController.of(tester.element(find.byType(ListView))).jumpTo(5000);
  await tester.pump();
  void navigator.pushNamed('cover');
  await tester.pumpAndSettle();
  navigator.pop();
  await tester.pumpAndSettle();
  expect(tester.getTopLeft(find.text('row 100')).dy).toBe(0);
});
