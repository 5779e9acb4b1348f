import type { BuildContext } from '../../framework/build-context.js';
import type { Element } from '../../framework/element.js';
import type { ElementVisitor } from '../../framework/tree-node.js';
import { updateChild } from '../../framework/update-child.js';
import type { KeyProp, Widget } from '../../framework/widget.js';
import type { Maybe } from '../../painting/basic-types.js';
import { updateLayoutFields } from '../../rendering/layout/box-helpers.js';
import type { RenderBox } from '../../rendering/render-box.js';
import type { RenderObject } from '../../rendering/render-object.js';
import { replaceChild } from '../../rendering/child-list.js';
import {
  type GridTileProps,
  type SliverGridDelegate,
  SliverGridDelegateWithFixedCrossAxisCount,
  SliverGridDelegateWithMaxCrossAxisExtent,
} from '../../rendering/slivers/grid-layout.js';
import {
  type ItemExtentBuilder,
  RenderSliverFillViewport,
  RenderSliverFixedExtentList,
  RenderSliverGrid,
  RenderSliverPrototypeExtentList,
  RenderSliverVariedExtentList,
} from '../../rendering/slivers/placed-slivers.js';
import { RenderSliverList } from '../../rendering/slivers/sliver-list.js';
import { configured } from '../props/configured.js';
import { delegateFor, type ItemBuilderProps, type ItemListProps, type SeparatedItemsProps } from './child-delegates.js';
import { type AnchorProps, LazyElement, SliverMultiBoxAdaptorWidget } from './lazy-element.js';
import type { ElementRow } from './row-matching.js';

/** What the shorthands of lazy slivers take besides their rows. */
export type SliverRowsProps<P = object> = P & AnchorProps & KeyProp;

function withDelegate<P extends ItemListProps>(props: P): P & { delegate: ReturnType<typeof delegateFor> } {
  return { ...props, children: null, delegate: delegateFor(props) };
}

/** A sliver of rows that size themselves. */
export class SliverList extends SliverMultiBoxAdaptorWidget {
  static override readonly constEqual = true;

  /** Builds each row when it comes near the view. */
  static builder(props: SliverRowsProps<ItemBuilderProps>): SliverList {
    return new SliverList(withDelegate(props));
  }

  /** Builds rows, and something between each two. */
  static separated(props: SliverRowsProps<SeparatedItemsProps>): SliverList {
    return new SliverList(withDelegate(props));
  }

  /** Takes the rows from an array. */
  static list(props: SliverRowsProps<ItemListProps>): SliverList {
    return new SliverList(withDelegate(props));
  }

  createRenderObject(context: BuildContext): RenderObject {
    return new RenderSliverList(context as LazyElement);
  }
}

/** A sliver of rows that all have the extent `itemExtent`. It is the fastest, and exact at any offset. */
export class SliverFixedExtentList extends SliverMultiBoxAdaptorWidget<{ itemExtent: number }> {
  static override readonly constEqual = true;

  /** Builds each row when it comes near the view. */
  static builder(props: SliverRowsProps<ItemBuilderProps & { itemExtent: number }>): SliverFixedExtentList {
    return new SliverFixedExtentList(withDelegate(props));
  }

  /** Takes the rows from an array. */
  static list(props: SliverRowsProps<ItemListProps & { itemExtent: number }>): SliverFixedExtentList {
    return new SliverFixedExtentList(withDelegate(props));
  }

  createRenderObject(context: BuildContext): RenderObject {
    return configured(this, context, new RenderSliverFixedExtentList(context as LazyElement));
  }

  override updateRenderObject(_context: BuildContext, sliver: RenderObject): void {
    updateLayoutFields(sliver as RenderSliverFixedExtentList, { itemExtent: this.props.itemExtent });
  }
}

/** A sliver of rows whose extents `itemExtentBuilder` gives. */
export class SliverVariedExtentList extends SliverMultiBoxAdaptorWidget<{ itemExtentBuilder: ItemExtentBuilder }> {
  static override readonly constEqual = true;

  /** Builds each row when it comes near the view. */
  static builder(
    props: SliverRowsProps<ItemBuilderProps & { itemExtentBuilder: ItemExtentBuilder }>,
  ): SliverVariedExtentList {
    return new SliverVariedExtentList(withDelegate(props));
  }

  /** Takes the rows from an array. */
  static list(
    props: SliverRowsProps<ItemListProps & { itemExtentBuilder: ItemExtentBuilder }>,
  ): SliverVariedExtentList {
    return new SliverVariedExtentList(withDelegate(props));
  }

  createRenderObject(context: BuildContext): RenderObject {
    return configured(this, context, new RenderSliverVariedExtentList(context as LazyElement));
  }

