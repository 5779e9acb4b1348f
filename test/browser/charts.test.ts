import { expect, test } from 'vitest';
import { openPage, type Picture, screenshot } from '../support/browser.js';
import type * as charts from './charts.page.js';

declare const script: typeof charts;

/** The rows in which column `x` has red ink. */
function inkIn(picture: Picture, x: number): number[] {
  const rows = Array.from({ length: picture.height }, (_, y) => y);
  return rows.filter((y) => picture.at(x, y)[0] - picture.at(x, y)[1] > 16);
}

test.each([1, 2])(
  'at pixel ratio %i, a spike of one sample shows, and missing samples leave a gap',
  async (pixelRatio) => {
    const page = await openPage({
      width: 408,
      height: 200,
      pixelRatio,
      script: new URL('charts.page.ts', import.meta.url),
    });
    await page.evaluate(async () => {
      const dense = new Float64Array(1_000_000).fill(2).fill(NaN, 600_000, 700_000);
      dense[250_001] = 10;
      const charts = [dense, [2, 2, 2, 2, 2, 2, null, Infinity, 2, 2, 2]].map((y) => {
        const [xAxis, yAxis] = [{ visible: false }, { visible: false, min: 0, max: 10 }];
        return new sf.Expanded({
          child: new script.LineChart({ series: [{ y, color: '#f00', area: true }], xAxis, yAxis }),
        });
      });
      await sf.runApp(new sf.Column({ children: charts }));
    });
    const picture = await screenshot(page);
    const [dense, sparse] = [0, 100].map((top) => picture.crop(0, top * pixelRatio, picture.width, 100 * pixelRatio));
    const topAt = (part: Picture, x: number): number => inkIn(part, x * pixelRatio)[0] / pixelRatio;
    expect(Math.min(topAt(dense, 103), topAt(dense, 104))).toBeLessThan(9);
    for (const part of [dense, sparse]) {
      for (const x of [100, 108, 200, 340]) expect(Math.abs(topAt(part, x) - 74.5)).toBeLessThan(1.5);
      expect(inkIn(part, 264 * pixelRatio)).toEqual([]);
    }
  },
);
