import type {
  AlignmentGeometry,
  BoxConstraints,
  BuildContext,
  Clip,
  ColorLike,
  EdgeInsets,
  EdgeInsetsGeometry,
  Maybe,
  TextStyle,
} from '../../../index.js';
import { ComponentTheme, nearestData } from '../component-theme.js';
import { styleClass } from '../style-data.js';
import type { PanelSettings } from './shared-settings.js';

/** The settings of a `Dialog`. */
export interface DialogSettings extends PanelSettings {
  /** Where it goes; in the centre by default. */
  alignment?: Maybe<AlignmentGeometry>;
  /** The least space round it; by default 40 at the sides, and 24 above and below. */
  insetPadding?: Maybe<EdgeInsets>;
  /** Whether the child is cut to the shape; by default it is not. */
  clipBehavior?: Maybe<Clip>;
  /** The limits of its size; by default at least 280 wide. */
  constraints?: Maybe<BoxConstraints>;
}

/** The settings of a dialog with a title. */
export interface TitledDialogSettings extends DialogSettings {
  /** The style of the title. */
  titleTextStyle?: Maybe<TextStyle>;
  /** The style of the content. */
  contentTextStyle?: Maybe<TextStyle>;
}

/** The settings of an `AlertDialog`. */
export interface AlertDialogSettings extends TitledDialogSettings {
  /** The colour of the icon. */
  iconColor?: Maybe<ColorLike>;
  /** The space round the actions. */
  actionsPadding?: Maybe<EdgeInsetsGeometry>;
}

/** Defaults for dialogs. */
export class DialogThemeData
  extends /* @__PURE__ */ styleClass<AlertDialogSettings & { barrierColor?: Maybe<ColorLike> }>() {}

/** Sets the defaults of the dialogs below it. */
export class DialogTheme extends ComponentTheme<DialogThemeData> {
  static override readonly constEqual = true;

  /** The defaults that apply at `context`. */
  static of(context: BuildContext): DialogThemeData {
    return nearestData(context, DialogTheme, 'dialogTheme') ?? new DialogThemeData();
  }
}
