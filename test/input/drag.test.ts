import {
  Draggable,
  type DraggableProps,
  DragTarget,
  type DragTargetProps,
  EdgeInsets,
  InteractiveViewer,
  type InteractiveViewerProps,
  LongPressDraggable,
  Overlay,
  OverlayEntry,
  type Quad,
  Stack,
  TransformationController,
  ValueKey,
  ValueListenableBuilder,
  ValueNotifier,
  type Widget,
} from 'stillframe';
import { find } from 'stillframe/testing';
import { describe, expect, test } from 'vitest';
import { at, logging, mount, place, slab, xy } from './support.js';

const ghost = find.byKey(new ValueKey('ghost'));
const piece = { data: 'rook', feedback: slab({ key: 'ghost', width: 30, height: 30 }), child: slab() };
const source = (props: Partial<DraggableProps<string>> = {}) => place(0, 0, new Draggable({ ...piece, ...props }));
const target = (props: Partial<DragTargetProps<string>>) =>
  place(400, 0, new DragTarget({ builder: () => slab(), ...props }));
const inOverlay = (child: Widget) => new Overlay({ initialEntries: [new OverlayEntry({ builder: () => child })] });
const board = (...children: Widget[]) => inOverlay(new Stack({ children }));

describe('Draggable', () => {
  test('a target is told of candidates, and a drop elsewhere is cancelled', async () => {
    const log: unknown[] = [];
    const tester = await mount(
      board(
        source({ onDraggableCanceled: (_, offset) => log.push(xy(offset)) }),
        target({
          ...logging(log, 'onLeave', 'onAccept'),
          builder: (_, candidates) => (log.push(candidates.join()), slab()),
        }),
      ),
    );
    const finger = await tester.startGesture(at(50, 50));
    await finger.moveTo(at(450, 50));
    await tester.pump();
    await finger.moveTo(at(450, 350));
    await finger.up();
    await tester.pump();
    expect([log, tester.count(ghost)]).toEqual([['', 'rook', 'onLeave', [400, 300], ''], 0]);
  });

  test('data that an inner target refuses, or is not of its type, goes to the outer one', async () => {
    const log: unknown[] = [];
    const numbers = new DragTarget({ type: Number, onAccept: () => log.push('numbers'), builder: () => slab() });
    const picky = new DragTarget({
      onWillAcceptWithDetails: () => false,
      onAccept: () => log.push('picky'),
      builder: () => numbers,
    });
    const tester = await mount(
      board(
        source(logging(log, 'onDragCompleted')),
        target({ type: String, onAccept: (data) => log.push(data), builder: () => picky }),
      ),
    );
    await tester.dragFrom(at(50, 50), at(400, 0));
    expect(log).toEqual(['rook', 'onDragCompleted']);
  });

  test('axis holds the feedback, and childWhenDragging stands in', async () => {
    const tester = await mount(board(source({ axis: 'horizontal', childWhenDragging: slab({ key: 'gap' }) })));
    await (await tester.startGesture(at(50, 50))).moveBy(at(120, 90));
    await tester.pump();
    expect([xy(tester.getTopLeft(ghost)), tester.count(find.byKey(new ValueKey('gap')))]).toEqual([[120, 0], 1]);
  });

  test('maxSimultaneousDrags limits the fingers', async () => {
    const tester = await mount(board(source({ maxSimultaneousDrags: 2 })));
    for (const x of [10, 20, 30]) await tester.startGesture(at(x, 50));
    await tester.pump();
    expect(tester.count(ghost)).toBe(2);
  });

  test('LongPressDraggable starts only after a rest', async () => {
    const log: string[] = [];
    const tester = await mount(
      board(place(0, 0, new LongPressDraggable({ ...piece, ...logging(log, 'onDragStarted') }))),
    );
    await tester.dragFrom(at(50, 50), at(100, 0));
    await tester.pump(1000);
    expect(log).toEqual([]);
    await tester.longPressAt(at(50, 50));
    expect(log).toEqual(['onDragStarted']);
  });

  test('a drag outlives its Draggable', async () => {
    const log: string[] = [];
    const shown = new ValueNotifier(true);
    const builder = () =>
      new Stack({
        children: [
          target(logging(log, 'onAccept')),
          shown.value && source(logging(log, 'onDragEnd', 'onDragCompleted')),
        ],
      });
    const tester = await mount(inOverlay(new ValueListenableBuilder({ valueListenable: shown, builder })));
    const finger = await tester.startGesture(at(50, 50));
    shown.value = false;
    await tester.pump();
    await finger.moveTo(at(450, 50));
    await finger.up();
    expect(log).toEqual(['onAccept', 'onDragCompleted']);
  });

  test('removing everything in mid-drag leaves no error and no frame', async () => {
    const tester = await mount(board(source(), target({})));
    const finger = await tester.startGesture(at(50, 50));
    await finger.moveTo(at(450, 50));
    await tester.pumpWidget(slab());
    await finger.moveBy(at(5, 5));
    await finger.up();
    expect(tester.hasScheduledFrame).toBe(false);
  });

  test('without an Overlay the error says so', async () => {
    const tester = await mount(new Draggable(piece));
    await tester.dragFrom(at(50, 50), at(100, 0));
    expect(tester.takeException()?.message).toMatch(/no Overlay/);
  });
});

