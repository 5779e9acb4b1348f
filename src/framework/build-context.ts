import type { ClassOf } from '../foundation/types.js';
import type { Size } from '../painting/size.js';
import type { RenderObject } from '../rendering/render-object.js';
import type { Element } from './element.js';
import type { InheritedElement, InheritedWidget } from './inherited.js';
import type { Notification } from './notification.js';
import type { State } from './state.js';
import type { Widget } from './widget.js';

/** Makes a widget for a place in the tree. */
export type WidgetBuilder = (context: BuildContext) => Widget;

/** Makes the widget for one index of a list. */
export type IndexedWidgetBuilder = (context: BuildContext, index: number) => Widget;

/** Makes a widget around a `child` that was built beforehand. */
export type TransitionBuilder = (context: BuildContext, child: Widget | null) => Widget;

/**
 * A widget's place in the tree. Look-ups take the class as a value, and return `null` when they find nothing. A `build`
 * that uses one which does not subscribe (`find…`, `get…`) is never skipped as const-equal.
 */
export interface BuildContext {
  /** The widget at this place. */
  readonly widget: Widget;
  /** Whether the place is still in the tree. Check it after an `await`. */
  readonly mounted: boolean;
  /** The size of the nearest box at or below this place, once it has been laid out. */
  readonly size: Size | null;
  /** The nearest render object at or below this place. */
  findRenderObject(): RenderObject | null;
  /** The nearest inherited widget of exactly this class. This place is built again when that changes. */
  dependOnInheritedWidgetOfExactType<T extends InheritedWidget>(
    type: ClassOf<T>,
    options?: { aspect?: unknown },
  ): T | null;
  /** The widget of `ancestor`. This place is built again when that changes. */
  dependOnInheritedElement(ancestor: InheritedElement, options?: { aspect?: unknown }): InheritedWidget;
  /** The nearest inherited widget of exactly this class, without subscribing to it. */
  getInheritedWidgetOfExactType<T extends InheritedWidget>(type: ClassOf<T>): T | null;
  /** The element of the nearest inherited widget of exactly this class, without subscribing to it. */
  getElementForInheritedWidgetOfExactType(type: ClassOf<InheritedWidget>): InheritedElement | null;
  /** The nearest ancestor widget of exactly this class. */
  findAncestorWidgetOfExactType<T extends Widget>(type: ClassOf<T>): T | null;
  /** The nearest ancestor state that is an instance of `type`. */
  findAncestorStateOfType<T extends State>(type: ClassOf<T>): T | null;
  /** The outermost ancestor state that is an instance of `type`. */
  findRootAncestorStateOfType<T extends State>(type: ClassOf<T>): T | null;
  /** The nearest ancestor render object that is an instance of `type`. */
  findAncestorRenderObjectOfType<T extends RenderObject>(type: ClassOf<T>): T | null;
  /** Calls `visitor` with each ancestor, the nearest first, until it returns `false`. */
  visitAncestorElements(visitor: (element: Element) => boolean): void;
  /** Calls `visitor` with each child. */
  visitChildElements(visitor: (element: Element) => void): void;
  /** Sends `notification` up to the `NotificationListener`s above. */
  dispatchNotification(notification: Notification): void;
}
