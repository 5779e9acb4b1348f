import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { countDifferentPixels, nextFrame, openPage, screenshot } from '../support/browser.js';

const read = (page: Page): Promise<number[]> => page.evaluate('[controller.offset, scrollY]');

test('in a tall page, the wheel and a finger move only the list, and over a panel only the page', async () => {
  const page = await openPage({ width: 400, height: 400, touch: true });
  await page.evaluate(async () => {
    document.body.innerHTML = '<div style="height:400px"></div><div style="height:3000px"></div>';
    const controller = new sf.ScrollController();
    const rows = sf.ListView.builder({
      controller,
      itemCount: 100,
      itemExtent: 40,
      itemBuilder: (_, i) => new sf.Text(`${i}`),
    });
    const children = [rows, new sf.ColoredBox({ color: '#eee', child: sf.SizedBox.expand() })].map(
      (child) => new sf.Expanded({ child }),
    );
    await sf.runApp(new sf.Row({ children }), { host: document.body.firstElementChild as HTMLElement });
    Object.assign(window, { controller });
  });
  const session = await page.context().newCDPSession(page);
  const swipe = async (x: number): Promise<void> => {
    await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y: 250 }] });
    for (const y of [220, 190, 160, 130])
      await session.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [{ x, y }] });
    await session.send('Input.dispatchTouchEvent', { type: 'touchCancel', touchPoints: [] });
    await nextFrame(page);
  };

  await page.mouse.move(100, 200);
  await page.mouse.wheel(0, 120);
  await expect.poll(() => read(page)).toEqual([120, 0]);
  await swipe(100);
  const [offset, pageOffset] = await read(page);
  expect([offset > 180, pageOffset]).toEqual([true, 0]);

  await page.mouse.move(300, 200);
  await page.mouse.wheel(0, 50);
  await expect.poll(() => read(page)).toEqual([offset, 50]);
  await swipe(300);
  await expect.poll(async () => (await read(page))[1]).toBeGreaterThan(100);
  expect((await read(page))[0]).toBe(offset);
});

test('row 999,000 has the same pixels as row 1,000', async () => {
  const page = await openPage({ width: 200, height: 200, pixelRatio: 1.5 });
  await page.evaluate(async () => {
    const controller = new sf.ScrollController();
    const itemBuilder = (_: unknown, i: number) =>
      new sf.Container({
        margin: sf.EdgeInsets.only({ bottom: 1 }),
        color: i % 2 ? '#cde' : '#edc',
        child: new sf.Text(`Row ${i % 10}`),
      });
    await sf.runApp(sf.ListView.builder({ controller, itemCount: 1_000_000, itemExtent: 37, itemBuilder }));
    Object.assign(window, { controller });
  });
  const pictures = [];
  for (const row of [1000, 999_000]) {
    for (const past of [0, 11.3]) {
      await page.evaluate(`controller.jumpTo(${row * 37 + past})`);
      await nextFrame(page);
    }
    pictures.push(await screenshot(page));
  }
  expect(pictures[0].at(290, 10)).toEqual([0xee, 0xdd, 0xcc, 255]);
  expect(countDifferentPixels(pictures[0], pictures[1])).toBe(0);
});

test('all of a 20,000 px RepaintBoundary can be seen at pixel ratio 3', async () => {
  const page = await openPage({ width: 100, height: 100, pixelRatio: 3 });
  await page.evaluate(async () => {
    const controller = new sf.ScrollController();
    const children = Array.from({ length: 200 }, (_, i) => new sf.Container({ height: 100, color: `rgb(${i}, 0, 0)` }));
    await sf.runApp(
      new sf.SingleChildScrollView({
        controller,
        child: new sf.RepaintBoundary({ child: new sf.Column({ children }) }),
      }),
    );
    Object.assign(window, { controller });
  });
  for (const row of [0, 111, 199]) {
    await page.evaluate(`controller.jumpTo(${row * 100})`);
    await nextFrame(page);
    const picture = await screenshot(page);
    for (const y of [0, 299]) expect(picture.at(150, y)).toEqual([row, 0, 0, 255]);
  }
});
