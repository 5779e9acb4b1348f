export { GamepadNavigation, type GamepadNavigationProps } from './gamepad-navigation.js';
