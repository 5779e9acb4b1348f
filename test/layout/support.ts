import { Align, Alignment, Directionality, SizedBox, Text, TextStyle, ValueKey, type Widget } from 'stillframe';
import { find, type WidgetTester } from 'stillframe/testing';
import { expect } from 'vitest';

export { mount } from '../support/tester.js';

type Name = string | number;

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
