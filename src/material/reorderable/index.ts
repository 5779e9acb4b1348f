export {
  ReorderableDelayedDragStartListener,
  ReorderableDragStartListener,
  type ReorderableDragStartListenerProps,
} from './reorder-row.js';
export { ReorderableListView, type ReorderableListViewProps } from './reorderable-list-view.js';
