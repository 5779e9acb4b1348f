import {
  Builder,
  Directionality,
  Icon,
  ListView,
  MediaQuery,
  MediaQueryData,
  Navigator,
  Offset,
  SizedBox,
  Text,
} from 'stillframe';
import {
  AppBar,
  AppBarTheme,
  BackButton,
  Dialog,
  Drawer,
  DrawerButton,
  FloatingActionButton,
  FloatingActionButtonLocation,
  Icons,
  Material,
  MaterialApp,
  MaterialPage,
  MaterialPageRoute,
  NavigationBar,
  NavigationDestination,
  NavigationRail,
  NavigationRailDestination,
  Scaffold,
  ScaffoldMessenger,
  showDialog,
  SnackBar,
  SnackBarAction,
  TextButton,
  Theme,
  ThemeData,
} from 'stillframe/material';
import { find } from 'stillframe/testing';
import { expect, test } from 'vitest';
import { bodyOf, boxOf, mount, press, screen, settle, shows } from './support.js';

const floatingActionButton = new FloatingActionButton({ onPressed: () => {} });
const icon = new Icon(Icons.add);

test('the theme follows the system', async () => {
  const home = new Builder({ builder: (context) => new Text(Theme.of(context).brightness) });
  const child = new MaterialApp({ darkTheme: ThemeData.dark(), home });
  const tester = await mount(new MediaQuery({ data: new MediaQueryData({ platformBrightness: 'dark' }), child }));
  expect(shows(tester, 'dark')).toBe(true);
});

test.each([
  ['startFloat', 16, 428],
  ['centerDocked', 372, 472],
  ['endTop', 728, 28],
  ['endContained', 728, 522],
] as const)('the button goes to %s', async (name, left, top) => {
  const props = { floatingActionButton, appBar: new AppBar(), bottomNavigationBar: new SizedBox({ height: 100 }) };
  const tester = await mount(screen(props));
  await tester.pumpWidget(screen({ ...props, floatingActionButtonLocation: FloatingActionButtonLocation[name] }));
  await settle(tester);
  expect(boxOf(tester, find.byType(FloatingActionButton))).toEqual([left, top, 56, 56]);
});

test('a pushed page gets a back button, and its title moves over', async () => {
  const tester = await mount(screen({ appBar: new AppBar({ title: new Text('One') }) }));
  expect(tester.getTopLeft(find.text('One')).dx).toBe(16);
  const builder = () => new Scaffold({ appBar: new AppBar({ title: new Text('Two') }) });
  void Navigator.of(bodyOf(tester)).push(new MaterialPageRoute({ builder }));
  await settle(tester);
  expect(tester.getTopLeft(find.text('Two')).dx).toBe(72);
  await press(tester, find.byType(BackButton));
  expect(shows(tester, 'Two')).toBe(false);
});

test('an app bar takes its height from the theme, and rises over scrolled content', async () => {
  const theme = new ThemeData({ appBarTheme: new AppBarTheme({ toolbarHeight: 64 }) });
  const body = new ListView({ children: [new SizedBox({ height: 2000 })] });
  const tester = await mount(new MaterialApp({ theme, home: new Scaffold({ appBar: new AppBar(), body }) }));
  expect(boxOf(tester, find.byType(ListView))).toEqual([0, 64, 800, 536]);
  await tester.drag(find.byType(ListView), new Offset(0, -100));
  await settle(tester);
  const surface = find.descendant({ of: find.byType(AppBar), matching: find.byType(Material) });
  expect(tester.widget<Material>(surface).props.elevation).toBe(3);
});

test('a drawer opens by key or swipe, and closes by Escape or a pop', async () => {
  const changes: boolean[] = [];
  let presses = 0;
  const drawer = new Drawer({ child: new TextButton({ onPressed: () => presses++, child: new Text('places') }) });
  const tester = await mount(screen({ appBar: new AppBar(), drawer, onDrawerChanged: (open) => changes.push(open) }));
  await press(tester, 'Tab', 'Enter', 'Tab', 'Tab', 'Enter', 'Escape');
  expect([presses, shows(tester, 'places')]).toEqual([1, false]);
  expect(tester.getSemantics(find.byType(DrawerButton)).properties.focused).toBe(true);
  const finger = await tester.startGesture(new Offset(5, 300));
  for (let i = 0; i < 5; i++) {
    await finger.moveBy(new Offset(50, 0));
    await tester.pump(100);
  }
  await finger.up();
  await settle(tester);
  expect(boxOf(tester, find.byType(Drawer))).toEqual([0, 0, 304, 600]);
  Navigator.pop(bodyOf(tester));
  await settle(tester);
  expect(changes).toEqual([true, false, true, false]);
  expect(shows(tester, 'body')).toBe(true);
});

test.each(
  ['drawer', 'dialog'].flatMap((kind) => ['tap', 'key'].flatMap((input) => [0, 1].map((n) => [kind, input, n]))),
)('a closing %s takes no second %s, %i frames on, which would pop the page under it', async (kind, input, frames) => {
  const onPressed = () => Navigator.pop(bodyOf(tester));
  const child = new TextButton({ autofocus: true, onPressed, child: new Text('leave') });
  const tester = await mount(screen({ drawer: new Drawer({ child }) }));
  if (kind === 'drawer') Scaffold.of(bodyOf(tester)).openDrawer();
  else void showDialog({ context: bodyOf(tester), builder: () => new Dialog({ child }) });
  await settle(tester);
  const place = tester.getCenter(find.text('leave'));
  for (let i = 0; i < 2; i++) {
    await (input === 'tap' ? tester.tapAt(place) : tester.sendKeyEvent('Enter'));
    if (frames) await tester.pump(16);
  }
  await settle(tester);
  expect([shows(tester, 'leave'), shows(tester, 'body')]).toEqual([false, true]);
});

