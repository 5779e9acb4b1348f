// A million new values in each frame.
import { DefaultTextStyle } from 'stillframe';
import { LineChart } from 'stillframe/charts';
import UPlot from 'uplot';
import uPlotCss from 'uplot/dist/uPlot.min.css';
import { large, startApp } from '../contenders/stillframe/app.js';
import { colors, FONT, HEIGHT, WIDTH } from '../page/design.js';
import { times } from '../page/scenes.js';

const POINTS = 1_000_000;
// Both are told the range, which spares uPlot a pass over the values.
const [min, max] = [0, 100];

const x = Float64Array.from({ length: POINTS }, (_, index) => index);
let waves;

/** Four noisy waves take turns. Both sides read the same arrays. */
function first(random) {
  waves ??= times(4, (turn) => x.map((at) => 45 + 30 * Math.sin(at / 60_000 + turn) + random(1000) / 100));
  return { revision: 0 };
}
const valuesAt = (revision) => waves[revision % waves.length];

const startStillframe = (host) =>
  startApp(host, true, ({ revision }) => {
    const series = [{ x, y: valuesAt(revision), revision, color: colors.fill, strokeWidth: 1 }];
    const child = new LineChart({ series, yAxis: { min, max }, showLegend: false });
    return new DefaultTextStyle({ style: large, child });
  });

// Unless told otherwise, the browser answers the harness's read-backs by moving a 2D canvas to software rendering.
const { getContext } = HTMLCanvasElement.prototype;
HTMLCanvasElement.prototype.getContext = function (kind, options = { willReadFrequently: false }) {
  return getContext.call(this, kind, options);
};

function startUPlot(host) {
  document.head.appendChild(document.createElement('style')).textContent = uPlotCss;
  const axis = { stroke: colors.muted, font: `12px ${FONT}`, ticks: { show: false } };
  const options = {
    width: WIDTH,
    height: HEIGHT,
    legend: { show: false },
    cursor: { show: false },
    select: { show: false },
    scales: { x: { time: false }, y: { auto: false, range: [min, max] } },
    axes: [
      { ...axis, grid: { show: false } },
      { ...axis, grid: { stroke: colors.track, width: 1 } },
    ],
    // A line one pixel wide is the canvas's fast case, and `spanGaps` skips the search for gaps.
    series: [{}, { stroke: colors.fill, width: 1, spanGaps: true, points: { show: false } }],
  };
  const plot = new UPlot(options, [[], []], host);
  // Outside a batch it would draw in a microtask, off the clock.
  return { show: ({ revision }) => void plot.batch(() => plot.setData([x, valuesAt(revision)])) };
}

export const duels = {
  'line-chart': {
    first,
    next: (_, __, revision) => ({ revision }),
    sides: { uplot: { start: startUPlot }, stillframe: { start: startStillframe } },
  },
};
