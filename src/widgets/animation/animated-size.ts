import { AnimationController } from '../../animation/animation-controller.js';
import { Curves } from '../../animation/curves.js';
import type { BuildContext } from '../../framework/build-context.js';
import type { ChildProp } from '../../framework/proxy.js';
import { SingleChildRenderObjectWidget } from '../../framework/render-object-widgets.js';
import { State } from '../../framework/state.js';
import { StatefulWidget } from '../../framework/stateful.js';
import type { Widget } from '../../framework/widget.js';
import type { AlignmentGeometry } from '../../painting/alignment.js';
import type { Clip, Maybe } from '../../painting/basic-types.js';
import { RenderAnimatedSize } from '../../rendering/effects/animated-size.js';
import { resolvedAlignment } from '../props/checked-props.js';
import { configured } from '../props/configured.js';
import type { ImplicitAnimationProps } from './implicit-animation.js';
import { notifyEnd } from './on-end.js';

/** The props of an `AnimatedSize`. */
export interface AnimatedSizeProps extends ImplicitAnimationProps, ChildProp {
  /** Where the child sits while the sizes differ; the centre by default. */
  alignment?: Maybe<AlignmentGeometry>;
  /** `'none'` lets a child that is still too large show outside. */
  clipBehavior?: Maybe<Clip>;
}

/** Grows or shrinks to the size of its child over `duration`, whenever that changes. */
export class AnimatedSize extends StatefulWidget<AnimatedSizeProps> {
  static override readonly constEqual = true;

  createState(): State<AnimatedSize> {
    return new AnimatedSizeState();
  }
}

class AnimatedSizeState extends State<AnimatedSize> {
  private readonly controller = new AnimationController({ vsync: this, debugLabel: 'AnimatedSize' });

  override initState(): void {
    this.controller.addListener(() => this.context.findRenderObject()?.markNeedsLayout());
    this.controller.addStatusListener((status) => {
      if (status === 'completed') notifyEnd(this);
    });
  }

  override dispose(): void {
    this.controller.dispose();
  }

  build(): Widget {
    const { duration, curve, alignment, clipBehavior, child } = this.widget.props;
    this.controller.duration = duration ?? null;
    return new SizeAnimator({ controller: this.controller, curve, alignment, clipBehavior, child });
  }
}

class SizeAnimator extends SingleChildRenderObjectWidget<
  Omit<AnimatedSizeProps, 'duration'> & { controller: AnimationController }
> {
  static override readonly constEqual = true;

  createRenderObject(context: BuildContext): RenderAnimatedSize {
    return configured(this, context, new RenderAnimatedSize(this.props.controller));
  }

  override updateRenderObject(context: BuildContext, box: RenderAnimatedSize): void {
    const { curve, alignment, clipBehavior } = this.props;
    box.curve = curve ?? Curves.linear;
    box.setPlacement(resolvedAlignment(context, alignment), clipBehavior !== 'none');
  }
}
