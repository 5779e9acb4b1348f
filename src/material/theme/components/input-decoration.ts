import type { BoxConstraints, ColorLike, EdgeInsetsGeometry, Maybe, TextStyle } from '../../../index.js';
import type { InputBorder } from '../../text-field/input-border.js';
import { styleClass } from '../style-data.js';

/** When the label moves up out of the way: with the focus or with text (`auto`), or `always`. With `never` it fades. */
export type FloatingLabelBehavior = 'auto' | 'always' | 'never';

/** How text fields look. Each style is laid over the default one. */
export interface InputDecorationSettings {
  /** The shape of the border in every state, which gives it its colour and width. An underline by default. */
  border?: Maybe<InputBorder>;
  /** The border at rest, exactly as it is given. */
  enabledBorder?: Maybe<InputBorder>;
  /** The border with the focus. */
  focusedBorder?: Maybe<InputBorder>;
  /** The border with an error. */
  errorBorder?: Maybe<InputBorder>;
  /** The border with an error and the focus. */
  focusedErrorBorder?: Maybe<InputBorder>;
  /** The border while disabled. */
  disabledBorder?: Maybe<InputBorder>;
  /** Whether the field is filled. */
  filled?: Maybe<boolean>;
  /** The fill, if it is `filled`. */
  fillColor?: Maybe<ColorLike>;
  /** Laid over the fill while the mouse is on it. */
  hoverColor?: Maybe<ColorLike>;
  /** The room between the border and the text. */
  contentPadding?: Maybe<EdgeInsetsGeometry>;
  /** Whether it takes less height. */
  isDense?: Maybe<boolean>;
  /** Whether it is no larger than its text. */
  isCollapsed?: Maybe<boolean>;
  /** Limits on the size of the whole. */
  constraints?: Maybe<BoxConstraints>;
  /** When the label floats; `auto` by default. */
  floatingLabelBehavior?: Maybe<FloatingLabelBehavior>;
  /** Whether the label rests on the first line, rather than in the middle. For fields of several lines. */
  alignLabelWithHint?: Maybe<boolean>;
  /** The style of the label. */
  labelStyle?: Maybe<TextStyle>;
  /** The style of the label while it floats, before it is made smaller. */
  floatingLabelStyle?: Maybe<TextStyle>;
  /** The style of the hint. */
  hintStyle?: Maybe<TextStyle>;
  /** The most lines of the hint; by default as many as the field has. */
  hintMaxLines?: Maybe<number>;
  /** The style of the helper. */
  helperStyle?: Maybe<TextStyle>;
  /** The most lines of the helper; 1 by default. */
  helperMaxLines?: Maybe<number>;
  /** The style of the error. */
  errorStyle?: Maybe<TextStyle>;
  /** The most lines of the error; 1 by default. */
  errorMaxLines?: Maybe<number>;
  /** The style of the counter. */
  counterStyle?: Maybe<TextStyle>;
  /** The style of the prefix. */
  prefixStyle?: Maybe<TextStyle>;
  /** The style of the suffix. */
  suffixStyle?: Maybe<TextStyle>;
  /** The colour of `icon`. */
  iconColor?: Maybe<ColorLike>;
  /** The colour of `prefixIcon`. */
  prefixIconColor?: Maybe<ColorLike>;
  /** The colour of `suffixIcon`. */
  suffixIconColor?: Maybe<ColorLike>;
  /** The size of `prefixIcon`; at least 48 by 48 by default. */
  prefixIconConstraints?: Maybe<BoxConstraints>;
  /** The size of `suffixIcon`; at least 48 by 48 by default. */
  suffixIconConstraints?: Maybe<BoxConstraints>;
}

/** Defaults for text fields, for `ThemeData.inputDecorationTheme`. */
export class InputDecorationThemeData extends /* @__PURE__ */ styleClass<InputDecorationSettings>() {}
