import { existsSync, readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../..', import.meta.url));

/** The absolute form of a path that is given from the top of the project. */
export function projectPath(path = '.') {
  return resolve(root, path);
}

/** The names of the folders in `folder` that hold `file`. */
export function foldersWith(folder, file) {
  return readdirSync(projectPath(folder)).filter((name) => existsSync(projectPath(`${folder}/${name}/${file}`)));
}

/**
 * esbuild's settings for a page's script, kept in memory, with `stillframe` and `stillframe/…` taken from src.
 *
 * @param {'development' | 'production'} mode
 * @returns {import('esbuild').BuildOptions & { write: false }}
 */
export function bundleOptions(mode) {
  const entryPoints = foldersWith('src', 'index.ts').map((name) => [`stillframe/${name}`, `./src/${name}/index.ts`]);
  return {
    absWorkingDir: projectPath(),
    alias: { stillframe: './src/index.ts', ...Object.fromEntries(entryPoints) },
    bundle: true,
    format: 'esm',
    target: 'es2022',
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    write: false,
  };
}
