// Runs the sides of a duel in turn in one page, so that whatever slows the machine slows them all.
//
// A duel's module exports `duels`. Each has the `first` and `next` of a scene, and `sides`. A side has `start(host)`,
// which resolves to a view as a contender's does, and may have a `size` and a `first` of its own. A duel that is `alike`
// has sides that draw the same pixels, and one that is `still` draws the same in every frame.
import { play } from './scenes.js';
import { addHost, Surface } from './surface.js';
import { animationFrame, nextTask, repeat } from './timing.js';

let duel, sides;

async function startSide(name, frame) {
  const { start, size = [], first = duel.first } = duel.sides[name];
  const host = addHost(...size);
  const side = {
    name,
    surface: new Surface(host),
    player: play({ first, next: duel.next }, frame),
    view: await start(host),
  };
  side.view.show(side.player.data);
  return side;
}

async function timedFrame({ view, player }, wait) {
  if (duel.remounts) {
    await wait();
    view.clear();
  }
  player.advance();
  await wait();
  for (const { surface } of sides) surface.drain();
  const start = performance.now();
  const stats = view.show(player.data);
  return { ms: performance.now() - start, stats: stats && { ...stats } };
}

let rounds = 0;
/** One sample of each side. They take turns at going first. */
async function round(wait) {
  const first = rounds++ % sides.length;
  const samples = {};
  for (const side of [...sides.slice(first), ...sides.slice(0, first)])
    samples[side.name] = await timedFrame(side, wait);
  return samples;
}

function pixelsOf({ surface }) {
  const copy = surface.copy();
  return copy.getContext('2d').getImageData(0, 0, copy.width, copy.height).data;
}

const differ = (a, b) => a.some((byte, index) => Math.abs(byte - b[index]) > 16);

window.bench = {
  async start(name) {
    duel = (await import('/contender.js')).duels[name];
    sides = [];
    for (const side of Object.keys(duel.sides)) {
      sides.push(await startSide(side));
      const { surface } = sides.at(-1);
      if (surface.isWebGl) surface.setBufferSize(1, 1);
    }
    return Object.keys(duel.sides);
  },

  async warmUp(budget) {
    await repeat(budget, () => round(nextTask));
  },

  submit: (budget) => repeat(budget, () => round(animationFrame)),

  /** Draws one more frame of each side at full size. Gives what is wrong with those, and their pictures. */
  async check() {
    const problems = [];
    const pictures = {};
    let previous;
    for (const side of sides) {
      const { name, surface, view, player } = side;
      if (surface.isWebGl) surface.setBufferSize(surface.host.clientWidth, surface.host.clientHeight);
      (view.redraw ?? view.show)(player.data);
      const before = pixelsOf(side);
      await timedFrame(side, animationFrame);
      const last = pixelsOf(side);
      pictures[name] = surface.picture();
      const fresh = await startSide(name, player.frame);
      if (differ(last, pixelsOf(fresh))) problems.push(`${name} differs from a fresh mount`);
      if (last.every((byte, index) => byte === last[index % 4])) problems.push(`${name} is blank`);
      if (!duel.still && !differ(last, before)) problems.push(`${name} did not change`);
      if (duel.alike && previous && differ(last, previous)) problems.push(`${name} differs from the side before it`);
      previous = last;
      for (const done of [side, fresh]) done.surface.host.style.visibility = 'hidden';
    }
    return { problems, pictures };
  },
};
