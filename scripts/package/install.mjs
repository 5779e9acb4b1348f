// Installs the package into empty folders, in the two ways that a stranger can.
import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { projectPath } from '../lib/project.mjs';

// `npm run` describes this project in the environment, and a git hook its repository. Neither holds out there.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|GIT_|NODE_ENV)/.test(name),
  ),
);

/** Runs a program in a folder and resolves to what it printed. A failure has that in its message. */
export function run(cwd, command, ...args) {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env: { ...env, NO_COLOR: '1' }, maxBuffer: 2 ** 26 }, (error, stdout) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`));
      else resolve(stdout);
    });
  });
}

/** The path of a program among the project's development dependencies. */
export const tool = (name) => projectPath(`node_modules/.bin/${name}`);

/** Copies the checkout into a repository of its own, so that uncommitted work is checked and dist/ is left alone. */
export async function snapshot(folder) {
  const files = await run(projectPath(), 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of files.split('\0')) {
    if (file && existsSync(projectPath(file))) cpSync(projectPath(file), join(folder, file));
  }
  const settings = ['user.name=check', 'user.email=check@example.invalid', 'commit.gpgsign=false'];
  await run(folder, 'git', 'init', '--quiet');
  await run(folder, 'git', 'add', '.');
  await run(folder, 'git', ...settings.flatMap((setting) => ['-c', setting]), 'commit', '--quiet', '-m', 'Snapshot');
  return { folder, url: `git+${pathToFileURL(folder)}` };
}

/** Builds and packs a snapshot, and resolves to the tarball's path. */
export async function pack({ folder }) {
  symlinkSync(projectPath('node_modules'), join(folder, 'node_modules'), 'junction');
  await run(folder, 'npm', 'pack');
  const tarball = readdirSync(folder).find((file) => file.endsWith('.tgz'));
  return join(folder, tarball);
}

/** Makes an empty project and installs `source` into it. npm adds Pixi, which is a peer. */
export async function install(folder, source) {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
  await run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source);
  return folder;
}
