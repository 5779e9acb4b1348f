import type { QuadWriter } from './quad-writer.js';

/**
 * Something drawn, in the logical pixels of the render object that recorded it. An op never changes: it is emitted
 * again whenever its layer is rewritten, at whatever position and scale that layer then has.
 */
export abstract class DrawOp {
  /** Tells an op from a node without a walk of the prototype chain. */
  readonly isNode = false;
  /** Roughly what emitting costs, where a few quads are 1. It guides the choice of layers. */
  weight = 1;
  /** Whether its quads cover one another, so that fading it needs a pass of its own. */
  overlaps = false;

  /** The box must hold all the ink, shadows included: only what lies in it is redrawn. */
  constructor(
    readonly left: number,
    readonly top: number,
    readonly right: number,
    readonly bottom: number,
  ) {}

  /** Writes the quads. */
  abstract emit(writer: QuadWriter): void;

  /** Whether `other`, which has this class and this box, draws the same pixels. In doubt, say no. */
  abstract sameAs(other: this): boolean;
}

/** Whether two ops draw the same pixels. */
export function sameOp(a: DrawOp, b: DrawOp): boolean {
  return (
    a === b ||
    (a.constructor === b.constructor &&
      a.left === b.left &&
      a.top === b.top &&
      a.right === b.right &&
      a.bottom === b.bottom &&
      a.sameAs(b))
  );
}

/** A rectangle of one colour (ARGB), snapped to device pixels. */
export class RectOp extends DrawOp {
  constructor(
    left: number,
    top: number,
    right: number,
    bottom: number,
    readonly color: number,
  ) {
    super(left, top, right, bottom);
  }

  emit(writer: QuadWriter): void {
    const left = writer.snapX(this.left);
    const top = writer.snapY(this.top);
    const right = writer.snapEnd(left, writer.snapX(this.right), this.right - this.left);
    const bottom = writer.snapEnd(top, writer.snapY(this.bottom), this.bottom - this.top);
    writer.rect(left, top, right, bottom, this.color);
  }

  sameAs(other: RectOp): boolean {
    return this.color === other.color;
  }
}
