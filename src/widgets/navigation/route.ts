import { callHandler } from '../../foundation/error-reporter.js';
import { type Key, type KeyLike, toKey } from '../../foundation/key.js';
import { valuesEqual } from '../../foundation/value.js';
import type { BuildContext } from '../../framework/build-context.js';
import type { Maybe } from '../../painting/basic-types.js';
import { TickerFuture } from '../../scheduler/ticker.js';
import type { OverlayEntry } from '../overlay/overlay-entry.js';
import type { NavigatorState } from './navigator-state.js';
import type { RouteHistory } from './route-history.js';

/** What `maybePop` does with a route: pops it, leaves it, or leaves the request to whatever holds the navigator. */
export type RoutePopDisposition = 'pop' | 'doNotPop' | 'bubble';

/** Says whether a route is the one that is looked for. */
export type RoutePredicate = (route: Route) => boolean;

/** Makes the route for a name, or returns nothing if it does not know the name. */
export type RouteFactory = (settings: RouteSettings) => Maybe<Route>;

/** The name and arguments that a route was asked for with. */
export class RouteSettings {
  /** Such as `'/settings'`; `null` for a route with no name. */
  readonly name: string | null;
  /** Whatever was passed along with the name. */
  readonly arguments: unknown;

  constructor(props: { name?: Maybe<string>; arguments?: unknown } = {}) {
    this.name = props.name ?? null;
    this.arguments = props.arguments ?? null;
  }
}

/** What every `Page` takes. */
export interface PageProps<T = unknown> {
  /** Ties the page to its route when `Navigator.pages` changes. */
  key?: Maybe<KeyLike>;
  /** The name of its route. */
  name?: Maybe<string>;
  /** The arguments of its route. */
  arguments?: unknown;
  /** Whether `maybePop` may pop its route; true by default. */
  canPop?: Maybe<boolean>;
  /** Called after each attempt to pop its route. */
  onPopInvoked?(didPop: boolean, result: T | null): void;
}

/** Describes a route in `Navigator.pages`, as a widget describes an element. */
export abstract class Page<T = unknown, P extends object = object> extends RouteSettings {
  /** What the page was given. */
  readonly props: Readonly<P & PageProps<T>>;
  /** Ties the page to its route when `Navigator.pages` changes. */
  readonly key: Key | null;

  constructor(props: P & PageProps<T>) {
    super(props);
    this.props = { ...props };
    const { key } = this.props;
    this.key = key == null ? null : toKey(key);
  }

  /** Whether a route that was made for `other` can show this page instead. */
  canUpdate(other: Page): boolean {
    return other.constructor === this.constructor && valuesEqual(other.key, this.key);
  }

  /** Makes the route, which must be given `settings: this`. */
  abstract createRoute(context: BuildContext): Route<T>;
}

/** What every route takes. */
export interface RouteProps {
  /** Its name and arguments. */
  settings?: Maybe<RouteSettings>;
  /** Whether it takes the focus when it comes to the top; by default, as the navigator says. */
  requestFocus?: Maybe<boolean>;
}

/** One entry of a `Navigator`'s stack. `T` is the type of the result that it is popped with. */
export abstract class Route<T = unknown> {
  /** Resolves with the result once the route is popped, before its exit transition; with `null` if there is none. */
  readonly popped: Promise<T | null>;
  /** @internal */
  _settings: RouteSettings;
  /** @internal */
  _history: RouteHistory | null = null;
  /** @internal */
  _used = false;
  private _resolvePopped!: (result: unknown) => void;
  private readonly _requestFocus: Maybe<boolean>;

  constructor({ settings, requestFocus }: RouteProps = {}) {
    this._settings = settings ?? new RouteSettings();
    this._requestFocus = requestFocus;
    this.popped = new Promise((resolve) => (this._resolvePopped = resolve as (result: unknown) => void));
  }

  /** Its name and arguments, or its `Page`. */
  get settings(): RouteSettings {
    return this._settings;
  }

  /** The navigator that it is in; `null` before it is pushed and after it is disposed. */
  get navigator(): NavigatorState | null {
    return this._history?.navigator ?? null;
  }

