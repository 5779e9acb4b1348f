import { ValueKey } from '../../foundation/key.js';
import { valuesEqual } from '../../foundation/value.js';
import type { BuildContext } from '../../framework/build-context.js';
import type { Element } from '../../framework/element.js';
import { type ChildProp, ParentDataWidget } from '../../framework/proxy.js';
import { RenderObjectWidget } from '../../framework/render-object-element.js';
import { MultiChildRenderObjectElement, MultiChildRenderObjectWidget } from '../../framework/render-object-widgets.js';
import type { KeyProp, Widget } from '../../framework/widget.js';
import {
  RenderCustomMultiChildLayoutBox,
  RenderCustomSingleChildLayoutBox,
} from '../../rendering/layout/custom-layout.js';
import {
  type MultiChildLayoutDelegate,
  MultiChildLayoutParentData,
  type SingleChildLayoutDelegate,
} from '../../rendering/layout/layout-delegates.js';
import type { RenderObject } from '../../rendering/render-object.js';
import type { RenderContainerBox } from '../../rendering/multi-child-box.js';
import type { RenderBox } from '../../rendering/render-box.js';

/** Lets a delegate decide its own size, and its child's constraints and position. */
export class CustomSingleChildLayout extends RenderObjectWidget<{ delegate: SingleChildLayoutDelegate } & ChildProp> {
  static override readonly constEqual = true;

  createRenderObject(): RenderBox {
    return new RenderCustomSingleChildLayoutBox(this.props.delegate);
  }

  /** @internal */
  override updateRenderObject(_context: BuildContext, box: RenderCustomSingleChildLayoutBox): void {
    box.setDelegate(this.props.delegate);
  }

  createElement(): Element {
    return new OneOrNoChildElement(this);
  }
}

class OneOrNoChildElement extends MultiChildRenderObjectElement<CustomSingleChildLayout> {
  protected override childWidgets(): readonly Widget[] {
    const { child } = this.widget.props;
    return child ? [child] : [];
  }
}

/** Lets a delegate size and place several children, which it knows by their `LayoutId`. */
export class CustomMultiChildLayout extends MultiChildRenderObjectWidget<{ delegate: MultiChildLayoutDelegate }> {
  static override readonly constEqual = true;

  createRenderObject(): RenderContainerBox {
    return new RenderCustomMultiChildLayoutBox(this.props.delegate);
  }

  /** @internal */
  override updateRenderObject(_context: BuildContext, box: RenderCustomMultiChildLayoutBox): void {
    box.setDelegate(this.props.delegate);
  }
}

/** Names a child of a `CustomMultiChildLayout`. The id is its key too, unless it is given one. */
export class LayoutId extends ParentDataWidget<{ id: unknown }> {
  static override readonly constEqual = true;

  constructor(props: { id: unknown } & ChildProp & KeyProp) {
    super({ ...props, key: props.key ?? new IdKey(props.id) });
  }

  applyParentData(child: RenderObject): void {
    const data = child.parentData as MultiChildLayoutParentData;
    if (valuesEqual(data.id, this.props.id)) return;
    data.id = this.props.id;
    child.parent?.markNeedsLayout();
  }

  override debugIsValidRenderObject(child: RenderObject): boolean {
    return child.parentData instanceof MultiChildLayoutParentData;
  }

  override get debugTypicalAncestorWidgetDescription(): string {
    return 'a CustomMultiChildLayout';
  }
}

/** Never equal to a user's key of the same value, which the child may well have. */
class IdKey extends ValueKey<unknown> {}
