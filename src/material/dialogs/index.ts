export { AboutDialog, type AboutDialogProps, showAboutDialog } from './about-dialog.js';
export {
  AlertDialog,
  type AlertDialogProps,
  SimpleDialog,
  SimpleDialogOption,
  type SimpleDialogOptionProps,
  type SimpleDialogProps,
} from './alert-dialog.js';
export { Dialog, type DialogProps } from './dialog.js';
export { DialogRoute, type DialogRouteProps, showAdaptiveDialog, showDialog } from './show-dialog.js';
