export { WidgetsBinding } from './binding.js';
export type { BuildContext, IndexedWidgetBuilder, TransitionBuilder, WidgetBuilder } from './build-context.js';
export { StatelessWidget } from './component.js';
export { Element } from './element.js';
export { ErrorWidget, type ErrorWidgetBuilder, type FlutterErrorDetails } from './error-widget.js';
export { GlobalKey, GlobalObjectKey, LabeledGlobalKey } from './global-key.js';
export { type InheritedElement, InheritedModel, InheritedNotifier, InheritedWidget } from './inherited.js';
export { Memo, type MemoProps } from './memo.js';
export { Notification, NotificationListener, type NotificationListenerProps } from './notification.js';
export { type ChildProp, ParentDataWidget, ProxyWidget } from './proxy.js';
export { RenderObjectWidget } from './render-object-element.js';
export {
  type ChildrenProp,
  LeafRenderObjectWidget,
  MultiChildRenderObjectWidget,
  SingleChildRenderObjectWidget,
} from './render-object-widgets.js';
export { State } from './state.js';
export { StatefulElement, StatefulWidget } from './stateful.js';
export type { ElementVisitor } from './tree-node.js';
export { type KeyProp, Widget, type WidgetChild } from './widget.js';
