import { FrameworkError } from '../../foundation/errors.js';
import type { BuildContext } from '../../framework/build-context.js';
import type { Element } from '../../framework/element.js';
import type { ChildProp } from '../../framework/proxy.js';
import {
  SingleChildRenderObjectElement,
  SingleChildRenderObjectWidget,
} from '../../framework/render-object-widgets.js';
import type { Widget, WidgetChild } from '../../framework/widget.js';
import type { BoxConstraints } from '../../layout/box-constraints.js';
import type { AlignmentGeometry } from '../../painting/alignment.js';
import type { Clip, Maybe } from '../../painting/basic-types.js';
import { type ColorLike, toColorOrNull } from '../../painting/color.js';
import type { Decoration } from '../../painting/decoration.js';
import { EdgeInsets, type EdgeInsetsGeometry } from '../../painting/edge-insets.js';
import type { Matrix4 } from '../../painting/matrix4.js';
import { RenderCompoundBox } from '../../rendering/layout/compound-box.js';
import type { RenderShiftedBox } from '../../rendering/single-child-box.js';
import { Transform } from '../effects/transform.js';
import { DecoratedBox } from '../painting/decorated-box.js';
import { checkedConstraints, resolvedAlignment } from '../props/checked-props.js';
import { configured } from '../props/configured.js';
import { clipToDecoration } from './decoration-clip.js';
import { Padding, resolvedInsets } from './padding.js';
import { sizeConstraints, type SizedBoxProps } from './sized-box.js';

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

/** Sizes, colours, pads and aligns a child, with one render object. */
class CompoundBox extends SingleChildRenderObjectWidget<ContainerProps> {
  static override readonly constEqual = true;

  createRenderObject(context: BuildContext): RenderCompoundBox {
    return configured(this, context, new RenderCompoundBox());
  }

  override updateRenderObject(context: BuildContext, box: RenderCompoundBox): void {
    configureBox(context, box, this.props);
  }
}

/** Sizes, pads, paints and transforms a child in one widget. With no child it fills any axis that has a limit. */
export class Container extends SingleChildRenderObjectWidget<ContainerProps> {
  static override readonly constEqual = true;

  override createElement(): Element {
    return new ContainerElement(this);
  }

  createRenderObject(context: BuildContext): RenderShiftedBox {
    return configured(this, context, new RenderCompoundBox());
  }

  /** @internal */
  override updateRenderObject(context: BuildContext, box: RenderCompoundBox): void {
    const { props } = this;
    if (!isLayered(props)) return configureBox(context, box, props);
    if (props.color != null && props.decoration) {
      throw new FrameworkError({
        summary: 'A Container has both a color and a decoration.',
        hint: 'Move the colour into the decoration: new BoxDecoration({ color }).',
      });
    }
    const margin = props.transform ? null : props.margin;
    box.configure(null, null, margin ? resolvedInsets(context, margin, 'margin') : EdgeInsets.zero, null);
  }
}

/**
 * Most containers are one render object and no more. In the others that one is the margin, and the rest are widgets
 * below it. A decoration takes the size of its child, so the constraints can go inside it.
 */
class ContainerElement extends SingleChildRenderObjectElement<Container> {
  protected override childWidget(): WidgetChild {
    const { props } = this.widget;
    if (!isLayered(props)) return props.child;
    const { width, height, constraints, color, alignment, decoration, foregroundDecoration, clipBehavior } = props;
    const { margin, transform } = props;
    const padding = paddingOf(props);
    let child: Widget = new CompoundBox({ width, height, constraints, color, padding, alignment, child: props.child });
    if (decoration && clipBehavior && clipBehavior !== 'none')
      child = clipToDecoration(this, decoration, clipBehavior, child);
    if (decoration) child = new DecoratedBox({ decoration, child });
    if (foregroundDecoration)
      child = new DecoratedBox({ decoration: foregroundDecoration, position: 'foreground', child });
    if (!transform) return child;
    if (margin) child = new Padding({ padding: margin, child });
    return new Transform({ transform, alignment: props.transformAlignment, child });
  }
}

function isLayered({ decoration, foregroundDecoration, margin, transform }: ContainerProps): boolean {
  return Boolean(decoration || foregroundDecoration || margin || transform);
}

function configureBox(context: BuildContext, box: RenderCompoundBox, props: ContainerProps): void {
  const { padding, alignment } = props;
  box.configure(
    limitsOf(context, props, box.limits),
    toColorOrNull(props.color),
    padding ? resolvedInsets(context, padding) : EdgeInsets.zero,
    alignment ? resolvedAlignment(context, alignment) : null,
  );
}

function limitsOf(context: BuildContext, props: ContainerProps, old: BoxConstraints | null): BoxConstraints | null {
  const { constraints, width, height } = props;
  if (constraints) return checkedConstraints(context, 'constraints', constraints.tighten({ width, height }));
  return width == null && height == null ? null : sizeConstraints(context, width, height, old);
}

function paddingOf({ padding, decoration }: ContainerProps): Maybe<EdgeInsetsGeometry> {
  const border = decoration?.padding;
  if (!border || !padding) return padding ?? border;
  return border.horizontal === 0 && border.vertical === 0 ? padding : padding.add(border);
}
