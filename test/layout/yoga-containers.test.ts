import fc from 'fast-check';
import {
  BoxConstraints,
  ConstrainedBox,
  Directionality,
  Flex,
  Flexible,
  LeafRenderObjectWidget,
  RenderBox,
  type RenderObject,
  Size,
  type Widget,
  Wrap,
  type BoxParentData,
} from 'stillframe';
import { find } from 'stillframe/testing';
import { expect, test } from 'vitest';
import { layOut, type Placed, Refused, type Spec } from './flutter-rules.js';
import { box, corner, mount } from './support.js';

type LeafSpec = Extract<Spec, { kind: 'leaf' }>;

class RenderLeaf extends RenderBox {
  constructor(public spec: LeafSpec) {
    super();
  }
  override performLayout() {
    this.size = this.computeDryLayout(this.constraints);
  }
  override computeDryLayout(constraints: BoxConstraints) {
    return constraints.constrain(new Size(this.spec.width, this.spec.height));
  }
  override computeDistanceToActualBaseline() {
    return this.spec.baseline;
  }
}

class Leaf extends LeafRenderObjectWidget<LeafSpec> {
  createRenderObject() {
    return new RenderLeaf(this.props);
  }
  override updateRenderObject(_: unknown, leaf: RenderLeaf) {
    leaf.spec = this.props;
    leaf.markNeedsLayout();
  }
}

function toWidget(spec: Spec): Widget {
  if (spec.kind === 'leaf') return new Leaf(spec);
  if (spec.kind === 'limit')
    return new ConstrainedBox({ constraints: new BoxConstraints(spec), child: toWidget(spec.child) });
  const flow = {
    direction: spec.horizontal ? 'horizontal' : 'vertical',
    verticalDirection: spec.up ? 'up' : 'down',
    spacing: spec.spacing,
  } as const;
  const child =
    spec.kind === 'wrap'
      ? new Wrap({
          ...flow,
          alignment: spec.alignment,
          runAlignment: spec.runAlignment,
          runSpacing: spec.runSpacing,
          crossAxisAlignment: spec.cross,
          children: spec.children.map(toWidget),
        })
      : new Flex({
          ...flow,
          mainAxisAlignment: spec.alignment,
          crossAxisAlignment: spec.cross,
          mainAxisSize: spec.min ? 'min' : 'max',
          children: spec.children.map(({ spec, flex, tight }) =>
            flex ? new Flexible({ flex, fit: tight ? 'tight' : 'loose', child: toWidget(spec) }) : toWidget(spec),
          ),
        });
  return new Directionality({ textDirection: spec.rtl ? 'rtl' : 'ltr', child });
}

const pick = fc.constantFrom;
const length = (most: number) => fc.integer({ min: 0, max: most * 10 }).map((n) => n / 10);
const alignment = pick('start', 'end', 'center', 'spaceBetween', 'spaceAround', 'spaceEvenly');
const flow = {
  horizontal: fc.boolean(),
  rtl: fc.boolean(),
  up: fc.boolean(),
  alignment,
  spacing: fc.oneof(pick(0), length(12)),
};
const leaf = fc
  .tuple(length(150), length(120), fc.boolean())
  .map(([width, height, hasText]): Spec => ({ kind: 'leaf', width, height, baseline: hasText ? height * 0.75 : null }));

function tree(depth: number): fc.Arbitrary<Spec> {
  if (depth === 0) return leaf;
  const child = fc.oneof(leaf, tree(depth - 1));
  const flexChild = fc.record({ spec: child, flex: pick(0, 0, 0, 1, 2, 0.25), tight: fc.boolean() });
  const container = fc.oneof(
    fc.record({
      kind: pick('flex'),
      ...flow,
      cross: pick('start', 'end', 'center', 'stretch', 'baseline'),
      min: fc.boolean(),
      children: fc.array(flexChild, { maxLength: 5 }),
    }),
    fc.record({
      kind: pick('wrap'),
      ...flow,
      cross: pick('start', 'end', 'center'),
      runAlignment: alignment,
      runSpacing: length(12),
      children: fc.array(child, { maxLength: 8 }),
    }),
  );
  const limited = fc
    .tuple(length(250), length(200), length(250), length(200), container)
    .map(([minWidth, wider, minHeight, taller, child]): Spec => ({
      kind: 'limit',
      minWidth,
      maxWidth: minWidth + wider,
      minHeight,
      maxHeight: minHeight + taller,
      child,
    }));
  return fc.oneof(container, limited);
}

function flatten({ at, size, children }: Placed): number[] {
  return [...at, ...size, ...children.flatMap(flatten)];
}

function geometryOf(object: RenderObject): number[] {
  const { size, parentData } = object as RenderBox;
  const offset = (parentData as BoxParentData | null)?.offset;
  const numbers = [offset?.dx ?? 0, offset?.dy ?? 0, size.width, size.height];
  object.visitChildren((child) => numbers.push(...geometryOf(child)));
  return numbers;
}

test('random rows, columns and wraps are laid out as Flutter’s rules say', async () => {
  // One tester for all, so that each tree meets the nodes and the answers that the earlier ones left.
  const tester = await mount(box('empty'));
  const agrees = async (spec: Spec) => {
    let expected: Placed;
    try {
      expected = layOut(spec, [0, 0], [800, 600]);
    } catch (error) {
      if (!(error instanceof Refused)) throw error;
      return fc.pre(false);
    }
    const widget = toWidget(spec);
    await tester.pumpWidget(corner(widget));
    expect(tester.takeException()?.message ?? 'overflowed').toContain('overflowed');
    const root = tester.element(find.byType(widget.constructor as typeof Leaf).first).findRenderObject() as RenderBox;
    const actual = geometryOf(root);
    const wanted = flatten(expected);
    expect(actual.map((value, i) => (Math.abs(value - wanted[i]) < 0.01 ? wanted[i] : value))).toEqual(wanted);
    if (JSON.stringify(spec).includes('"cross":"baseline"')) return;
    const dry = root.getDryLayout(root.constraints);
    expect([dry.width, dry.height]).toEqual([root.size.width, root.size.height]);
  };
  await fc.assert(fc.asyncProperty(tree(3), agrees), { seed: 7, numRuns: 1500 });
});
