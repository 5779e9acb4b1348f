import type { VoidCallback } from '../foundation/types.js';
import { valuesEqual } from '../foundation/value.js';
import type { Maybe } from '../painting/basic-types.js';
import {
  type Animation,
  type AnimationStatus,
  AnimationWithParent,
  isRunning,
  NotifyingAnimation,
} from './animation.js';
import type { Curve } from './curve.js';

/** Passes on another animation, which can be swapped. With none, it keeps the last value and status. */
export class ProxyAnimation extends NotifyingAnimation<number> {
  private _parent: Animation<number> | null;
  private _lastValue = 0;
  private _lastStatus: AnimationStatus = 'dismissed';

  constructor(animation?: Maybe<Animation<number>>) {
    super();
    this._parent = animation ?? null;
  }

  /** The animation that is passed on. Listeners are told if a new one has another value or status. */
  get parent(): Animation<number> | null {
    return this._parent;
  }

  set parent(next: Maybe<Animation<number>>) {
    if ((next ?? null) === this._parent) return;
    const value = (this._lastValue = this.value);
    const status = (this._lastStatus = this.status);
    if (this.isListening) this.didStopListening();
    this._parent = next ?? null;
    if (this.isListening) this.didStartListening();
    if (this.value !== value) this.notifyListeners();
    if (this.status !== status) this.notifyStatusListeners(this.status);
  }

  get value(): number {
    return this._parent ? this._parent.value : this._lastValue;
  }

  get status(): AnimationStatus {
    return this._parent ? this._parent.status : this._lastStatus;
  }

  protected override didStartListening(): void {
    this._parent?.addListener(this.notifyListeners);
    this._parent?.addStatusListener(this.notifyStatusListeners);
  }

  protected override didStopListening(): void {
    this._parent?.removeListener(this.notifyListeners);
    this._parent?.removeStatusListener(this.notifyStatusListeners);
  }
}

const OPPOSITE = { dismissed: 'completed', forward: 'reverse', reverse: 'forward', completed: 'dismissed' } as const;

/** Runs from 1 to 0 as `parent` runs from 0 to 1, with the opposite status. */
export class ReverseAnimation extends NotifyingAnimation<number> {
  constructor(
    /** The animation that is reversed. */
    readonly parent: Animation<number>,
  ) {
    super();
  }

  get value(): number {
    return 1 - this.parent.value;
  }

  get status(): AnimationStatus {
    return OPPOSITE[this.parent.status];
  }

  protected override didStartListening(): void {
    this.parent.addListener(this.notifyListeners);
    this.parent.addStatusListener(this._handleStatus);
  }

  protected override didStopListening(): void {
    this.parent.removeListener(this.notifyListeners);
    this.parent.removeStatusListener(this._handleStatus);
  }

  private readonly _handleStatus = (status: AnimationStatus): void => this.notifyStatusListeners(OPPOSITE[status]);
}

/** The arguments of a `CurvedAnimation`. */
export interface CurvedAnimationProps {
  /** The animation to ease. */
  parent: Animation<number>;
  /** The easing. */
  curve: Curve;
  /** The easing on the way back; `curve` by default. */
  reverseCurve?: Maybe<Curve>;
}

/** Eases `parent`. A run that turns round midway keeps the curve it began with, so that the value does not jump. */
export class CurvedAnimation extends AnimationWithParent<number> {
  /** The easing. */
  curve: Curve;
  /** The easing on the way back; `curve` if `null`. */
  reverseCurve: Curve | null;
  /** Whether `dispose` has been called. */
  isDisposed = false;
  private _runDirection: AnimationStatus | null = null;

  constructor({ parent, curve, reverseCurve }: CurvedAnimationProps) {
    super(parent);
    this.curve = curve;
    this.reverseCurve = reverseCurve ?? null;
    this._handleStatus(parent.status);
    parent.addStatusListener(this._handleStatus);
  }

  get value(): number {
    const reversing = (this._runDirection ?? this.parent.status) === 'reverse';
    return ((reversing && this.reverseCurve) || this.curve).transform(this.parent.value);
  }

  /** Stops following the parent's status. Needed only if the parent lives on. */
  dispose(): void {
    this.isDisposed = true;
    this.parent.removeStatusListener(this._handleStatus);
  }

  private readonly _handleStatus = (status: AnimationStatus): void => {
    this._runDirection = isRunning(status) ? (this._runDirection ?? status) : null;
  };
}

