import type { Fonts } from './fonts.js';
import type { ImageLoader } from './images.js';

/** What an app gets from the page. `host` implements it for browsers, and `testing` for Node. */
export interface Platform {
  readonly fonts: Fonts;
  readonly images: ImageLoader;
}
