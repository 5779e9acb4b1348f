import { callHandler } from '../../foundation/error-reporter.js';
import { ValueNotifier } from '../../foundation/listenable.js';
import { State } from '../../framework/state.js';
import { StatefulWidget } from '../../framework/stateful.js';
import type { Widget } from '../../framework/widget.js';
import type { Maybe } from '../../painting/basic-types.js';
import { ModalRoute, type PopEntry } from './modal-route.js';

/** The props of a `PopScope`. */
export interface PopScopeProps<T = unknown> {
  /** Whether `maybePop`, a back button, the barrier and Escape may pop the route; true by default. */
  canPop?: Maybe<boolean>;
  /** Called after each attempt to pop the route, with whether it succeeded. */
  onPopInvokedWithResult?: Maybe<(didPop: boolean, result: T | null) => void>;
  /** The widget below. */
  child: Widget;
}

/** Guards the route that it is in against being left, such as while a form has unsaved changes. */
export class PopScope<T = unknown> extends StatefulWidget<PopScopeProps<T>> {
  static override readonly constEqual = true;

  createState(): State<PopScope<T>> {
    return new PopScopeState<T>();
  }
}

class PopScopeState<T> extends State<PopScope<T>> implements PopEntry<T> {
  readonly canPopNotifier = new ValueNotifier(true);
  private route: ModalRoute | null = null;

  onPopInvokedWithResult(didPop: boolean, result: T | null): void {
    callHandler(() => this.widget.props.onPopInvokedWithResult?.(didPop, result));
  }

  override didChangeDependencies(): void {
    super.didChangeDependencies();
    const route = ModalRoute.of(this.context);
    if (route !== this.route) this.route?.unregisterPopEntry(this);
    this.route = route;
    route?.registerPopEntry(this);
  }

  override dispose(): void {
    this.route?.unregisterPopEntry(this);
    super.dispose();
  }

  build(): Widget {
    this.canPopNotifier.value = this.widget.props.canPop ?? true;
    return this.widget.props.child;
  }
}
