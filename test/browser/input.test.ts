import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { nextFrame, openPage } from '../support/browser.js';

declare const script: typeof import('./input.page.js');

async function open(touch = false): Promise<Page> {
  const page = await openPage({ width: 600, height: 400, touch, script: new URL('input.page.ts', import.meta.url) });
  await page.evaluate(() => script.start());
  return page;
}

const PATIENTLY = { timeout: 20_000 };
const takeLog = (page: Page) => page.evaluate(() => script.log.splice(0));
const scrollY = (page: Page) => page.evaluate(() => window.scrollY);
const listOffset = (page: Page) => page.evaluate(() => script.scroll.offset);
const activeId = (page: Page) => page.evaluate(() => document.activeElement!.closest('#host, button')?.id);

test('mouse: clicks, the cursor, the context menu, a drag out of the canvas, and the wheel', async () => {
  const page = await open();
  await page.mouse.click(50, 100);
  expect(await page.evaluate(() => document.querySelector('canvas')!.style.cursor)).toBe('pointer');
  await page.mouse.click(50, 100, { button: 'right' });
  await page.mouse.click(350, 100, { button: 'right' });
  expect(await takeLog(page)).toEqual(['enter', 'tap 50,50', 'secondary', 'exit', 'page menu']);

  await page.mouse.move(150, 100);
  await page.mouse.down();
  await page.mouse.move(150, 380, { steps: 3 });
  await page.mouse.up();
  expect(await takeLog(page)).toEqual(['dragged 280']);

  await page.mouse.move(150, 100);
  await page.mouse.wheel(0, 40);
  await expect.poll(() => takeLog(page), PATIENTLY).toEqual(['wheel 40']);
  await page.mouse.move(450, 100);
  await page.mouse.wheel(0, 40);
  await expect.poll(() => listOffset(page), PATIENTLY).toBe(40);
  await nextFrame(page);
  expect(await scrollY(page)).toBe(0);
  await page.mouse.move(350, 100);
  await page.mouse.wheel(0, 40);
  await expect.poll(() => scrollY(page), PATIENTLY).toBe(40);
});

test('touch: a swipe moves what uses it, and otherwise the page', async () => {
  const page = await open(true);
  const session = await page.context().newCDPSession(page);
  const swipeUp = async (x: number) => {
    await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y: 220 }] });
    for (let y = 200; y >= 120; y -= 20) {
      await session.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [{ x, y }] });
      await nextFrame(page);
    }
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await nextFrame(page);
  };
  await page.touchscreen.tap(50, 100);
  await swipeUp(150);
  await swipeUp(450);
  expect(await listOffset(page)).toBeGreaterThan(40);
  expect([await takeLog(page), await scrollY(page)]).toEqual([['tap 50,50', 'dragged -100'], 0]);
  await swipeUp(50);
  await expect.poll(() => scrollY(page), PATIENTLY).toBeGreaterThan(40);
  expect(await takeLog(page)).toEqual([]);
});

test('keyboard: Tab goes through the app in both directions, and unused keys reach the page', async () => {
  const page = await open();
  await page.focus('#before');
  const visited: string[] = [];
  for (const key of ['Tab', 'Tab', 'Tab', 'Shift+Tab', 'Shift+Tab', 'Shift+Tab', 'Tab']) {
    await page.keyboard.press(key);
    visited.push(`${await activeId(page)} ${await page.evaluate(() => script.focused())}`.trim());
  }
  expect(visited).toEqual(['host 0', 'host 1', 'after', 'host 1', 'host 0', 'before', 'host 0']);

  await page.keyboard.press('Control+s');
  await page.keyboard.press('x');
  expect(await takeLog(page)).toEqual(['save', 'page x']);

  await page.click('#after');
  expect(await page.evaluate(() => script.focused())).toBe('');
  await page.evaluate(() => script.nodes[1].requestFocus());
  expect(await activeId(page)).toBe('host');
});
