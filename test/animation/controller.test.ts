import {
  AlwaysStoppedAnimation,
  AnimationController,
  CurvedAnimation,
  Curves,
  ProxyAnimation,
  ReverseAnimation,
  SizedBox,
  State,
  StatefulWidget,
  TickerCanceled,
  TrainHoppingAnimation,
  type Widget,
} from 'stillframe';
import { createTester, mountController, runFor } from './support.js';
import { expect, test } from 'vitest';

test('a run takes the share of the duration that is left, and resolves at its end', async () => {
  const { tester, controller } = await mountController({ duration: 200, value: 0.5 });
  let done = false;
  void controller.forward().then(() => (done = true));
  await runFor(tester, 50);
  expect([controller.value, done]).toEqual([0.75, false]);
  expect(controller.velocity).toBeCloseTo(5);
  await tester.pump(51);
  expect([controller.status, done, tester.hasScheduledFrame]).toEqual(['completed', true, false]);
});

test('a run that is interrupted rejects orCancel', async () => {
  const { controller } = await mountController({ duration: 200 });
  const run = controller.forward().orCancel;
  controller.stop();
  await expect(run).rejects.toBeInstanceOf(TickerCanceled);
});

test('repeat goes back and forth, and ends after its count', async () => {
  const { tester, controller } = await mountController({ duration: 100 });
  void controller.repeat({ reverse: true, min: 0.5, count: 3 });
  await runFor(tester, 120);
  expect(controller.value).toBeCloseTo(0.9);
  expect(controller.status).toBe('reverse');
  await tester.pump(500);
  expect([controller.value, controller.isAnimating]).toEqual([1, false]);
});

test('fling reaches the bound that its velocity points to', async () => {
  const { tester, controller } = await mountController({ value: 0.6 });
  void controller.fling({ velocity: -2 });
  await tester.pumpAndSettle();
  expect([controller.value, controller.status]).toEqual([0, 'dismissed']);
});

test.each([
  ['normal', 1],
  ['preserve', 0.06],
] as const)('under reduced motion, a %s run is at %d after 60 of its 1000 ms', async (animationBehavior, value) => {
  const { tester, controller } = await mountController({ duration: 1000, animationBehavior });
  tester.binding.scheduler.disableAnimations = true;
  void controller.forward();
  await runFor(tester, 60);
  expect(controller.value).toBeCloseTo(value);
});

test('a long gap between frames is made up in one frame', async () => {
  const { tester, controller } = await mountController({ duration: 300 });
  let ticks = 0;
  controller.addListener(() => ticks++);
  void controller.forward();
  await runFor(tester, 60_000);
  expect([controller.value, ticks, tester.hasScheduledFrame]).toEqual([1, 2, false]);
});

test('a CurvedAnimation keeps its curve when it turns round midway', async () => {
  const { tester, controller } = await mountController({ duration: 100 });
  const curved = new CurvedAnimation({ parent: controller, curve: Curves.decelerate, reverseCurve: Curves.linear });
  void controller.forward();
  await runFor(tester, 50);
  void controller.reverse();
  expect(curved.value).toBe(0.75);
  void controller.reverse({ from: 1 });
  await runFor(tester, 50);
  expect(curved.value).toBe(0.5);
});

test('proxies tell of a new parent, and hop where two animations cross', async () => {
  const { controller } = await mountController({ value: 0.2 });
  const heard: unknown[] = [];
  const proxy = new ProxyAnimation(controller);
  proxy.addListener(() => heard.push(proxy.value));
  proxy.addStatusListener((status) => heard.push(status));
  proxy.parent = new ReverseAnimation(controller);
  expect(heard).toEqual([0.8, 'reverse']);

  const hopper = new TrainHoppingAnimation(controller, new AlwaysStoppedAnimation(0.5));
  controller.value = 0.4;
  expect(hopper.value).toBe(0.4);
  controller.value = 0.7;
  expect(hopper.value).toBe(0.5);
});

test('misuse is explained', async () => {
  const { tester, controller } = await mountController({});
  expect(() => controller.forward()).toThrow(/no duration[^]*duration: 300/);
  expect(() => new AnimationController({} as never)).toThrow(/vsync: this/);
  await tester.pumpWidget(new SizedBox());
  expect(() => controller.forward()).toThrow(/used after it was disposed[^]*dispose\(\) of its State/);
});

test('a ticker that is still running at dispose is reported, and leaves no frame', async () => {
  class Leaky extends StatefulWidget {
    createState(): State<Leaky> {
      return new LeakyState();
    }
  }
  class LeakyState extends State<Leaky> {
    initState(): void {
      super.initState();
      void new AnimationController({ vsync: this, duration: 100 }).repeat();
    }

    build(): Widget {
      return new SizedBox();
    }
  }
  const tester = await createTester();
  await tester.pumpWidget(new Leaky());
  await tester.pumpWidget(new SizedBox());
  expect(tester.takeException()?.message).toMatch(/Leaky[^]*dispose/);
  expect(tester.hasScheduledFrame).toBe(false);
});
