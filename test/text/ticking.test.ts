// A Text that changes only its string takes a short way, which must not miss a change of anything else.
import { Column, DefaultTextStyle, GlobalKey, Text, TextSpan } from 'stillframe';
import { find } from 'stillframe/testing';
import { expect, test } from 'vitest';
import { corner, createTester, ten } from './support.js';

async function widthsOf(...frames) {
  const tester = await createTester();
  const widths = [];
  for (const frame of frames) {
    await tester.pumpWidget(corner(frame));
    widths.push(tester.getSize(find.byType(Text)).width);
  }
  return widths;
}

const sized = (fontSize, child) => new DefaultTextStyle({ style: ten({ fontSize }), child });

test('the ambient style changes in the same frame as the string', async () => {
  const frames = [sized(10, new Text('a')), sized(10, new Text('ab')), sized(20, new Text('abc'))];
  expect(await widthsOf(...frames, sized(20, new Text('a')))).toEqual([10, 20, 60, 20]);
});

test('it moves under an ambient style, having had none', async () => {
  const key = new GlobalKey();
  const bare = (data) => new Column({ children: [new Text(data, { key })] });
  const styled = new Column({ children: [sized(20, new Text('abc', { key }))] });
  expect(await widthsOf(bare('a'), bare('ab'), styled, bare('a'))).toEqual([14, 28, 60, 14]);
});

test('a prop is dropped or added in the same frame as the string changes', async () => {
  const style = ten();
  const frames = [new Text('a', { style }), new Text('ab', { style }), new Text('abc'), new Text('a', { style })];
  expect(await widthsOf(...frames)).toEqual([10, 20, 42, 10]);
});

test('it turns into spans and back', async () => {
  const style = ten();
  const rich = Text.rich(new TextSpan({ text: 'abc' }), { style });
  const frames = [new Text('a', { style }), new Text('ab', { style }), rich, new Text('a', { style })];
  expect(await widthsOf(...frames)).toEqual([10, 20, 30, 10]);
});
