import { contenders } from './contenders.mjs';
import { formatMs, isValid } from './table.mjs';

const PADDING = 24;
const HEADER = 52;
const CELL_WIDTH = 430;
const LABEL_WIDTH = 160;
const BAR_WIDTH = 200;
const LINE = 20;

function sceneChart(scene, cells) {
  const longest = Math.max(...Object.values(cells).map((cell) => (isValid(cell) ? cell.submit.median : 0)), 0.005);
  const bars = Object.entries(cells).map(([name, cell], index) => {
    const { label, color } = contenders[name];
    const length = isValid(cell) ? Math.max(1, Math.round((BAR_WIDTH * cell.submit.median) / longest)) : 0;
    return `<g transform="translate(0 ${24 + index * LINE})"${name === 'stillframe' ? ' font-weight="700"' : ''}>
      <text y="11">${label}</text>
      <rect x="${LABEL_WIDTH}" width="${length}" height="14" rx="2" fill="${color}"/>
      <text x="${LABEL_WIDTH + length + 6}" y="11">${isValid(cell) ? formatMs(cell.submit.median) : 'failed'}</text>
    </g>`;
  });
  return `<text y="14" font-size="14" font-weight="700">${scene}</text>${bars.join('')}`;
}

/** Median submit times as an SVG: a bar chart for each scene, each on a linear scale of its own. */
export function chart(results) {
  const entries = Object.entries(results);
  const cellHeight = 40 + Object.keys(entries[0][1]).length * LINE;
  const width = 2 * PADDING + Math.min(2, entries.length) * CELL_WIDTH;
  const height = PADDING + HEADER + Math.ceil(entries.length / 2) * cellHeight;
  const charts = entries.map(([scene, cells], index) => {
    const [x, y] = [PADDING + (index % 2) * CELL_WIDTH, PADDING + HEADER + Math.floor(index / 2) * cellHeight];
    return `<g transform="translate(${x} ${y})">${sceneChart(scene, cells)}</g>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"
    role="img" font-family="Arial, Helvetica, sans-serif" font-size="12" fill="#1f2633">
    <title>Median submit time by scene and library</title>
    <rect width="100%" height="100%" rx="8" fill="#fff"/>
    <text x="${PADDING}" y="${PADDING + 14}" font-size="18" font-weight="700">Main-thread time for a frame</text>
    <text x="${PADDING}" y="${PADDING + 34}" fill="#5b6577">Median, in ms; shorter is better. Each scene has its own scale.</text>
    ${charts.join('\n')}
  </svg>\n`;
}
