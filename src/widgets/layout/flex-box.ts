import type { BuildContext } from '../../framework/build-context.js';
import type { Element } from '../../framework/element.js';
import { type ChildProp, ParentDataWidget } from '../../framework/proxy.js';
import { MultiChildRenderObjectElement, MultiChildRenderObjectWidget } from '../../framework/render-object-widgets.js';
import type { ElementVisitor } from '../../framework/tree-node.js';
import type { KeyProp } from '../../framework/widget.js';
import type { FlexBoxStyle, FlexItemStyle } from '../../layout/css-flex-style.js';
import type { Clip, Maybe, TextDirection } from '../../painting/basic-types.js';
import { RenderFlexBox } from '../../rendering/layout/flex-box.js';
import type { RenderObject } from '../../rendering/render-object.js';
import type { RenderContainerBox } from '../../rendering/multi-child-box.js';
import { Directionality } from '../ambient/directionality.js';
import { configured } from '../props/configured.js';
import { SizedBox } from './sized-box.js';

/** The props of `FlexBox`. */
export interface FlexBoxProps extends FlexBoxStyle {
  /** CSS's `direction`; the ambient `Directionality` by default. */
  textDirection?: Maybe<TextDirection>;
  /** Whether items that do not fit are cut off; `'none'` by default. */
  clipBehavior?: Maybe<Clip>;
}

/**
 * CSS flexbox, as Yoga has it. It is as wide as it may be and as tall as its content. Wrap a child in a `FlexItem` to
 * style it. `Row`, `Column` and `Wrap` are cheaper, so use this for what they cannot do, such as shrinking.
 */
export class FlexBox extends MultiChildRenderObjectWidget<FlexBoxProps> {
  static override readonly constEqual = true;

  createRenderObject(context: BuildContext): RenderContainerBox {
    return configured(this, context, new RenderFlexBox());
  }

  /** @internal */
  override updateRenderObject(context: BuildContext, box: RenderFlexBox): void {
    const { props } = this;
    const errors: Error[] = [];
    box.clipBehavior = props.clipBehavior ?? 'none';
    box.setStyle(props, props.textDirection ?? Directionality.of(context), (error) => errors.push(error));
    if (errors.length > 0) (context as Element).report(errors[0]);
  }

  override createElement(): Element {
    return new FlexBoxElement(this);
  }
}

class FlexBoxElement extends MultiChildRenderObjectElement<FlexBox, RenderFlexBox> {
  override debugVisitOnstageChildren(visitor: ElementVisitor): void {
    this.visitChildren((child) => {
      const { renderObject } = child;
      if (renderObject === null || this.renderObject.paintsChild(renderObject)) visitor(child);
    });
  }
}

/** Gives a child of a `FlexBox` the CSS properties of a flex item. With no child it is an empty item. */
export class FlexItem extends ParentDataWidget<FlexItemStyle> {
  static override readonly constEqual = true;

  constructor(props?: Maybe<FlexItemStyle & ChildProp & KeyProp>) {
    super(props?.child ? props : { ...props, child: new SizedBox() });
  }

  applyParentData(child: RenderObject): void {
    const errors: Error[] = [];
    (child.parent as RenderFlexBox).setItemStyle(child, this.props, (error) => errors.push(error));
    if (errors.length > 0) throw errors[0];
  }

  override debugIsValidRenderObject(child: RenderObject): boolean {
    return child.parent instanceof RenderFlexBox;
  }

  override get debugTypicalAncestorWidgetDescription(): string {
    return 'a FlexBox';
  }
}
