// Finds and starts the Chromium that the tests, the benchmark and the screenshot script drive.
import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

// The headless shell comes first: it has no windows to draw, so it opens pages and takes screenshots sooner.
const commands = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
];
const desktopInstalls = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];
const remedy = 'Install Chromium or Chrome and put it on PATH, or set CHROME_PATH to its executable.';

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

function findChromium() {
  const { CHROME_PATH, PATH = '' } = process.env;
  if (CHROME_PATH) {
    if (isExecutable(CHROME_PATH)) return CHROME_PATH;
    throw new Error(`CHROME_PATH is ${CHROME_PATH}, which is not an executable. ${remedy}`);
  }
  const onPath = commands.flatMap((command) => PATH.split(delimiter).map((folder) => join(folder, command)));
  const installed = [...onPath, ...desktopInstalls].find(isExecutable);
  if (!installed) throw new Error(`No browser was found. ${remedy}`);
  return installed;
}

/**
 * Starts a headless Chromium: the one at `CHROME_PATH`, or else an installed one.
 * WebGL runs in software, which gives the same pixels on every machine, unless `gpu` is set.
 *
 * @returns {Promise<import('playwright-core').Browser>}
 */
export async function launchChromium({ gpu = false } = {}) {
  const executablePath = findChromium();
  try {
    return await chromium.launch({
      executablePath,
      chromiumSandbox: process.getuid?.() !== 0,
      args: [
        ...(gpu ? ['--enable-gpu'] : ['--use-angle=swiftshader', '--enable-unsafe-swiftshader']),
        '--disable-background-networking',
        '--disable-component-update',
        '--disable-sync',
        '--disable-quic',
        '--no-first-run',
        // Text in a canvas is never smoothed by sub-pixel, so the DOM's text is comparable only without it.
        '--disable-lcd-text',
      ],
    });
  } catch (cause) {
    throw new Error(`The browser at ${executablePath} did not start. ${remedy}`, { cause });
  }
}
