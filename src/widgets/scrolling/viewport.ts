import { FrameworkError } from '../../foundation/errors.js';
import { type KeyLike, toKey } from '../../foundation/key.js';
import type { BuildContext } from '../../framework/build-context.js';
import type { Element } from '../../framework/element.js';
import { MultiChildRenderObjectElement, MultiChildRenderObjectWidget } from '../../framework/render-object-widgets.js';
import type { ElementVisitor } from '../../framework/tree-node.js';
import { presentWidgets } from '../../framework/update-children.js';
import type { KeyProp, WidgetChild } from '../../framework/widget.js';
import {
  type AxisDirection,
  axisDirectionToAxis,
  type Clip,
  type Maybe,
  textDirectionToAxisDirection,
} from '../../painting/basic-types.js';
import type { RenderObjectWithChildren } from '../../rendering/child-list.js';
import { updateLayoutFields } from '../../rendering/layout/box-helpers.js';
import type { RenderObject } from '../../rendering/render-object.js';
import { RenderSliver } from '../../rendering/slivers/render-sliver.js';
import {
  DEFAULT_CACHE_EXTENT,
  RenderShrinkWrappingViewport,
  RenderViewport,
} from '../../rendering/slivers/viewport.js';
import type { ViewportOffset } from '../../rendering/slivers/viewport-offset.js';
import { Directionality } from '../ambient/directionality.js';
import { configured } from '../props/configured.js';

/** The props of `Viewport`. */
export interface ViewportProps {
  /** How far it has scrolled. */
  offset: ViewportOffset;
  /** The content. */
  slivers?: Maybe<readonly WidgetChild[]>;
  /** The way in which the offset grows; by default down. */
  axisDirection?: Maybe<AxisDirection>;
  /** The way in which columns are filled; by default the way text is read, or down. */
  crossAxisDirection?: Maybe<AxisDirection>;
  /** Where the zero offset lies, as a share of the viewport. */
  anchor?: Maybe<number>;
  /** The key of the sliver that starts at the zero offset. Those before it grow backwards. */
  center?: Maybe<KeyLike>;
  /** How far beyond each edge rows are kept built; 250 by default. */
  cacheExtent?: Maybe<number>;
  /** The unit of `cacheExtent`; by default `'pixel'`. */
  cacheExtentStyle?: Maybe<'pixel' | 'viewport'>;
  /** `'none'` lets the content show beyond the edges. */
  clipBehavior?: Maybe<Clip>;
}

/** Shows the part of its slivers that `offset` says. It takes all the room there is. */
export class Viewport extends MultiChildRenderObjectWidget<Omit<ViewportProps, 'slivers'>> {
  static override readonly constEqual = true;

  constructor({ slivers, ...props }: ViewportProps & KeyProp) {
    super({ ...props, children: slivers });
  }

  createRenderObject(context: BuildContext): RenderObjectWithChildren {
    const type = this instanceof ShrinkWrappingViewport ? RenderShrinkWrappingViewport : RenderViewport;
    return configured<RenderObjectWithChildren>(this, context, new type(this.props.offset));
  }

  override updateRenderObject(context: BuildContext, viewport: RenderObject): void {
    const { props } = this;
    const axisDirection = props.axisDirection ?? 'down';
    const isVertical = axisDirectionToAxis(axisDirection) === 'vertical';
    updateLayoutFields(viewport as RenderViewport, {
      offset: props.offset,
      axisDirection,
      crossAxisDirection:
        props.crossAxisDirection ?? (isVertical ? textDirectionToAxisDirection(Directionality.of(context)) : 'down'),
      anchor: props.anchor ?? 0,
      centerIndex: this.centerIndex(),
      cacheExtent: Math.max(0, props.cacheExtent ?? DEFAULT_CACHE_EXTENT),
      cachesViewports: props.cacheExtentStyle === 'viewport' && props.cacheExtent != null,
      clipBehavior: props.clipBehavior ?? 'hardEdge',
    });
  }

  override createElement(): Element {
    return new ViewportElement(this);
  }

  private centerIndex(): number {
    const { center, children } = this.props;
    if (center == null) return 0;
    const wanted = toKey(center);
    const index = presentWidgets(children).findIndex(({ key }) => wanted.equals(key));
    if (index >= 0) return index;
    throw new FrameworkError({
      summary: `No sliver has the key ${String(wanted)}, which was given as \`center\`.`,
      hint: 'Give that key to one of the widgets in `slivers`.',
    });
  }
}

/** A viewport that is only as long as its content. It builds every row that its constraints leave room for. */
export class ShrinkWrappingViewport extends Viewport {
  static override readonly constEqual = true;

  constructor(props: Omit<ViewportProps, 'anchor' | 'center'> & KeyProp) {
    super({ ...props, anchor: null, center: null });
  }
}

class ViewportElement extends MultiChildRenderObjectElement<Viewport> {
  override debugVisitOnstageChildren(visitor: ElementVisitor): void {
    this.visitChildren((child) => {
      if (child.renderObject instanceof RenderSliver && child.renderObject.isVisible) visitor(child);
    });
  }
}
