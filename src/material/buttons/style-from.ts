import { type ColorLike, type Maybe, type MouseCursor, WidgetStateProperty } from '../../index.js';
import { stateLayer } from '../support/states.js';
import { type ButtonLayoutProps, type ButtonLook, ButtonStyle, type ByState } from '../theme/button-style.js';

type PlainLook = { [K in Exclude<keyof ButtonLook, 'mouseCursor'>]?: Maybe<ButtonLook[K]> };

/**
 * The arguments of `styleFrom`. `foregroundColor`, `backgroundColor` and `iconColor` apply while the button is enabled.
 * The ink is a faint `overlayColor`, or else a faint `foregroundColor`.
 */
export interface StyleFromProps extends PlainLook, ButtonLayoutProps {
  /** The colour of the label and icon when disabled. */
  disabledForegroundColor?: Maybe<ColorLike>;
  /** The fill when disabled. */
  disabledBackgroundColor?: Maybe<ColorLike>;
  /** The colour of icons when disabled. */
  disabledIconColor?: Maybe<ColorLike>;
  /** The cursor while enabled. */
  enabledMouseCursor?: Maybe<MouseCursor>;
  /** The cursor when disabled. */
  disabledMouseCursor?: Maybe<MouseCursor>;
}

const STATELESS = [
  'textStyle',
  'shadowColor',
  'surfaceTintColor',
  'elevation',
  'padding',
  'minimumSize',
  'fixedSize',
  'maximumSize',
  'iconSize',
  'side',
  'shape',
] as const;

/** One value while enabled and another when disabled; nothing if neither is given. */
function unlessDisabled<T>(any: Maybe<T>, disabled: Maybe<T>): ByState<T> {
  return (any ?? disabled) == null ? null : WidgetStateProperty.fromMap({ disabled, any });
}

/** A `ButtonStyle` from plain values. */
export function styleFrom(props: StyleFromProps): ButtonStyle {
  const ink = props.overlayColor ?? props.foregroundColor;
  const stateless = STATELESS.filter((name) => props[name] != null);
  return new ButtonStyle({
    ...Object.fromEntries(stateless.map((name) => [name, WidgetStateProperty.all(props[name])])),
    foregroundColor: unlessDisabled(props.foregroundColor, props.disabledForegroundColor),
    backgroundColor: unlessDisabled(props.backgroundColor, props.disabledBackgroundColor),
    iconColor: unlessDisabled(props.iconColor, props.disabledIconColor),
    mouseCursor: unlessDisabled(props.enabledMouseCursor, props.disabledMouseCursor),
    overlayColor: ink == null ? null : stateLayer(ink),
    visualDensity: props.visualDensity,
    tapTargetSize: props.tapTargetSize,
    animationDuration: props.animationDuration,
    alignment: props.alignment,
    iconAlignment: props.iconAlignment,
  });
}
