// Measures one cell of the table: one contender on one scene.
import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { PNG } from 'pngjs';
import { findProblems } from './check.mjs';
import { contenders } from './contenders.mjs';
import { play, scenes } from './page/scenes.js';
import { startProfile, topFunctions } from './profile.mjs';
import { medianStats, summarise } from './samples.mjs';
import { withSite } from './site.mjs';

const pngOf = (page, picture) => (picture ? Buffer.from(picture, 'base64') : page.screenshot());

/**
 * Measures and checks a cell. It calls `pass` after each short run of samples, to let the other contenders take theirs.
 * Its pictures and its profile are written to paths that start with `stem`.
 */
export async function measureCell(browser, scene, contender, { budget, cpuProfile, stem, pass }) {
  const { view } = scenes[scene];
  const { module, options } = contenders[contender];
  const files = { harness: 'page/harness.js', contender: `contenders/${module(view)}`, minify: !cpuProfile };
  return withSite(browser, files, async (withPage, code) => {
    const run = await withPage(async (page, step) => {
      async function phase(name) {
        const samples = [];
        for (let turn = 0; turn < budget[name].turns; turn++) {
          await pass();
          samples.push(...(await step(name, budget[name])));
        }
        await pass();
        return samples;
      }
      const { coldMs } = await step('start', { name: scene, options });
      await phase('warmUp');
      const stopProfile = cpuProfile ? await startProfile(page) : undefined;
      const submit = await phase('submit');
      const profile = await stopProfile?.();
      await step('restoreBuffer');
      const raster = await phase('raster');
      const { frame, picture } = await step('lastFrame');
      return { coldMs, submit, profile, raster, frame, png: await pngOf(page, picture) };
    });
    const freshPng = await withPage(async (page, step) =>
      pngOf(page, (await step('start', { name: scene, options, frame: run.frame })).picture),
    );

    const [last, fresh] = [run.png, freshPng].map((png) => PNG.sync.read(png).data);
    const problems = findProblems(view, play(scene, run.frame).data, last, fresh);
    writeFileSync(`${stem}.png`, run.png);
    if (problems.length > 0) writeFileSync(`${stem}.fresh.png`, freshPng);
    if (run.profile) {
      writeFileSync(`${stem}.cpuprofile`, JSON.stringify(run.profile));
      writeFileSync(`${stem}.bundle.js`, code);
    }
    return {
      problems,
      submit: summarise(run.submit),
      raster: summarise(run.raster),
      stats: medianStats(run.submit),
      coldMs: run.coldMs,
      gzipBytes: gzipSync(code).length,
      topFunctions: run.profile && topFunctions(run.profile, code, run.submit.length),
    };
  });
}
