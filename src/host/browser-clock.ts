import type { Clock } from '../scheduler/clock.js';

/** The page's animation frames and timers. */
export function browserClock(window: Window): Clock {
  return {
    now: () => window.performance.now(),
    requestFrame(callback) {
      let id: number | null = null;
      let isWanted = true;
      // Asking wakes the browser's compositor, which is wasted if `renderFrame` follows in the same task.
      void Promise.resolve().then(() => isWanted && (id = window.requestAnimationFrame(callback)));
      return () => {
        isWanted = false;
        if (id !== null) window.cancelAnimationFrame(id);
      };
    },
    startTimer(delay, callback) {
      const id = window.setTimeout(callback, delay);
      return () => window.clearTimeout(id);
    },
  };
}
