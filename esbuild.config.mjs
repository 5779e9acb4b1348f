// Builds dist/ with one ES module per source module. Nothing is bundled, so that all entry points share one copy of
// the core and an app's bundler can drop the widgets it does not use.
import { randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const source = fileURLToPath(new URL('src', import.meta.url));
const output = fileURLToPath(new URL('dist', import.meta.url));

/** Replaces a file in one step, so that a program that is reading dist/ never sees half a module. */
function writeAtomically(path, contents) {
  const draft = `${path}.${randomUUID()}`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(draft, contents);
  renameSync(draft, path);
}

/**
 * A bundler keeps any class that has static fields, used or not, in case setting them does something else too. Ours do
 * not, which this tells it. In esbuild's output only a top-level class starts and ends in the first column.
 */
function markClassesPure(code) {
  return code.replace(/^class (\w+) .*\{\n(?: .*\n|\n)*\}$/gm, (whole, name) =>
    /^ {2}static \{/m.test(whole)
      ? `const ${name} = /* @__PURE__ */ (() => {\n${whole}\nreturn ${name};\n})();`
      : whole,
  );
}

/**
 * A bundler drops a development check, with its messages and helpers, only if it sees the test of the mode right there.
 * `DEV` stays in front of that test, as it is false where there is no `process`.
 */
function exposeMode(code) {
  return code.replace(
    /(?<!^(?:import|export|const) .*)\bDEV\b(?!,?$)/gm,
    '(DEV && process.env.NODE_ENV !== "production")',
  );
}

if (process.argv.includes('--clean')) rmSync(output, { recursive: true, force: true });

const { outputFiles } = await build({
  entryPoints: readdirSync(source, { recursive: true })
    .filter((file) => file.endsWith('.ts') && !file.endsWith('.d.ts'))
    .map((file) => join(source, file)),
  outbase: source,
  outdir: output,
  format: 'esm',
  target: 'es2022',
  // For 'browser', esbuild would replace `process.env.NODE_ENV`, which is for the app's bundler to decide.
  platform: 'neutral',
  write: false,
}).catch(() => process.exit(1)); // esbuild has printed the errors.

for (const file of outputFiles) writeAtomically(file.path, exposeMode(markClassesPure(file.text)));
