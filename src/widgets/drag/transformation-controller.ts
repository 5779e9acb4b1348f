import { ValueNotifier } from '../../foundation/listenable.js';
import type { Maybe } from '../../painting/basic-types.js';
import { Matrix4, MatrixUtils } from '../../painting/matrix4.js';
import type { Offset } from '../../painting/offset.js';

/** The pan and zoom of an `InteractiveViewer`. Set `value` to a new matrix to move the view. */
export class TransformationController extends ValueNotifier<Matrix4> {
  constructor(value?: Maybe<Matrix4>) {
    super(value ?? Matrix4.identity());
  }

  /** The point of the child that is shown at `viewportPoint`. */
  toScene(viewportPoint: Offset): Offset {
    return MatrixUtils.transformPoint(Matrix4.inverted(this.value), viewportPoint);
  }
}
