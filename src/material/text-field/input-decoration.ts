import type { Maybe, Widget } from '../../index.js';
import type { InputDecorationSettings, InputDecorationThemeData } from '../theme/components/input-decoration.js';
import { styleClass } from '../theme/style-data.js';
import { InputBorder } from './input-border.js';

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
