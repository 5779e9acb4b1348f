import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launchChromium } from '../lib/chromium.mjs';
import { fail, readArguments } from '../lib/command-line.mjs';
import { install, pack, run, snapshot, tool } from './install.mjs';
import * as use from './use.mjs';

const usage = `Usage: npm run check:package -- [--keep]

Installs the package outside the checkout, from \`npm pack\` and from a git URL, and follows the README in each.
--keep leaves the folders there.`;
const { values } = readArguments(usage, { keep: { type: 'boolean', default: false } });

const browser = await launchChromium().catch((error) => fail(error.message));
const root = realpathSync(mkdtempSync(join(tmpdir(), 'stillframe-')));

/** Reports a step. It resolves to the step's result, or to `undefined` if that failed. */
async function step(name, action) {
  const start = Date.now();
  try {
    const result = await action();
    console.log(`ok      ${name} (${Math.round((Date.now() - start) / 1000)} s)`);
    return result;
  } catch (error) {
    console.log(`FAILED  ${name}\n${error.message}\n`);
    process.exitCode = 1;
  }
}

async function followReadme(name, source) {
  const folder = await step(`${name}: installs`, () => install(join(root, name), source));
  if (!folder) return;
  await step(`${name}: the example runs, bundled by esbuild`, () => use.runWithEsbuild(folder, browser));
  await step(`${name}: the example runs, bundled by Vite`, () => use.runWithVite(folder, browser));
  await step(`${name}: the test passes under node --test`, () => use.testWithNode(folder));
  await step(`${name}: the test passes under vitest`, () => use.testWithVitest(folder));
  await step(`${name}: every entry point imports with no DOM`, () => use.importWithoutDom(folder));
  return folder;
}

async function checkTarball(repository) {
  const tarball = await step('tarball: packs', () => pack(repository));
  const folder = tarball && (await followReadme('tarball', tarball));
  if (!folder) return;
  await step('tarball: the example runs where nothing defines process', () => use.runWithoutProcess(folder, browser));
  await step('tarball: the example compiles', () => use.compileReadme(folder));
  await step('tarball: publint', () => run(root, tool('publint'), 'run', tarball, '--strict'));
  // The package is ES modules only, so `require` and resolution without `exports` are not promised.
  const attw = [tarball, '--profile', 'esm-only', '--no-definitely-typed'];
  await step('tarball: are the types wrong', () => run(root, tool('attw'), ...attw));
}

try {
  const repository = await snapshot(join(root, 'repository'));
  // To build from git, npm installs every development dependency. That takes as long as all the rest.
  await Promise.all([checkTarball(repository), followReadme('git', repository.url)]);
} finally {
  await browser.close();
  if (values.keep) console.log(`Kept ${root}`);
  else rmSync(root, { recursive: true, force: true });
}
