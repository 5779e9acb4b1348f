import { Matrix4 } from '../painting/matrix4.js';
import type { Offset } from '../painting/offset.js';
import type { PointerEvent } from './events.js';

/**
 * When a box counts as hit: only where a child is (`deferToChild`); all over, hiding what lies behind (`opaque`); or all
 * over, along with what lies behind (`translucent`).
 */
export type HitTestBehavior = 'deferToChild' | 'opaque' | 'translucent';

/** Something that can be given pointer events. */
export interface HitTestTarget {
  /** Takes an event of a pointer that hit this target. */
  handleEvent(event: PointerEvent, entry: HitTestEntry): void;
  /** @internal The target's place in the tree, for error messages. */
  describeLocation?(): string;
}

/** One target that a hit test found. */
export class HitTestEntry<T extends HitTestTarget = HitTestTarget> {
  /** From root coordinates to the target's. Set when the entry is added to a result. */
  transform: Matrix4 | null = null;

  constructor(
    /** What was hit. */
    readonly target: T,
  ) {}
}

/** The targets under a point, innermost first. */
export class HitTestResult {
  /** The entries, innermost first. */
  readonly path: HitTestEntry[];
  private readonly steps: (Offset | Matrix4)[];
  // `products[i]` combines the first `i` steps. Most branches of a hit test miss, so they are worked out on demand.
  private readonly products: Matrix4[];

  /** Given `wrapped`, this is another view of that result: what is added to either shows in both. */
  constructor(wrapped?: HitTestResult) {
    this.path = wrapped?.path ?? [];
    this.steps = wrapped?.steps ?? [];
    this.products = wrapped?.products ?? [Matrix4.identity()];
  }

  /** Adds an entry, and gives it the transform pushed so far. */
  add(entry: HitTestEntry): void {
    const { steps, products } = this;
    for (let i = products.length - 1; i < steps.length; i++) {
      const step = steps[i];
      products.push(
        step instanceof Matrix4 ? step.multiplied(products[i]) : products[i].clone().leftTranslate(step.dx, step.dy),
      );
    }
    entry.transform = products[steps.length];
    this.path.push(entry);
  }

  /** Enters a child whose coordinates are the parent's plus `offset`: the negative of where it is painted. */
  pushOffset(offset: Offset): void {
    this.steps.push(offset);
  }

  /** Enters a child through `transform`, from the parent's coordinates to the child's: the inverse of how it is painted. */
  pushTransform(transform: Matrix4): void {
    this.steps.push(transform);
  }

  /** Undoes the last `pushOffset` or `pushTransform`. */
  popTransform(): void {
    this.steps.pop();
    if (this.products.length > this.steps.length + 1) this.products.pop();
  }
}
