import type { Curve } from '../animation/curve.js';
import type { Rect } from '../painting/rect.js';
import type { RenderObject } from './render-object.js';

/** What `RenderObject.showOnScreen` is to reveal, and how. */
export interface ShowOnScreenOptions {
  /** The render object to reveal; by default the one that is asked. */
  descendant?: RenderObject | null;
  /** The part of it to reveal, in its own coordinates; by default its paint bounds. */
  rect?: Rect | null;
  /** Milliseconds to scroll for; by default it jumps. */
  duration?: number | null;
  /** The curve to scroll with. */
  curve?: Curve | null;
}
