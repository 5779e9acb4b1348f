export {
  type ButtonProps,
  ButtonStyleButton,
  ElevatedButton,
  FilledButton,
  type IconLabelButtonProps,
  OutlinedButton,
  TextButton,
} from './common-buttons.js';
export {
  type ExtendedFabProps,
  FloatingActionButton,
  type FloatingActionButtonProps,
} from './floating-action-button.js';
export { IconButton, type IconButtonProps } from './icon-button.js';
export type { StyleFromProps } from './style-from.js';
