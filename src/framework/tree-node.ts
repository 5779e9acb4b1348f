import { DEV } from '../foundation/dev.js';
import { DiagnosticableTree, type DiagnosticsNode } from '../foundation/diagnostics.js';
import { FrameworkError } from '../foundation/errors.js';
import type { ClassOf } from '../foundation/types.js';
import type { Size } from '../painting/size.js';
import type { RenderBox } from '../rendering/render-box.js';
import type { RenderObject } from '../rendering/render-object.js';
import type { BuildContext } from './build-context.js';
import { noteUntrackedLookup } from './current-build.js';
import type { Element } from './element.js';
import type { InheritedElement, InheritedWidget } from './inherited.js';
import type { Notification } from './notification.js';
import type { State } from './state.js';
import type { Widget } from './widget.js';

/** Called with each child of an element. */
export type ElementVisitor = (element: Element) => void;

/** An inactive element has left the tree in this frame, and may still be taken back by its global key. */
export type Lifecycle = 'initial' | 'active' | 'inactive' | 'defunct';

const LOCATION_LENGTH = 12;
const NONE_FOUND: readonly InheritedElement[] = [];

/** The half of `Element` that is its place in the tree: its links, and the look-ups of `BuildContext`. */
export abstract class TreeNode extends DiagnosticableTree implements BuildContext {
  /** One more than its parent's. */
  depth = 0;
  /** @internal */
  parent: Element | null = null;
  /** @internal */
  lifecycle: Lifecycle = 'initial';
  /** @internal The nearest inherited element above it. */
  inherited: InheritedElement | null = null;
  /** @internal The inherited elements that it depends on. Not `null` once it has asked for any, found or not. */
  dependencies: readonly InheritedElement[] | null = null;

  abstract readonly widget: Widget;

  get mounted(): boolean {
    return this.lifecycle === 'active' || this.lifecycle === 'inactive';
  }

  /** @internal */
  get isActive(): boolean {
    return this.lifecycle === 'active';
  }

  /** @internal Whether the user's part of the tree starts below it. */
  get isAppSlot(): boolean {
    return false;
  }

  /** @internal Its state, if it is stateful. */
  get ownState(): State | null {
    return null;
  }

  /** @internal Its render object, if it makes one itself. */
  get ownRenderObject(): RenderObject | null {
    return null;
  }

  /** The nearest render object at or below it. */
  abstract get renderObject(): RenderObject | null;

  get size(): Size | null {
    const box = this.findRenderObject() as RenderBox | null;
    return box?.hasSize ? box.size : null;
  }

  /** @internal Calls `visitor` with each child that it holds, those that a global key has taken away included. */
  visitSlots(_visitor: ElementVisitor): void {}

  /** Calls `visitor` with each child. */
  visitChildren(visitor: ElementVisitor): void {
    this.visitSlots((child) => {
      if (child.parent === (this as TreeNode)) visitor(child);
    });
  }

  /** Calls `visitor` with each child that is on stage. Finders skip the others. */
  debugVisitOnstageChildren(visitor: ElementVisitor): void {
    this.visitChildren(visitor);
  }

  visitChildElements(visitor: ElementVisitor): void {
    this.visitChildren(visitor);
  }

  findRenderObject(): RenderObject | null {
    noteUntrackedLookup();
    return this.renderObject;
  }

  dependOnInheritedWidgetOfExactType<T extends InheritedWidget>(
    type: ClassOf<T>,
    options?: { aspect?: unknown },
  ): T | null {
    const ancestor = this.findInherited(type);
    if (ancestor !== null) return this.dependOnInheritedElement(ancestor, options) as T;
    this.dependencies ??= NONE_FOUND;
    return null;
  }

  dependOnInheritedElement(ancestor: InheritedElement, options?: { aspect?: unknown }): InheritedWidget {
    if (!this.isActive) return ancestor.widget;
    const { dependencies } = this;
    // An array that is pushed to gets room for 17, and most elements depend on one or two.
    if (dependencies === null || dependencies === NONE_FOUND) this.dependencies = [ancestor];
    else if (!dependencies.includes(ancestor)) this.dependencies = dependencies.concat(ancestor);
    ancestor.addDependent(this as TreeNode as Element, options?.aspect);
    return ancestor.widget;
  }

