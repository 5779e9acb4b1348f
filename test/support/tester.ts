import type { Widget } from 'stillframe';
import { WidgetTester, type WidgetTesterOptions } from 'stillframe/testing';
import { expect, onTestFinished } from 'vitest';

/** A tester that is disposed with the test, and fails it if an error was reported and not taken. */
export async function createTester(options?: WidgetTesterOptions): Promise<WidgetTester> {
  const tester = await WidgetTester.create(options);
  onTestFinished(() => {
    tester.dispose();
    expect(tester.takeExceptions()).toEqual([]);
  });
  return tester;
}

/** The same, showing `widget`. */
export async function mount(widget: Widget, options?: WidgetTesterOptions): Promise<WidgetTester> {
  const tester = await createTester(options);
  await tester.pumpWidget(widget);
  return tester;
}
