import { DEV } from '../foundation/dev.js';
import { FrameworkError } from '../foundation/errors.js';
import { Value } from '../foundation/value.js';
import type { Maybe } from '../painting/basic-types.js';
import { clampDouble, lerpDouble } from '../painting/lerp.js';
import type { Offset } from '../painting/offset.js';

/** An easing: it maps 0 to 0 and 1 to 1, and says how to get between. To make one, override `transformInternal`. */
export abstract class Curve extends Value {
  /** The curve's value at `t`, which must be from 0 to 1. */
  transform(t: number): number {
    if (t === 0 || t === 1) return t;
    if (DEV && !(t > 0 && t < 1)) {
      throw new FrameworkError({
        summary: `A ${this.constructor.name} was asked for its value at ${t}.`,
        description: 'A curve runs from 0 to 1.',
        hint: 'Apply the curve to an animation that stays in that range, and a Tween to the result.',
      });
    }
    return this.transformInternal(t);
  }

  /** The curve's value at a `t` strictly between 0 and 1. */
  protected transformInternal(_t: number): number {
    throw new FrameworkError({
      summary: `${this.constructor.name} does not say what its values are.`,
      hint: 'Override transformInternal(t).',
    });
  }

  /** This curve turned half a circle, so that an ease-in becomes an ease-out. */
  get flipped(): Curve {
    return new FlippedCurve(this);
  }
}

/** A curve with no parameters. Being equal only to itself lets a widget that holds one be const-equal. */
export class FormulaCurve extends Curve {
  constructor(private readonly formula: (t: number) => number) {
    super();
  }

  protected override transformInternal(t: number): number {
    return this.formula(t);
  }

  override equals(other: unknown): boolean {
    return other === this;
  }
}

export const linearCurve: Curve = new FormulaCurve((t) => t);

/** `curve` turned half a circle. */
export class FlippedCurve extends Curve {
  constructor(
    /** The curve that is turned. */
    readonly curve: Curve,
  ) {
    super();
  }

  protected override transformInternal(t: number): number {
    return 1 - this.curve.transform(1 - t);
  }
}

/** Rises from 0 to 1 `count` times. */
export class SawTooth extends Curve {
  constructor(
    /** The number of teeth. */
    readonly count: number,
  ) {
    super();
  }

  protected override transformInternal(t: number): number {
    return (t * this.count) % 1;
  }
}

/** Stays at 0 until `begin`, follows `curve`, and stays at 1 from `end`. It staggers the parts of an animation. */
export class Interval extends Curve {
  /** The easing between the two. */
  readonly curve: Curve;

  constructor(
    /** Where the movement starts, from 0 to 1. */
    readonly begin: number,
    /** Where the movement ends, from `begin` to 1. */
    readonly end: number,
    { curve }: { curve?: Maybe<Curve> } = {},
  ) {
    super();
    if (DEV && !(begin >= 0 && end >= begin && end <= 1)) {
      throw new FrameworkError({
        summary: `An Interval was given ${begin} and ${end}.`,
        hint: 'Give it two fractions of the whole animation, from 0 to 1, the smaller first.',
      });
    }
    this.curve = curve ?? linearCurve;
  }

  protected override transformInternal(t: number): number {
    return this.curve.transform(clampDouble((t - this.begin) / (this.end - this.begin), 0, 1));
  }
}

/** Follows `beginCurve` up to the point (`split`, `split`), and `endCurve` from there. */
export class Split extends Curve {
  /** The first part; linear by default. */
  readonly beginCurve: Curve;
  /** The second part; `Curves.easeOutCubic` by default. */
  readonly endCurve: Curve;

  constructor(
    /** Where the curves meet, from 0 to 1. */
    readonly split: number,
    { beginCurve, endCurve }: { beginCurve?: Maybe<Curve>; endCurve?: Maybe<Curve> } = {},
  ) {
    super();
    this.beginCurve = beginCurve ?? linearCurve;
    this.endCurve = endCurve ?? easeOutCubicCurve;
  }

