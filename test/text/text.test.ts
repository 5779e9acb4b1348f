import {
  BoxConstraints,
  Builder,
  Column,
  DefaultTextStyle,
  Directionality,
  GestureDetector,
  IntrinsicWidth,
} from 'stillframe';
import { MediaQuery, MediaQueryData, Offset, RichText, Row, SizedBox, TapGestureRecognizer, Text } from 'stillframe';
import { TextPosition, TextScaler, TextSpan, TextStyle, WidgetSpan } from 'stillframe';
import type { InlineSpan, PlaceholderAlignment, RenderParagraph, TextProps, TextStyleProps, Widget } from 'stillframe';
import { find, type Finder, type WidgetTester } from 'stillframe/testing';
import { describe, expect, onTestFinished, test } from 'vitest';
import { corner, createTester, ten } from './support.js';

const text = find.byType(Text);

function rectOf(tester: WidgetTester, finder: Finder): number[] {
  const { left, top, width, height } = tester.getRect(finder);
  return [left, top, width, height];
}

const paragraphOf = (tester: WidgetTester): RenderParagraph => tester.renderObject<RenderParagraph>(text);
const rich = (children: InlineSpan[], props?: TextProps): Text =>
  Text.rich(new TextSpan({ children }), { style: ten(), ...props });
const span = (content: string, style?: TextStyleProps): TextSpan =>
  new TextSpan({ text: content, style: style && new TextStyle(style) });
const scaled = (factor: number, child: Widget): Widget =>
  new MediaQuery({ data: new MediaQueryData({ textScaler: TextScaler.linear(factor) }), child });

describe('layout', () => {
  test.each<[TextProps, number[], boolean]>([
    [{}, [45, 30], false],
    [{ maxLines: 2 }, [45, 20], true],
    [{ softWrap: false }, [45, 10], false],
    [{ overflow: 'ellipsis' }, [45, 10], true],
    [{ overflow: 'ellipsis', maxLines: 2 }, [45, 20], true],
    [{ overflow: 'fade', maxLines: 1 }, [45, 10], true],
    [{ textWidthBasis: 'longestLine' }, [30, 30], false],
  ])('three words in the width of one, with %j', async (props, size, isCut) => {
    const tester = await createTester();
    await tester.pumpWidget(corner(new Text('aaa bbb ccc', { style: ten(), ...props }), 45));
    expect([rectOf(tester, text).slice(2), paragraphOf(tester).didExceedMaxLines]).toEqual([size, isCut]);
    expect(tester.takeException()).toBeNull();
  });

  test('intrinsic sizes and dry layouts leave the real layout alone', async () => {
    const tester = await createTester();
    await tester.pumpWidget(corner(new Text('aaa bb', { style: ten() })));
    const box = paragraphOf(tester);
    expect([box.getMinIntrinsicWidth(0), box.getMaxIntrinsicWidth(0), box.getMaxIntrinsicHeight(40)]).toEqual([
      30, 60, 20,
    ]);
    expect(box.getDryLayout(new BoxConstraints({ maxWidth: 20 })).height).toBe(30);
    expect(box.getOffsetForCaret(new TextPosition({ offset: 6 }))).toEqual(new Offset(60, 0));
  });

  test('spans of two sizes share a baseline, and are found by their plain text', async () => {
    const tester = await createTester();
    await tester.pumpWidget(corner(rich([span('a'), span('b', { fontSize: 40 })])));
    expect(rectOf(tester, find.text('ab'))).toEqual([0, 0, 50, 40]);
    expect(paragraphOf(tester).getDistanceToBaseline('alphabetic')).toBe(30);
  });
});

describe('what a Text inherits', () => {
  test('the default style, its settings, and what merge adds', async () => {
    const tester = await createTester();
    const inner = DefaultTextStyle.merge({ style: new TextStyle({ height: 2 }), child: new Text('aa bb cc') });
    const app = (fontSize: number): Widget =>
      corner(new DefaultTextStyle({ style: ten({ fontSize }), maxLines: 2, child: inner }), 45);
    await tester.pumpWidget(app(10));
    expect(rectOf(tester, text)).toEqual([0, 0, 45, 40]);
    await tester.pumpWidget(app(20));
    expect(rectOf(tester, text)).toEqual([0, 0, 45, 80]);
  });

  test('nothing of the default style, if its own does not inherit', async () => {
    const tester = await createTester();
    const child = new Text('a', { style: new TextStyle({ inherit: false }) });
    await tester.pumpWidget(corner(new DefaultTextStyle({ style: ten(), child })));
    expect(rectOf(tester, text)).toEqual([0, 0, 14, 14]);
  });

  test('the text scale, even in a skipped subtree; a RichText ignores it', async () => {
    const tester = await createTester();
    const children = (): Widget[] => [
      new Text('a', { style: ten() }),
      new RichText({ text: span('b', { fontSize: 10 }) }),
    ];
    await tester.pumpWidget(scaled(1, new Column({ children: children() })));
    await tester.pumpWidget(scaled(2, new Column({ children: children() })));
    expect(tester.getSize(text).height).toBe(20);
    expect(tester.getSize(find.text('b', { findRichText: true })).height).toBe(10);
    expect(tester.count(find.text('b'))).toBe(0);
  });

  test('the direction', async () => {
    const tester = await createTester();
    await tester.pumpWidget(new Directionality({ textDirection: 'rtl', child: new Text('ab', { style: ten() }) }));
    expect(paragraphOf(tester).getOffsetForCaret(new TextPosition({ offset: 0 })).dx).toBe(780);
  });
});

