export { OverlayEntry, type OverlayEntryProps } from './overlay-entry.js';
export { Overlay, type OverlayPlace, type OverlayProps, OverlayState } from './overlay.js';
export {
  type OverlayChildLocation,
  OverlayPortal,
  OverlayPortalController,
  type OverlayPortalProps,
} from './overlay-portal.js';
