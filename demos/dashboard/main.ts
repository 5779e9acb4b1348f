import { type App, type FrameStats, runApp } from 'stillframe';
import { attachDevtools, type Devtools } from 'stillframe/devtools';
import { Board } from './board.js';
import { createServices, drift } from './data.js';
import { Readout } from './readout.js';

const TICK_MS = 50;
const READOUT_MS = 500;

// The readout is an app of its own, so that its frames do not count in the figures that it shows.
const page = document.getElementById('app') as HTMLElement;
page.style.cssText += ';display:grid;grid-template-rows:64px minmax(0,1fr);background:#0e1118';
const readoutHost = page.appendChild(document.createElement('div'));
const boardHost = page.appendChild(document.createElement('div'));

let services = createServices();
let constEqual = true;
let frames: FrameStats[] = [];
let devtools: Devtools | undefined;
let shown: FrameStats | null = null;

async function startBoard(open = {}): Promise<App> {
  const app = await runApp(new Board({ services }), { host: boardHost, constEqual });
  app.onFrame((stats) => frames.push(stats));
  devtools = attachDevtools(app, open);
  return app;
}

function onToggle(): void {
  constEqual = !constEqual;
  readout.update(new Readout({ stats: shown, constEqual, onToggle }));
  board = board.then((old) => {
    const open = { overlay: devtools?.overlay, inspector: devtools?.inspector };
    old.dispose();
    frames = [];
    return startBoard(open);
  });
}

const readout = await runApp(new Readout({ stats: shown, constEqual, onToggle }), { host: readoutHost });
let board = startBoard();

setInterval(() => {
  services = drift(drift(drift(services)));
  void board.then((app) => app.update(new Board({ services })));
}, TICK_MS);

setInterval(() => {
  const median = frames.sort((a, b) => a.totalMs - b.totalMs)[frames.length >> 1];
  shown = median ?? shown;
  frames = [];
  readout.update(new Readout({ stats: shown, constEqual, onToggle }));
}, READOUT_MS);
