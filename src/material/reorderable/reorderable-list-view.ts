import {
  AnimatedBuilder,
  type Animation,
  type AxisDirection,
  type BuildContext,
  callHandler,
  type ChildrenProp,
  Curves,
  CustomScrollView,
  Directionality,
  EdgeInsets,
  type EdgeInsetsGeometry,
  flipAxisDirection,
  FrameworkError,
  getAxisDirectionFromAxisReverseAndDirectionality,
  type IndexedWidgetBuilder,
  type Key,
  type KeyProp,
  type Maybe,
  type MultiDragGestureRecognizer,
  Offset,
  type PointerDownEvent,
  type ScrollController,
  type ScrollViewProps,
  SliverChildBuilderDelegate,
  SliverFixedExtentList,
  SliverList,
  SliverPadding,
  SliverPrototypeExtentList,
  SliverToBoxAdapter,
  State,
  StatefulWidget,
  type ValueChanged,
  ValueKey,
  type Widget,
  type WidgetChild,
  WidgetsBinding,
} from '../../index.js';
import { requireProps } from '../support/required.js';
import { Material } from '../surfaces/material.js';
import { DefaultHandles } from './default-handles.js';
import { ReorderDrag } from './reorder-drag.js';
import { type ReorderHost, ReorderRow, type ReorderRowState, ReorderScope } from './reorder-row.js';

/** What both constructors of `ReorderableListView` take. */
export interface ReorderableListViewProps extends Omit<ScrollViewProps, 'controller'> {
  /**
   * Called when a row has been moved; it must move the item. `newIndex` counts the moved row, so take 1 off it if it is
   * greater than `oldIndex`.
   */
  onReorder: (oldIndex: number, newIndex: number) => void;
  /** Called with a row's index when it is picked up. */
  onReorderStart?: Maybe<ValueChanged<number>>;
  /** Called with the new index when a row is let go, moved or not. */
  onReorderEnd?: Maybe<ValueChanged<number>>;
  /** Dresses the row that is being dragged. `animation` runs forwards as it lifts, and back as it lands. */
  proxyDecorator?: Maybe<(child: Widget, index: number, animation: Animation<number>) => Widget>;
  /** Whether rows move by a long press, and by a handle that shows for a mouse or the keyboard; true by default. */
  buildDefaultDragHandles?: Maybe<boolean>;
  /** What goes before the rows. */
  header?: WidgetChild;
  /** What goes after the rows. */
  footer?: WidgetChild;
  /** The space round the header, rows and footer. */
  padding?: Maybe<EdgeInsetsGeometry>;
  /** The extent of every row, which saves measuring them. */
  itemExtent?: Maybe<number>;
  /** A row that all are as large as. */
  prototypeItem?: WidgetChild;
  /** Controls the scrolling. */
  scrollController?: Maybe<ScrollController>;
}

/** The rows of `ReorderableListView.builder`. */
export interface ReorderableItemsProps {
  /** Makes a row, which must have a key. */
  itemBuilder: IndexedWidgetBuilder;
  /** The number of rows. */
  itemCount: number;
}

/** A list whose rows the user can move. Each row must have a key. */
export class ReorderableListView extends StatefulWidget<ReorderableListViewProps & ChildrenProp> {
  static override readonly constEqual = true;

  /** A list whose rows are made as they come into view. */
  static builder(props: ReorderableListViewProps & ReorderableItemsProps & KeyProp): ReorderableListView {
    requireProps('ReorderableListView.builder', props, 'itemBuilder', 'itemCount');
    return new ReorderableListView(props);
  }

  constructor(props: ReorderableListViewProps & ChildrenProp & KeyProp) {
    super(props);
    requireProps('ReorderableListView', props, 'onReorder');
  }

  createState(): State<ReorderableListView> {
    return new ReorderableListViewState();
  }
}

/** Wraps a row's key, which may be a global one, for the widget round the row. */
class RowKey extends ValueKey<Key> {}

const UNITS = { up: [0, -1], down: [0, 1], left: [-1, 0], right: [1, 0] };
const SIDE_BEFORE = { up: 'bottom', down: 'top', left: 'right', right: 'left' } as const;

class ReorderableListViewState extends State<ReorderableListView> implements ReorderHost {
  readonly rows = new Set<ReorderRowState>();
  private direction: AxisDirection = 'down';
  private count = 0;
  private recognizer: MultiDragGestureRecognizer | null = null;
  private drag: ReorderDrag | null = null;

  shiftAt(index: number): number {
    return this.drag?.shiftAt(index) ?? 0;
  }

  along(distance: number): Offset {
    const [x, y] = UNITS[this.direction];
    return distance === 0 ? Offset.zero : new Offset(x * distance, y * distance);
  }