describe('the work that a change costs', () => {
  const label = (data: string, color = 'red'): Widget => new Text(data, { style: ten({ color }) });
  const spans = (color: string): Widget => rich([span('aa bb '), span('שלום', { color })]);

  test.each<[string, () => Widget, () => Widget, number, number]>([
    ['an equal label', () => label('12'), () => label('12'), 0, 0],
    ['equal spans', () => spans('red'), () => spans('red'), 0, 0],
    ["a label's colour", () => label('12'), () => label('12', 'blue'), 0, 1],
    ["a span's colour", () => spans('red'), () => spans('blue'), 0, 1],
    ['a label that keeps its width', () => label('12'), () => label('34'), 1, 1],
  ])('%s', async (_, before, after, laidOut, painted) => {
    const tester = await createTester();
    for (const build of [before, after]) {
      await tester.pumpWidget(
        corner(new Builder({ builder: () => new Column({ children: [build(), label('x')] }) }), 70),
      );
    }
    expect(tester.lastFrame).toMatchObject({ laidOut, painted });
  });

  test('a default colour that the Text overrides costs nothing', async () => {
    const tester = await createTester();
    for (const color of ['green', 'blue'])
      await tester.pumpWidget(new DefaultTextStyle({ style: ten({ color }), child: label('a') }));
    expect(tester.lastFrame).toMatchObject({ laidOut: 0, painted: 0 });
  });

  test('a label that grows moves its neighbour', async () => {
    const tester = await createTester();
    for (const data of ['9', '10']) await tester.pumpWidget(new Row({ children: [label(data), label('x')] }));
    expect(tester.getTopLeft(find.text('x')).dx).toBe(20);
  });

  test('a label that keeps its size still gets new intrinsic sizes', async () => {
    const tester = await createTester();
    const widths: number[] = [];
    for (const data of ['a b', 'abc']) {
      await tester.pumpWidget(corner(label(data)));
      widths.push(paragraphOf(tester).getMinIntrinsicWidth(Infinity));
    }
    expect(widths).toEqual([10, 30]);
  });
});

describe('inline widgets', () => {
  const box = (key: string, height = 20, alignment?: PlaceholderAlignment): WidgetSpan =>
    new WidgetSpan({ alignment, child: new SizedBox({ key, width: 20, height }) });

  test.each<[PlaceholderAlignment, number]>([
    ['top', 0],
    ['middle', 10],
    ['bottom', 20],
    ['aboveBaseline', 10],
    ['baseline', 10],
    ['belowBaseline', 30],
  ])('alignment %s', async (alignment, top) => {
    const tester = await createTester();
    await tester.pumpWidget(corner(rich([span('a', { fontSize: 40 }), box('box', 20, alignment)])));
    expect(rectOf(tester, find.byKey('box'))).toEqual([40, top, 20, 20]);
  });

  test('they wrap, follow a new size, and come and go', async () => {
    const tester = await createTester();
    for (const height of [20, 30]) await tester.pumpWidget(corner(rich([span('aaa'), box('box', height)]), 45));
    expect(rectOf(tester, find.byKey('box'))).toEqual([0, 10, 20, 30]);
    await tester.pumpWidget(corner(new Text('a', { style: ten() }), 45));
    expect(rectOf(tester, text)).toEqual([0, 0, 10, 10]);
    await tester.pumpWidget(corner(rich([box('b'), box('box')]), 45));
    expect(rectOf(tester, find.byKey('box'))).toEqual([20, 0, 20, 20]);
    expect(tester.takeException()).toBeNull();
  });

  test('they count in intrinsic sizes', async () => {
    const tester = await createTester();
    await tester.pumpWidget(corner(new IntrinsicWidth({ child: rich([span('a'), box('box')]) })));
    expect(rectOf(tester, text)).toEqual([0, 0, 30, 20]);
    expect(paragraphOf(tester).getMinIntrinsicWidth(Infinity)).toBe(20);
  });

  test('they grow with the text scale and take taps, unless they are cut off', async () => {
    const tester = await createTester();
    let taps = 0;
    const child = new GestureDetector({
      onTap: () => taps++,
      child: new Text('b', { style: ten(), textScaler: TextScaler.noScaling }),
    });
    const app = (maxWidth: number): Widget =>
      scaled(2, corner(rich([span('aa'), new WidgetSpan({ child })], { maxLines: 1 }), maxWidth));
    await tester.pumpWidget(app(100));
    expect(rectOf(tester, find.text('b'))).toEqual([40, 0, 20, 20]);
    await tester.tapAt(new Offset(58, 18));
    await tester.pumpWidget(app(45));
    await tester.tapAt(new Offset(5, 5));
    expect(taps).toBe(1);
  });
});

