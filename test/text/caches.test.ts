import { Color, Column, Text } from 'stillframe';
import { find } from 'stillframe/testing';
import { expect, test } from 'vitest';
import { ATLAS_BUDGET_BYTES } from '../../src/scene/atlas.js';
import { FontCache, MOST_FONTS } from '../../src/text/font-cache.js';
import { corner, createTester, ten } from './support.js';

/** One frame may add a page or two before the atlas starts afresh. */
const BUDGET = 1.25 * ATLAS_BUDGET_BYTES;

test("animating a label's size and colour for 2,000 frames stays within the budgets", async () => {
  const tester = await createTester();
  const { scene, platform } = tester.binding;
  let most = 0;
  for (let frame = 0; frame < 2000; frame++) {
    const style = ten({ fontSize: 20 + frame / 50, color: new Color(0xff000000 + frame * 7919) });
    await tester.pumpWidget(corner(new Text('Score 12345', { style })));
    most = Math.max(most, scene.atlas.bytes);
  }
  expect(scene.atlas.generation).toBeGreaterThan(2);
  expect(most).toBeLessThanOrEqual(BUDGET);
  expect(FontCache.of(platform.fonts).count).toBeLessThanOrEqual(MOST_FONTS);
});

test('10,000 distinct labels stay within the budget, and leave one that shares their style intact', async () => {
  const tester = await createTester();
  const style = ten({ fontSize: 24 });
  let most = 0;
  for (let page = 0; page < 500; page++) {
    const word = (n: number): string => [...String(n)].map((digit) => 'אבגדהוזחטי'[Number(digit)]).join('');
    const rows = Array.from({ length: 20 }, (_, i) => page * 20 + i).map(
      (n) => new Text(`${n} ${word(n)}`, { key: n, style }),
    );
    await tester.pumpWidget(new Column({ children: [new Text('stays', { style }), ...rows] }));
    most = Math.max(most, tester.binding.scene.atlas.bytes);
  }
  expect(most).toBeLessThanOrEqual(BUDGET);
  expect([tester.getSize(find.text('stays')).width, tester.takeException()]).toEqual([120, null]);
});

test('what one font remembers of letters, pairs, words and glyphs is bounded', async () => {
  const tester = await createTester();
  const style = ten({ fontSize: 4 });
  const font = FontCache.of(tester.binding.platform.fonts).fontFor(style, 4);
  const ideograph = (n: number): string => String.fromCharCode(0x4e00 + n);
  const sizes = (): number[] =>
    [font, ...(font.sheets as object[])].flatMap((owner) =>
      Object.values(owner).flatMap((field) => (field instanceof Map ? [field.size] : [])),
    );
  let most = 0;
  for (let page = 0; page < 40; page++) {
    const text = Array.from({ length: 500 }, (_, i) => ideograph(page * 500 + i)).join('');
    await tester.pumpWidget(corner(new Text(text, { style })));
    most = Math.max(most, ...sizes());
  }
  expect(most).toBeGreaterThan(2000);
  expect(most).toBeLessThanOrEqual(16_384);
});
