import type { BuildContext } from '../../framework/build-context.js';
import { SingleChildRenderObjectWidget } from '../../framework/render-object-widgets.js';
import { BoxConstraints, type BoxConstraintsProps } from '../../layout/box-constraints.js';
import type { Axis, Clip, Maybe, TextDirection } from '../../painting/basic-types.js';
import type { BoxFit } from '../../painting/box-fit.js';
import type { Size } from '../../painting/size.js';
import { assignChanged, updateLayoutFields } from '../../rendering/layout/box-helpers.js';
import { RenderFittedBox } from '../../rendering/layout/fitted-box.js';
import {
  type BoxConstraintsTransform,
  type OverflowBoxFit,
  RenderConstrainedOverflowBox,
  RenderConstraintsTransformBox,
  RenderFractionallySizedOverflowBox,
  RenderSizedOverflowBox,
} from '../../rendering/layout/overflow-boxes.js';
import type { RenderShiftedBox } from '../../rendering/single-child-box.js';
import type { AlignmentProp } from './align.js';
import { checkedAmount, checkedConstraints, checkedLimit, resolvedAlignment } from '../props/checked-props.js';
import { configured } from '../props/configured.js';

/** The props of `OverflowBox`. A limit that is left out is the parent's. */
export interface OverflowBoxProps extends BoxConstraintsProps, AlignmentProp {
  /** How large the box itself is; `'max'` by default. */
  fit?: Maybe<OverflowBoxFit>;
}

/** Gives its child other limits than it has itself, so that the child may spill out of it. */
export class OverflowBox extends SingleChildRenderObjectWidget<OverflowBoxProps> {
  static override readonly constEqual = true;

  createRenderObject(context: BuildContext): RenderShiftedBox {
    return configured(this, context, new RenderConstrainedOverflowBox());
  }

  /** @internal */
  override updateRenderObject(context: BuildContext, box: RenderConstrainedOverflowBox): void {
    const { props } = this;
    updateLayoutFields(box, {
      alignment: resolvedAlignment(context, props.alignment),
      minWidth: checkedLimit(context, 'minWidth', props.minWidth),
      maxWidth: checkedLimit(context, 'maxWidth', props.maxWidth),
      minHeight: checkedLimit(context, 'minHeight', props.minHeight),
      maxHeight: checkedLimit(context, 'maxHeight', props.maxHeight),
      fit: props.fit ?? 'max',
    });
  }
}

/** Takes `size` itself, and gives its child the constraints that it was given, so that the child may spill out of it. */
export class SizedOverflowBox extends SingleChildRenderObjectWidget<{ size: Size } & AlignmentProp> {
  static override readonly constEqual = true;

  createRenderObject(context: BuildContext): RenderShiftedBox {
    return configured(this, context, new RenderSizedOverflowBox());
  }

  /** @internal */
  override updateRenderObject(context: BuildContext, box: RenderSizedOverflowBox): void {
    updateLayoutFields(box, {
      alignment: resolvedAlignment(context, this.props.alignment),
      requestedSize: checkedConstraints(context, 'size', BoxConstraints.tight(this.props.size)).smallest,
    });
  }
}

/** The props of `FractionallySizedBox`. */
export interface FractionallySizedBoxProps extends AlignmentProp {
  /** The child's width as a fraction of the greatest allowed. If left out, the limits of the width are passed on. */
  widthFactor?: Maybe<number>;
  /** The child's height as a fraction of the greatest allowed. If left out, the limits of the height are passed on. */
  heightFactor?: Maybe<number>;
}

/** Gives its child a fraction of the room that there is. */
export class FractionallySizedBox extends SingleChildRenderObjectWidget<FractionallySizedBoxProps> {
  static override readonly constEqual = true;

  createRenderObject(context: BuildContext): RenderShiftedBox {
    return configured(this, context, new RenderFractionallySizedOverflowBox());
  }

  /** @internal */
  override updateRenderObject(context: BuildContext, box: RenderFractionallySizedOverflowBox): void {
    updateLayoutFields(box, {
      alignment: resolvedAlignment(context, this.props.alignment),
      widthFactor: checkedAmount(context, 'widthFactor', this.props.widthFactor),
      heightFactor: checkedAmount(context, 'heightFactor', this.props.heightFactor),
    });
  }
}

