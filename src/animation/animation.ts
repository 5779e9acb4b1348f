import { Listenable, ListenerList, type ValueListenable } from '../foundation/listenable.js';
import type { VoidCallback } from '../foundation/types.js';
import type { Maybe } from '../painting/basic-types.js';

/** At rest at the start, running towards the end, running back, or at rest at the end. */
export type AnimationStatus = 'dismissed' | 'forward' | 'reverse' | 'completed';

/** Told of an animation's new status. */
export type AnimationStatusListener = (status: AnimationStatus) => void;

/** A value that changes from frame to frame, and the direction it is going in. */
export abstract class Animation<T = number> extends Listenable implements ValueListenable<T> {
  /** `listenable` as an animation that is always going forward, with its values passed through `transformer`. */
  static fromValueListenable<T>(
    listenable: ValueListenable<T>,
    { transformer }: { transformer?: Maybe<(value: T) => T> } = {},
  ): Animation<T> {
    return new ListenableAnimation(listenable, transformer);
  }

  /** The current value. */
  abstract get value(): T;
  /** Where it is, or where it is going. */
  abstract get status(): AnimationStatus;
  /** Calls `listener` after each change of status. */
  abstract addStatusListener(listener: AnimationStatusListener): void;
  /** Undoes one `addStatusListener`. */
  abstract removeStatusListener(listener: AnimationStatusListener): void;

  /** Whether it is at rest at the start. */
  get isDismissed(): boolean {
    return this.status === 'dismissed';
  }

  /** Whether it is at rest at the end. */
  get isCompleted(): boolean {
    return this.status === 'completed';
  }

  /** Whether it is running, in either direction. */
  get isAnimating(): boolean {
    return isRunning(this.status);
  }

  /** Whether it is at the end or on its way there. */
  get isForwardOrCompleted(): boolean {
    return this.status === 'forward' || this.status === 'completed';
  }

  /** The animation of `child`'s values as this one runs: `controller.drive(new Tween({ begin, end }))`. */
  drive<U>(this: Animation<number>, child: { animate(parent: Animation<number>): Animation<U> }): Animation<U> {
    return child.animate(this);
  }
}

export function isRunning(status: AnimationStatus): boolean {
  return status === 'forward' || status === 'reverse';
}

/** An animation that changes when `parent` does and has its status. Extend it and supply `value`. */
export abstract class AnimationWithParent<T, P = number> extends Animation<T> {
  constructor(
    /** The animation that this one follows. */
    readonly parent: Animation<P>,
  ) {
    super();
  }

  get status(): AnimationStatus {
    return this.parent.status;
  }

  addListener(listener: VoidCallback): void {
    this.parent.addListener(listener);
  }

  removeListener(listener: VoidCallback): void {
    this.parent.removeListener(listener);
  }

  addStatusListener(listener: AnimationStatusListener): void {
    this.parent.addStatusListener(listener);
  }

  removeStatusListener(listener: AnimationStatusListener): void {
    this.parent.removeStatusListener(listener);
  }
}

/** An animation with listeners of its own. It follows its sources only while it has some, so it needs no disposing. */
export abstract class NotifyingAnimation<T> extends Animation<T> {
  private readonly _listeners = new ListenerList();
  private readonly _statusListeners = new ListenerList<[AnimationStatus]>();
  private _isListening = false;

  addListener(listener: VoidCallback): void {
    this._listeners.add(listener);
    this._syncListening();
  }

  removeListener(listener: VoidCallback): void {
    this._listeners.remove(listener);
    this._syncListening();
  }

  addStatusListener(listener: AnimationStatusListener): void {
    this._statusListeners.add(listener);
    this._syncListening();
  }

  removeStatusListener(listener: AnimationStatusListener): void {
    this._statusListeners.remove(listener);
    this._syncListening();
  }

  /** @internal Whether there is a listener of either kind. */
  protected get isListening(): boolean {
    return this._isListening;
  }

  /** Called when the first listener comes. */
  protected didStartListening(): void {}

  /** Called when the last listener goes. */
  protected didStopListening(): void {}

  /** Tells the listeners that the value has changed. */
  protected readonly notifyListeners = (): void => this._listeners.notify();

  /** Tells the status listeners of `status`. */
  protected readonly notifyStatusListeners = (status: AnimationStatus): void => this._statusListeners.notify(status);

  /** Drops the listeners of both kinds. */
  protected clearListeners(): void {
    this._listeners.clear();
    this._statusListeners.clear();
    this._syncListening();
  }

  private _syncListening(): void {
    const wanted = this._listeners.size + this._statusListeners.size > 0;
    if (wanted === this._isListening) return;
    this._isListening = wanted;
    if (wanted) this.didStartListening();
    else this.didStopListening();
  }
}

/** An animation that never changes. Its status is `'forward'`. */
export class AlwaysStoppedAnimation<T = number> extends Animation<T> {
  constructor(private readonly _value: T) {
    super();
  }

  get value(): T {
    return this._value;
  }

  get status(): AnimationStatus {
    return 'forward';
  }

  addListener(_listener: VoidCallback): void {}
  removeListener(_listener: VoidCallback): void {}
  addStatusListener(_listener: AnimationStatusListener): void {}
  removeStatusListener(_listener: AnimationStatusListener): void {}
}

class RestingAnimation extends AlwaysStoppedAnimation<number> {
  override get status(): AnimationStatus {
    return this.value === 0 ? 'dismissed' : 'completed';
  }
}

/** An animation that is always completed, at 1. */
export const kAlwaysCompleteAnimation: Animation<number> = new RestingAnimation(1);

/** An animation that is always dismissed, at 0. */
export const kAlwaysDismissedAnimation: Animation<number> = new RestingAnimation(0);

class ListenableAnimation<T> extends AlwaysStoppedAnimation<T> {
  constructor(
    private readonly source: ValueListenable<T>,
    private readonly transformer: Maybe<(value: T) => T>,
  ) {
    super(source.value);
  }

  override get value(): T {
    return this.transformer ? this.transformer(this.source.value) : this.source.value;
  }

  override addListener(listener: VoidCallback): void {
    this.source.addListener(listener);
  }

  override removeListener(listener: VoidCallback): void {
    this.source.removeListener(listener);
  }
}
