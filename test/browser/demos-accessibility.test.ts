import axe from 'axe-core';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../scripts/lib/chromium.mjs';
import { demoNames, startDemoServer } from '../../scripts/lib/demo-server.mjs';

let browser: Browser;
let server: Awaited<ReturnType<typeof startDemoServer>>;

beforeAll(async () => {
  [browser, server] = await Promise.all([launchChromium(), startDemoServer({ live: false })]);
}, 60_000);

afterAll(async () => {
  await browser.close();
  await server.close();
}, 60_000);

test.each(demoNames())('axe finds nothing on the demo %s', { timeout: 90_000 }, async (name) => {
  const page = await browser.newPage({ viewport: { width: 800, height: 600 } });
  onTestFinished(() => page.close());
  await page.goto(`${server.url}/${name}/`);
  await page.evaluate('window.demoStarted.then(() => {})');
  await page.getByRole('button', { name: 'Enable screen reader support' }).first().dispatchEvent('click');
  await page.locator('main [role]').first().waitFor({ state: 'attached' });
  // Some demos animate for ever, which would starve axe under software WebGL.
  await page.evaluate('window.requestAnimationFrame = () => 0; undefined');
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>('axe.run()');
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
});
