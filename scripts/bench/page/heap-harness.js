// Mounts and runs dashboards, for the driver to weigh the heap in between.
import { play } from './scenes.js';
import { addHost, Surface } from './surface.js';
import { nextTask } from './timing.js';

const player = play('dashboard-1pct');
const views = [];
let surface;

window.bench = {
  /** Starts one more app, with nothing in it. The other steps act on the latest. */
  async addApp(options) {
    const host = addHost();
    views.push(await (await import('/contender.js')).dashboard(host, options));
    surface = new Surface(host);
    surface.setBufferSize(1, 1);
    views.at(-1).clear();
  },

  async draw(frames) {
    for (let frame = 0; frame < frames; frame++) {
      player.advance();
      views.at(-1).show(player.data);
      if (frame % 50 > 0) continue;
      surface.drain();
      await nextTask();
    }
  },
};
