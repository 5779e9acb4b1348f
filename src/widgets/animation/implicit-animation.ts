import { AnimationController } from '../../animation/animation-controller.js';
import type { Animation } from '../../animation/animation.js';
import { CurvedAnimation } from '../../animation/animations.js';
import type { Curve } from '../../animation/curve.js';
import { Curves } from '../../animation/curves.js';
import { Animatable, ColorTween, Tween } from '../../animation/tween.js';
import type { VoidCallback } from '../../foundation/types.js';
import { valuesEqual } from '../../foundation/value.js';
import { State } from '../../framework/state.js';
import { StatefulWidget } from '../../framework/stateful.js';
import type { Widget } from '../../framework/widget.js';
import type { Maybe } from '../../painting/basic-types.js';
import { toColor } from '../../painting/color.js';
import { Matrix4 } from '../../painting/matrix4.js';
import { Matrix4Tween } from './matrix4-tween.js';
import { notifyEnd } from './on-end.js';

/** What every implicitly animated widget takes. */
export interface ImplicitAnimationProps {
  /** The milliseconds that a change takes. */
  duration: number;
  /** The easing of a change; linear by default. */
  curve?: Maybe<Curve>;
  /** Called each time a change has played to its end. */
  onEnd?: Maybe<VoidCallback>;
}

/** Takes a tween (`null` at first), the value to head for and a way to make a tween; returns the tween to keep. */
export type TweenVisitor = <V, T extends Animatable<unknown>>(
  tween: Maybe<T>,
  targetValue: Maybe<V>,
  constructor: (targetValue: V) => T,
) => T | null;

/** A widget that moves to new prop values over `duration`. Its state extends `ImplicitlyAnimatedWidgetState`. */
export abstract class ImplicitlyAnimatedWidget<P extends object = object> extends StatefulWidget<
  P & ImplicitAnimationProps
> {}

/** Runs the tweens of an `ImplicitlyAnimatedWidget`. It does not rebuild as they run: hand `animation` to a transition. */
export abstract class ImplicitlyAnimatedWidgetState<W extends Widget<ImplicitAnimationProps>> extends State<W> {
  private _controller!: AnimationController;
  private _animation!: CurvedAnimation;

  /** Calls `visitor` for each animated prop, and keeps the tween that it returns. */
  abstract forEachTween(visitor: TweenVisitor): void;

  /** Called after the tweens have been made or given new ends. */
  didUpdateTweens(): void {}

  /** The eased progress of the latest change. */
  get animation(): Animation<number> {
    return this._animation;
  }

  /** What drives `animation`. */
  protected get controller(): AnimationController {
    return this._controller;
  }

  override initState(): void {
    super.initState();
    const { duration, curve } = this.widget.props;
    this._controller = new AnimationController({ vsync: this, duration, debugLabel: this.widget.constructor.name });
    this._animation = new CurvedAnimation({ parent: this._controller, curve: curve ?? Curves.linear });
    this._controller.addStatusListener((status) => {
      if (status === 'completed') notifyEnd(this);
    });
    this._syncTweens();
    this.didUpdateTweens();
  }

  override didUpdateWidget(oldWidget: W): void {
    super.didUpdateWidget(oldWidget);
    const { duration, curve } = this.widget.props;
    const progress = this._animation.value;
    this._controller.duration = duration ?? null;
    this._animation.curve = curve ?? Curves.linear;
    if (!this._syncTweens()) return;
    this.forEachTween((kept, target) => {
      if (kept instanceof Tween) Object.assign(kept, { begin: kept.transform(progress), end: asEnd(kept, target) });
      return kept ?? null;
    });
    void this._controller.forward({ from: 0 });
    this.didUpdateTweens();
  }

  override dispose(): void {
    this._controller.dispose();
    super.dispose();
  }

  /** Makes and drops tweens as props come and go. Returns whether any has a new value to head for. */
  private _syncTweens(): boolean {
    let changed = false;
    this.forEachTween((kept, target, create) => {
      if (target == null) return null;
      const tween = kept ?? create(target);
      if (tween instanceof Tween) {
        tween.end ??= tween.begin;
        changed ||= !valuesEqual(asEnd(tween, target), tween.end);
      }
      return tween;
    });
    return changed;
  }
}

function asEnd(tween: Tween<unknown>, target: unknown): unknown {
  return tween instanceof ColorTween && typeof target === 'string' ? toColor(target) : target;
}

/** An `ImplicitlyAnimatedWidgetState` that is built on every frame of a change. */
export abstract class AnimatedWidgetBaseState<
  W extends Widget<ImplicitAnimationProps>,
> extends ImplicitlyAnimatedWidgetState<W> {
  override initState(): void {
    super.initState();
    this.controller.addListener(() => this.setState());
  }
}

/** The state of the library's implicit widgets: a tween for each of `targets`. */
export abstract class TargetsState<
  W extends Widget<ImplicitAnimationProps>,
  V extends object,
> extends ImplicitlyAnimatedWidgetState<W> {
  private readonly tweens: { [K in keyof V]?: Tween<unknown> | null } = {};

  /** The values to head for. */
  protected abstract targets(): V;

  forEachTween(visitor: TweenVisitor): void {
    const targets = this.targets();
    for (const name of Object.keys(targets) as (keyof V)[]) {
      this.tweens[name] = visitor<unknown, Tween<unknown>>(this.tweens[name], targets[name], tweenFrom);
    }
  }

  protected valueAt<K extends keyof V>(name: K, progress: number): V[K] {
    return this.tweens[name]?.transform(progress) as V[K];
  }

  protected get values(): V {
    const progress = this.animation.value;
    const names = Object.keys(this.tweens) as (keyof V)[];
    return Object.fromEntries(names.map((name) => [name, this.valueAt(name, progress)])) as V;
  }
}

function tweenFrom(begin: unknown): Tween<unknown> {
  return begin instanceof Matrix4 ? new Matrix4Tween({ begin }) : new Tween({ begin });
}

/** For props that change layout, and so need a build on every frame. */
export abstract class RebuildingState<W extends Widget<ImplicitAnimationProps>, V extends object> extends TargetsState<
  W,
  V
> {
  override initState(): void {
    super.initState();
    this.controller.addListener(() => this.setState());
  }
}

/** For one prop that a transition listens to, so that no frame needs a build. */
export abstract class TransitionState<W extends Widget<ImplicitAnimationProps>, T> extends TargetsState<
  W,
  { value: T }
> {
  private driven: Animation<T> | null = null;

  protected get transition(): Animation<T> {
    return (this.driven ??= this.animation.drive(Animatable.fromCallback((t) => this.valueAt('value', t))));
  }
}
