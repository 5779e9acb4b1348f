import {
  Alignment,
  AlwaysStoppedAnimation,
  AnimatedContainer,
  AnimatedCrossFade,
  AnimatedDefaultTextStyle,
  AnimatedOpacity,
  AnimatedPadding,
  AnimatedPositioned,
  AnimatedScale,
  AnimatedSize,
  AnimatedSlide,
  AnimatedSwitcher,
  type Animation,
  BoxDecoration,
  Builder,
  Container,
  type CrossFadeState,
  EdgeInsets,
  FadeTransition,
  Matrix4,
  MatrixTransition,
  Offset,
  RotationTransition,
  ScaleTransition,
  SizedBox,
  SizeTransition,
  SlideTransition,
  Stack,
  Text,
  TextStyle,
  TickerMode,
  Tween,
  TweenAnimationBuilder,
  type ValueListenable,
  type Widget,
} from 'stillframe';
import { find } from 'stillframe/testing';
import { box, createTester, mountController, rectOf, runFor, shown, topLeft } from './support.js';
import { describe, expect, test } from 'vitest';

describe('transitions', () => {
  const slide = new Tween({ begin: Offset.zero, end: new Offset(2, 0) });
  const quarter = new Tween({ begin: 0, end: 0.5 });
  const cases: [string, (animation: Animation, child: Widget) => Widget, number[]][] = [
    ['fade', (opacity, child) => new FadeTransition({ opacity, child }), [0, 0, 100, 40]],
    [
      'slide',
      (animation, child) => new SlideTransition({ position: slide.animate(animation), child }),
      [100, 0, 100, 40],
    ],
    ['scale', (scale, child) => new ScaleTransition({ scale, child }), [25, 10, 50, 20]],
    [
      'rotation',
      (animation, child) => new RotationTransition({ turns: quarter.animate(animation), child }),
      [30, -30, 40, 100],
    ],
  ];

  test.each(cases)(
    'a %s builds and lays out nothing per frame, and paints nothing beneath it',
    async (_name, wrap, rect) => {
      const { tester, controller } = await mountController({ duration: 200 }, (animation) =>
        topLeft(wrap(animation, box('card', 100, 40))),
      );
      void controller.forward();
      await runFor(tester, 50);
      await tester.pump(50);
      expect(tester.lastFrame).toMatchObject({ built: 0, laidOut: 0, painted: 1 });
      expect(rectOf(tester, 'card')).toEqual(rect);
      await tester.pumpWidget(new SizedBox());
      expect([tester.takeException(), tester.hasScheduledFrame]).toEqual([null, false]);
    },
  );

  test('SizeTransition opens along its axis', async () => {
    const { tester, controller } = await mountController({}, (sizeFactor) =>
      topLeft(new SizeTransition({ key: 'fold', sizeFactor, axisAlignment: -1, child: box('card', 100, 40) })),
    );
    controller.value = 0.25;
    await tester.pump();
    expect(rectOf(tester, 'fold')).toEqual([0, 0, 800, 10]);
  });
});

