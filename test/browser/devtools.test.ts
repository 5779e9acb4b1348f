import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { projectPath } from '../../scripts/lib/project.mjs';
import { openPage } from '../support/browser.js';

declare const script: typeof import('./devtools.page.js');

const PATIENTLY = { timeout: 20_000 };
const panel = (page: Page, name: string) => page.getByRole('region', { name });

async function open(kind: 'shop' | 'still'): Promise<Page> {
  const page = await openPage({ width: 1100, height: 700, script: new URL('devtools.page.ts', import.meta.url) });
  await page.evaluate((kind) => script.start(kind), kind);
  return page;
}

test('the tools open by key, leave an idle app asleep, and go with it', async () => {
  const page = await open('still');
  expect(await panel(page, 'Performance').isVisible()).toBe(false);
  await page.keyboard.press('F2');
  await page.keyboard.press('Shift+F2');
  expect(await panel(page, 'Performance').innerText()).toMatch(/median[^]*p95[^]*worst[^]*Draw calls\s+1[^]*MB/);
  await page.getByLabel('Outline layout boxes').check();
  await page.waitForTimeout(400);

  const requests = await page.evaluate(async () => {
    let count = 0;
    window.requestAnimationFrame = () => ++count;
    await new Promise((done) => setTimeout(done, 600));
    return count;
  });
  expect([requests, await page.evaluate(() => script.frames)]).toEqual([0, 0]);
  await page.evaluate(() => script.app.dispose());
  expect(await page.locator('stillframe-devtools').count()).toBe(0);
});

test('the inspector explains a picked widget, logs rebuilds, and names the faults in a recording', async () => {
  const page = await open('shop');
  const text = () => panel(page, 'Inspector').innerText();
  const logged: string[] = [];
  page.on('console', (message) => logged.push(message.text()));
  await page.keyboard.press('Shift+F2');
  await page.getByRole('button', { name: 'Pick' }).click();
  await page.mouse.click(4, 55);
  await expect.poll(text, PATIENTLY).toMatch(/Shop[^]*onAdd is a new function[^]*Size\(116[^]*"Assam 50 g"/);
  await page.getByRole('button', { name: 'Shop' }).click();
  expect(await text()).toMatch(/setState is too high[^]*State\s+ticks\s+\d+/);

  for (const name of ['Log each rebuild', 'Flash rebuilt widgets', 'Flash repainted regions'])
    await page.getByLabel(name).check();
  await page.getByRole('button', { name: 'Record' }).click();
  logged.length = 0;
  await expect.poll(() => logged.join(), PATIENTLY).toContain('StockTile (wasted): `stock` is a mutable object');
  await page.getByRole('button', { name: 'Stop' }).click();
  for (const fault of ['onAdd is a new function', 'stock is a mutable object', 'setState is too high'])
    expect(await text()).toContain(fault);
  const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('Save trace').click()]);
  expect(readFileSync(await download.path(), 'utf8')).toContain('"BUILD"');
});

test('the command line profiles a production build', async () => {
  const out = projectPath('.cache/traces/test.json');
  const command = [projectPath('scripts/profile.mjs'), 'profiling', '--seconds', '2', '--out', out];
  const { stdout } = await promisify(execFile)(process.execPath, command);

  expect(stdout).toMatch(/median +p95[^]*ProductTile: .*\n +! `onAdd` is a new function/);
  expect(JSON.parse(readFileSync(out, 'utf8')).traceEvents).toContainEqual(expect.objectContaining({ name: 'PAINT' }));
});
