import type { BuildContext } from '../../framework/build-context.js';
import { MultiChildRenderObjectWidget } from '../../framework/render-object-widgets.js';
import type { Axis, Maybe } from '../../painting/basic-types.js';
import { updateLayoutFields } from '../../rendering/layout/box-helpers.js';
import { RenderWrap, type WrapAlignment, type WrapCrossAlignment } from '../../rendering/layout/wrap.js';
import { Directionality } from '../ambient/directionality.js';
import { checkedDistance, checkedName } from '../props/checked-props.js';
import { configured } from '../props/configured.js';
import { AXES, DISTRIBUTIONS, type FlowDirectionProps } from './flex.js';

/** The props of `Wrap`. */
export interface WrapProps extends FlowDirectionProps {
  /** The axis of a run; `'horizontal'` by default. */
  direction?: Maybe<Axis>;
  /** Where the free space of a run goes; `'start'` by default. */
  alignment?: Maybe<WrapAlignment>;
  /** The least space between two children of a run. Below 0 they overlap. */
  spacing?: Maybe<number>;
  /** Where the space that the runs leave goes; `'start'` by default. */
  runAlignment?: Maybe<WrapAlignment>;
  /** The least space between two runs. */
  runSpacing?: Maybe<number>;
  /** Where children lie across their run; `'start'` by default. */
  crossAxisAlignment?: Maybe<WrapCrossAlignment>;
}

/** Puts its children in a line, and starts a new run when the next one does not fit. */
export class Wrap extends MultiChildRenderObjectWidget<WrapProps> {
  static override readonly constEqual = true;

  createRenderObject(context: BuildContext): RenderWrap {
    return configured(this, context, new RenderWrap());
  }

  override updateRenderObject(context: BuildContext, wrap: RenderWrap): void {
    const { props } = this;
    wrap.clipBehavior = props.clipBehavior ?? 'none';
    updateLayoutFields(wrap, {
      direction: checkedName(context, 'direction', props.direction, AXES),
      alignment: checkedName(context, 'alignment', props.alignment, DISTRIBUTIONS),
      spacing: checkedDistance(context, 'spacing', props.spacing) ?? 0,
      runAlignment: checkedName(context, 'runAlignment', props.runAlignment, DISTRIBUTIONS),
      runSpacing: checkedDistance(context, 'runSpacing', props.runSpacing) ?? 0,
      crossAxisAlignment: checkedName(context, 'crossAxisAlignment', props.crossAxisAlignment, [
        'start',
        'center',
        'end',
      ]),
      textDirection: props.textDirection ?? Directionality.of(context),
      verticalDirection: props.verticalDirection ?? 'down',
    });
  }
}
