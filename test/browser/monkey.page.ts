// The page's side of the monkey test: it finds a demo's apps, and does what the browser's driver cannot.
import { BrowserApp } from '../../src/host/browser-app.js';

const started = [];
const { start } = BrowserApp.prototype;
BrowserApp.prototype.start = function (widget) {
  started.push(this);
  return start.call(this, widget);
};
const liveApps = () => started.filter(({ shell }) => !shell.disposed);
const nextFrame = () => new Promise(requestAnimationFrame);

export function addHost() {
  const host = Object.assign(document.createElement('main'), { id: 'app' });
  host.style.cssText = 'position:relative;height:100%;overflow:hidden';
  document.body.append(host);
}

/** Moves fingers along `[x, y, dx, dy]` strokes together, and lifts or cancels them. */
export async function touch(strokes, end) {
  const targets = strokes.map(([x, y]) => document.elementFromPoint(x, y));
  for (const [step, type] of ['pointerdown', 'pointermove', 'pointermove', 'pointermove', end].entries()) {
    strokes.forEach(([x, y, dx, dy], i) => {
      const share = Math.min(1, step / 3);
      const place = { clientX: x + dx * share, clientY: y + dy * share };
      const finger = { pointerId: 10 + i, pointerType: 'touch', isPrimary: i === 0, buttons: step < 4 ? 1 : 0 };
      targets[i]?.dispatchEvent(new PointerEvent(type, { ...place, ...finger, bubbles: true, cancelable: true }));
    });
    if (step === 2) await nextFrame();
  }
}

/** Loses the context of one app, lets a frame pass, and restores it. */
export async function loseContext(choice) {
  const apps = liveApps();
  if (apps.length === 0) return;
  const app = apps[choice % apps.length];
  const event = (name) =>
    new Promise((done) => app.canvas.addEventListener(name, () => setTimeout(done), { once: true }));
  const extension = app.renderer.gl.getExtension('WEBGL_lose_context');
  extension.loseContext();
  await event('webglcontextlost');
  await nextFrame();
  extension.restoreContext();
  await event('webglcontextrestored');
}

function drawAndRead(app) {
  const { canvas, renderer, stage } = app;
  app.renderFrame();
  // A UI in a game is drawn by the game's render.
  let root = stage;
  while (root.parent) root = root.parent;
  if (root !== stage) renderer.render(root);
  const { gl } = renderer;
  const data = new Uint8Array(canvas.width * canvas.height * 4);
  gl.readPixels(0, 0, canvas.width, canvas.height, gl.RGBA, gl.UNSIGNED_BYTE, data);
  return data;
}

function toImage(data, { width, height }) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const image = new ImageData(width, height);
  const row = 4 * width;
  for (let y = 0; y < height; y++) image.data.set(data.subarray(y * row, (y + 1) * row), (height - 1 - y) * row);
  canvas.getContext('2d').putImageData(image, 0, 0);
  return canvas.toDataURL();
}

/** The bytes that differ by more than rounding, which varies with where a texture is sampled. */
function countDifferences(kept, fresh) {
  return kept.reduce((count, byte, i) => count + (Math.abs(byte - fresh[i]) > 2), 0);
}

/** For each app, with its clock held still: how its picture differs from a redraw with nothing cached. */
export function compareWithRedraw() {
  return liveApps().map((app) => {
    const { binding } = app.shell;
    const { clock } = binding.scheduler;
    const { now } = clock;
    const time = now();
    clock.now = () => time;
    // A scale that is being animated is rastered again in the frame in which it holds still.
    app.renderFrame();
    const kept = drawAndRead(app);
    binding.redrawAll();
    const fresh = drawAndRead(app);
    clock.now = now;

    const differences = countDifferences(kept, fresh);
    const pictures = differences > 0 ? [kept, fresh].map((data) => toImage(data, app.canvas)) : [];
    return { differences, isBlank: fresh.every((byte) => byte === 0), pictures };
  });
}
