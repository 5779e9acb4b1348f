import { FrameworkError } from '../../foundation/errors.js';
import type { Listenable } from '../../foundation/listenable.js';
import type { BuildContext, TransitionBuilder } from '../../framework/build-context.js';
import type { State } from '../../framework/state.js';
import { StatefulWidget } from '../../framework/stateful.js';
import type { Widget, WidgetChild } from '../../framework/widget.js';
import { ListeningState } from '../basic/builders.js';

/**
 * A widget that is built again whenever a listenable fires. Give it a `listenable` prop, or override the getter of
 * that name to return another prop.
 */
export abstract class AnimatedWidget<P extends object = { listenable: Listenable }> extends StatefulWidget<P> {
  /** What it listens to. */
  get listenable(): Listenable {
    const { listenable } = this.props as { listenable?: Listenable };
    if (listenable) return listenable;
    throw new FrameworkError({
      summary: `${this.constructor.name} has nothing to listen to.`,
      hint: 'Pass the animation as the listenable prop, or override the listenable getter.',
    });
  }

  /** Describes the widget for the listenable's present state. */
  abstract build(context: BuildContext): Widget;

  createState(): State<AnimatedWidget<P>> {
    return new AnimatedState<P>();
  }
}

class AnimatedState<P extends object> extends ListeningState<AnimatedWidget<P>> {
  protected get listenable(): Listenable {
    return this.widget.listenable;
  }

  build(context: BuildContext): Widget {
    return this.widget.build(context);
  }
}

/** The props of an `AnimatedBuilder`. */
export interface AnimatedBuilderProps {
  /** What to listen to: any `Listenable`. */
  animation: Listenable;
  /** Called on every change, with `child`. */
  builder: TransitionBuilder;
  /** The part that does not depend on the animation. It is not built again. */
  child?: WidgetChild;
}

/** Calls `builder` whenever `animation` changes. */
export class AnimatedBuilder extends AnimatedWidget<AnimatedBuilderProps> {
  static override readonly constEqual = true;

  override get listenable(): Listenable {
    return this.props.animation;
  }

  build(context: BuildContext): Widget {
    return this.props.builder(context, this.props.child || null);
  }
}
