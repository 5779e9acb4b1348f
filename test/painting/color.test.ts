import { expect, test } from 'vitest';
import { BoxDecoration, Color } from 'stillframe';

const read = (color: string): string | undefined => new BoxDecoration({ color }).color?.toCss();

test.each([
  ['#f00', '#ff0000'],
  ['#2dbd3a80', '#2dbd3a80'],
  ['RebeccaPurple', '#663399'],
  ['transparent', '#00000000'],
  ['rgb(1, 2, 3)', '#010203'],
  ['rgb(100% 0% 0% / 50%)', '#ff000080'],
  ['hsl(120deg 100% 25%)', '#008000'],
  ['hwb(0 100% 0%)', '#ffffff'],
  ['oklch(100% 0 0)', '#ffffff'],
])('the CSS colour %s is read', (text, expected) => {
  expect(read(text)).toBe(expected);
});

test.each(['bluish', '#12345', 'rgb(1, 2)', 'var(--accent)', 'constructor'])('%s is named in an error', (text) => {
  expect(() => read(text)).toThrow(text);
});

test('a Pixi colour number gets a hint with its alpha added', () => {
  expect(() => read(0x2dbd3a as unknown as string)).toThrow('new Color(0xff2dbd3a)');
});

test('colours blend, fade from nothing, and stay in range on an overshoot', () => {
  expect(Color.lerp('black', 'white', 0.5).toCss()).toBe('#808080');
  expect(Color.lerp(null, 'red', 0.5)?.toCss()).toBe('#ff000080');
  expect(Color.lerp('black', 'white', 1.5).toCss()).toBe('#ffffff');
  expect(Color.alphaBlend('#ffffff80', 'black').toCss()).toBe('#808080');
});

test('channels and luminance', () => {
  const color = new Color(0x80ff4000);
  expect([color.alpha, color.red, color.green, color.blue]).toEqual([128, 255, 64, 0]);
  expect(color.withOpacity(1).equals(Color.fromRGBO(255, 64, 0, 1))).toBe(true);
  expect(new Color(0xffffffff).computeLuminance()).toBeCloseTo(1);
});
