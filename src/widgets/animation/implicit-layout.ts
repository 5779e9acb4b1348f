import { DEV } from '../../foundation/dev.js';
import { FrameworkError } from '../../foundation/errors.js';
import type { BuildContext } from '../../framework/build-context.js';
import { StatelessWidget } from '../../framework/component.js';
import type { ChildProp } from '../../framework/proxy.js';
import type { State } from '../../framework/state.js';
import type { KeyProp, Widget } from '../../framework/widget.js';
import { BoxConstraints } from '../../layout/box-constraints.js';
import { Alignment, type AlignmentGeometry } from '../../painting/alignment.js';
import type { Maybe } from '../../painting/basic-types.js';
import { BoxDecoration } from '../../painting/box-decoration.js';
import { EdgeInsets, EdgeInsetsGeometry } from '../../painting/edge-insets.js';
import type { Rect } from '../../painting/rect.js';
import type { TextStyle } from '../../painting/text/text-style.js';
import { Directionality } from '../ambient/directionality.js';
import { Align } from '../layout/align.js';
import { Container } from '../layout/container.js';
import { FractionallySizedBox } from '../layout/overflow-boxes.js';
import { Padding } from '../layout/padding.js';
import { Positioned } from '../layout/stack.js';
import { DefaultTextStyle } from '../text/default-text-style.js';
import { type ImplicitAnimationProps, ImplicitlyAnimatedWidget, RebuildingState } from './implicit-animation.js';
import type { SizeFactors, TextDefaults } from './layout-transitions.js';

type Distances<Name extends string> = { [K in Name | 'top' | 'bottom' | 'width' | 'height']?: Maybe<number> };

/** The props of an `AnimatedContainer`, besides those of its timing: see `Container`. */
export type AnimatedContainerProps = Omit<Container['props'], 'child'>;

type Aligned = SizeFactors & { alignment: AlignmentGeometry };
type Fractions = SizeFactors & { alignment?: Maybe<AlignmentGeometry> };

/** A curve that overshoots would take insets below zero. */
const notNegative = (insets: EdgeInsetsGeometry): EdgeInsetsGeometry =>
  insets.clamp(EdgeInsets.zero, EdgeInsetsGeometry.infinity);

const atLeastZero = (extent: Maybe<number>): Maybe<number> => extent && Math.max(extent, 0);

const sizeFactors = ({ widthFactor, heightFactor }: SizeFactors): SizeFactors => ({
  widthFactor: atLeastZero(widthFactor),
  heightFactor: atLeastZero(heightFactor),
});

/** A `Container` that moves to new prop values. A prop that was left out before, or is now, changes at once. */
export class AnimatedContainer extends ImplicitlyAnimatedWidget<AnimatedContainerProps & ChildProp> {
  static override readonly constEqual = true;

  createState(): State<AnimatedContainer> {
    return new AnimatedContainerState();
  }
}

class AnimatedContainerState extends RebuildingState<AnimatedContainer, AnimatedContainerProps> {
  protected targets(): AnimatedContainerProps {
    const { props } = this.widget;
    const { alignment, padding, margin, color, width, height, constraints, foregroundDecoration, transformAlignment } =
      props;
    if (DEV && color != null && props.decoration) {
      throw new FrameworkError({
        summary: 'An AnimatedContainer was given both a color and a decoration.',
        hint: 'Put the colour into the decoration: new BoxDecoration({ color }).',
      });
    }
    return {
      alignment,
      padding,
      margin,
      foregroundDecoration,
      transformAlignment,
      decoration: props.decoration ?? (color == null ? null : new BoxDecoration({ color })),
      constraints:
        (width ?? height) == null ? constraints : (constraints ?? new BoxConstraints()).tighten({ width, height }),
      transform: props.transform?.clone(),
    };
  }

  build(): Widget {
    const { clipBehavior, child } = this.widget.props;
    const { padding, margin, constraints, ...values } = this.values;
    return new Container({
      ...values,
      padding: padding && notNegative(padding),
      margin: margin && notNegative(margin),
      constraints: constraints?.normalize(),
      clipBehavior,
      child,
    });
  }
}

/** A `Padding` that moves to each new `padding`. */
export class AnimatedPadding extends ImplicitlyAnimatedWidget<{ padding: EdgeInsetsGeometry } & ChildProp> {
  static override readonly constEqual = true;

  createState(): State<AnimatedPadding> {
    return new AnimatedPaddingState();
  }
}

