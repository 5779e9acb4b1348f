import type { VoidCallback } from '../foundation/types.js';
import type { Clock } from '../scheduler/clock.js';

interface Timer {
  readonly due: number;
  readonly callback: VoidCallback;
}

/** Lets promise chains run on. A macrotask would be surer, but a test runner's fake timers could hold it for ever. */
export async function settlePromises(): Promise<void> {
  for (let i = 0; i < 64; i++) await Promise.resolve();
}

/** A clock that moves only when it is told to. */
export class FakeClock implements Clock {
  private time = 0;
  private readonly timers = new Set<Timer>();

  now(): number {
    return this.time;
  }

  // The tester runs frames itself.
  requestFrame(): VoidCallback {
    return () => {};
  }

  startTimer(delay: number, callback: VoidCallback): VoidCallback {
    const timer = { due: this.time + Math.max(0, delay), callback };
    this.timers.add(timer);
    return () => this.timers.delete(timer);
  }

  /** Moves on by `ms`, stopping at each timer on the way. */
  async advance(ms: number): Promise<void> {
    const end = this.time + ms;
    for (let timer = this.nextTimer(end); timer !== null; timer = this.nextTimer(end)) {
      this.time = timer.due;
      this.timers.delete(timer);
      timer.callback();
      await settlePromises();
    }
    this.time = end;
  }

  private nextTimer(end: number): Timer | null {
    let next: Timer | null = null;
    for (const timer of this.timers) if (timer.due <= end && (next === null || timer.due < next.due)) next = timer;
    return next;
  }
}