  /** Whether it takes the focus when it comes to the top. */
  get requestFocus(): boolean {
    return this._requestFocus ?? this.navigator?.widget.props.requestFocus ?? true;
  }

  /** What it shows, bottom first. The navigator puts these into its overlay. */
  get overlayEntries(): readonly OverlayEntry[] {
    return [];
  }

  /** The result to use when it is popped without one. */
  get currentResult(): T | null {
    return null;
  }

  /** What `maybePop` would do with it now. */
  get popDisposition(): RoutePopDisposition {
    if (this.settings instanceof Page && this.settings.props.canPop === false) return 'doNotPop';
    return this.isFirst ? 'bubble' : 'pop';
  }

  /** Whether a pop would close something inside it, and leave it in the stack. */
  get willHandlePopInternally(): boolean {
    return false;
  }

  /** Whether it is the top route. */
  get isCurrent(): boolean {
    return this._history?.top === this;
  }

  /** Whether it is the bottom route. */
  get isFirst(): boolean {
    return this._history?.routes[0] === this;
  }

  /** Whether it is in the stack, and has not been popped or removed. */
  get isActive(): boolean {
    return this._history?.routes.includes(this) ?? false;
  }

  /** Whether there is an active route under it. */
  get hasActiveRouteBelow(): boolean {
    return this._history?.below(this) != null;
  }

  /** Called when it joins a navigator: the place to create `overlayEntries`. */
  install(): void {}

  /** Called after `install` when it is pushed. The result completes with its entrance. */
  didPush(): TickerFuture {
    return TickerFuture.complete();
  }

  /** Called after `install` when it joins with no transition. */
  didAdd(): void {}

  /** Called after `install` when it takes the place of `oldRoute` with no transition. */
  didReplace(_oldRoute: Route | null): void {}

  /** Asked to pop. If it returns true, it must call `navigator.finalizeRoute(this)` when its exit is over. */
  didPop(result?: Maybe<T>): boolean {
    this.didComplete(result);
    return true;
  }

  /** Resolves `popped`. */
  didComplete(result?: Maybe<T>): void {
    this._resolvePopped(result ?? this.currentResult);
  }

  /** Called after each attempt to pop it, with whether that succeeded. */
  onPopInvokedWithResult(didPop: boolean, result: T | null): void {
    const { settings } = this;
    if (settings instanceof Page) callHandler(() => settings.props.onPopInvoked?.(didPop, result));
  }

  /** Called when the route above it has been popped. */
  didPopNext(_nextRoute: Route): void {}

  /** Called when another route, or none, comes to be above it, other than by a pop. */
  didChangeNext(_nextRoute: Route | null): void {}

  /** Called when another route, or none, comes to be below it. */
  didChangePrevious(_previousRoute: Route | null): void {}

  /** Call it when something that the route's own entries show has changed. */
  changedInternalState(): void {}

  /** Called when the `Navigator` is rebuilt, as the route's builders may then give something else. */
  changedExternalState(): void {}

  /** Called once its entries have left the tree. */
  dispose(): void {
    this._history = null;
  }
}

/** A route that shows widgets in the navigator's overlay. */
export abstract class OverlayRoute<T = unknown> extends Route<T> {
  private _entries: OverlayEntry[] = [];

  /** Makes what the route shows, bottom first. */
  abstract createOverlayEntries(): Iterable<OverlayEntry>;

  override get overlayEntries(): readonly OverlayEntry[] {
    return this._entries;
  }

  /** Whether it can go at once when it is popped, having no exit to play. */
  protected get finishedWhenPopped(): boolean {
    return true;
  }

  override install(): void {
    this._entries = [...this.createOverlayEntries()];
    super.install();
  }

  override didPop(result?: Maybe<T>): boolean {
    const popped = super.didPop(result);
    if (this.finishedWhenPopped) this.navigator?.finalizeRoute(this);
    return popped;
  }

  override dispose(): void {
    for (const entry of this._entries.splice(0)) entry.dispose();
    super.dispose();
  }
}
