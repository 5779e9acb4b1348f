export type { DraggableDetails } from './drag-avatar.js';
export { DragTarget, type DragTargetDetails, type DragTargetProps } from './drag-target.js';
export {
  childDragAnchorStrategy,
  type DragAnchorStrategy,
  Draggable,
  type DraggableProps,
  LongPressDraggable,
  type LongPressDraggableProps,
  pointerDragAnchorStrategy,
} from './draggable.js';
export {
  InteractiveViewer,
  type InteractiveViewerBuilderProps,
  type InteractiveViewerProps,
  type PanAxis,
  type Quad,
} from './interactive-viewer.js';
export { TransformationController } from './transformation-controller.js';
