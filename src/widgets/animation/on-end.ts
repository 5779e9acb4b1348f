import { callHandler } from '../../foundation/error-reporter.js';
import type { VoidCallback } from '../../foundation/types.js';
import { WidgetsBinding } from '../../framework/binding.js';
import type { State } from '../../framework/state.js';
import type { Widget } from '../../framework/widget.js';
import type { Maybe } from '../../painting/basic-types.js';

/** Calls a widget's `onEnd`. With no duration the end comes in a build or a layout, where it could not `setState`. */
export function notifyEnd<W extends Widget<{ onEnd?: Maybe<VoidCallback> }>>(state: State<W>): void {
  const { scheduler } = WidgetsBinding.of(state.context);
  const call = (): void => {
    if (state.mounted) callHandler(() => state.widget.props.onEnd?.());
  };
  if (scheduler.phase === 'persistentCallbacks') scheduler.scheduleMicrotask(call);
  else call();
}
