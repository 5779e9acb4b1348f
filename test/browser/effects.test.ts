import { countDifferentPixels, nextFrame, openPage, type Picture, screenshot } from '../support/browser.js';
import type * as Scenes from './effects-scenes.js';
import { expect, test } from 'vitest';

declare const script: typeof Scenes;

const open = (pixelRatio = 1): ReturnType<typeof openPage> =>
  openPage({ width: 400, height: 300, pixelRatio, script: new URL('./effects-scenes.ts', import.meta.url) });

function expectNear(picture: Picture, x: number, y: number, color: number[]): void {
  color.forEach((channel, i) => expect(Math.abs(picture.at(x, y)[i] - channel), `${x}, ${y}`).toBeLessThanOrEqual(2));
}

test('Opacity fades overlapping children as one, also inside another', async () => {
  const page = await open();
  await page.evaluate(() => script.show(script.faded(0.5, script.overlapping())));
  const once = await screenshot(page);
  expectNear(once, 20, 20, [255, 127, 127]);
  expectNear(once, 70, 20, [127, 127, 255]);
  await page.evaluate(() => script.show(script.faded(0.5, script.faded(0.5, script.overlapping()))));
  expectNear(await screenshot(page), 70, 20, [191, 191, 255]);
});

test.each([1, 2])('at ratio %d, clips match those of the browser, with smooth edges', async (ratio) => {
  const page = await open(ratio);
  await page.evaluate(() => script.show(script.clips()));
  const ours = await screenshot(page);
  await page.evaluate(() => script.showClipsInCanvas());
  expect(countDifferentPixels(ours, await screenshot(page), 90)).toBeLessThan(10);
  for (let shape = 0; shape < 4; shape++) {
    const { data } = ours.crop(shape * 100 * ratio, 0, 100 * ratio, 100 * ratio);
    expect(data.filter((value) => value > 30 && value < 225).length / 3, `shape ${shape}`).toBeGreaterThan(40);
  }
});

test('a settled panel that fades in and grows ends as if it had been drawn so', async () => {
  const page = await open();
  await page.evaluate(() => script.show(script.panel(0, 1)));
  await nextFrame(page);
  await page.evaluate(() => script.show(script.panel(1, 3)));
  await page.evaluate(() => script.rest());
  const animated = await screenshot(page);
  expectNear(animated, 150, 170, [0, 80, 160]);
  await page.evaluate(() => script.show(new sf.KeyedSubtree({ key: 'fresh', child: script.panel(1, 3) })));
  expect(countDifferentPixels(animated, await screenshot(page), 1)).toBe(0);
});

test('draw calls do not grow with each clipped card', async () => {
  const page = await open();
  const [few, many] = await page.evaluate(async () => [
    await script.show(script.cards(10)),
    await script.show(script.cards(200)),
  ]);
  expect(few.drawCalls).toBeGreaterThan(0);
  expect(many.drawCalls).toBeLessThanOrEqual(few.drawCalls + 6);
});

test('a hero flight leaves no trace', async () => {
  const page = await open();
  await page.evaluate(() => script.show(script.heroApp()));
  const before = await screenshot(page);
  expect(await page.title()).toBe('Heroes');
  await page.evaluate(() => script.pushHeroPage());
  expectNear(await screenshot(page), 300, 200, [0, 128, 0]);
  await page.evaluate(() => script.popHeroPage());
  expect(countDifferentPixels(before, await screenshot(page))).toBe(0);
  await page.evaluate(() => script.show(new sf.SizedBox()));
  expect(await page.title()).toBe('Test');
});
