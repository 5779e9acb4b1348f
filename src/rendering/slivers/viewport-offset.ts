import type { Curve } from '../../animation/curve.js';
import { ChangeNotifier } from '../../foundation/listenable.js';
import type { Maybe } from '../../painting/basic-types.js';

/** The way the user is scrolling: `'forward'` is towards the start of the content, `'reverse'` towards its end. */
export type ScrollDirection = 'idle' | 'forward' | 'reverse';

/** How to move to an offset. With no `duration`, it jumps. */
export interface ScrollMotion {
  /** In milliseconds. */
  duration?: Maybe<number>;
  /** By default `Curves.ease`. */
  curve?: Maybe<Curve>;
}

/** How far a viewport has scrolled. The viewport listens to it, and tells it during layout how much there is to scroll. */
export abstract class ViewportOffset extends ChangeNotifier {
  /** @internal Whether it is passing over content too fast to be seen, so that lists estimate rather than measure. */
  isScrubbing = false;
  /** @internal The way the user last scrolled since the last layout. A turn of the wheel is over before layout sees it. */
  directionSinceLayout: ScrollDirection = 'idle';

  /** The offset. */
  abstract get pixels(): number;
  /** Whether `pixels` is known yet. */
  abstract get hasPixels(): boolean;
  /** The way the user is scrolling. */
  abstract get userScrollDirection(): ScrollDirection;
  /** Whether `showOnScreen` may scroll it. */
  abstract get allowImplicitScrolling(): boolean;
  /** Takes the viewport's extent. Returns `false` if that changed `pixels`. */
  abstract applyViewportDimension(viewportDimension: number): boolean;
  /** Takes the range that can be scrolled. Returns `false` if that changed `pixels`: lay out again and repeat the call. */
  abstract applyContentDimensions(minScrollExtent: number, maxScrollExtent: number): boolean;
  /** Shifts `pixels` during layout, with no notification. */
  abstract correctBy(correction: number): void;
  /** Jumps or animates to `to`, kept within the range unless `clamp` is `false`. */
  abstract moveTo(to: number, options?: ScrollMotion & { clamp?: Maybe<boolean> }): Promise<void>;
}
