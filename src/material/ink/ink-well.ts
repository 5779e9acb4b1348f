import {
  type BorderRadiusGeometry,
  type BoxShape,
  type BuildContext,
  type ButtonGestureProps,
  type ColorLike,
  type ControlProps,
  type Maybe,
  RawButton,
  RoundedRectangleBorder,
  type ShapeBorder,
  StatelessWidget,
  type ValueChanged,
  type VoidCallback,
  type Widget,
  WidgetStateProperty,
} from '../../index.js';
import type { ByState } from '../theme/button-style.js';
import type { InkSettings } from '../theme/components/shared-settings.js';
import type { ThemeData } from '../theme/theme-data.js';
import { Theme } from '../theme/theme.js';
import { InkSurface } from './ink-surface.js';

/** The props of `InkWell`. */
export interface InkWellProps extends Omit<ControlProps, 'semanticLabel'>, ButtonGestureProps, InkSettings {
  /** Called on a tap, and on Enter or Space. With no handler for any gesture, it is disabled. */
  onTap?: Maybe<VoidCallback>;
  /** Told when a press begins and ends. */
  onHighlightChanged?: Maybe<ValueChanged<boolean>>;
  /** The colour that covers it while it is pressed. */
  highlightColor?: Maybe<ColorLike>;
  /** The ink for each of `'hovered'`, `'focused'` and `'pressed'`. It wins over the other colours. */
  overlayColor?: ByState<ColorLike>;
  /** The radius that a ripple grows to. */
  radius?: Maybe<number>;
  /** Rounds the corners of the ink. */
  borderRadius?: Maybe<BorderRadiusGeometry>;
  /** The outline of the ink, in place of `borderRadius`. */
  customBorder?: Maybe<ShapeBorder>;
  /** How long hover takes to show. */
  hoverDuration?: Maybe<number>;
  /** Whether screen readers are not told of its gestures. */
  excludeFromSemantics?: Maybe<boolean>;
}

/** The props of `InkResponse`. */
export interface InkResponseProps extends InkWellProps {
  /** Whether a round highlight is cut to the outline; by default it is not. */
  containedInkWell?: Maybe<boolean>;
  /** The shape of the highlight; a circle by default. */
  highlightShape?: Maybe<BoxShape>;
}

const DISC_RADIUS = 35;

/** The ink colours that `settings` give, or else the theme. */
export function inkColors(settings: InkSettings, theme?: ThemeData): WidgetStateProperty<Maybe<ColorLike>> {
  return WidgetStateProperty.fromMap({
    pressed: settings.splashColor ?? theme?.splashColor,
    hovered: settings.hoverColor ?? theme?.hoverColor,
    focused: settings.focusColor ?? theme?.focusColor,
  });
}

function buildResponse(context: BuildContext, props: InkResponseProps): Widget {
  const theme = Theme.of(context);
  const { onTap, borderRadius, radius, overlayColor } = props;
  const silent = props.excludeFromSemantics ? { onTap: null, onLongPress: null } : null;
  return new RawButton({
    ...props,
    key: null,
    onPressed: onTap,
    semantics: Object.freeze({ container: null, button: null, enabled: null, ...silent }),
    child: new InkSurface({
      colors: [overlayColor, inkColors(props, theme)],
      highlightColor: overlayColor ? null : (props.highlightColor ?? theme.highlightColor),
      shape: props.customBorder ?? (borderRadius && new RoundedRectangleBorder({ borderRadius })),
      discRadius: props.highlightShape === 'rectangle' ? null : (radius ?? DISC_RADIUS),
      clipsDisc: props.containedInkWell,
      rippleRadius: radius,
      hoverDuration: props.hoverDuration,
      child: props.child,
    }),
  });
}

/** An area that answers taps with a disc of ink, which may reach beyond it. */
export class InkResponse extends StatelessWidget<InkResponseProps> {
  static override readonly constEqual = true;

  build(context: BuildContext): Widget {
    return buildResponse(context, this.props);
  }
}

/** An area that shows hover, focus and taps with ink behind its child. Give the child a fill with `Ink`. */
export class InkWell extends StatelessWidget<InkWellProps> {
  static override readonly constEqual = true;

  build(context: BuildContext): Widget {
    return buildResponse(context, { ...this.props, highlightShape: 'rectangle' });
  }
}
