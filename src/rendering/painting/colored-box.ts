import { type DiagnosticPropertiesBuilder, DiagnosticsProperty } from '../../foundation/diagnostics.js';
import type { Color } from '../../painting/color.js';
import type { Offset } from '../../painting/offset.js';
import type { Size } from '../../painting/size.js';
import { RectOp } from '../../scene/draw-op.js';
import type { PaintingContext } from '../painting-context.js';
import { RenderProxyBox } from '../single-child-box.js';

/** Paints a box of `size` in one colour. */
export function fillBox(context: PaintingContext, { dx, dy }: Offset, size: Size, color: Color): void {
  if (color.alpha > 0) context.add(new RectOp(dx, dy, dx + size.width, dy + size.height, color.value));
}

/** Fills its box with a colour, behind its child. */
export class RenderColoredBox extends RenderProxyBox {
  constructor(private _color: Color) {
    super();
  }

  get color(): Color {
    return this._color;
  }

  set color(value: Color) {
    if (value.value === this._color.value) return;
    this._color = value;
    this.markNeedsPaint();
  }

  override hitTestSelf(): boolean {
    return true;
  }

  override paint(context: PaintingContext, offset: Offset): void {
    fillBox(context, offset, this.size, this._color);
    super.paint(context, offset);
  }

  override debugFillProperties(properties: DiagnosticPropertiesBuilder): void {
    super.debugFillProperties(properties);
    properties.add(new DiagnosticsProperty('color', this._color));
  }
}
