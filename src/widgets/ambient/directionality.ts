import type { BuildContext } from '../../framework/build-context.js';
import { InheritedWidget } from '../../framework/inherited.js';
import type { TextDirection } from '../../painting/basic-types.js';

/** Sets the direction in which text is read, and in which rows and directional insets run, for all below it. */
export class Directionality extends InheritedWidget<{ textDirection: TextDirection }> {
  static override readonly constEqual = true;

  /** The direction at `context`; left to right unless a `Directionality` says otherwise. */
  static of(context: BuildContext): TextDirection {
    return Directionality.maybeOf(context) ?? 'ltr';
  }

  /** The direction of the nearest `Directionality`, if there is one. */
  static maybeOf(context: BuildContext): TextDirection | null {
    return context.dependOnInheritedWidgetOfExactType(Directionality)?.props.textDirection ?? null;
  }

  updateShouldNotify(old: Directionality): boolean {
    return old.props.textDirection !== this.props.textDirection;
  }
}
