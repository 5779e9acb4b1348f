import type { BuildContext } from '../../framework/build-context.js';
import { SingleChildRenderObjectWidget } from '../../framework/render-object-widgets.js';
import type { Maybe } from '../../painting/basic-types.js';
import { Size } from '../../painting/size.js';
import { RenderCustomPaint } from '../../rendering/painting/custom-paint.js';
import type { CustomPainter } from '../../rendering/painting/custom-painter.js';
import type { RenderShiftedBox } from '../../rendering/single-child-box.js';
import { configured } from '../props/configured.js';

/** The props of a `CustomPaint`. */
export interface CustomPaintProps {
  /** Draws behind the child. */
  painter?: Maybe<CustomPainter>;
  /** Draws in front of the child. */
  foregroundPainter?: Maybe<CustomPainter>;
  /** The size to aim for when there is no child. Zero by default. */
  size?: Maybe<Size>;
}

/** Gives a `CustomPainter` a canvas the size of its child. */
export class CustomPaint extends SingleChildRenderObjectWidget<CustomPaintProps> {
  static override readonly constEqual = true;

  createRenderObject(context: BuildContext): RenderShiftedBox {
    return configured(this, context, new RenderCustomPaint());
  }

  /** @internal */
  override updateRenderObject(_context: BuildContext, renderObject: RenderCustomPaint): void {
    renderObject.painter = this.props.painter ?? null;
    renderObject.foregroundPainter = this.props.foregroundPainter ?? null;
    renderObject.preferredSize = this.props.size ?? Size.zero;
  }
}
