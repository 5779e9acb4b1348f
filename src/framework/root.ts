import type { RenderObjectWithChild } from '../rendering/child-list.js';
import type { BuildOwner } from './build-owner.js';
import { ComponentElement } from './component.js';
import type { Element } from './element.js';
import { SingleChildRenderObjectElement, SingleChildRenderObjectWidget } from './render-object-widgets.js';
import { Widget, type WidgetChild } from './widget.js';

class Root extends SingleChildRenderObjectWidget<{ view: RenderObjectWithChild }> {
  createRenderObject(): RenderObjectWithChild {
    return this.props.view;
  }
}

/** The top of the element tree. Its render object is the app's `RenderView`. */
export class RootElement extends SingleChildRenderObjectElement<Root> {
  constructor(owner: BuildOwner, view: RenderObjectWithChild) {
    super(new Root({ view }));
    this.owner = owner;
    this.lifecycle = 'active';
    this.dirty = false;
    this.createRenderObject();
  }

  /** Shows `child` from the next frame on. */
  setChild(child: WidgetChild): void {
    this.widget = new Root({ view: this.renderObject, child });
    this.scheduleRebuild();
  }
}

/** The place of the user's root widget, which is replaced without a visit to the library's widgets around it. */
export class AppSlot extends Widget {
  static override readonly constEqual = true;

  createElement(): Element {
    return new AppSlotElement(this);
  }
}

export class AppSlotElement extends ComponentElement<AppSlot> {
  override get isAppSlot(): boolean {
    return true;
  }

  protected override didMount(): void {
    this.owner.binding.appSlot = this;
  }

  protected build(): WidgetChild {
    return this.owner.binding.appWidget;
  }
}
