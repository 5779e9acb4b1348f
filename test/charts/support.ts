import { Offset, type Widget } from 'stillframe';
import { type TestGesture, WidgetTester } from 'stillframe/testing';
import { onTestFinished } from 'vitest';

/** A tester that shows `widget` until the test ends. */
export async function show(widget: Widget, width = 800, height = 600): Promise<WidgetTester> {
  const tester = await WidgetTester.create({ width, height });
  onTestFinished(() => tester.dispose());
  await tester.pumpWidget(widget);
  return tester;
}

/** Moves a mouse to a point. */
export async function hover(tester: WidgetTester, x: number, y: number): Promise<TestGesture> {
  const mouse = await tester.createGesture({ kind: 'mouse' });
  await mouse.moveTo(new Offset(x, y));
  await tester.pump();
  return mouse;
}

/** `values`, and a count of the samples that have been read from it. */
export function watched(values: number[]): { values: number[]; reads: number } {
  const watch = { values, reads: 0 };
  watch.values = new Proxy(values, {
    get(target, name) {
      if (typeof name === 'string' && /^\d/.test(name)) watch.reads++;
      return Reflect.get(target, name) as unknown;
    },
  });
  return watch;
}
