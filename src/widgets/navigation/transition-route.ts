import { AnimationController } from '../../animation/animation-controller.js';
import {
  type Animation,
  type AnimationStatus,
  isRunning,
  kAlwaysDismissedAnimation,
} from '../../animation/animation.js';
import { ProxyAnimation, TrainHoppingAnimation } from '../../animation/animations.js';
import type { Maybe } from '../../painting/basic-types.js';
import type { TickerFuture } from '../../scheduler/ticker.js';
import type { NavigatorState } from './navigator-state.js';
import { OverlayRoute, type Route, type RouteProps } from './route.js';

/** A route that animates in and out. */
export abstract class TransitionRoute<T = unknown> extends OverlayRoute<T> {
  /** The milliseconds of its entrance. */
  abstract readonly transitionDuration: number;
  /** Whether it hides the routes below once it is in, so that they need not be laid out or painted. */
  abstract readonly opaque: boolean;
  /** Resolves with the result once the exit is over and the route has left the tree. */
  readonly completed: Promise<T | null>;
  /** Whether the route disposes the controller. Turn it off if `createAnimationController` returns a shared one. */
  willDisposeAnimationController = true;

  private _controller: AnimationController | null = null;
  private _animation: Animation<number> = kAlwaysDismissedAnimation;
  private readonly _secondary = new ProxyAnimation(kAlwaysDismissedAnimation);
  private _followed: TransitionRoute | null = null;
  private readonly _followers = new Set<TransitionRoute>();
  private _result: unknown = null;
  private _resolveCompleted!: (result: unknown) => void;

  constructor(props?: RouteProps) {
    super(props);
    this.completed = new Promise((resolve) => (this._resolveCompleted = resolve as (result: unknown) => void));
  }

  /** The milliseconds of its exit. */
  get reverseTransitionDuration(): number {
    return this.transitionDuration;
  }

  /** Runs from 0 to 1 as the route comes in, and back as it is popped. */
  get animation(): Animation<number> {
    return this._animation;
  }

  /** Runs from 0 to 1 as another route covers this one, and back as that is popped. */
  get secondaryAnimation(): Animation<number> {
    return this._secondary;
  }

  /** What drives `animation`; `null` until the route is installed. */
  protected get controller(): AnimationController | null {
    return this._controller;
  }

  protected override get finishedWhenPopped(): boolean {
    return this._controller?.isDismissed ?? true;
  }

  /** Makes the controller of the transition. */
  createAnimationController(): AnimationController {
    return new AnimationController({
      vsync: this.navigator as NavigatorState,
      duration: this.transitionDuration,
      reverseDuration: this.reverseTransitionDuration,
      debugLabel: this.settings.name ?? this.constructor.name,
    });
  }

  /** Makes `animation` from `controller`. */
  createAnimation(): Animation<number> {
    return this._controller ?? kAlwaysDismissedAnimation;
  }

  /** Whether `secondaryAnimation` should run when `nextRoute` covers this route. */
  canTransitionTo(_nextRoute: TransitionRoute): boolean {
    return true;
  }

  /** Whether the `secondaryAnimation` of `previousRoute` should run when this route covers it. */
  canTransitionFrom(_previousRoute: TransitionRoute): boolean {
    return true;
  }

  override install(): void {
    this._controller = this.createAnimationController();
    this._animation = this.createAnimation();
    this._animation.addStatusListener(this._handleStatus);
    super.install();
    if (this._animation.isCompleted) this._handleStatus('completed');
  }

  override didPush(): TickerFuture {
    const entered = super.didPush();
    return this._controller?.forward() ?? entered;
  }

  override didAdd(): void {
    super.didAdd();
    if (this._controller) this._controller.value = this._controller.upperBound;
  }

  override didReplace(oldRoute: Route | null): void {
    const controller = this._controller;
    if (controller) {
      controller.value =
        (oldRoute instanceof TransitionRoute ? oldRoute._controller?.value : null) ?? controller.upperBound;
      // The old route may have been on its way in.
      if (!controller.isCompleted) void controller.forward();
    }
    super.didReplace(oldRoute);
  }

  override didPop(result?: Maybe<T>): boolean {
    this._result = result ?? null;
    void this._controller?.reverse();
    return super.didPop(result);
  }

  override didPopNext(nextRoute: Route): void {
    this._follow(nextRoute);
    super.didPopNext(nextRoute);
  }

  override didChangeNext(nextRoute: Route | null): void {
    this._follow(nextRoute);
    super.didChangeNext(nextRoute);
  }

  override dispose(): void {
    this._follow(null);
    for (const follower of this._followers) follower._follow(null);
    this._animation.removeStatusListener(this._handleStatus);
    if (this.willDisposeAnimationController) this._controller?.dispose();
    this._resolveCompleted(this._result);
    super.dispose();
  }

  private readonly _handleStatus = (status: AnimationStatus): void => {
    const [bottom] = this.overlayEntries;
    if (bottom) bottom.opaque = status === 'completed' && this.opaque;
    if (status === 'dismissed' && !this.isActive) this.navigator?.finalizeRoute(this);
  };

  /** Makes `secondaryAnimation` follow the transition of the route above, without a jump where that can be done. */
  private _follow(route: Route | null): void {
    const follows = route instanceof TransitionRoute && this.canTransitionTo(route) && route.canTransitionFrom(this);
    const next = follows ? route : null;
    if (next === this._followed) return;
    this._followed?._followers.delete(this);
    this._followed = next;
    next?._followers.add(this);

    const old = this._secondary.parent;
    const current = (old instanceof HandOver ? old.currentTrain : old) ?? kAlwaysDismissedAnimation;
    const target = next?._animation ?? kAlwaysDismissedAnimation;
    const jumps = target.isAnimating && target.value !== current.value;
    this._secondary.parent = jumps ? new HandOver(current, target, this._secondary) : target;
    if (old instanceof HandOver) old.dispose();
  }
}

/** Gives `proxy` over to `target` once that has caught up with `current`, or has stopped. */
class HandOver extends TrainHoppingAnimation {
  constructor(
    current: Animation<number>,
    private readonly target: Animation<number>,
    private readonly proxy: ProxyAnimation,
  ) {
    super(current, target);
    this.onSwitchedTrain = () => this.finish();
    target.addStatusListener(this.handleStatus);
  }

  override dispose(): void {
    this.target.removeStatusListener(this.handleStatus);
    super.dispose();
  }

  private finish(): void {
    this.proxy.parent = this.target;
    this.dispose();
  }

  private readonly handleStatus = (status: AnimationStatus): void => {
    if (!isRunning(status)) this.finish();
  };
}
