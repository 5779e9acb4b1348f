import type { ColorLike, Maybe, ShapeBorder } from '../../../index.js';

/** The settings of a raised surface. */
export interface SurfaceSettings {
  /** The height above the surface behind, which sets the shadow. */
  elevation?: Maybe<number>;
  /** The colour of the shadow. */
  shadowColor?: Maybe<ColorLike>;
  /** A tint that grows with the elevation. */
  surfaceTintColor?: Maybe<ColorLike>;
}

/** The settings of a bar, sheet or dialog. */
export interface PanelSettings extends SurfaceSettings {
  /** The fill. */
  backgroundColor?: Maybe<ColorLike>;
  /** The outline. */
  shape?: Maybe<ShapeBorder>;
}

/** The colours of the ink on a control. */
export interface InkSettings {
  /** The colour laid over it while it has the focus. */
  focusColor?: Maybe<ColorLike>;
  /** The colour laid over it while it is hovered. */
  hoverColor?: Maybe<ColorLike>;
  /** The colour of the ripple. */
  splashColor?: Maybe<ColorLike>;
}
