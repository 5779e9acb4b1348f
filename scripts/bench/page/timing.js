if (!crossOriginIsolated) throw new Error('The page is not cross-origin isolated, so its clock is too coarse.');

// Taken before a contender loads, as Konva's replaces it.
const requestFrame = window.requestAnimationFrame.bind(window);
export const animationFrame = () => new Promise(requestFrame);

let held = null;
window.requestAnimationFrame = (callback) =>
  requestFrame((time) => (held === null ? callback(time) : held.push(callback)));

/** Stops the loops that a contender keeps of its own, such as Pixi's system ticker, until `releaseFrames`. */
export function holdFrames() {
  held ??= [];
}

export function releaseFrames() {
  for (const callback of held ?? []) requestFrame(callback);
  held = null;
}

const channel = new MessageChannel();
/** From an animation frame's callback, this resolves after the browser has painted and committed that frame. */
export function nextTask() {
  return new Promise((resolve) => {
    channel.port1.onmessage = resolve;
    channel.port2.postMessage(null);
  });
}

/** Takes at least `min` samples, then goes on until it has `max` or has spent `ms`. */
export async function repeat({ min, max, ms }, take) {
  const samples = [];
  const end = performance.now() + ms;
  while (samples.length < min || (samples.length < max && performance.now() < end)) samples.push(await take());
  return samples;
}
