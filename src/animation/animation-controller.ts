import { DEV } from '../foundation/dev.js';
import { FrameworkError } from '../foundation/errors.js';
import { usedAfterDispose } from '../foundation/listenable.js';
import type { Maybe } from '../painting/basic-types.js';
import { clampDouble } from '../painting/lerp.js';
import { type Ticker, TickerFuture, type TickerProvider } from '../scheduler/ticker.js';
import { type Animation, type AnimationStatus, NotifyingAnimation } from './animation.js';
import { type Curve, linearCurve } from './curve.js';
import { type Simulation, Tolerance } from './physics/simulation.js';
import { SpringDescription, SpringSimulation } from './physics/spring-simulation.js';
import { EasedSimulation, RepeatingSimulation } from './timed-simulations.js';

/** Under reduced motion, a `'normal'` animation takes a twentieth of its time, and a `'preserve'` one is unchanged. */
export type AnimationBehavior = 'normal' | 'preserve';

/** The arguments of an `AnimationController`. */
export interface AnimationControllerProps {
  /** Where frames come from: `this`, in a `State`. */
  vsync: TickerProvider;
  /** The first value; `lowerBound` by default. */
  value?: Maybe<number>;
  /** The milliseconds from one bound to the other. */
  duration?: Maybe<number>;
  /** The milliseconds on the way back; `duration` by default. */
  reverseDuration?: Maybe<number>;
  /** The value at which it is dismissed; 0 by default. */
  lowerBound?: Maybe<number>;
  /** The value at which it is completed; 1 by default. */
  upperBound?: Maybe<number>;
  /** What reduced motion does to it. */
  animationBehavior?: Maybe<AnimationBehavior>;
  /** A name for error messages. */
  debugLabel?: Maybe<string>;
}

/** How `animateTo` and `animateBack` move. */
export interface AnimateToOptions {
  /** The milliseconds to take; by default, the share of the controller's duration that the distance is of its range. */
  duration?: Maybe<number>;
  /** The easing; linear by default. */
  curve?: Maybe<Curve>;
}

/** How `repeat` moves. */
export interface RepeatOptions {
  /** Where each run starts; `lowerBound` by default. */
  min?: Maybe<number>;
  /** Where each run ends; `upperBound` by default. */
  max?: Maybe<number>;
  /** Whether every other run goes backwards. */
  reverse?: Maybe<boolean>;
  /** The milliseconds of one run; `duration` by default. */
  period?: Maybe<number>;
  /** The number of runs; by default there is no end. */
  count?: Maybe<number>;
}

/** How `fling` moves. */
export interface FlingOptions {
  /** In units a second; 1 by default. Its sign picks the bound to go to. */
  velocity?: Maybe<number>;
  /** A spring that does not swing. */
  springDescription?: Maybe<SpringDescription>;
  /** What reduced motion does to this fling; by default, what it does to the controller. */
  animationBehavior?: Maybe<AnimationBehavior>;
}

type Direction = 'forward' | 'reverse';

const REDUCED_DURATION = 0.05;
const REDUCED_FLING_SPEEDUP = 200;
const FLING_SPRING = SpringDescription.withDampingRatio({ mass: 1, stiffness: 500 });
const FLING_TOLERANCE = new Tolerance({ velocity: Infinity, distance: 0.01 });

/** An animation that you start, stop and steer. Create it in `initState`, and dispose it in `dispose`. */
export class AnimationController extends NotifyingAnimation<number> {
  /** A controller with no bounds that starts at 0, for physics. Reduced motion leaves it alone by default. */
  static unbounded(props: Omit<AnimationControllerProps, 'lowerBound' | 'upperBound'>): AnimationController {
    return new AnimationController({
      ...props,
      value: props.value ?? 0,
      lowerBound: -Infinity,
      upperBound: Infinity,
      animationBehavior: props.animationBehavior ?? 'preserve',
    });
  }

  /** The milliseconds from one bound to the other. A change takes effect at the next start. */
  duration: number | null;
  /** The milliseconds on the way back; `duration` if `null`. */
  reverseDuration: number | null;
  /** The value at which it is dismissed. */
  readonly lowerBound: number;
  /** The value at which it is completed. */
  readonly upperBound: number;
  /** What reduced motion does to it. */
  readonly animationBehavior: AnimationBehavior;
  /** A name for error messages. */
  readonly debugLabel: string | null;

  private _ticker: Ticker | null;
  private _simulation: Simulation | null = null;
  private _elapsed: number | null = null;
  private _direction: Direction = 'forward';
  private _value = 0;
  private _status: AnimationStatus = 'dismissed';
  private _reportedStatus: AnimationStatus = 'dismissed';

