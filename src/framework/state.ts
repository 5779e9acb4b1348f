import { DEV } from '../foundation/dev.js';
import { DiagnosticableTree } from '../foundation/diagnostics.js';
import { FrameworkError } from '../foundation/errors.js';
import type { Ticker, TickerCallback, TickerProvider } from '../scheduler/ticker.js';
import type { BuildContext } from './build-context.js';
import { current } from './current-build.js';
import type { StatefulElement } from './stateful.js';
import type { Widget } from './widget.js';

/** The members of `State` that a subclass may define as it likes. */

export interface State<W extends Widget = Widget> {
  /** Make it `true`, as a field or a getter, to keep this state when its row scrolls out of a lazy list. */
  readonly wantKeepAlive?: boolean;
  /** Never defined. It lets the compiler check that a widget creates a state that is meant for it. */
  accepts?(props: W['props']): void;
}

/** What a `StatefulWidget` remembers between builds. It is also a ticker provider: pass `vsync: this`. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export abstract class State<W extends Widget = Widget> extends DiagnosticableTree implements TickerProvider {
  /** `false` opts out of const-equal skipping, as it does on the widget. */
  static constEqual?: boolean;

  /** @internal Set before a subclass's fields are, so that they can use `this.widget` and `vsync: this`. */
  _element: StatefulElement = current.creatingState as StatefulElement;

  /** The current widget. */
  get widget(): W {
    return this._element.widget as Widget as W;
  }

  /** Its place in the tree. */
  get context(): BuildContext {
    return this._element;
  }

  /** Whether it is in a tree: from before `initState` until after `dispose`. */
  get mounted(): boolean {
    return this._element !== null && this._element.mounted;
  }

  /** Runs `change` now, and has the widget built in the next frame. */
  setState(change?: () => void): void {
    if (!this.mounted) {
      if (DEV) throw notMounted(this);
      return;
    }
    const result: unknown = change?.();
    this._element.didSetState();
    if (DEV && result instanceof Promise) {
      throw new FrameworkError({
        summary: `The callback of ${this.constructor.name}.setState() is async.`,
        description: 'The widget may be built before the callback has made its change.',
        hint: 'Await the work first, then call setState with a callback that only stores the result.',
        where: this._element.describeLocation(),
      });
    }
  }

  /** Called once, before the first build. Inherited widgets are read in `didChangeDependencies`. */
  initState(): void {}

  /** Called after `initState`, and when an inherited widget that it depends on has changed. A build follows. */
  didChangeDependencies(): void {}

  /** Called when the parent has given a new widget that is not const-equal. A build follows. */
  didUpdateWidget(_oldWidget: W): void {}

  /** Called when it leaves the tree. A global key may put it back within the frame. */
  deactivate(): void {}

  /** Called when a global key has put it back. */
  activate(): void {}

  /** Called once it has left the tree for good. Dispose controllers and remove listeners here. */
  dispose(): void {}

  /** Called when the app's code has been reloaded. A build follows. */
  reassemble(): void {}

  /** Describes this part of the interface. */
  abstract build(context: BuildContext): Widget;

  /** A ticker that is muted under a disabled `TickerMode`. It must be stopped by the time `dispose` returns. */
  createTicker(onTick: TickerCallback): Ticker {
    return this._element.createTicker(onTick);
  }

  /** Call when `wantKeepAlive` changes with no build. */
  updateKeepAlive(): void {
    this._element.updateKeepAlive();
  }
}

function notMounted(state: State): FrameworkError {
  const { name } = state.constructor;
  if (state._element === null) {
    return new FrameworkError({
      summary: `setState() was called on a ${name} that is in no tree.`,
      hint: 'Create a State only in createState().',
    });
  }
  return new FrameworkError({
    summary: `setState() was called after dispose() on ${name}.`,
    description: 'Its widget has left the tree, but a timer, a listener or a promise still refers to it.',
    hint: 'Cancel that in dispose(), or check `this.mounted` before calling setState.',
    where: state._element.describeLocation(),
  });
}
