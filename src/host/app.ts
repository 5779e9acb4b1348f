import type { Container, Renderer } from 'pixi.js';
import type { Widget } from '../framework/widget.js';
import type { FrameStats } from '../scheduler/frame-stats.js';

/** A running app. */
export interface App {
  /** The canvas that it draws on. */
  readonly canvas: HTMLCanvasElement;
  /** The Pixi renderer that draws it. */
  readonly renderer: Renderer;
  /** The Pixi container at the root of what it draws. */
  readonly stage: Container;
  /** Makes `widget` the root from the next frame on. Only what differs from the last root is built again. */
  update(widget: Widget): void;
  /** Runs one whole frame now, and returns what it cost. */
  renderFrame(): FrameStats;
  /** Calls `listener` after every frame. Returns a function that stops that. */
  onFrame(listener: (stats: FrameStats) => void): () => void;
  /** Has the next frame build, lay out and draw everything again, as after a change of code. State is kept. */
  reassemble(): void;
  /** Disposes every state and frees all that the app holds. Calling it again does nothing. */
  dispose(): void;
}

/** The options of every way of starting an app. */
export interface AppOptions {
  /** `false` skips only identical widgets, as Flutter does. It is there for comparison. */
  constEqual?: boolean;
  /** `false` turns off the audit, which in development builds a sample of what was skipped and warns if that differs. */
  audit?: boolean;
  /** `true` keeps the mirror for screen readers from the start. By default it wakes when it is first needed. */
  semantics?: boolean;
  /** Called with each error that the app catches and lives through. By default they go to the console. */
  onError?: (error: Error) => void;
}
