import { expect, test, vi } from 'vitest';
import {
  Alignment,
  Border,
  BorderRadius,
  BorderRadiusDirectional,
  BoxDecoration,
  BoxShadow,
  ColoredBox,
  DecoratedBox,
  type Decoration,
  Directionality,
  GestureDetector,
  LinearGradient,
  Offset,
  Radius,
  type TextDirection,
} from 'stillframe';
import { createTester } from '../framework/support.js';
import { boxed, watchRasters } from './support.js';

const card = (color: string): DecoratedBox =>
  new DecoratedBox({
    decoration: new BoxDecoration({
      color,
      borderRadius: BorderRadius.circular(8),
      border: Border.all({ color }),
      boxShadow: [new BoxShadow({ color, blurRadius: 6 })],
    }),
  });

test('resizing and recolouring a card rasters nothing', async () => {
  const tester = await createTester();
  const rasters = watchRasters(tester);
  await tester.pumpWidget(boxed(100, 60, card('red')));
  expect(rasters).toHaveBeenCalledTimes(3);

  await tester.pumpWidget(boxed(333.3, 91.7, card('blue')));
  expect(tester.lastFrame.painted).toBeGreaterThan(0);
  expect(rasters).toHaveBeenCalledTimes(3);
});

test('resizing a box with a slanted linear gradient rasters nothing', async () => {
  const tester = await createTester();
  const gradient = new LinearGradient({
    colors: ['red', 'blue'],
    begin: Alignment.topLeft,
    end: Alignment.bottomRight,
  });
  const box = new DecoratedBox({ decoration: new BoxDecoration({ gradient, borderRadius: BorderRadius.circular(8) }) });
  await tester.pumpWidget(boxed(100, 60, box));
  const rasters = watchRasters(tester);
  await tester.pumpWidget(boxed(400, 75, box));
  expect(rasters).not.toHaveBeenCalled();
});

test('an equal decoration paints nothing, and another colour paints one box and lays out none', async () => {
  const tester = await createTester();
  await tester.pumpWidget(boxed(100, 60, card('red')));
  await tester.pumpWidget(boxed(100, 60, card('#f00')));
  expect(tester.lastFrame).toMatchObject({ painted: 0, laidOut: 0 });
  await tester.pumpWidget(boxed(100, 60, card('blue')));
  expect(tester.lastFrame).toMatchObject({ painted: 1, laidOut: 0 });
});

test('a skipped decoration follows the text direction, in paint and in hits', async () => {
  const tester = await createTester();
  const onTap = vi.fn();
  const borderRadius = BorderRadiusDirectional.only({ topStart: Radius.circular(40) });
  const box = new DecoratedBox({ decoration: new BoxDecoration({ color: 'red', borderRadius }) });
  const child = boxed(100, 60, new GestureDetector({ onTap, child: box }));
  const tapsIn = async (textDirection: TextDirection): Promise<number> => {
    await tester.pumpWidget(new Directionality({ textDirection, child }));
    await tester.tapAt(new Offset(2, 2));
    return onTap.mock.calls.length;
  };
  expect([await tapsIn('ltr'), await tapsIn('rtl')]).toEqual([0, 1]);
  expect(tester.lastFrame.painted).toBe(1);
});

test('a transparent ColoredBox still takes taps', async () => {
  const tester = await createTester();
  const onTap = vi.fn();
  await tester.pumpWidget(new GestureDetector({ onTap, child: new ColoredBox({ color: 'transparent' }) }));
  await tester.tapAt(new Offset(5, 5));
  expect(onTap).toHaveBeenCalledOnce();
});

test('bad input is named, and the box recovers', async () => {
  const tester = await createTester();
  await tester.pumpWidget(new ColoredBox({ color: 'red' }));
  await tester.pumpWidget(new ColoredBox({ color: 'redd' }));
  expect(tester.takeException()?.message).toMatch(/redd.* is not a colour/);
  await tester.pumpWidget(new ColoredBox({ color: 'blue' }));
  expect([tester.takeException(), tester.lastFrame.painted > 0]).toEqual([null, true]);

  await tester.pumpWidget(new DecoratedBox({ decoration: { color: 'red' } as unknown as Decoration }));
  expect(tester.takeException()?.message).toMatch(/new BoxDecoration/);
});
