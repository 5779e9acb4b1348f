import {
  Align,
  AlignmentDirectional,
  Alignment,
  AspectRatio,
  Baseline,
  Border,
  BoxConstraints,
  BoxDecoration,
  Builder,
  Center,
  Column,
  ConstraintsTransformBox,
  Container,
  CustomMultiChildLayout,
  CustomSingleChildLayout,
  Directionality,
  EdgeInsets,
  EdgeInsetsDirectional,
  Expanded,
  FittedBox,
  FractionallySizedBox,
  GestureDetector,
  IndexedStack,
  IntrinsicHeight,
  IntrinsicWidth,
  LayoutId,
  MediaQuery,
  MediaQueryData,
  MultiChildLayoutDelegate,
  Offset,
  OrientationBuilder,
  OverflowBox,
  Padding,
  Positioned,
  PositionedDirectional,
  PreferredSize,
  type RenderBox,
  Row,
  SafeArea,
  SingleChildLayoutDelegate,
  Size,
  SizedBox,
  SizedOverflowBox,
  Stack,
  TickerMode,
  ValueNotifier,
  Visibility,
  type VisibilityProps,
  type Widget,
  Wrap,
} from 'stillframe';
import { find } from 'stillframe/testing';
import { describe, expect, test } from 'vitest';
import { box, corner, expectRects, mount, named, rtl, text } from './support.js';

const within = (width: number, height: number, child: Widget) => corner(new SizedBox({ width, height, child }));
const tappable = (onTap: () => void, child: Widget) => new GestureDetector({ behavior: 'opaque', onTap, child });

test('directional insets, alignments and positions follow a change of direction', async () => {
  const child = new Stack({
    children: [
      new Padding({ padding: EdgeInsetsDirectional.only({ start: 10 }), child: box('padded', 20, 20) }),
      new Align({ alignment: AlignmentDirectional.bottomEnd, child: box('aligned', 20, 20) }),
      new PositionedDirectional({ start: 5, top: 50, child: box('placed', 20, 20) }),
    ],
  });
  const tester = await mount(rtl(child));
  expectRects(tester, { padded: [770, 0, 20, 20], aligned: [0, 580, 20, 20], placed: [775, 50, 20, 20] });
  await tester.pumpWidget(new Directionality({ textDirection: 'ltr', child }));
  expectRects(tester, { padded: [10, 0, 20, 20], aligned: [780, 580, 20, 20], placed: [5, 50, 20, 20] });
});

test('a change under tight constraints lays out nothing around it', async () => {
  const app = (data: string) =>
    new Column({ children: [new SizedBox({ width: 100, height: 20, child: text('a', data) }), box('b', 10, 10)] });
  const tester = await mount(app('one'));
  await tester.pumpWidget(app('three'));
  expect(tester.lastFrame.laidOut).toBe(1);
});

test('a container pads its child by its border, and keeps the child when it gains one', async () => {
  const app = (border: Border | null) =>
    corner(new Container({ decoration: new BoxDecoration({ border }), child: box('a', 10, 10) }));
  const tester = await mount(app(null));
  const element = tester.element(named('a'));
  await tester.pumpWidget(app(Border.all({ width: 3 })));
  expectRects(tester, { a: [3, 3, 10, 10] });
  expect(tester.element(named('a'))).toBe(element);
});

test('a negative spacing overlaps the children of a wrap', async () => {
  const tester = await mount(
    corner(new Wrap({ key: 'wrap', spacing: -10, children: [box('a', 40, 40), box('b', 40, 40)] })),
  );
  expectRects(tester, { wrap: [0, 0, 70, 40], b: [30, 0, 40, 40] });
});

