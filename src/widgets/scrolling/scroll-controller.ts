import { FrameworkError } from '../../foundation/errors.js';
import { ChangeNotifier, usedAfterDispose } from '../../foundation/listenable.js';
import type { ValueChanged } from '../../foundation/types.js';
import type { BuildContext } from '../../framework/build-context.js';
import { InheritedWidget } from '../../framework/inherited.js';
import type { ChildProp } from '../../framework/proxy.js';
import type { KeyProp } from '../../framework/widget.js';
import type { Axis, Maybe } from '../../painting/basic-types.js';
import type { ScrollPhysics } from './scroll-physics.js';
import { type ScrollAnimation, ScrollPosition } from './scroll-position.js';
import type { ScrollContext } from './scroll-position-base.js';

/** What a `ScrollController` takes. */
export interface ScrollControllerOptions {
  /** The offset that a scroll view starts at, unless it restores one. */
  initialScrollOffset?: Maybe<number>;
  /** Whether the offset is saved in `PageStorage`; `true` by default. */
  keepScrollOffset?: Maybe<boolean>;
  /** Called when a scroll view starts to use the controller. */
  onAttach?: Maybe<ValueChanged<ScrollPosition>>;
  /** Called when a scroll view stops using it. */
  onDetach?: Maybe<ValueChanged<ScrollPosition>>;
}

/** Reads and sets the offset of the scroll views that it is given to, and notifies when they scroll. */
export class ScrollController extends ChangeNotifier {
  /** The offset that a scroll view starts at, unless it restores one. */
  readonly initialScrollOffset: number;
  /** Whether the offset is saved in `PageStorage`. */
  readonly keepScrollOffset: boolean;
  private readonly _options: ScrollControllerOptions;
  private _positions: readonly ScrollPosition[] = [];
  private _isDisposed = false;
  private readonly _onScroll = (): void => this.notifyListeners();

  constructor(options: ScrollControllerOptions = {}) {
    super();
    this._options = options;
    this.initialScrollOffset = options.initialScrollOffset ?? 0;
    this.keepScrollOffset = options.keepScrollOffset ?? true;
    if (Number.isFinite(this.initialScrollOffset)) return;
    throw new FrameworkError({
      summary: `A ScrollController was given the initialScrollOffset ${this.initialScrollOffset}.`,
      hint: 'Pass a finite number. To start at the end, give the list reverse: true.',
    });
  }

  /** The positions of the scroll views that use it. */
  get positions(): readonly ScrollPosition[] {
    return this._positions;
  }

  /** Whether any scroll view uses it. */
  get hasClients(): boolean {
    return this._positions.length > 0;
  }

  /** The position of the one scroll view that uses it. */
  get position(): ScrollPosition {
    const positions = this._attached();
    if (positions.length === 1) return positions[0];
    throw new FrameworkError({
      summary: `This ${this.constructor.name} is attached to ${positions.length} scroll views, so it has no one position.`,
      hint: 'Give each scroll view a controller of its own, or read `positions`.',
    });
  }

  /** The offset of the one scroll view that uses it. */
  get offset(): number {
    return this.position.pixels;
  }

  /** Goes to `value` at once. From outside the range it then springs back. */
  jumpTo(value: number): void {
    for (const position of this._attached()) position.jumpTo(value);
  }

  /** Goes to `offset` over time. Resolves when it arrives or is interrupted. */
  animateTo(offset: number, animation: ScrollAnimation): Promise<void> {
    return all(this._attached().map((position) => position.animateTo(offset, animation)));
  }

  /** Brings the row at `index` to the leading edge, or as near as the range allows, without building those before it. */
  jumpToIndex(index: number): void {
    for (const position of this._attached()) position.jumpToIndex(index);
  }

  /** `jumpToIndex` over time. Resolves when it arrives or is interrupted. */
  animateToIndex(index: number, animation: ScrollAnimation): Promise<void> {
    return all(this._attached().map((position) => position.animateToIndex(index, animation)));
  }

  /** Makes the position for a scroll view. Override it to use a subclass. */
  createScrollPosition(
    physics: ScrollPhysics,
    context: ScrollContext,
    oldPosition: Maybe<ScrollPosition>,
  ): ScrollPosition {
    const { initialScrollOffset: initialPixels, keepScrollOffset } = this;
    return new ScrollPosition({ physics, context, initialPixels, keepScrollOffset, oldPosition });
  }

  /** Called by a scroll view that starts to use it. */
  attach(position: ScrollPosition): void {
    if (this._isDisposed) throw usedAfterDispose(this);
    this._positions = [...this._positions, position];
    position.addListener(this._onScroll);
    this._options.onAttach?.(position);
  }

  /** Called by a scroll view that stops using it. */
  detach(position: ScrollPosition): void {
    if (!this._positions.includes(position)) return;
    this._options.onDetach?.(position);
    this._positions = this._positions.filter((other) => other !== position);
    position.removeListener(this._onScroll);
  }

  override dispose(): void {
    this._isDisposed = true;
    for (const position of this._positions) position.removeListener(this._onScroll);
    super.dispose();
  }

  private _attached(): readonly ScrollPosition[] {
    if (this._isDisposed) throw usedAfterDispose(this);
    if (this.hasClients) return this._positions;
    throw new FrameworkError({
      summary: `This ${this.constructor.name} is not attached to any scroll view.`,
      hint: 'Pass it as `controller`, and use it once that view is built: check hasClients, or wait for a post-frame callback.',
    });
  }
}

async function all(animations: Promise<void>[]): Promise<void> {
  await Promise.all(animations);
}

/** The props of `PrimaryScrollController`. */
export interface PrimaryScrollControllerProps {
  /** The controller; `null` hides any further up. */
  controller: ScrollController | null;
  /** The axis of the scroll views that take it unasked; by default vertical. */
  scrollDirection?: Maybe<Axis>;
}

/** Offers a controller to the scroll views below it that have none. The keyboard scrolls it when the focus is in no other. */
export class PrimaryScrollController extends InheritedWidget<PrimaryScrollControllerProps> {
  static override readonly constEqual = true;

  /** Keeps the scroll views below it from taking a controller from further up. */
  static none(props: ChildProp & KeyProp): PrimaryScrollController {
    return new PrimaryScrollController({ ...props, controller: null });
  }

  /** Whether a scroll view along `scrollDirection` takes the primary controller unasked. */
  static shouldInherit(context: BuildContext, scrollDirection: Axis): boolean {
    const props = context.dependOnInheritedWidgetOfExactType(PrimaryScrollController)?.props;
    return Boolean(props?.controller) && (props?.scrollDirection ?? 'vertical') === scrollDirection;
  }

  /** The nearest primary controller, or `null`. */
  static maybeOf(context: BuildContext): ScrollController | null {
    return context.dependOnInheritedWidgetOfExactType(PrimaryScrollController)?.props.controller ?? null;
  }

  /** The nearest primary controller. Throws if there is none. */
  static of(context: BuildContext): ScrollController {
    const controller = PrimaryScrollController.maybeOf(context);
    if (controller) return controller;
    throw new FrameworkError({
      summary: 'PrimaryScrollController.of() found no controller.',
      hint: 'Call it from within a route and above the scroll view, or put a PrimaryScrollController above this widget.',
    });
  }

  updateShouldNotify({ props }: PrimaryScrollController): boolean {
    return props.controller !== this.props.controller || props.scrollDirection !== this.props.scrollDirection;
  }
}
