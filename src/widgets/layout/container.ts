import { FrameworkError } from '../../foundation/errors.js';
import type { BuildContext } from '../../framework/build-context.js';
import { StatelessWidget } from '../../framework/component.js';
import type { ChildProp } from '../../framework/proxy.js';
import { LeafRenderObjectWidget } from '../../framework/render-object-widgets.js';
import type { Widget, WidgetChild } from '../../framework/widget.js';
import { BoxConstraints } from '../../layout/box-constraints.js';
import type { AlignmentGeometry } from '../../painting/alignment.js';
import type { Clip, Maybe } from '../../painting/basic-types.js';
import type { ColorLike } from '../../painting/color.js';
import type { Decoration } from '../../painting/decoration.js';
import type { EdgeInsetsGeometry } from '../../painting/edge-insets.js';
import type { Matrix4 } from '../../painting/matrix4.js';
import { RenderFiller } from '../../rendering/layout/constrained-box.js';
import { ColoredBox } from '../painting/colored-box.js';
import { DecoratedBox } from '../painting/decorated-box.js';
import { Transform } from '../effects/transform.js';
import { Align } from './align.js';
import { clipToDecoration } from './decoration-clip.js';
import { Padding } from './padding.js';
import { ConstrainedBox, type SizedBoxProps } from './sized-box.js';

/** The props of `Container`, from the inside out. */
export interface ContainerProps extends SizedBoxProps, ChildProp {
  /** Where the child goes. With one, the container fills the room it has. */
  alignment?: Maybe<AlignmentGeometry>;
  /** The space between the decoration's border and the child. */
  padding?: Maybe<EdgeInsetsGeometry>;
  /** A plain background. With a `decoration`, put the colour in that instead. */
  color?: Maybe<ColorLike>;
  /** Whether the child is cut to the outline of `decoration`; `'none'` by default. */
  clipBehavior?: Maybe<Clip>;
  /** Painted behind the child. */
  decoration?: Maybe<Decoration>;
  /** Painted in front of the child. */
  foregroundDecoration?: Maybe<Decoration>;
  /** Limits for the size, padding included. */
  constraints?: Maybe<BoxConstraints>;
  /** The space around the decoration. */
  margin?: Maybe<EdgeInsetsGeometry>;
  /** Applied to all of it when painting. */
  transform?: Maybe<Matrix4>;
  /** The origin of `transform`. */
  transformAlignment?: Maybe<AlignmentGeometry>;
}

/** Fills any axis that has a limit. */
class Filler extends LeafRenderObjectWidget {
  static override readonly constEqual = true;

  createRenderObject(): RenderFiller {
    return new RenderFiller();
  }
}

const FILLER = /* @__PURE__ */ new Filler();

/** Sizes, pads, paints and transforms a child in one widget. With no child it fills any axis that has a limit. */
export class Container extends StatelessWidget<ContainerProps> {
  static override readonly constEqual = true;

  build(context: BuildContext): Widget {
    const { alignment, color, decoration, foregroundDecoration, clipBehavior, margin, transform } = this.props;
    if (color != null && decoration) {
      throw new FrameworkError({
        summary: 'A Container has both a color and a decoration.',
        hint: 'Move the colour into the decoration: new BoxDecoration({ color }).',
      });
    }
    const constraints = constraintsOf(this.props);
    const padding = paddingOf(this.props);
    let child: WidgetChild = this.props.child;
    if (!child && !constraints?.isTight) {
      child = FILLER;
    } else if (alignment) {
      child = new Align({ alignment, child });
    }
    if (padding) child = new Padding({ padding, child });
    if (color != null) child = new ColoredBox({ color, child });
    if (decoration && clipBehavior && clipBehavior !== 'none')
      child = clipToDecoration(context, decoration, clipBehavior, child);
    if (decoration) child = new DecoratedBox({ decoration, child });
    if (foregroundDecoration)
      child = new DecoratedBox({ decoration: foregroundDecoration, position: 'foreground', child });
    if (constraints) child = new ConstrainedBox({ constraints, child });
    if (margin) child = new Padding({ padding: margin, child });
    if (transform) child = new Transform({ transform, alignment: this.props.transformAlignment, child });
    return child as Widget;
  }
}

function constraintsOf({ constraints, width, height }: ContainerProps): Maybe<BoxConstraints> {
  if (width == null && height == null) return constraints;
  return constraints?.tighten({ width, height }) ?? BoxConstraints.tightFor({ width, height });
}

function paddingOf({ padding, decoration }: ContainerProps): Maybe<EdgeInsetsGeometry> {
  const border = decoration?.padding;
  // A decoration always gets a Padding, so that gaining a border does not rebuild the child from scratch.
  if (!border || !padding) return padding ?? border;
  return border.horizontal === 0 && border.vertical === 0 ? padding : padding.add(border);
}
