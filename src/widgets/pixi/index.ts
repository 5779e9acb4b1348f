export { Filtered, type FilteredProps } from './filtered.js';
export { PixiView, type PixiViewProps } from './pixi-view.js';
