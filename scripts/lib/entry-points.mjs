import { readFileSync } from 'node:fs';
import { projectPath } from './project.mjs';

const { name, exports } = JSON.parse(readFileSync(projectPath('package.json'), 'utf8'));

/** What the package lets an app import: the name to import, its declaration file and its source file. */
export const entryPoints = Object.entries(exports)
  .filter(([, { types }]) => types)
  .map(([path, { types }]) => ({
    specifier: name + path.slice(1),
    types: projectPath(types),
    source: projectPath(types.replace('dist', 'src').replace('.d.ts', '.ts')),
  }));
