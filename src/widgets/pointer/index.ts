export { GestureDetector, type GestureDetectorProps } from './gesture-detector.js';
export { AbsorbPointer, IgnorePointer } from './ignore-pointer.js';
export { Listener, type ListenerProps } from './listener.js';
export { MouseRegion, type MouseRegionProps } from './mouse-region.js';
export {
  type GestureFactories,
  GestureRecognizerFactory,
  GestureRecognizerFactoryWithHandlers,
  RawGestureDetector,
  type RawGestureDetectorProps,
  RawGestureDetectorState,
} from './raw-gesture-detector.js';
