import { build } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { bundleOptions, projectPath } from '../../scripts/lib/project.mjs';
import type * as Scenes from './loop-scenes.js';

describe.each(['development', 'production'] as const)('in a %s bundle', (mode) => {
  let scenes: typeof Scenes;
  beforeAll(async () => {
    const outfile = projectPath(`.cache/loops/${mode}.mjs`);
    const entryPoints = ['test/framework/loop-scenes.ts'];
    await build({ ...bundleOptions(mode), entryPoints, outfile, write: true });
    scenes = await import(outfile);
  });

  const markedInBuild = mode === 'development' ? /StatefulBuilder during the build/ : /StatefulBuilder did not settle/;
  test.each([
    ['itself', /widgets deep[^]*Forever/],
    ['branching', /Branching builds copies of itself/],
    ['layoutBuilder', /deep[^]*LayoutBuilder/],
    ['fromChild', markedInBuild],
    ['fromLayoutBuilder', markedInBuild],
    ['fromLayout', /StatefulBuilder did not settle/],
    ['layouts', /Layout did not settle[^]*OnLayout/],
    ['focus', /focus did not settle/],
  ] as const)('the loop "%s" is named once, and the app rests and lives on', async (name, error) => {
    expect(await scenes.runLoop(name)).toEqual({ errors: [expect.stringMatching(error)], rests: true, counts: true });
  });

  test('a layout that follows a long change by setState is no loop', async () => {
    expect(await scenes.followForLong(150)).toEqual({ errors: [], follows: true });
  });
});
