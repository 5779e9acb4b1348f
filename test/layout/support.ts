import { Align, Alignment, Directionality, SizedBox, Text, TextStyle, ValueKey, type Widget } from 'stillframe';
import { find, WidgetTester } from 'stillframe/testing';
import { expect, onTestFinished } from 'vitest';

type Name = string | number;

/** Pumps `widget` in a tester of 800 × 600 that lasts as long as the test. */
export async function mount(widget: Widget): Promise<WidgetTester> {
  const tester = await WidgetTester.create();
  onTestFinished(() => tester.dispose());
  await tester.pumpWidget(widget);
  return tester;
}

export const named = (name: Name) => find.byKey(new ValueKey(name));
export const box = (key: Name, width?: number, height?: number) => new SizedBox({ key, width, height });
export const text = (key: Name, data: string, fontSize = 10) =>
  new Text(data, { key, style: new TextStyle({ fontSize }) });
export const rtl = (child: Widget) => new Directionality({ textDirection: 'rtl', child });

/** Loose constraints, with the child at the origin. */
export const corner = (child: Widget) => new Align({ alignment: Alignment.topLeft, child });

/** Checks rectangles by key, as `[left, top, width, height]`. */
export function expectRects(tester: WidgetTester, expected: Record<string, number[]>): void {
  const actual = Object.keys(expected).map((name) => {
    const { left, top, width, height } = tester.getRect(named(/^\d+$/.test(name) ? Number(name) : name));
    return [name, [left, top, width, height].map((value) => Math.round(value * 100) / 100 + 0)];
  });
  expect(Object.fromEntries(actual)).toEqual(expected);
}