class AnimatedPaddingState extends RebuildingState<AnimatedPadding, { padding: EdgeInsetsGeometry }> {
  protected targets(): { padding: EdgeInsetsGeometry } {
    return { padding: this.widget.props.padding };
  }

  build(): Widget {
    return new Padding({ padding: notNegative(this.values.padding), child: this.widget.props.child });
  }
}

/** An `Align` that moves to new prop values. */
export class AnimatedAlign extends ImplicitlyAnimatedWidget<Aligned & ChildProp> {
  static override readonly constEqual = true;

  createState(): State<AnimatedAlign> {
    return new AnimatedAlignState();
  }
}

class AnimatedAlignState extends RebuildingState<AnimatedAlign, Aligned> {
  protected targets(): Aligned {
    const { alignment, widthFactor, heightFactor } = this.widget.props;
    return { alignment, widthFactor, heightFactor };
  }

  build(): Widget {
    const { values } = this;
    return new Align({ ...values, ...sizeFactors(values), child: this.widget.props.child });
  }
}

/** A `FractionallySizedBox` that moves to new prop values. */
export class AnimatedFractionallySizedBox extends ImplicitlyAnimatedWidget<Fractions & ChildProp> {
  static override readonly constEqual = true;

  createState(): State<AnimatedFractionallySizedBox> {
    return new AnimatedFractionallySizedBoxState();
  }
}

class AnimatedFractionallySizedBoxState extends RebuildingState<AnimatedFractionallySizedBox, Fractions> {
  protected targets(): Fractions {
    const { alignment, widthFactor, heightFactor } = this.widget.props;
    return { alignment: alignment ?? Alignment.center, widthFactor, heightFactor };
  }

  build(): Widget {
    const { values } = this;
    return new FractionallySizedBox({ ...values, ...sizeFactors(values), child: this.widget.props.child });
  }
}

/** A `Positioned` that moves to new prop values. To move without resizing, `AnimatedSlide` is cheaper. */
export class AnimatedPositioned extends ImplicitlyAnimatedWidget<Distances<'left' | 'right'> & ChildProp> {
  static override readonly constEqual = true;

  /** Takes `left`, `top`, `width` and `height` from `rect`. */
  static fromRect({
    rect,
    ...props
  }: KeyProp & ChildProp & ImplicitAnimationProps & { rect: Rect }): AnimatedPositioned {
    return new AnimatedPositioned({ ...props, left: rect.left, top: rect.top, width: rect.width, height: rect.height });
  }

  createState(): State<AnimatedPositioned> {
    return new AnimatedPositionedState();
  }
}

class AnimatedPositionedState extends RebuildingState<AnimatedPositioned, Distances<'left' | 'right'>> {
  protected targets(): Distances<'left' | 'right'> {
    const { left, top, right, bottom, width, height } = this.widget.props;
    return { left, top, right, bottom, width, height };
  }

  build(): Widget {
    const { width, height, ...edges } = this.values;
    return new Positioned({
      ...edges,
      width: atLeastZero(width),
      height: atLeastZero(height),
      child: this.widget.props.child,
    });
  }
}

/** An `AnimatedPositioned` whose `start` and `end` follow the text direction. */
export class AnimatedPositionedDirectional extends StatelessWidget<
  Distances<'start' | 'end'> & ImplicitAnimationProps & ChildProp
> {
  static override readonly constEqual = true;

  build(context: BuildContext): Widget {
    const { start, end, ...props } = this.props;
    const textDirection = Directionality.of(context);
    const [left, right] = textDirection === 'rtl' ? [end, start] : [start, end];
    return new AnimatedPositioned({ ...props, key: null, left, right });
  }
}

/** A `DefaultTextStyle` that moves to each new `style`. Its other props change at once. */
export class AnimatedDefaultTextStyle extends ImplicitlyAnimatedWidget<
  TextDefaults & { style: TextStyle } & ChildProp
> {
  static override readonly constEqual = true;

  createState(): State<AnimatedDefaultTextStyle> {
    return new AnimatedDefaultTextStyleState();
  }
}

class AnimatedDefaultTextStyleState extends RebuildingState<AnimatedDefaultTextStyle, { style: TextStyle }> {
  protected targets(): { style: TextStyle } {
    return { style: this.widget.props.style };
  }

  build(): Widget {
    const { textAlign, softWrap, overflow, maxLines, textWidthBasis, textHeightBehavior, child } = this.widget.props;
    return new DefaultTextStyle({
      ...this.values,
      textAlign,
      softWrap,
      overflow,
      maxLines,
      textWidthBasis,
      textHeightBehavior,
      child,
    });
  }
}
