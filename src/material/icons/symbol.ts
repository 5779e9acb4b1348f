import { IconData, Rect } from '../../index.js';

const viewBox = /* @__PURE__ */ new Rect(0, -960, 960, 0);

/** An icon from the path of a Material Symbol. */
export function symbol(path: string, matchTextDirection = false): IconData {
  return new IconData(path, { viewBox, matchTextDirection });
}
