/**
 * Real-browser tests.
 *
 *     const page = await openPage({ width: 200, height: 100, pixelRatio: 2 });
 *     await page.evaluate(async () => {
 *       await sf.runApp(new sf.ColoredBox({ color: '#f00' }));
 *     });
 *     expect((await screenshot(page)).at(10, 10)).toEqual([255, 0, 0, 255]);
 *
 * The page is empty, white and without margins. It has the font family 'Roboto' (400, 500, 700) and these globals:
 * `sf` (all of `stillframe`, from src, in development mode), `PIXI` (the same copy of pixi.js that `sf` uses) and
 * `script` (the exports of the `script` option).
 *
 * A `page.evaluate` callback is sent to the page as text. It sees none of the test's variables, and vitest rewrites
 * every name that the test file imports: with `Text` imported, `new Text()` in a callback becomes
 * `new __vi_import_0__.Text()` and fails. Write `sf.Text`, pass values as `evaluate`'s second argument, and put longer
 * code in a `script` module.
 */
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import type { Browser, CDPSession, Page } from 'playwright-core';
import { onTestFinished } from 'vitest';
import { launchChromium } from '../../scripts/lib/chromium.mjs';
import { bundleOptions, projectPath } from '../../scripts/lib/project.mjs';
import { awaitFonts, robotoCss, robotoFile } from '../../scripts/lib/roboto.mjs';
import { startServer } from '../../scripts/lib/server.mjs';
import { decodePicture, type Picture } from './picture.js';

export { countDifferentPixels, Picture, savePicture } from './picture.js';

declare global {
  const sf: typeof import('../../src/index.js');
  const PIXI: typeof import('pixi.js');
}

type Body = string | Uint8Array;

export interface PageOptions {
  /** The viewport in CSS pixels; 800 × 600 by default. */
  width?: number;
  height?: number;
  /** Device pixels to a CSS pixel; 1 by default. */
  pixelRatio?: number;
  /** Whether the page has a touch screen, for `page.touchscreen`. */
  touch?: boolean;
  /**
   * A module to bundle with the library, as a file URL or a path from the top of the project. It may import
   * `stillframe`, `stillframe/…` and `pixi.js`. It has run when `openPage` resolves.
   */
  script?: string | URL;
  /**
   * More files to serve, by path: `{ '/cat.png': bytes }`. A function is called at each request and may return a
   * promise, which makes a font or an image arrive late. Any other path is a 404.
   */
  files?: Record<string, Body | (() => Body | Promise<Body>)>;
  /** Response headers for the page and its files, such as a content security policy. */
  headers?: Record<string, string>;
}

interface PageState {
  readonly session: CDPSession;
  readonly errors: Error[];
}

// One browser, and one bundle for each script, serve all the test files of a worker. Playwright ends the browser with it.
let browser: Promise<Browser> | undefined;
const bundles = new Map<string, Promise<Uint8Array>>();
const states = new WeakMap<Page, PageState>();

async function bundle(script: string): Promise<Uint8Array> {
  const contents = `
    import * as sf from 'stillframe';
    import * as PIXI from 'pixi.js';
    ${script ? `import * as script from ${JSON.stringify(script)};` : 'const script = {};'}
    Object.assign(window, { sf, PIXI, script });`;
  const { outputFiles } = await build({
    ...bundleOptions('development'),
    stdin: { contents, resolveDir: projectPath() },
    logLevel: 'silent',
    // Every test's page parses this anew.
    minifyWhitespace: true,
  });
  return outputFiles[0].contents;
}

function cachedBundle(script: string | URL | undefined): Promise<Uint8Array> {
  const path = script instanceof URL ? fileURLToPath(script) : script ? projectPath(script) : '';
  if (!bundles.has(path)) bundles.set(path, bundle(path));
  return bundles.get(path)!;
}

/** Opens a page for the running test. It is closed when the test ends, and an uncaught error in it fails the test. */
export async function openPage(options: PageOptions = {}): Promise<Page> {
  const { width = 800, height = 600, pixelRatio = 1, touch = false, script, headers } = options;
  const [running, library] = await Promise.all([(browser ??= launchChromium()), cachedBundle(script)]);
  const files: NonNullable<PageOptions['files']> = {
    '/': '<!doctype html><html lang="en"><title>Test</title><link rel="stylesheet" href="/page.css"><body></body></html>',
    '/page.css': `${robotoCss} html, body { margin: 0; height: 100%; }`,
    '/page.js': `${awaitFonts} await import('/library.js');`,
    '/library.js': library,
    ...options.files,
  };
  const server = await startServer(
    (path) => {
      const file = files[path] ?? robotoFile(path);
      return typeof file === 'function' ? file() : file;
    },
    { headers },
  );
  const context = await running.newContext({
    viewport: { width, height },
    deviceScaleFactor: pixelRatio,
    hasTouch: touch,
  });
  const errors: Error[] = [];
  onTestFinished(async () => {
    await context.close();
    server.close();
    if (errors.length > 0) {
      throw new Error(`Uncaught in the page:\n${errors.map((error) => error.stack || error.message).join('\n')}`);
    }
  });

  const page = await context.newPage();
  page.setDefaultTimeout(60_000);
  page.on('pageerror', (error) => errors.push(error));
  states.set(page, { session: await context.newCDPSession(page), errors });
  await page.goto(server.url);
  await page.evaluate(`import('/page.js').then(() => {})`);
  return page;
}

/** The page's uncaught errors so far, for a test that expects some. They no longer fail the test. */
export function takePageErrors(page: Page): Error[] {
  return states.get(page)!.errors.splice(0);
}

/** Waits until the page has run the animation frames and resize observers that are due now, and those they ask for. */
export async function nextFrame(page: Page): Promise<void> {
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
}

/** What the page shows, in device pixels. `clip` is in CSS pixels. */
export async function screenshot(
  page: Page,
  clip?: { x: number; y: number; width: number; height: number },
): Promise<Picture> {
  // Not `page.screenshot`, which knows only the pixel ratio that the page was opened with.
  const { session } = states.get(page)!;
  const ratio = await page.evaluate(() => devicePixelRatio);
  await emulateScreen(page, ratio);
  const { data } = await session.send('Page.captureScreenshot', { optimizeForSpeed: true });
  const picture = decodePicture(Buffer.from(data, 'base64'));
  if (!clip) return picture;
  const [x, y, width, height] = [clip.x, clip.y, clip.width, clip.height].map((length) => Math.round(length * ratio));
  return picture.crop(x, y, width, height);
}

async function emulateScreen(page: Page, deviceScaleFactor: number, extraHeight = 0): Promise<void> {
  const { width, height } = page.viewportSize()!;
  const metrics = { width, height: height + extraHeight, deviceScaleFactor, mobile: false };
  await states.get(page)!.session.send('Emulation.setDeviceMetricsOverride', metrics);
}

/**
 * Changes the pixel ratio of a live page, as a move to another screen does. A later `page.setViewportSize` brings back
 * the ratio that the page was opened with.
 */
export async function setPixelRatio(page: Page, ratio: number): Promise<void> {
  // The emulator tells media queries of a new ratio only when the size changes with it.
  await emulateScreen(page, ratio, 1);
  await emulateScreen(page, ratio);
  await nextFrame(page);
}