describe('InteractiveViewer', () => {
  async function viewer(props: Partial<InteractiveViewerProps> = {}) {
    const controller = new TransformationController();
    const tester = await mount(
      new InteractiveViewer({ transformationController: controller, child: slab(), ...props }),
    );
    const view = () => [0, 12, 13].map((i) => Math.round(controller.value.storage[i] * 100) / 100 + 0);
    return { tester, controller, view };
  }
  const large = { constrained: false, child: slab({ width: 2000, height: 2000 }) };

  test('it pans within the child, laying out nothing', async () => {
    const { tester, view } = await viewer(large);
    await tester.dragFrom(at(400, 300), at(-100, 50));
    await tester.pump();
    expect([view(), tester.lastFrame.laidOut]).toEqual([[1, -100, 0], 0]);
    await tester.dragFrom(at(400, 300), at(-5000, -5000));
    expect(view()).toEqual([1, -1200, -1400]);
  });

  test('an endless margin and a panAxis', async () => {
    const { tester, view } = await viewer({ boundaryMargin: EdgeInsets.all(Infinity), panAxis: 'aligned' });
    await tester.dragFrom(at(400, 300), at(60, 200));
    expect(view()).toEqual([1, 0, 200]);
  });

  test('a pinch zooms about the fingers, up to maxScale', async () => {
    const { tester, view } = await viewer();
    const left = await tester.startGesture(at(350, 300));
    const right = await tester.startGesture(at(450, 300));
    // The pinch starts afresh at the first move after a finger has landed.
    await left.moveBy(at(0, 0));
    await left.moveBy(at(-50, 0));
    await right.moveBy(at(50, 0));
    expect(view()).toEqual([2, -400, -300]);
    await right.moveBy(at(250, 0));
    expect(view()[0]).toBe(2.5);
  });

  test('the wheel zooms about the mouse, and is left to the page at a limit', async () => {
    const { tester, controller, view } = await viewer();
    expect(await tester.wheelAt(at(200, 100), at(0, 100))).toBe(false);
    expect(await tester.wheelAt(at(200, 100), at(0, -100))).toBe(true);
    expect([view()[0], xy(controller.toScene(at(200, 100)))]).toEqual([1.65, [200, 100]]);
  });

  test('the wheel is reported even where it does not zoom', async () => {
    const log: string[] = [];
    const handlers = logging(log, 'onInteractionStart', 'onInteractionUpdate', 'onInteractionEnd');
    const { tester, view } = await viewer({ scaleEnabled: false, ...handlers });
    expect(await tester.wheelAt(at(200, 100), at(0, -100))).toBe(false);
    expect([log, view()[0]]).toEqual([Object.keys(handlers), 1]);
  });

  test('a fling glides on, and removal in mid-glide leaves no frame', async () => {
    const { tester, view } = await viewer(large);
    await tester.flingFrom(at(400, 300), at(-100, 0), 1000);
    await tester.pumpAndSettle();
    expect(view()[1]).toBeCloseTo(-189.2, 0);
    await tester.flingFrom(at(400, 300), at(-100, 0), 1000);
    await tester.pumpWidget(slab());
    expect(tester.hasScheduledFrame).toBe(false);
  });

  test('a builder is told what is in view', async () => {
    let seen: Quad | undefined;
    const tester = await mount(
      InteractiveViewer.builder({ builder: (_, viewport) => ((seen = viewport), large.child) }),
    );
    await tester.dragFrom(at(400, 300), at(-100, -40));
    await tester.pump();
    expect([seen?.point0, seen?.point2]).toEqual([
      { x: 100, y: 40 },
      { x: 900, y: 640 },
    ]);
  });
});
