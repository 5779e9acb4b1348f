import { FrameworkError } from '../foundation/errors.js';
import type { RenderObject } from '../rendering/render-object.js';
import { ComponentElement } from './component.js';
import type { Element } from './element.js';
import { Widget, type WidgetChild } from './widget.js';

/** The prop of a widget that wraps one other. */
export interface ChildProp {
  /** The widget below this one. */
  child?: WidgetChild;
}

/** A widget that passes its child on, and adds something for the widgets or the render object below. */
export abstract class ProxyWidget<P extends object = object> extends Widget<P & ChildProp> {
  createElement(): Element {
    return new ProxyElement<ProxyWidget>(this);
  }
}

/** The element of a `ProxyWidget`. */
export class ProxyElement<W extends ProxyWidget = ProxyWidget> extends ComponentElement<W> {
  /** @internal */
  protected build(): WidgetChild {
    return this.widget.props.child;
  }
}

/** A widget that tells the parent of its child's render object how to lay that out, as `Expanded` and `Positioned` do. */
export abstract class ParentDataWidget<P extends object = object> extends ProxyWidget<P> {
  /** Writes to `renderObject.parentData`, and marks `renderObject.parent` as needing layout if that is a change. */
  abstract applyParentData(renderObject: RenderObject): void;

  /** Override to say whether `renderObject` has the kind of parent data that this widget writes to. */
  debugIsValidRenderObject(_renderObject: RenderObject): boolean {
    return true;
  }

  /** Override to name the widgets that this one belongs in, for the error when it is elsewhere: `'Stack'`. */
  get debugTypicalAncestorWidgetDescription(): string {
    return 'the widget that reads its data';
  }

  override createElement(): Element {
    return new ParentDataElement(this);
  }
}

export class ParentDataElement extends ProxyElement<ParentDataWidget> {
  /** Whether a widget nearer to the render object writes the same data. */
  isOverruled = false;

  /** Reports it, and stops it from writing, if one of `inner` writes the same data. */
  yieldTo(inner: readonly ParentDataElement[]): void {
    const { widget } = this;
    const rival = inner.find((other) => other.widget.applyParentData === widget.applyParentData);
    if (rival === undefined) return;
    this.isOverruled = true;
    this.report(
      new FrameworkError({
        summary: `${widget.constructor.name} and the ${rival.widget.constructor.name} inside it compete to place one child.`,
        description: 'The outer one is ignored.',
        hint: 'Take one of them away.',
      }),
    );
  }

  override update(widget: ParentDataWidget): void {
    super.update(widget);
    const { renderObject } = this;
    if (renderObject?.parent) this.applyTo(renderObject);
  }

  override get buildsNothing(): boolean {
    return true;
  }

  applyTo(renderObject: RenderObject): void {
    const { widget } = this;
    if (this.isOverruled) return;
    try {
      if (!widget.debugIsValidRenderObject(renderObject)) throw misplaced(widget, renderObject);
      widget.applyParentData(renderObject);
    } catch (thrown) {
      this.report(thrown);
    }
  }
}

function misplaced(widget: ParentDataWidget, renderObject: RenderObject): FrameworkError {
  const { name } = widget.constructor;
  const parentName = renderObject.parent?.describeLocation().split(' < ')[0];
  return new FrameworkError({
    summary: `${name} is inside ${parentName}, which cannot use it.`,
    description: `It is ignored. Only widgets that draw and lay out nothing may stand between a ${name} and its parent.`,
    hint: `Make it a direct child of ${widget.debugTypicalAncestorWidgetDescription}, or take it away.`,
  });
}
