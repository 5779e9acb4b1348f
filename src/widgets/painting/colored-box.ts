import { SingleChildRenderObjectWidget } from '../../framework/render-object-widgets.js';
import type { BuildContext } from '../../framework/build-context.js';
import { type ColorLike, toColor } from '../../painting/color.js';
import { RenderColoredBox } from '../../rendering/painting/colored-box.js';
import type { RenderShiftedBox } from '../../rendering/single-child-box.js';

/** The props of a `ColoredBox`. */
export interface ColoredBoxProps {
  /** The colour to fill with. */
  color: ColorLike;
}

/** Fills its box with a colour, behind its child. It takes hits even where it is transparent. */
export class ColoredBox extends SingleChildRenderObjectWidget<ColoredBoxProps> {
  static override readonly constEqual = true;

  createRenderObject(): RenderShiftedBox {
    return new RenderColoredBox(toColor(this.props.color));
  }

  /** @internal */
  override updateRenderObject(_context: BuildContext, renderObject: RenderColoredBox): void {
    renderObject.color = toColor(this.props.color);
  }
}
