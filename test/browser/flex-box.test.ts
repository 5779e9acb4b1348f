import fc from 'fast-check';
import { FlexBox, FlexItem, SizedBox } from 'stillframe';
import { expect, test } from 'vitest';
import { flexScene, layOutInBrowser, revealsDeparture } from '../layout/random-flex-box.js';
import { box, corner, mount, named } from '../layout/support.js';
import { openPage, screenshot } from '../support/browser.js';

test('FlexBox lays random scenes out as the browser’s flexbox does', async () => {
  const scenes = fc.sample(flexScene, { seed: 11, numRuns: 1000 });
  const expected = await (await openPage()).evaluate(layOutInBrowser, scenes);
  const tester = await mount(box('empty'));
  let compared = 0;
  for (const [s, scene] of scenes.entries()) {
    if (revealsDeparture(scene, expected[s])) continue;
    compared++;
    const { width, height, direction, style, items } = scene;
    const children = items.map(({ style, content }, i) => new FlexItem({ ...style, child: box(i, ...content) }));
    await tester.pumpWidget(
      corner(new SizedBox({ width, height, child: new FlexBox({ ...style, textDirection: direction, children }) })),
    );
    items.forEach((item, i) => {
      if (item.style.display === 'none') return;
      const { left, top, width, height } = tester.getRect(named(i));
      const wanted = expected[s][i];
      const actual = [left, top, width, height].map((value, k) =>
        Math.abs(value - wanted[k]) < 0.1 ? wanted[k] : value,
      );
      expect(actual, `item ${i} of ${JSON.stringify(scene)}`).toEqual(wanted);
    });
  }
  expect(compared).toBeGreaterThan(900);
  expect(tester.takeException()).toBeNull();
});

test('an overflowing edge is striped, and a stack cuts off what passes its edge', async () => {
  const page = await openPage({ width: 200, height: 100 });
  await page.evaluate(async () => {
    const blue = (width: number) => new sf.Container({ width, height: 40, color: '#00f' });
    const slot = (child: InstanceType<typeof sf.Widget>) => new sf.SizedBox({ width: 100, height: 40, child });
    const children = [
      slot(new sf.Row({ children: [blue(150)] })),
      slot(new sf.Stack({ children: [new sf.Positioned({ left: 50, child: blue(100) })] })),
    ];
    await sf.runApp(new sf.Column({ crossAxisAlignment: 'start', children }), { onError() {} });
  });
  const picture = await screenshot(page);
  const edge = new Set(Array.from({ length: 40 }, (_, y) => picture.at(97, y).join()));
  expect(edge).toEqual(new Set(['255,214,0,255', '27,27,27,255']));
  expect(picture.at(120, 20)).toEqual([0, 0, 255, 255]);
  expect(picture.at(99, 60)).toEqual([0, 0, 255, 255]);
  expect(picture.at(100, 60)).toEqual([255, 255, 255, 255]);
});
