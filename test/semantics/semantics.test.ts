import fc from 'fast-check';
import {
  BlockSemantics,
  Column,
  ExcludeSemantics,
  Focus,
  GestureDetector,
  IgnorePointer,
  ListView,
  MergeSemantics,
  Offstage,
  Opacity,
  OrdinalSortKey,
  Padding,
  EdgeInsets,
  RenderBox,
  LeafRenderObjectWidget,
  ScrollController,
  Semantics,
  type SemanticsAnnotation,
  type SemanticsNode,
  Size,
  SizedBox,
  Stack,
  Text,
  Visibility,
  type Widget,
} from 'stillframe';
import { find, type WidgetTester } from 'stillframe/testing';
import { expect, test } from 'vitest';
import { mount } from '../support/tester.js';

const column = (...children: Widget[]): Widget => new Column({ mainAxisSize: 'min', children });
const labelsIn = (node: SemanticsNode): string[] => node.children.flatMap((child) => [child.label, ...labelsIn(child)]);
const labels = (tester: WidgetTester): string[] => labelsIn(tester.getSemantics()).filter(Boolean);

test('each text is a node, with its place, and a semanticsLabel stands in for it', async () => {
  const tester = await mount(column(new Text('Gems'), new Text('5k', { semanticsLabel: 'five thousand' })));
  expect(labels(tester)).toEqual(['Gems', 'five thousand']);
  expect(tester.getSemantics(find.text('5k')).globalRect).toEqual(tester.getRect(find.text('5k')));
  expect(tester.count(find.bySemanticsLabel(/^five/))).toBe(1);
});

test('a button, its focus, its detector and its text are one node that can be tapped', async () => {
  let taps = 0;
  const detector = new GestureDetector({ onTap: () => taps++, child: column(new Text('Jump'), new Text('high')) });
  const tester = await mount(new Semantics({ button: true, child: new Focus({ child: detector }) }));
  expect(labels(tester)).toEqual(['Jump\nhigh']);
  expect(tester.getSemantics(find.text('Jump')).properties).toMatchObject({ button: true, focused: false });

  tester.performSemanticsAction(find.text('Jump'), 'tap');
  tester.performSemanticsAction(find.text('Jump'), 'focus');
  expect(taps).toBe(1);
  expect(tester.getSemantics(find.text('Jump')).properties.focused).toBe(true);
});

test('a control within a tappable row stays apart from it, unless they are merged', async () => {
  const row = column(new Text('Sound'), new Semantics({ toggled: true, onTap: () => {} }));
  const tester = await mount(new GestureDetector({ onTap: () => {}, child: row }));
  expect(tester.getSemantics(find.text('Sound')).children).toHaveLength(1);

  await tester.pumpWidget(new MergeSemantics({ child: row }));
  expect(tester.getSemantics(find.text('Sound'))).toMatchObject({ children: [], properties: { toggled: true } });
});

test('what is hidden, excluded or blocked is left out, and comes back', async () => {
  const page = (hidden: boolean): Widget =>
    new Stack({
      children: [
        new Text('behind'),
        new BlockSemantics({ blocking: hidden, child: new Text('front') }),
        new Offstage({ offstage: hidden, child: new Text('offstage') }),
        new Opacity({ opacity: hidden ? 0 : 0.5, child: new Text('clear') }),
        new ExcludeSemantics({ excluding: hidden, child: new Text('excluded') }),
        Visibility.maintain({ visible: !hidden, child: new Text('kept') }),
      ],
    });
  const tester = await mount(page(true));
  expect(labels(tester)).toEqual(['front', 'kept']);
  await tester.pumpWidget(page(false));
  expect(labels(tester)).toEqual(['behind', 'front', 'offstage', 'clear', 'excluded', 'kept']);
  await tester.pumpWidget(page(true));
  expect(labels(tester)).toEqual(['front', 'kept']);
});

test('under an IgnorePointer a control is read and cannot be used', async () => {
  let taps = 0;
  const child = new GestureDetector({ onTap: () => taps++, child: new Text('Buy') });
  const tester = await mount(new IgnorePointer({ child }));
  expect(labels(tester)).toEqual(['Buy']);
  expect(tester.performSemanticsAction(find.text('Buy'), 'tap')).toBe(false);
  expect(taps).toBe(0);
});