  override updateRenderObject(_context: BuildContext, object: RenderObject): void {
    const sliver = object as RenderSliverVariedExtentList;
    sliver.itemExtentBuilder = this.props.itemExtentBuilder;
    sliver.didRebuildRows();
  }
}

/** A sliver of rows that all have the extent of `prototypeItem`, which is laid out but never shown. */
export class SliverPrototypeExtentList extends SliverMultiBoxAdaptorWidget<{ prototypeItem: Widget }> {
  static override readonly constEqual = true;

  /** Builds each row when it comes near the view. */
  static builder(props: SliverRowsProps<ItemBuilderProps & { prototypeItem: Widget }>): SliverPrototypeExtentList {
    return new SliverPrototypeExtentList(withDelegate(props));
  }

  /** Takes the rows from an array. */
  static list(props: SliverRowsProps<ItemListProps & { prototypeItem: Widget }>): SliverPrototypeExtentList {
    return new SliverPrototypeExtentList(withDelegate(props));
  }

  createRenderObject(context: BuildContext): RenderObject {
    return new RenderSliverPrototypeExtentList(context as LazyElement);
  }

  override createElement(): Element {
    return new PrototypeElement(this);
  }
}

/** The prototype is the child with no slot. */
class PrototypeElement extends LazyElement<SliverPrototypeExtentList> {
  private prototype: Element | null = null;

  protected override updateChildElements(): void {
    this.prototype = updateChild(this, this.prototype, this.widget.props.prototypeItem);
    super.updateChildElements();
  }

  override visitSlots(visitor: ElementVisitor): void {
    if (this.prototype !== null) visitor(this.prototype);
    super.visitSlots(visitor);
  }

  override insertRenderObjectChild(child: RenderObject, row: ElementRow | null): void {
    if (row === null) this.setPrototype(child as RenderBox);
    else super.insertRenderObjectChild(child, row);
  }

  override removeRenderObjectChild(child: RenderObject, row: ElementRow | null): void {
    if (row === null) this.setPrototype(null);
    else super.removeRenderObjectChild(child, row);
  }

  private setPrototype(box: RenderBox | null): void {
    const sliver = this.renderObject as RenderSliverPrototypeExtentList;
    sliver.prototype = replaceChild(sliver, sliver.prototype, box);
  }
}

/** The props of `SliverFillViewport`, besides its delegate. */
export interface SliverFillViewportProps {
  /** The share of the viewport that each row takes; by default all. */
  viewportFraction?: Maybe<number>;
  /** Whether the first and last rows can be centred; `true` by default. */
  padEnds?: Maybe<boolean>;
}

/** A sliver of rows that each fill the viewport, or a share of it. */
export class SliverFillViewport extends SliverMultiBoxAdaptorWidget<SliverFillViewportProps> {
  static override readonly constEqual = true;

  createRenderObject(context: BuildContext): RenderObject {
    return configured(this, context, new RenderSliverFillViewport(context as LazyElement));
  }

  override updateRenderObject(_context: BuildContext, sliver: RenderObject): void {
    const { viewportFraction, padEnds } = this.props;
    updateLayoutFields(sliver as RenderSliverFillViewport, {
      viewportFraction: viewportFraction ?? 1,
      padEnds: padEnds ?? true,
    });
  }
}

/** A sliver of tiles, placed by `gridDelegate`. */
export class SliverGrid extends SliverMultiBoxAdaptorWidget<{ gridDelegate: SliverGridDelegate }> {
  static override readonly constEqual = true;

  /** Builds each tile when it comes near the view. */
  static builder(props: SliverRowsProps<ItemBuilderProps & { gridDelegate: SliverGridDelegate }>): SliverGrid {
    return new SliverGrid(withDelegate(props));
  }

  /** Tiles from an array, in `crossAxisCount` columns. */
  static count(props: SliverRowsProps<ItemListProps & GridTileProps & { crossAxisCount: number }>): SliverGrid {
    return new SliverGrid({
      ...withDelegate(props),
      gridDelegate: new SliverGridDelegateWithFixedCrossAxisCount(props),
    });
  }

  /** Tiles from an array, each at most `maxCrossAxisExtent` across. */
  static extent(props: SliverRowsProps<ItemListProps & GridTileProps & { maxCrossAxisExtent: number }>): SliverGrid {
    return new SliverGrid({
      ...withDelegate(props),
      gridDelegate: new SliverGridDelegateWithMaxCrossAxisExtent(props),
    });
  }

  createRenderObject(context: BuildContext): RenderObject {
    const sliver = new RenderSliverGrid(context as LazyElement);
    sliver.setDelegate(this.props.gridDelegate);
    return sliver;
  }

  override updateRenderObject(_context: BuildContext, sliver: RenderObject): void {
    (sliver as RenderSliverGrid).setDelegate(this.props.gridDelegate);
  }
}
