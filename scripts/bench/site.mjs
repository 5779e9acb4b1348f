// Serves a harness and a contender, and opens pages on them.
import { build } from 'esbuild';
import { bundleOptions } from '../lib/project.mjs';
import { startServer } from '../lib/server.mjs';
import { colors, HEIGHT, WIDTH } from './page/design.js';

const html = `<!doctype html><meta charset="utf-8"><title>Benchmark</title>
  <body style="margin: 0; background: ${colors.page}">
  <div id="host" style="position: relative; overflow: hidden; width: ${WIDTH}px; height: ${HEIGHT}px"></div>
  <script type="module" src="/harness.js"></script>`;
// Without isolation, `performance.now()` moves in steps of 0.1 ms.
const headers = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };

const bundles = new Map();
async function bundle(file, minify) {
  const options = {
    entryPoints: [`scripts/bench/${file}`],
    jsx: 'automatic',
    external: ['/contender.js'],
    loader: { '.css': 'text' },
    minify,
  };
  const key = `${file} ${minify}`;
  if (!bundles.has(key)) bundles.set(key, build({ ...bundleOptions('production'), ...options, logLevel: 'silent' }));
  return (await bundles.get(key)).outputFiles[0].text;
}

/** Gives `use` a fresh page and a function that runs a step of the harness in it. An error in the page fails the step. */
async function withPage(context, url, use) {
  const page = await context.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  async function step(name, argument) {
    const result = await page.evaluate(([name, argument]) => window.bench[name](argument), [name, argument]);
    if (errors.length > 0) throw errors[0];
    return result;
  }
  try {
    await page.goto(url);
    return await use(page, step);
  } finally {
    await page.close();
  }
}

/** Gives `use` a `withPage` for fresh pages that load the two modules, and the contender's bundle. */
export async function withSite(browser, { harness, contender, minify = true }, use) {
  const code = await bundle(contender, minify);
  const files = { '/': html, '/harness.js': await bundle(harness, minify), '/contender.js': code };
  const server = await startServer((path) => files[path], { headers });
  const context = await browser.newContext({ viewport: { width: WIDTH, height: HEIGHT }, deviceScaleFactor: 1 });
  try {
    return await use((usePage) => withPage(context, server.url, usePage), code);
  } finally {
    await context.close();
    server.close();
  }
}
