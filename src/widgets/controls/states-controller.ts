import { ValueNotifier } from '../../foundation/listenable.js';
import type { BuildContext } from '../../framework/build-context.js';
import { InheritedWidget } from '../../framework/inherited.js';
import type { Maybe } from '../../painting/basic-types.js';
import type { WidgetState, WidgetStates } from './widget-state.js';

/** Holds the states of a control. Give one to a control to follow its states, or to add some of your own. */
export class WidgetStatesController extends ValueNotifier<WidgetStates> {
  /** The controller of the nearest control above. `context` is not built again when the states change: listen for that. */
  static maybeOf(context: BuildContext): WidgetStatesController | null {
    return context.dependOnInheritedWidgetOfExactType(StatesScope)?.props.controller ?? null;
  }

  /** @internal How many controls inside this one are pressed. The press is then theirs to show. */
  pressesInside = 0;

  constructor(value?: Maybe<Iterable<WidgetState>>) {
    super(new Set(value));
  }

  /** Adds or removes `state`, and notifies if that is a change. */
  update(state: WidgetState, add: boolean): void {
    if (this.value.has(state) === add) return;
    const next = new Set(this.value);
    if (add) next.add(state);
    else next.delete(state);
    this.value = next;
  }
}

/** Offers a control's controller to the widgets that draw it. */
export class StatesScope extends InheritedWidget<{ controller: WidgetStatesController }> {
  static override readonly constEqual = true;

  updateShouldNotify(old: StatesScope): boolean {
    return old.props.controller !== this.props.controller;
  }
}