  getInheritedWidgetOfExactType<T extends InheritedWidget>(type: ClassOf<T>): T | null {
    return (this.getElementForInheritedWidgetOfExactType(type)?.widget as T | undefined) ?? null;
  }

  getElementForInheritedWidgetOfExactType(type: ClassOf<InheritedWidget>): InheritedElement | null {
    noteUntrackedLookup();
    return this.findInherited(type);
  }

  /** @internal The nearest inherited element of a class, with no effect on this one. */
  findInherited(type: ClassOf<InheritedWidget>): InheritedElement | null {
    if (DEV) this.checkLookup();
    let ancestor = this.inherited;
    while (ancestor !== null && ancestor.widgetClass !== type) ancestor = ancestor.inherited;
    return ancestor;
  }

  findAncestorWidgetOfExactType<T extends Widget>(type: ClassOf<T>): T | null {
    return this.findAncestor(({ widget }) => (widget.constructor === type ? (widget as T) : null));
  }

  findAncestorStateOfType<T extends State>(type: ClassOf<T>): T | null {
    return this.findAncestor(({ ownState }) => (ownState instanceof type ? ownState : null));
  }

  findRootAncestorStateOfType<T extends State>(type: ClassOf<T>): T | null {
    let outermost: T | null = null;
    this.visitAncestorElements(({ ownState }) => {
      if (ownState instanceof type) outermost = ownState;
      return true;
    });
    return outermost;
  }

  findAncestorRenderObjectOfType<T extends RenderObject>(type: ClassOf<T>): T | null {
    return this.findAncestor(({ ownRenderObject }) => (ownRenderObject instanceof type ? ownRenderObject : null));
  }

  visitAncestorElements(visitor: (element: Element) => boolean): void {
    this.findAncestor((ancestor) => (visitor(ancestor) ? null : ancestor));
  }

  dispatchNotification(notification: Notification): void {
    if (this.takeNotification(notification)) return;
    let ancestor = this.parent;
    while (ancestor !== null && !ancestor.takeNotification(notification)) ancestor = ancestor.parent;
  }

  /** @internal Offered each notification from below. Returns whether it stops here. */
  takeNotification(_notification: Notification): boolean {
    return false;
  }

  /** @internal Its widget and those around it, innermost first: `Column < Inventory < Hud`. */
  describeLocation(): string {
    const names = [this.widget.toStringShort()];
    for (let ancestor = this.parent; ancestor?.parent && !ancestor.isAppSlot; ancestor = ancestor.parent) {
      // The library's own widgets are many, so only the nearest few of them are named.
      const isOwn = !(ancestor.widget.constructor as typeof Widget).constEqual;
      if (names.length === LOCATION_LENGTH) return `${names.join(' < ')} < …`;
      if (isOwn || names.length < LOCATION_LENGTH / 2) names.push(ancestor.widget.toStringShort());
    }
    return names.join(' < ');
  }

  override toStringShort(): string {
    return this.widget.toStringShort();
  }

  override debugDescribeChildren(): DiagnosticsNode[] {
    const children: DiagnosticsNode[] = [];
    this.visitChildren((child) => children.push(child.toDiagnosticsNode()));
    return children;
  }

  private findAncestor<T>(pick: (ancestor: Element) => T | null): T | null {
    if (DEV) this.checkLookup();
    noteUntrackedLookup();
    for (let ancestor = this.parent; ancestor !== null; ancestor = ancestor.parent) {
      const found = pick(ancestor);
      if (found !== null) return found;
    }
    return null;
  }

  /** @internal Whether it has left the tree for good, so that a look-up would find the wrong thing or nothing. */
  protected get isGone(): boolean {
    return this.lifecycle === 'defunct';
  }

  private checkLookup(): void {
    if (!this.isGone) return;
    throw new FrameworkError({
      summary: `The context of a ${this.widget.constructor.name} was used for a look-up after it left the tree.`,
      hint: 'After an await, check context.mounted first. For dispose(), keep what you need in didChangeDependencies().',
    });
  }
}
