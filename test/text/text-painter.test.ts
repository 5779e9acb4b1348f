import fc from 'fast-check';
import { Offset, Rect, StrutStyle, TextHeightBehavior, TextPainter, TextPosition, TextRange } from 'stillframe';
import { TextScaler, TextSpan, TextStyle, type TextAffinity } from 'stillframe';
import { describe, expect, test } from 'vitest';
import { painterOf, ten } from './support.js';

const at = (offset: number, affinity?: TextAffinity): TextPosition => new TextPosition({ offset, affinity });

function linesOf(painter: TextPainter): string[] {
  let start = 0;
  return painter.computeLineMetrics().map(({ hardBreak }) => {
    const line = painter.getLineBoundary(at(start));
    start = line.end + (hardBreak ? 1 : 0);
    return line.textInside(painter.plainText);
  });
}

function boxesOf(painter: TextPainter, start: number, end: number): (number | string)[][] {
  const boxes = painter.getBoxesForSelection(new TextRange({ start, end }));
  return boxes.map(({ left, top, right, bottom, direction }) => [left, top, right, bottom, direction]);
}

const FAMILY = '👨‍👩‍👧‍👦';
const FLAG = '🇳🇿';

describe('line breaking', () => {
  test.each([
    ['at spaces, which hang', 'aaa bbb   ccc', 75, ['aaa bbb   ', 'ccc']],
    ['at line feeds, a last one included', 'a\n\nb\n', 100, ['a', '', 'b', '']],
    ['after a hyphen, but not after a minus sign', 'ab-cd -12', 40, ['ab-', 'cd ', '-12']],
    ['within a word that fits no line', 'abcdefgh', 30, ['abc', 'def', 'gh']],
    ['never at a no-break space', 'pay 12\u00a0€', 70, ['pay ', '12\u00a0€']],
    ['between ideographs, but not before a full stop', '日本語。文字', 30, ['日本', '語。文', '字']],
    ['between Thai words', 'ภาษาไทย', 60, ['ภาษา', 'ไทย']],
    ['between emoji, never within one', `${FAMILY}${FLAG}${FLAG}`, 1, [FAMILY, FLAG, FLAG]],
    ['at a soft hyphen', 'abc\u00addef', 50, ['abc\u00ad', 'def']],
  ])('%s', (_, text, width, lines) => {
    expect(linesOf(painterOf(text, width))).toEqual(lines);
  });

  test('an ellipsis replaces whole clusters, and fits', () => {
    const painter = painterOf(FAMILY.repeat(5), 35, { ellipsis: '…' });
    expect(linesOf(painter)).toEqual([FAMILY.repeat(2)]);
    expect(painter.computeLineMetrics()[0].width).toBe(30);
    expect(painter.didExceedMaxLines).toBe(true);
  });

  test('maxLines limits the height, and says whether it cut anything', () => {
    const [cut, whole] = [2, 3].map((maxLines) => painterOf('aa bb cc', 20, { maxLines }));
    expect([cut.height, cut.didExceedMaxLines, whole.height, whole.didExceedMaxLines]).toEqual([20, true, 30, false]);
  });

  test('for any text, lines cover it in order, break only between clusters, and fit', () => {
    const parts = ['a', 'word', ' ', '-', '\n', 'é', 'e\u0301', FAMILY, FLAG, 'שלום', 'مرحبا', '語', '12', '\ud800'];
    const texts = fc.array(fc.constantFrom(...parts), { minLength: 1, maxLength: 20 }).map((list) => list.join(''));
    const check = (text: string, width: number, rtl: boolean): void => {
      const painter = painterOf(text, width, { textDirection: rtl ? 'rtl' : 'ltr' });
      const lines = linesOf(painter);
      const clusters = (part: string): string[] => [...new Intl.Segmenter().segment(part)].map((it) => it.segment);
      expect(lines.flatMap(clusters)).toEqual(clusters(text).filter((cluster) => cluster !== '\n'));
      for (const line of painter.computeLineMetrics()) expect(line.width).toBeLessThanOrEqual(width);
      expect(painterOf(text, painter.maxIntrinsicWidth).height).toBe(painterOf(text).height);
    };
    fc.assert(fc.property(texts, fc.integer({ min: 10, max: 120 }), fc.boolean(), check), { seed: 7, numRuns: 300 });
  });
});

