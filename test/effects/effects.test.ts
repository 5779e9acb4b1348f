import {
  BorderRadius,
  ClipOval,
  ClipPath,
  ClipRect,
  ClipRRect,
  Column,
  CustomClipper,
  FractionalTranslation,
  Listener,
  Matrix4,
  Offset,
  Opacity,
  Path,
  Rect,
  RotatedBox,
  type Size,
  SizedBox,
  Text,
  Transform,
  ValueNotifier,
  type Widget,
} from 'stillframe';
import { box, createTester, rectOf, topLeft } from '../animation/support.js';
import { describe, expect, test } from 'vitest';

/** Which of the points reach a 100 × 40 pad under `wrap`, as the pad sees them. */
async function hits(wrap: (child: Widget) => Widget, ...points: [number, number][]): Promise<number[][]> {
  const tester = await createTester();
  const seen: number[][] = [];
  const pad = new Listener({
    onPointerDown: ({ localPosition }) => seen.push([localPosition.dx, localPosition.dy].map(Math.round)),
    child: box('pad', 100, 40),
  });
  await tester.pumpWidget(topLeft(wrap(pad)));
  for (const [x, y] of points) await tester.tapAt(new Offset(x, y));
  return seen;
}

class Triangle extends CustomClipper<Path> {
  getClip({ width, height }: Size): Path {
    return new Path().lineTo(width, 0).lineTo(0, height).close();
  }

  shouldReclip(): boolean {
    return false;
  }
}

describe('hit testing', () => {
  test('follows a transform, unless told not to', async () => {
    const offset = new Offset(200, 0);
    expect(await hits((child) => Transform.translate({ offset, child }), [10, 10], [230, 10])).toEqual([[30, 10]]);
    expect(
      await hits((child) => Transform.translate({ offset, transformHitTests: false, child }), [10, 10], [230, 10]),
    ).toEqual([[10, 10]]);
    expect(await hits((child) => Transform.rotate({ angle: Math.PI / 2, child }), [5, 20], [50, 60])).toEqual([
      [90, 20],
    ]);
    expect(await hits((child) => Transform.flip({ flipX: true, child }), [10, 10])).toEqual([[90, 10]]);
    expect(await hits((child) => new RotatedBox({ quarterTurns: -1, child }), [10, 95])).toEqual([[5, 10]]);
    expect(
      await hits((child) => new FractionalTranslation({ translation: new Offset(0, 1), child }), [5, 5], [5, 45]),
    ).toEqual([[5, 5]]);
  });

  test('misses what is scaled to nothing, and hits what is faded to nothing', async () => {
    expect(await hits((child) => Transform.scale({ scale: 0, child }), [50, 20])).toEqual([]);
    expect(await hits((child) => new Opacity({ opacity: 0, child }), [50, 20])).toEqual([[50, 20]]);
  });

  test('stops at an oval and a path', async () => {
    expect(await hits((child) => new ClipOval({ child }), [2, 2], [50, 2])).toEqual([[50, 2]]);
    expect(await hits((child) => new ClipPath({ clipper: new Triangle(), child }), [90, 30], [10, 10])).toEqual([
      [10, 10],
    ]);
  });
});

describe('work', () => {
  const effects: [string, (t: number, child: Widget) => Widget][] = [
    ['Transform.translate', (t, child) => Transform.translate({ offset: new Offset(t * 10, 0), child })],
    ['Transform.rotate', (angle, child) => Transform.rotate({ angle, child })],
    ['Transform.scale', (scale, child) => Transform.scale({ scale, child })],
    ['FractionalTranslation', (t, child) => new FractionalTranslation({ translation: new Offset(t, 0), child })],
    ['Opacity', (opacity, child) => new Opacity({ opacity, child })],
    ['ClipRRect', (t, child) => new ClipRRect({ borderRadius: BorderRadius.circular(t * 10), child })],
  ];

  test.each(effects)('a changed %s paints only itself, and an unchanged one is skipped', async (_name, wrap) => {
    const tester = await createTester();
    const show = (t: number): Promise<void> =>
      tester.pumpWidget(topLeft(wrap(t, new Column({ children: [new Text('a'), box('b', 20, 20)] }))));
    await show(1);
    for (const t of [0.5, 0, 1]) {
      await show(t);
      expect(tester.lastFrame).toMatchObject({ laidOut: 0, painted: 1 });
    }
    await show(1);
    expect(tester.lastFrame).toMatchObject({ laidOut: 0, painted: 0, skippedEqual: 1 });
  });

  test('a clipper is asked again only when it says so, or its reclip fires', async () => {
    const tester = await createTester();
    const width = new ValueNotifier(10);
    let asked = 0;
    class Curtain extends CustomClipper<Rect> {
      getClip(size: Size): Rect {
        asked++;
        return Rect.fromLTWH(0, 0, width.value, size.height);
      }

      shouldReclip(): boolean {
        return false;
      }
    }
    const show = (): Promise<void> =>
      tester.pumpWidget(new ClipRect({ clipper: new Curtain({ reclip: width }), child: box('a', 9, 9) }));
    await show();
    await show();
    width.value = 20;
    await tester.pump();
    expect([asked, tester.lastFrame.built, tester.lastFrame.painted]).toEqual([2, 0, 1]);
    await tester.pumpWidget(new SizedBox());
    expect(width.hasListeners).toBe(false);
  });
});

test('a matrix that is changed in place shows in the next widget that is given it', async () => {
  const tester = await createTester();
  const transform = Matrix4.identity();
  const show = (): Promise<void> =>
    tester.pumpWidget(topLeft(new Transform({ transform, origin: new Offset(10, 10), child: box('a', 20, 20) })));
  await show();
  transform.scale(3);
  await show();
  expect(rectOf(tester, 'a')).toEqual([-20, -20, 60, 60]);
});

test('RotatedBox lays its child out sideways', async () => {
  const tester = await createTester();
  await tester.pumpWidget(topLeft(new RotatedBox({ key: 'turned', quarterTurns: 1, child: box('a', 700, 40) })));
  expect(rectOf(tester, 'turned')).toEqual([0, 0, 40, 600]);
});

test('bad numbers are explained', async () => {
  const tester = await createTester();
  expect(() => Transform.scale({})).toThrow(/no factor/);
  await tester.pumpWidget(new Opacity({ opacity: 50 }));
  expect(tester.takeException()?.message).toMatch(/opacity 50[^]*from 0 to 1/);
});