test('sort keys change the reading order', async () => {
  const item = (label: string, order: number): Widget => new Semantics({ label, sortKey: new OrdinalSortKey(order) });
  const tester = await mount(column(item('a', 2), item('b', 1)));
  expect(labels(tester)).toEqual(['b', 'a']);
  await tester.pumpWidget(column(item('a', 0), item('b', 1)));
  expect(labels(tester)).toEqual(['a', 'b']);
});

test('a lazy list describes its rows in view and those just beyond', async () => {
  const controller = new ScrollController();
  const itemBuilder = (_: unknown, i: number): Widget => new SizedBox({ child: new Text(`Row ${i}`) });
  const tester = await mount(ListView.builder({ controller, itemCount: 1000, itemExtent: 100, itemBuilder }));
  tester.getSemantics();
  controller.jumpTo(5000);
  await tester.pump();
  tester.getSemantics();
  await tester.pump();
  expect(labels(tester)).toEqual(expect.arrayContaining(['Row 49', 'Row 50', 'Row 56']));
  expect(labels(tester).length).toBeLessThan(15);
});

test('nothing is described while asleep, and once awake only what changed', async () => {
  let asked = 0;
  class RenderGem extends RenderBox {
    override performLayout(): void {
      this.size = new Size(1, 1);
    }
    override describeSemantics(): SemanticsAnnotation {
      asked++;
      return { label: 'Gem' };
    }
  }
  class Gem extends LeafRenderObjectWidget {
    createRenderObject(): RenderGem {
      return new RenderGem();
    }
  }
  const hud = (score: string): Widget => column(new Text(score), ...Array.from({ length: 200 }, () => new Gem()));
  const tester = await mount(hud('1'));
  await tester.pumpWidget(hud('20'));
  expect(asked).toBe(0);

  expect(labels(tester)).toHaveLength(201);
  await tester.pumpWidget(hud('300'));
  expect(labels(tester)[0]).toBe('300');
  expect(asked).toBe(200);
});

test('after any edits the tree is that of a fresh mount', async () => {
  const wrappers: ((child: Widget, on: boolean) => Widget)[] = [
    (child, on) => new Semantics({ container: on, child }),
    (child, on) => new Semantics({ explicitChildNodes: on, label: 'group', child }),
    (child, on) => new Semantics({ button: on, child }),
    (child, on) => new GestureDetector({ onTap: on ? () => {} : null, child }),
    (child, on) => new Offstage({ offstage: on, child }),
    (child, on) => new Opacity({ opacity: on ? 0 : 1, child }),
    (child, on) => new ExcludeSemantics({ excluding: on, child }),
    (child, on) => new BlockSemantics({ blocking: on, child }),
    (child, on) => new Padding({ padding: EdgeInsets.all(on ? 1 : 0), child }),
    (child) => new MergeSemantics({ child }),
  ];
  const shape = (node: SemanticsNode): unknown => [
    node.label,
    Object.keys(node.properties).sort(),
    node.children.map(shape),
  ];
  const SLOTS = 30;
  const tree = (kinds: number[], flags: boolean[], i = 0): Widget => {
    const text = new Text(`${i}${flags[i] ? '!' : ''}`);
    if (2 * i + 2 >= SLOTS) return text;
    const below = [1, 2].map((step) => tree(kinds, flags, 2 * i + step));
    return wrappers[kinds[i]](kinds[i + 1] % 3 === 0 ? below[0] : column(...below), flags[i]);
  };
  const slot = fc.nat(SLOTS - 1);
  const kinds = fc.array(fc.nat(wrappers.length - 1), { minLength: SLOTS, maxLength: SLOTS });
  const edits = fc.array(fc.array(slot, { minLength: 1, maxLength: 3 }), { minLength: 6, maxLength: 6 });
  const [live, fresh] = [await mount(new SizedBox()), await mount(new SizedBox())];
  const property = fc.asyncProperty(kinds, edits, async (chosen, steps) => {
    const flags = chosen.map(() => false);
    for (const step of steps) {
      for (const i of step) flags[i] = !flags[i];
      await live.pumpWidget(tree(chosen, flags));
      await fresh.pumpWidget(new SizedBox());
      await fresh.pumpWidget(tree(chosen, flags));
      expect(shape(live.getSemantics())).toEqual(shape(fresh.getSemantics()));
    }
  });
  await fc.assert(property, { seed: 5, numRuns: 150 });
});
