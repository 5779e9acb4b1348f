import {
  BouncingScrollPhysics,
  type BuildContext,
  Column,
  Curves,
  Expanded,
  Focus,
  ListView,
  NeverScrollableScrollPhysics,
  NotificationListener,
  PageController,
  PageView,
  PointerScrollEvent,
  Row,
  Scrollbar,
  ScrollBehavior,
  ScrollConfiguration,
  ScrollController,
  ScrollMetricsNotification,
  ScrollNotification,
  SingleChildScrollView,
  SizedBox,
  Text,
  type Widget,
  WidgetsApp,
} from 'stillframe';
import { find, type WidgetTester } from 'stillframe/testing';
import { expect, test } from 'vitest';
import { at, cell, list, mixedHeight, range, rectOf, start, Tally } from './support.js';

/** Returns whether the app kept the event from the page. */
async function wheel(tester: WidgetTester, dy: number): Promise<boolean> {
  const event = new PointerScrollEvent({ position: at(400, 100), scrollDelta: at(0, dy) });
  await tester.sendEventToBinding(event);
  await tester.pump();
  return event.outcome.used;
}

test('the wheel goes to the innermost view with room, and then to the page', async () => {
  const tester = await start();
  const [inner, outer] = [new ScrollController(), new ScrollController()];
  const depths = new Set<number>();
  const children = [
    new SizedBox({ height: 400, child: list({ controller: inner, itemCount: 10 }) }),
    cell('tail', 250),
  ];
  await tester.pumpWidget(
    new NotificationListener({
      type: ScrollNotification,
      onNotification: ({ depth }) => void depths.add(depth),
      child: new ListView({ controller: outer, children }),
    }),
  );
  expect([await wheel(tester, -50), await wheel(tester, 500)]).toEqual([false, true]);
  expect([inner.offset, outer.offset]).toEqual([100, 0]);
  expect([await wheel(tester, 500), await wheel(tester, 500)]).toEqual([true, false]);
  expect([outer.offset, [...depths]]).toEqual([50, [1, 0]]);
});

test('a drag that starts on a button scrolls and does not tap; a touch that stops a fling taps nothing', async () => {
  const tester = await start();
  const controller = new ScrollController();
  await tester.pumpWidget(list({ controller, itemBuilder: () => new Tally({ name: 'row' }) }));
  await tester.drag(find.byType(ListView), at(0, -100));
  await tester.pumpAndSettle();
  expect(controller.offset).toBeGreaterThanOrEqual(80);
  await tester.fling(find.byType(ListView), at(0, -200), 3000);
  await tester.pump(50);
  await tester.tapAt(at(400, 300));
  await tester.pumpAndSettle();
  expect(tester.count(find.text('row: 1', { skipOffstage: false }))).toBe(0);
});

test('bouncing physics overscroll and spring back; NeverScrollable ones ignore the user', async () => {
  const tester = await start();
  const controller = new ScrollController();
  await tester.pumpWidget(list({ controller, physics: new BouncingScrollPhysics() }));
  await tester.drag(find.byType(ListView), at(0, 200));
  await tester.pump();
  expect(rectOf(tester, 0).top).toBeGreaterThan(50);
  await tester.pumpAndSettle();
  expect(controller.offset).toBe(0);
  await tester.pumpWidget(list({ controller, physics: new NeverScrollableScrollPhysics() }));
  await tester.drag(find.byType(ListView), at(0, -200));
  expect([await wheel(tester, 50), controller.offset]).toEqual([false, 0]);
});

test('a list removed in mid-drag or mid-fling leaves no error and no frame', async () => {
  const tester = await start();
  await tester.pumpWidget(new Scrollbar({ child: list() }));
  await tester.fling(find.byType(ListView), at(0, -200), 3000);
  await tester.pump(30);
  await tester.pumpWidget(list());
  const finger = await tester.startGesture(at(400, 300));
  await finger.moveBy(at(0, -50));
  await tester.pumpWidget(new Text('gone'));
  await finger.moveBy(at(0, -50));
  await finger.up();
  expect(tester.hasScheduledFrame).toBe(false);
});

test('a controller that is unattached, disposed or given NaN says so', async () => {
  const tester = await start();
  const controller = new ScrollController();
  expect(() => controller.offset).toThrow(/not attached[^]*hasClients/);
  await tester.pumpWidget(list({ controller }));
  expect(() => controller.jumpTo(NaN)).toThrow(/finite/);
  controller.dispose();
  expect(() => controller.jumpTo(1)).toThrow(/after it was disposed/);
  await tester.pumpWidget(list({ key: 'another', controller }));
  expect(tester.takeException()?.message).toMatch(/after it was disposed/);
});

