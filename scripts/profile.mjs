import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { launchChromium } from './lib/chromium.mjs';
import { fail, numberOption, readArguments } from './lib/command-line.mjs';
import { demoNames, startDemoServer } from './lib/demo-server.mjs';

const usage = `Usage: npm run profile -- <demo[#hash] or URL> [options]

Runs a page headless, prints its frame times and costliest rebuilds, and writes a trace for Chrome's Performance panel
or Perfetto. A demo is built for production. A page of your own must call attachDevtools(app).

  --seconds 3    how long to record
  --scroll       turn the mouse wheel over the middle of the page meanwhile
  --detail       add a span for each widget and render object
  --gpu          draw on the GPU; by default WebGL runs in software
  --ratio 1      device pixels to a CSS pixel
  --width 1280   in CSS pixels
  --height 720
  --out file     by default .cache/traces/<demo or host>.json`;

const ATTACH_TIMEOUT_MS = 20_000;
const WARM_UP_MS = 500;

const text = (fallback) => ({ type: 'string', default: fallback });
const flag = { type: 'boolean', default: false };
const sizes = { ratio: text('1'), width: text('1280'), height: text('720') };
const options = { seconds: text('3'), scroll: flag, detail: flag, gpu: flag, ...sizes, out: text() };
const { values, positionals } = readArguments(usage, options, true);
if (positionals.length !== 1) fail(usage);

const [target] = positionals;
const isUrl = /^https?:\/\//.test(target) && URL.canParse(target);
const [, name, hash] = isUrl ? ['', new URL(target).host, ''] : /^([^#]*)(.*)$/.exec(target);
if (!isUrl && !demoNames().includes(name))
  fail(`"${name}" is neither an http(s) URL nor a demo. The demos are: ${demoNames().join(', ')}.`);
const duration = numberOption(values, 'seconds', 0.1, 3600) * 1000;
const viewport = { width: numberOption(values, 'width', 1), height: numberOption(values, 'height', 1) };
const deviceScaleFactor = numberOption(values, 'ratio', 0.25, 8);
const path = values.out
  ? resolve(process.env.INIT_CWD ?? '', values.out)
  : `.cache/traces/${name.replace(/\W+/g, '-')}.json`;

/** Runs in the page. Starts a recording in each app that has the tools attached, and returns whether there is one. */
function startRecordings(detail) {
  const request = { options: { widgets: detail, renderObjects: detail }, recordings: [] };
  window.stillframeRecordings?.forEach((recording) => recording.stop());
  dispatchEvent(new CustomEvent('stillframe:profile', { detail: request }));
  window.stillframeRecordings = request.recordings;
  return request.recordings.length > 0;
}

/** Runs in the page. Of several apps, the one that ran most frames is reported. */
function stopRecordings() {
  const profiles = window.stillframeRecordings.map((recording) => recording.stop());
  const [profile] = profiles.sort((a, b) => b.frames.length - a.frames.length);
  return { report: String(profile), trace: JSON.stringify(profile.toChromeTrace()), frames: profile.frames.length };
}

async function record(page, url) {
  page.on('pageerror', (error) => {
    console.error(`[uncaught] ${error.stack || error.message}`);
    process.exitCode = 1;
  });
  const response = await page.goto(url, { timeout: 120_000 });
  if (!response.ok()) throw new Error(`${url} answered with the status ${response.status()}.`);
  await page.waitForFunction(startRecordings, false, { timeout: ATTACH_TIMEOUT_MS, polling: 100 }).catch(() => {
    throw new Error(`No app at ${url} called attachDevtools(app), from stillframe/devtools.`);
  });
  // While its first shaders are compiled, a page gets no animation frames.
  await page.evaluate(async () => {
    for (let i = 0; i < 5; i++) await new Promise(requestAnimationFrame);
  });
  await page.waitForTimeout(WARM_UP_MS);
  await page.evaluate(startRecordings, values.detail);
  if (values.scroll) await page.mouse.move(viewport.width / 2, viewport.height / 2);
  for (const end = Date.now() + duration; Date.now() < end; await page.waitForTimeout(16)) {
    if (values.scroll) await page.mouse.wheel(0, 40);
  }
  return page.evaluate(stopRecordings);
}

const browser = await launchChromium({ gpu: values.gpu }).catch((error) => fail(error.message));
const server = isUrl ? null : await startDemoServer({ live: false, mode: 'production' });
try {
  const page = await browser.newPage({ viewport, deviceScaleFactor });
  const { report, trace, frames } = await record(page, isUrl ? target : `${server.url}/${name}/${hash}`);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, trace);
  console.log(`${report}${frames === 0 ? ' Try --scroll.' : ''}\n\nSaved the trace as ${path}`);
} catch (error) {
  console.error(error.message.split('\n')[0]);
  process.exitCode = 1;
} finally {
  await browser.close();
  await server?.close();
}
