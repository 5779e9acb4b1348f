import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { nextFrame, openPage, type PageOptions } from '../support/browser.js';

declare const script: typeof import('./editing.page.js');

/** The middle of each field, in the page. */
const [NAME, CODE, NOTES] = [102, 158, 230].map((y) => [400, y] as const);

async function openForm(options?: PageOptions): Promise<Page> {
  const page = await openPage({ height: 700, script: new URL('editing.page.ts', import.meta.url), ...options });
  await page.evaluate(() => script.start('form'));
  return page;
}

const texts = (page: Page): Promise<string[]> =>
  page.evaluate(() => [script.name.text, script.code.text, script.notes.text]);

test('typing, editing keys, a formatter, the clipboard and undo', async () => {
  const page = await openForm();
  const { keyboard } = page;
  const press = async (...keys: string[]): Promise<void> => {
    for (const key of keys) await keyboard.press(key);
  };
  await page.mouse.click(...NAME);
  await keyboard.type('Ada 1815');
  await keyboard.insertText('👨‍👩‍👧');
  await press('Backspace', 'Home', 'Delete');
  await keyboard.type('I');
  await press('Control+a', 'Control+c');
  await page.mouse.click(...CODE);
  await keyboard.type('x7');
  await press('Control+v');
  await page.mouse.click(...NOTES);
  await press('Control+v', 'Enter', 'b', 'ArrowUp', 'Shift+End', 'Control+x');
  expect(await texts(page)).toEqual(['Ida 1815', '71815', expect.stringMatching(/^Id?a? ?\nb$/)]);

  await press('Control+z');
  expect((await texts(page))[2]).toBe('Ida 1815\nb');
  expect(await page.getByRole('textbox').count()).toBe(1);
});

test('an input method composes while the parent rebuilds, and a suggestion replaces the word once', async () => {
  const page = await openForm();
  const session = await page.context().newCDPSession(page);
  const compose = async (text: string, more = {}): Promise<unknown> => {
    await session.send('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
      ...more,
    });
    await nextFrame(page);
    return page.evaluate(() => [script.name.text, script.name.value.composing.start, script.name.value.composing.end]);
  };
  await page.mouse.click(...NAME);
  await page.keyboard.type('a ');
  expect(await compose('に')).toEqual(['a に', 2, 3]);
  expect(await compose('にほん')).toEqual(['a にほん', 2, 5]);
  await session.send('Input.insertText', { text: '日本' });
  expect(await page.evaluate(() => [script.name.text, script.name.value.composing.isValid])).toEqual(['a 日本', false]);

  // A phone's keyboard sends keys with no name, and reopens a word to replace it.
  for (const text of ' teh') {
    await session.send('Input.dispatchKeyEvent', {
      type: 'rawKeyDown',
      key: 'Unidentified',
      windowsVirtualKeyCode: 229,
    });
    await session.send('Input.insertText', { text });
  }
  expect(await compose('teh', { replacementStart: 5, replacementEnd: 8 })).toEqual(['a 日本 teh', 5, 8]);
  await session.send('Input.insertText', { text: 'the' });
  expect((await page.evaluate(() => script.log)).slice(-4)).toEqual([
    'a 日本 t',
    'a 日本 te',
    'a 日本 teh',
    'a 日本 the',
  ]);
});

test('a tap focuses the native field before its event is over, and the field keeps the focus', async () => {
  const page = await openForm({ touch: true });
  await page.evaluate(() => addEventListener('pointerup', () => script.log.push(document.activeElement!.tagName)));
  await page.touchscreen.tap(...NAME);
  await page.touchscreen.tap(...NOTES);
  await page.keyboard.type('hi');
  expect(await page.evaluate(() => script.log)).toEqual(['INPUT', 'TEXTAREA']);
  expect(await texts(page)).toEqual(['', '', 'hi']);

  await page.focus('#after');
  await nextFrame(page);
  expect(await page.locator('input, textarea').count()).toBe(0);
});

test('Tab enters at the first field, goes through the form, and leaves at either end', async () => {
  const page = await openForm();
  const walk = async (key: string, steps: number): Promise<string[]> => {
    const stops = [];
    while (stops.length < steps) {
      await page.keyboard.press(key);
      await nextFrame(page);
      stops.push(await page.evaluate(() => script.focused()));
      if (key === 'Tab') await page.keyboard.type('1');
    }
    return stops;
  };
  await page.focus('#before');
  expect(await walk('Tab', 6)).toEqual(['Name', 'Code', 'Notes', 'Insurance', 'Book', 'After']);
  expect(await texts(page)).toEqual(['1', '1', '1']);
  expect(await walk('Shift+Tab', 6)).toEqual(['Book', 'Insurance', 'Notes', 'Code', 'Name', 'Before']);
});