describe('pointers', () => {
  test('a recognizer gets taps on its own span, and the latest one is used', async () => {
    const tester = await createTester();
    const taps: string[] = [];
    for (const name of ['old', 'new']) {
      const recognizer = new TapGestureRecognizer();
      onTestFinished(() => recognizer.dispose());
      recognizer.onTap = () => taps.push(name);
      await tester.pumpWidget(corner(rich([span('aa '), new TextSpan({ text: 'link', recognizer })])));
      await tester.tapAt(new Offset(5, 5));
      await tester.tapAt(new Offset(45, 5));
    }
    expect(taps).toEqual(['old', 'new']);
    expect(tester.lastFrame).toMatchObject({ laidOut: 0, painted: 0 });
  });

  test('a span is entered and left once, though it is rebuilt under the mouse', async () => {
    const tester = await createTester();
    const log: string[] = [];
    const app = (): Widget =>
      corner(
        rich([
          span('aa '),
          new TextSpan({ text: 'link', onEnter: () => log.push('in'), onExit: () => log.push('out') }),
        ]),
      );
    await tester.pumpWidget(app());
    const mouse = await tester.createGesture({ kind: 'mouse' });
    await mouse.moveTo(new Offset(45, 5));
    await tester.pumpWidget(app());
    await mouse.moveTo(new Offset(5, 5));
    expect(log).toEqual(['in', 'out']);
  });
});

describe('bad input', () => {
  test.each<[string, () => Widget, RegExp]>([
    ['a number for text', () => new Text(5 as never), /must be a string/],
    ['a plain object for a style', () => new Text('a', { style: { fontSize: 9 } as never }), /new TextStyle/],
    ['no lines', () => new Text('a', { maxLines: 0 }), /maxLines of 0/],
    ['a string for a span', () => new RichText({ text: 'a' as never }), /new TextSpan/],
    ['a WidgetSpan with no child', () => rich([new WidgetSpan({} as never)]), /not a widget/],
  ])('%s is reported, and the app recovers', async (_, builder, message) => {
    const tester = await createTester();
    await tester.pumpWidget(new Builder({ builder }));
    expect(tester.takeException()?.message).toMatch(message);
    await tester.pumpWidget(new Builder({ builder: () => new Text('fine') }));
    expect([tester.count(find.text('fine')), tester.takeException()]).toEqual([1, null]);
  });

  test('lone surrogates are drawn as one character each', async () => {
    const tester = await createTester();
    await tester.pumpWidget(corner(new Text('\udc00a\ud800', { style: ten() })));
    expect([tester.getSize(text).width, tester.takeException()]).toEqual([30, null]);
  });

  test.each([true, false])(
    'a word of a million letters gets quads only where it is seen (softWrap: %s)',
    async (softWrap) => {
      const tester = await createTester();
      await tester.pumpWidget(new Text('x'.repeat(1_000_000), { style: ten(), softWrap }));
      expect(paragraphOf(tester).textSize.height).toBe(softWrap ? 125_000 : 10);
      expect(tester.lastFrame.layersRepainted).toBeLessThan(10);
      expect(tester.takeException()).toBeNull();
    },
  );

  test.each([['م'], ['ก'], ['\u0301'], ['\ud800'], ['🇳'], ['א('], [' '], ['\u200b'], ['\u00ad']])(
    '100,000 of %j are laid out and painted',
    async (unit) => {
      const tester = await createTester();
      await tester.pumpWidget(new Text(unit.repeat(100_000), { style: ten() }));
      expect(paragraphOf(tester).textSize.height).toBeGreaterThanOrEqual(10);
      expect(tester.takeException()).toBeNull();
    },
  );
});
