import type { BuildContext } from '../../framework/build-context.js';
import type { Element } from '../../framework/element.js';
import { MultiChildRenderObjectElement, MultiChildRenderObjectWidget } from '../../framework/render-object-widgets.js';
import type { ElementVisitor } from '../../framework/tree-node.js';
import { AlignmentDirectional } from '../../painting/alignment.js';
import type { Clip } from '../../painting/basic-types.js';
import { RenderTheatre } from '../../rendering/effects/theatre.js';
import { Directionality } from '../ambient/directionality.js';
import { configured } from '../props/configured.js';

/** The widget of a `RenderTheatre`. */
export class Theatre extends MultiChildRenderObjectWidget<{
  offstageCount: number;
  sizingIndex: number;
  clipBehavior: Clip;
}> {
  static override readonly constEqual = true;

  createRenderObject(context: BuildContext): RenderTheatre {
    return configured(this, context, new RenderTheatre());
  }

  override updateRenderObject(context: BuildContext, theatre: RenderTheatre): void {
    const alignment = AlignmentDirectional.topStart.resolve(Directionality.of(context));
    if (!alignment.equals(theatre.alignment)) theatre.markNeedsLayout();
    theatre.alignment = alignment;
    theatre.clipBehavior = this.props.clipBehavior;
    theatre.setCast(this.props.offstageCount, this.props.sizingIndex);
  }

  override createElement(): Element {
    return new TheatreElement(this);
  }
}

class TheatreElement extends MultiChildRenderObjectElement<Theatre> {
  override debugVisitOnstageChildren(visitor: ElementVisitor): void {
    for (const child of this.children.slice(this.widget.props.offstageCount)) visitor(child);
  }
}
