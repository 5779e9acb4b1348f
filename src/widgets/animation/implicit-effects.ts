import type { ChildProp } from '../../framework/proxy.js';
import type { State } from '../../framework/state.js';
import type { Widget } from '../../framework/widget.js';
import type { Offset } from '../../painting/offset.js';
import type { OpacityProps } from '../effects/opacity.js';
import { ImplicitlyAnimatedWidget, TransitionState } from './implicit-animation.js';
import { FadeTransition, type PivotProp, RotationTransition, ScaleTransition, SlideTransition } from './transitions.js';

/** Fades to each new `opacity`, with no build or layout per frame. */
export class AnimatedOpacity extends ImplicitlyAnimatedWidget<OpacityProps & ChildProp> {
  static override readonly constEqual = true;

  createState(): State<AnimatedOpacity> {
    return new AnimatedOpacityState();
  }
}

class AnimatedOpacityState extends TransitionState<AnimatedOpacity, number> {
  protected targets(): { value: number } {
    return { value: this.widget.props.opacity };
  }

  build(): Widget {
    return new FadeTransition({ opacity: this.transition, child: this.widget.props.child });
  }
}

/** Slides to each new `offset`, in widths and heights of the child, with no build or layout per frame. */
export class AnimatedSlide extends ImplicitlyAnimatedWidget<{ offset: Offset } & ChildProp> {
  static override readonly constEqual = true;

  createState(): State<AnimatedSlide> {
    return new AnimatedSlideState();
  }
}

class AnimatedSlideState extends TransitionState<AnimatedSlide, Offset> {
  protected targets(): { value: Offset } {
    return { value: this.widget.props.offset };
  }

  build(): Widget {
    return new SlideTransition({ position: this.transition, child: this.widget.props.child });
  }
}

/** Grows or shrinks to each new `scale`, with no build or layout per frame. */
export class AnimatedScale extends ImplicitlyAnimatedWidget<PivotProp & { scale: number } & ChildProp> {
  static override readonly constEqual = true;

  createState(): State<AnimatedScale> {
    return new AnimatedScaleState();
  }
}

class AnimatedScaleState extends TransitionState<AnimatedScale, number> {
  protected targets(): { value: number } {
    return { value: this.widget.props.scale };
  }

  build(): Widget {
    const { alignment, child } = this.widget.props;
    return new ScaleTransition({ scale: this.transition, alignment, child });
  }
}

/** Turns to each new number of clockwise `turns`, with no build or layout per frame. */
export class AnimatedRotation extends ImplicitlyAnimatedWidget<PivotProp & { turns: number } & ChildProp> {
  static override readonly constEqual = true;

  createState(): State<AnimatedRotation> {
    return new AnimatedRotationState();
  }
}

class AnimatedRotationState extends TransitionState<AnimatedRotation, number> {
  protected targets(): { value: number } {
    return { value: this.widget.props.turns };
  }

  build(): Widget {
    const { alignment, child } = this.widget.props;
    return new RotationTransition({ turns: this.transition, alignment, child });
  }
}
