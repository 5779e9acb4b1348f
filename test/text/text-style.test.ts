import { Color, FontFeature, FontWeight, Offset, Shadow, TextDecoration, TextSpan, TextStyle } from 'stillframe';
import { expect, test } from 'vitest';

test('styles made from equal fields are equal, however they are spelt', () => {
  const shared = () => ({
    shadows: [new Shadow({ offset: new Offset(1, 1) })],
    fontFeatures: [FontFeature.tabularFigures()],
  });
  const a = new TextStyle({ ...shared(), color: '#f00', fontWeight: 'bold', decoration: 'underline' });
  const b = new TextStyle({
    ...shared(),
    color: new Color(0xffff0000),
    fontWeight: 700,
    decoration: TextDecoration.underline,
  });
  expect(a.equals(b)).toBe(true);
  expect(a.compareTo(b.copyWith({ color: 'blue' }))).toBe('paint');
  expect(a.compareTo(b.copyWith({ letterSpacing: 1 }))).toBe('layout');
});

test('a style is not changed through what it was given', () => {
  const shadows = [new Shadow()];
  const foreground = { color: 'red', strokeWidth: 1 };
  const style = new TextStyle({ shadows, foreground });
  shadows.pop();
  foreground.strokeWidth = 9;
  expect([style.shadows?.length, style.foreground?.strokeWidth]).toEqual([1, 1]);
});

test('merge fills in what is left out, unless the style does not inherit', () => {
  const base = new TextStyle({ fontSize: 10, color: 'red' });
  expect(base.merge(new TextStyle({ fontSize: 20 })).equals(new TextStyle({ fontSize: 20, color: 'red' }))).toBe(true);
  expect(base.merge(new TextStyle({ inherit: false })).color).toBeNull();
});

test('apply scales and shifts', () => {
  const style = new TextStyle({ fontSize: 10, fontWeight: 400 }).apply({
    fontSizeFactor: 2,
    fontSizeDelta: 1,
    fontWeightDelta: 3,
  });
  expect([style.fontSize, style.fontWeight]).toEqual([21, FontWeight.bold]);
});

test('lerp blends numbers and colours, and switches the rest half way', () => {
  const a = new TextStyle({ fontSize: 10, color: '#000', fontFamily: 'A' });
  const b = new TextStyle({ fontSize: 20, color: '#c80000', fontFamily: 'B' });
  const [early, late] = [0.25, 0.75].map((t) => TextStyle.lerp(a, b, t));
  expect([early?.fontSize, early?.color?.red, early?.fontFamily, late?.fontFamily]).toEqual([12.5, 50, 'A', 'B']);
  expect(TextStyle.lerp(a, b, -5)?.fontSize).toBe(0);
});

test('spans give their plain text, and drop absent children', () => {
  const span = new TextSpan({
    text: 'a',
    children: [false, new TextSpan({ text: '$', semanticsLabel: 'dollar' }), null],
  });
  expect([span.toPlainText(), span.toPlainText({ includeSemanticsLabels: false })]).toEqual(['adollar', 'a$']);
  expect(() => new TextSpan({ children: ['b' as never] })).toThrow(/not a span/);
});
