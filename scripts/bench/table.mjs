import { contenders } from './contenders.mjs';

/** A time with the digits that its noise allows. */
export const formatMs = (ms) => ms.toFixed(ms < 1 ? 2 : ms < 10 ? 1 : 0);

/** Whether a cell was measured and drew the right picture. No figure is shown for one that was not. */
export const isValid = (cell) => cell?.problems.length === 0;

function markdown(rows) {
  const widths = rows[0].map((_, column) => Math.max(3, ...rows.map((row) => row[column].length)));
  const line = (cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  return [rows[0], widths.map((width) => '-'.repeat(width)), ...rows.slice(1)].map(line).join('\n');
}

/** How many times faster stillframe's median is than the faster rival's. */
function lead(cells, measure) {
  const rivals = Object.keys(cells).filter((name) => contenders[name].rival);
  if (rivals.length === 0 || !['stillframe', ...rivals].every((name) => isValid(cells[name]))) return '';
  const fastest = Math.min(...rivals.map((name) => cells[name][measure].median));
  // The page's clock moves in steps of 5 µs.
  return `${(fastest / Math.max(cells.stillframe[measure].median, 0.005)).toFixed(1)}×`;
}

function timesTable(results, names, measure) {
  const format = ({ median, p95 }) => `${formatMs(median)} / ${formatMs(p95)}`;
  return markdown([
    ['Scene', ...names.map((name) => contenders[name].label), 'Lead'],
    ...Object.entries(results).map(([scene, cells]) => [
      `\`${scene}\``,
      ...names.map((name) => (isValid(cells[name]) ? format(cells[name][measure]) : 'failed')),
      lead(cells, measure),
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
