import {
  type Animation,
  AnimationController,
  clampDouble,
  Curves,
  Directionality,
  type Drag,
  type DragUpdateDetails,
  IgnorePointer,
  Offset,
  Overlay,
  OverlayEntry,
  Positioned,
  type RenderBox,
  type RenderObject,
  Scrollable,
  type ScrollableState,
  type Size,
  type Ticker,
  type TickerProvider,
  type Widget,
  WidgetsBinding,
} from '../../index.js';
import { captureTheme } from '../theme/capture-theme.js';
import { type ReorderHost, type ReorderRowState, SHIFT_DURATION } from './reorder-row.js';

interface DragOptions {
  host: ReorderHost;
  vsync: TickerProvider;
  row: ReorderRowState;
  decorate: (child: Widget, animation: Animation<number>) => Widget;
  /** Called with `insertIndex` when the pointer lets go, and again when the row has landed. */
  onRelease: (insertIndex: number) => void;
  onLanded: (insertIndex: number) => void;
}

/** Pixels a millisecond, for each pixel that the row reaches past the edge of the list. */
const SCROLL_RATE = 0.02;
const MAX_OVERREACH = 50;

/** One drag of a row. Distances are measured along the list, from the origin of the overlay. */
export class ReorderDrag implements Drag {
  readonly index: number;
  /** The index of the row that it would go before. */
  private insertIndex: number;
  private readonly size: Size;
  private readonly extent: number;
  private readonly overlay: RenderBox;
  private readonly scrollable: ScrollableState;
  private readonly entry: OverlayEntry;
  private readonly lift: AnimationController;
  private readonly scroller: Ticker;
  /** Gives the row, in the overlay, the themes and the direction that it had in the list. */
  private surround!: (child: Widget) => Widget;
  private topLeft: Offset;
  /** Where it is landing, once it has been let go. */
  private landing: Offset | null = null;
  private lastTick = 0;
  private isOver = false;

  constructor(private readonly options: DragOptions) {
    const { row, vsync } = options;
    const overlay = Overlay.of(row.context);
    this.index = this.insertIndex = row.index;
    this.overlay = overlay.context.findRenderObject() as RenderBox;
    this.scrollable = Scrollable.of(row.context);
    this.size = row.box.size;
    this.topLeft = this.cornerOf(row.box);
    this.extent = this.spanOf(this.topLeft, this.size)[1] - this.spanOf(this.topLeft, this.size)[0];
    this.scroller = vsync.createTicker(this.scroll);
    this.entry = new OverlayEntry({ builder: this.buildProxy });
    this.lift = new AnimationController({ vsync, duration: SHIFT_DURATION });
    this.lift.addListener(() => this.entry.markNeedsBuild());
    this.lift.addStatusListener((status) => {
      if (status === 'dismissed') options.onLanded(this.insertIndex);
    });
    const capture = (): void => {
      if (this.isOver || !row.mounted) return;
      // With the rows rearranged under it, a drop would move another item.
      if (row.index !== this.index) return this.cancel();
      const themed = captureTheme(row.context, overlay.context);
      const textDirection = Directionality.of(row.context);
      this.surround = (child) => themed(new Directionality({ textDirection, child }));
      this.entry.markNeedsBuild();
    };
    capture();
    overlay.insert(this.entry);
    // The overlay is above the row, and cannot be marked while the row is being built.
    row.lift(() => WidgetsBinding.of(row.context).addPostFrameCallback(capture));
    this.lift.forward();
  }

  /** How far the row at `index` must be from its place, to leave the gap. */
  shiftAt(index: number): number {
    if (index > this.index && index < this.insertIndex) return -this.extent;
    return index < this.index && index >= this.insertIndex ? this.extent : 0;
  }

  update({ delta }: DragUpdateDetails): void {
    if (this.isOver) return;
    this.topLeft = this.topLeft.add(this.options.host.along(this.distanceOf(delta)));
    this.entry.markNeedsBuild();
    this.findGap();
    if (this.overreach === 0 || this.scroller.isActive) return;
    this.lastTick = 0;
    this.scroller.start();
  }

