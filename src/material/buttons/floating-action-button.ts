import {
  BorderRadius,
  type BuildContext,
  type ChildProp,
  type Clip,
  type ControlFocusProps,
  EdgeInsetsDirectional,
  Hero,
  type KeyProp,
  type Maybe,
  RoundedRectangleBorder,
  Row,
  Size,
  StatelessWidget,
  type VoidCallback,
  type Widget,
  type WidgetChild,
  WidgetStateProperty,
} from '../../index.js';
import { inkColors } from '../ink/ink-well.js';
import { resolveFirst } from '../support/states.js';
import { withTooltip } from '../surfaces/tooltip.js';
import { ButtonStyle } from '../theme/button-style.js';
import {
  type FloatingActionButtonSettings,
  FloatingActionButtonTheme,
} from '../theme/components/floating-action-button.js';
import { overTheme } from '../theme/style-data.js';
import { Theme } from '../theme/theme.js';
import { type MaterialTapTargetSize, VisualDensity } from '../theme/visual-density.js';
import { styleFrom } from './style-from.js';
import { StyledButton } from './styled-button.js';

/** The props of `FloatingActionButton`. */
export interface FloatingActionButtonProps extends FloatingActionButtonSettings, ControlFocusProps, ChildProp {
  /** Called on a tap, and on Enter or Space. Without it, the button is disabled. */
  onPressed?: Maybe<VoidCallback>;
  /** What it does. It shows on hover, and is its name for screen readers. */
  tooltip?: Maybe<string>;
  /** Makes it 40 across rather than 56. */
  mini?: Maybe<boolean>;
  /** With a tag, it flies to the `Hero` of the same tag on the next page. By default it has none. */
  heroTag?: unknown;
  /** Whether the child is cut to the shape; by default it is not. */
  clipBehavior?: Maybe<Clip>;
  /** Whether a small one is padded to 48 by 48. */
  materialTapTargetSize?: Maybe<MaterialTapTargetSize>;
  /** @internal */
  variant?: 'large' | 'extended';
  /** @internal */
  label?: WidgetChild;
}

/** The props of `FloatingActionButton.extended`. */
export interface ExtendedFabProps extends Omit<FloatingActionButtonProps, 'child' | 'mini' | 'label'>, KeyProp {
  /** The label. */
  label: Widget;
  /** The icon before it. */
  icon?: WidgetChild;
  /** `false` shows the icon alone. */
  isExtended?: Maybe<boolean>;
}

/** Size, corner radius and icon size. */
const MEASURES = { regular: [56, 16, 24], small: [40, 12, 24], large: [96, 28, 36], extended: [56, 16, 24] };

/** The raised button for the main action of a screen. */
export class FloatingActionButton extends StatelessWidget<FloatingActionButtonProps> {
  static override readonly constEqual = true;

  /** One that is 40 across. */
  static small(props: Omit<FloatingActionButtonProps, 'mini'> & KeyProp): FloatingActionButton {
    return new FloatingActionButton({ ...props, mini: true });
  }

  /** One that is 96 across. */
  static large(props: Omit<FloatingActionButtonProps, 'mini'> & KeyProp): FloatingActionButton {
    return new FloatingActionButton({ ...props, variant: 'large' });
  }

  /** A wide one with a label. */
  static extended({ icon, label, isExtended, ...rest }: ExtendedFabProps): FloatingActionButton {
    const wide = isExtended === false ? null : ({ variant: 'extended', label } as const);
    return new FloatingActionButton({ ...rest, ...wide, child: icon });
  }

  build(context: BuildContext): Widget {
    const { colorScheme } = Theme.of(context);
    const set = overTheme(this.props, FloatingActionButtonTheme.of(context));
    const { label, child, mouseCursor } = set;
    const [side, radius, iconSize] = MEASURES[set.variant ?? (set.mini ? 'small' : 'regular')];
    const foregroundColor = set.foregroundColor ?? colorScheme.onPrimaryContainer;
    const backgroundColor = set.backgroundColor ?? colorScheme.primaryContainer;
    const rest = set.elevation ?? 6;
    const usual = styleFrom({
      foregroundColor,
      backgroundColor,
      disabledForegroundColor: foregroundColor,
      disabledBackgroundColor: backgroundColor,
      fixedSize: new Size(label ? Infinity : side, side),
      shape: set.shape ?? new RoundedRectangleBorder({ borderRadius: BorderRadius.circular(radius) }),
      padding: label ? (set.extendedPadding ?? EdgeInsetsDirectional.only({ start: child ? 16 : 20, end: 20 })) : null,
      textStyle: set.extendedTextStyle,
      iconSize: set.iconSize ?? iconSize,
      tapTargetSize: set.materialTapTargetSize,
      visualDensity: VisualDensity.standard,
    });
    const style = new ButtonStyle({
      overlayColor: inkColors(set),
      mouseCursor: mouseCursor && WidgetStateProperty.resolveWith((states) => resolveFirst(states, mouseCursor)),
      elevation: WidgetStateProperty.fromMap({
        disabled: set.disabledElevation ?? rest,
        pressed: set.highlightElevation ?? 6,
        hovered: set.hoverElevation ?? 8,
        focused: set.focusElevation ?? 6,
        any: rest,
      }),
    });
    const button = new StyledButton({
      onPressed: set.onPressed,
      focusNode: set.focusNode,
      autofocus: set.autofocus,
      onFocusChange: set.onFocusChange,
      clipBehavior: set.clipBehavior,
      style,
      fallbacks: [usual],
      child: label
        ? new Row({ mainAxisSize: 'min', spacing: set.extendedIconLabelSpacing ?? 8, children: [child, label] })
        : child,
    });
    const labelled = withTooltip(set.tooltip, button);
    return set.heroTag == null ? labelled : new Hero({ tag: set.heroTag, child: labelled });
  }
}
