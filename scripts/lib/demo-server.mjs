// Serves each demos/<name>/main.ts at /<name>/. A demo is bundled on its own, when it is first opened.
import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { context, formatMessages } from 'esbuild';
import { demoPage, navigation, reloader } from './demo-page.mjs';
import { bundleOptions, foldersWith, projectPath } from './project.mjs';
import { robotoFile } from './roboto.mjs';
import { startServer } from './server.mjs';

const home = 'dashboard';

/** The names of the demos, the one that `/` opens first. */
export function demoNames(folder = 'demos') {
  return foldersWith(folder, 'main.ts').sort((a, b) => (b === home) - (a === home) || a.localeCompare(b));
}

async function openBundle(entryPoint, live, mode) {
  const bundle = { files: new Map(), problem: '', version: '' };
  async function keep({ errors, outputFiles = [] }) {
    bundle.problem = (await formatMessages(errors, { kind: 'error' })).join('');
    bundle.files = new Map(outputFiles.map((file) => [file.path.split(/[\\/]/).pop(), file.contents]));
    const hashes = outputFiles.map((file) => file.hash).join();
    bundle.version = createHash('sha1').update(bundle.problem).update(hashes).digest('hex');
  }
  bundle.builder = await context({
    ...bundleOptions(mode),
    entryPoints: [entryPoint],
    outdir: '.cache/demo',
    sourcemap: live,
    logLevel: 'error',
    plugins: [{ name: 'keep', setup: (build) => build.onEnd(keep) }],
  });
  if (live) await bundle.builder.watch();
  return bundle;
}

/**
 * Starts the demo server. With `live`, pages have the navigation bar and follow edits. Other files in a demo's folder
 * are served under its address.
 */
export async function startDemoServer({ port = 0, live = true, folder = 'demos', mode = 'development' } = {}) {
  const bundles = new Map();

  async function find(path) {
    const names = demoNames(folder);
    const [first, ...rest] = path.slice(1).split('/');
    const name = first || names[0];
    if (!names.includes(name)) return robotoFile(path);

    if (!bundles.has(name)) bundles.set(name, openBundle(projectPath(`${folder}/${name}/main.ts`), live, mode));
    const bundle = await bundles.get(name);
    const file = rest.join('/');
    if (file === '.version') return bundle.version;
    if (file) return bundle.files.get(file) ?? readFile(projectPath(`${folder}/${name}/${file}`)).catch(() => {});

    await bundle.builder.rebuild().catch(() => {}); // The page shows the errors.
    const header = live ? navigation(names, name) + reloader(name, bundle.version) : '';
    return demoPage({ name, header, problem: bundle.problem });
  }

  const server = await startServer(find, { port });
  return {
    url: server.url,
    async close() {
      server.close();
      for (const bundle of bundles.values()) await (await bundle).builder.dispose();
    },
  };
}
