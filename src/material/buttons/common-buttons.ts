import {
  BorderSide,
  type BuildContext,
  type ChildProp,
  type Clip,
  type Color,
  EdgeInsets,
  EdgeInsetsDirectional,
  Flexible,
  type KeyProp,
  type Maybe,
  Row,
  Size,
  StatelessWidget,
  type Widget,
  type WidgetChild,
  WidgetStateProperty,
} from '../../index.js';
import { DISABLED_CONTENT, DISABLED_FILL, perTheme } from '../support/states.js';
import type { ButtonStyle, IconAlignment } from '../theme/button-style.js';
import {
  ElevatedButtonTheme,
  FilledButtonTheme,
  OutlinedButtonTheme,
  TextButtonTheme,
} from '../theme/components/buttons.js';
import type { ThemeData } from '../theme/theme-data.js';
import { Theme } from '../theme/theme.js';
import { styleFrom, type StyleFromProps } from './style-from.js';
import { type MaterialButtonProps, StyledButton } from './styled-button.js';

/** The props of a button with a label. */
export interface ButtonProps extends MaterialButtonProps, ChildProp {
  /** Whether the child is cut to the shape; by default it is not. */
  clipBehavior?: Maybe<Clip>;
  /** @internal */
  icon?: WidgetChild;
  /** @internal */
  iconAlignment?: Maybe<IconAlignment>;
  /** @internal */
  isTonal?: boolean;
}

/** The props of a button with an icon and a label. */
export interface IconLabelButtonProps extends Omit<ButtonProps, 'child' | 'icon' | 'iconAlignment'>, KeyProp {
  /** The icon. */
  icon?: WidgetChild;
  /** The label. */
  label: Widget;
  /** The side of the icon; the start by default. */
  iconAlignment?: Maybe<IconAlignment>;
}

/** The base of the buttons with a label. Each has its own default style and theme. */
export abstract class ButtonStyleButton extends StatelessWidget<ButtonProps> {
  /** A style from plain values. */
  static styleFrom(props: StyleFromProps = {}): ButtonStyle {
    return styleFrom(props);
  }

  /** Whether it has a handler. */
  get enabled(): boolean {
    return (this.props.onPressed ?? this.props.onLongPress) != null;
  }

  /** The style that applies where neither the button nor its theme says otherwise. */
  abstract defaultStyleOf(context: BuildContext): ButtonStyle;

  /** The style from the button's theme. */
  abstract themeStyleOf(context: BuildContext): Maybe<ButtonStyle>;

  build(context: BuildContext): Widget {
    const { icon, iconAlignment, isTonal: _isTonal, child, ...rest } = this.props;
    const themed = this.themeStyleOf(context);
    const isIconLast = (iconAlignment ?? rest.style?.iconAlignment ?? themed?.iconAlignment) === 'end';
    const parts = icon && [icon, new Flexible({ child })];
    return new StyledButton({
      ...rest,
      key: null,
      fallbacks: [themed, this.defaultStyleOf(context)],
      child: parts
        ? new Row({ mainAxisSize: 'min', spacing: 8, children: isIconLast ? parts.reverse() : parts })
        : child,
    });
  }
}

function withLabel({ label, ...rest }: IconLabelButtonProps): ButtonProps & KeyProp {
  return { ...rest, child: label };
}

function usualStyle(
  { colorScheme, textTheme }: ThemeData,
  foregroundColor: Color,
  backgroundColor?: Color,
): ButtonStyle {
  return styleFrom({
    textStyle: textTheme.labelLarge,
    foregroundColor,
    backgroundColor,
    disabledForegroundColor: colorScheme.onSurface.withOpacity(DISABLED_CONTENT),
    disabledBackgroundColor: backgroundColor && colorScheme.onSurface.withOpacity(DISABLED_FILL),
    padding: EdgeInsets.symmetric({ horizontal: 24 }),
    minimumSize: new Size(64, 40),
    iconSize: 18,
  });
}

function raised(style: ButtonStyle, any: number, hovered: number): ButtonStyle {
  return style.copyWith({ elevation: WidgetStateProperty.fromMap({ disabled: 0, pressed: any, hovered, any }) });
}

/** The default style of a kind of button, which has less padding on the side of its icon. */
function defaults(
  styleOf: (theme: ThemeData) => ButtonStyle,
  iconPadding = EdgeInsetsDirectional.only({ start: 16, end: 24 }),
): (context: BuildContext, props: ButtonProps) => ButtonStyle {
  const { start, top, end, bottom } = iconPadding;
  const styles = perTheme((theme) => {
    const plain = styleOf(theme);
    const padded = (padding: EdgeInsetsDirectional): ButtonStyle =>
      plain.copyWith({ padding: WidgetStateProperty.all(padding) });
    return { plain, start: padded(iconPadding), end: padded(EdgeInsetsDirectional.fromSTEB(end, top, start, bottom)) };
  });
  return (context, { icon, iconAlignment }) => styles(Theme.of(context))[icon ? (iconAlignment ?? 'start') : 'plain'];
}

