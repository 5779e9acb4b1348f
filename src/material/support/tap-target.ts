import { type BoxConstraints, type RenderBox, Size, type Widget } from '../../index.js';
import { kMinInteractiveDimension, type MaterialTapTargetSize, type VisualDensity } from '../theme/visual-density.js';
import { Arranged, Arrangement, type LayoutPass } from './arranged.js';

class CentredInAtLeast extends Arrangement {
  constructor(private readonly least: Size) {
    super();
  }

  arrange([child]: readonly RenderBox[], constraints: BoxConstraints, pass: LayoutPass): Size {
    const { width, height } = pass.measure(child, constraints);
    const size = constraints.constrainDimensions(
      Math.max(width, this.least.width),
      Math.max(height, this.least.height),
    );
    pass.place(child, (size.width - width) / 2, (size.height - height) / 2);
    return size;
  }

  override intrinsicWidth([width]: readonly number[]): number {
    return Math.max(width, this.least.width);
  }
}

/** Pads a small control so that a finger can hit it. The child still gets the constraints from outside. */
export function tapTarget(size: MaterialTapTargetSize, density: VisualDensity, child: Widget): Widget {
  const least = size === 'padded' ? Size.square(kMinInteractiveDimension).add(density.baseSizeAdjustment) : Size.zero;
  return new Arranged({ by: new CentredInAtLeast(least), children: [child] });
}
