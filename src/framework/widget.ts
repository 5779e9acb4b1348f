import {
  DiagnosticableTree,
  type DiagnosticPropertiesBuilder,
  DiagnosticsProperty,
} from '../foundation/diagnostics.js';
import { FrameworkError } from '../foundation/errors.js';
import { Key, type KeyLike, toKey } from '../foundation/key.js';
import type { Baseline } from './const-equality/baseline.js';
import type { Element } from './element.js';

/** The prop that every widget takes. */
export interface KeyProp {
  /** Ties the widget to its state when it moves. A string or a number means `new ValueKey(it)`. */
  key?: KeyLike | null;
}

/** A widget, or nothing: `false`, `null` and `undefined` are dropped, so that `condition && widget` works. */
export type WidgetChild = Widget | false | null | undefined;

/** Where a widget keeps what const-equality knows of it. A symbol, so that it does not count as one of its inputs. */
export const BASELINE: unique symbol = /* @__PURE__ */ Symbol('baseline');

const NO_PROPS = /* @__PURE__ */ Object.freeze({});

/**
 * An immutable description of a part of the interface. Extend `StatelessWidget`, `StatefulWidget` or `InheritedWidget`,
 * and give the type of the props as `P`; no constructor is needed.
 */
export abstract class Widget<P extends object = object> extends DiagnosticableTree {
  /**
   * `false` opts a class out of const-equal skipping: use it when `build` reads a clock, a global or a store. `true`
   * promises that the class listens to whatever changeable thing it is given, and writes to none; it is not inherited.
   */
  static constEqual?: boolean;

  /** Whether an element that shows `oldWidget` can go on to show `newWidget`: same class, and equal keys. */
  static canUpdate(oldWidget: Widget, newWidget: Widget): boolean {
    return canUpdate(oldWidget, newWidget);
  }

  /** A shallow copy of the props that it was given. */
  readonly props: Readonly<P>;
  /** What ties it to its state when it moves. */
  readonly key: Key | null;
  /** @internal */
  [BASELINE]: Baseline | null;
  /** Keeps an object that merely has the same members from passing as a widget. */
  declare private readonly _widgetBrand: never;

  constructor(...props: object extends P ? [props?: (P & KeyProp) | null] : [props: P & KeyProp]);
  constructor(props: P & KeyProp);
  constructor(props?: (P & KeyProp) | null) {
    super();
    const key = props?.key;
    this.props = (props == null ? NO_PROPS : Object.assign({}, props)) as P;
    this.key = key == null ? null : checkedKey(toKey(key), this);
    this[BASELINE] = null;
  }

  /** Makes the element that gives this widget a place in the tree. */
  abstract createElement(): Element;

  override toStringShort(): string {
    return this.key === null ? this.constructor.name : `${this.constructor.name}-${String(this.key)}`;
  }

  /** Lists the props that are set, child widgets aside. Override to add more. */
  override debugFillProperties(properties: DiagnosticPropertiesBuilder): void {
    super.debugFillProperties(properties);
    for (const [name, value] of Object.entries(this.props)) {
      const holdsWidgets = isWidget(value) || (Array.isArray(value) && value.some(isWidget));
      if (name !== 'key' && !holdsWidgets) properties.add(new DiagnosticsProperty(name, value, { defaultValue: null }));
    }
  }
}

/** Faster than `instanceof`, which walks the whole chain of prototypes. */
export function isWidget(value: unknown): value is Widget {
  return typeof value === 'object' && value !== null && (value as Widget)[BASELINE] !== undefined;
}

export function canUpdate(oldWidget: Widget, newWidget: Widget): boolean {
  if (oldWidget.constructor !== newWidget.constructor) return false;
  const { key } = oldWidget;
  return key === newWidget.key || (key !== null && key.equals(newWidget.key));
}

function checkedKey(key: unknown, widget: Widget): Key {
  if (key instanceof Key) return key;
  throw new FrameworkError({
    summary: `The key of a ${widget.constructor.name} is of the type ${typeof key}, and no Key.`,
    hint: 'Pass a string, a number, or a Key such as new ObjectKey(item).',
  });
}
