import { mkdirSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';
import { launchChromium } from '../lib/chromium.mjs';
import { fail, readArguments } from '../lib/command-line.mjs';
import { budgets, measureCell } from './cell.mjs';
import { chart } from './chart.mjs';
import { contenders } from './contenders.mjs';
import { scenes } from './page/scenes.js';
import { formatMs, isValid, tables } from './table.mjs';

const usage = `Usage: npm run bench -- [options]

  --scenes a,b       of ${Object.keys(scenes).join(', ')}
  --contenders a,b   of ${Object.keys(contenders).join(', ')}
  --quick            a few frames of each: checks the pictures, but the times mean little
  --cpu-profile      profiles unminified bundles, and prints the functions with the most self time
  --gpu              uses this machine's GPU rather than software WebGL
  --out folder       for the table, JSON, chart, last frames and profiles; by default .cache/bench`;

const { values } = readArguments(usage, {
  scenes: { type: 'string' },
  contenders: { type: 'string' },
  quick: { type: 'boolean', default: false },
  'cpu-profile': { type: 'boolean', default: false },
  gpu: { type: 'boolean', default: false },
  out: { type: 'string', default: '.cache/bench' },
});

function chosen(option, all) {
  const known = Object.keys(all);
  const names = values[option]?.split(',') ?? known;
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) fail(`--${option} has no "${unknown}". Choose from ${known.join(', ')}.`);
  return known.filter((name) => names.includes(name));
}

function outcome(cell) {
  if (isValid(cell)) return `${formatMs(cell.submit.median)} ms, ${cell.submit.samples.length} samples, picture right`;
  const more = cell.problems.length > 3 ? `; and ${cell.problems.length - 3} more` : '';
  return `FAILED: ${cell.problems.slice(0, 3).join('; ')}${more}`;
}

const sceneNames = chosen('scenes', scenes);
const contenderNames = chosen('contenders', contenders);
const { quick, gpu, out, 'cpu-profile': cpuProfile } = values;
const budget = quick ? budgets.quick : budgets.full;
mkdirSync(out, { recursive: true });

const browser = await launchChromium({ gpu }).catch((error) => fail(error.message));
const machine = `Chromium ${browser.version()}, ${availableParallelism()} cores of ${cpus()[0]?.model}, ${gpu ? 'GPU requested' : 'software WebGL'}`;
const results = {};
let done = 0;
console.log(`${machine}\n`);
for (const scene of sceneNames) {
  results[scene] = {};
  for (const name of contenderNames) {
    process.stdout.write(`[${++done}/${sceneNames.length * contenderNames.length}] ${scene}, ${name}: `);
    const stem = join(out, `${scene}.${name}`);
    // A contender that fails does not stop the others.
    const { topFunctions, ...cell } = await measureCell(browser, scene, name, { budget, cpuProfile, stem }).catch(
      (error) => ({ problems: [error.message] }),
    );
    results[scene][name] = cell;
    console.log(outcome(cell));
    if (topFunctions) console.log(`\n${topFunctions}\n\n  ${stem}.cpuprofile\n`);
    if (!isValid(cell)) process.exitCode = 1;
  }
}
await browser.close();

const caveat = quick || cpuProfile ? ' A quick or profiled run: do not quote these times.' : '';
const report = `${machine}.${caveat}\n\n${tables(results)}\n`;
const json = { date: new Date().toISOString(), machine, quick, cpuProfile, results };
writeFileSync(join(out, 'results.md'), report);
writeFileSync(join(out, 'results.json'), `${JSON.stringify(json)}\n`);
writeFileSync(join(out, 'results.svg'), chart(results));
console.log(`\n${report}\nWrote results.md, results.json, results.svg and the last frames to ${out}`);
