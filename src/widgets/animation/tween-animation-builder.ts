import type { Tween } from '../../animation/tween.js';
import { FrameworkError } from '../../foundation/errors.js';
import { valuesEqual } from '../../foundation/value.js';
import type { BuildContext } from '../../framework/build-context.js';
import type { State } from '../../framework/state.js';
import type { Widget, WidgetChild } from '../../framework/widget.js';
import { AnimatedWidgetBaseState, ImplicitlyAnimatedWidget, type TweenVisitor } from './implicit-animation.js';

/** The props of a `TweenAnimationBuilder`. */
export interface TweenAnimationBuilderProps<T> {
  /** Its `end` is the value to head for. Its `begin`, if it has one, is where the very first run starts. */
  tween: Tween<T>;
  /** Called on every frame with the value and `child`. */
  builder: (context: BuildContext, value: T, child: Widget | null) => Widget;
  /** The part that does not depend on the value. It is not built again. */
  child?: WidgetChild;
}

/** Animates any value to `tween.end`: when it first appears, and whenever that changes. The tween is left untouched. */
export class TweenAnimationBuilder<T> extends ImplicitlyAnimatedWidget<TweenAnimationBuilderProps<T>> {
  static override readonly constEqual = true;

  createState(): State<TweenAnimationBuilder<T>> {
    return new TweenAnimationBuilderState<T>();
  }
}

class TweenAnimationBuilderState<T> extends AnimatedWidgetBaseState<TweenAnimationBuilder<T>> {
  private tween!: Tween<T>;

  override initState(): void {
    const given = this.widget.props.tween;
    this.tween = Object.assign(Object.create(Object.getPrototypeOf(given) as object) as Tween<T>, given);
    this.tween.begin ??= this.tween.end;
    super.initState();
    if (!valuesEqual(this.tween.begin, this.tween.end)) void this.controller.forward();
  }

  forEachTween(visitor: TweenVisitor): void {
    visitor(this.tween, this.widget.props.tween.end, () => this.tween);
  }

  build(context: BuildContext): Widget {
    const { tween, builder, child } = this.widget.props;
    if (tween.end == null) {
      throw new FrameworkError({
        summary: 'The tween of a TweenAnimationBuilder has no end.',
        hint: 'Give the value to animate to: new Tween({ end: value }).',
      });
    }
    return builder(context, this.tween.evaluate(this.animation), child || null);
  }
}
