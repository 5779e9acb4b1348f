export {
  ReorderableDelayedDragStartListener,
  ReorderableDragStartListener,
  type ReorderableDragStartListenerProps,
} from './reorder-row.js';
export {
  type ReorderableItemsProps,
  ReorderableListView,
  type ReorderableListViewProps,
} from './reorderable-list-view.js';
