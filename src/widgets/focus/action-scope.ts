import { ChangeNotifier } from '../../foundation/listenable.js';
import type { BuildContext } from '../../framework/build-context.js';
import { InheritedNotifier } from '../../framework/inherited.js';
import type { State } from '../../framework/state.js';
import type { Action } from './action.js';
import type { ActionMap, Actions, ActionsProps } from './actions.js';

/** What one `Actions` widget offers. Notifies when that changes. */
export class ActionTable extends ChangeNotifier {
  constructor(readonly state: State<Actions>) {
    super();
  }
}

export class ActionsMarker extends InheritedNotifier<ActionTable> {
  static override readonly constEqual = true;
}

/** The props of the `Actions` widgets above `context`, nearest first. */
export function* actionsAbove(context: BuildContext, subscribe: boolean): Generator<ActionsProps> {
  for (let from = context; ;) {
    const element = from.getElementForInheritedWidgetOfExactType(ActionsMarker);
    const state = (element?.widget as ActionsMarker | undefined)?.props.notifier?.state;
    if (!element || !state) return;
    if (subscribe) context.dependOnInheritedElement(element);
    yield state.widget.props;
    from = state.context;
  }
}

/** The action that `actions` has for a class of intent. */
export function actionFor(actions: ActionMap, type: unknown): Action | undefined {
  return actions.findLast(([intentClass]) => intentClass === type)?.[1];
}
