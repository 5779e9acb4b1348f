import { FrameworkError } from '../../foundation/errors.js';
import type { BuildContext } from '../../framework/build-context.js';
import type { KeyProp, Widget } from '../../framework/widget.js';
import type { Maybe } from '../../painting/basic-types.js';
import type { EdgeInsetsGeometry } from '../../painting/edge-insets.js';
import {
  type GridTileProps,
  type SliverGridDelegate,
  SliverGridDelegateWithFixedCrossAxisCount,
  SliverGridDelegateWithMaxCrossAxisExtent,
} from '../../rendering/slivers/grid-layout.js';
import type { ItemExtentBuilder } from '../../rendering/slivers/placed-slivers.js';
import { MediaQuery } from '../ambient/media-query.js';
import {
  delegateFor,
  type ItemBuilderProps,
  type ItemListProps,
  type SeparatedItemsProps,
  type SliverChildDelegate,
} from './child-delegates.js';
import type { AnchorProps, LazySliverProps } from './lazy-element.js';
import {
  SliverFixedExtentList,
  SliverGrid,
  SliverList,
  SliverPrototypeExtentList,
  SliverVariedExtentList,
} from './lazy-slivers.js';
import { ScrollView, type ScrollViewProps } from './scroll-view.js';
import { SliverPadding } from './slivers.js';

/** The props that lists and grids share. */
export interface BoxScrollViewProps extends ScrollViewProps, AnchorProps {
  /** Room around the rows, which scrolls with them. By default, what `MediaQuery` says is covered at the two ends. */
  padding?: Maybe<EdgeInsetsGeometry>;
}

/** The prop of the `custom` lists. */
export interface ChildrenDelegateProp {
  /** Supplies the rows. */
  childrenDelegate: SliverChildDelegate;
}

/** The base of the scroll views that hold one lazy sliver. */
export abstract class BoxScrollView<P extends BoxScrollViewProps & ItemListProps> extends ScrollView<P> {
  /** @internal The sliver that shows the rows. */
  protected abstract buildChildLayout(rows: LazySliverProps): Widget;

  buildSlivers(context: BuildContext): Widget[] {
    const props: BoxScrollViewProps & ItemListProps & Partial<ChildrenDelegateProp> = this.props;
    const { padding, anchorVisibleContent, childrenDelegate } = props;
    const sliver = this.buildChildLayout({ delegate: childrenDelegate ?? delegateFor(props), anchorVisibleContent });
    if (padding) return [new SliverPadding({ padding, sliver })];
    // The wrappers are there even with nothing covered, or the rows would lose their state when a phone is turned.
    const covered = MediaQuery.paddingOf(context);
    const isVertical = props.scrollDirection !== 'horizontal';
    const ends = covered.copyWith(isVertical ? { left: 0, right: 0 } : { top: 0, bottom: 0 });
    const sides = isVertical ? { removeTop: true, removeBottom: true } : { removeLeft: true, removeRight: true };
    return [
      new SliverPadding({ padding: ends, sliver: MediaQuery.removePadding({ context, ...sides, child: sliver }) }),
    ];
  }
}

/** The ways to tell a list how long its rows are, which makes every jump exact. Give at most one. */
export interface ItemExtentProps {
  /** The extent of every row. */
  itemExtent?: Maybe<number>;
  /** A widget whose extent every row has. It is not shown. */
  prototypeItem?: Maybe<Widget>;
  /** Gives the extent of each row. */
  itemExtentBuilder?: Maybe<ItemExtentBuilder>;
}

/** The props of `ListView`, besides its rows. */
export interface ListViewProps extends BoxScrollViewProps, ItemExtentProps {}

/** A scrolling list that has only the rows in and near the view built. */
export class ListView extends BoxScrollView<ListViewProps & ItemListProps> {
  static override readonly constEqual = true;

  /** Builds each row when it comes near the view. */
  static builder(props: ListViewProps & ItemBuilderProps & KeyProp): ListView {
    return new ListView(props);
  }

  /** Builds rows, and something between each two. */
  static separated(props: BoxScrollViewProps & SeparatedItemsProps & { itemCount: number } & KeyProp): ListView {
    return new ListView(props);
  }

  /** Takes the rows from a delegate. */
  static custom(props: ListViewProps & ChildrenDelegateProp & KeyProp): ListView {
    return new ListView(props);
  }

  /** @internal */
  protected buildChildLayout(rows: LazySliverProps): Widget {
    const { itemExtent, prototypeItem, itemExtentBuilder } = this.props;
    if ([itemExtent, prototypeItem, itemExtentBuilder].filter((way) => way != null).length > 1) {
      throw new FrameworkError({
        summary: 'A ListView was given more than one of itemExtent, prototypeItem and itemExtentBuilder.',
        hint: 'Keep one of them.',
      });
    }
    if (itemExtent != null) return new SliverFixedExtentList({ ...rows, itemExtent });
    if (prototypeItem) return new SliverPrototypeExtentList({ ...rows, prototypeItem });
    return itemExtentBuilder ? new SliverVariedExtentList({ ...rows, itemExtentBuilder }) : new SliverList(rows);
  }
}

/** The props of `GridView`, besides its tiles. */
export interface GridViewProps extends BoxScrollViewProps {
  /** Places the tiles. */
  gridDelegate: SliverGridDelegate;
}

/** The props that `GridView.count` and `GridView.extent` share. */
export type TiledGridViewProps = BoxScrollViewProps & ItemListProps & GridTileProps & KeyProp;

/** A scrolling grid that has only the tiles in and near the view built. */
export class GridView extends BoxScrollView<GridViewProps & ItemListProps> {
  static override readonly constEqual = true;

  /** Builds each tile when it comes near the view. */
  static builder(props: GridViewProps & ItemBuilderProps & KeyProp): GridView {
    return new GridView(props);
  }

  /** Takes the tiles from a delegate. */
  static custom(props: GridViewProps & ChildrenDelegateProp & KeyProp): GridView {
    return new GridView(props);
  }

  /** Tiles from an array, in `crossAxisCount` columns. */
  static count(props: TiledGridViewProps & { crossAxisCount: number }): GridView {
    return new GridView({ ...props, gridDelegate: new SliverGridDelegateWithFixedCrossAxisCount(props) });
  }

  /** Tiles from an array, each at most `maxCrossAxisExtent` across. */
  static extent(props: TiledGridViewProps & { maxCrossAxisExtent: number }): GridView {
    return new GridView({ ...props, gridDelegate: new SliverGridDelegateWithMaxCrossAxisExtent(props) });
  }

  /** @internal */
  protected buildChildLayout(rows: LazySliverProps): Widget {
    return new SliverGrid({ ...rows, gridDelegate: this.props.gridDelegate });
  }
}