  protected override transformInternal(t: number): number {
    const { split } = this;
    if (t < split) return split * this.beginCurve.transform(t / split);
    return lerpDouble(split, 1, this.endCurve.transform((t - split) / (1 - split)));
  }
}

/** Jumps from 0 to 1 at `threshold`. */
export class Threshold extends Curve {
  constructor(
    /** Where the jump is, from 0 to 1. */
    readonly threshold: number,
  ) {
    super();
  }

  protected override transformInternal(t: number): number {
    return t < this.threshold ? 0 : 1;
  }
}

/** One coordinate of a cubic Bézier from 0 to 1 with the controls `first` and `second`. */
function bezier(first: number, second: number, s: number): number {
  const rest = 1 - s;
  return 3 * rest * s * (first * rest + second * s) + s * s * s;
}

/** Flutter's bound on the error in x. A tighter one would move every eased value a little away from Flutter's. */
const CUBIC_ERROR = 0.001;

function cubicAt(a: number, b: number, c: number, d: number, x: number): number {
  let s = 0.5;
  for (let step = 0.25; step > Number.EPSILON; step /= 2) {
    const error = bezier(a, c, s) - x;
    if (Math.abs(error) < CUBIC_ERROR) break;
    s += error < 0 ? step : -step;
  }
  return bezier(b, d, s);
}

/** A cubic Bézier with the control points (a, b) and (c, d), as CSS's `cubic-bezier`. */
export class Cubic extends Curve {
  constructor(
    /** The first control point's x. */
    readonly a: number,
    /** The first control point's y. */
    readonly b: number,
    /** The second control point's x. */
    readonly c: number,
    /** The second control point's y. */
    readonly d: number,
  ) {
    super();
  }

  protected override transformInternal(t: number): number {
    return cubicAt(this.a, this.b, this.c, this.d, t);
  }
}

export const easeOutCubicCurve: Cubic = new Cubic(0.215, 0.61, 0.355, 1);

/** Two cubic Béziers that meet at `midpoint`. */
export class ThreePointCubic extends Curve {
  constructor(
    /** The first curve's first control point. */
    readonly a1: Offset,
    /** The first curve's second control point. */
    readonly b1: Offset,
    /** Where the curves meet. */
    readonly midpoint: Offset,
    /** The second curve's first control point. */
    readonly a2: Offset,
    /** The second curve's second control point. */
    readonly b2: Offset,
  ) {
    super();
  }

  protected override transformInternal(t: number): number {
    const { dx, dy } = this.midpoint;
    const [a, b, x, y, width, height] =
      t < dx ? [this.a1, this.b1, 0, 0, dx, dy] : [this.a2, this.b2, dx, dy, 1 - dx, 1 - dy];
    if (t === x) return y;
    const along = (t - x) / width;
    return (
      y + height * cubicAt((a.dx - x) / width, (a.dy - y) / height, (b.dx - x) / width, (b.dy - y) / height, along)
    );
  }
}

/** What the elastic curves share: a swing that dies away. */
abstract class ElasticCurve extends Curve {
  constructor(
    /** The length of one swing, as a fraction of the whole. */
    readonly period = 0.4,
  ) {
    super();
  }

  /** @internal The swing at a distance `t` from the fast end, where it is -1. */
  protected swing(t: number): number {
    return -(2 ** (-10 * t)) * Math.cos((2 * Math.PI * t) / this.period);
  }
}

/** Swings ever wider about 0, then shoots to 1. */
export class ElasticInCurve extends ElasticCurve {
  protected override transformInternal(t: number): number {
    return -this.swing(1 - t);
  }
}

/** Shoots past 1, and swings about it until it is at rest. */
export class ElasticOutCurve extends ElasticCurve {
  protected override transformInternal(t: number): number {
    return 1 + this.swing(t);
  }
}

/** Swings about 0, shoots across, and swings about 1. */
export class ElasticInOutCurve extends ElasticCurve {
  protected override transformInternal(t: number): number {
    return t < 0.5 ? -this.swing(1 - 2 * t) / 2 : 1 + this.swing(2 * t - 1) / 2;
  }
}
