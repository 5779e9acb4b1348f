import * as sf from 'stillframe';
import { expect, test } from 'vitest';
import { box, createTester, mountController, rectOf, topLeft } from './support.js';

const child = box('x', 100, 100);
const inStack = (only: sf.Widget): sf.Widget => new sf.Stack({ children: [only] });
const between = <T>(parent: sf.Animation<number>, begin: T, end: T): sf.Animation<T> =>
  new sf.Tween({ begin, end }).animate(parent);

test.each<[string, (animation: sf.Animation<number>) => sf.Widget, number[]]>([
  [
    'AlignTransition',
    (a) => new sf.AlignTransition({ alignment: between(a, sf.Alignment.topLeft, sf.Alignment.bottomRight), child }),
    [350, 250, 100, 100],
  ],
  [
    'PositionedTransition',
    (a) => {
      const rect = between(a, sf.RelativeRect.fill, sf.RelativeRect.fromLTRB(100, 100, 100, 100));
      return inStack(new sf.PositionedTransition({ rect, child }));
    },
    [50, 50, 700, 500],
  ],
  [
    'RelativePositionedTransition',
    (a) => {
      const rect = between(a, sf.Rect.zero, sf.Rect.fromLTWH(100, 100, 40, 40));
      return inStack(new sf.RelativePositionedTransition({ rect, size: new sf.Size(800, 600), child }));
    },
    [50, 50, 20, 20],
  ],
  [
    'MatrixTransition',
    (animation) =>
      new sf.MatrixTransition({ animation, onTransform: (t) => sf.Matrix4.translationValues(10 * t, 0, 0), child }),
    [5, 0, 100, 100],
  ],
  [
    'DefaultTextStyleTransition',
    (a) => {
      const style = between(a, new sf.TextStyle({ fontSize: 10 }), new sf.TextStyle({ fontSize: 30 }));
      return new sf.DefaultTextStyleTransition({ style, child: new sf.Text('a', { key: 'x' }) });
    },
    [0, 0, 20, 20],
  ],
])('%s follows its animation', async (_, build, expected) => {
  const { tester, controller } = await mountController({ duration: 100 }, (animation) => topLeft(build(animation)));
  controller.value = 0.5;
  await tester.pump();
  expect(rectOf(tester, 'x')).toEqual(expected);
});

type Timing = { duration: number; onEnd: () => void; child: sf.Widget };

const implicit: [string, (t: number, props: Timing) => sf.Widget, number[]][] = [
  ['AnimatedSlide', (t, props) => new sf.AnimatedSlide({ ...props, offset: new sf.Offset(t, 0) }), [50, 0, 100, 100]],
  ['AnimatedScale', (t, props) => new sf.AnimatedScale({ ...props, scale: 1 + t }), [-25, -25, 150, 150]],
  [
    'AnimatedPositionedDirectional',
    (t, props) => inStack(new sf.AnimatedPositionedDirectional({ ...props, start: 100 * t, top: 0 })),
    [50, 0, 100, 100],
  ],
  [
    'AnimatedFractionallySizedBox',
    (t, props) => new sf.AnimatedFractionallySizedBox({ ...props, widthFactor: 0.5 + t / 2 }),
    [0, 0, 600, 100],
  ],
];

test.each(implicit)('%s is halfway after half its time', async (_, build, expected) => {
  const tester = await createTester();
  for (const t of [0, 1]) await tester.pumpWidget(topLeft(build(t, { duration: 200, onEnd() {}, child })));
  await tester.pump(100);
  expect(rectOf(tester, 'x')).toEqual(expected);
});

test.each(implicit)('the onEnd of an instant %s may call setState above it', async (_, build) => {
  const tester = await createTester();
  let ends = 0;
  const app = (t: number): sf.Widget =>
    new sf.StatefulBuilder({
      builder: (_, setState) => build(t, { duration: 0, onEnd: () => setState(() => ends++), child }),
    });
  for (const t of [0, 1]) await tester.pumpWidget(app(t));
  await tester.pumpAndSettle();
  expect([ends, tester.takeException()]).toEqual([1, null]);
});

test('after an hour without frames, a repeating animation goes on with one', async () => {
  const { tester, controller } = await mountController({ duration: 100 });
  let ticks = 0;
  controller.addListener(() => ticks++);
  void controller.repeat();
  await tester.pump();
  ticks = 0;
  await tester.pump(3_600_025);
  expect(ticks).toBe(1);
  expect(controller.value).toBeCloseTo(0.25);
});