describe('intrinsic sizes', () => {
  const words = () => text('words', 'aa bbbb');
  // Least and greatest width; height at a width of 60.
  const cases: Record<string, [() => Widget, number[]]> = {
    Row: [() => new Row({ spacing: 5, children: [box('a', 15, 5), new Expanded({ child: words() })] }), [60, 90, 20]],
    Column: [() => new Column({ spacing: 5, children: [box('a', 50, 5), words()] }), [50, 70, 30]],
    Wrap: [() => new Wrap({ spacing: 5, children: [box('a', 50, 5), words()] }), [50, 125, 25]],
    Stack: [
      () => new Stack({ children: [words(), new Positioned({ left: 0, child: box('a', 99, 99) })] }),
      [40, 70, 20],
    ],
    Padding: [() => new Padding({ padding: EdgeInsets.all(2), child: words() }), [44, 74, 24]],
    Center: [() => new Center({ widthFactor: 2, child: words() }), [80, 140, 20]],
    AspectRatio: [() => new AspectRatio({ aspectRatio: 2, child: words() }), [40, 70, 30]],
    FractionallySizedBox: [() => new FractionallySizedBox({ widthFactor: 2, child: words() }), [20, 35, 10]],
    IntrinsicWidth: [() => new IntrinsicWidth({ stepWidth: 25, child: words() }), [75, 75, 20]],
  };
  test.each(Object.entries(cases))('of %s', async (_, [build, expected]) => {
    const tester = await mount(corner(new SizedBox({ key: 'outer', child: build() })));
    const outer = tester.element(named('outer')).findRenderObject() as RenderBox;
    expect([
      outer.getMinIntrinsicWidth(Infinity),
      outer.getMaxIntrinsicWidth(Infinity),
      outer.getMaxIntrinsicHeight(60),
    ]).toEqual(expected);
    expect(outer.getDryLayout(outer.constraints)).toEqual(outer.size);
  });

  test('follow a change in a child that has tight constraints', async () => {
    const app = (data: string) =>
      corner(
        new IntrinsicHeight({
          child: new Row({
            crossAxisAlignment: 'stretch',
            children: [box('rule', 760), new Expanded({ child: text('a', data) })],
          }),
        }),
      );
    const tester = await mount(app('aaa'));
    await tester.pumpWidget(app('aaa bbb ccc'));
    expectRects(tester, { rule: [0, 0, 760, 30] });
  });
});

test('Baseline puts a baseline, or a bottom edge, at its distance', async () => {
  const at = (child: Widget) => new Baseline({ baseline: 50, baselineType: 'alphabetic', child });
  const tester = await mount(
    new Row({ crossAxisAlignment: 'start', children: [at(text('a', 'a', 20)), at(box('b', 10, 10))] }),
  );
  expectRects(tester, { a: [0, 35, 20, 20], b: [20, 40, 10, 10] });
});

test('boxes that let their child spill keep their own size', async () => {
  const tester = await mount(
    corner(new SizedOverflowBox({ key: 'outer', size: new Size(10, 10), child: box('a', 30, 30) })),
  );
  expectRects(tester, { outer: [0, 0, 10, 10], a: [-10, -10, 30, 30] });
  await tester.pumpWidget(
    corner(new OverflowBox({ key: 'outer', fit: 'deferToChild', maxWidth: 900, child: box('a', 900, 30) })),
  );
  expectRects(tester, { outer: [0, 0, 800, 30], a: [-50, 0, 900, 30] });
  const constraintsTransform = ConstraintsTransformBox.maxWidthUnconstrained;
  await tester.pumpWidget(
    within(
      10,
      10,
      new ConstraintsTransformBox({ constraintsTransform, clipBehavior: 'hardEdge', child: box('a', 30, 30) }),
    ),
  );
  expectRects(tester, { a: [-10, 0, 30, 10] });
  expect(tester.takeException()).toBeNull();
});

test('FittedBox scales by its fit, and is hit where it is seen', async () => {
  let taps = 0;
  const app = (fit: 'cover' | 'scaleDown' | 'fill') =>
    within(
      200,
      200,
      new FittedBox({ fit, alignment: Alignment.bottomRight, child: tappable(() => taps++, box('a', 100, 50)) }),
    );
  const tester = await mount(app('cover'));
  expectRects(tester, { a: [-200, 0, 400, 200] });
  await tester.pumpWidget(app('fill'));
  expectRects(tester, { a: [0, 0, 200, 200] });
  await tester.pumpWidget(app('scaleDown'));
  expectRects(tester, { a: [100, 150, 100, 50] });
  await tester.tapAt(new Offset(10, 10));
  await tester.tapAt(new Offset(190, 190));
  expect(taps).toBe(1);
});

