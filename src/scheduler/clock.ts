import type { VoidCallback } from '../foundation/types.js';

/** Time as one app sees it: the page's in a browser, a fake one in `WidgetTester`. All times are milliseconds. */
export interface Clock {
  /** The current time. */
  now(): number;
  /** Calls `callback` with the frame's time at the next chance to draw. Returns a function that cancels that. */
  requestFrame(callback: (time: number) => void): VoidCallback;
  /** Calls `callback` after `delay`. Returns a function that cancels that. */
  startTimer(delay: number, callback: VoidCallback): VoidCallback;
}
