import { Value } from '../../foundation/value.js';
import { EdgeInsets } from '../../painting/edge-insets.js';
import { Size } from '../../painting/size.js';
import { TextScaler } from '../../painting/text/text-scaler.js';

/** Whether something is light or dark. */
export type Brightness = 'light' | 'dark';

/** Whether something is wider than it is high. */
export type Orientation = 'portrait' | 'landscape';

/** The fields of `MediaQueryData`, all optional. */
export type MediaQueryFields = {
  [Name in Exclude<keyof MediaQueryData, 'orientation' | 'equals' | 'copyWith' | `remove${string}`>]?:
    MediaQueryData[Name] | null;
};

/** The sides to set to zero. */
export interface RemovedSides {
  /** Whether the left side becomes zero. */
  removeLeft?: boolean | null;
  /** Whether the top side becomes zero. */
  removeTop?: boolean | null;
  /** Whether the right side becomes zero. */
  removeRight?: boolean | null;
  /** Whether the bottom side becomes zero. */
  removeBottom?: boolean | null;
}

/** What is known of the surface that the app is shown on, and of the user's settings. */
export class MediaQueryData extends Value {
  /** The size of the surface, in logical pixels. */
  readonly size: Size;
  /** Device pixels to a logical one. */
  readonly devicePixelRatio: number;
  /** The user's text size. */
  readonly textScaler: TextScaler;
  /** Whether the user prefers light or dark. */
  readonly platformBrightness: Brightness;
  /** What notches and system bars cover, less what `viewInsets` covers. */
  readonly padding: EdgeInsets;
  /** What is wholly hidden, as by a keyboard. */
  readonly viewInsets: EdgeInsets;
  /** What notches and system bars cover. */
  readonly viewPadding: EdgeInsets;
  /** Whether the user has asked for more contrast. */
  readonly highContrast: boolean;
  /** Whether the user has asked for reduced motion. */
  readonly disableAnimations: boolean;
  /** The edges at which the system takes drags for itself. Browsers do not tell, so it is for an app to set. */
  readonly systemGestureInsets: EdgeInsets;
  /** Whether times are to be written with 24 hours. Browsers do not tell, so it is for an app to set. */
  readonly alwaysUse24HourFormat: boolean;
  /** Whether the user moves about with a screen reader or a switch. Browsers do not tell, so it is for an app to set. */
  readonly accessibleNavigation: boolean;
  /** Whether the screen shows its colours inverted. Browsers do not tell, so it is for an app to set. */
  readonly invertColors: boolean;

  constructor(fields: MediaQueryFields = {}) {
    super();
    this.size = fields.size ?? Size.zero;
    this.devicePixelRatio = fields.devicePixelRatio ?? 1;
    this.textScaler = fields.textScaler ?? TextScaler.noScaling;
    this.platformBrightness = fields.platformBrightness ?? 'light';
    this.padding = fields.padding ?? EdgeInsets.zero;
    this.viewInsets = fields.viewInsets ?? EdgeInsets.zero;
    this.viewPadding = fields.viewPadding ?? EdgeInsets.zero;
    this.highContrast = fields.highContrast ?? false;
    this.disableAnimations = fields.disableAnimations ?? false;
    this.systemGestureInsets = fields.systemGestureInsets ?? EdgeInsets.zero;
    this.alwaysUse24HourFormat = fields.alwaysUse24HourFormat ?? false;
    this.accessibleNavigation = fields.accessibleNavigation ?? false;
    this.invertColors = fields.invertColors ?? false;
  }

  /** `'landscape'` if the surface is wider than it is high. */
  get orientation(): Orientation {
    return this.size.width > this.size.height ? 'landscape' : 'portrait';
  }

  /** A copy with some fields replaced. */
  copyWith(fields: MediaQueryFields = {}): MediaQueryData {
    const given = Object.entries(fields).filter(([, value]) => value != null);
    return new MediaQueryData({ ...(this as MediaQueryFields), ...Object.fromEntries(given) });
  }

  /** A copy with no `padding` on some sides, for the inside of a widget that has made room for it. */
  removePadding(sides: RemovedSides): MediaQueryData {
    return this.copyWith({
      padding: less(this.padding, this.padding, sides),
      viewPadding: less(this.viewPadding, this.padding, sides),
    });
  }

  /** A copy with no `viewInsets` on some sides. */
  removeViewInsets(sides: RemovedSides): MediaQueryData {
    const { viewInsets, viewPadding } = this;
    return this.copyWith({
      viewInsets: less(viewInsets, viewInsets, sides),
      viewPadding: less(viewPadding, viewInsets, sides),
    });
  }

  /** A copy with no `viewPadding`, and no `padding`, on some sides. */
  removeViewPadding(sides: RemovedSides): MediaQueryData {
    const { padding, viewPadding } = this;
    return this.copyWith({
      padding: less(padding, padding, sides),
      viewPadding: less(viewPadding, viewPadding, sides),
    });
  }
}

function less(insets: EdgeInsets, taken: EdgeInsets, sides: RemovedSides): EdgeInsets {
  const side = (name: 'left' | 'top' | 'right' | 'bottom', isRemoved?: boolean | null): number =>
    isRemoved ? Math.max(0, insets[name] - taken[name]) : insets[name];
  return EdgeInsets.fromLTRB(
    side('left', sides.removeLeft),
    side('top', sides.removeTop),
    side('right', sides.removeRight),
    side('bottom', sides.removeBottom),
  );
}
