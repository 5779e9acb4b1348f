import type { RenderObjectWithChild, RenderObjectWithChildren } from '../rendering/child-list.js';
import type { RenderObject } from '../rendering/render-object.js';
import type { BuildContext } from './build-context.js';
import type { Unordered } from './build-owner.js';
import type { Element } from './element.js';
import type { ChildProp } from './proxy.js';
import { RenderObjectElement, RenderObjectWidget } from './render-object-element.js';
import type { ElementVisitor } from './tree-node.js';
import { updateChild } from './update-child.js';
import { presentWidgets, updateChildren } from './update-children.js';
import type { Widget, WidgetChild } from './widget.js';

/** A widget whose render object has no children. */
export abstract class LeafRenderObjectWidget<P extends object = object> extends RenderObjectWidget<P> {
  createElement(): Element {
    return new LeafRenderObjectElement(this);
  }
}

class LeafRenderObjectElement extends RenderObjectElement {}

/** A widget whose render object has at most one child: a `RenderProxyBox` or a `RenderShiftedBox`. */
export abstract class SingleChildRenderObjectWidget<P extends object = object> extends RenderObjectWidget<
  P & ChildProp
> {
  abstract override createRenderObject(context: BuildContext): RenderObjectWithChild;

  createElement(): Element {
    return new SingleChildRenderObjectElement<SingleChildRenderObjectWidget>(this);
  }
}

export class SingleChildRenderObjectElement<
  W extends RenderObjectWidget = SingleChildRenderObjectWidget,
  R extends RenderObjectWithChild = RenderObjectWithChild,
> extends RenderObjectElement<W, R> {
  protected child: Element | null = null;

  /** The widget of the child. */
  protected childWidget(): WidgetChild {
    return (this.widget.props as ChildProp).child;
  }

  protected override updateChildElements(): void {
    this.child = updateChild(this, this.child, this.childWidget());
  }

  override visitSlots(visitor: ElementVisitor): void {
    if (this.child !== null) visitor(this.child);
  }

  override visitChildren(visitor: ElementVisitor): void {
    if (this.child !== null && this.child.parent === this) visitor(this.child);
  }

  override insertRenderObjectChild(child: RenderObject): void {
    this.renderObject.child = child;
  }

  override removeRenderObjectChild(child: RenderObject): void {
    if (this.renderObject.child === child) this.renderObject.child = null;
  }
}

/** The prop of a widget that holds a list of others. */
export interface ChildrenProp {
  /** The widgets below this one. `false`, `null` and `undefined` are dropped. */
  children?: readonly WidgetChild[] | null;
}

/** A widget whose render object has a list of children: a `RenderContainerBox`. */
export abstract class MultiChildRenderObjectWidget<P extends object = object> extends RenderObjectWidget<
  P & ChildrenProp
> {
  abstract override createRenderObject(context: BuildContext): RenderObjectWithChildren;

  createElement(): Element {
    return new MultiChildRenderObjectElement<MultiChildRenderObjectWidget>(this);
  }
}

const NO_CHILDREN: readonly Element[] = [];

export class MultiChildRenderObjectElement<
  W extends RenderObjectWidget = MultiChildRenderObjectWidget,
  R extends RenderObjectWithChildren = RenderObjectWithChildren,
>
  extends RenderObjectElement<W, R>
  implements Unordered
{
  protected children: readonly Element[] = NO_CHILDREN;
  /** While the first children are mounted, their render objects arrive in order. */
  private isFilling = false;
  private isUnordered = false;

  /** The widgets of the children. */
  protected childWidgets(): readonly Widget[] {
    return presentWidgets((this.widget.props as ChildrenProp).children);
  }

  protected override updateChildElements(): void {
    const old = this.children;
    const widgets = this.childWidgets();
    this.isFilling = old.length === 0;
    this.children = updateChildren(this, old, widgets);
    if (this.children !== old) this.noteDisorder();
    this.isFilling = false;
  }

  override visitSlots(visitor: ElementVisitor): void {
    for (const child of this.children) visitor(child);
  }

  override insertRenderObjectChild(child: RenderObject): void {
    this.renderObject.childList.append(child);
    this.noteDisorder();
  }

  override removeRenderObjectChild(child: RenderObject): void {
    this.renderObject.dropChild(child);
    this.isFilling = false;
    this.noteDisorder();
  }

  orderRenderObjects(): void {
    const container = this.renderObject;
    const objects: RenderObject[] = [];
    for (const child of this.children) {
      const object = child.parent === this ? child.renderObject : null;
      if (object?.parent === container) objects.push(object);
    }
    container.childList.reorder(objects);
    this.isUnordered = false;
  }

  private noteDisorder(): void {
    if (this.isFilling || this.isUnordered) return;
    this.isUnordered = true;
    this.owner.orderLater(this);
  }
}
