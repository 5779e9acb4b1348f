import type { BuildContext, Maybe } from '../../../index.js';
import type { ButtonStyle } from '../button-style.js';
import { ComponentTheme, nearestData } from '../component-theme.js';
import { styleClass } from '../style-data.js';

/** The settings of a button theme. */
export interface ButtonSettings {
  /** What the buttons' own styles are laid over. */
  style?: Maybe<ButtonStyle>;
}

/** Defaults for elevated buttons. */
export class ElevatedButtonThemeData extends /* @__PURE__ */ styleClass<ButtonSettings>() {}

/** Sets the defaults of the elevated buttons below it. */
export class ElevatedButtonTheme extends ComponentTheme<ElevatedButtonThemeData> {
  static override readonly constEqual = true;

  /** The defaults that apply at `context`. */
  static of(context: BuildContext): ElevatedButtonThemeData {
    return nearestData(context, ElevatedButtonTheme, 'elevatedButtonTheme') ?? new ElevatedButtonThemeData();
  }
}

/** Defaults for filled buttons. */
export class FilledButtonThemeData extends /* @__PURE__ */ styleClass<ButtonSettings>() {}

/** Sets the defaults of the filled buttons below it. */
export class FilledButtonTheme extends ComponentTheme<FilledButtonThemeData> {
  static override readonly constEqual = true;

  /** The defaults that apply at `context`. */
  static of(context: BuildContext): FilledButtonThemeData {
    return nearestData(context, FilledButtonTheme, 'filledButtonTheme') ?? new FilledButtonThemeData();
  }
}

/** Defaults for icon buttons. */
export class IconButtonThemeData extends /* @__PURE__ */ styleClass<ButtonSettings>() {}

/** Sets the defaults of the icon buttons below it. */
export class IconButtonTheme extends ComponentTheme<IconButtonThemeData> {
  static override readonly constEqual = true;

  /** The defaults that apply at `context`. */
  static of(context: BuildContext): IconButtonThemeData {
    return nearestData(context, IconButtonTheme, 'iconButtonTheme') ?? new IconButtonThemeData();
  }
}

/** Defaults for outlined buttons. */
export class OutlinedButtonThemeData extends /* @__PURE__ */ styleClass<ButtonSettings>() {}

/** Sets the defaults of the outlined buttons below it. */
export class OutlinedButtonTheme extends ComponentTheme<OutlinedButtonThemeData> {
  static override readonly constEqual = true;

  /** The defaults that apply at `context`. */
  static of(context: BuildContext): OutlinedButtonThemeData {
    return nearestData(context, OutlinedButtonTheme, 'outlinedButtonTheme') ?? new OutlinedButtonThemeData();
  }
}

/** Defaults for text buttons. */
export class TextButtonThemeData extends /* @__PURE__ */ styleClass<ButtonSettings>() {}

/** Sets the defaults of the text buttons below it. */
export class TextButtonTheme extends ComponentTheme<TextButtonThemeData> {
  static override readonly constEqual = true;

  /** The defaults that apply at `context`. */
  static of(context: BuildContext): TextButtonThemeData {
    return nearestData(context, TextButtonTheme, 'textButtonTheme') ?? new TextButtonThemeData();
  }
}
