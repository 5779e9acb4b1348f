import { Offset } from 'stillframe';
import type { TestGesture, WidgetTester } from 'stillframe/testing';

export { mount as show } from '../support/tester.js';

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
