// What a new user does with the installed package. Each function takes the folder of their project.
import assert from 'node:assert/strict';
import { existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, transformSync } from 'esbuild';
import { PNG } from 'pngjs';
import { entryPoints } from '../lib/entry-points.mjs';
import { projectPath } from '../lib/project.mjs';
import { startServer } from '../lib/server.mjs';
import { run, tool } from './install.mjs';

const page = (script) => `<!doctype html><title>App</title><body><script type="module" src="${script}"></script>`;

/** The README's first two TypeScript blocks. */
function readme() {
  const blocks = [...readFileSync(projectPath('README.md'), 'utf8').matchAll(/^```ts\r?\n(.*?)^```/gms)];
  assert(blocks.length >= 2, 'The README needs an example and then its test, each in a ts block.');
  return { example: blocks[0][1], test: blocks[1][1] };
}

/** Opens a folder's page, and expects a canvas with something on it and no complaint. */
async function expectPicture(browser, folder) {
  const server = await startServer((path) => {
    const file = join(folder, path === '/' ? 'index.html' : path);
    return existsSync(file) ? readFileSync(file) : undefined;
  });
  const tab = await browser.newPage({ viewport: { width: 400, height: 300 } });
  const errors = [];
  tab.on('pageerror', (error) => errors.push(error.message));
  tab.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  try {
    await tab.goto(server.url);
    // The canvas joins the page in the task that draws the first frame.
    await tab.waitForSelector('canvas').catch((error) => errors.push(error.message));
    const { data } = PNG.sync.read(await tab.screenshot());
    assert.deepEqual(errors, []);
    assert(
      data.some((byte, index) => byte !== data[index % 4]),
      'The page is blank.',
    );
  } finally {
    await tab.close();
    server.close();
  }
}

export async function runWithEsbuild(folder, browser) {
  writeFileSync(join(folder, 'main.ts'), readme().example);
  const options = { entryPoints: ['main.ts'], outdir: 'esbuild', bundle: true, format: 'esm', target: 'es2020' };
  const { warnings } = await build({ ...options, absWorkingDir: folder });
  assert.deepEqual(warnings, []);
  writeFileSync(join(folder, 'esbuild/index.html'), page('/main.js'));
  await expectPicture(browser, join(folder, 'esbuild'));
}

/** As a bundler such as Rollup does by default, leaves `process.env.NODE_ENV` for the browser to stumble on. */
export async function runWithoutProcess(folder, browser) {
  const options = { entryPoints: ['main.ts'], outdir: 'plain', bundle: true, format: 'esm' };
  await build({ ...options, absWorkingDir: folder, platform: 'neutral', mainFields: ['browser', 'module', 'main'] });
  assert.match(readFileSync(join(folder, 'plain/main.js'), 'utf8'), /process\.env\.NODE_ENV/);
  writeFileSync(join(folder, 'plain/index.html'), page('/main.js'));
  await expectPicture(browser, join(folder, 'plain'));
}

export async function runWithVite(folder, browser) {
  writeFileSync(join(folder, 'main.ts'), readme().example);
  writeFileSync(join(folder, 'index.html'), page('/main.ts'));
  await run(folder, tool('vite'), 'build');
  await expectPicture(browser, join(folder, 'dist'));
}

/** Writes a test file for `runner` that runs the README's test, which throws if it fails. */
function writeTest(folder, name, runner) {
  // Node 20 does not read TypeScript.
  writeFileSync(join(folder, 'readme.js'), transformSync(readme().test, { loader: 'ts' }).code);
  writeFileSync(join(folder, name), `import { test } from '${runner}'; test('README', () => import('./readme.js'));`);
  return name;
}

export async function testWithNode(folder) {
  const file = writeTest(folder, 'node.test.js', 'node:test');
  assert.match(await run(folder, process.execPath, '--test', '--test-reporter=tap', file), /^# pass [1-9]/m);
}

export async function testWithVitest(folder) {
  symlinkSync(projectPath('node_modules/vitest'), join(folder, 'node_modules/vitest'), 'junction');
  const file = writeTest(folder, 'vitest.test.js', 'vitest');
  assert.match(await run(folder, tool('vitest'), 'run', '--testTimeout=60000', file), /Tests +[1-9]\d* passed/);
}

export async function importWithoutDom(folder) {
  const program = `
    const before = new Set(Object.getOwnPropertyNames(globalThis));
    for (const name of ${JSON.stringify(entryPoints.map(({ specifier }) => specifier))}) {
      if (Object.keys(await import(name)).length === 0) throw new Error(name + ' exports nothing.');
    }
    console.log(Object.getOwnPropertyNames(globalThis).filter((name) => !before.has(name)).join());`;
  const leaked = await run(folder, process.execPath, '--input-type=module', '--eval', program);
  assert.equal(leaked.trim(), '', `Importing left globals behind: ${leaked}`);
}

export async function compileReadme(folder) {
  writeFileSync(join(folder, 'main.ts'), readme().example);
  await run(folder, tool('tsc'), '--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext', 'main.ts');
}
