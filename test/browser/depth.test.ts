import { expect, test } from 'vitest';
import { openPage, screenshot } from '../support/browser.js';

test('trees 1,000 deep are drawn, changed and tapped within the browser’s stack', async () => {
  const page = await openPage({ width: 40, height: 40 });
  await page.evaluate(async () => {
    window.seen = { taps: 0, errors: [] };
    const wrappers = {
      Column: (child) => new sf.Column({ crossAxisAlignment: 'start', mainAxisSize: 'min', children: [child] }),
      RepaintBoundary: (child) => new sf.RepaintBoundary({ child }),
      ClipRect: (child) => new sf.ClipRect({ child }),
    };
    const onError = (error) => seen.errors.push((error.cause ?? error).stack);
    const app = await sf.runApp(new sf.SizedBox(), { onError, semantics: true });
    window.show = (kind, color) => {
      const box = new sf.Container({ width: 20, height: 20, color });
      let child = new sf.GestureDetector({ onTap: () => seen.taps++, child: box });
      for (let i = 0; i < 1000; i++) child = wrappers[kind](child);
      app.update(child);
      app.renderFrame();
    };
  });
  for (const [i, kind] of ['Column', 'RepaintBoundary', 'ClipRect'].entries()) {
    await page.evaluate((kind) => (show(kind, '#f00'), show(kind, '#00f')), kind);
    await page.mouse.click(10, 10);
    expect.soft((await screenshot(page)).at(10, 10), kind).toEqual([0, 0, 255, 255]);
    expect.soft(await page.evaluate(() => seen), kind).toEqual({ taps: i + 1, errors: [] });
  }
});
