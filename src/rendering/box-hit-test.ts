import { HitTestEntry, HitTestResult } from '../gestures/hit-test.js';
import { Matrix4, MatrixUtils } from '../painting/matrix4.js';
import type { Offset } from '../painting/offset.js';
import type { RenderBox } from './render-box.js';

/** Hit tests a child at a position in that child's coordinates. */
export type BoxHitTest = (result: BoxHitTestResult, position: Offset) => boolean;

/** A box that was hit. */
export class BoxHitTestEntry extends HitTestEntry<RenderBox> {
  constructor(
    target: RenderBox,
    /** Where it was hit, in its own coordinates. */
    readonly localPosition: Offset,
  ) {
    super(target);
  }
}

/** Collects the boxes under a point, and keeps track of their coordinates. */
export class BoxHitTestResult extends HitTestResult {
  /** A result that adds to the same path as `result`. */
  static wrap(result: HitTestResult): BoxHitTestResult {
    return new BoxHitTestResult(result);
  }

  /** Hit tests a child that is painted at `offset`. */
  addWithPaintOffset(options: { offset: Offset | null; position: Offset; hitTest: BoxHitTest }): boolean {
    const { offset, position, hitTest } = options;
    if (offset === null) return hitTest(this, position);
    this.pushOffset(offset.negate());
    const isHit = hitTest(this, position.subtract(offset));
    this.popTransform();
    return isHit;
  }

  /** Hit tests a child that is painted under `transform`. One that cannot be inverted is never hit. */
  addWithPaintTransform(options: { transform: Matrix4 | null; position: Offset; hitTest: BoxHitTest }): boolean {
    if (options.transform === null) return options.hitTest(this, options.position);
    // Depth is dropped, as the child is seen flattened onto the screen.
    const flat = options.transform.clone();
    for (let i = 0; i < 4; i++) flat.setEntry(2, i, i === 2 ? 1 : 0).setEntry(i, 2, i === 2 ? 1 : 0);
    const transform = Matrix4.tryInvert(flat);
    return transform !== null && this.addWithRawTransform({ ...options, transform });
  }

  /** Hit tests a child, where `transform` leads from the parent's coordinates to the child's. */
  addWithRawTransform(options: { transform: Matrix4 | null; position: Offset; hitTest: BoxHitTest }): boolean {
    const { transform, position, hitTest } = options;
    if (transform === null) return hitTest(this, position);
    this.pushTransform(transform);
    const isHit = hitTest(this, MatrixUtils.transformPoint(transform, position));
    this.popTransform();
    return isHit;
  }

  /** @internal Hit tests `child`, which is painted at `offset`. */
  addChildAt(child: RenderBox, offset: Offset, position: Offset): boolean {
    this.pushOffset(offset.negate());
    const isHit = child.hitTest(this, { position: position.subtract(offset) });
    this.popTransform();
    return isHit;
  }
}
