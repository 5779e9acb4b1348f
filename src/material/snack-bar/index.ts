export {
  type ScaffoldFeatureController,
  ScaffoldMessenger,
  ScaffoldMessengerState,
  type SnackBarClosedReason,
} from './scaffold-messenger.js';
export { SnackBar, SnackBarAction, type SnackBarActionProps, type SnackBarProps } from './snack-bar.js';
