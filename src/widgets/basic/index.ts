export {
  AsyncSnapshot,
  type AsyncWidgetBuilder,
  type ConnectionState,
  FutureBuilder,
  StreamBuilder,
} from './async-builders.js';
export {
  Builder,
  KeyedSubtree,
  ListenableBuilder,
  type ListenableBuilderProps,
  StatefulBuilder,
  type StateSetter,
  ValueListenableBuilder,
  type ValueListenableBuilderProps,
} from './builders.js';
export { LayoutBuilder, type LayoutWidgetBuilder } from './layout-builder.js';
export { RepaintBoundary } from './repaint-boundary.js';
