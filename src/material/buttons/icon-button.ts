import {
  type AlignmentGeometry,
  BorderSide,
  type BoxConstraints,
  type BuildContext,
  type Color,
  type ColorLike,
  EdgeInsets,
  type EdgeInsetsGeometry,
  IconTheme,
  IconThemeData,
  type KeyProp,
  type Maybe,
  type MouseCursor,
  Size,
  StatelessWidget,
  type Widget,
  type WidgetChild,
  WidgetStateProperty,
} from '../../index.js';
import { inkColors } from '../ink/ink-well.js';
import { DISABLED_CONTENT, DISABLED_FILL, perTheme } from '../support/states.js';
import { withTooltip } from '../surfaces/tooltip.js';
import type { ButtonStyle } from '../theme/button-style.js';
import { IconButtonTheme } from '../theme/components/buttons.js';
import type { InkSettings } from '../theme/components/shared-settings.js';
import { DEFAULT_ICON_COLORS, type ThemeData } from '../theme/theme-data.js';
import { Theme } from '../theme/theme.js';
import { VisualDensity } from '../theme/visual-density.js';
import { styleFrom, type StyleFromProps } from './style-from.js';
import { type MaterialButtonProps, StyledButton } from './styled-button.js';

type Variant = 'standard' | 'filled' | 'tonal' | 'outlined';

/** The colours of an icon button's ink. */
export interface IconButtonInk extends Omit<InkSettings, 'splashColor'> {
  /** The colour of the ripple. */
  highlightColor?: Maybe<ColorLike>;
}

/** The props of `IconButton`. */
export interface IconButtonProps extends MaterialButtonProps, IconButtonInk {
  /** The icon. */
  icon: Widget;
  /** Makes it a toggle, and says whether that is on. */
  isSelected?: Maybe<boolean>;
  /** The icon while it is selected. */
  selectedIcon?: WidgetChild;
  /** What it does. It shows on hover, and is its name for screen readers. */
  tooltip?: Maybe<string>;
  /** The size of the icon; 24 by default. */
  iconSize?: Maybe<number>;
  /** The colour of the icon. */
  color?: Maybe<ColorLike>;
  /** The colour of the icon when disabled. */
  disabledColor?: Maybe<ColorLike>;
  /** The space round the icon; 8 by default. */
  padding?: Maybe<EdgeInsetsGeometry>;
  /** Where the icon goes when the button is larger. */
  alignment?: Maybe<AlignmentGeometry>;
  /** The limits of its size; by default at least 40 by 40. */
  constraints?: Maybe<BoxConstraints>;
  /** How compact it is. */
  visualDensity?: Maybe<VisualDensity>;
  /** The cursor over it. */
  mouseCursor?: Maybe<MouseCursor>;
  /** @internal */
  variant?: Variant;
}

/** The default styles of each variant: as a plain button, as a toggle that is off, and as one that is on. */
const defaultStyles = /* @__PURE__ */ perTheme(({ colorScheme: c }): Record<Variant, ButtonStyle[]> => {
  const faint = c.onSurface.withOpacity(DISABLED_FILL);
  const style = (foregroundColor: Color, backgroundColor?: Color): ButtonStyle =>
    styleFrom({
      foregroundColor,
      backgroundColor,
      disabledForegroundColor: c.onSurface.withOpacity(DISABLED_CONTENT),
      disabledBackgroundColor: backgroundColor && faint,
      padding: EdgeInsets.all(8),
      minimumSize: Size.square(40),
      iconSize: 24,
      visualDensity: VisualDensity.standard,
    });
  const plain = style(c.onSurfaceVariant);
  const filled = style(c.onPrimary, c.primary);
  const tonal = style(c.onSecondaryContainer, c.secondaryContainer);
  const sides = { disabled: new BorderSide({ color: faint }), any: new BorderSide({ color: c.outline }) };
  const outlined = plain.copyWith({ side: WidgetStateProperty.fromMap(sides) });
  return {
    standard: [plain, plain, style(c.primary)],
    filled: [filled, style(c.primary, c.surfaceContainerHighest), filled],
    tonal: [tonal, style(c.onSurfaceVariant, c.surfaceContainerHighest), tonal],
    outlined: [outlined, outlined, style(c.onInverseSurface, c.inverseSurface)],
  };
});

/** A round button that is only an icon. Give it a `tooltip`, so that it has a name. */
export class IconButton extends StatelessWidget<IconButtonProps> {
  static override readonly constEqual = true;

  /** One on the primary colour. */
  static filled(props: IconButtonProps & KeyProp): IconButton {
    return new IconButton({ ...props, variant: 'filled' });
  }

  /** One on a softer colour. */
  static filledTonal(props: IconButtonProps & KeyProp): IconButton {
    return new IconButton({ ...props, variant: 'tonal' });
  }

  /** One with an outline. */
  static outlined(props: IconButtonProps & KeyProp): IconButton {
    return new IconButton({ ...props, variant: 'outlined' });
  }

  /** A style from plain values. */
  static styleFrom(props: StyleFromProps & IconButtonInk = {}): ButtonStyle {
    const style = styleFrom(props);
    const { focusColor, hoverColor, highlightColor } = props;
    if ((focusColor ?? hoverColor ?? highlightColor) == null) return style;
    const usual = (state: 'focused' | 'hovered' | 'pressed'): Maybe<ColorLike> =>
      style.overlayColor?.resolve(new Set([state]));
    const overlayColor = inkColors({
      focusColor: focusColor ?? usual('focused'),
      hoverColor: hoverColor ?? usual('hovered'),
      splashColor: highlightColor ?? usual('pressed'),
    });
    return style.copyWith({ overlayColor });
  }

  build(context: BuildContext): Widget {
    const { props } = this;
    const { isSelected, constraints, variant = 'standard' } = props;
    const theme = Theme.of(context);
    const own = IconButton.styleFrom({
      ...props,
      foregroundColor: props.color,
      disabledForegroundColor: props.disabledColor,
      minimumSize: constraints?.smallest,
      maximumSize: constraints?.biggest,
      enabledMouseCursor: props.mouseCursor,
      disabledMouseCursor: props.mouseCursor,
    });
    const usual = defaultStyles(theme)[variant][isSelected == null ? 0 : isSelected ? 2 : 1];
    const button = new StyledButton({
      onPressed: props.onPressed,
      onLongPress: props.onPressed && props.onLongPress,
      onHover: props.onHover,
      onFocusChange: props.onFocusChange,
      focusNode: props.focusNode,
      autofocus: props.autofocus,
      statesController: props.statesController,
      selected: isSelected,
      style: props.style,
      fallbacks: [
        own,
        IconButtonTheme.of(context).style,
        ambientStyle(context, theme, usual.backgroundColor == null && !isSelected),
        usual,
      ],
      child: (isSelected && props.selectedIcon) || props.icon,
    });
    return withTooltip(props.tooltip, button);
  }
}

/** What an app bar or a list tile round the button has set for its icons. */
function ambientStyle(context: BuildContext, theme: ThemeData, takesColor: boolean): ButtonStyle {
  const { color, size } = IconTheme.of(context);
  const isUsual = color === IconThemeData.fallback().color || color === DEFAULT_ICON_COLORS[theme.brightness];
  return styleFrom({ foregroundColor: takesColor && !isUsual ? color : null, iconSize: size });
}
