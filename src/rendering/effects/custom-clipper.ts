import type { Listenable } from '../../foundation/listenable.js';
import type { Maybe, TextDirection } from '../../painting/basic-types.js';
import { Offset } from '../../painting/offset.js';
import type { Path } from '../../painting/path.js';
import { Rect } from '../../painting/rect.js';
import type { ShapeBorder } from '../../painting/shape-border.js';
import type { Size } from '../../painting/size.js';

/** Gives a clip widget its outline: a `Rect`, an `RRect` or a `Path`. */
export abstract class CustomClipper<T> {
  /** @internal */
  readonly _reclip: Listenable | null;

  /** Whenever `reclip` fires, `getClip` is asked again, with no build and no layout. */
  constructor({ reclip }: { reclip?: Maybe<Listenable> } = {}) {
    this._reclip = reclip ?? null;
  }

  /** The outline for a box of this size. */
  abstract getClip(size: Size): T;

  /** Whether the outline differs from that of `oldClipper`, which is of the same class. */
  abstract shouldReclip(oldClipper: CustomClipper<T>): boolean;
}

/** Clips to the outline of a `ShapeBorder`. */
export class ShapeBorderClipper extends CustomClipper<Path> {
  /** Whose outer path is the outline. */
  readonly shape: ShapeBorder;
  /** For a shape that depends on it. */
  readonly textDirection: TextDirection | null;

  constructor({ shape, textDirection }: { shape: ShapeBorder; textDirection?: Maybe<TextDirection> }) {
    super();
    this.shape = shape;
    this.textDirection = textDirection ?? null;
  }

  getClip(size: Size): Path {
    return this.shape.getOuterPath(Rect.fromOffsetAndSize(Offset.zero, size), { textDirection: this.textDirection });
  }

  shouldReclip(oldClipper: ShapeBorderClipper): boolean {
    return !oldClipper.shape.equals(this.shape) || oldClipper.textDirection !== this.textDirection;
  }
}
