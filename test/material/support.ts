import { type BuildContext, Text, type Widget } from 'stillframe';
import { MaterialApp, Scaffold, type ScaffoldProps } from 'stillframe/material';
import { find, type Finder, type WidgetTester } from 'stillframe/testing';

export { mount } from '../support/tester.js';

export const screen = (props: ScaffoldProps = {}): Widget =>
  new MaterialApp({ home: new Scaffold({ body: new Text('body'), ...props }) });

export const bodyOf = (tester: WidgetTester): BuildContext => tester.element(find.text('body'));

export const shows = (tester: WidgetTester, text: string): boolean => tester.count(find.text(text)) > 0;

export function boxOf(tester: WidgetTester, finder: Finder): number[] {
  const { left, top, width, height } = tester.getRect(finder);
  return [left, top, width, height];
}

/** Settles twice, as the promise of a route may start more work. */
export async function settle(tester: WidgetTester): Promise<void> {
  await tester.pumpAndSettle();
  await new Promise(setImmediate);
  await tester.pumpAndSettle();
}

export async function press(tester: WidgetTester, ...inputs: (Finder | string)[]): Promise<void> {
  for (const input of inputs) {
    await (typeof input === 'string' ? tester.sendKeyEvent(input) : tester.tap(input));
    await settle(tester);
  }
}
