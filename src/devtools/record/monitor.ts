import type { WidgetsBinding } from '../../framework/binding.js';
import type { FrameProbe, PhaseTimes } from '../../framework/probe.js';
import type { FrameStats } from '../../scheduler/frame-stats.js';
import type { Build, RenderWork } from './build.js';
import { WorkLog } from './work-log.js';

/** One frame, as a watcher is told of it. */
export interface FrameReport {
  readonly stats: FrameStats;
  /** When it began, by `performance.now()`. */
  readonly start: number;
  readonly times: PhaseTimes;
  /** Empty unless a watcher asked for them. */
  readonly builds: readonly Build[];
  readonly renderWork: readonly RenderWork[];
}

/** A tool that follows an app's frames. */
export interface Watcher {
  /** How closely it looks. Each level costs a frame more than the one before. */
  readonly detail: 'frames' | 'builds' | 'renderObjects';
  onFrame?(report: FrameReport): void;
  /** Called just before the frame is drawn, and `didPresent` just after. */
  willPresent?(): void;
  didPresent?(): void;
}

/** Shares one app's probes among its tools, and takes them out when no tool needs them. Get it with `binding.service`. */
export class Monitor implements FrameProbe {
  private readonly watchers = new Set<Watcher>();
  private readonly disposers = new Set<() => void>();
  private log: WorkLog | null = null;
  private times: PhaseTimes | null = null;

  constructor(private readonly binding: WidgetsBinding) {}

  /** Returns a function that ends the watch. */
  watch(watcher: Watcher): () => void {
    this.watchers.add(watcher);
    this.placeProbes();
    return () => {
      this.watchers.delete(watcher);
      this.placeProbes();
    };
  }

  /** Calls `listener` when the app is disposed. Returns a function that takes that back. */
  onAppDispose(listener: () => void): () => void {
    this.disposers.add(listener);
    return () => void this.disposers.delete(listener);
  }

  willPresent(): void {
    for (const watcher of this.watchers) watcher.willPresent?.();
  }

  didDraw(times: PhaseTimes): void {
    this.times = times;
    for (const watcher of this.watchers) watcher.didPresent?.();
  }

  dispose(): void {
    for (const listener of this.disposers) listener();
  }

  private placeProbes(): void {
    const { binding } = this;
    const details = [...this.watchers].map(({ detail }) => detail);
    const { frameListeners } = binding.scheduler;
    if (details.length === 0) frameListeners.remove(this.afterFrame);
    else if (binding.probe === null) frameListeners.add(this.afterFrame);
    binding.probe = details.length === 0 ? null : this;
    this.log = details.every((detail) => detail === 'frames') ? null : (this.log ?? new WorkLog(binding.scheduler));
    if (this.log) this.log.timesRenderObjects = details.includes('renderObjects');
    binding.buildOwner.probe = binding.pipeline.probe = this.log;
  }

  private readonly afterFrame = (stats: FrameStats): void => {
    const { times } = this;
    const now = performance.now();
    this.times = null;
    const work = this.log?.takeFrame() ?? { builds: [], renderWork: [] };
    if (times === null) return;
    // A frame's start is not kept. Other listeners may have run since its end, but it cannot lie after its build.
    const report = { stats, start: Math.min(now - stats.totalMs, times[0]), times, ...work };
    for (const watcher of this.watchers) watcher.onFrame?.(report);
  };
}