  constructor(props: AnimationControllerProps) {
    super();
    this.duration = props.duration ?? null;
    this.reverseDuration = props.reverseDuration ?? null;
    this.lowerBound = props.lowerBound ?? 0;
    this.upperBound = props.upperBound ?? 1;
    this.animationBehavior = props.animationBehavior ?? 'normal';
    this.debugLabel = props.debugLabel ?? null;
    if (typeof props.vsync?.createTicker !== 'function') {
      throw this._misuse('was given no vsync', 'Create it in the initState() of a State, and pass vsync: this.');
    }
    if (!(this.upperBound >= this.lowerBound)) {
      throw this._misuse(`was given the bounds ${this.lowerBound} and ${this.upperBound}`, 'Put the lower one first.');
    }
    this._place(props.value ?? this.lowerBound);
    this._ticker = props.vsync.createTicker(this._tick);
  }

  /** This controller, typed so that whoever is given it cannot steer it. */
  get view(): Animation<number> {
    return this;
  }

  /** The current value. Setting it stops the animation, and holds the value within the bounds. */
  get value(): number {
    return this._value;
  }

  set value(next: number) {
    this.stop();
    this._place(next);
    this.notifyListeners();
    this._reportStatus();
  }

  get status(): AnimationStatus {
    return this._status;
  }

  /** Whether it has been started and has not ended or been stopped, even if a `TickerMode` mutes it. */
  override get isAnimating(): boolean {
    return this._ticker?.isActive ?? false;
  }

  /** The change of `value` per second; 0 at rest. */
  get velocity(): number {
    return this._simulation?.dx((this._elapsed ?? 0) / 1000) ?? 0;
  }

  /** The milliseconds from the start of this run to its last tick; `null` at rest. */
  get lastElapsedDuration(): number | null {
    return this._elapsed;
  }

  /** Takes its frames from `vsync` from now on. */
  resync(vsync: TickerProvider): void {
    const old = this._liveTicker();
    this._ticker = vsync.createTicker(this._tick);
    this._ticker.absorbTicker(old);
  }

  /** Stops, and goes to `lowerBound` at once. */
  reset(): void {
    this.value = this.lowerBound;
  }

  /** Runs to `upperBound`, from `from` if that is given. */
  forward({ from }: { from?: Maybe<number> } = {}): TickerFuture {
    return this._runToBound('forward', from);
  }

  /** Runs to `lowerBound`, from `from` if that is given. */
  reverse({ from }: { from?: Maybe<number> } = {}): TickerFuture {
    return this._runToBound('reverse', from);
  }

  /** Runs back if it is completed or going forward, and else forward. */
  toggle({ from }: { from?: Maybe<number> } = {}): TickerFuture {
    return this._runToBound(this.isForwardOrCompleted ? 'reverse' : 'forward', from);
  }

  /** Runs to `target`. The status is `'forward'` and then `'completed'`, whichever side the target is on. */
  animateTo(target: number, options: AnimateToOptions = {}): TickerFuture {
    return this._runTo(target, 'forward', options);
  }

  /** Runs to `target`. The status is `'reverse'` and then `'dismissed'`, whichever side the target is on. */
  animateBack(target: number, options: AnimateToOptions = {}): TickerFuture {
    return this._runTo(target, 'reverse', options);
  }

  /** Runs over and over, starting from the current value. Reduced motion does not speed it up. */
  repeat({ min, max, reverse, period, count }: RepeatOptions = {}): TickerFuture {
    min ??= this.lowerBound;
    max ??= this.upperBound;
    const seconds = this._checkDuration(period ?? this.duration) / 1000;
    if (!(seconds > 0 && (count ?? 1) > 0 && this.lowerBound <= min && min <= max && max <= this.upperBound)) {
      throw this._misuse(
        `cannot repeat from ${min} to ${max} every ${seconds * 1000} ms${count == null ? '' : `, ${count} times`}`,
        'Keep min and max in order and within the bounds, and the period and the count above 0.',
      );
    }
    const plan = { from: this._value, min, max, seconds, reverse: reverse ?? false, count: count ?? Infinity };
    return this._start(new RepeatingSimulation(plan), 'forward');
  }

  /** Springs to a bound, setting off at `velocity`. */
  fling({ velocity, springDescription, animationBehavior }: FlingOptions = {}): TickerFuture {
    velocity ??= 1;
    // Aiming a little past the bound makes the spring get there.
    const { distance } = FLING_TOLERANCE;
    const target = velocity < 0 ? this.lowerBound - distance : this.upperBound + distance;
    if (this._reducesMotion(animationBehavior)) velocity *= REDUCED_FLING_SPEEDUP;
    const simulation = new SpringSimulation(springDescription ?? FLING_SPRING, this._value, target, velocity, {
      tolerance: FLING_TOLERANCE,
    });
    if (DEV && simulation.type === 'underDamped') {
      throw this._misuse('was flung on a spring that swings', 'Damp it more, or use animateWith(a SpringSimulation).');
    }
    return this._start(simulation, velocity < 0 ? 'reverse' : 'forward');
  }

