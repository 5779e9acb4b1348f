import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import {
  countDifferentPixels,
  nextFrame,
  openPage,
  screenshot,
  setPixelRatio,
  type Picture,
} from '../support/browser.js';
import type * as Scenes from './text-scenes.js';

declare const script: typeof Scenes;

const WIDTH = 320;
const HEIGHT = 100;
const open = (pixelRatio = 1, files = {}): Promise<Page> =>
  openPage({ width: WIDTH, height: HEIGHT, pixelRatio, files, script: new URL('text-scenes.ts', import.meta.url) });

/** How far two pictures on white differ, as a share of their ink. */
function mismatch(a: Picture, b: Picture): number {
  let [difference, ink] = [0, 0];
  a.data.forEach((value, i) => {
    difference += Math.abs(value - b.data[i]);
    ink += 510 - value - b.data[i];
  });
  return difference / ink;
}

async function shot(page: Page): Promise<Picture> {
  await nextFrame(page);
  return screenshot(page);
}

/** Those of `samples` that this machine has fonts for. The first three need only Roboto. */
async function drawable(page: Page, samples: Scenes.Sample[]): Promise<Scenes.Sample[]> {
  const found = await page.evaluate((all) => all.filter(script.hasFontsFor), samples);
  expect(found.slice(0, 3)).toEqual(samples.slice(0, 3));
  return found;
}

describe.each([1, 2])('at pixel ratio %i', (ratio) => {
  test('glyphs and shaped words look as the browser draws the whole line', async () => {
    const page = await open(ratio);
    const samples: Scenes.Sample[] = [
      { text: 'AVATAR Type, 1,234.56 jumpy', size: 12 },
      { text: 'Ελληνικά и русский', size: 20 },
      { text: 'Headline', size: 70 },
      { text: 'abc \u202eone (two)\u202c e\u0301', size: 20 },
      { text: 'مرحبا بالعالم 42 (abc) نعم', size: 20, rtl: true },
      { text: 'abc שלום עולם, 12 def', size: 20 },
      { text: 'नमस्ते क्षत्रिय ภาษาไทย', size: 20 },
      { text: '👨‍👩‍👧‍👦 🇳🇿 👍🏽 ❤️', size: 20 },
    ];
    for (const sample of await drawable(page, samples)) {
      await page.evaluate((it) => script.showLine(it), sample);
      const ours = await shot(page);
      await page.evaluate((it) => script.drawReferenceLine(it), sample);
      expect.soft(mismatch(ours, await shot(page)), sample.text).toBeLessThan(0.08);
    }
  });
});

test('lines break where the DOM breaks them, and words stand in its order', async () => {
  const page = await open();
  const samples: Scenes.Sample[] = [
    { text: 'The well-known quick brown fox pays 12\u00a0€ (or $13), jumps, and naps.', size: 16 },
    { text: 'one, two (three) 45 \u200f67\u200f six. Seven eight', size: 16, rtl: true },
    { text: 'first \u202eone two three four\u202c then the rest', size: 16, letterSpacing: 1 },
    { text: 'مرحبا بالعالم 2024 مع stillframe and more نص عربي طويل هنا', size: 16, rtl: true },
    // Browsers disagree on spacing the gaps between Arabic words, so these lines are broken by hand.
    { text: 'نص 24 ab مع\nab 7 cd هنا', size: 14, rtl: true, letterSpacing: 2 },
    { text: 'one שתיים שלוש 4 חמש six שבע eight nine', size: 16 },
    { text: '日本語の文章は、単語の間に空白を入れません。「括弧」も同じです。', size: 16 },
    { text: 'ภาษาไทยไม่มีช่องว่างระหว่างคำแต่ต้องตัดบรรทัดให้ถูกต้อง', size: 16 },
  ];
  for (const sample of await drawable(page, samples)) {
    for (const width of [130, 170, 230]) {
      const { ours, dom } = await page.evaluate(([it, at]) => script.wordOrders(it, at), [sample, width] as const);
      expect.soft(ours, `at ${width}`).toEqual(dom);
    }
  }
});

