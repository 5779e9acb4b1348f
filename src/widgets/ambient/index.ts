export { Directionality } from './directionality.js';
export { MediaQuery, type MediaQueryRemovalProps } from './media-query.js';
export {
  type Brightness,
  MediaQueryData,
  type MediaQueryFields,
  type Orientation,
  type RemovedSides,
} from './media-query-data.js';
export { TickerMode } from './ticker-mode.js';
