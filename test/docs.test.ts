import { existsSync, readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { projectPath } from '../scripts/lib/project.mjs';

interface Example {
  readonly page: string;
  /** The code, after as many empty lines as precede it on its page, so that errors have the page's line numbers. */
  readonly code: string;
}

function examplesIn(page: string, markdown: string): Example[] {
  return [...markdown.matchAll(/^( *)```(?:ts|typescript)\r?\n(.*?)^\1```/gms)].map((match) => ({
    page,
    code: '\n'.repeat(markdown.slice(0, match.index).split('\n').length) + match[2],
  }));
}

/** Compiles each example as a module of its own, with the settings of a typical strict app. */
function typeErrors(examples: Example[]): string[] {
  const options: ts.CompilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    types: ['node'],
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    moduleDetection: ts.ModuleDetectionKind.Force,
    paths: { stillframe: [projectPath('src/index.ts')], 'stillframe/*': [projectPath('src/*/index.ts')] },
  };
  const files = new Map(
    examples.map((example, index) => [projectPath(`docs/example-${index}.ts`).replaceAll('\\', '/'), example]),
  );
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => files.get(path)?.code ?? ts.sys.readFile(path);
  const program = ts.createProgram([...files.keys()], options, host);

  return [...files].flatMap(([path, { page }]) => {
    const file = program.getSourceFile(path)!;
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map((error) => {
      const { line } = file.getLineAndCharacterOfPosition(error.start ?? 0);
      return `${page}:${line + 1}: ${ts.flattenDiagnosticMessageText(error.messageText, '\n')}`;
    });
  });
}

test('every TypeScript example in the README and the docs compiles on its own', () => {
  const pages = ['README.md', ...readdirSync(projectPath('docs')).map((file) => `docs/${file}`)];
  const examples = pages
    .filter((page) => page.endsWith('.md') && existsSync(projectPath(page)))
    .flatMap((page) => examplesIn(page, readFileSync(projectPath(page), 'utf8')));
  // A page with a known mistake shows that errors are found, and that examples do not see each other's names.
  const control = examplesIn('control.md', '```ts\nconst a = 1;\n```\n\n```ts\nconsole.log(a);\n```\n');

  expect(typeErrors([...examples, ...control])).toEqual(["control.md:6: Cannot find name 'a'."]);
});