test('an indexed stack shows and hits one child, and keeps the others', async () => {
  const taps: string[] = [];
  const page = (name: string) => Positioned.fill({ child: tappable(() => taps.push(name), box(name)) });
  const app = (index: number | null) => new IndexedStack({ index, children: [page('a'), page('b')] });
  const tester = await mount(app(0));
  const first = tester.element(named('a'));
  for (const index of [1, null, 0]) {
    await tester.pumpWidget(app(index));
    await tester.tapAt(new Offset(5, 5));
    expect(tester.count(named('a'))).toBe(index === 0 ? 1 : 0);
  }
  expect(taps).toEqual(['b', 'a']);
  expect(tester.element(named('a'))).toBe(first);
  expect(tester.takeException()).toBeNull();
});

test.each<[VisibilityProps, { room: number; ticks: boolean; taps: number }]>([
  [{ maintainState: true }, { room: 0, ticks: false, taps: 0 }],
  [
    { maintainState: true, maintainAnimation: true },
    { room: 0, ticks: true, taps: 0 },
  ],
  [{ maintainSize: true }, { room: 30, ticks: true, taps: 0 }],
  [
    { maintainSize: true, maintainInteractivity: true },
    { room: 30, ticks: true, taps: 1 },
  ],
])('a hidden child keeps what %j says', async (props, expected) => {
  const seen = { taps: 0, ticks: true, visible: true };
  const child = new Builder({
    builder(context) {
      Object.assign(seen, { ticks: TickerMode.of(context), visible: Visibility.of(context) });
      return tappable(() => seen.taps++, box('a', 30, 30));
    },
  });
  const app = (visible: boolean) =>
    corner(new Row({ children: [new Visibility({ ...props, visible, child }), box('next', 5, 30)] }));
  const tester = await mount(app(true));
  const element = tester.element(named('a'));
  await tester.pumpWidget(app(false));
  await tester.tapAt(new Offset(15, 15));
  expect({ ...seen, room: tester.getRect(named('next')).left }).toEqual({ ...expected, visible: false });
  expect(element.mounted).toBe(true);
});

test('nested safe areas pad once, and by at least their minimum', async () => {
  const data = new MediaQueryData({ padding: EdgeInsets.fromLTRB(10, 20, 30, 40) });
  const inner = new SafeArea({ right: false, child: box('a') });
  const tester = await mount(
    new MediaQuery({
      data,
      child: new SafeArea({ right: false, minimum: EdgeInsets.only({ left: 15 }), child: inner }),
    }),
  );
  expectRects(tester, { a: [15, 20, 785, 540] });
});

test('OrientationBuilder follows a resize', async () => {
  const tester = await mount(new OrientationBuilder({ builder: (_, orientation) => text('a', orientation) }));
  expect(tester.count(find.text('landscape'))).toBe(1);
  tester.resize(300, 600);
  await tester.pump();
  expect(tester.count(find.text('portrait'))).toBe(1);
});

test('PreferredSize states a size and imposes none', async () => {
  const widget = new PreferredSize({ preferredSize: Size.fromHeight(56), child: box('a', 10, 10) });
  expect(widget.preferredSize.height).toBe(56);
  expectRects(await mount(corner(widget)), { a: [0, 0, 10, 10] });
});

describe('layout delegates', () => {
  test('lay out again, with no build, when their listenable fires', async () => {
    const x = new ValueNotifier(0);
    class Slide extends SingleChildLayoutDelegate {
      override getConstraintsForChild = (constraints: BoxConstraints) => constraints.loosen();
      override getPositionForChild = () => new Offset(x.value, 0);
      shouldRelayout = () => false;
    }
    const tester = await mount(
      new CustomSingleChildLayout({ delegate: new Slide({ relayout: x }), child: box('a', 10, 10) }),
    );
    x.value = 25;
    await tester.pump();
    expectRects(tester, { a: [25, 0, 10, 10] });
    expect(tester.lastFrame.built).toBe(0);
    await tester.pumpWidget(box('empty'));
    expect(x.hasListeners).toBe(false);
  });

  test.each([
    [['a'], /did not lay out b/],
    [['a', 'a'], /child a twice/],
    [['c'], /asked for the child c/],
  ])('that lay out %j of a and b are told so', async (ids, message) => {
    class Careless extends MultiChildLayoutDelegate {
      performLayout() {
        for (const id of ids) this.layoutChild(id, new BoxConstraints());
      }
      shouldRelayout = () => true;
    }
    const children = ['a', 'b'].map((id) => new LayoutId({ id, child: box(id) }));
    const tester = await mount(new CustomMultiChildLayout({ delegate: new Careless(), children }));
    expect(tester.takeException()?.message).toMatch(message);
  });
});
