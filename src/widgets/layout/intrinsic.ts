import type { BuildContext } from '../../framework/build-context.js';
import { SingleChildRenderObjectWidget } from '../../framework/render-object-widgets.js';
import type { Maybe, TextBaseline } from '../../painting/basic-types.js';
import { RenderBaseline } from '../../rendering/layout/baseline.js';
import { updateLayoutFields } from '../../rendering/layout/box-helpers.js';
import { RenderIntrinsicHeight, RenderIntrinsicWidth } from '../../rendering/layout/intrinsic.js';
import type { RenderShiftedBox } from '../../rendering/single-child-box.js';
import { checkedAmount, checkedDistance } from '../props/checked-props.js';
import { configured } from '../props/configured.js';

/** The props of `IntrinsicWidth`. */
export interface IntrinsicWidthProps {
  /** Rounds the width up to a multiple of this. */
  stepWidth?: Maybe<number>;
  /** Rounds the height up to a multiple of this. */
  stepHeight?: Maybe<number>;
}

/** Makes its child as wide as the child's content. It measures the whole subtree first, so keep that small. */
export class IntrinsicWidth extends SingleChildRenderObjectWidget<IntrinsicWidthProps> {
  static override readonly constEqual = true;

  createRenderObject(context: BuildContext): RenderShiftedBox {
    return configured(this, context, new RenderIntrinsicWidth());
  }

  /** @internal */
  override updateRenderObject(context: BuildContext, box: RenderIntrinsicWidth): void {
    updateLayoutFields(box, {
      stepWidth: checkedAmount(context, 'stepWidth', this.props.stepWidth),
      stepHeight: checkedAmount(context, 'stepHeight', this.props.stepHeight),
    });
  }
}

/** Makes its child as tall as the child's content. It measures the whole subtree first, so keep that small. */
export class IntrinsicHeight extends SingleChildRenderObjectWidget {
  static override readonly constEqual = true;

  createRenderObject(): RenderShiftedBox {
    return new RenderIntrinsicHeight();
  }
}

/** Moves its child so that the child's baseline, or else its bottom, lies `baseline` below the top. */
export class Baseline extends SingleChildRenderObjectWidget<{ baseline: number; baselineType?: Maybe<TextBaseline> }> {
  static override readonly constEqual = true;

  createRenderObject(context: BuildContext): RenderShiftedBox {
    return configured(this, context, new RenderBaseline());
  }

  /** @internal */
  override updateRenderObject(context: BuildContext, box: RenderBaseline): void {
    updateLayoutFields(box, {
      baseline: checkedDistance(context, 'baseline', this.props.baseline) ?? 0,
      baselineType: this.props.baselineType ?? 'alphabetic',
    });
  }
}
