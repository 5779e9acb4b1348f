import {
  AnimatedBuilder,
  AnimationController,
  type BuildContext,
  Curves,
  DelayedMultiDragGestureRecognizer,
  GlobalKey,
  ImmediateMultiDragGestureRecognizer,
  InheritedWidget,
  KeyedSubtree,
  Listener,
  type Maybe,
  type MultiDragGestureRecognizer,
  type Offset,
  type PointerDownEvent,
  type RenderBox,
  type Size,
  SizedBox,
  State,
  StatefulWidget,
  StatelessWidget,
  Transform,
  type Widget,
} from '../../index.js';

/** How long rows take to make way, and a dropped row to land. */
export const SHIFT_DURATION = 250;

/** What rows and drag listeners need of their list. */
export interface ReorderHost {
  readonly rows: Set<ReorderRowState>;
  /** How far the row at `index` must be from its place, to leave the gap. */
  shiftAt(index: number): number;
  /** The offset on screen for a distance along the list. */
  along(distance: number): Offset;
  startItemDragReorder(index: number, event: PointerDownEvent, recognizer: MultiDragGestureRecognizer): void;
  cancelReorder(): void;
}

/** Offers a list to its drag listeners. */
export class ReorderScope extends InheritedWidget<{ host: ReorderHost }> {
  static override readonly constEqual = true;

  updateShouldNotify(old: ReorderScope): boolean {
    return old.props.host !== this.props.host;
  }
}

/** One row of a reorderable list. It slides to make way, and lends its content to the overlay while it is dragged. */
export class ReorderRow extends StatefulWidget<{ index: number; child: Widget }> {
  static override readonly constEqual = true;

  createState(): ReorderRowState {
    return new ReorderRowState();
  }
}

export class ReorderRowState extends State<ReorderRow> {
  /** Carries the content's state to the overlay and back. */
  private readonly contentKey = new GlobalKey();
  private readonly shift = AnimationController.unbounded({ vsync: this });
  private target = 0;
  private host!: ReorderHost;
  /** The size of the hole that it leaves while it is dragged. */
  private hole: Size | null = null;
  /** Called while it is dragged, if its content changes. */
  private onChanged: (() => void) | null = null;

  get wantKeepAlive(): boolean {
    return this.hole !== null;
  }

  get index(): number {
    return this.widget.props.index;
  }

  /** Its place, with no shift. */
  get box(): RenderBox {
    return this.context.findRenderObject() as RenderBox;
  }

  get content(): Widget {
    return new KeyedSubtree({ key: this.contentKey, child: this.widget.props.child });
  }

  override didChangeDependencies(): void {
    this.host = (this.context.dependOnInheritedWidgetOfExactType(ReorderScope) as ReorderScope).props.host;
    this.host.rows.add(this);
    this.makeWay(0);
  }

  override didUpdateWidget(): void {
    this.onChanged?.();
  }

  override dispose(): void {
    this.host.rows.delete(this);
    if (this.hole) this.host.cancelReorder();
    this.shift.dispose();
  }

  lift(onChanged: () => void): void {
    this.onChanged = onChanged;
    this.setState(() => (this.hole = this.box.size));
    this.updateKeepAlive();
  }

  land(): void {
    this.onChanged = null;
    if (this.mounted) this.setState(() => (this.hole = null));
  }

  makeWay(duration: number): void {
    const target = this.host.shiftAt(this.index);
    if (duration === 0) this.shift.value = target;
    else if (target !== this.target) this.shift.animateTo(target, { duration, curve: Curves.easeInOut });
    this.target = target;
  }

  build(): Widget {
    if (this.hole) return SizedBox.fromSize({ size: this.hole });
    return new AnimatedBuilder({
      animation: this.shift,
      builder: (_, child) => Transform.translate({ offset: this.host.along(this.shift.value), child }),
      child: this.content,
    });
  }
}

/** The props of the widgets that start a reorder. */
export interface ReorderableDragStartListenerProps {
  /** The index of the row that it is in. */
  index: number;
  /** What can be taken hold of. */
  child: Widget;
  /** Whether it answers; true by default. */
  enabled?: Maybe<boolean>;
}

/** A handle: dragging its child moves the row of the `ReorderableListView` that it is in. */
export class ReorderableDragStartListener extends StatelessWidget<ReorderableDragStartListenerProps> {
  static override readonly constEqual: boolean = true;

  /** Decides when the drag begins. */
  protected createRecognizer(): MultiDragGestureRecognizer {
    return new ImmediateMultiDragGestureRecognizer();
  }

  build(context: BuildContext): Widget {
    const { index, enabled, child } = this.props;
    const host = context.dependOnInheritedWidgetOfExactType(ReorderScope)?.props.host;
    const start = (event: PointerDownEvent): void => host?.startItemDragReorder(index, event, this.createRecognizer());
    return new Listener({ onPointerDown: enabled === false ? null : start, child });
  }
}

/** A handle that must be held before it moves its row. */
export class ReorderableDelayedDragStartListener extends ReorderableDragStartListener {
  static override readonly constEqual = true;

  protected override createRecognizer(): MultiDragGestureRecognizer {
    return new DelayedMultiDragGestureRecognizer();
  }
}
