import {
  Builder,
  Center,
  ClipRect,
  Column,
  Directionality,
  GestureDetector,
  GlobalKey,
  LayoutBuilder,
  ListView,
  Overlay,
  OverlayPortal,
  OverlayPortalController,
  type OverlayPortalProps,
  Positioned,
  ScrollController,
  SizedBox,
  Text,
  type Widget,
} from 'stillframe';
import { find } from 'stillframe/testing';
import { expect, test } from 'vitest';
import { box, rectOf, shown } from '../animation/support.js';
import { at, mount } from '../input/support.js';
import { mountNavigator, pageRoute } from './support.js';

function showing(): OverlayPortalController {
  const controller = new OverlayPortalController();
  controller.show();
  return controller;
}

const portal = (
  controller: OverlayPortalController,
  content: Widget,
  props?: Partial<OverlayPortalProps> & { key?: GlobalKey },
): Widget =>
  new OverlayPortal({ controller, overlayChildBuilder: () => content, child: box('anchor', 10, 10), ...props });
const overlay = (child: Widget): Widget => Overlay.wrap({ child });
const tappable = (name: string, taps: string[], child?: Widget): Widget =>
  new GestureDetector({ key: name, behavior: 'opaque', onTap: () => taps.push(name), child });

test('the overlay child escapes a clip, inherits from the portal, and follows the controller', async () => {
  const taps: string[] = [];
  const controller = new OverlayPortalController();
  const label = new Builder({ builder: (context) => new Text(Directionality.of(context)) });
  const tip = new Positioned({ left: 20, top: 30, child: tappable('tip', taps, label) });
  const app = (textDirection: 'ltr' | 'rtl'): Widget =>
    overlay(
      new Center({
        child: new ClipRect({ child: new Directionality({ textDirection, child: portal(controller, tip) }) }),
      }),
    );
  const tester = await mount(app('rtl'));
  expect(shown(tester, 'rtl')).toEqual([]);
  controller.toggle();
  await tester.pump();
  expect([rectOf(tester, 'tip'), rectOf(tester, 'anchor')]).toEqual([
    [20, 30, 42, 14],
    [395, 295, 10, 10],
  ]);
  await tester.tap(find.text('rtl'));
  await tester.pumpWidget(app('ltr'));
  expect(tester.getSemantics(find.text('ltr')).label).toBe('ltr');
  controller.toggle();
  await tester.pump();
  await tester.tapAt(at(25, 35));
  expect([taps, shown(tester, 'ltr'), controller.isShowing]).toEqual([['tip'], [], false]);
});

test('the latest to be shown is on top, and a route covers both', async () => {
  const taps: string[] = [];
  const [a, b] = [showing(), showing()];
  const { tester, navigator } = await mountNavigator(
    new Column({ children: [portal(a, tappable('a', taps)), portal(b, tappable('b', taps))] }),
  );
  for (const change of [
    () => {},
    () => (b.show(), a.show()),
    () => void navigator.push(pageRoute(tappable('see-through', taps), { opaque: false })),
    () => void navigator.pushReplacement(pageRoute(tappable('opaque', taps))),
    () => navigator.pop(),
  ]) {
    change();
    await tester.pumpAndSettle();
    await tester.tapAt(at(400, 300));
  }
  expect([taps, tester.takeException()]).toEqual([['b', 'a', 'see-through', 'opaque', 'a'], null]);
});

test('portals that are built during layout, one inside the other, show in that frame and go with their row', async () => {
  const taps: string[] = [];
  const [inner, outer, controller] = [showing(), showing(), new ScrollController()];
  const nested = new LayoutBuilder({ builder: () => portal(inner, tappable('inner', taps)) });
  const itemBuilder = (_: unknown, i: number): Widget => (i === 0 ? portal(outer, nested) : new SizedBox());
  const tester = await mount(overlay(ListView.builder({ controller, itemExtent: 100, itemBuilder })));
  expect(rectOf(tester, 'inner')).toEqual([0, 0, 800, 600]);
  controller.jumpTo(5000);
  await tester.pump();
  await tester.tapAt(at(400, 300));
  expect([taps, outer.isShowing]).toEqual([[], false]);
  outer.show();
  inner.show();
  controller.jumpTo(0);
  await tester.pump();
  await tester.tapAt(at(400, 300));
  expect(taps).toEqual(['inner']);
});

test('it goes to the overlay that it is moved into, or to the outermost', async () => {
  const [controller, key] = [showing(), new GlobalKey()];
  const inSmallOverlay = (child: Widget): Widget =>
    new Center({ child: SizedBox.square({ dimension: 100, child: overlay(child) }) });
  const near = portal(controller, box('tip', 1, 1), { key });
  const tester = await mount(overlay(near));
  await tester.pumpWidget(overlay(inSmallOverlay(near)));
  expect(rectOf(tester, 'tip')).toEqual([350, 250, 100, 100]);
  const far = OverlayPortal.targetsRootOverlay({ key, controller, overlayChildBuilder: () => box('tip', 1, 1) });
  await tester.pumpWidget(overlay(inSmallOverlay(far)));
  expect(rectOf(tester, 'tip')).toEqual([0, 0, 800, 600]);
});

test('a new controller takes over what is on show', async () => {
  const [first, second] = [showing(), new OverlayPortalController()];
  const tester = await mount(overlay(portal(first, new Text('tip'))));
  await tester.pumpWidget(overlay(portal(second, new Text('tip'))));
  expect([shown(tester, 'tip'), first.isShowing, second.isShowing]).toEqual([['tip'], false, true]);
});

test('a missing Overlay and a shared controller are reported', async () => {
  const tester = await mount(portal(showing(), new Text('tip')));
  expect(tester.takeException()?.message).toMatch(/no Overlay above this OverlayPortal/);
  const shared = portal(new OverlayPortalController({ debugLabel: 'menu' }), new Text('tip'));
  await tester.pumpWidget(new Column({ children: [shared, shared] }));
  expect(tester.takeException()?.message).toMatch(/"menu" was given to two portals/);
});