describe('implicit animations', () => {
  test('AnimatedContainer animates what changed, calls onEnd once, and rests', async () => {
    const tester = await createTester();
    let ends = 0;
    const show = (width: number, color: string): Promise<unknown> =>
      tester.pumpWidget(
        topLeft(new AnimatedContainer({ key: 'bar', duration: 200, width, height: 20, color, onEnd: () => ends++ })),
      );
    await show(100, '#000');
    await show(100, '#000');
    expect(tester.hasScheduledFrame).toBe(false);
    await show(300, '#6400c8');
    await runFor(tester, 100);
    expect(rectOf(tester, 'bar')).toEqual([0, 0, 200, 20]);
    expect(tester.widget<Container>(find.byType(Container)).props.decoration).toEqual(
      new BoxDecoration({ color: '#320064' }),
    );
    await tester.pumpAndSettle();
    expect(ends).toBe(1);
  });

  test('AnimatedPositioned and AnimatedPadding move their child', async () => {
    const tester = await createTester();
    const show = (left: number): Promise<unknown> =>
      tester.pumpWidget(
        new Stack({
          children: [
            new AnimatedPositioned({
              duration: 100,
              left,
              top: 0,
              child: new AnimatedPadding({
                duration: 100,
                padding: EdgeInsets.only({ top: left }),
                child: box('dot', 10, 10),
              }),
            }),
          ],
        }),
      );
    await show(0);
    await show(80);
    await runFor(tester, 25);
    expect(rectOf(tester, 'dot')).toEqual([20, 20, 10, 10]);
  });

  test('AnimatedOpacity, AnimatedScale and AnimatedSlide build nothing per frame', async () => {
    const tester = await createTester();
    const show = (value: number): Promise<unknown> => {
      const slide = new AnimatedSlide({
        duration: 100,
        offset: new Offset(1 - value, 0),
        child: box('card', 100, 100),
      });
      const scale = new AnimatedScale({ duration: 100, scale: value, alignment: Alignment.topLeft, child: slide });
      return tester.pumpWidget(topLeft(new AnimatedOpacity({ duration: 100, opacity: value, child: scale })));
    };
    await show(1);
    await show(0);
    await runFor(tester, 50);
    expect(tester.lastFrame).toMatchObject({ built: 0, laidOut: 0 });
    expect(rectOf(tester, 'card')).toEqual([25, 0, 50, 50]);
    expect(tester.widget<FadeTransition>(find.byType(FadeTransition)).props.opacity.value).toBe(0.5);
  });

  test('AnimatedDefaultTextStyle grows its text', async () => {
    const tester = await createTester();
    const show = (fontSize: number): Promise<unknown> =>
      tester.pumpWidget(
        topLeft(
          new AnimatedDefaultTextStyle({
            duration: 100,
            style: new TextStyle({ fontSize }),
            child: new Text('ab', { key: 'word' }),
          }),
        ),
      );
    await show(10);
    await show(30);
    await runFor(tester, 50);
    expect(rectOf(tester, 'word')).toEqual([0, 0, 40, 20]);
  });

  test('TweenAnimationBuilder heads for a new end from where it is, and leaves the tween alone', async () => {
    const tester = await createTester();
    const show = (tween: Tween<number>): Promise<unknown> =>
      tester.pumpWidget(
        topLeft(new TweenAnimationBuilder({ tween, duration: 100, builder: (_, width) => box('meter', width, 10) })),
      );
    const first = new Tween({ begin: 0, end: 100 });
    await show(first);
    await runFor(tester, 50);
    await show(new Tween({ begin: 999, end: 250 }));
    await runFor(tester, 50);
    expect(rectOf(tester, 'meter')[2]).toBe(150);
    expect([first.begin, first.end]).toEqual([0, 100]);
  });

  test('AnimatedSize follows its child, and can be removed on the way', async () => {
    const tester = await createTester();
    const show = (side: number): Promise<unknown> =>
      tester.pumpWidget(topLeft(new AnimatedSize({ key: 'frame', duration: 200, child: box('inner', side, side) })));
    await show(100);
    await show(200);
    expect(rectOf(tester, 'frame')).toEqual([0, 0, 100, 100]);
    await tester.pump(100);
    expect(rectOf(tester, 'frame')).toEqual([0, 0, 150, 150]);
    expect(rectOf(tester, 'inner')).toEqual([-25, -25, 200, 200]);
    await tester.pumpWidget(new SizedBox());
    expect([tester.takeException(), tester.hasScheduledFrame]).toEqual([null, false]);
  });

  test('AnimatedCrossFade takes the size of the child that it shows', async () => {
    const tester = await createTester();
    const show = (crossFadeState: CrossFadeState): Promise<unknown> =>
      tester.pumpWidget(
        topLeft(
          new AnimatedCrossFade({
            key: 'fade',
            duration: 200,
            crossFadeState,
            firstChild: box('a', 100, 100),
            secondChild: box('b', 200, 300),
          }),
        ),
      );
    await show('showFirst');
    await show('showSecond');
    await tester.pump(100);
    expect(rectOf(tester, 'fade')).toEqual([0, 0, 150, 200]);
    await tester.pumpAndSettle();
    expect(rectOf(tester, 'fade')).toEqual([0, 0, 200, 300]);
  });

  test('AnimatedSwitcher copes with quick changes, a key that comes back, and no child', async () => {
    const tester = await createTester();
    for (const word of ['a', 'b', 'a']) {
      await tester.pumpWidget(new AnimatedSwitcher({ duration: 200, child: new Text(word, { key: word }) }));
      await runFor(tester, 30);
    }
    expect(tester.count(find.text('a'))).toBe(1);
    await tester.pumpWidget(new AnimatedSwitcher({ duration: 200 }));
    await tester.pumpAndSettle();
    expect([shown(tester, 'a', 'b'), tester.takeException()]).toEqual([[], null]);
  });
});

test('a MatrixTransition asks the same onTransform again when it is rebuilt', async () => {
  const tester = await createTester();
  const animation = new AlwaysStoppedAnimation(0.5);
  let reach = 0;
  const onTransform = (t: number): Matrix4 => Matrix4.translationValues(reach * t, 0, 0);
  for (reach of [100, 200]) {
    await tester.pumpWidget(topLeft(new MatrixTransition({ animation, onTransform, child: box('a', 10, 10) })));
    expect(rectOf(tester, 'a')[0]).toBe(reach / 2);
  }
});

test('TickerMode.getNotifier follows the modes above without a build', async () => {
  const tester = await createTester();
  const notifiers: ValueListenable<boolean>[] = [];
  const probe = new Builder({
    builder: (context) => (notifiers.push(TickerMode.getNotifier(context)), new SizedBox()),
  });
  const inner = new TickerMode({ enabled: true, child: probe });
  await tester.pumpWidget(new TickerMode({ enabled: true, child: inner }));
  const heard: boolean[] = [];
  notifiers[0].addListener(() => heard.push(notifiers[0].value));
  await tester.pumpWidget(new TickerMode({ enabled: false, child: inner }));
  expect([heard, notifiers.length]).toEqual([[false], 1]);
  await tester.pumpWidget(probe);
  expect(notifiers[1].value).toBe(true);
});
