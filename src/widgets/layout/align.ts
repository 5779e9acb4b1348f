import type { BuildContext } from '../../framework/build-context.js';
import type { ChildProp } from '../../framework/proxy.js';
import type { KeyProp } from '../../framework/widget.js';
import { SingleChildRenderObjectWidget } from '../../framework/render-object-widgets.js';
import type { AlignmentGeometry } from '../../painting/alignment.js';
import type { Maybe } from '../../painting/basic-types.js';
import { RenderPositionedBox } from '../../rendering/layout/aligning-box.js';
import { checkedAmount, resolvedAlignment } from '../props/checked-props.js';
import { configured } from '../props/configured.js';

/** The props of `Center`. */
export interface CenterProps {
  /** Makes the width this multiple of the child's, instead of all there is. */
  widthFactor?: Maybe<number>;
  /** Makes the height this multiple of the child's, instead of all there is. */
  heightFactor?: Maybe<number>;
}

/** The prop of a box that places its child within itself. */
export interface AlignmentProp {
  /** Where the child goes; the centre by default. */
  alignment?: Maybe<AlignmentGeometry>;
}

/** The props of `Align`. */
export interface AlignProps extends CenterProps, AlignmentProp {}

/** Fills the room it has, and places its child within it. Along an axis with no limit it is as large as the child. */
export class Align extends SingleChildRenderObjectWidget<AlignProps> {
  static override readonly constEqual = true;

  createRenderObject(context: BuildContext): RenderPositionedBox {
    return configured(this, context, new RenderPositionedBox());
  }

  override updateRenderObject(context: BuildContext, box: RenderPositionedBox): void {
    const { props } = this;
    box.alignment = resolvedAlignment(context, props.alignment);
    box.widthFactor = checkedAmount(context, 'widthFactor', props.widthFactor);
    box.heightFactor = checkedAmount(context, 'heightFactor', props.heightFactor);
  }
}

/** An `Align` that puts its child in the centre. */
export class Center extends Align {
  static override readonly constEqual = true;

  constructor(props?: Maybe<CenterProps & ChildProp & KeyProp>) {
    super(props);
  }
}
