import { type Animation, kAlwaysCompleteAnimation, kAlwaysDismissedAnimation } from '../../animation/animation.js';
import { ProxyAnimation } from '../../animation/animations.js';
import type { Curve } from '../../animation/curve.js';
import { Curves } from '../../animation/curves.js';
import { CurveTween } from '../../animation/tween.js';
import { callHandler } from '../../foundation/error-reporter.js';
import type { ValueListenable } from '../../foundation/listenable.js';
import type { VoidCallback } from '../../foundation/types.js';
import { WidgetsBinding } from '../../framework/binding.js';
import type { BuildContext } from '../../framework/build-context.js';
import { GlobalKey } from '../../framework/global-key.js';
import type { Widget } from '../../framework/widget.js';
import type { Maybe } from '../../painting/basic-types.js';
import { type ColorLike, toColorOrNull } from '../../painting/color.js';
import { FadeTransition } from '../animation/transitions.js';
import { OverlayEntry } from '../overlay/overlay-entry.js';
import { IgnorePointer } from '../pointer/ignore-pointer.js';
import { PageStorageBucket } from '../scrolling/page-storage.js';
import { ModalBarrier } from './modal-barrier.js';
import { ModalScope, type ModalScopeState, ModalScopeStatus } from './modal-scope.js';
import type { Route, RoutePopDisposition, RoutePredicate, RouteSettings } from './route.js';
import { TransitionRoute } from './transition-route.js';

/** Something that has a say in whether its route may be popped. `PopScope` is the usual one. */
export interface PopEntry<T = unknown> {
  /** Whether `maybePop` may pop the route. */
  readonly canPopNotifier: ValueListenable<boolean>;
  /** Called after each attempt to pop the route. */
  onPopInvokedWithResult(didPop: boolean, result: T | null): void;
}

/** Something inside a route, such as an open drawer, that the next pop closes instead of the route. */
export class LocalHistoryEntry {
  /** Called when it is popped or removed. */
  readonly onRemove: VoidCallback | null;
  /** Whether an app bar should offer a way back while it is there. */
  readonly impliesAppBarDismissal: boolean;
  /** @internal */
  _owner: ModalRoute | null = null;

  constructor(props: { onRemove?: Maybe<VoidCallback>; impliesAppBarDismissal?: Maybe<boolean> } = {}) {
    this.onRemove = props.onRemove ?? null;
    this.impliesAppBarDismissal = props.impliesAppBarDismissal ?? true;
  }

  /** Takes it out of its route. */
  remove(): void {
    this._owner?.removeLocalHistoryEntry(this);
  }
}

/** A route that keeps input from the routes below, with a barrier under its page. */
export abstract class ModalRoute<T = unknown> extends TransitionRoute<T> {
  /** The route that `context` is in, or `null`. The caller is rebuilt when `isCurrent` or `canPop` changes. */
  static of<T = unknown>(context: BuildContext): ModalRoute<T> | null {
    return (context.dependOnInheritedWidgetOfExactType(ModalScopeStatus)?.props.route.target as ModalRoute<T>) ?? null;
  }

  /** Whether the route of `context` is the top one; `null` outside a route. */
  static isCurrentOf(context: BuildContext): boolean | null {
    return ModalRoute.of(context)?.isCurrent ?? null;
  }

  /** Whether the route of `context` can be popped; `null` outside a route. */
  static canPopOf(context: BuildContext): boolean | null {
    return ModalRoute.of(context)?.canPop ?? null;
  }

  /** The settings of the route of `context`; `null` outside a route. */
  static settingsOf(context: BuildContext): RouteSettings | null {
    return ModalRoute.of(context)?.settings ?? null;
  }

  /** A predicate for `popUntil` that accepts the route of that name. */
  static withName(name: string): RoutePredicate {
    return (route) => !route.willHandlePopInternally && route instanceof ModalRoute && route.settings.name === name;
  }