/** The props that `UnconstrainedBox` and `ConstraintsTransformBox` share. */
export interface FreeingBoxProps extends AlignmentProp {
  /** What `alignment` is resolved against; the ambient `Directionality` by default. */
  textDirection?: Maybe<TextDirection>;
  /** Whether a child that does not fit is cut off. With `'none'`, the default, that is reported as an overflow. */
  clipBehavior?: Maybe<Clip>;
}

function updateFreeingBox(
  context: BuildContext,
  box: RenderConstraintsTransformBox,
  { alignment, textDirection, clipBehavior }: FreeingBoxProps,
  constraintsTransform: BoxConstraintsTransform,
): void {
  box.alignment = resolvedAlignment(context, textDirection ? alignment?.resolve(textDirection) : alignment);
  updateLayoutFields(box, { constraintsTransform });
  if (assignChanged(box, { clipBehavior: clipBehavior ?? 'none' })) box.markNeedsPaint();
}

/** Passes its constraints through a function on the way to its child. */
export class ConstraintsTransformBox extends SingleChildRenderObjectWidget<
  FreeingBoxProps & { constraintsTransform: BoxConstraintsTransform }
> {
  static override readonly constEqual = true;

  /** Changes nothing. */
  static readonly unmodified: BoxConstraintsTransform = (constraints) => constraints;
  /** Takes every limit away. */
  static readonly unconstrained: BoxConstraintsTransform = () => new BoxConstraints();
  /** Takes the limits of the width away. */
  static readonly widthUnconstrained: BoxConstraintsTransform = (constraints) => constraints.heightConstraints();
  /** Takes the limits of the height away. */
  static readonly heightUnconstrained: BoxConstraintsTransform = (constraints) => constraints.widthConstraints();
  /** Takes the greatest width away. */
  static readonly maxWidthUnconstrained: BoxConstraintsTransform = (constraints) =>
    constraints.copyWith({ maxWidth: Infinity });
  /** Takes the greatest height away. */
  static readonly maxHeightUnconstrained: BoxConstraintsTransform = (constraints) =>
    constraints.copyWith({ maxHeight: Infinity });
  /** Takes the greatest width and height away. */
  static readonly maxUnconstrained: BoxConstraintsTransform = (constraints) =>
    constraints.copyWith({ maxWidth: Infinity, maxHeight: Infinity });

  createRenderObject(context: BuildContext): RenderShiftedBox {
    return configured(this, context, new RenderConstraintsTransformBox());
  }

  /** @internal */
  override updateRenderObject(context: BuildContext, box: RenderConstraintsTransformBox): void {
    updateFreeingBox(context, box, this.props, this.props.constraintsTransform);
  }
}

/** Lets its child be any size, along both axes or along the one that is not `constrainedAxis`. */
export class UnconstrainedBox extends SingleChildRenderObjectWidget<
  FreeingBoxProps & { constrainedAxis?: Maybe<Axis> }
> {
  static override readonly constEqual = true;

  createRenderObject(context: BuildContext): RenderShiftedBox {
    return configured(this, context, new RenderConstraintsTransformBox());
  }

  /** @internal */
  override updateRenderObject(context: BuildContext, box: RenderConstraintsTransformBox): void {
    const { constrainedAxis } = this.props;
    const { unconstrained, widthUnconstrained, heightUnconstrained } = ConstraintsTransformBox;
    const freeOneAxis = constrainedAxis === 'horizontal' ? heightUnconstrained : widthUnconstrained;
    updateFreeingBox(context, box, this.props, constrainedAxis ? freeOneAxis : unconstrained);
  }
}

/** The props of `FittedBox`. */
export interface FittedBoxProps extends AlignmentProp {
  /** How the child is scaled; `'contain'` by default. */
  fit?: Maybe<BoxFit>;
  /** Whether what does not fit is cut off; `'none'` by default. */
  clipBehavior?: Maybe<Clip>;
}

/** Lays its child out at its natural size, and shows it scaled to the room that there is. */
export class FittedBox extends SingleChildRenderObjectWidget<FittedBoxProps> {
  static override readonly constEqual = true;

  createRenderObject(context: BuildContext): RenderShiftedBox {
    return configured(this, context, new RenderFittedBox());
  }

  /** @internal */
  override updateRenderObject(context: BuildContext, box: RenderFittedBox): void {
    const { fit, alignment, clipBehavior } = this.props;
    updateLayoutFields(box, { fit: fit ?? 'contain' });
    const painted = { alignment: resolvedAlignment(context, alignment), clipBehavior: clipBehavior ?? 'none' };
    if (assignChanged(box, painted)) box.markNeedsPaint();
  }
}