  /** Follows `simulation`, within the bounds. The status is `'forward'` and then `'completed'`. */
  animateWith(simulation: Simulation): TickerFuture {
    return this._start(simulation, 'forward');
  }

  /** Follows `simulation`, within the bounds. The status is `'reverse'` and then `'dismissed'`. */
  animateBackWith(simulation: Simulation): TickerFuture {
    return this._start(simulation, 'reverse');
  }

  /** Stops where it is, and tells no listener. The run's future resolves only with `canceled: false`. */
  stop({ canceled }: { canceled?: Maybe<boolean> } = {}): void {
    this._simulation = this._elapsed = null;
    this._liveTicker().stop({ canceled: canceled ?? true });
  }

  /** Cancels any run and drops all listeners. The controller must not be steered afterwards. */
  dispose(): void {
    this._liveTicker().dispose();
    this._ticker = this._simulation = this._elapsed = null;
    this.clearListeners();
  }

  private _liveTicker(): Ticker {
    if (!this._ticker) throw usedAfterDispose(this);
    return this._ticker;
  }

  private _misuse(what: string, hint: string): FrameworkError {
    const name = this.debugLabel ? `The AnimationController "${this.debugLabel}"` : 'An AnimationController';
    return new FrameworkError({ summary: `${name} ${what}.`, hint });
  }

  private _checkDuration(duration: number | null): number {
    if (duration !== null && duration >= 0) return duration;
    throw this._misuse(
      duration === null ? 'was started with no duration' : `was given the duration ${duration}`,
      'Give it a duration in milliseconds: new AnimationController({ vsync: this, duration: 300 }).',
    );
  }

  private _reducesMotion(behavior?: Maybe<AnimationBehavior>): boolean {
    return this._liveTicker().scheduler.disableAnimations && (behavior ?? this.animationBehavior) === 'normal';
  }

  private _place(value: number): void {
    this._value = clampDouble(value, this.lowerBound, this.upperBound);
    if (this._value === this.lowerBound) this._status = 'dismissed';
    else this._status = this._value === this.upperBound ? 'completed' : this._direction;
  }

  private _runToBound(direction: Direction, from: Maybe<number>): TickerFuture {
    this._direction = direction;
    if (from != null) this.value = from;
    return this._runTo(direction === 'forward' ? this.upperBound : this.lowerBound, direction, {});
  }

  private _runTo(target: number, direction: Direction, { duration, curve }: AnimateToOptions): TickerFuture {
    const scale = this._reducesMotion() ? REDUCED_DURATION : 1;
    const range = this.upperBound - this.lowerBound;
    const share = duration == null && range < Infinity ? Math.abs(target - this._value) / range : 1;
    const whole = this._checkDuration(
      duration ?? (direction === 'reverse' ? this.reverseDuration : null) ?? this.duration,
    );
    const microseconds = target === this._value ? 0 : Math.round(whole * share * 1000);
    if (microseconds > 0) {
      const seconds = (microseconds / 1000 / 1000) * scale;
      return this._start(new EasedSimulation(this._value, target, seconds, curve ?? linearCurve), direction);
    }
    this.stop();
    this._direction = direction;
    const moves = target !== this._value;
    this._place(target);
    this._status = direction === 'forward' ? 'completed' : 'dismissed';
    if (moves) this.notifyListeners();
    this._reportStatus();
    return TickerFuture.complete();
  }

  private _start(simulation: Simulation, direction: Direction): TickerFuture {
    this.stop();
    const before = this._value;
    this._simulation = simulation;
    this._elapsed = 0;
    this._direction = direction;
    this._sample(simulation, 0);
    const future = this._liveTicker().start();
    // A muted ticker would never tell the listeners of a simulation that starts somewhere else.
    if (this._value !== before && this._liveTicker().muted) this.notifyListeners();
    this._reportStatus();
    return future;
  }

  private _sample(simulation: Simulation, seconds: number): void {
    this._value = clampDouble(simulation.x(seconds), this.lowerBound, this.upperBound);
    if (simulation instanceof RepeatingSimulation) {
      this._direction = simulation.isReversing(seconds) ? 'reverse' : 'forward';
    }
    this._status = this._direction;
  }

  private readonly _tick = (elapsed: number): void => {
    const simulation = this._simulation;
    if (!simulation) return;
    this._elapsed = elapsed;
    this._sample(simulation, elapsed / 1000);
    if (simulation.isDone(elapsed / 1000)) {
      this._status = this._direction === 'forward' ? 'completed' : 'dismissed';
      this.stop({ canceled: false });
    }
    this.notifyListeners();
    this._reportStatus();
  };

  private _reportStatus(): void {
    if (this._reportedStatus !== this._status) this.notifyStatusListeners((this._reportedStatus = this._status));
  }
}
