import type { BuildContext, ColorLike, Maybe } from '../../../index.js';
import { ComponentTheme, nearestData } from '../component-theme.js';
import { styleClass } from '../style-data.js';

/** The colours of selecting in text. */
export interface TextSelectionSettings {
  /** The caret. */
  cursorColor?: Maybe<ColorLike>;
  /** Behind selected text. */
  selectionColor?: Maybe<ColorLike>;
  /** The handles that a finger selects with. */
  selectionHandleColor?: Maybe<ColorLike>;
}

/** Defaults for selecting in text, for `ThemeData.textSelectionTheme`. */
export class TextSelectionThemeData extends /* @__PURE__ */ styleClass<TextSelectionSettings>() {}

/** Sets the defaults of the carets and selections below it. */
export class TextSelectionTheme extends ComponentTheme<TextSelectionThemeData> {
  static override readonly constEqual = true;

  /** The defaults that apply at `context`. */
  static of(context: BuildContext): TextSelectionThemeData {
    return nearestData(context, TextSelectionTheme, 'textSelectionTheme') ?? new TextSelectionThemeData();
  }
}
