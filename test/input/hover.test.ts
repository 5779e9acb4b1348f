import { Listener, MouseRegion, type PointerSignalEvent, Stack, type Widget } from 'stillframe';
import { expect, test } from 'vitest';
import { at, mount, place, slab } from './support.js';

function region(log: string[], name: string, props: { child?: Widget; opaque?: boolean } = {}): Widget {
  return new MouseRegion({
    onEnter: () => log.push(`enter ${name}`),
    onExit: () => log.push(`exit ${name}`),
    ...props,
  });
}

test('a mouse enters from the outside in, and leaves from the inside out', async () => {
  const log: string[] = [];
  const tester = await mount(region(log, 'outer', { child: region(log, 'inner') }));
  const mouse = await tester.createGesture({ kind: 'mouse' });
  await mouse.moveTo(at(10, 10));
  await mouse.moveTo(at(20, 20));
  await mouse.removePointer();
  expect(log).toEqual(['enter outer', 'enter inner', 'exit inner', 'exit outer']);
});

test('hover follows content that moves under a still mouse', async () => {
  const log: string[] = [];
  const scene = (left: number) => new Stack({ children: [place(left, 0, region(log, 'box'))] });
  const tester = await mount(scene(200));
  await (await tester.createGesture({ kind: 'mouse' })).moveTo(at(50, 50));
  await tester.pumpWidget(scene(0));
  expect(log).toEqual(['enter box']);
  await tester.pumpWidget(scene(200));
  expect([log, tester.hasScheduledFrame]).toEqual([['enter box', 'exit box'], false]);
});

test('a finger does not hover, and a removed region hears no exit', async () => {
  const log: string[] = [];
  const tester = await mount(region(log, 'box'));
  await tester.dragFrom(at(10, 10), at(50, 50));
  expect(log).toEqual([]);
  await (await tester.createGesture({ kind: 'mouse' })).moveTo(at(50, 50));
  await tester.pumpWidget(slab());
  expect(log).toEqual(['enter box']);
});

test.each([
  [true, ['enter front']],
  [false, ['enter back', 'enter front']],
])('opaque: %s', async (opaque, expected) => {
  const log: string[] = [];
  const tester = await mount(new Stack({ children: [region(log, 'back'), region(log, 'front', { opaque })] }));
  await (await tester.createGesture({ kind: 'mouse' })).moveTo(at(50, 50));
  expect(log).toEqual(expected);
});

test('the innermost claim gets the wheel, and with none the page does', async () => {
  const log: string[] = [];
  const claim = (name: string) => (event: PointerSignalEvent) => event.claim(() => log.push(name));
  const inner = new Listener({ onPointerSignal: claim('inner'), child: slab() });
  const tester = await mount(
    new Stack({ children: [place(0, 0, new Listener({ onPointerSignal: claim('outer'), child: inner }))] }),
  );
  expect(await tester.wheelAt(at(50, 50), at(0, 100))).toBe(true);
  expect(await tester.wheelAt(at(500, 50), at(0, 100))).toBe(false);
  expect(log).toEqual(['inner']);
});
