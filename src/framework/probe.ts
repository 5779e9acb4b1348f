import type { Element } from './element.js';

/**
 * What brings a build about: a first appearance, a widget from the parent that was not skipped, `setState` or
 * `markNeedsBuild`, an inherited widget, or reloaded code.
 */
export type BuildCause = 'mount' | 'update' | 'mark' | 'dependency' | 'reassemble';

/** When a frame's build began, and when its build, layout, paint and render ended, by `performance.now()`. */
export type PhaseTimes = readonly [start: number, built: number, laidOut: number, painted: number, rendered: number];

/** How the developer tools watch an app's builds. A probe only looks: it changes nothing and never throws. */
export interface BuildProbe {
  /** Told before the build. For `'update'`, the element's `widget` is still the old one, and `offered` is the new. */
  note(element: Element, cause: BuildCause): void;
  beginBuild(element: Element, duringLayout: boolean): void;
  endBuild(): void;
}

/** How the developer tools watch an app's frames. */
export interface FrameProbe {
  /** Told while the scene still has the frame's damage. */
  willPresent(): void;
  didDraw(times: PhaseTimes): void;
}
