import axe from 'axe-core';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { nextFrame, openPage } from '../support/browser.js';

declare const script: typeof import('./editing.page.js');

async function open(body: Parameters<typeof script.start>[0], awake: boolean): Promise<Page> {
  const page = await openPage({ height: 700, script: new URL('editing.page.ts', import.meta.url) });
  await page.evaluate((args) => script.start(...args), [body, awake] as const);
  return page;
}

async function violations(page: Page): Promise<string[]> {
  await page.evaluate(axe.source);
  const results = await page.evaluate<axe.AxeResults>('axe.run()');
  return results.violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

const log = (page: Page): Promise<string[]> => page.evaluate(() => script.log);

test('the mirror sleeps until a screen reader asks, then reads, acts and announces', async () => {
  const page = await open('form', false);
  await page.mouse.click(400, 560);
  expect(await page.getByText('Book').count()).toBe(0);
  await page.getByRole('button', { name: 'Enable screen reader support' }).dispatchEvent('click');

  const book = page.getByRole('button', { name: 'Book' });
  const { x, y, width, height } = (await book.boundingBox())!;
  await page.mouse.click(x + width / 2, y + height / 2);
  await page.locator('[aria-live]', { hasText: 'Booked' }).waitFor({ state: 'attached' });
  await page.getByRole('checkbox', { name: 'Insurance', checked: false }).dispatchEvent('click');
  await page.getByRole('checkbox', { checked: true }).waitFor({ state: 'attached' });
  await page.getByRole('link', { name: 'terms' }).dispatchEvent('click');
  await page.getByRole('textbox', { name: 'Name' }).focus();
  await page.keyboard.type('A');
  expect(await log(page)).toEqual(['terms', 'A']);

  expect(await page.locator('main').ariaSnapshot()).toMatch(
    /heading "Trip" \[level=1\][^]*textbox "Code"[^]*<img src=x/,
  );
  expect(await page.locator('img').count()).toBe(0);
  expect(await violations(page)).toEqual([]);
  await page.evaluate(() => script.app.dispose());
  expect(await page.locator('main > div > *').count()).toBe(0);
});

test('a change touches only its own element, and no frame writes to the page', async () => {
  const page = await open('form', true);
  await page.getByRole('textbox', { name: 'Code' }).waitFor({ state: 'attached' });
  const touched = await page.evaluate(async () => {
    const records: MutationRecord[] = [];
    const observer = new MutationObserver((more) => records.push(...more));
    script.code.text = '1';
    await new Promise((done) => setTimeout(done, 1000));
    observer.observe(document.body, { subtree: true, childList: true, attributes: true, characterData: true });
    script.code.text = '2';
    script.app.renderFrame();
    const inFrame = observer.takeRecords().length;
    while (records.length === 0) await new Promise((done) => setTimeout(done, 50));
    return [inFrame, records.map(({ target }) => target.textContent)];
  });
  expect(touched).toEqual([0, ['2']]);
});

test('a screen reader adjusts a slider, and scrolls a list by reading on', async () => {
  const page = await open('list', true);
  await page.getByRole('slider', { name: 'Volume' }).dispatchEvent('keydown', { key: 'ArrowUp' });
  expect(Number((await log(page))[0])).toBeGreaterThan(0.5);
  for (const name of ['Row 6', 'Row 10', 'Row 14', 'Row 9']) {
    const row = page.getByRole('button', { name, exact: true });
    await row.evaluate((element) => element.scrollIntoView({ block: 'nearest' }));
    await nextFrame(page);
    await page.waitForTimeout(300);
  }
  const { y } = (await page.getByRole('button', { name: 'Row 9' }).boundingBox())!;
  await page.mouse.click(10, y + 5);
  expect((await log(page)).at(-1)).toBe('row 9');
  expect(await violations(page)).toEqual([]);
});

test('axe finds nothing on the page of text fields', async () => {
  const page = await open('fields', true);
  await page.getByRole('textbox', { name: 'Password' }).waitFor({ state: 'attached' });
  expect(await violations(page)).toEqual([]);
});

test('a dialog takes the focus and hides the page, and gives both back', async () => {
  const page = await open('dialog', false);
  const stops = [
    ['Tab', 'Cancel the trip'],
    ['Enter', 'Sure?'],
    ['Tab', 'Why'],
  ];
  await page.focus('#before');
  for (const [key, name] of stops) {
    await page.keyboard.press(key);
    await page.waitForFunction((wanted) => script.focused() === wanted, name, { timeout: 15_000 });
  }
  expect(await page.getByText('Cancel the trip').count()).toBe(0);
  expect(await violations(page)).toEqual([]);
  await page.keyboard.press('Escape');
  await page.waitForFunction(() => script.focused() === 'Cancel the trip', null, { timeout: 15_000 });
});
