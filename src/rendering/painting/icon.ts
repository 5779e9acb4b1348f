import { listEquals, valuesEqual } from '../../foundation/value.js';
import type { BoxConstraints } from '../../layout/box-constraints.js';
import type { Color } from '../../painting/color.js';
import { type IconData, outlineOf } from '../../painting/icon-data.js';
import type { Offset } from '../../painting/offset.js';
import { MaskFilter, Paint } from '../../painting/paint.js';
import type { Shadow } from '../../painting/shadow.js';
import type { Size } from '../../painting/size.js';
import { Affine } from '../../scene/affine.js';
import { Figure } from '../../scene/shapes/figure.js';
import { PathOp } from '../../scene/shapes/path-op.js';
import { PlacedOp } from '../../scene/shapes/placed-op.js';
import type { PaintingContext } from '../painting-context.js';
import { RenderLeafBox } from './leaf-box.js';

/** What a `RenderIcon` shows. */
export interface IconSettings {
  readonly icon: IconData | null;
  readonly size: number;
  readonly color: Color;
  readonly shadows: readonly Shadow[];
  readonly isMirrored: boolean;
}

/** A square with an icon in the middle, on whole device pixels. */
export class RenderIcon extends RenderLeafBox {
  constructor(private settings: IconSettings) {
    super();
  }

  update(settings: IconSettings): void {
    const old = this.settings;
    this.settings = settings;
    if (settings.size !== old.size) this.markNeedsLayout();
    const isSame =
      valuesEqual(settings.icon, old.icon) &&
      settings.color.value === old.color.value &&
      settings.isMirrored === old.isMirrored &&
      listEquals(settings.shadows, old.shadows);
    if (!isSame) this.markNeedsPaint();
  }

  computeDryLayout(constraints: BoxConstraints): Size {
    return constraints.constrainDimensions(this.settings.size, this.settings.size);
  }

  override hitTestSelf(): boolean {
    return this.settings.icon !== null;
  }

  override paint(context: PaintingContext, offset: Offset): void {
    const { icon, size, color, shadows, isMirrored } = this.settings;
    if (!icon || !(size > 0)) return;
    const { center, longestSide } = icon.viewBox;
    const scale = size / longestSide;
    const matrix = new Affine(isMirrored ? -scale : scale, 0, 0, scale, size / 2, size / 2).translated(
      -center.dx,
      -center.dy,
    );
    const corner = offset.translate((this.size.width - size) / 2, (this.size.height - size) / 2);
    const draw = ({ dx, dy }: Offset, paint: Paint): void => {
      const op = new PathOp([new Figure(outlineOf(icon), matrix, paint)], true);
      context.add(dx === 0 && dy === 0 ? op : new PlacedOp(op, Affine.identity.translated(dx, dy)));
    };
    for (const shadow of shadows) {
      const maskFilter = MaskFilter.blur('normal', shadow.blurSigma / scale);
      draw(corner.add(shadow.offset), new Paint({ color: shadow.color, maskFilter }));
    }
    draw(corner, new Paint({ color }));
  }
}
