import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { projectPath } from '../scripts/lib/project.mjs';
import { type Example, typeErrors } from './support/type-errors.js';

function examplesIn(page: string, markdown: string): Example[] {
  return [...markdown.matchAll(/^( *)```(?:ts|typescript)\r?\n(.*?)^\1```/gms)].map((match) => ({
    page,
    code: '\n'.repeat(markdown.slice(0, match.index).split('\n').length) + match[2],
  }));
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
