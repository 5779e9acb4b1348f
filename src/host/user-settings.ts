import { TextScaler } from '../painting/text/text-scaler.js';
import type { MediaQueryFields } from '../widgets/ambient/media-query-data.js';

/** The font size that browsers call `medium`, unless the user has changed it. */
const DEFAULT_FONT_SIZE = 16;

/** The settings of the browser and the system that widgets respond to. */
export class UserSettings {
  private readonly dark: MediaQueryList;
  private readonly contrast: MediaQueryList;
  private readonly motion: MediaQueryList;

  constructor(
    private readonly window: Window,
    onChange: () => void,
    signal: AbortSignal,
  ) {
    this.dark = window.matchMedia('(prefers-color-scheme: dark)');
    this.contrast = window.matchMedia('(prefers-contrast: more)');
    this.motion = window.matchMedia('(prefers-reduced-motion: reduce)');
    for (const query of [this.dark, this.contrast, this.motion]) query.addEventListener('change', onChange, { signal });
  }

  /** The settings as they are now. `probe` is an element in the page whose font size is `medium`. */
  read(probe: Element): MediaQueryFields {
    const fontSize = parseFloat(this.window.getComputedStyle(probe).fontSize) || DEFAULT_FONT_SIZE;
    return {
      platformBrightness: this.dark.matches ? 'dark' : 'light',
      highContrast: this.contrast.matches,
      disableAnimations: this.motion.matches,
      textScaler: TextScaler.linear(fontSize / DEFAULT_FONT_SIZE),
    };
  }
}