test('the route of a MaterialPage follows the props of each new page', async () => {
  const app = (title: string, maintainState: boolean, fullscreenDialog: boolean) => {
    const top = new Scaffold({ appBar: new AppBar({ title: new Text(title) }) });
    const pages = [
      new MaterialPage({ key: 'below', maintainState, child: new Text('below') }),
      new MaterialPage({ key: 'top', fullscreenDialog, child: top }),
    ];
    return new MaterialApp({ home: new Navigator({ pages, onDidRemovePage: () => {} }) });
  };
  const tester = await mount(app('first', true, false));
  const counts = () =>
    [find.text('below', { skipOffstage: false }), find.byType(BackButton), find.text('second')].map((finder) =>
      tester.count(finder),
    );
  expect(counts()).toEqual([1, 1, 0]);
  await tester.pumpWidget(app('second', false, true));
  await settle(tester);
  expect(counts()).toEqual([0, 0, 1]);
});

test('in right-to-left text the drawer is on the right', async () => {
  const child = new Scaffold({ body: new Text('body'), drawer: new Drawer() });
  const tester = await mount(new MaterialApp({ home: new Directionality({ textDirection: 'rtl', child }) }));
  Scaffold.of(bodyOf(tester)).openDrawer();
  await settle(tester);
  expect(boxOf(tester, find.byType(Drawer))).toEqual([496, 0, 304, 600]);
});

test('snack bars queue, lift the button, and say why they went', async () => {
  const tester = await mount(screen({ floatingActionButton }));
  const action = new SnackBarAction({ label: 'Undo', onPressed: () => {} });
  const closed = ['a', 'b', 'c'].map(
    (text) =>
      ScaffoldMessenger.of(bodyOf(tester)).showSnackBar(
        new SnackBar({ content: new Text(text), action: text === 'a' ? action : null }),
      ).closed,
  );
  await settle(tester);
  expect(boxOf(tester, find.byType(SnackBar))).toEqual([0, 552, 800, 48]);
  expect(tester.getRect(find.byType(FloatingActionButton)).bottom).toBe(536);
  await press(tester, find.text('Undo'));
  await tester.drag(find.text('b'), new Offset(0, 50));
  await settle(tester);
  await tester.pump(4000);
  await settle(tester);
  expect(await Promise.all(closed)).toEqual(['action', 'swipe', 'timeout']);
});

test('a navigation bar and a rail report what is pressed', async () => {
  const picks: number[] = [];
  const shared = { selectedIndex: 0, onDestinationSelected: (index: number) => picks.push(index) };
  const bar = new NavigationBar({
    ...shared,
    destinations: ['A', 'B', 'C'].map((label) => new NavigationDestination({ icon, label, enabled: label !== 'C' })),
  });
  const destinations = ['x', 'y', 'z'].map((name) => new NavigationRailDestination({ icon, label: new Text(name) }));
  const tester = await mount(
    screen({ bottomNavigationBar: bar, body: new NavigationRail({ ...shared, destinations }) }),
  );
  expect(boxOf(tester, find.byType(NavigationBar))).toEqual([0, 520, 800, 80]);
  expect(boxOf(tester, find.byType(NavigationRail))).toEqual([0, 0, 80, 520]);
  expect(tester.getSemantics(find.text('z')).label).toBe('z');
  await press(tester, find.text('B'), find.text('C'), find.byIcon(Icons.add).at(2));
  expect(picks).toEqual([1, 2]);
  await tester.pumpWidget(screen({ body: new NavigationRail({ ...shared, destinations, extended: true }) }));
  await settle(tester);
  expect(tester.getSize(find.byType(NavigationRail)).width).toBe(256);
});

test('an app bar loses its tint when a scrolled list gives way to a new one', async () => {
  const page = (key: string) =>
    screen({ appBar: new AppBar(), body: new ListView({ key, children: [new SizedBox({ height: 2000 })] }) });
  const tester = await mount(page('a'));
  const elevation = () =>
    tester.widget(find.descendant({ of: find.byType(AppBar), matching: find.byType(Material) })).props.elevation;
  await tester.drag(find.byType(ListView), new Offset(0, -200));
  await tester.pumpAndSettle();
  expect(elevation()).toBe(3);
  await tester.pumpWidget(page('b'));
  await tester.pumpAndSettle();
  expect(elevation()).toBe(0);
});

test.each(['hideCurrentSnackBar', 'removeCurrentSnackBar'] as const)(
  '%s drops a bar that has had no frame',
  async (drop) => {
    const tester = await mount(screen());
    const messenger = ScaffoldMessenger.of(bodyOf(tester));
    messenger.showSnackBar(new SnackBar({ content: new Text('first') }));
    messenger[drop]();
    messenger.showSnackBar(new SnackBar({ content: new Text('second') }));
    await tester.pumpAndSettle();
    expect([shows(tester, 'first'), shows(tester, 'second')]).toEqual([false, true]);
  },
);
