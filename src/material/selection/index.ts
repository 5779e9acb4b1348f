export { Checkbox, type CheckboxProps } from './checkbox.js';
export { Radio, type RadioProps } from './radio.js';
export { Slider, type SliderProps } from './slider.js';
export { Switch, type SwitchProps } from './switch.js';
export {
  CheckboxListTile,
  type CheckboxListTileProps,
  RadioListTile,
  type RadioListTileProps,
  SwitchListTile,
  type SwitchListTileProps,
} from './toggle-tiles.js';
