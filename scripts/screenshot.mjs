import { launchChromium } from './lib/chromium.mjs';
import { fail, numberOption, readArguments } from './lib/command-line.mjs';
import { demoNames, startDemoServer } from './lib/demo-server.mjs';

const usage = `Usage: node scripts/screenshot.mjs <demo[#hash]> [options]

Saves a picture of a demo and prints what the page logs. Fails if the demo does not build or throws.

  --ratio 1      device pixels to a CSS pixel
  --width 1280   in CSS pixels
  --height 720
  --wait 500     milliseconds from the demo's start to the picture
  --out file     by default .cache/screenshots/<demo>.png`;

const option = (fallback) => ({ type: 'string', default: fallback });
const { values, positionals } = readArguments(
  usage,
  { ratio: option('1'), width: option('1280'), height: option('720'), wait: option('500'), out: option() },
  true,
);
if (positionals.length !== 1) fail(usage);
const [, name, hash] = /^([^#]*)(.*)$/.exec(positionals[0]);
if (!demoNames().includes(name)) fail(`There is no demo "${name}". There are: ${demoNames().join(', ')}.`);

const viewport = { width: numberOption(values, 'width', 1), height: numberOption(values, 'height', 1) };
const deviceScaleFactor = numberOption(values, 'ratio', 0.25, 8);
const wait = numberOption(values, 'wait', 0);
const path = values.out ?? `.cache/screenshots/${positionals[0].replace(/\W+/g, '-')}.png`;

const browser = await launchChromium().catch((error) => fail(error.message));
const server = await startDemoServer({ live: false });
try {
  const page = await browser.newPage({ viewport, deviceScaleFactor });
  page.setDefaultTimeout(120_000);
  page.on('console', (message) => {
    // Software WebGL warns of this whenever the page is composited.
    if (!message.text().includes('GPU stall due to ReadPixels')) console.log(`[${message.type()}] ${message.text()}`);
  });
  page.on('pageerror', (error) => {
    console.error(`[uncaught] ${error.stack || error.message}`);
    process.exitCode = 1;
  });
  await page.goto(`${server.url}/${name}/${hash}`);
  // A failure to start is printed by the handler above, and a failure to build by esbuild.
  if (!(await page.evaluate(() => window.demoStarted?.then(() => true)))) {
    process.exitCode = 1;
  }
  await page.waitForTimeout(wait);
  await page.screenshot({ path });
  console.log(`Saved ${path}`);
} finally {
  await browser.close();
  await server.close();
}
