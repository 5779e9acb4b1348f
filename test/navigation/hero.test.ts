import {
  ColoredBox,
  Hero,
  HeroController,
  type HeroProps,
  Positioned,
  type Route,
  Stack,
  Text,
  ValueKey,
  type Widget,
} from 'stillframe';
import { find } from 'stillframe/testing';
import { box, rectOf, runFor } from '../animation/support.js';
import { mountNavigator, pageRoute } from './support.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const heroPage = (key: string, left: number, side: number, props: Partial<HeroProps> = {}): Widget =>
  new Stack({
    children: [
      new Positioned({ left, top: 0, child: new Hero({ tag: 'photo', child: box(key, side, side), ...props }) }),
    ],
  });

const mount = (): ReturnType<typeof mountNavigator> =>
  mountNavigator(heroPage('thumb', 0, 100), [new HeroController()]);

test('a hero flies there and back along the same path', async () => {
  const { tester, navigator } = await mount();
  void navigator.push(pageRoute(heroPage('full', 400, 300)));
  await tester.pump();
  await runFor(tester, 150);
  expect(rectOf(tester, 'full')[0]).toBeCloseTo(310.2, 0);
  await tester.pumpAndSettle();
  navigator.pop();
  await tester.pump();
  await runFor(tester, 150);
  expect(rectOf(tester, 'thumb')[0]).toBeCloseTo(89.8, 0);
  await tester.pumpAndSettle();
  expect(rectOf(tester, 'thumb')).toEqual([0, 0, 100, 100]);
});

test('a flight turns round, or heads for a third page, from where it is', async () => {
  const { tester, navigator } = await mount();
  void navigator.push(pageRoute(heroPage('full', 400, 300)));
  await tester.pump();
  await runFor(tester, 150);
  const midway = rectOf(tester, 'full');
  navigator.pop();
  await runFor(tester, 0);
  expect(rectOf(tester, 'full')).toEqual(midway);
  void navigator.push(pageRoute(heroPage('third', 100, 50)));
  await runFor(tester, 0);
  expect(rectOf(tester, 'third')).toEqual(midway);
  await tester.pumpAndSettle();
  expect(rectOf(tester, 'third')).toEqual([100, 0, 50, 50]);
});

test('a shuttle and a placeholder stand in during the flight', async () => {
  const { tester, navigator } = await mount();
  void navigator.push(
    pageRoute(
      heroPage('full', 400, 300, {
        flightShuttleBuilder: (_context, _animation, direction) => new Text(direction),
        placeholderBuilder: (_context, size) => box('gap', size.width, size.height),
      }),
    ),
  );
  await runFor(tester, 100);
  expect([tester.count(find.text('push')), rectOf(tester, 'gap')]).toEqual([1, [400, 0, 300, 300]]);
});

test('a tag that is used twice is reported', async () => {
  const { tester, navigator } = await mount();
  void navigator.push(pageRoute(new Stack({ children: [heroPage('a', 0, 10), heroPage('b', 50, 10)] })));
  await tester.pumpAndSettle();
  expect(tester.takeException()?.message).toMatch(/Two Hero widgets.*photo/);
});

test('whatever is done in mid-flight, the top page ends up with its hero and nothing else', async () => {
  const step = fc.tuple(fc.constantFrom('push', 'pop', 'replace', 'remove'), fc.constantFrom(-1, 0, 100, 400));
  const property = fc.asyncProperty(fc.array(step, { maxLength: 8 }), async (steps) => {
    const { tester, navigator } = await mount();
    const stack: { key: string; route?: Route }[] = [{ key: 'thumb' }];
    for (const [index, [action, wait]] of steps.entries()) {
      const key = `page ${index}`;
      const route = pageRoute(heroPage(key, index * 50, 100));
      if (action === 'push' || action === 'replace') {
        if (action === 'replace') stack.pop();
        stack.push({ key, route });
        void (action === 'push' ? navigator.push(route) : navigator.pushReplacement(route));
      } else if (stack.length > 1) {
        const top = stack.pop()?.route as Route;
        if (action === 'pop') navigator.pop();
        else navigator.removeRoute(top);
      }
      if (wait >= 0) await runFor(tester, wait);
    }
    await tester.pumpAndSettle();
    expect(tester.takeException()).toBeNull();
    expect(tester.count(find.byType(ColoredBox))).toBe(1);
    expect(
      tester.count(find.descendant({ of: find.byType(Hero), matching: find.byKey(new ValueKey(stack.at(-1)?.key)) })),
    ).toBe(1);
    tester.dispose();
  });
  await fc.assert(property, { seed: 4, numRuns: 40 });
});
