import { ChangeNotifier, ValueNotifier } from '../../foundation/listenable.js';
import { WidgetsBinding } from '../../framework/binding.js';
import type { BuildContext } from '../../framework/build-context.js';
import { type Axis, type AxisDirection, axisDirectionToAxis, type Maybe } from '../../painting/basic-types.js';
import { ViewportOffset } from '../../rendering/slivers/viewport-offset.js';
import type { TickerProvider } from '../../scheduler/ticker.js';
import {
  FixedScrollMetrics,
  overshootOf,
  type ScrollMetrics,
  type ScrollMetricsChanges,
  withinRange,
} from './scroll-metrics.js';
import { ScrollMetricsNotification } from './scroll-notifications.js';
import type { ScrollPhysics } from './scroll-physics.js';

/** What a scroll position needs of its `Scrollable`. */
export interface ScrollContext {
  /** Where notifications start from. */
  readonly notificationContext: BuildContext | null;
  /** Where the offset is filed in `PageStorage`. */
  readonly storageContext: BuildContext;
  /** Makes the tickers for flings and animations. */
  readonly vsync: TickerProvider;
  /** The way in which the offset grows. */
  readonly axisDirection: AxisDirection;
  /** Device pixels to a logical one. */
  readonly devicePixelRatio: number;
}

/** What a `ScrollPosition` takes. */
export interface ScrollPositionOptions {
  /** How it moves. */
  physics: ScrollPhysics;
  /** The scrollable that it belongs to. */
  context: ScrollContext;
  /** The offset to start at, unless one is restored. */
  initialPixels?: Maybe<number>;
  /** Whether the offset is saved in `PageStorage`; `true` by default. */
  keepScrollOffset?: Maybe<boolean>;
  /** The position that this one takes over from. */
  oldPosition?: Maybe<ScrollPositionBase>;
}

/** The half of `ScrollPosition` that holds its numbers, and takes them from layout. */
export abstract class ScrollPositionBase extends ViewportOffset implements ScrollMetrics {
  /** How it answers drags and flings. */
  physics: ScrollPhysics;
  /** Its `Scrollable`. */
  readonly context: ScrollContext;
  /** Whether the offset is saved in `PageStorage`. */
  readonly keepScrollOffset: boolean;
  /** Whether it is between a start and an end notification. */
  readonly isScrollingNotifier: ValueNotifier<boolean> = new ValueNotifier(false);
  /** @internal Fires during layout, when the range changes or the offset is corrected. */
  readonly layoutChanges: ChangeNotifier = new ChangeNotifier();
  /** @internal Whether the next layout brings the offset within the range, as it was set from an estimate. */
  protected clampsInLayout = false;
  /** @internal Whether the next layout puts the offset at the end, wherever that turns out to be. */
  protected seeksEnd = false;
  /** @internal */
  protected disposed = false;
  private _pixels: number | null;
  private _viewportDimension: number | null = null;
  private _range: readonly [number, number] | null = null;
  /** As of the last layout that was accepted. */
  private laidOut: ScrollMetrics | null = null;
  private needsSettling = true;
  private willAnnounceMetrics = false;

  constructor({ physics, context, initialPixels, keepScrollOffset, oldPosition }: ScrollPositionOptions) {
    super();
    this.physics = physics;
    this.context = context;
    this.keepScrollOffset = keepScrollOffset ?? true;
    this._pixels = oldPosition?._pixels ?? initialPixels ?? null;
  }

  get pixels(): number {
    return this._pixels ?? 0;
  }

  get hasPixels(): boolean {
    return this._pixels !== null;
  }

  get minScrollExtent(): number {
    return this._range?.[0] ?? 0;
  }

  get maxScrollExtent(): number {
    return this._range?.[1] ?? 0;
  }

  /** Whether the range is known. Until the first layout it reads as 0 to 0. */
  get hasContentDimensions(): boolean {
    return this._range !== null;
  }

