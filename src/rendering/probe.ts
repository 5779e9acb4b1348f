import type { RenderObject } from './render-object.js';

/** How the developer tools watch an app's layout and paint. A probe only looks: it changes nothing and never throws. */
export interface RenderProbe {
  beginLayout(object: RenderObject): void;
  endLayout(object: RenderObject): void;
  beginPaint(object: RenderObject): void;
  /** `changed` is whether the recording differs from the last one. */
  endPaint(object: RenderObject, changed: boolean): void;
}