test('keys scroll the view around the focus, and reach the page at its end', async () => {
  const tester = await start();
  const controller = new ScrollController();
  const content = new Focus({ autofocus: true, child: new Column({ children: range(40).map((i) => cell(i, 50)) }) });
  const view = new SingleChildScrollView({ controller, child: content });
  for (const app of [view, new WidgetsApp({ color: '#000', builder: () => view })]) {
    await tester.pumpWidget(app);
    await tester.pump();
    const log = [];
    for (const key of ['PageDown', 'ArrowDown', 'End', 'PageDown', 'Home']) {
      const used = await tester.sendKeyEvent(key);
      await tester.pumpAndSettle();
      log.push(used && controller.offset);
    }
    expect(log).toEqual([480, 530, 1400, false, 0]);
  }
});

test('Tab scrolls the focus into view', async () => {
  const tester = await start();
  await tester.pumpWidget(list({ itemBuilder: (_, i) => new Focus({ child: cell(i, 50) }) }));
  for (let i = 0; i <= 30; i++) {
    await tester.sendKeyEvent('Tab');
    await tester.pump();
  }
  expect(rectOf(tester, 30).bottom).toBe(600);
});

test('the thumb of a scrollbar drags through a million rows cheaply, and the track turns a page', async () => {
  const tester = await start();
  const controller = new ScrollController();
  const rows = list({ controller, itemCount: 1_000_000, itemBuilder: (_, i) => cell(i, mixedHeight(i)) });
  await tester.pumpWidget(new Scrollbar({ thumbVisibility: true, child: rows }));
  await tester.pump();
  const mouse = await tester.startGesture(at(795, 20), { kind: 'mouse' });
  for (const step of [0.5, 279.5, 400]) {
    await mouse.moveBy(at(0, step));
    await tester.pump();
    expect(tester.lastFrame.built).toBeLessThan(80);
  }
  await mouse.up();
  expect(rectOf(tester, 999_999).bottom).toBeCloseTo(600);
  const end = controller.offset;
  await (await tester.startGesture(at(795, 100), { kind: 'mouse' })).up();
  await tester.pumpAndSettle();
  expect(end - controller.offset).toBeCloseTo(480);
});

test('a PageView keeps its page through a resize, and turns by fling and by controller', async () => {
  const tester = await start();
  const controller = new PageController({ initialPage: 2, viewportFraction: 0.5 });
  const pages: number[] = [];
  await tester.pumpWidget(
    PageView.builder({
      controller,
      itemCount: 9,
      itemBuilder: (_, i) => cell(i),
      onPageChanged: (page) => pages.push(page),
    }),
  );
  expect(rectOf(tester, 2)).toMatchObject({ left: 200, right: 600 });
  tester.resize(400, 600);
  await tester.pump();
  expect(rectOf(tester, 2)).toMatchObject({ left: 100, right: 300 });
  await tester.fling(find.byType(PageView), at(-60, 0), 500);
  await tester.pumpAndSettle();
  void controller.nextPage({ duration: 100, curve: Curves.linear });
  await tester.pumpAndSettle();
  expect([controller.page, pages]).toEqual([4, [3, 4]]);
});

test('a Scrollbar that is given another controller shows that one', async () => {
  const tester = await start();
  const controllers = [new ScrollController(), new ScrollController({ initialScrollOffset: 2000 })];
  const child = new Row({ children: controllers.map((controller) => new Expanded({ child: list({ controller }) })) });
  await tester.pumpWidget(new Scrollbar({ controller: controllers[0], thumbVisibility: true, child }));
  await tester.pumpAndSettle();
  await tester.pumpWidget(new Scrollbar({ controller: controllers[1], thumbVisibility: true, child }));
  expect(tester.lastFrame.painted).toBe(1);
});

test('a list that is turned round announces its new metrics', async () => {
  const tester = await start();
  const directions: string[] = [];
  for (const reverse of [false, true]) {
    await tester.pumpWidget(
      new NotificationListener({
        type: ScrollMetricsNotification,
        onNotification: ({ metrics }) => void directions.push(metrics.axisDirection),
        child: list({ reverse }),
      }),
    );
  }
  expect(directions).toEqual(['down', 'up']);
});

test('a PageView gets no scrollbar from the ScrollConfiguration', async () => {
  class WithBars extends ScrollBehavior {
    override buildScrollbar(_context: BuildContext, child: Widget): Widget {
      return new Scrollbar({ child });
    }
  }
  const tester = await start();
  const child = new PageView({ children: [list()] });
  await tester.pumpWidget(new ScrollConfiguration({ behavior: new WithBars(), child }));
  expect(tester.count(find.byType(Scrollbar))).toBe(1);
});