  /** Whether a tap on the barrier, or Escape, pops the route. */
  abstract readonly barrierDismissible: boolean;
  /** The barrier's colour once the route is in; `null` for none. */
  abstract readonly barrierColor: Maybe<ColorLike>;
  /** What a screen reader calls the barrier. */
  abstract readonly barrierLabel: Maybe<string>;
  /** Whether the page stays in the tree, with its state, while an opaque route covers it. */
  abstract readonly maintainState: boolean;

  /** @internal */
  _scope: ModalScopeState | null = null;
  /** @internal */
  readonly _pageKey: GlobalKey = new GlobalKey();
  /** @internal */
  readonly _storage: PageStorageBucket = new PageStorageBucket();
  private _offstage = false;
  private readonly _shownAnimation = new ProxyAnimation();
  private readonly _shownSecondary = new ProxyAnimation();
  private readonly _popEntries = new Set<PopEntry>();
  private readonly _localHistory: LocalHistoryEntry[] = [];

  /** Builds the content. It is called once, and again only when something that it depends on changes. */
  abstract buildPage(
    context: BuildContext,
    animation: Animation<number>,
    secondaryAnimation: Animation<number>,
  ): Widget;

  /** Wraps the page, `child`, in its transitions. It is called on every frame of them, so keep it light. */
  buildTransitions(
    _context: BuildContext,
    _animation: Animation<number>,
    _secondaryAnimation: Animation<number>,
    child: Widget,
  ): Widget {
    return child;
  }

  /** Builds the barrier. */
  buildModalBarrier(): Widget {
    const color = toColorOrNull(this.barrierColor);
    const barrier = new ModalBarrier({
      color,
      dismissible: this.barrierDismissible,
      semanticsLabel: this.barrierLabel,
    });
    if (!color) return barrier;
    return new FadeTransition({
      opacity: this.animation.drive(new CurveTween({ curve: this.barrierCurve })),
      child: barrier,
    });
  }

  /** The easing of the barrier's fade. */
  get barrierCurve(): Curve {
    return Curves.ease;
  }

  /** Whether Tab goes round and round within the route, as in a dialog, instead of leaving after the last control. */
  get trapsFocus(): boolean {
    return false;
  }

  override get animation(): Animation<number> {
    return this._shownAnimation;
  }

  override get secondaryAnimation(): Animation<number> {
    return this._shownSecondary;
  }

  /** While true, the route is laid out as it will be after its transition, but not shown. Heroes measure it so. */
  get offstage(): boolean {
    return this._offstage;
  }

  set offstage(value: boolean) {
    if (value === this._offstage) return;
    this._offstage = value;
    this._showAnimations();
    this.changedInternalState();
  }

  /** The context just above the page; `null` while that is not built. */
  get subtreeContext(): BuildContext | null {
    return this._pageKey.currentContext;
  }

  /** Whether there is a route below to go back to, or something inside to close. */
  get canPop(): boolean {
    return this.hasActiveRouteBelow || this.willHandlePopInternally;
  }

  /** Whether an app bar in this route should offer a way back. */
  get impliesAppBarDismissal(): boolean {
    return this.hasActiveRouteBelow || this._localHistory.some((entry) => entry.impliesAppBarDismissal);
  }

  override get willHandlePopInternally(): boolean {
    return this._localHistory.length > 0;
  }

  override get popDisposition(): RoutePopDisposition {
    if ([...this._popEntries].some((entry) => !entry.canPopNotifier.value)) return 'doNotPop';
    return this.willHandlePopInternally ? 'pop' : super.popDisposition;
  }

  /** Gives `popEntry` a say in `maybePop`. */
  registerPopEntry(popEntry: PopEntry): void {
    this._popEntries.add(popEntry);
  }

  /** Undoes `registerPopEntry`. */
  unregisterPopEntry(popEntry: PopEntry): void {
    this._popEntries.delete(popEntry);
  }

