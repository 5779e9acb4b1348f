import type { BuildContext } from '../../framework/build-context.js';
import { SingleChildRenderObjectWidget } from '../../framework/render-object-widgets.js';
import { Alignment, type AlignmentGeometry } from '../../painting/alignment.js';
import type { RenderShiftedBox } from '../../rendering/single-child-box.js';
import { Directionality } from '../ambient/directionality.js';

/** A widget round one child, whose render object is set up by the same code that updates it. */
export abstract class EffectWidget<P extends object> extends SingleChildRenderObjectWidget<P> {
  /** @internal Makes the render object, with its defaults. */
  protected abstract createBox(): RenderShiftedBox;

  createRenderObject(context: BuildContext): RenderShiftedBox {
    const box = this.createBox();
    this.updateRenderObject(context, box);
    return box;
  }
}

/** Resolves `alignment`, and depends on the text direction only if that matters. */
export function alignmentAt(context: BuildContext, alignment: AlignmentGeometry): Alignment {
  return alignment instanceof Alignment ? alignment : alignment.resolve(Directionality.of(context));
}
