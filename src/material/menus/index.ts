export { DropdownButton, DropdownButtonHideUnderline, type DropdownButtonProps } from './dropdown-button.js';
export { DropdownButtonFormField, type DropdownButtonFormFieldProps } from './dropdown-form-field.js';
export { DropdownMenuItem, type DropdownMenuItemProps } from './dropdown-menu.js';
export {
  CheckedPopupMenuItem,
  PopupMenuDivider,
  PopupMenuEntry,
  PopupMenuItem,
  type PopupMenuItemProps,
} from './popup-menu-entry.js';
export {
  PopupMenuButton,
  type PopupMenuButtonProps,
  PopupMenuButtonState,
  showMenu,
  type ShowMenuOptions,
} from './popup-menu.js';
