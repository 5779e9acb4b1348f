// Runs one contender on one scene, in the page.
//
// A contender's module exports a function for each view (`dashboard`, `tiles`, `list`). It takes the host element and
// options, and resolves to:
//   show(data)     draws a frame, synchronously; may return figures about it
//   clear()        draws an empty root (the dashboard only)
//   redraw?(data)  draws every pixel, for a contender that otherwise draws only those that changed
import { HEIGHT, WIDTH } from './design.js';
import { play, scenes } from './scenes.js';
import { Surface } from './surface.js';
import { animationFrame, holdFrames, nextTask, releaseFrames, repeat } from './timing.js';

const host = document.getElementById('host');
const surface = new Surface(host);
let scene, player, view;

/** All timed work runs under this name, by which a CPU profile tells it from the harness's own. */
function timedFrame() {
  return view.show(player.data);
}

const untimedFrame = () => view.show(player.data);

async function sample(wait, { rasterise = false, draw = timedFrame } = {}) {
  if (scene.remounts) {
    await wait();
    view.clear();
  }
  player.advance();
  await wait();
  surface.drain();
  const start = performance.now();
  const stats = draw();
  if (rasterise) {
    if (surface.isDom) await nextTask();
    else surface.drain();
  }
  return { ms: performance.now() - start, stats: stats && { ...stats } };
}

/** Runs one of this page's turns. Before it and after it the page does nothing, while another is timed. */
async function turn(work) {
  releaseFrames();
  const result = await work();
  // The browser shows the last frame after the task that drew it.
  for (let i = 0; i < 2; i++) await animationFrame();
  surface.drain();
  holdFrames();
  return result;
}

/** A turn of samples, after one that is dropped: the other pages have had the processor's caches since the last. */
function sampleTurn(budget, rasterise) {
  return turn(async () => {
    await sample(animationFrame, { rasterise, draw: untimedFrame });
    return repeat(budget, () => sample(animationFrame, { rasterise }));
  });
}

/** The steps of a measurement, which the driver calls in this order. */
window.bench = {
  /** Mounts the scene at its start; or as it is at `frame`, and takes its picture. */
  async start({ name, options, frame }) {
    scene = scenes[name];
    player = play(name, frame);
    const start = performance.now();
    const contender = await import('/contender.js');
    view = await contender[scene.view](host, { steady: scene.steady, ...options });
    view.show(player.data);
    surface.drain();
    if (surface.isDom) await animationFrame().then(nextTask);
    return { coldMs: performance.now() - start, picture: frame === undefined ? null : surface.picture() };
  },

  warmUp(budget) {
    if (surface.isWebGl) surface.setBufferSize(1, 1);
    return turn(async () => {
      await repeat(budget, () => sample(nextTask));
      // What only happens between animation frames, such as painting the DOM, has to settle too.
      for (let i = 0; i < budget.min; i++) await sample(animationFrame);
      return [];
    });
  },

  submit: (budget) => sampleTurn(budget, false),

  restoreBuffer() {
    if (!surface.isWebGl) return;
    surface.setBufferSize(WIDTH, HEIGHT);
    view.redraw?.(player.data);
    surface.drain();
  },

  raster: (budget) => sampleTurn(budget, true),

  async lastFrame() {
    releaseFrames();
    await sample(animationFrame);
    return { frame: player.frame, picture: surface.picture() };
  },
};
