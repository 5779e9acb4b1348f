import { callHandler } from '../foundation/error-reporter.js';
import { FrameworkError } from '../foundation/errors.js';
import { usedAfterDispose } from '../foundation/listenable.js';
import type { VoidCallback } from '../foundation/types.js';
import type { Scheduler } from './scheduler.js';

/** Called once a frame with the milliseconds since the ticker's first frame. */
export type TickerCallback = (elapsed: number) => void;

/** Makes tickers. Every `State` is one: pass `vsync: this`. */
export interface TickerProvider {
  /** A ticker that calls `onTick` on each of this app's frames once it is started. */
  createTicker(onTick: TickerCallback): Ticker;
}

/** Calls back once a frame between `start` and `stop`. Get one from `State.createTicker`. */
export class Ticker {
  private _future: TickerFuture | null = null;
  private _startTime: number | null = null;
  private _callbackId: number | null = null;
  private _muted = false;
  private _disposed = false;

  /** @internal Tickers come from a `TickerProvider`. */
  constructor(
    private readonly _onTick: TickerCallback,
    /** @internal The frames that this ticker follows. */
    readonly scheduler: Scheduler,
    private readonly _onDispose?: VoidCallback,
  ) {}

  /** While muted, time still passes, but the callback is not called and no frame is asked for. */
  get muted(): boolean {
    return this._muted;
  }

  set muted(value: boolean) {
    this._muted = value;
    if (value) this._unschedule();
    else this._schedule();
  }

  /** Whether it has been started and not stopped, muted or not. */
  get isActive(): boolean {
    return this._future !== null;
  }

  /** Whether it is active and not muted. */
  get isTicking(): boolean {
    return this._future !== null && !this._muted;
  }

  /** Starts the clock at the running frame, or else at the next. The result resolves at `stop`. */
  start(): TickerFuture {
    if (this._disposed) throw usedAfterDispose(this);
    if (this._future) {
      throw new FrameworkError({
        summary: 'A Ticker was started twice.',
        hint: 'Call stop() first, or check isActive.',
      });
    }
    const { phase, frameTime } = this.scheduler;
    if (phase === 'transientCallbacks' || phase === 'persistentCallbacks') this._startTime = frameTime;
    this._future = new TickerFuture(this.scheduler);
    this._schedule();
    return this._future;
  }

  /** Stops the callbacks. With `canceled`, the future of `start` never resolves, and its `orCancel` rejects. */
  stop({ canceled }: { canceled?: boolean | null } = {}): void {
    const future = this._future;
    if (!future) return;
    this._future = this._startTime = null;
    this._unschedule();
    future.settle(canceled ? 'canceled' : 'complete');
  }

  /** Takes over the clock and the future of `original`, and disposes it. This ticker must not be active. */
  absorbTicker(original: Ticker): void {
    this._future = original._future;
    this._startTime = original._startTime;
    original._future = null;
    original.dispose();
    this._schedule();
  }

  /** Cancels the ticker for good. */
  dispose(): void {
    if (this._disposed) return;
    this._disposed = true;
    this.stop({ canceled: true });
    this._unschedule();
    this._onDispose?.();
  }

  private _schedule(): void {
    if (this.isTicking) this._callbackId ??= this.scheduler.scheduleFrameCallback(this._tick);
  }

  private _unschedule(): void {
    if (this._callbackId !== null) this.scheduler.cancelFrameCallbackWithId(this._callbackId);
    this._callbackId = null;
  }

  private readonly _tick = (timeStamp: number): void => {
    this._callbackId = null;
    this._startTime ??= timeStamp;
    // Frame times are fractions, so a bare difference can miss an exact duration by a rounding error.
    this._onTick(Math.round((timeStamp - this._startTime) * 1000) / 1000);
    this._schedule();
  };
}

/** What `TickerFuture.orCancel` rejects with. */
export class TickerCanceled extends Error {
  override name = 'TickerCanceled';

  constructor() {
    super('The animation was stopped or disposed before it finished.');
  }
}

/** The end of one run of a ticker. Await it like a promise; if the run is canceled it never resolves. */
export class TickerFuture implements Promise<void> {
  /** A future that is complete already. */
  static complete(): TickerFuture {
    const future = new TickerFuture(null);
    future.settle('complete');
    return future;
  }

  private outcome: 'complete' | 'canceled' | null = null;
  private waiting: VoidCallback[] | null = null;
  private primary: Promise<void> | null = null;
  private strict: Promise<void> | null = null;

  /** @internal */
  constructor(private readonly scheduler: Scheduler | null) {}

  /** The class name that `Object.prototype.toString` shows. */
  get [Symbol.toStringTag](): string {
    return 'TickerFuture';
  }

  /** A promise that also rejects, with `TickerCanceled`, if the run is canceled. */
  get orCancel(): Promise<void> {
    return (this.strict ??= new Promise((resolve, reject) => {
      this.onSettled(() => (this.outcome === 'complete' ? resolve() : reject(new TickerCanceled())));
    }));
  }

  /** Calls `callback` once the run is over, however it ends. After a last tick, that is before the frame's build. */
  whenCompleteOrCancel(callback: VoidCallback): void {
    this.onSettled(() => {
      const task = (): void => callHandler(callback);
      if (this.scheduler) this.scheduler.scheduleMicrotask(task);
      else queueMicrotask(task);
    });
  }

  /** Calls `callback` if the run completes. After a last tick, that is before the frame's build, unlike `then`. */
  whenComplete(callback: VoidCallback): void {
    this.whenCompleteOrCancel(() => (this.outcome === 'complete' ? callback() : undefined));
  }

  /** As `Promise.then`. */
  then<A = void, B = never>(
    onFulfilled?: ((value: void) => A | PromiseLike<A>) | null,
    onRejected?: ((reason: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    this.primary ??= new Promise((resolve) => {
      this.onSettled(() => (this.outcome === 'complete' ? resolve() : undefined));
    });
    return this.primary.then(onFulfilled, onRejected);
  }

  /** As `Promise.catch`. Only `orCancel` ever rejects. */
  catch<B = never>(onRejected?: ((reason: unknown) => B | PromiseLike<B>) | null): Promise<void | B> {
    return this.then(undefined, onRejected);
  }

  /** As `Promise.finally`. It is not called if the run is canceled: see `whenCompleteOrCancel`. */
  finally(onFinally?: VoidCallback | null): Promise<void> {
    return this.then().finally(onFinally);
  }

  /** @internal */
  settle(outcome: 'complete' | 'canceled'): void {
    this.outcome = outcome;
    this.waiting?.forEach((callback) => callback());
    this.waiting = null;
  }

  private onSettled(callback: VoidCallback): void {
    if (this.outcome) callback();
    else (this.waiting ??= []).push(callback);
  }
}
