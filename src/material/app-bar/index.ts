export { type ActionButtonProps, BackButton, CloseButton, DrawerButton, EndDrawerButton } from './action-buttons.js';
export { AppBar, type AppBarProps, kToolbarHeight } from './app-bar.js';
