import type { Fonts } from './fonts.js';
import type { Gamepads } from './gamepads.js';
import type { ImageLoader } from './images.js';
import type { TextInput } from './text-input.js';

/** An app's place in a page. */
export interface Page {
  /** The app's one stop in the page's Tab order. */
  readonly canvas: HTMLElement;
  /** The positioned element that holds the canvas and the app's other elements. Its top left corner is the origin. */
  readonly frame: HTMLElement;
  /** Aborted once the app has been disposed. */
  readonly signal: AbortSignal;
}

/**
 * What an app gets from its surroundings: from `host` in a browser, and from `testing` in Node. What only some widgets
 * need, `host` leaves out. They take it from `browser/`, so that an app without them does not download it.
 */
export interface Platform {
  readonly fonts: Fonts;
  /** Stands in for the browser's loader. */
  readonly images?: ImageLoader;
  readonly gamepads?: Gamepads;
  /** Whether a game lies behind the app, and gets the pointers that hit nothing. */
  readonly isOverGame?: boolean;
  /** Set before the first frame of an app in a page. */
  page?: Page;
  /** Ask `textInputOf`, which makes it when it is first needed. */
  textInput?: TextInput;
  /** Sets the page's title and theme colour, a CSS string, until the result is called. */
  readonly labelPage?: (title: string, color: string) => () => void;
}
