import {
  type DragEndDetails,
  GestureArenaTeam,
  GestureDetector,
  type GestureDetectorProps,
  GestureRecognizerFactoryWithHandlers,
  HorizontalDragGestureRecognizer,
  kSecondaryButton,
  LongPressGestureRecognizer,
  RawGestureDetector,
  type ScaleUpdateDetails,
  Stack,
  TapGestureRecognizer,
  Transform,
  VelocityTracker,
} from 'stillframe';
import { find } from 'stillframe/testing';
import { describe, expect, test } from 'vitest';
import { at, logging, mount, place, slab, xy } from './support.js';

const detector = (props: GestureDetectorProps) => new GestureDetector({ child: slab(), ...props });
const middle = at(400, 300);

describe('taps', () => {
  test('a contested press is reported after 100 ms, and cancelled when a drag wins', async () => {
    const log: string[] = [];
    const tester = await mount(detector(logging(log, 'onTapDown', 'onTap', 'onTapCancel', 'onVerticalDragStart')));
    const finger = await tester.startGesture(middle);
    await tester.pump(99);
    expect(log).toEqual([]);
    await tester.pump(1);
    await finger.moveBy(at(0, 100));
    await finger.up();
    expect(log).toEqual(['onTapDown', 'onTapCancel', 'onVerticalDragStart']);
  });

  test('each mouse button has its own handlers', async () => {
    const log: string[] = [];
    const inner = detector(logging(log, 'onTap'));
    const tester = await mount(detector({ ...logging(log, 'onSecondaryTap'), child: inner }));
    await tester.tapAt(middle, { kind: 'mouse', buttons: kSecondaryButton });
    await tester.tapAt(middle, { kind: 'mouse' });
    expect(log).toEqual(['onSecondaryTap', 'onTap']);
  });

  test('a single tap waits 300 ms where a double tap is possible', async () => {
    const log: string[] = [];
    const tester = await mount(detector(logging(log, 'onTap', 'onDoubleTap')));
    await tester.tapAt(middle);
    await tester.pump(299);
    expect(log).toEqual([]);
    await tester.pump(1);
    expect(log).toEqual(['onTap']);
  });

  test('a second press that strays cancels the double tap, and the next two still make one', async () => {
    const log: string[] = [];
    const tester = await mount(detector(logging(log, 'onDoubleTapDown', 'onDoubleTapCancel', 'onDoubleTap')));
    await tester.tapAt(middle);
    await tester.pump(100);
    await tester.dragFrom(middle, at(50, 0));
    expect(log.splice(0)).toEqual(['onDoubleTapDown', 'onDoubleTapCancel']);
    await tester.tapAt(middle);
    await tester.pump(100);
    await tester.tapAt(middle);
    expect(log).toEqual(['onDoubleTapDown', 'onDoubleTap']);
  });

  test('two fingers tap two detectors at once', async () => {
    const log: string[] = [];
    const pad = (name: string) => detector({ onTap: () => log.push(name) });
    const tester = await mount(new Stack({ children: [pad('page'), place(0, 0, pad('corner'))] }));
    const first = await tester.startGesture(at(10, 10));
    const second = await tester.startGesture(middle);
    await first.up();
    await second.up();
    expect(log).toEqual(['corner', 'page']);
  });
});

describe('long presses', () => {
  test('one reports its start, moves and end', async () => {
    const log: unknown[] = [];
    const tester = await mount(
      detector({
        ...logging(log, 'onLongPressDown', 'onLongPress', 'onLongPressUp', 'onLongPressCancel'),
        onLongPressMoveUpdate: (details) => log.push(xy(details.offsetFromOrigin)),
      }),
    );
    const finger = await tester.startGesture(middle);
    await tester.pump(500);
    await finger.moveBy(at(80, 5));
    await finger.up();
    expect(log.splice(0)).toEqual(['onLongPressDown', 'onLongPress', [80, 5], 'onLongPressUp']);
    await tester.tapAt(middle);
    await tester.pump(1000);
    expect(log).toEqual(['onLongPressDown', 'onLongPressCancel']);
  });
});

describe('drags', () => {
  test.each([
    ['start', [80]],
    ['down', [20, 80]],
  ] as const)('dragStartBehavior %s', async (dragStartBehavior, expected) => {
    const steps: unknown[] = [];
    const tester = await mount(
      detector({ dragStartBehavior, onTap: () => {}, onVerticalDragUpdate: (d) => steps.push(d.primaryDelta) }),
    );
    await tester.dragFrom(middle, at(0, 100));
    expect(steps).toEqual(expected);
  });

  test('a fling has its speed, up to 8000; a drag or a pause has none', async () => {
    const ends: DragEndDetails[] = [];
    const tester = await mount(detector({ onHorizontalDragEnd: (details) => ends.push(details) }));
    await tester.flingFrom(middle, at(-200, 0), 1500);
    await tester.flingFrom(middle, at(300, 0), 20000);
    await tester.dragFrom(middle, at(200, 0));
    const finger = await tester.startGesture(middle);
    for (let i = 1; i <= 5; i++) await finger.moveBy(at(20, 0), { timeStamp: 10 * i });
    await tester.pump(100);
    await finger.up();
    expect(ends.map((end) => Math.round(end.primaryVelocity!))).toEqual([-1500, 8000, 0, 0]);
  });

  test('the velocity of a pointer that speeds up is that at its last position', () => {
    const tracker = new VelocityTracker();
    for (const time of [0, 7, 20, 31, 50]) tracker.addPosition(time, at(0.02 * time * time, -time));
    expect(xy(tracker.getVelocity().pixelsPerSecond)).toEqual([2000, -1000]);
  });

  test('a mouse drags after 2 pixels', async () => {
    const log: string[] = [];
    const tester = await mount(detector(logging(log, 'onTap', 'onHorizontalDragStart')));
    await tester.dragFrom(middle, at(2, 0), { kind: 'mouse' });
    expect(log).toEqual(['onHorizontalDragStart']);
  });

  test('steps are local, but slop is measured on screen', async () => {
    const steps: number[][] = [];
    const child = detector({
      dragStartBehavior: 'down',
      onTap: () => {},
      onVerticalDragUpdate: (d) => steps.push(xy(d.delta)),
    });
    const tester = await mount(Transform.scale({ scale: 4, child }));
    await tester.dragFrom(middle, at(0, 20));
    expect(steps).toEqual([[0, 5]]);
  });

  test('the latest finger leads, and the drag ends with the last', async () => {
    const log: unknown[] = [];
    const tester = await mount(
      detector({ ...logging(log, 'onPanStart', 'onPanEnd'), onPanUpdate: (d) => log.push(d.delta.dx) }),
    );
    const first = await tester.startGesture(middle);
    const second = await tester.startGesture(at(100, 100));
    await first.moveBy(at(1, 0));
    await second.moveBy(at(2, 0));
    await second.up();
    await first.moveBy(at(3, 0));
    await first.up();
    expect(log).toEqual(['onPanStart', 2, 3, 'onPanEnd']);
  });
});

