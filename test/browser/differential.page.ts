import { runApp } from 'stillframe';
import { isOverflow, Site, World } from '../differential/world.js';

const errors = [];

async function start(world, constEqual) {
  const host = document.body.appendChild(document.createElement('div'));
  const resize = () => Object.assign(host.style, { width: `${world.size[0]}px`, height: `${world.size[1]}px` });
  resize();
  const site = new Site(world);
  const app = await runApp(site.root(), {
    host,
    constEqual,
    onError: (error) => isOverflow(error) || errors.push(error.message),
  });
  return { app, site, resize, stop: () => (app.dispose(), host.remove()) };
}

function pixels({ canvas, renderer: { gl } }) {
  const data = new Uint8Array(canvas.width * canvas.height * 4);
  gl.readPixels(0, 0, canvas.width, canvas.height, gl.RGBA, gl.UNSIGNED_BYTE, data);
  return data;
}

function countDifferences(a, b, tolerance) {
  if (a.length !== b.length) return Infinity;
  let count = 0;
  for (let i = 0; i < a.length; i++) if (Math.abs(a[i] - b[i]) > tolerance) count++;
  return count;
}

const nextFrames = () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));

/** Edits a world, and lists each step after which an app's pixels differ from those of a fresh mount. */
export async function run(seed, edits) {
  const world = new World(seed * 7919);
  const apps = [await start(world, true), await start(world, false)];
  // One renderer serves all the fresh mounts, as compiling shaders is slow; an empty root drops all that it kept.
  const fresh = await start(world, true);
  const failures = [];
  let inked = 0;
  for (let step = 0; step < edits; step++) {
    const size = world.size;
    const rebuilds = Array.from({ length: 1 + world.random(2) }, () => world.edit()).includes(true);
    for (const { app, site } of apps) if (rebuilds) app.update(site.root());
    fresh.app.update(new sf.SizedBox());
    if (size !== world.size) {
      for (const { resize } of [...apps, fresh]) resize();
      await nextFrames();
    }
    for (const { app } of [...apps, fresh]) app.renderFrame();
    fresh.app.update(fresh.site.root());
    fresh.app.renderFrame();

    const expected = pixels(fresh.app);
    // The GPU rounds corners to a 16th of a pixel, so on a turned edge it shows where the quads were cut.
    const tolerance = JSON.stringify(world.spec).includes('"rotate"') ? 20 : 1;
    inked += expected.some((byte) => byte !== 0) ? 1 : 0;
    apps.forEach(({ app }, i) => {
      const differences = countDifferences(pixels(app), expected, tolerance);
      if (differences === 0) return;
      failures.push({ step, constEqual: i === 0, differences });
      window.pictures ??= [app.canvas.toDataURL(), fresh.app.canvas.toDataURL()];
    });
  }
  for (const { stop } of [...apps, fresh]) stop();
  return { failures, errors: errors.splice(0), isBlank: inked === 0 };
}
