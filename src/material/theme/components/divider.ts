import type { BorderRadiusGeometry, BuildContext, ColorLike, Maybe } from '../../../index.js';
import { ComponentTheme, nearestData } from '../component-theme.js';
import { styleClass } from '../style-data.js';

/** The settings of a divider. */
export interface DividerSettings {
  /** The colour of the line. */
  color?: Maybe<ColorLike>;
  /** The thickness of the line; 1 by default. */
  thickness?: Maybe<number>;
  /** The space before the line. */
  indent?: Maybe<number>;
  /** The space after the line. */
  endIndent?: Maybe<number>;
  /** Rounds the line's ends. */
  radius?: Maybe<BorderRadiusGeometry>;
}

/** Defaults for dividers. */
export class DividerThemeData extends /* @__PURE__ */ styleClass<DividerSettings & { space?: Maybe<number> }>() {}

/** Sets the defaults of the dividers below it. */
export class DividerTheme extends ComponentTheme<DividerThemeData> {
  static override readonly constEqual = true;

  /** The defaults that apply at `context`. */
  static of(context: BuildContext): DividerThemeData {
    return nearestData(context, DividerTheme, 'dividerTheme') ?? new DividerThemeData();
  }
}
