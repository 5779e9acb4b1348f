export { Checkbox, type CheckboxProps } from './checkbox.js';
export {
  ActionChip,
  type ActionChipProps,
  Chip,
  type ChipProps,
  ChoiceChip,
  type ChoiceChipProps,
  FilterChip,
  type FilterChipProps,
  InputChip,
  type InputChipProps,
} from './chips.js';
export { Radio, type RadioProps } from './radio.js';
export { RawChip, type RawChipProps } from './raw-chip.js';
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
