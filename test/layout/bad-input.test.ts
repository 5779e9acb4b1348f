import {
  Align,
  Alignment,
  AspectRatio,
  BoxConstraints,
  BoxDecoration,
  Center,
  Column,
  ConstrainedBox,
  Container,
  EdgeInsets,
  Expanded,
  FixedColumnWidth,
  FlexBox,
  Flexible,
  FlexItem,
  FractionallySizedBox,
  IndexedStack,
  Padding,
  Positioned,
  Row,
  SizedBox,
  Stack,
  Table,
  TableRow,
  UnconstrainedBox,
  type Widget,
  Wrap,
} from 'stillframe';
import { expect, test } from 'vitest';
import { box, corner, expectRects, mount } from './support.js';

const child = () => box('inner', 10, 10);

const mistakes: Record<string, [() => Widget, RegExp]> = {
  'Expanded outside a flex': [
    () => new Center({ child: new Expanded({ child: child() }) }),
    /Expanded is inside Center.*a Row, a Column/s,
  ],
  'Expanded along an unbounded axis': [
    () => new Column({ children: [new Column({ children: [new Expanded({ child: child() })] })] }),
    /unbounded height.*SizedBox/s,
  ],
  'stretching along an unbounded axis': [
    () => new Column({ children: [new Row({ crossAxisAlignment: 'stretch', children: [child()] })] }),
    /stretch.*IntrinsicHeight/s,
  ],
  'Positioned outside a stack': [
    () => new Row({ children: [new Positioned({ left: 1, child: child() })] }),
    /direct child of a Stack/,
  ],
  'a NaN size': [() => new SizedBox({ width: NaN, height: NaN }), /size of a SizedBox cannot be NaN × NaN/],
  'a negative size': [() => new Container({ width: -5, child: child() }), /-5 × any.*Container/s],
  'a minimum above its maximum': [
    () => new ConstrainedBox({ constraints: new BoxConstraints({ minWidth: 9, maxWidth: 3 }) }),
    /9 to 3/,
  ],
  'negative padding': [() => new Padding({ padding: EdgeInsets.all(-1), child: child() }), /padding of a Padding/],
  'a number as padding': [() => new Padding({ padding: 8 as never }), /EdgeInsets\.all/],
  'a NaN flex': [
    () => new Row({ children: [new Flexible({ flex: NaN, child: child() })] }),
    /flex of this Flexible cannot be NaN/,
  ],
  'a NaN spacing': [() => new Wrap({ spacing: NaN, children: [child(), box('other')] }), /spacing of a Wrap/],
  'a CSS name in a Row': [() => new Row({ mainAxisAlignment: 'space-between' as never }), /spaceBetween/],
  'a NaN alignment': [() => new Align({ alignment: new Alignment(NaN, 0), child: child() }), /alignment of an Align/],
  'a NaN position': [
    () => new Stack({ children: [new Positioned({ left: NaN, child: child() })] }),
    /cannot be NaN, open and open/,
  ],
  'an aspect ratio of 0': [() => new AspectRatio({ aspectRatio: 0 }), /aspectRatio of an AspectRatio.*above 0/s],
  'a negative factor': [() => new FractionallySizedBox({ widthFactor: -1 }), /widthFactor/],
  'an index with no child': [() => new IndexedStack({ index: 3, children: [child()] }), /from 0 to 0/],
  'a colour and a decoration': [
    () => new Container({ color: 'red', decoration: new BoxDecoration() }),
    /both a color and a decoration/,
  ],
  'a length with a unit': [
    () => new FlexBox({ children: [new FlexItem({ width: '3em' as never })] }),
    /width of a FlexItem cannot be 3em/,
  ],
  'an unknown keyword': [() => new FlexBox({ alignItems: 'middle' as never }), /one of stretch/],
  'ragged table rows': [
    () => new Table({ children: [new TableRow({ children: [child()] }), new TableRow()] }),
    /different numbers of cells/,
  ],
  'a NaN column': [
    () =>
      new Table({ defaultColumnWidth: new FixedColumnWidth(NaN), children: [new TableRow({ children: [child()] })] }),
    /FixedColumnWidth/,
  ],
  'an unconstrained child that does not fit': [
    () => new UnconstrainedBox({ child: box('wide', 140, 10) }),
    /20 pixels on the left and 20 pixels on the right/,
  ],
};

test.each(Object.entries(mistakes))(
  '%s is reported once with a fix, and the app carries on',
  async (_, [build, message]) => {
    const app = (content: Widget, width: number) =>
      corner(
        new Row({ children: [new SizedBox({ width, height: 100, child: corner(content) }), box('next', 20, 100)] }),
      );
    const tester = await mount(app(build(), 100));
    expect(tester.takeException()?.message).toMatch(message);
    expectRects(tester, { next: [100, 0, 20, 100] });
    await tester.pumpWidget(app(build(), 101));
    expect(tester.takeException()).toBeNull();
    await tester.pumpWidget(app(child(), 100));
    expect(tester.takeException()).toBeNull();
    expectRects(tester, { inner: [0, 0, 10, 10] });
  },
);

test('an overflow is reported by its amount, and not again while the amount changes', async () => {
  const column = (height: number) => new Column({ children: [box('a', 10, height)] });
  const tester = await mount(column(612.5));
  expect(tester.takeException()?.message).toMatch(/Column overflowed by 12.5 pixels on the bottom/);
  await tester.pumpWidget(column(700));
  expect(tester.takeException()).toBeNull();
});

test('bad props are not reported again while they are animated', async () => {
  const app = (factor: number) => new Center({ widthFactor: factor, heightFactor: factor, child: child() });
  const tester = await mount(app(-1));
  expect(tester.takeException()?.message).toMatch(/widthFactor of a Center cannot be -1/);
  await tester.pumpWidget(app(-2));
  expect(tester.takeException()).toBeNull();
});

test('shares that do not divide evenly are no overflow', async () => {
  const tester = await mount(
    new Row({ children: Array.from({ length: 777 }, () => new Expanded({ child: new SizedBox() })) }),
  );
  expect(tester.takeException()).toBeNull();
});

test('a loose child of a column of minimum size may be unbounded', async () => {
  const inner = new Column({ mainAxisSize: 'min', children: [new Flexible({ child: child() })] });
  const tester = await mount(corner(new Column({ children: [inner] })));
  expect(tester.takeException()).toBeNull();
  expectRects(tester, { inner: [0, 0, 10, 10] });
});
