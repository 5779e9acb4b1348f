import fc from 'fast-check';
import {
  CustomScrollView,
  EdgeInsets,
  ScrollController,
  SizedBox,
  SliverList,
  SliverPadding,
  SliverToBoxAdapter,
  type ValueKey,
} from 'stillframe';
import { find } from 'stillframe/testing';
import { expect, test } from 'vitest';
import { cell, mixedHeight, range, rectOf, start } from './support.js';

const step = fc.record({
  kind: fc.constantFrom('jump', 'nudge', 'index', 'insert', 'remove', 'reverse'),
  place: fc.double({ min: 0, max: 1, noNaN: true }),
  count: fc.constantFrom(1, 3, 40, 4000),
});

test('after any scrolls and edits, the rows in view are the right ones, in order and with no gap', async () => {
  const tester = await start();
  const scenario = fc.asyncProperty(
    fc.boolean(),
    fc.boolean(),
    fc.array(step, { minLength: 8, maxLength: 16 }),
    async (reverse, anchorVisibleContent, steps) => {
      const controller = new ScrollController();
      const ids = range(300);
      let nextId = ids.length;
      const show = () => {
        const rows = [...ids];
        const sliver = SliverList.builder({
          anchorVisibleContent,
          itemCount: rows.length,
          itemBuilder: (_, i) => cell(rows[i], mixedHeight(rows[i])),
        });
        const slivers = [
          new SliverToBoxAdapter({ child: cell('head', 130) }),
          new SliverPadding({ padding: EdgeInsets.symmetric({ horizontal: 7 }), sliver }),
        ];
        return tester.pumpWidget(new CustomScrollView({ controller, reverse, slivers }));
      };
      await tester.pumpWidget(new SizedBox());
      await show();
      for (const { kind, place, count } of steps) {
        const index = Math.floor(place * ids.length);
        if (kind === 'jump') controller.jumpTo(place * controller.position.maxScrollExtent);
        else if (kind === 'nudge') void controller.position.moveTo(controller.offset + (place - 0.5) * 1500);
        else if (kind === 'index') controller.jumpToIndex(index);
        else if (kind === 'insert') ids.splice(index, 0, ...range(count, (nextId += count) - count));
        else if (kind === 'remove') ids.splice(index, count);
        else ids.reverse();
        await (['insert', 'remove', 'reverse'].includes(kind) ? show() : tester.pump());

        const keys = tester
          .elementList(find.byType(SizedBox))
          .map(({ widget }) => (widget.key as ValueKey<number | string>).value);
        const all = ['head', ...ids];
        const first = all.indexOf(keys[0]);
        expect(keys).toEqual(all.slice(first, first + keys.length));
        const spans = keys
          .map((key) => rectOf(tester, key))
          .map(({ top, bottom }) => (reverse ? [600 - bottom, 600 - top] : [top, bottom]));
        spans.slice(1).forEach(([from], i) => expect(from).toBeCloseTo(spans[i][1]));
        expect(spans[0][0]).toBeLessThan(0.001);
        if (controller.offset > 0 || keys.length < all.length) expect(spans.at(-1)![1]).toBeGreaterThan(599.999);
        if (kind === 'index' && index < ids.length) expect(keys).toContain(ids[index]);
        expect(controller.position.outOfRange).toBe(false);
        expect(tester.takeException()).toBeNull();
      }
    },
  );
  await fc.assert(scenario, { seed: 4, numRuns: 40 });
});
