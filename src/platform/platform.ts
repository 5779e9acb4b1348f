import type { Fonts } from './fonts.js';
import type { Gamepads } from './gamepads.js';
import type { ImageLoader } from './images.js';
import type { TextInput } from './text-input.js';

/** What an app gets from the page. `host` implements it for browsers, and `testing` for Node. */
export interface Platform {
  readonly fonts: Fonts;
  readonly images: ImageLoader;
  readonly gamepads?: Gamepads;
  /** Whether a game lies behind the app, and gets the pointers that hit nothing. */
  readonly isOverGame?: boolean;
  /** Set once the app has a place in a page. */
  textInput?: TextInput;
  /** Sets the page's title and theme colour, a CSS string, until the result is called. */
  readonly labelPage?: (title: string, color: string) => () => void;
}
