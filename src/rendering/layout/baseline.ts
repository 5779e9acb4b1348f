import type { BoxConstraints } from '../../layout/box-constraints.js';
import type { TextBaseline } from '../../painting/basic-types.js';
import type { Size } from '../../painting/size.js';
import { RenderShiftedBox } from '../single-child-box.js';
import { layOutChild, placeChild } from './box-helpers.js';

/** Moves its child so that the child's baseline, or else its bottom, lies a given distance below its own top. */
export class RenderBaseline extends RenderShiftedBox {
  baseline = 0;
  baselineType: TextBaseline = 'alphabetic';

  override performLayout(): void {
    const { child, constraints } = this;
    if (child === null) {
      this.size = constraints.smallest;
      return;
    }
    const { width, height } = layOutChild(child, constraints.loosen());
    const top = this.baseline - (child.getDistanceToActualBaseline(this.baselineType) ?? height);
    placeChild(child, 0, top);
    this.size = constraints.constrainDimensions(width, top + height);
  }

  // Only a real layout tells where a baseline is, so a dry one takes the child's bottom for it.
  override computeDryLayout(constraints: BoxConstraints): Size {
    const size = this.child?.getDryLayout(constraints.loosen());
    return size ? constraints.constrainDimensions(size.width, this.baseline) : constraints.smallest;
  }
}
