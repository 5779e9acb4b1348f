// Finds and starts the Chromium that the tests, the benchmark and the screenshot script drive.
import { execFileSync } from 'node:child_process';
import { accessSync, constants, existsSync, mkdirSync, mkdtempSync, readFileSync } from 'node:fs';
import { renameSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { chromium } from 'playwright-core';
import { projectPath } from './project.mjs';

const commands = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];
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

/**
 * Unpacks the browser in `@sparticuz/chromium`, once. The package's own unpacker leaves out the shared libraries
 * anywhere but on AWS, and takes a file that another test worker is still writing for a finished one.
 */
function unpackBundledChromium() {
  const bundle = projectPath('node_modules/@sparticuz/chromium');
  const { version } = JSON.parse(readFileSync(join(bundle, 'package.json'), 'utf8'));
  const folder = projectPath(`node_modules/.cache/chromium-${version}`);
  if (existsSync(folder)) return folder;

  mkdirSync(projectPath('node_modules/.cache'), { recursive: true });
  const draft = mkdtempSync(`${folder}-`);
  const read = (name) => brotliDecompressSync(readFileSync(join(bundle, 'bin', name)));
  try {
    writeFileSync(join(draft, 'chromium'), read('chromium.br'), { mode: 0o755 });
    for (const archive of ['swiftshader.tar.br', 'al2023.tar.br', 'fonts.tar.br']) {
      execFileSync('tar', ['-xf', '-', '-C', draft], { input: read(archive) });
    }
    writeFileSync(
      join(draft, 'fonts.conf'),
      `<fontconfig>
        <dir>${folder}/fonts</dir><dir>/usr/share/fonts</dir><cachedir>${folder}/font-cache</cachedir>
      </fontconfig>`,
    );
    renameSync(draft, folder);
  } catch (error) {
    rmSync(draft, { recursive: true, force: true });
    if (!existsSync(folder)) throw error; // Otherwise another worker was quicker.
  }
  return folder;
}

function findChromium() {
  const { CHROME_PATH, PATH = '' } = process.env;
  if (CHROME_PATH) {
    if (isExecutable(CHROME_PATH)) return { executablePath: CHROME_PATH };
    throw new Error(`CHROME_PATH is ${CHROME_PATH}, which is not an executable. ${remedy}`);
  }
  const onPath = commands.flatMap((command) => PATH.split(delimiter).map((folder) => join(folder, command)));
  const installed = [...onPath, ...desktopInstalls].find(isExecutable);
  if (installed) return { executablePath: installed };
  if (process.platform !== 'linux' || process.arch !== 'x64') throw new Error(`No browser was found. ${remedy}`);

  const folder = unpackBundledChromium();
  return {
    executablePath: join(folder, 'chromium'),
    env: { ...process.env, LD_LIBRARY_PATH: join(folder, 'lib'), FONTCONFIG_FILE: join(folder, 'fonts.conf') },
  };
}

/**
 * Starts a headless Chromium: the one at `CHROME_PATH`, else an installed one, else on Linux the one from npm.
 * WebGL runs in software, which gives the same pixels on every machine, unless `gpu` is set.
 *
 * @returns {Promise<import('playwright-core').Browser>}
 */
export async function launchChromium({ gpu = false } = {}) {
  const found = findChromium();
  try {
    return await chromium.launch({
      ...found,
      chromiumSandbox: process.getuid?.() !== 0 && !found.env, // The npm build comes without its sandbox helper.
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
    throw new Error(`The browser at ${found.executablePath} did not start. ${remedy}`, { cause });
  }
}
