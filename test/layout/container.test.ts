// A Container does the work of several widgets in one render object, so it is checked against those widgets.
import fc from 'fast-check';
import { Align, Alignment, BoxConstraints, BoxDecoration, ColoredBox, Column, ConstrainedBox } from 'stillframe';
import { Container, DecoratedBox, EdgeInsets, IntrinsicHeight, IntrinsicWidth, LimitedBox, Offset } from 'stillframe';
import { BoxHitTestResult, Padding, Row, SizedBox, UnconstrainedBox } from 'stillframe';
import { WidgetTester } from 'stillframe/testing';
import { expect, test } from 'vitest';
import { box, corner, mount, named, text } from './support.js';

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const extent = fc.constantFrom(0, 15, 40, 90);
const insets = fc.constantFrom(EdgeInsets.all(4), EdgeInsets.fromLTRB(1, 20, 30, 2));
const settings = fc.record({
  width: maybe(extent),
  height: maybe(extent),
  constraints: maybe(fc.constantFrom(new BoxConstraints({ minWidth: 30 }), new BoxConstraints({ maxHeight: 25 }))),
  padding: maybe(insets),
  margin: maybe(insets),
  alignment: maybe(fc.constantFrom(Alignment.center, Alignment.bottomRight)),
  paint: fc.constantFrom({}, { color: '#f00' }, { decoration: new BoxDecoration({ color: '#00f' }) }),
});
const leaves = [() => null, () => box('leaf', 10, 10), () => box('leaf', 60, 35), () => text('leaf', 'aa bb cc')];
const parents = [
  corner,
  (child) => corner(new SizedBox({ width: 70, height: 50, child })),
  (child) => corner(new UnconstrainedBox({ child })),
  (child) => new Row({ children: [child, box('after', 5, 5)] }),
  (child) => new Column({ children: [child, box('after', 5, 5)] }),
  (child) => corner(new IntrinsicWidth({ child })),
  (child) => corner(new IntrinsicHeight({ child })),
];

const asContainer = ({ paint, ...props }, child) => new Container({ ...props, ...paint, child });

function asParts({ width, height, constraints, padding, margin, alignment, paint }, child) {
  const limits = (constraints ?? new BoxConstraints()).tighten({ width, height });
  if (child === null && !limits.isTight) {
    const filler = new ConstrainedBox({ constraints: BoxConstraints.expand() });
    child = new LimitedBox({ maxWidth: 0, maxHeight: 0, child: filler });
  } else if (alignment) child = new Align({ alignment, child });
  if (padding) child = new Padding({ padding, child });
  if (paint.color) child = new ColoredBox({ color: paint.color, child });
  if (paint.decoration) child = new DecoratedBox({ decoration: paint.decoration, child });
  child = new ConstrainedBox({ constraints: limits, child });
  return margin ? new Padding({ padding: margin, child }) : child;
}

/** Where everything is, and whether the probe is hit at a few points. */
function observe(tester) {
  const probe = tester.renderObject(named('probe'));
  const isHit = (x, y) => probe.hitTest(new BoxHitTestResult(), { position: new Offset(x, y) });
  const rects = ['probe', 'leaf', 'after'].map((name) =>
    tester.count(named(name)) > 0 ? String(tester.getRect(named(name))) : null,
  );
  return { rects, hits: [isHit(2, 2), isHit(12, 24), isHit(45, 30)] };
}

test('through random edits, two nested Containers are laid out and hit as their parts would be', async () => {
  const [kept, fresh] = [await WidgetTester.create(), await WidgetTester.create()];
  const state = fc.record({ outer: settings, inner: settings, leaf: fc.constantFrom(...leaves) });
  // An edit takes one value from another state, since what changes alone is what a relayout boundary can get wrong.
  const edit = fc.tuple(state, fc.constantFrom('outer', 'inner', 'leaf'), fc.nat(6));
  const agrees = async (parent, current, edits) => {
    for (const [other, part, index] of edits) {
      const name = Object.keys(other.outer)[index];
      current = { ...current, [part]: part === 'leaf' ? other.leaf : { ...current[part], [name]: other[part][name] } };
      const ui = (make) =>
        parent(new SizedBox({ key: 'probe', child: make(current.outer, make(current.inner, current.leaf())) }));
      await kept.pumpWidget(ui(asContainer));
      await fresh.pumpWidget(new SizedBox());
      await fresh.pumpWidget(ui(asParts));
      expect(observe(kept)).toEqual(observe(fresh));
    }
  };
  const edits = fc.array(edit, { minLength: 6, maxLength: 6 });
  await fc.assert(fc.asyncProperty(fc.constantFrom(...parents), state, edits, agrees), { seed: 3, numRuns: 400 });
  for (const tester of [kept, fresh]) {
    expect(tester.takeExceptions()).toEqual([]);
    tester.dispose();
  }
});

test('a child that grows inside a Container of fixed size lays out nothing above it', async () => {
  const ui = (width) =>
    new Row({
      children: [new Container({ width: 50, height: 50, alignment: Alignment.center, child: box('leaf', width, 10) })],
    });
  const tester = await mount(ui(10));
  await tester.pumpWidget(ui(20));
  expect(tester.getRect(named('leaf')).left).toBe(15);
  expect(tester.lastFrame.laidOut).toBe(2);
});
