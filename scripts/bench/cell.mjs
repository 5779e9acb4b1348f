// Measures one cell of the table: one contender on one scene.
import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { PNG } from 'pngjs';
import { bundleOptions } from '../lib/project.mjs';
import { startServer } from '../lib/server.mjs';
import { findProblems } from './check.mjs';
import { contenders } from './contenders.mjs';
import { colors, HEIGHT, WIDTH } from './page/design.js';
import { play, scenes } from './page/scenes.js';
import { startProfile, topFunctions } from './profile.mjs';

/** Each phase takes at least `min` frames, and stops at `max` frames or after `ms`. */
export const budgets = {
  full: {
    warmUp: { min: 5, max: 600, ms: 1200 },
    submit: { min: 10, max: 120, ms: 1500 },
    raster: { min: 5, max: 20, ms: 500 },
  },
  quick: {
    warmUp: { min: 1, max: 60, ms: 200 },
    submit: { min: 3, max: 20, ms: 300 },
    raster: { min: 2, max: 2, ms: 0 },
  },
};

const html = `<!doctype html><meta charset="utf-8"><title>Benchmark</title>
  <body style="margin: 0; background: ${colors.page}">
  <div id="host" style="position: relative; overflow: hidden; width: ${WIDTH}px; height: ${HEIGHT}px"></div>
  <script type="module" src="/harness.js"></script>`;
// Without isolation, `performance.now()` moves in steps of 0.1 ms.
const headers = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };

const bundles = new Map();
async function bundle(file, minify) {
  const options = { entryPoints: [`scripts/bench/${file}`], jsx: 'automatic', external: ['/contender.js'], minify };
  if (!bundles.has(file)) bundles.set(file, build({ ...bundleOptions('production'), ...options, logLevel: 'silent' }));
  return (await bundles.get(file)).outputFiles[0].text;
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

const pngOf = (page, picture) => (picture ? Buffer.from(picture, 'base64') : page.screenshot());

function quantile(numbers, fraction) {
  return numbers.toSorted((a, b) => a - b)[Math.ceil(numbers.length * fraction) - 1];
}

function summarise(samples) {
  const times = samples.map(({ ms }) => Number(ms.toFixed(3)));
  return { median: quantile(times, 0.5), p95: quantile(times, 0.95), samples: times };
}

/** The median of each figure that the contender gave about its frames. */
function medianStats(samples) {
  const median = (field) =>
    quantile(
      samples.map(({ stats }) => stats[field]),
      0.5,
    );
  return samples[0].stats && Object.fromEntries(Object.keys(samples[0].stats).map((field) => [field, median(field)]));
}

/** Measures and checks a cell. Its pictures and its profile are written to paths that start with `stem`. */
export async function measureCell(browser, scene, contender, { budget, cpuProfile, stem }) {
  const { view } = scenes[scene];
  const { module, options } = contenders[contender];
  const code = await bundle(`contenders/${module(view)}`, !cpuProfile);
  const files = { '/': html, '/harness.js': await bundle('page/harness.js', !cpuProfile), '/contender.js': code };
  const server = await startServer((path) => files[path], { headers });
  const context = await browser.newContext({ viewport: { width: WIDTH, height: HEIGHT }, deviceScaleFactor: 1 });
  try {
    const run = await withPage(context, server.url, async (page, step) => {
      const { coldMs } = await step('start', { name: scene, options });
      await step('warmUp', budget.warmUp);
      const stopProfile = cpuProfile ? await startProfile(page) : undefined;
      const submit = await step('submit', budget.submit);
      const profile = await stopProfile?.();
      const raster = await step('raster', budget.raster);
      const { frame, picture } = await step('lastFrame');
      return { coldMs, submit, profile, raster, frame, png: await pngOf(page, picture) };
    });
    const freshPng = await withPage(context, server.url, async (page, step) =>
      pngOf(page, (await step('start', { name: scene, options, frame: run.frame })).picture),
    );

    const [last, fresh] = [run.png, freshPng].map((png) => PNG.sync.read(png).data);
    const problems = findProblems(view, play(scene, run.frame).data, last, fresh);
    writeFileSync(`${stem}.png`, run.png);
    if (problems.length > 0) writeFileSync(`${stem}.fresh.png`, freshPng);
    if (run.profile) {
      writeFileSync(`${stem}.cpuprofile`, JSON.stringify(run.profile));
      writeFileSync(`${stem}.bundle.js`, code);
    }
    return {
      problems,
      submit: summarise(run.submit),
      raster: summarise(run.raster),
      stats: medianStats(run.submit),
      coldMs: run.coldMs,
      gzipBytes: gzipSync(code).length,
      topFunctions: run.profile && topFunctions(run.profile, code, run.submit.length),
    };
  } finally {
    await context.close();
    server.close();
  }
}
