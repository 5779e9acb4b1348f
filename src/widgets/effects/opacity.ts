import { DEV } from '../../foundation/dev.js';
import { FrameworkError } from '../../foundation/errors.js';
import type { BuildContext } from '../../framework/build-context.js';
import { SingleChildRenderObjectWidget } from '../../framework/render-object-widgets.js';
import { RenderOpacity } from '../../rendering/effects/opacity.js';
import type { RenderShiftedBox } from '../../rendering/single-child-box.js';
import { configured } from '../props/configured.js';

/** The props of `Opacity`. */
export interface OpacityProps {
  /** From 0, unseen, to 1. An unseen child still takes room and pointers. */
  opacity: number;
}

/** Fades its child as one picture, so that its parts do not show through each other. */
export class Opacity extends SingleChildRenderObjectWidget<OpacityProps> {
  static override readonly constEqual = true;

  createRenderObject(context: BuildContext): RenderShiftedBox {
    return configured(this, context, new RenderOpacity());
  }

  /** @internal */
  override updateRenderObject(_context: BuildContext, box: RenderOpacity): void {
    const { opacity } = this.props;
    if (DEV && !(opacity >= 0 && opacity <= 1)) {
      throw new FrameworkError({
        summary: `An Opacity was given the opacity ${opacity}.`,
        hint: 'Give it a number from 0 to 1. For a curve that overshoots, use a FadeTransition, which clamps.',
      });
    }
    box.setOpacity(opacity);
  }
}
