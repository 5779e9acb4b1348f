// What stillframe aims for in each scene. A target reads its figure from the scene's result.
import { isValid, lead, markdown, ratio } from './table.mjs';

const atLeast = (limit, what, read) => ({ what, read, goal: `≥ ${limit}×`, holds: (figure) => figure >= limit });
const atMost = (limit, what, read) => ({ what, read, goal: `≤ ${limit}×`, holds: (figure) => figure <= limit });
const above = (what, read) => ({ what, read, goal: '> 1×', holds: (figure) => figure > 1 });
const none = (what, read) => ({ what, read, goal: '0', holds: (figure) => figure === 0, isCount: true });

const overRivals = (limit) => atLeast(limit, 'lead over the faster canvas peer', (cells) => lead(cells, 'submit'));
const overDom = above('lead over React DOM', (cells) => lead(cells, 'submit', ['react-dom']));
const counted = (read) => (cells) => (isValid(cells.stillframe) ? read(cells.stillframe.stats) : undefined);

const ifValid = (read) => (result) => (isValid(result) ? read(result) : undefined);
const timeOf = (side, other, limit) =>
  atMost(
    limit,
    `time, ${side} over ${other}`,
    ifValid(({ sides }) => ratio(sides[side].submit.median, sides[other].submit.median)),
  );
const againstMemo = [
  timeOf('automatic', 'memo', 1.2),
  atLeast(
    5,
    'build phase, identity over automatic',
    ifValid(({ sides }) => ratio(sides.identity.stats.buildMs, sides.automatic.stats.buildMs)),
  ),
];
const bytesOf = (a, b) => ifValid(({ bytes }) => bytes[a] / bytes[b]);

const targets = {
  mount: [overRivals(2)],
  'dashboard-1pct': [
    overRivals(6),
    above('lead over Pixi by hand', (cells) => lead(cells, 'submit', ['pixi'])),
    overDom,
    atLeast(3, 'lead over the faster canvas peer, with raster', (cells) => lead(cells, 'raster')),
  ],
  'dashboard-all': [overRivals(3), overDom],
  'dashboard-same': [
    overRivals(5),
    none(
      'draw calls',
      counted(({ drawCalls }) => drawCalls),
    ),
  ],
  reorder: [
    overRivals(3),
    overDom,
    // The root and the list of tiles are built, and the `Wrap` is laid out with the boxes around it.
    none(
      'builds beyond the 2 above the tiles',
      counted(({ built }) => Math.max(0, built - 2)),
    ),
    none(
      'layouts beyond the 3 above the tiles',
      counted(({ laidOut }) => Math.max(0, laidOut - 3)),
    ),
  ],
  scroll: [overRivals(3), overDom],
  resize: [overRivals(2)],
  append: againstMemo,
  'stock-table': againstMemo,
  'deep-chain': [timeOf('automatic', 'identity', 1.15)],
  'wide-tree': [timeOf('automatic', 'identity', 1.15)],
  handlers: [timeOf('handlers', 'plain', 2)],
  mirror: [],
  'growth-leaf': [timeOf('large', 'small', 1.5)],
  'growth-mount': [timeOf('large', 'small', 12)],
  'game-idle': [timeOf('stillframe', 'pixi', 1)],
  'line-chart': [timeOf('stillframe', 'uplot', 1)],
  'data-grid': [timeOf('million', 'thousand', 1.2)],
  'heap-mounted': [above('heap, @pixi/react over stillframe', bytesOf('pixi-react', 'stillframe'))],
  'heap-flat': [atMost(1.05, 'heap, end over start', bytesOf('end', 'start'))],
};

/** Each target of the scenes in `results`, with its figure. One whose contender failed or did not run has none. */
export function judge(results) {
  return Object.entries(results).flatMap(([scene, result]) =>
    targets[scene].map(({ what, read, goal, holds, isCount = false }) => {
      const figure = read(result);
      const verdict = figure === undefined ? 'not measured' : holds(figure) ? 'met' : 'missed';
      return { scene, what, goal, figure, isCount, verdict };
    }),
  );
}

/** What `judge` gave, as Markdown. */
export function targetTable(verdicts) {
  const rows = verdicts.map(({ scene, what, goal, figure, isCount, verdict }) => [
    `\`${scene}\``,
    what,
    goal,
    figure === undefined ? '' : isCount ? `${figure}` : `${figure.toFixed(2)}×`,
    verdict,
  ]);
  const met = verdicts.filter(({ verdict }) => verdict === 'met').length;
  return `Targets, ${met} of ${rows.length} met:\n\n${markdown([['Scene', 'Measure', 'Target', 'Measured', 'Result'], ...rows])}`;
}