test('two fingers scale and turn about their centre', async () => {
  const updates: ScaleUpdateDetails[] = [];
  const tester = await mount(detector({ onScaleUpdate: (details) => updates.push(details) }));
  const left = await tester.startGesture(at(350, 300));
  const right = await tester.startGesture(at(450, 300));
  await left.moveTo(at(400, 200));
  await right.moveTo(at(400, 400));
  const { scale, rotation, focalPoint, pointerCount } = updates.at(-1)!;
  expect([scale, xy(focalPoint), pointerCount]).toEqual([2, [400, 300], 2]);
  expect(rotation).toBeCloseTo(Math.PI / 2);
});

test('a team wins at the press, and gives the pointer to its captain', async () => {
  const log: string[] = [];
  const team = new GestureArenaTeam();
  const tap = Object.assign(new TapGestureRecognizer(), { team }, logging(log, 'onTap'));
  const drag = Object.assign(new HorizontalDragGestureRecognizer(), { team }, logging(log, 'onStart'));
  team.captain = drag;
  const gestures = [
    [
      TapGestureRecognizer,
      new GestureRecognizerFactoryWithHandlers(
        () => tap,
        () => {},
      ),
    ],
    [
      HorizontalDragGestureRecognizer,
      new GestureRecognizerFactoryWithHandlers(
        () => drag,
        () => {},
      ),
    ],
  ] as const;
  const tester = await mount(new RawGestureDetector({ gestures }));
  await tester.startGesture(middle);
  expect(log).toEqual(['onStart']);
});

test('RawGestureDetector keeps its recogniser through a rebuild in mid-gesture', async () => {
  const log: string[] = [];
  const raw = (name: string) => {
    const factory = new GestureRecognizerFactoryWithHandlers(
      () => new LongPressGestureRecognizer({ duration: 50 }),
      (recognizer) => (recognizer.onLongPress = () => log.push(name)),
    );
    return new RawGestureDetector({ gestures: [[LongPressGestureRecognizer, factory]] });
  };
  const tester = await mount(raw('old'));
  await tester.startGesture(middle);
  await tester.pumpWidget(raw('new'), 0);
  await tester.pump(50);
  expect(log).toEqual(['new']);
});

test('a new handler costs no layout or paint, and takes over in mid-gesture', async () => {
  const log: string[] = [];
  const tester = await mount(detector({ onTap: () => log.push('old') }));
  const finger = await tester.startGesture(middle);
  await tester.pumpWidget(detector({ onTap: () => log.push('new') }));
  expect(tester.lastFrame).toMatchObject({ laidOut: 0, painted: 0 });
  await finger.up();
  expect(log).toEqual(['new']);
});

describe('bad input', () => {
  test.each(['onTapCancel', 'onDoubleTap', 'onLongPress', 'onPanEnd', 'onScaleEnd'])(
    'a detector with %s that is removed in mid-gesture is silent, and leaves no frame',
    async (name) => {
      const log: string[] = [];
      const tester = await mount(detector(logging(log, name)));
      const finger = await tester.startGesture(middle);
      await tester.pumpWidget(slab());
      await tester.pump(1000);
      await finger.moveBy(at(50, 50));
      await finger.up();
      expect([log, tester.hasScheduledFrame]).toEqual([[], false]);
    },
  );

  test('a handler that throws is reported with its place, and the next tap works', async () => {
    let taps = 0;
    const onTap = () => {
      if (++taps === 1) throw new Error('boom');
    };
    const tester = await mount(detector({ onTap }));
    await tester.tap(find.byType(GestureDetector));
    expect(tester.takeException()?.message).toMatch(/boom\nIn: GestureDetector/);
    await tester.tapAt(middle);
    expect(taps).toBe(2);
  });

  test('the app can be disposed inside a handler', async () => {
    const tester = await mount(detector({ onTapDown: () => tester.dispose(), onLongPress: () => {} }));
    const finger = await tester.startGesture(middle);
    await tester.pump(100);
    await finger.up();
    expect(tester.hasScheduledFrame).toBe(false);
  });

  test('handlers that shut one another out are refused', () => {
    expect(() => detector(logging([], 'onPanUpdate', 'onScaleUpdate'))).toThrow(/both pan and scale/);
    expect(() => detector(logging([], 'onPanEnd', 'onVerticalDragEnd', 'onHorizontalDragEnd'))).toThrow(/always win/);
  });
});