  end(): void {
    if (this.isOver) return;
    this.scroller.stop();
    const { host, onRelease } = this.options;
    const isForwards = this.insertIndex > this.index;
    const neighbour = this.placedRows().find((row) => row.index === this.insertIndex - Number(isForwards));
    const [start, end] = this.spanOf(this.topLeft, this.size);
    const span = neighbour && this.spanOf(this.cornerOf(neighbour.box), neighbour.box.size);
    this.landing = this.topLeft.add(host.along(span ? (isForwards ? span[1] - end : span[0] - start) : 0));
    onRelease(this.insertIndex);
    this.lift.reverse();
  }

  cancel(): void {
    if (!this.isOver) this.options.host.cancelReorder();
  }

  /** Ends its motion. Unlike `dispose`, it can be called during a build. */
  stop(): void {
    this.isOver = true;
    this.scroller.stop();
    this.lift.stop();
  }

  dispose(): void {
    this.stop();
    this.scroller.dispose();
    this.lift.dispose();
    this.entry.remove();
    this.entry.dispose();
    this.options.row.land();
  }

  private readonly buildProxy = (): Widget => {
    const { row, decorate } = this.options;
    const { topLeft, landing, size, lift } = this;
    const { dx: left, dy: top } = landing
      ? landing.add(topLeft.subtract(landing).multiply(Curves.easeIn.transform(lift.value)))
      : topLeft;
    const child = new IgnorePointer({ child: row.mounted && this.surround(decorate(row.content, lift)) });
    return new Positioned({ left, top, width: size.width, height: size.height, child });
  };

  /** A row makes way once the dragged one covers half of it. */
  private findGap(): void {
    const [start, end] = this.spanOf(this.topLeft, this.size);
    const rows = this.placedRows()
      .filter((row) => row.index !== this.index)
      .sort((a, b) => a.index - b.index);
    const firstAfter = rows.find((row) => {
      const [from, to] = this.spanOf(this.cornerOf(row.box), row.box.size);
      return row.index < this.index ? start <= (from + to) / 2 : end < (from + to) / 2;
    });
    const gap = firstAfter?.index ?? (rows.at(-1)?.index ?? this.index) + 1;
    this.insertIndex = gap === this.index + 1 ? this.index : gap;
    for (const row of this.options.host.rows) row.makeWay(SHIFT_DURATION);
  }

  /** The rows in view. One that is only kept alive has no true place. */
  private placedRows(): ReorderRowState[] {
    const isPainted = (box: RenderObject): boolean =>
      !box.parent || (box.parent.paintsChild(box) && isPainted(box.parent));
    return [...this.options.host.rows].filter((row) => row.box.hasSize && isPainted(row.box));
  }

  /** How far the row reaches past an edge of the list that can scroll further; negative at the start. */
  private get overreach(): number {
    const { position, context } = this.scrollable;
    const viewport = context.findRenderObject() as RenderBox;
    const [first, last] = this.spanOf(this.cornerOf(viewport), viewport.size);
    const [start, end] = this.spanOf(this.topLeft, this.size);
    if (start < first && position.extentBefore > 0) return start - first;
    return end > last && position.extentAfter > 0 ? end - last : 0;
  }

  private readonly scroll = (elapsed: number): void => {
    const { position } = this.scrollable;
    const { overreach } = this;
    const step =
      clampDouble(overreach, -MAX_OVERREACH, MAX_OVERREACH) * SCROLL_RATE * Math.min(elapsed - this.lastTick, 50);
    this.lastTick = elapsed;
    this.findGap();
    if (overreach === 0) this.scroller.stop();
    else position.jumpTo(clampDouble(position.pixels + step, position.minScrollExtent, position.maxScrollExtent));
  };

  private cornerOf(box: RenderBox): Offset {
    return box.localToGlobal(Offset.zero, { ancestor: this.overlay });
  }

  private distanceOf({ dx, dy }: Offset): number {
    const unit = this.options.host.along(1);
    return dx * unit.dx + dy * unit.dy;
  }

  private spanOf(topLeft: Offset, size: Size): number[] {
    return [topLeft, size.bottomRight(topLeft)].map((corner) => this.distanceOf(corner)).sort((a, b) => a - b);
  }
}