  startItemDragReorder(index: number, event: PointerDownEvent, recognizer: MultiDragGestureRecognizer): void {
    if (this.drag) return;
    this.recognizer?.dispose();
    this.recognizer = recognizer;
    recognizer.onStart = () => this.pickUp(index);
    recognizer.addPointer(event);
  }

  cancelReorder(): void {
    const { drag } = this;
    if (!drag) return;
    this.drag = null;
    drag.stop();
    const finish = (): void => {
      drag.dispose();
      for (const row of this.rows) row.makeWay(0);
    };
    // The overlay is above the list, and cannot be marked while the list is being built.
    const binding = WidgetsBinding.of(this.context);
    if (binding.schedulerPhase === 'persistentCallbacks') binding.addPostFrameCallback(finish);
    else finish();
  }

  override dispose(): void {
    this.drag?.dispose();
    this.drag = null;
    this.recognizer?.dispose();
  }

  build(context: BuildContext): Widget {
    const props: ReorderableListView['props'] & Partial<ReorderableItemsProps> = this.widget.props;
    const { header, footer, itemExtent, prototypeItem, itemBuilder } = props;
    const children = props.children?.filter((child) => !!child) ?? [];
    const count = props.itemCount ?? children.length;
    if (count !== this.count) this.cancelReorder();
    this.count = count;
    this.direction = getAxisDirectionFromAxisReverseAndDirectionality(
      context,
      props.scrollDirection ?? 'vertical',
      props.reverse,
    );

    const delegate = new SliverChildBuilderDelegate(
      (inner, i) => this.buildRow(itemBuilder?.(inner, i) ?? children[i], i),
      {
        childCount: count,
        findChildIndexCallback: (key) => {
          const index = children.findIndex((child) => child.key?.equals((key as RowKey).value));
          return index < 0 ? null : index;
        },
      },
    );
    let list: Widget = new SliverList({ delegate });
    if (itemExtent != null) list = new SliverFixedExtentList({ delegate, itemExtent });
    else if (prototypeItem) list = new SliverPrototypeExtentList({ delegate, prototypeItem });

    const padding = (props.padding ?? EdgeInsets.zero).resolve(Directionality.of(context));
    const padded = (key: string, sliver: Widget, isFirst: boolean, isLast: boolean): Widget => {
      const before = isFirst ? null : { [SIDE_BEFORE[this.direction]]: 0 };
      const after = isLast ? null : { [SIDE_BEFORE[flipAxisDirection(this.direction)]]: 0 };
      return new SliverPadding({ key, padding: padding.copyWith({ ...before, ...after }), sliver });
    };
    const slivers = [
      header && padded('header', new SliverToBoxAdapter({ child: header }), true, false),
      padded('rows', list, !header, !footer),
      footer && padded('footer', new SliverToBoxAdapter({ child: footer }), false, true),
    ];
    return new ReorderScope({
      host: this,
      child: new CustomScrollView({ ...props, key: null, controller: props.scrollController, slivers }),
    });
  }

  private buildRow(row: Widget, index: number): Widget {
    if (!row.key) {
      throw new FrameworkError({
        summary: `Row ${index} of a ReorderableListView, a ${row.constructor.name}, has no key.`,
        description: 'The key is how a row is known again once it has moved.',
        hint: 'Key each row by something unique to its item, such as an id.',
      });
    }
    const { buildDefaultDragHandles, onReorder } = this.widget.props;
    const child =
      buildDefaultDragHandles === false
        ? row
        : new DefaultHandles({ index, count: this.count, direction: this.direction, onReorder, child: row });
    return new ReorderRow({ key: new RowKey(row.key), index, child });
  }

  private pickUp(index: number): ReorderDrag | null {
    const row = [...this.rows].find((each) => each.index === index);
    if (!row || this.drag) return null;
    this.drag = new ReorderDrag({
      host: this,
      vsync: this,
      row,
      decorate: (child, animation) => (this.widget.props.proxyDecorator ?? raised)(child, index, animation),
      onRelease: (newIndex) => callHandler(() => this.widget.props.onReorderEnd?.(newIndex)),
      onLanded: (newIndex) => {
        this.cancelReorder();
        if (newIndex !== index) callHandler(() => this.widget.props.onReorder(index, newIndex));
      },
    });
    callHandler(() => this.widget.props.onReorderStart?.(index));
    return this.drag;
  }
}

function raised(row: Widget, _index: number, animation: Animation<number>): Widget {
  return new AnimatedBuilder({
    animation,
    builder: (_, child) =>
      new Material({ elevation: 6 * Curves.easeInOut.transform(animation.value), animationDuration: 0, child }),
    child: row,
  });
}
