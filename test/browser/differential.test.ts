import { expect, test } from 'vitest';
import { openPage } from '../support/browser.js';

const SEEDS = Number(process.env.SEEDS ?? 3);

test.each([1, 1.25, 2])(
  'random edits leave the pixels of a fresh mount, at a pixel ratio of %d',
  async (pixelRatio) => {
    const page = await openPage({ pixelRatio, script: new URL('differential.page.ts', import.meta.url) });
    for (let i = 1; i <= SEEDS; i++) {
      const seed = 100 * pixelRatio + i;
      const result = await page.evaluate((seed) => script.run(seed, 25), seed);
      expect(result, `seed ${seed}`).toEqual({ failures: [], errors: [], isBlank: false });
    }
  },
);