/** Follows one animation until its value crosses that of a second, and the second from then on. */
export class TrainHoppingAnimation extends NotifyingAnimation<number> {
  /** Called at the crossing. */
  onSwitchedTrain: VoidCallback | null;
  private readonly _current: ProxyAnimation;
  private _next: Animation<number> | null;
  private readonly _startedAbove: boolean;

  constructor(
    currentTrain: Animation<number>,
    nextTrain: Maybe<Animation<number>>,
    { onSwitchedTrain }: { onSwitchedTrain?: Maybe<VoidCallback> } = {},
  ) {
    super();
    const level = nextTrain != null && nextTrain.value === currentTrain.value;
    this.onSwitchedTrain = onSwitchedTrain ?? null;
    this._current = new ProxyAnimation(level ? nextTrain : currentTrain);
    this._next = level ? null : (nextTrain ?? null);
    this._startedAbove = currentTrain.value > (nextTrain?.value ?? 0);
    this._current.addListener(this._handleValue);
    this._current.addStatusListener(this.notifyStatusListeners);
    this._next?.addListener(this._hopIfCrossed);
  }

  /** The animation that is being followed. */
  get currentTrain(): Animation<number> | null {
    return this._current.parent;
  }

  get value(): number {
    return this._current.value;
  }

  get status(): AnimationStatus {
    return this._current.status;
  }

  /** Lets go of both animations. */
  dispose(): void {
    this.clearListeners();
    this._next?.removeListener(this._hopIfCrossed);
    this._next = this._current.parent = null;
  }

  private readonly _handleValue = (): void => {
    if (!this._hopIfCrossed()) this.notifyListeners();
  };

  private readonly _hopIfCrossed = (): boolean => {
    const next = this._next;
    if (!next || (this._startedAbove ? next.value < this.value : next.value > this.value)) return false;
    const level = next.value === this.value;
    next.removeListener(this._hopIfCrossed);
    this._next = null;
    this._current.parent = next;
    if (level) this.notifyListeners();
    this.onSwitchedTrain?.();
    return true;
  };
}

/** Combines two animations. It has the status of `next` while that runs, and else that of `first`. Supply `value`. */
export abstract class CompoundAnimation<T> extends NotifyingAnimation<T> {
  /** The first animation. */
  readonly first: Animation<T>;
  /** The second animation. */
  readonly next: Animation<T>;
  private _lastValue: T | undefined;
  private _lastStatus: AnimationStatus = 'dismissed';

  constructor({ first, next }: { first: Animation<T>; next: Animation<T> }) {
    super();
    this.first = first;
    this.next = next;
  }

  get status(): AnimationStatus {
    return isRunning(this.next.status) ? this.next.status : this.first.status;
  }

  protected override didStartListening(): void {
    this._lastValue = undefined;
    this._lastStatus = this.status;
    for (const source of [this.first, this.next]) {
      source.addListener(this._handleValue);
      source.addStatusListener(this._handleStatus);
    }
  }

  protected override didStopListening(): void {
    for (const source of [this.first, this.next]) {
      source.removeListener(this._handleValue);
      source.removeStatusListener(this._handleStatus);
    }
  }

  private readonly _handleValue = (): void => {
    if (valuesEqual(this.value, this._lastValue)) return;
    this._lastValue = this.value;
    this.notifyListeners();
  };

  private readonly _handleStatus = (): void => {
    if (this.status !== this._lastStatus) this.notifyStatusListeners((this._lastStatus = this.status));
  };
}

/** The mean of two animations. */
export class AnimationMean extends CompoundAnimation<number> {
  constructor({ left, right }: { left: Animation<number>; right: Animation<number> }) {
    super({ first: left, next: right });
  }

  get value(): number {
    return (this.first.value + this.next.value) / 2;
  }
}

/** The greater of two animations. */
export class AnimationMax extends CompoundAnimation<number> {
  constructor(first: Animation<number>, next: Animation<number>) {
    super({ first, next });
  }

  get value(): number {
    return Math.max(this.first.value, this.next.value);
  }
}

/** The lesser of two animations. */
export class AnimationMin extends CompoundAnimation<number> {
  constructor(first: Animation<number>, next: Animation<number>) {
    super({ first, next });
  }

  get value(): number {
    return Math.min(this.first.value, this.next.value);
  }
}