  /** Makes the next pop remove `entry`, and leave the route. */
  addLocalHistoryEntry(entry: LocalHistoryEntry): void {
    entry._owner = this;
    this._localHistory.push(entry);
    this.changedInternalState();
  }

  /** Takes `entry` out, and calls its `onRemove`. */
  removeLocalHistoryEntry(entry: LocalHistoryEntry): void {
    if (entry._owner !== this) return;
    entry._owner = null;
    this._localHistory.splice(this._localHistory.indexOf(entry), 1);
    if (entry.onRemove) callHandler(entry.onRemove);
    this.changedInternalState();
  }

  /** Runs `change`, and builds the transitions again. */
  protected setState(change: VoidCallback): void {
    change();
    this.changedInternalState();
  }

  createOverlayEntries(): Iterable<OverlayEntry> {
    // Being the same widget each time keeps the page out of the overlay's own rebuilds.
    const scope = new ModalScope({ route: this });
    return [
      new OverlayEntry({ builder: (context) => this._buildBarrier(context) }),
      new OverlayEntry({ builder: () => scope, maintainState: this.maintainState, canSizeOverlay: this.opaque }),
    ];
  }

  override install(): void {
    super.install();
    this._showAnimations();
    this.animation.addStatusListener(() => this.overlayEntries[0]?.markNeedsBuild());
  }

  override didPop(result?: Maybe<T>): boolean {
    const inner = this._localHistory.at(-1);
    inner?.remove();
    return inner ? false : super.didPop(result);
  }

  override onPopInvokedWithResult(didPop: boolean, result: T | null): void {
    for (const entry of [...this._popEntries]) callHandler(() => entry.onPopInvokedWithResult(didPop, result));
    super.onPopInvokedWithResult(didPop, result);
  }

  override didPopNext(nextRoute: Route): void {
    super.didPopNext(nextRoute);
    this.changedInternalState();
  }

  override didChangeNext(nextRoute: Route | null): void {
    super.didChangeNext(nextRoute);
    this.changedInternalState();
  }

  override didChangePrevious(previousRoute: Route | null): void {
    super.didChangePrevious(previousRoute);
    this.changedInternalState();
  }

  override changedInternalState(): void {
    super.changedInternalState();
    const [barrier, page] = this.overlayEntries;
    const scheduler = this._history?.scheduler;
    if (!page || !scheduler) return;
    const rebuild = (): void => {
      barrier.markNeedsBuild();
      page.maintainState = this.maintainState;
      this._scope?.rebuild();
    };
    // A widget inside the route may be building or being disposed, and cannot mark its ancestors then.
    if (scheduler.phase === 'persistentCallbacks' && !this._history?.isEditing) scheduler.addPostFrameCallback(rebuild);
    else rebuild();
  }

  override changedExternalState(): void {
    super.changedExternalState();
    this.overlayEntries[0]?.markNeedsBuild();
    this._scope?.rebuildPage();
  }

  override dispose(): void {
    super.dispose();
    this._shownAnimation.parent = null;
  }

  private _showAnimations(): void {
    this._shownAnimation.parent = this._offstage ? kAlwaysCompleteAnimation : super.animation;
    this._shownSecondary.parent = this._offstage ? kAlwaysDismissedAnimation : super.secondaryAnimation;
  }

  private _buildBarrier(context: BuildContext): Widget {
    // Under the first page of a HUD lies the game, which an unseen barrier would leave with no pointers at all.
    const isUnseen = this.isFirst && !this.barrierColor && !this.barrierDismissible;
    const isOpen = isUnseen && WidgetsBinding.of(context).platform.isOverGame === true;
    return new IgnorePointer({
      ignoring: isOpen || !this.animation.isForwardOrCompleted,
      child: this._offstage ? new ModalBarrier({ dismissible: false }) : this.buildModalBarrier(),
    });
  }
}
