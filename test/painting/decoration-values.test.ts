import { expect, test } from 'vitest';
import {
  BeveledRectangleBorder,
  Border,
  BorderDirectional,
  BorderRadius,
  BorderSide,
  BoxBorder,
  BoxDecoration,
  BoxShadow,
  CircleBorder,
  Decoration,
  DecorationImage,
  EdgeInsets,
  Gradient,
  LinearGradient,
  MemoryImage,
  NetworkImage,
  Offset,
  RadialGradient,
  Rect,
  RoundedRectangleBorder,
  ShapeBorder,
  ShapeDecoration,
  Size,
  StadiumBorder,
} from 'stillframe';

const card = (color = 'white'): BoxDecoration =>
  new BoxDecoration({
    color,
    borderRadius: BorderRadius.circular(8),
    border: Border.all({ width: 2 }),
    boxShadow: [new BoxShadow({ blurRadius: 4, spreadRadius: 2 })],
    gradient: new LinearGradient({ colors: ['red', 'blue'] }),
    image: new DecorationImage({ image: new NetworkImage('a.png') }),
  });

test('decorations are equal by value', () => {
  expect([card().equals(card('#fff')), card().equals(card('black'))]).toEqual([true, false]);
  const bytes = new Uint8Array(1);
  expect(new MemoryImage(bytes).equals(new MemoryImage(bytes))).toBe(true);
  expect(new MemoryImage(bytes).equals(new MemoryImage(new Uint8Array(1)))).toBe(false);
});

test('a decoration keeps its own copy of the lists that it is given', () => {
  const boxShadow = [new BoxShadow()];
  const colors = ['red', 'blue'];
  const decoration = new BoxDecoration({ boxShadow, gradient: new LinearGradient({ colors }) });
  boxShadow.pop();
  colors.push('lime');
  expect([decoration.boxShadow?.length, decoration.gradient?.colors.length]).toEqual([1, 2]);
});

test('padding is the part of the border that lies inside the box', () => {
  expect(card().padding).toEqual(EdgeInsets.all(2));
  expect(Border.all({ width: 4, strokeAlign: BorderSide.strokeAlignCenter }).dimensions).toEqual(EdgeInsets.all(2));
  const border = new BorderDirectional({ start: new BorderSide({ width: 3 }) });
  expect(new BoxDecoration({ border }).padding.resolve('rtl')).toEqual(EdgeInsets.only({ right: 3 }));
});

test.each([
  card(),
  new BoxDecoration({ shape: 'circle' }),
  new ShapeDecoration({ shape: new StadiumBorder() }),
  new ShapeDecoration({ shape: new BeveledRectangleBorder({ borderRadius: BorderRadius.circular(8) }) }),
])('hit testing follows the outline (%#)', (decoration) => {
  const size = new Size(100, 40);
  expect([new Offset(1, 1), new Offset(50, 1)].map((point) => decoration.hitTest(size, point))).toEqual([false, true]);
});

test('a decoration grows from nothing', () => {
  const half = BoxDecoration.lerp(null, card(), 0.5);
  expect(half?.border?.top.width).toBe(1);
  expect(half?.boxShadow?.[0]).toMatchObject({ blurRadius: 2, spreadRadius: 1 });
  expect(half?.gradient?.colors[0].toCss()).toBe('#ff000080');
  expect(half?.image?.opacity).toBe(0.5);
});

test('an overshoot makes no negative border or blur', () => {
  const beyond = BoxDecoration.lerp(card(), new BoxDecoration(), 1.2);
  expect([beyond.border?.top.width, beyond.boxShadow?.[0].blurRadius]).toEqual([0, 0]);
});

test('a plain colour blends into a gradient without turning transparent', () => {
  const gradient = new LinearGradient({ colors: ['black', 'white'] });
  const middle = BoxDecoration.lerp(new BoxDecoration({ color: 'black' }), new BoxDecoration({ gradient }), 0.5);
  expect(middle.gradient?.colors.map((color) => color.toCss())).toEqual(['#000000', '#808080']);
});

test('gradients blend over the stops of both, and keep hard edges', () => {
  const split = new LinearGradient({ colors: ['black', 'white'], stops: [0.5, 0.5] });
  const middle = Gradient.lerp(split, new LinearGradient({ colors: ['black', 'black'] }), 0.5);
  expect(middle?.stops).toEqual([0, 0.5, 0.5, 1]);
  expect(middle?.colors.map(({ red }) => red)).toEqual([0, 0, 128, 128]);
  expect(Gradient.lerp<Gradient>(split, new RadialGradient({ colors: ['red', 'red'] }), 0.75)).toBeInstanceOf(
    RadialGradient,
  );
});

test('a side that is not drawn blends as a transparent one', () => {
  const side = new BorderSide({ color: 'red', width: 4 });
  expect(BorderSide.lerp(side.copyWith({ style: 'none' }), side, 0.5).color.toCss()).toBe('#ff000080');
  const middle = BoxBorder.lerp(new Border({ top: side }), new BorderDirectional({ start: side }), 0.5);
  expect(middle?.dimensions.resolve('rtl')).toEqual(EdgeInsets.only({ top: 2, right: 2 }));
});

test('one rounded shape morphs into another, and a BoxDecoration into a ShapeDecoration', () => {
  const middle = ShapeBorder.lerp(new RoundedRectangleBorder(), new CircleBorder(), 0.5);
  expect(middle?.getOuterPath(Rect.fromLTWH(0, 0, 100, 40)).getBounds()).toEqual(Rect.fromLTRB(15, 0, 85, 40));
  const shaped = new ShapeDecoration({ color: 'white', shape: new StadiumBorder() });
  const blend = Decoration.lerp(new BoxDecoration({ color: 'black' }), shaped, 0.5);
  expect((blend as ShapeDecoration).color?.toCss()).toBe('#808080');
});

test('bad values are named', () => {
  expect(() => new BorderSide({ width: -1 })).toThrow(/width of -1/);
  expect(() => new BoxShadow({ blurRadius: NaN })).toThrow(/blurRadius of NaN/);
  expect(() => new LinearGradient({ colors: ['red', 'blue'], stops: [0] })).toThrow(/2 colours and the stops \[0\]/);
  expect(() => new BoxDecoration({ borderRadius: 8 as unknown as BorderRadius })).toThrow(/BorderRadius.circular/);
});
