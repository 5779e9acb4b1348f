import type { BoxConstraints, ColorLike, EdgeInsetsGeometry, Maybe, TextStyle, Widget } from '../../index.js';
import { Value } from '../../index.js';
import { styleClass } from '../theme/style-data.js';
import { InputBorder } from './input-border.js';

/** When the label moves up out of the way: with the focus or with text (`auto`), or `always`. With `never` it fades. */
export type FloatingLabelBehavior = 'auto' | 'always' | 'never';

/** Where the text lies in a field that has room to spare. */
export class TextAlignVertical extends Value {
  /** At the top. */
  static readonly top = /* @__PURE__ */ new TextAlignVertical({ y: -1 });
  /** In the middle. */
  static readonly center = /* @__PURE__ */ new TextAlignVertical({ y: 0 });
  /** At the bottom. */
  static readonly bottom = /* @__PURE__ */ new TextAlignVertical({ y: 1 });

  /** From -1, the top, to 1, the bottom. */
  readonly y: number;

  constructor({ y }: { y: number }) {
    super();
    this.y = y;
  }
}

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

/** What an `InputDecoration` is made from. Each text can be given as a string or as a widget. */
export interface InputDecorationProps extends InputDecorationSettings {
  /** Names the field. It rests where the text goes, and floats above once there is text or the focus. */
  labelText?: Maybe<string>;
  /** A widget in place of `labelText`. */
  label?: Maybe<Widget>;
  /** Shown while the field is empty. */
  hintText?: Maybe<string>;
  /** A widget in place of `hintText`. */
  hint?: Maybe<Widget>;
  /** Shown below the field. */
  helperText?: Maybe<string>;
  /** A widget in place of `helperText`. */
  helper?: Maybe<Widget>;
  /** Shown in place of the helper. It turns the field to the error colour, and is read out. */
  errorText?: Maybe<string>;
  /** A widget in place of `errorText`. */
  error?: Maybe<Widget>;
  /** Shown below the field, at its end. An empty string hides the counter of `maxLength`. */
  counterText?: Maybe<string>;
  /** A widget in place of `counterText`. */
  counter?: Maybe<Widget>;
  /** Shown before the text, once there is text or the focus. */
  prefixText?: Maybe<string>;
  /** A widget in place of `prefixText`. */
  prefix?: Maybe<Widget>;
  /** Shown after the text, once there is text or the focus. */
  suffixText?: Maybe<string>;
  /** A widget in place of `suffixText`. */
  suffix?: Maybe<Widget>;
  /** An icon before the field, outside its border. */
  icon?: Maybe<Widget>;
  /** An icon at the start, inside the border. */
  prefixIcon?: Maybe<Widget>;
  /** An icon or a button at the end, inside the border. */
  suffixIcon?: Maybe<Widget>;
  /** `false` greys it out. */
  enabled?: Maybe<boolean>;
}

/** Defaults for text fields, for `ThemeData.inputDecorationTheme`. */
export class InputDecorationThemeData extends /* @__PURE__ */ styleClass<InputDecorationSettings>() {}

/** The label, border, icons and texts round a text field. */
export class InputDecoration extends /* @__PURE__ */ styleClass<InputDecorationProps>() {
  /** A decoration with no border and no padding. */
  static collapsed(props: InputDecorationProps = {}): InputDecoration {
    return new InputDecoration({ border: InputBorder.none, filled: false, ...props, isCollapsed: true });
  }

  /** This decoration, with what it leaves out taken from `theme`. */
  applyDefaults(theme: InputDecorationThemeData): InputDecoration {
    return new InputDecoration({ ...theme, ...this });
  }
}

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
