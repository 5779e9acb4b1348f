import type { Clock } from '../scheduler/clock.js';

/** The page's animation frames and timers. */
export function browserClock(window: Window): Clock {
  return {
    now: () => window.performance.now(),
    requestFrame(callback) {
      const id = window.requestAnimationFrame(callback);
      return () => window.cancelAnimationFrame(id);
    },
    startTimer(delay, callback) {
      const id = window.setTimeout(callback, delay);
      return () => window.clearTimeout(id);
    },
  };
}
