import type { BuildContext } from '../../framework/build-context.js';
import type { ChildProp } from '../../framework/proxy.js';
import { SingleChildRenderObjectWidget } from '../../framework/render-object-widgets.js';
import type { KeyProp } from '../../framework/widget.js';
import type { BoxConstraints } from '../../layout/box-constraints.js';
import type { Maybe } from '../../painting/basic-types.js';
import type { Size } from '../../painting/size.js';
import { reuseConstraints, updateLayoutFields } from '../../rendering/layout/box-helpers.js';
import { RenderAspectRatio, RenderConstrainedBox, RenderLimitedBox } from '../../rendering/layout/constrained-box.js';
import type { RenderShiftedBox } from '../../rendering/single-child-box.js';
import { checkedConstraints, checkedLimit, reportBadProp } from '../props/checked-props.js';
import { configured } from '../props/configured.js';

/** The props of `SizedBox`. */
export interface SizedBoxProps {
  /** The width; the child's if left out. `Infinity` asks for all there is. */
  width?: Maybe<number>;
  /** The height; the child's if left out. `Infinity` asks for all there is. */
  height?: Maybe<number>;
}

/** A box of a given size, as far as its parent allows. With no child it is a gap. */
export class SizedBox extends SingleChildRenderObjectWidget<SizedBoxProps> {
  static override readonly constEqual = true;

  /** As large as the parent allows. */
  static expand(props?: ChildProp & KeyProp): SizedBox {
    return new SizedBox({ ...props, width: Infinity, height: Infinity });
  }

  /** As small as the parent allows. */
  static shrink(props?: ChildProp & KeyProp): SizedBox {
    return new SizedBox({ ...props, width: 0, height: 0 });
  }

  /** Of the given size. */
  static fromSize({ size, ...props }: { size?: Maybe<Size> } & ChildProp & KeyProp = {}): SizedBox {
    return new SizedBox({ ...props, width: size?.width, height: size?.height });
  }

  /** As wide as it is high. */
  static square({ dimension, ...props }: { dimension?: Maybe<number> } & ChildProp & KeyProp = {}): SizedBox {
    return new SizedBox({ ...props, width: dimension, height: dimension });
  }

  createRenderObject(context: BuildContext): RenderConstrainedBox {
    const { width, height } = this.props;
    return new RenderConstrainedBox({ additionalConstraints: sizeConstraints(context, width, height, null) });
  }

  override updateRenderObject(context: BuildContext, box: RenderConstrainedBox): void {
    const { width, height } = this.props;
    box.additionalConstraints = sizeConstraints(context, width, height, box.additionalConstraints);
  }
}

/** Constraints that fix the extents that are given: `old`, if it does just that. */
export function sizeConstraints(
  context: BuildContext,
  width: Maybe<number>,
  height: Maybe<number>,
  old: BoxConstraints | null,
): BoxConstraints {
  const constraints = reuseConstraints(old, width ?? 0, width ?? Infinity, height ?? 0, height ?? Infinity);
  return constraints === old ? old : checkedConstraints(context, 'size', constraints);
}

/** Adds constraints for its child. Those of its own parent win where they disagree. */
export class ConstrainedBox extends SingleChildRenderObjectWidget<{ constraints: BoxConstraints }> {
  static override readonly constEqual = true;

  createRenderObject(context: BuildContext): RenderConstrainedBox {
    const additionalConstraints = checkedConstraints(context, 'constraints', this.props.constraints);
    return new RenderConstrainedBox({ additionalConstraints });
  }

  override updateRenderObject(context: BuildContext, box: RenderConstrainedBox): void {
    box.additionalConstraints = checkedConstraints(context, 'constraints', this.props.constraints);
  }
}

/** Limits its child only along an axis that has no limit, as inside a list. */
export class LimitedBox extends SingleChildRenderObjectWidget<{ maxWidth?: Maybe<number>; maxHeight?: Maybe<number> }> {
  static override readonly constEqual = true;

  createRenderObject(context: BuildContext): RenderShiftedBox {
    return configured(this, context, new RenderLimitedBox());
  }

  /** @internal */
  override updateRenderObject(context: BuildContext, box: RenderLimitedBox): void {
    updateLayoutFields(box, {
      maxWidth: checkedLimit(context, 'maxWidth', this.props.maxWidth) ?? Infinity,
      maxHeight: checkedLimit(context, 'maxHeight', this.props.maxHeight) ?? Infinity,
    });
  }
}

/** Gives its child the largest size that fits whose width divided by its height is `aspectRatio`. */
export class AspectRatio extends SingleChildRenderObjectWidget<{ aspectRatio: number }> {
  static override readonly constEqual = true;

  createRenderObject(context: BuildContext): RenderShiftedBox {
    return configured(this, context, new RenderAspectRatio());
  }

  /** @internal */
  override updateRenderObject(context: BuildContext, box: RenderAspectRatio): void {
    const { aspectRatio } = this.props;
    const isUsable = aspectRatio > 0 && aspectRatio < Infinity;
    if (!isUsable) reportBadProp(context, 'aspectRatio', aspectRatio, 'a finite number above 0');
    updateLayoutFields(box, { aspectRatio: isUsable ? aspectRatio : 1 });
  }
}
