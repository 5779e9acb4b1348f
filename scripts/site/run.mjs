// Writes site/: the demos, each beside its source, and the API reference. Any static host can serve it, from any folder.
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { build } from 'esbuild';
import { demoPage, navigation } from '../lib/demo-page.mjs';
import { demoNames } from '../lib/demo-server.mjs';
import { bundleOptions, projectPath } from '../lib/project.mjs';
import { robotoFile, robotoPaths } from '../lib/roboto.mjs';
import { writeReference } from './reference.mjs';
import { sourcePage } from './source-page.mjs';

function write(path, contents) {
  const file = projectPath(`site/${path}`);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, contents);
}

async function writeDemo(name, names) {
  const folder = projectPath(`demos/${name}`);
  const files = readdirSync(folder, { recursive: true })
    .filter((file) => statSync(`${folder}/${file}`).isFile())
    .sort((a, b) => (b === 'main.ts') - (a === 'main.ts') || a.localeCompare(b));
  const sources = [];
  for (const file of files) {
    const contents = readFileSync(`${folder}/${file}`);
    if (file.endsWith('.ts')) sources.push([file, contents.toString()]);
    else write(`${name}/${file}`, contents);
  }
  await build({
    ...bundleOptions('production'),
    entryPoints: [`${folder}/main.ts`],
    outdir: `site/${name}`,
    minify: true,
    keepNames: true, // The inspector and the profiler show the names of classes.
    write: true,
  });
  const header = (link) => navigation(names, name, [link, ['../api/', 'API reference']]);
  write(`${name}/index.html`, demoPage({ name, header: header(['source.html', 'Show source']) }));
  write(`${name}/source.html`, sourcePage(name, header(['./', 'Hide source']), sources));
  write(`${name}/bare.html`, demoPage({ name }));
}

rmSync(projectPath('site'), { recursive: true, force: true });
const names = demoNames();
for (const name of names) await writeDemo(name, names);
for (const path of robotoPaths) write(path, robotoFile(path));
write(
  'index.html',
  `<!doctype html><title>stillframe</title><meta http-equiv="refresh" content="0; url=${names[0]}/">`,
);
await writeReference(projectPath('site/api'));
console.log(`Wrote ${names.length} demos and the API reference to site/`);
