import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { countDifferentPixels, nextFrame, openPage, screenshot } from '../support/browser.js';

const open = (headers = {}): Promise<Page> =>
  openPage({ width: 500, height: 500, headers, script: new URL('hosts.page.ts', import.meta.url) });
const POLICY = "default-src 'none'; style-src 'self'; font-src 'self'; script-src 'self'";

/** Taps the button and types in the field of the app in `window.host`. */
async function expectUsable(page: Page): Promise<void> {
  await nextFrame(page);
  const click = async (x: number, y: number) =>
    page.mouse.click(...(await page.evaluate(([x, y]) => script.toViewport(host, x, y), [x, y])));
  await click(14, 26);
  await click(50, 70);
  await nextFrame(page);
  await page.keyboard.type('ab');
  await page.keyboard.press('Backspace');
  expect(await page.evaluate(() => script.seen)).toEqual({
    taps: [[expect.closeTo(14, 0), expect.closeTo(26, 0)]],
    text: 'a',
    errors: [],
  });
}

test('it works under a strict content security policy', async () => {
  const policy = `${POLICY} 'wasm-unsafe-eval'; require-trusted-types-for 'script'`;
  const page = await open({ 'content-security-policy': policy });
  await page.evaluate(() => {
    window.violations = [];
    addEventListener('securitypolicyviolation', (it) => violations.push(`${it.violatedDirective} ${it.blockedURI}`));
    // The driver's own calls are exempt from a policy, so the app is started from a task of the page's.
    return new Promise((done) =>
      setTimeout(() => done(script.run((window.host = script.addHost('position:relative'))))),
    );
  });
  await expectUsable(page);
  expect((await screenshot(page)).at(20, 20)).toEqual([255, 0, 0, 255]);
  // Yoga tries to fetch its module from a data URL, and then decodes it itself.
  expect(await page.evaluate(() => violations)).toEqual(['connect-src data']);
});

test('under a policy that forbids WebAssembly, runApp rejects with what to allow', async () => {
  const page = await open({ 'content-security-policy': POLICY });
  const message = await page.evaluate(
    () => new Promise((done) => setTimeout(() => script.run(script.addHost()).catch((error) => done(error.message)))),
  );
  expect(message).toMatch(/Yoga[^]*'wasm-unsafe-eval'/);
});

test('it works in a closed shadow root, and the wheel scrolls its list', async () => {
  const page = await open();
  await page.evaluate(async () => {
    const root = script.addHost().attachShadow({ mode: 'closed' });
    await script.run((window.host = script.addHost('position:relative', root)));
  });
  await expectUsable(page);
  const list = { x: 120, y: 0, width: 80, height: 160 };
  const before = await screenshot(page, list);
  await page.mouse.move(160, 80);
  await page.mouse.wheel(0, 50);
  await expect.poll(async () => countDifferentPixels(await screenshot(page, list), before)).toBeGreaterThan(50);
});

test.each([
  ['run', 'transform:scale(1.5,0.75)', ''],
  ['run', 'transform:rotate(30deg) scale(1.2)', 'rotate:100deg;scale:-1 0.8'],
  ['runInGame', 'transform:rotate(150deg) scale(1.2)', ''],
])('with %s under "%s" and "%s", taps land true and the native field lies at the caret', async (run, outer, own) => {
  const page = await open();
  await page.evaluate(
    async ([run, outer, own]) => {
      const parent = script.addHost(`position:absolute;left:150px;top:170px;${outer}`);
      await script[run]((window.host = script.addHost(`position:relative;${own}`, parent)));
    },
    [run, outer, own],
  );
  await expectUsable(page);
  // The field follows the caret in the frame after the typing.
  const distance = () =>
    page.evaluate(() => {
      const { x, y, width, height } = document.activeElement.getBoundingClientRect();
      const [wantedX, wantedY] = script.toViewport(host, 10, 65);
      return Math.hypot(x + width / 2 - wantedX, y + height / 2 - wantedY);
    });
  await expect.poll(distance, { timeout: 10_000 }).toBeLessThan(8);
});

test.each(['hidden', 'of zero size', 'outside the page'])(
  'a host that starts %s ends up like any other',
  async (way) => {
    const page = await open();
    await page.evaluate(async (way) => {
      await script.run(script.addHost());
      window.host = script.addHost({ hidden: 'display:none', 'of zero size': 'width:0;height:0' }[way]);
      if (way === 'outside the page') host.remove();
      await script.run(host);
    }, way);
    await nextFrame(page);
    await page.evaluate(() => {
      host.style.cssText = 'position:relative;width:200px;height:160px';
      if (!host.isConnected) document.body.append(host);
    });
    await nextFrame(page);
    const picture = await screenshot(page);
    expect(countDifferentPixels(picture.crop(0, 0, 200, 160), picture.crop(0, 160, 200, 160))).toBe(0);
    await expectUsable(page);
  },
);

test('a row in a host that is hidden, at the start or later, reports no overflow', async () => {
  const page = await open();
  await page.evaluate(async () => {
    const row = new sf.Row({ children: [new sf.SizedBox({ width: 50, height: 50 })] });
    await script.run((window.host = script.addHost('display:none')), row);
  });
  for (const display of ['block', 'none']) {
    await page.evaluate((display) => void (host.style.display = display), display);
    await nextFrame(page);
  }
  expect(await page.evaluate(() => script.seen.errors)).toEqual([]);
});
