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
export { RawChip, type RawChipProps } from './raw-chip.js';
