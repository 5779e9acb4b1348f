import { Center, Offset, StatefulBuilder, type Widget } from 'stillframe';
import type { TestGesture, WidgetTester } from 'stillframe/testing';
import { mount } from '../support/tester.js';

/** A tester that shows `child` in the centre, and fails the test if an error is left over. */
export function centred(child: Widget): Promise<WidgetTester> {
  return mount(new Center({ child }));
}

/** Builds from the last of `values`, and adds to them what `set` is given. */
export function recording<T>(values: T[], build: (value: T, set: (value: T) => void) => Widget): Widget {
  return new StatefulBuilder({
    builder: (_context, setState) => build(values.at(-1) as T, (value) => setState(() => void values.push(value))),
  });
}

/** A mouse that has moved to `position`. */
export async function hoverAt(tester: WidgetTester, position: Offset): Promise<TestGesture> {
  const mouse = await tester.createGesture({ kind: 'mouse' });
  await mouse.addPointer({ location: Offset.zero });
  await mouse.moveTo(position);
  await tester.pump();
  return mouse;
}

/** Presses each key, with a frame after it. */
export async function type(tester: WidgetTester, ...keys: string[]): Promise<void> {
  for (const key of keys) {
    await tester.sendKeyEvent(key);
    await tester.pump();
  }
}
