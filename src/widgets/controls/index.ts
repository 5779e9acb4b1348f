export type { ControlFocusProps, ControlProps, WidgetStatesBuilder } from './control.js';
export { type ButtonGestureProps, RawButton, type RawButtonProps } from './raw-button.js';
export { RawSlider, type RawSliderProps, type SliderValueProps } from './raw-slider.js';
export { RawToggle, type RawToggleProps } from './raw-toggle.js';
export { WidgetStatesController } from './states-controller.js';
export {
  type PerState,
  type WidgetState,
  WidgetStateColor,
  type WidgetStateMap,
  WidgetStateProperty,
  WidgetStatePropertyAll,
  type WidgetStates,
} from './widget-state.js';
