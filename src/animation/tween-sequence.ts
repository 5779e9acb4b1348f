import { FrameworkError } from '../foundation/errors.js';
import { Animatable } from './tween.js';

/** One stage of a `TweenSequence`. */
export class TweenSequenceItem<T> {
  /** The stage's values. */
  readonly tween: Animatable<T>;
  /** The stage's share of the time, against the weights of the others. */
  readonly weight: number;

  constructor({ tween, weight }: { tween: Animatable<T>; weight: number }) {
    this.tween = tween;
    this.weight = weight;
  }
}

/** Several tweens, one after another. */
export class TweenSequence<T> extends Animatable<T> {
  private readonly items: readonly TweenSequenceItem<T>[];
  private readonly totalWeight: number;

  constructor(items: readonly TweenSequenceItem<T>[]) {
    super();
    if (items.length === 0 || !items.every(({ weight }) => weight > 0)) {
      throw new FrameworkError({
        summary: `A TweenSequence was given the weights [${items.map(({ weight }) => weight).join(', ')}].`,
        hint: 'Give it at least one item, and every item a weight above 0.',
      });
    }
    this.items = [...items];
    this.totalWeight = items.reduce((sum, { weight }) => sum + weight, 0);
  }

  transform(t: number): T {
    const { items } = this;
    const last = items.length - 1;
    if (t === 1) return items[last].tween.transform(1);
    let rest = t * this.totalWeight;
    let index = 0;
    while (index < last && rest >= items[index].weight) rest -= items[index++].weight;
    const along = rest / items[index].weight;
    return items[index].tween.transform(t < 1 ? Math.min(along, 1) : along);
  }
}

/** A `TweenSequence` turned half a circle, as `Curve.flipped` is. */
export class FlippedTweenSequence extends TweenSequence<number> {
  override transform(t: number): number {
    return 1 - super.transform(1 - t);
  }
}
