import { contenders } from './contenders.mjs';

/** A time with the digits that its noise allows. */
export const formatMs = (ms) => ms.toFixed(ms < 1 ? 2 : ms < 10 ? 1 : 0);

/** Whether a cell was measured and drew the right picture. No figure is shown for one that was not. */
export const isValid = (cell) => cell?.problems.length === 0;

export function markdown(rows) {
  const widths = rows[0].map((_, column) => Math.max(3, ...rows.map((row) => row[column].length)));
  const line = (cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  return [rows[0], widths.map((width) => '-'.repeat(width)), ...rows.slice(1)].map(line).join('\n');
}

/** How many times one median is another. The page's clock moves in steps of 5 µs, so none counts as less than that. */
export const ratio = (a, b) => Math.max(a, 0.005) / Math.max(b, 0.005);

/** How many times faster stillframe's median is than that of the fastest of `peers`, if all were measured. */
export function lead(cells, measure, peers = Object.keys(contenders).filter((name) => contenders[name].rival)) {
  if (!['stillframe', ...peers].every((name) => isValid(cells[name]))) return undefined;
  return ratio(Math.min(...peers.map((name) => cells[name][measure].median)), cells.stillframe[measure].median);
}

function timesTable(results, names, measure) {
  const format = ({ median, p95 }) => `${formatMs(median)} / ${formatMs(p95)}`;
  return markdown([
    ['Scene', ...names.map((name) => contenders[name].label), 'Lead'],
    ...Object.entries(results).map(([scene, cells]) => [
      `\`${scene}\``,
      ...names.map((name) => (isValid(cells[name]) ? format(cells[name][measure]) : 'failed')),
      lead(cells, measure)?.toFixed(1).concat('×') ?? '',
    ]),
  ]);
}

function phasesTable(results) {
  const times = ['buildMs', 'layoutMs', 'paintMs', 'renderMs'];
  const counts = ['built', 'compared', 'laidOut', 'painted', 'drawCalls'];
  const rows = Object.entries(results)
    .filter(([, cells]) => isValid(cells.stillframe))
    .map(([scene, { stillframe }]) => [
      `\`${scene}\``,
      ...times.map((field) => formatMs(stillframe.stats[field])),
      ...counts.map((field) => `${stillframe.stats[field]}`),
    ]);
  return rows.length > 0
    ? ["stillframe's FrameStats, medians:", markdown([['Scene', ...times, ...counts], ...rows])]
    : [];
}

/** The results, by scene and then by contender, as Markdown. */
export function tables(results) {
  const names = Object.keys(Object.values(results)[0]);
  return [
    'Submit, in milliseconds, median / p95. Lead is the faster of @pixi/react and react-konva over stillframe.',
    timesTable(results, names, 'submit'),
    'With raster:',
    timesTable(results, names, 'raster'),
    ...phasesTable(results),
  ].join('\n\n');
}

/** The results of the duels, by duel, as Markdown. */
export function duelTable(results) {
  const rows = Object.entries(results).flatMap(([name, duel]) =>
    isValid(duel)
      ? Object.entries(duel.sides).map(([side, { submit, stats }]) => [
          `\`${name}\``,
          side,
          `${formatMs(submit.median)} / ${formatMs(submit.p95)}`,
          ...(stats ? [formatMs(stats.buildMs), `${stats.built}`] : ['', '']),
        ])
      : [[`\`${name}\``, '', 'failed', '', '']],
  );
  const table = markdown([['Scene', 'Side', 'Submit', 'buildMs', 'built'], ...rows]);
  return `Duels, interleaved in one page. Submit is in milliseconds, median / p95.\n\n${table}`;
}

/** The results of the heap scenes as Markdown. */
export function heapTable(results) {
  const rows = Object.entries(results).flatMap(([name, result]) =>
    isValid(result)
      ? Object.entries(result.bytes).map(([what, bytes]) => [`\`${name}\``, what, (bytes / 1e6).toFixed(2)])
      : [[`\`${name}\``, '', 'failed']],
  );
  return `Heap, after a full collection:\n\n${markdown([['Scene', 'Of', 'MB'], ...rows])}`;
}
