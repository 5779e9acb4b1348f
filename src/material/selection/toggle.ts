import {
  type Color,
  type ColorLike,
  type ControlFocusProps,
  type ControlProps,
  type Maybe,
  type PerState,
  RawToggle,
  type RawToggleProps,
  Size,
  toColor,
  type Widget,
  WidgetStateProperty,
  type WidgetStates,
} from '../../index.js';
import { InkSurface } from '../ink/ink-surface.js';
import { inkColors } from '../ink/ink-well.js';
import { stateLayer } from '../support/states.js';
import type { InkSettings } from '../theme/components/shared-settings.js';
import type { RadioSettings, ToggleSettings } from '../theme/components/toggles.js';
import type { ThemeData } from '../theme/theme-data.js';

/** The props that checkboxes, radios and switches share. */
export interface ToggleProps
  extends ToggleSettings, Omit<InkSettings, 'splashColor'>, ControlFocusProps, Pick<ControlProps, 'semanticLabel'> {
  /** Its colour while it is on. */
  activeColor?: Maybe<ColorLike>;
}

/** How long a checkbox or radio takes to change. */
export const TOGGLE_DURATION = 200;

/** The behaviour of a toggle with these props. */
export function rawToggle(set: ToggleProps, own: RawToggleProps): Widget {
  const { focusNode, autofocus, onFocusChange, mouseCursor, semanticLabel } = set;
  return new RawToggle({ focusNode, autofocus, onFocusChange, mouseCursor, semanticLabel, ...own });
}

/** The disc round a toggle, in a faint `active` while it is on. */
export function toggleInk(set: ToggleProps, active: ColorLike, idle: Color, child: Widget): Widget {
  const usual = WidgetStateProperty.resolveWith((states) =>
    stateLayer(states.has('selected') ? active : idle).resolve(states),
  );
  return new InkSurface({
    colors: [set.overlayColor, inkColors(set), usual],
    discRadius: set.splashRadius ?? 20,
    child,
  });
}

/** The size that a checkbox or a radio takes. */
export function toggleSize(set: RadioSettings, theme: ThemeData): Size {
  const isPadded = (set.materialTapTargetSize ?? theme.materialTapTargetSize) === 'padded';
  return Size.square(isPadded ? 48 : 40).add((set.visualDensity ?? theme.visualDensity).baseSizeAdjustment);
}

/** `states` as they would be with the toggle on, and off. A change blends the looks of the two. */
export function onAndOff(states: WidgetStates): [WidgetStates, WidgetStates] {
  return [new Set([...states, 'selected'] as const), new Set([...states].filter((state) => state !== 'selected'))];
}

/** A colour that applies only while a toggle is enabled: `on` while it is on, and `off` otherwise. */
export function whileEnabled(on: Maybe<ColorLike>, off?: Maybe<ColorLike>): PerState<ColorLike> {
  return WidgetStateProperty.fromMap({ disabled: null, selected: on && toColor(on), any: off });
}
