import type { Page } from 'playwright-core';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { countDifferentPixels, nextFrame, openPage, type Picture, screenshot } from '../support/browser.js';
import type * as scenes from './painting-scenes.js';

declare const script: typeof scenes;

const CELL = 120;
const RED = [255, 0, 0, 255];
const BLUE = [0, 0, 255, 255];
const WHITE = [255, 255, 255, 255];

type Options = NonNullable<Parameters<typeof openPage>[0]>;
const open = (options: Options): Promise<Page> =>
  openPage({ ...options, script: new URL('painting-scenes.ts', import.meta.url) });

/** Checks each cell of the page's top half against the one below it. */
async function expectHalvesAlike(page: Page, names: string[], ratio: number): Promise<void> {
  const picture = await screenshot(page);
  const side = CELL * ratio;
  const unlike = names.flatMap((name, i) => {
    const [ours, theirs] = [0, side].map((y) => picture.crop(i * side, y, side, side));
    // Two rasterisers cover a curve's pixels a little differently. An edge that is soft or out of place differs far more.
    const [slightly, plainly] = [12, 80].map((tolerance) => countDifferentPixels(ours, theirs, tolerance));
    return slightly > 200 * ratio || plainly > 2 * ratio ? [{ name, slightly, plainly }] : [];
  });
  expect(unlike).toEqual([]);
}

describe.each([1, 2])('at pixel ratio %i', (pixelRatio) => {
  test('decorations look as CSS draws them', async () => {
    const page = await open({ width: 20 * CELL, height: 2 * CELL, pixelRatio });
    await expectHalvesAlike(page, await page.evaluate(() => script.showDecorations()), pixelRatio);
  });

  test('a Canvas draws what a 2D canvas draws', async () => {
    const page = await open({ width: 10 * CELL, height: 2 * CELL, pixelRatio });
    await expectHalvesAlike(page, await page.evaluate(() => script.showDrawings()), pixelRatio);
  });
});

/** Red on the left and blue on the right. */
function twoColourPng(): Buffer {
  const png = new PNG({ width: 2, height: 1 });
  png.data.set([...RED, ...BLUE]);
  return PNG.sync.write(png);
}

const along = (picture: Picture, xs: number[], y = 10): number[][] => xs.map((x) => picture.at(x, y));

test('images load, stay crisp, take a colour, and reach errorBuilder when broken', async () => {
  const files = { '/two.png': twoColourPng(), '/broken.png': 'not a picture' };
  const page = await open({ width: 200, height: 20, files });
  const errors = await page.evaluate(() => script.showImages());
  await nextFrame(page);
  const picture = await screenshot(page);
  expect(along(picture, [0, 19, 20, 39])).toEqual([RED, RED, BLUE, BLUE]);
  expect(along(picture, [41, 78])).toEqual([RED, BLUE]);
  expect(picture.at(60, 10)[0]).toBeCloseTo(124, -1);
  expect(along(picture, [90, 110])).toEqual([
    [0, 255, 0, 255],
    [0, 255, 0, 255],
  ]);
  expect(along(picture, [140, 180])).toEqual([BLUE, BLUE]);
  expect(errors.sort()).toEqual([
    expect.stringMatching(/broken.png[^]*decode/),
    expect.stringMatching(/missing.png[^]*404/),
  ]);
});

test('a trimmed atlas frame and a nine-slice keep their geometry, and follow the texture', async () => {
  const page = await open({ width: 120, height: 20 });
  await page.evaluate(() => script.showTextures());
  const before = await screenshot(page);
  expect(along(before, [4, 5, 14, 15])).toEqual([WHITE, RED, RED, WHITE]);
  expect(along(before, [40, 41, 42, 77, 78, 79])).toEqual([RED, RED, BLUE, BLUE, RED, RED]);
  expect(before.at(100, 10)).toEqual([0, 0, 0, 255]);

  await page.evaluate(() => script.clearSheet());
  await nextFrame(page);
  expect(along(await screenshot(page), [10, 60, 100])).toEqual([WHITE, WHITE, WHITE]);
});

test('an unreadable colour is named, and its neighbour is still drawn', async () => {
  const page = await open({ width: 80, height: 20 });
  expect(await page.evaluate(() => script.showBadColour())).toEqual([expect.stringContaining('bleu')]);
  expect((await screenshot(page)).at(60, 10)).toEqual(BLUE);
});