  get viewportDimension(): number {
    return this._viewportDimension ?? 0;
  }

  /** Whether the viewport has been laid out. */
  get hasViewportDimension(): boolean {
    return this._viewportDimension !== null;
  }

  /** Whether a layout has been completed. */
  get haveDimensions(): boolean {
    return this.laidOut !== null;
  }

  get axisDirection(): AxisDirection {
    return this.context.axisDirection;
  }

  get axis(): Axis {
    return axisDirectionToAxis(this.axisDirection);
  }

  get devicePixelRatio(): number {
    return this.context.devicePixelRatio;
  }

  get outOfRange(): boolean {
    return overshootOf(this) !== 0;
  }

  get atEdge(): boolean {
    return this.copyWith().atEdge;
  }

  get extentBefore(): number {
    return this.copyWith().extentBefore;
  }

  get extentInside(): number {
    return this.copyWith().extentInside;
  }

  get extentAfter(): number {
    return this.copyWith().extentAfter;
  }

  get extentTotal(): number {
    return this.copyWith().extentTotal;
  }

  get allowImplicitScrolling(): boolean {
    return this.physics.allowImplicitScrolling;
  }

  copyWith(changes?: ScrollMetricsChanges): ScrollMetrics {
    return new FixedScrollMetrics(this, changes);
  }

  /** Sets the offset with no notification. */
  correctPixels(value: number): void {
    this._pixels = value;
  }

  correctBy(correction: number): void {
    this.clampsInLayout ||= this.hasContentDimensions && !this.outOfRange;
    this._pixels = this.pixels + correction;
    this.needsSettling = true;
  }

  applyViewportDimension(viewportDimension: number): boolean {
    this.needsSettling ||= viewportDimension !== this._viewportDimension;
    this._viewportDimension = viewportDimension;
    return true;
  }

  applyContentDimensions(minScrollExtent: number, maxScrollExtent: number): boolean {
    const { laidOut: oldPosition, pixels } = this;
    if (minScrollExtent !== this._range?.[0] || maxScrollExtent !== this._range[1]) {
      this._range = [minScrollExtent, maxScrollExtent];
      this.needsSettling = true;
    }
    this.needsSettling ||= oldPosition?.axisDirection !== this.axisDirection;
    if (this.seeksEnd && maxScrollExtent < Infinity) {
      this._pixels = maxScrollExtent;
    } else if (this.clampsInLayout) {
      this._pixels = withinRange(this, pixels);
    } else if (this.needsSettling && oldPosition !== null) {
      const { isScrolling, velocity } = this.motion;
      const newPosition = this.copyWith();
      this._pixels = this.physics.adjustPositionForNewDimensions({ oldPosition, newPosition, isScrolling, velocity });
    }
    if (this.pixels !== pixels) {
      this.needsSettling = true;
      return false;
    }
    this.clampsInLayout = this.seeksEnd = false;
    this.laidOut = this.copyWith();
    if (this.needsSettling) {
      this.needsSettling = false;
      this.motion.applyNewDimensions();
      this.layoutChanges.notifyListeners();
      this.announceMetrics();
    }
    return true;
  }

  override dispose(): void {
    this.disposed = true;
    this.isScrollingNotifier.dispose();
    this.layoutChanges.dispose();
    super.dispose();
  }

  /** @internal What moves it at the moment. */
  protected abstract get motion(): { isScrolling: boolean; velocity: number; applyNewDimensions(): void };

  private announceMetrics(): void {
    if (this.willAnnounceMetrics) return;
    this.willAnnounceMetrics = true;
    WidgetsBinding.of(this.context.storageContext).addPostFrameCallback(() => {
      this.willAnnounceMetrics = false;
      const context = this.context.notificationContext;
      if (!this.disposed) new ScrollMetricsNotification({ metrics: this.copyWith(), context }).dispatch(context);
    });
  }
}
