import type { BuildContext } from '../../framework/build-context.js';
import { SingleChildRenderObjectWidget } from '../../framework/render-object-widgets.js';
import { EdgeInsets, type EdgeInsetsGeometry } from '../../painting/edge-insets.js';
import { RenderPadding } from '../../rendering/layout/padding.js';
import { Directionality } from '../ambient/directionality.js';
import { reportBadProp } from '../props/checked-props.js';

/** Puts space around its child. */
export class Padding extends SingleChildRenderObjectWidget<{ padding: EdgeInsetsGeometry }> {
  static override readonly constEqual = true;

  createRenderObject(context: BuildContext): RenderPadding {
    return new RenderPadding({ padding: resolvedInsets(context, this.props.padding) });
  }

  override updateRenderObject(context: BuildContext, box: RenderPadding): void {
    box.padding = resolvedInsets(context, this.props.padding);
  }
}

/** `padding` in left and right terms. A bad one is reported as `prop`, and mended. */
export function resolvedInsets(context: BuildContext, padding: EdgeInsetsGeometry, prop = 'padding'): EdgeInsets {
  const insets = padding instanceof EdgeInsets ? padding : padding?.resolve?.(Directionality.of(context));
  if (insets?.isNonNegative && insets.horizontal + insets.vertical < Infinity) return insets;
  reportBadProp(context, prop, padding, 'an EdgeInsets of finite numbers of 0 or more, such as EdgeInsets.all(8)');
  const mend = (side = 0): number => (side >= 0 && side < Infinity ? side : 0);
  return EdgeInsets.fromLTRB(mend(insets?.left), mend(insets?.top), mend(insets?.right), mend(insets?.bottom));
}