describe('metrics', () => {
  test('intrinsic widths are those of the longest word and the longest line', () => {
    const painter = painterOf('a bbb cc\ndddd');
    expect([painter.minIntrinsicWidth, painter.maxIntrinsicWidth]).toEqual([40, 80]);
  });

  test('wrapped text is as wide as allowed, or as its longest line', () => {
    expect(painterOf('aaa bbb', 55).width).toBe(55);
    expect(painterOf('aaa bbb', 55, { textWidthBasis: 'longestLine' }).width).toBe(30);
  });

  test.each([
    ['left', 'rtl', [0, 0], [30, 20]],
    ['center', 'ltr', [7.5, 12.5], [30, 20]],
    ['end', 'ltr', [15, 25], [30, 20]],
    ['start', 'rtl', [15, 25], [30, 20]],
    ['justify', 'ltr', [0, 0], [45, 20]],
  ] as const)('%s alignment, %s', (textAlign, textDirection, lefts, widths) => {
    const lines = painterOf('a b cc', 45, { textAlign, textDirection }).computeLineMetrics();
    expect([lines.map(({ left }) => left), lines.map(({ width }) => width)]).toEqual([lefts, widths]);
  });

  test('height, spacing, struts and the scale all count', () => {
    const measure = (style: TextStyle, props = {}): number[] => {
      const painter = painterOf('', Infinity, { text: new TextSpan({ text: 'a b', style }), ...props });
      return [painter.width, painter.height, painter.computeDistanceToActualBaseline('alphabetic')];
    };
    const tall = ten({ height: 2 });
    const textHeightBehavior = new TextHeightBehavior({ applyHeightToFirstAscent: false });
    const forced = new StrutStyle({ fontSize: 4, forceStrutHeight: true });
    expect(measure(tall)).toEqual([30, 20, 15]);
    expect(measure(ten({ height: 2, leadingDistribution: 'even' }))).toEqual([30, 20, 12.5]);
    expect(measure(tall, { textHeightBehavior })).toEqual([30, 13, 7.5]);
    expect(measure(ten({ letterSpacing: 2, wordSpacing: 5 }))).toEqual([41, 10, 7.5]);
    expect(measure(ten({ letterSpacing: -50 }))).toEqual([0, 10, 7.5]);
    expect(measure(ten(), { strutStyle: new StrutStyle({ fontSize: 40 }) })).toEqual([30, 40, 30]);
    expect(measure(ten(), { strutStyle: forced })).toEqual([30, 4, 3]);
    expect(measure(ten(), { textScaler: TextScaler.linear(2) })).toEqual([60, 20, 15]);
  });

  test('empty text has the height of a line', () => {
    const painter = painterOf('');
    expect([painter.width, painter.height, painter.preferredLineHeight]).toEqual([0, 10, 10]);
    expect(painter.getOffsetForCaret(at(0))).toEqual(Offset.zero);
  });

  test('it follows changes to its fields', () => {
    const painter = painterOf('aa bb', 30);
    painter.maxLines = 1;
    expect(painter.height).toBe(10);
    painter.text = new TextSpan({ text: 'a', style: ten({ fontSize: 20 }) });
    expect([painter.width, painter.height]).toEqual([20, 20]);
  });
});

describe('carets and selections', () => {
  test('affinity chooses the line at a soft break', () => {
    const painter = painterOf('aa bb', 35);
    expect(painter.getOffsetForCaret(at(3, 'upstream'))).toEqual(new Offset(30, 0));
    expect(painter.getOffsetForCaret(at(3))).toEqual(new Offset(0, 10));
    expect(painter.getPositionForOffset(new Offset(99, 5))).toEqual(at(3, 'upstream'));
    expect(painter.getPositionForOffset(new Offset(12, 99))).toEqual(at(4));
  });

  test('a caret after a last line feed is on a line of its own', () => {
    expect(painterOf('a\n').getOffsetForCaret(at(2))).toEqual(new Offset(0, 10));
  });

  test('carets step over whole clusters', () => {
    const painter = painterOf(`a${FAMILY}${FLAG}`);
    const [family, end] = [1 + FAMILY.length, painter.plainText.length];
    expect([end, family, 1, 0].map((offset) => painter.getOffsetBefore(offset))).toEqual([family, 1, 0, null]);
    expect([1, 3, end].map((offset) => painter.getOffsetAfter(offset))).toEqual([family, family, null]);
    expect(painter.getPositionForOffset(new Offset(16, 5)).offset).toBe(family);
  });

  test('a selection has a box for each line and direction', () => {
    expect(boxesOf(painterOf('aa bb', 35), 1, 4)).toEqual([
      [10, 0, 30, 10, 'ltr'],
      [0, 10, 10, 20, 'ltr'],
    ]);
    expect(boxesOf(painterOf('abאבג'), 1, 3)).toEqual([
      [10, 0, 20, 10, 'ltr'],
      [40, 0, 50, 10, 'rtl'],
    ]);
  });

  test('digits run left to right within right-to-left text', () => {
    const painter = painterOf('אב 12', Infinity, { textDirection: 'rtl' });
    expect([0, 1, 2, 3, 4].map((i) => boxesOf(painter, i, i + 1)[0][0])).toEqual([40, 30, 20, 0, 10]);
    expect(painter.getOffsetForCaret(at(0), Rect.fromLTWH(0, 0, 2, 10)).dx).toBe(48);
  });

  test('words are found', () => {
    const painter = painterOf("it's two");
    expect([1, 4, 6].map((i) => painter.getWordBoundary(at(i)).textInside(painter.plainText))).toEqual([
      "it's",
      ' ',
      'two',
    ]);
  });
});

test('misuse is named', () => {
  expect(() => new TextPainter().width).toThrow(/before it was laid out/);
  expect(() => new TextPainter().layout({ maxWidth: NaN })).toThrow(/maxWidth of NaN/);
  expect(() => new TextPainter({ maxLines: 0 })).toThrow(/maxLines of 0/);
  expect(() => new TextPainter({ text: 'a' as never })).toThrow(/new TextSpan/);
  expect(() => new TextStyle({ fontSize: NaN })).toThrow(/fontSize of NaN/);
  expect(() => new TextStyle({ color: 'blurple' })).toThrow(/blurple/);
});
