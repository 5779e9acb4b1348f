import type { BuildContext } from '../../framework/build-context.js';
import { StatelessWidget } from '../../framework/component.js';
import { type ChildProp, ParentDataWidget } from '../../framework/proxy.js';
import { type ChildrenProp, MultiChildRenderObjectWidget } from '../../framework/render-object-widgets.js';
import type { KeyProp, Widget } from '../../framework/widget.js';
import { FrameworkError } from '../../foundation/errors.js';
import type { Axis, Clip, Maybe, TextBaseline, TextDirection, VerticalDirection } from '../../painting/basic-types.js';
import {
  type CrossAxisAlignment,
  type FlexFit,
  FlexParentData,
  type MainAxisAlignment,
  type MainAxisSize,
  RenderFlex,
} from '../../rendering/layout/flex.js';
import type { RenderObject } from '../../rendering/render-object.js';
import { Directionality } from '../ambient/directionality.js';
import { checkedAmount, checkedName } from '../props/checked-props.js';
import { configured } from '../props/configured.js';
import { SizedBox } from './sized-box.js';

/** The ways to place free space, the default first. */
export const DISTRIBUTIONS = ['start', 'center', 'end', 'spaceBetween', 'spaceAround', 'spaceEvenly'] as const;
/** The two axes, the default first. */
export const AXES = ['horizontal', 'vertical'] as const;
const CROSS_ALIGNMENTS = ['center', 'start', 'stretch', 'end', 'baseline'] as const;

/** The props that say where a run of children starts. */
export interface FlowDirectionProps {
  /** Which side is the horizontal start; the ambient `Directionality` by default. */
  textDirection?: Maybe<TextDirection>;
  /** Which side is the vertical start; `'down'` by default. */
  verticalDirection?: Maybe<VerticalDirection>;
  /** Whether children that do not fit are cut off; `'none'` by default. */
  clipBehavior?: Maybe<Clip>;
}

/** The props of `Row` and `Column`. */
export interface LineProps extends FlowDirectionProps {
  /** Where the free space goes; `'start'` by default. */
  mainAxisAlignment?: Maybe<MainAxisAlignment>;
  /** Whether it is as long as it may be (`'max'`, the default) or as its children. */
  mainAxisSize?: Maybe<MainAxisSize>;
  /** Where children lie across it; `'center'` by default. */
  crossAxisAlignment?: Maybe<CrossAxisAlignment>;
  /** The baseline to align on; `'alphabetic'` by default. */
  textBaseline?: Maybe<TextBaseline>;
  /** The least space between two children. */
  spacing?: Maybe<number>;
}

/** The props of `Flex`. */
export interface FlexProps extends LineProps {
  /** The axis that the children follow one another along. */
  direction: Axis;
}

/** Puts its children in a line along `direction`. They never shrink or wrap: see `Expanded` and `Wrap` for that. */
export class Flex extends MultiChildRenderObjectWidget<FlexProps> {
  static override readonly constEqual = true;

  createRenderObject(context: BuildContext): RenderFlex {
    return configured(this, context, new RenderFlex());
  }

  override updateRenderObject(context: BuildContext, flex: RenderFlex): void {
    const { props } = this;
    const direction = checkedName(context, 'direction', props.direction, AXES);
    const along = checkedName(context, 'mainAxisAlignment', props.mainAxisAlignment, DISTRIBUTIONS);
    const across = checkedName(context, 'crossAxisAlignment', props.crossAxisAlignment, CROSS_ALIGNMENTS);
    const hasSides = direction === 'horizontal' || across === 'start' || across === 'end';
    const textDirection = props.textDirection ?? (hasSides ? Directionality.of(context) : 'ltr');
    const verticalDirection = props.verticalDirection ?? 'down';
    const mainAxisSize = props.mainAxisSize ?? 'max';
    const textBaseline = props.textBaseline ?? 'alphabetic';
    const spacing = checkedAmount(context, 'spacing', props.spacing) ?? 0;
    flex.clipBehavior = props.clipBehavior ?? 'none';
    // Spelt out, as this runs for every row that is rebuilt.
    if (
      flex.direction === direction &&
      flex.mainAxisAlignment === along &&
      flex.crossAxisAlignment === across &&
      flex.textDirection === textDirection &&
      flex.verticalDirection === verticalDirection &&
      flex.mainAxisSize === mainAxisSize &&
      flex.textBaseline === textBaseline &&
      flex.spacing === spacing
    ) {
      return;
    }
    flex.direction = direction;
    flex.mainAxisAlignment = along;
    flex.crossAxisAlignment = across;
    flex.textDirection = textDirection;
    flex.verticalDirection = verticalDirection;
    flex.mainAxisSize = mainAxisSize;
    flex.textBaseline = textBaseline;
    flex.spacing = spacing;
    flex.markNeedsLayout();
  }
}

/** Puts its children side by side. */
export class Row extends Flex {
  static override readonly constEqual = true;

  constructor(props?: Maybe<LineProps & ChildrenProp & KeyProp>) {
    super((props ?? {}) as FlexProps);
    // Written into the copy that the base class made, which saves making a second.
    (this.props as FlexProps).direction = 'horizontal';
  }
}

/** Puts its children one below the other. */
export class Column extends Flex {
  static override readonly constEqual = true;

  constructor(props?: Maybe<LineProps & ChildrenProp & KeyProp>) {
    super((props ?? {}) as FlexProps);
    (this.props as FlexProps).direction = 'vertical';
  }
}

/** The props of `Expanded` and `Spacer`. */
export interface FlexFactorProp {
  /** Its part of the free space, in proportion to its siblings'; 1 by default. */
  flex?: Maybe<number>;
}

/** The props of `Flexible`. */
export interface FlexibleProps extends FlexFactorProp {
  /** Whether the child must fill its share; `'loose'`, the default, lets it be smaller. */
  fit?: Maybe<FlexFit>;
}

/** Lets a child of a `Row`, `Column` or `Flex` take up to a share of the space that the rigid children leave. */
export class Flexible extends ParentDataWidget<FlexibleProps> {
  static override readonly constEqual = true;

  applyParentData(child: RenderObject): void {
    const data = child.parentData as FlexParentData;
    const fit = this.props.fit ?? 'loose';
    const given = this.props.flex ?? 1;
    const flex = given >= 0 && given < Infinity ? given : 0;
    if (data.flex !== flex || data.fit !== fit) {
      data.flex = flex;
      data.fit = fit;
      child.parent?.markNeedsLayout();
    }
    if (flex === given) return;
    throw new FrameworkError({
      summary: `The flex of this ${this.constructor.name} cannot be ${given}.`,
      hint: 'Give it a finite number of 0 or more.',
    });
  }

  override debugIsValidRenderObject(child: RenderObject): boolean {
    return child.parentData instanceof FlexParentData;
  }

  override get debugTypicalAncestorWidgetDescription(): string {
    return 'a Row, a Column or a Flex';
  }
}

/** Makes a child of a `Row`, `Column` or `Flex` fill its share of the space that the rigid children leave. */
export class Expanded extends Flexible {
  static override readonly constEqual = true;

  constructor(props: FlexFactorProp & ChildProp & KeyProp) {
    super(props ?? {});
    (this.props as FlexibleProps).fit = 'tight';
  }
}

/** An empty share of the free space of a `Row`, `Column` or `Flex`. */
export class Spacer extends StatelessWidget<FlexFactorProp> {
  static override readonly constEqual = true;

  build(): Widget {
    return new Expanded({ flex: this.props.flex, child: SizedBox.shrink() });
  }
}
