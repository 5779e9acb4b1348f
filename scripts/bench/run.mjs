import { mkdirSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';
import { launchChromium } from '../lib/chromium.mjs';
import { fail, readArguments } from '../lib/command-line.mjs';
import { measureCell } from './cell.mjs';
import { chart } from './chart.mjs';
import { contenders } from './contenders.mjs';
import { duelModules, measureDuel } from './duel.mjs';
import { heapScenes } from './heap.mjs';
import { scenes } from './page/scenes.js';
import { budgets } from './samples.mjs';
import { duelTable, formatMs, heapTable, isValid, tables } from './table.mjs';
import { judge, targetTable } from './targets.mjs';
import { inTurns } from './turns.mjs';

const parts = { peers: scenes, duels: duelModules, heap: heapScenes };
const list = (all) => Object.keys(all).join(', ');

const usage = `Usage: npm run bench -- [options]

  --parts a,b        of ${list(parts)}
  --scenes a,b       ${Object.entries(parts)
    .map(([part, all]) => `of ${part}: ${list(all)}`)
    .join(`\n${' '.repeat(21)}`)}
  --contenders a,b   in peers, of ${list(contenders)}
  --quick            a few frames of each: checks the pictures, but the times mean little
  --cpu-profile      in peers, profiles unminified bundles, and prints the functions with the most self time
  --gpu              uses this machine's GPU rather than software WebGL
  --out folder       for the table, JSON, chart, last frames and profiles; by default .cache/bench`;

const { values } = readArguments(usage, {
  parts: { type: 'string' },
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

const partNames = chosen('parts', parts);
const sceneNames = chosen('scenes', Object.assign({}, ...partNames.map((part) => parts[part])));
const scenesOf = (part) => sceneNames.filter((name) => name in parts[part]);
const contenderNames = chosen('contenders', contenders);
const { quick, gpu, out, 'cpu-profile': cpuProfile } = values;
const budget = quick ? budgets.quick : budgets.full;
const total = sceneNames.length;
let done = 0;

const announce = (scene) => console.log(`[${++done}/${total}] ${scene}`);

/** Takes a measurement and prints how it went. One that fails does not stop the others. */
async function attempt(label, measure, describe) {
  const result = await measure().catch((error) => ({ problems: [error.message] }));
  const { problems } = result;
  const more = problems.length > 3 ? `; and ${problems.length - 3} more` : '';
  console.log(`  ${label}${isValid(result) ? describe(result) : `FAILED: ${problems.slice(0, 3).join('; ')}${more}`}`);
  if (!isValid(result)) process.exitCode = 1;
  return result;
}

mkdirSync(out, { recursive: true });
const browser = await launchChromium({ gpu }).catch((error) => fail(error.message));
const machine = `Chromium ${browser.version()}, ${availableParallelism()} cores of ${cpus()[0]?.model}, ${gpu ? 'GPU requested' : 'software WebGL'}`;
console.log(`${machine}\n`);
const timing = ({ submit }) => `${formatMs(submit.median)} ms, ${submit.samples.length} samples`;
const [results, duels, heap] = [{}, {}, {}];

async function measureContender(scene, name, pass) {
  const stem = join(out, `${scene}.${name}`);
  const { topFunctions, ...cell } = await attempt(
    `${name}: `,
    () => measureCell(browser, scene, name, { budget, cpuProfile, stem, pass }),
    (cell) => `${timing(cell)}, picture right`,
  );
  if (topFunctions) console.log(`\n${topFunctions}\n\n  ${stem}.cpuprofile\n`);
  return [name, cell];
}

for (const scene of scenesOf('peers')) {
  announce(scene);
  const cells = await inTurns(contenderNames.map((name) => (pass) => measureContender(scene, name, pass)));
  results[scene] = Object.fromEntries(cells);
}
for (const scene of scenesOf('duels')) {
  announce(scene);
  duels[scene] = await attempt(
    '',
    () => measureDuel(browser, scene, { budget, stem: join(out, scene) }),
    ({ sides }) =>
      [...Object.entries(sides).map(([name, side]) => `${name} ${timing(side)}`), 'pictures right'].join('; '),
  );
}
for (const scene of scenesOf('heap')) {
  announce(scene);
  heap[scene] = await attempt(
    '',
    async () => ({ problems: [], bytes: await heapScenes[scene](browser, budget) }),
    () => 'weighed',
  );
}
await browser.close();

const ran = (part) => scenesOf(part).length > 0;
const targets = judge({ ...results, ...duels, ...heap });
const caveat = quick || cpuProfile ? ' A quick or profiled run: do not quote these times.' : '';
const sections = [
  `${machine}.${caveat}`,
  ran('peers') && tables(results),
  ran('duels') && duelTable(duels),
  ran('heap') && heapTable(heap),
  targetTable(targets),
];
const report = `${sections.filter(Boolean).join('\n\n')}\n`;
const json = { date: new Date().toISOString(), machine, quick, cpuProfile, results, duels, heap, targets };
writeFileSync(join(out, 'results.md'), report);
writeFileSync(join(out, 'results.json'), `${JSON.stringify(json)}\n`);
if (ran('peers')) writeFileSync(join(out, 'results.svg'), chart(results));
console.log(`\n${report}\nWrote the results and the last frames to ${out}`);
