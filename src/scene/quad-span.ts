import type { Region } from './region.js';

/**
 * Where the last writing of a layer put the quads of one subtree. While that subtree is unchanged, the next writing
 * copies them, and does not walk its nodes. Only quads that are unclipped and all from one shared atlas page have one.
 */
export class QuadSpan {
  /** The writing that it belongs to, or 0 once the subtree has changed. */
  writing = 0;
  /** The layer's mesh, and the quads within that. */
  mesh = 0;
  start = 0;
  count = 0;
  /** What the writer was set to. */
  originX = 0;
  originY = 0;
  scale = 1;
  opacity = 1;
  /** Any picture on the page. */
  picture: Region | null = null;
}