const elevatedStyle = /* @__PURE__ */ defaults((theme) =>
  raised(usualStyle(theme, theme.colorScheme.primary, theme.colorScheme.surfaceContainerLow), 1, 3),
);
const filledStyle = /* @__PURE__ */ defaults((theme) =>
  raised(usualStyle(theme, theme.colorScheme.onPrimary, theme.colorScheme.primary), 0, 1),
);
const tonalStyle = /* @__PURE__ */ defaults((theme) =>
  raised(usualStyle(theme, theme.colorScheme.onSecondaryContainer, theme.colorScheme.secondaryContainer), 0, 1),
);
const outlinedStyle = /* @__PURE__ */ defaults((theme) => {
  const { primary, outline, onSurface } = theme.colorScheme;
  const side = WidgetStateProperty.fromMap({
    disabled: new BorderSide({ color: onSurface.withOpacity(DISABLED_FILL) }),
    focused: new BorderSide({ color: primary }),
    any: new BorderSide({ color: outline }),
  });
  return usualStyle(theme, primary).copyWith({ side });
});
const textStyle = /* @__PURE__ */ defaults(
  (theme) => {
    const padding = WidgetStateProperty.all(EdgeInsets.symmetric({ horizontal: 12, vertical: 8 }));
    return usualStyle(theme, theme.colorScheme.primary).copyWith({ padding });
  },
  /* @__PURE__ */ EdgeInsetsDirectional.fromSTEB(12, 8, 16, 8),
);

/** A button with a shadow, for an action that must stand out from a busy background. */
export class ElevatedButton extends ButtonStyleButton {
  static override readonly constEqual = true;

  /** One with an icon beside its label. */
  static icon(props: IconLabelButtonProps): ElevatedButton {
    return new ElevatedButton(withLabel(props));
  }

  /** A style from plain values. The `elevation` is that at rest: it rises on hover, focus and press. */
  static override styleFrom(props: StyleFromProps = {}): ButtonStyle {
    const any = props.elevation;
    const elevation =
      any == null
        ? null
        : WidgetStateProperty.fromMap({ disabled: 0, pressed: any + 6, hovered: any + 2, focused: any + 2, any });
    return styleFrom(props).copyWith({ elevation });
  }

  defaultStyleOf(context: BuildContext): ButtonStyle {
    return elevatedStyle(context, this.props);
  }

  themeStyleOf(context: BuildContext): Maybe<ButtonStyle> {
    return ElevatedButtonTheme.of(context).style;
  }
}

/** A button in the primary colour, for the main action. */
export class FilledButton extends ButtonStyleButton {
  static override readonly constEqual = true;

  /** One with an icon beside its label. */
  static icon(props: IconLabelButtonProps): FilledButton {
    return new FilledButton(withLabel(props));
  }

  /** One in a softer colour. */
  static tonal(props: ButtonProps & KeyProp): FilledButton {
    return new FilledButton({ ...props, isTonal: true });
  }

  /** One in a softer colour, with an icon. */
  static tonalIcon(props: IconLabelButtonProps): FilledButton {
    return FilledButton.tonal(withLabel(props));
  }

  defaultStyleOf(context: BuildContext): ButtonStyle {
    return (this.props.isTonal ? tonalStyle : filledStyle)(context, this.props);
  }

  themeStyleOf(context: BuildContext): Maybe<ButtonStyle> {
    return FilledButtonTheme.of(context).style;
  }
}

/** A button with an outline, for an action beside the main one. */
export class OutlinedButton extends ButtonStyleButton {
  static override readonly constEqual = true;

  /** One with an icon beside its label. */
  static icon(props: IconLabelButtonProps): OutlinedButton {
    return new OutlinedButton(withLabel(props));
  }

  defaultStyleOf(context: BuildContext): ButtonStyle {
    return outlinedStyle(context, this.props);
  }

  themeStyleOf(context: BuildContext): Maybe<ButtonStyle> {
    return OutlinedButtonTheme.of(context).style;
  }
}

/** A button that is only its label, for dialogs, cards and toolbars. */
export class TextButton extends ButtonStyleButton {
  static override readonly constEqual = true;

  /** One with an icon beside its label. */
  static icon(props: IconLabelButtonProps): TextButton {
    return new TextButton(withLabel(props));
  }

  defaultStyleOf(context: BuildContext): ButtonStyle {
    return textStyle(context, this.props);
  }

  themeStyleOf(context: BuildContext): Maybe<ButtonStyle> {
    return TextButtonTheme.of(context).style;
  }
}
