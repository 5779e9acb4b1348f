import { FrameworkError } from '../../foundation/errors.js';
import type { KeyLike } from '../../foundation/key.js';
import type { BuildContext } from '../../framework/build-context.js';
import { InheritedWidget } from '../../framework/inherited.js';
import type { Widget } from '../../framework/widget.js';
import type { Maybe } from '../../painting/basic-types.js';
import type { HeroController } from './hero-controller.js';

/** Gives its `HeroController` to the nearest `Navigator` below. */
export class HeroControllerScope extends InheritedWidget<{ controller: HeroController | null }> {
  static override readonly constEqual = true;

  /** Hides the controller above from the navigators below. */
  static none(props: { key?: Maybe<KeyLike>; child: Widget }): HeroControllerScope {
    return new HeroControllerScope({ ...props, controller: null });
  }

  /** The controller above `context`, or `null`. */
  static maybeOf(context: BuildContext): HeroController | null {
    return context.dependOnInheritedWidgetOfExactType(HeroControllerScope)?.props.controller ?? null;
  }

  /** The controller above `context`. Throws if there is none. */
  static of(context: BuildContext): HeroController {
    const controller = HeroControllerScope.maybeOf(context);
    if (controller) return controller;
    throw new FrameworkError({
      summary: `There is no HeroController above this ${context.widget.constructor.name}.`,
      hint: 'A Navigator keeps its controller to itself. Add a HeroControllerScope, or use HeroControllerScope.maybeOf.',
    });
  }

  updateShouldNotify(old: HeroControllerScope): boolean {
    return old.props.controller !== this.props.controller;
  }
}
