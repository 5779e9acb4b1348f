import { expect, test } from 'vitest';
import { countDifferentPixels, openPage, screenshot, setPixelRatio, takePageErrors } from '../support/browser.js';

test('the test page draws with WebGL 2, Roboto and a fallback font', async () => {
  const page = await openPage({ width: 100, height: 60, pixelRatio: 2 });
  const blank = await screenshot(page);
  await page.evaluate(() => {
    document.body.innerHTML = `
      <canvas width="100" height="20" style="display: block"></canvas>
      <div style="font: 16px/20px Roboto">Hamburg</div>
      <div style="font: 16px/20px sans-serif">Hamburg</div>`;
    const gl = document.querySelector('canvas').getContext('webgl2');
    gl.clearColor(1, 0, 0, 1);
    gl.clear(gl.COLOR_BUFFER_BIT);
  });
  const picture = await screenshot(page);

  expect([picture.width, picture.height]).toEqual([200, 120]);
  expect(picture.at(199, 39)).toEqual([255, 0, 0, 255]);
  for (const y of [20, 40]) {
    const line = await screenshot(page, { x: 0, y, width: 100, height: 20 });
    expect(countDifferentPixels(line, blank.crop(0, 0, 200, 40), 128)).toBeGreaterThan(300);
  }
  expect(await page.evaluate(() => [...new Set([...document.fonts].map((font) => font.status))])).toEqual(['loaded']);
});

test('the test page hears of a new pixel ratio, serves files and records uncaught errors', async () => {
  const page = await openPage({ width: 100, height: 60, files: { '/late.txt': async () => 'here' } });
  await page.evaluate(() => {
    window.ratios = [];
    const listen = () =>
      matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener(
        'change',
        () => {
          window.ratios.push(devicePixelRatio);
          listen();
        },
        { once: true },
      );
    listen();
  });
  for (const ratio of [2, 1.5, 1]) {
    await setPixelRatio(page, ratio);
    expect((await screenshot(page)).width).toBe(100 * ratio);
  }
  expect(await page.evaluate(() => window.ratios)).toEqual([2, 1.5, 1]);

  await page.evaluate(() => reportError(new Error('lost')));
  expect(await page.evaluate(async () => (await fetch('/late.txt')).text())).toBe('here');
  expect(takePageErrors(page).map((error) => error.message)).toEqual(['lost']);
});
