import type { ErrorReporter } from '../foundation/error-reporter.js';
import { FrameworkError } from '../foundation/errors.js';
import { ListenerList } from '../foundation/listenable.js';
import type { VoidCallback } from '../foundation/types.js';
import type { Clock } from './clock.js';
import { emptyFrameStats, type FrameStats } from './frame-stats.js';

/** Called with the frame's time, in milliseconds. */
export type FrameCallback = (timeStamp: number) => void;

/** Where a frame has got to: ticking animations, then building, laying out and painting, then post-frame callbacks. */
export type SchedulerPhase = 'idle' | 'transientCallbacks' | 'persistentCallbacks' | 'postFrameCallbacks';

/** One app's frames and timers. It asks its clock for a frame only while something waits for one. */
export class Scheduler {
  phase: SchedulerPhase = 'idle';
  /** The time of the running frame, or else of the last one. */
  frameTime = 0;
  /** The counters of the running frame, or else of the last one. */
  stats: FrameStats = emptyFrameStats();
  /** Whether the user has asked for reduced motion. */
  disableAnimations = false;
  /** Told of each frame once it is over. */
  readonly frameListeners = new ListenerList<[FrameStats]>();
  disposed = false;

  private cancelFrame: VoidCallback | null = null;
  private readonly frameCallbacks = new Map<number, FrameCallback>();
  private nextCallbackId = 1;
  private postFrameCallbacks: FrameCallback[] = [];
  private readonly microtasks: VoidCallback[] = [];
  private readonly timers = new Set<VoidCallback>();

  constructor(
    readonly clock: Clock,
    readonly errors: ErrorReporter,
    /** Builds, lays out, paints and renders. */
    private readonly drawFrame: VoidCallback,
  ) {}

  get hasScheduledFrame(): boolean {
    return this.cancelFrame !== null;
  }

  /** Whether a ticker is waiting for the next frame. */
  get isAnimating(): boolean {
    return this.frameCallbacks.size > 0;
  }

  /** Asks for another frame, even from within one. */
  scheduleFrame(): void {
    if (!this.disposed) this.cancelFrame ??= this.clock.requestFrame(this.runFrame);
  }

  /** Asks for a frame unless the running one has yet to finish drawing. */
  ensureVisualUpdate(): void {
    if (this.phase === 'idle' || this.phase === 'postFrameCallbacks') this.scheduleFrame();
  }

  /** Runs `callback` at the start of the next frame, and asks for that frame. Returns an id to cancel it with. */
  scheduleFrameCallback(callback: FrameCallback): number {
    this.frameCallbacks.set(this.nextCallbackId, callback);
    // From within a frame the request waits for its end, as the callback may be cancelled by then.
    if (this.phase === 'idle') this.scheduleFrame();
    return this.nextCallbackId++;
  }

  cancelFrameCallbackWithId(id: number): void {
    this.frameCallbacks.delete(id);
  }

  /** Runs `callback` at the end of the running frame or the next one, without asking for a frame. */
  addPostFrameCallback(callback: FrameCallback): void {
    this.postFrameCallbacks.push(callback);
  }

  /**
   * Runs `task` once the running code is done. Frames are synchronous, so a promise could not come between an
   * animation's last tick and the build that follows it; these tasks do.
   */
  scheduleMicrotask(task: VoidCallback): void {
    if (this.microtasks.push(task) === 1) queueMicrotask(() => this.flushMicrotasks());
  }

  /** Runs the tasks of `scheduleMicrotask` now. */
  flushMicrotasks(): void {
    for (let task = this.microtasks.shift(); task && !this.disposed; task = this.microtasks.shift()) {
      this.errors.run(task);
    }
  }

  /** Calls `callback` after `delay` on the app's clock, unless the app is gone by then. Returns a function that cancels. */
  startTimer(delay: number, callback: VoidCallback): VoidCallback {
    if (this.disposed) return () => {};
    const stop = this.clock.startTimer(delay, () => {
      this.timers.delete(stop);
      this.errors.run(callback);
      this.flushMicrotasks();
    });
    this.timers.add(stop);
    return () => {
      if (this.timers.delete(stop)) stop();
    };
  }

  /** Runs one whole frame now. */
  readonly runFrame = (time: number = this.clock.now()): FrameStats => {
    if (this.phase !== 'idle') {
      throw new FrameworkError({
        summary: 'A frame was started from within another frame.',
        hint: 'Call renderFrame() from an event handler or a timer, not from a build, a listener or a post-frame callback.',
      });
    }
    const stats = (this.stats = emptyFrameStats());
    if (this.disposed) return stats;
    const start = performance.now();
    this.flushMicrotasks();
    this.withdrawFrameRequest();
    // An animation frame's time can lie before that of a frame which was run by hand just earlier.
    this.frameTime = Math.max(this.frameTime, time);

    this.phase = 'transientCallbacks';
    this.runFrameCallbacks();
    this.flushMicrotasks();
    this.phase = 'persistentCallbacks';
    if (!this.disposed) this.errors.run(this.drawFrame);
    this.phase = 'postFrameCallbacks';
    this.runPostFrameCallbacks();
    this.phase = 'idle';

    if (this.frameCallbacks.size > 0) this.scheduleFrame();
    stats.totalMs = performance.now() - start;
    if (this.frameListeners.size > 0) this.errors.run(() => this.frameListeners.notify(stats));
    return stats;
  };

  dispose(): void {
    this.disposed = true;
    this.withdrawFrameRequest();
    this.timers.forEach((stop) => stop());
    this.timers.clear();
    this.frameCallbacks.clear();
    this.postFrameCallbacks = [];
    this.frameListeners.clear();
  }

  private withdrawFrameRequest(): void {
    this.cancelFrame?.();
    this.cancelFrame = null;
  }

  private runFrameCallbacks(): void {
    const firstLateId = this.nextCallbackId;
    for (const [id, callback] of this.frameCallbacks) {
      if (id >= firstLateId) break;
      this.frameCallbacks.delete(id);
      this.errors.run(() => callback(this.frameTime));
    }
  }

  private runPostFrameCallbacks(): void {
    const callbacks = this.postFrameCallbacks;
    if (callbacks.length === 0) return;
    this.postFrameCallbacks = [];
    for (const callback of callbacks) if (!this.disposed) this.errors.run(() => callback(this.frameTime));
  }
}