test('letter spacing leaves Arabic letters joined', async () => {
  const page = await open();
  await page.evaluate(() => script.showLine({ text: 'بالعالم', size: 30, rtl: true }));
  const plain = await shot(page);
  await page.evaluate(() => script.showLine({ text: 'بالعالم', size: 30, rtl: true, letterSpacing: 5 }));
  expect(countDifferentPixels(await shot(page), plain)).toBe(0);
});

test('random strings fit on one line in a box of their own intrinsic width', async () => {
  const page = await open();
  expect(await page.evaluate(() => script.stringsThatDoNotFit(200))).toEqual([]);
});

test('tabular figures give every number of one length the same width', async () => {
  const page = await open();
  const widths = await page.evaluate(() => {
    const style = new sf.TextStyle({
      fontFamily: 'serif',
      fontSize: 17.3,
      fontFeatures: [sf.FontFeature.tabularFigures()],
    });
    return ['1,111', '7,447', '8,080'].map((text) =>
      sf.TextPainter.computeWidth({ text: new sf.TextSpan({ text, style }) }),
    );
  });
  expect(new Set(widths).size).toBe(1);
});

describe('text in a skipped, settled subtree', () => {
  const font = readFileSync(
    new URL('../../node_modules/@fontsource/roboto/files/roboto-latin-700-normal.woff2', import.meta.url),
  );

  test.each(['rule', 'script'] as const)('is drawn again when a font arrives by a %s', async (way) => {
    let arrive = (): void => {};
    const late = new Promise<Uint8Array>((resolve) => (arrive = () => resolve(font)));
    const page = await open(1, { '/late.woff2': () => late });
    await page.evaluate((it) => script.declareLateFont(it), way);
    await page.evaluate(() => script.showPanel('Late, monospace'));
    await page.evaluate(() => script.showPanel('Late, monospace'));
    const before = await shot(page);
    arrive();
    await page.waitForFunction(() =>
      [...document.fonts].some(({ family, status }) => family === 'Late' && status === 'loaded'),
    );
    await nextFrame(page);
    const after = await shot(page);
    await page.evaluate(() => script.showPanel('Late, monospace', { fresh: true }));
    expect(countDifferentPixels(after, before)).toBeGreaterThan(100);
    expect(countDifferentPixels(after, await shot(page))).toBe(0);
  });

  test('is as sharp as fresh text after a new pixel ratio', async () => {
    const page = await open();
    await page.evaluate(() => script.showPanel('Roboto'));
    await setPixelRatio(page, 2);
    const changed = await shot(page);
    await page.evaluate(() => script.showPanel('Roboto', { fresh: true }));
    expect(countDifferentPixels(changed, await shot(page))).toBe(0);
  });

  test('is as sharp as fresh text once a scale is still', async () => {
    const page = await open();
    for (const scale of [1, 1.5, 2.2, 3]) await page.evaluate((it) => script.showPanel('Roboto', { scale: it }), scale);
    const scaled = await shot(page);
    await page.evaluate(() => script.showPanel('Roboto', { scale: 3, fresh: true }));
    expect(countDifferentPixels(scaled, await shot(page), 1)).toBe(0);
  });
});

test('every effect draws, and leaves no ink behind when it goes', async () => {
  const page = await open();
  await page.evaluate(() => script.showEffect(null));
  const plain = await shot(page);
  for (const name of await page.evaluate(() => Object.keys(script.effects))) {
    await page.evaluate((it) => script.showEffect(it), name);
    expect.soft(countDifferentPixels(await shot(page), plain), name).toBeGreaterThan(20);
    await page.evaluate(() => script.showEffect(null));
    expect.soft(countDifferentPixels(await shot(page), plain), name).toBe(0);
  }
});

test('overflow is clipped, faded or left visible', async () => {
  const page = await open();
  const darkest = async (overflow: 'clip' | 'fade' | 'visible'): Promise<number[]> => {
    await page.evaluate((it) => script.showOverflow(it), overflow);
    const picture = await shot(page);
    return [10, 97, 100].map((x) => Math.min(...picture.crop(x, 0, 3, 40).data));
  };
  expect(await darkest('visible')).toEqual([0, 0, 0]);
  expect(await darkest('clip')).toEqual([0, 0, 255]);
  const [start, edge, outside] = await darkest('fade');
  expect([start, outside]).toEqual([0, 255]);
  expect(edge).toBeGreaterThan(180);
});
