import { FrameworkError } from '../foundation/errors.js';
import type { Maybe } from '../painting/basic-types.js';
import { Color, type ColorLike, toColorOrNull } from '../painting/color.js';
import { lerpDouble } from '../painting/lerp.js';
import { Rect } from '../painting/rect.js';
import { Size } from '../painting/size.js';
import { type Animation, AnimationWithParent } from './animation.js';
import type { Curve } from './curve.js';

/** Turns the progress of an animation, nominally from 0 to 1, into a value. */
export abstract class Animatable<T> {
  /** An `Animatable` whose `transform` is `callback`. */
  static fromCallback<T>(callback: (t: number) => T): Animatable<T> {
    return new CallbackAnimatable(callback);
  }

  /** The value at progress `t`. */
  abstract transform(t: number): T;

  /** The value at the current progress of `animation`. */
  evaluate(animation: Animation<number>): T {
    return this.transform(animation.value);
  }

  /** An animation of these values, driven by `parent`. */
  animate(parent: Animation<number>): Animation<T> {
    return new DrivenAnimation(parent, this);
  }

  /** Passes the progress through `parent` first: `tween.chain(new CurveTween({ curve }))`. */
  chain(parent: Animatable<number>): Animatable<T> {
    return new CallbackAnimatable((t) => this.transform(parent.transform(t)));
  }
}

class CallbackAnimatable<T> extends Animatable<T> {
  constructor(private readonly callback: (t: number) => T) {
    super();
  }

  transform(t: number): T {
    return this.callback(t);
  }
}

class DrivenAnimation<T> extends AnimationWithParent<T> {
  constructor(
    parent: Animation<number>,
    private readonly animatable: Animatable<T>,
  ) {
    super(parent);
  }

  get value(): T {
    return this.animatable.evaluate(this.parent);
  }
}

/** The two ends of a `Tween`. */
export interface TweenProps<T> {
  /** The value at 0. */
  begin?: Maybe<T>;
  /** The value at 1. */
  end?: Maybe<T>;
}

interface Arithmetic {
  add(other: unknown): unknown;
  subtract(other: unknown): Arithmetic;
  multiply(factor: number): unknown;
}

/**
 * The values from `begin` to `end`. It mixes numbers, classes with a static `lerp` (`Offset`, `EdgeInsets`, ...) and
 * classes with `add`, `subtract` and `multiply`; for anything else, override `lerp`. Its ends may be changed at any time.
 */
export class Tween<T> extends Animatable<T> {
  /** The value at 0. */
  begin: T | null;
  /** The value at 1. */
  end: T | null;

  constructor({ begin, end }: TweenProps<T> = {}) {
    super();
    this.begin = begin ?? null;
    this.end = end ?? null;
  }

  /** The value `t` of the way from `begin` to `end`. */
  lerp(t: number): T {
    const { begin, end } = this;
    if (typeof begin === 'number' && typeof end === 'number') return lerpDouble(begin, end, t) as T;
    if (typeof begin === 'object' && begin !== null && end != null) {
      const type = begin.constructor as { lerp?: (a: T, b: T, t: number) => T };
      // Two kinds of one family, such as EdgeInsets and EdgeInsetsDirectional, are mixed by the class they share.
      let shared: unknown = type;
      while (shared instanceof Function && shared.prototype && !(end instanceof shared)) {
        shared = Object.getPrototypeOf(shared);
      }
      const mixed = (shared as typeof type | undefined)?.lerp?.(begin, end, t);
      if (mixed !== undefined) return mixed;
      if ('add' in begin && 'subtract' in begin && 'multiply' in begin) {
        return (begin as Arithmetic).add((end as unknown as Arithmetic).subtract(begin).multiply(t)) as T;
      }
    }
    throw new FrameworkError({
      summary: `A ${this.constructor.name} cannot find the values between ${String(begin)} and ${String(end)}.`,
      hint:
        begin == null || end == null
          ? 'Give it both begin and end.'
          : 'Use the tween for that type, such as ColorTween, or extend Tween and override lerp(t).',
    });
  }

  /** `begin` at 0, `end` at 1, and `lerp(t)` anywhere else. */
  transform(t: number): T {
    if (t === 0) return this.begin as T;
    return t === 1 ? (this.end as T) : this.lerp(t);
  }
}

/** `parent` from its end to its beginning. */
export class ReverseTween<T> extends Tween<T> {
  constructor(
    /** The tween that is reversed. */
    readonly parent: Tween<T>,
  ) {
    super({ begin: parent.end, end: parent.begin });
  }

  override lerp(t: number): T {
    return this.parent.lerp(1 - t);
  }
}

/** Mixes colours. A missing end is the other colour made transparent, which avoids fading through black. */
export class ColorTween extends Tween<Color | null> {
  constructor({ begin, end }: TweenProps<ColorLike> = {}) {
    super({ begin: toColorOrNull(begin), end: toColorOrNull(end) });
  }

  override lerp(t: number): Color | null {
    return Color.lerp(this.begin, this.end, t);
  }
}

/** Mixes sizes. A missing end counts as zero. */
export class SizeTween extends Tween<Size | null> {
  override lerp(t: number): Size | null {
    return Size.lerp(this.begin, this.end, t);
  }
}

/** Mixes rectangles. A missing end counts as zero. */
export class RectTween extends Tween<Rect | null> {
  override lerp(t: number): Rect | null {
    return Rect.lerp(this.begin, this.end, t);
  }
}

/** Mixes whole numbers, rounding to the nearest, and halves away from zero. */
export class IntTween extends Tween<number> {
  override lerp(t: number): number {
    const exact = super.lerp(t);
    return Math.sign(exact) * Math.round(Math.abs(exact)) + 0;
  }
}

/** Mixes whole numbers, rounding down. */
export class StepTween extends Tween<number> {
  override lerp(t: number): number {
    return Math.floor(super.lerp(t));
  }
}

/** The same value throughout. */
export class ConstantTween<T> extends Tween<T> {
  constructor(value: T) {
    super({ begin: value, end: value });
  }

  override lerp(_t: number): T {
    return this.begin as T;
  }
}

/** Eases the progress. Unlike a `CurvedAnimation`, it can be chained, and needs no disposing. */
export class CurveTween extends Animatable<number> {
  /** The easing. */
  curve: Curve;

  constructor({ curve }: { curve: Curve }) {
    super();
    this.curve = curve;
  }

  transform(t: number): number {
    return this.curve.transform(t);
  }
}
