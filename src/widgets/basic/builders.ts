import { type Listenable, type ValueListenable } from '../../foundation/listenable.js';
import { ValueKey } from '../../foundation/key.js';
import type { BuildContext, TransitionBuilder, WidgetBuilder } from '../../framework/build-context.js';
import { StatelessWidget } from '../../framework/component.js';
import { ProxyWidget } from '../../framework/proxy.js';
import { State } from '../../framework/state.js';
import { StatefulWidget } from '../../framework/stateful.js';
import type { Widget, WidgetChild } from '../../framework/widget.js';

/** Builds with a function. Its `context` lies below the widgets of the `build` that it is written in. */
export class Builder extends StatelessWidget<{ builder: WidgetBuilder }> {
  static override readonly constEqual = true;

  build(context: BuildContext): Widget {
    return this.props.builder(context);
  }
}

/** Runs a change, and has a `StatefulBuilder` built again. */
export type StateSetter = (change?: () => void) => void;

/** Builds with a function that can ask to be called again. */
export class StatefulBuilder extends StatefulWidget<{
  builder: (context: BuildContext, setState: StateSetter) => Widget;
}> {
  static override readonly constEqual = true;

  createState(): State<StatefulBuilder> {
    return new StatefulBuilderState();
  }
}

class StatefulBuilderState extends State<StatefulBuilder> {
  private readonly setter: StateSetter = (change) => this.setState(change);

  build(context: BuildContext): Widget {
    return this.widget.props.builder(context, this.setter);
  }
}

/** Gives a key to a widget that was made elsewhere. */
export class KeyedSubtree extends ProxyWidget {
  static override readonly constEqual = true;

  /** Wraps `child` under its own key, or under its index if it has none. */
  static wrap(child: Widget, childIndex: number): KeyedSubtree {
    return new KeyedSubtree({ key: new ValueKey(child.key ?? childIndex), child });
  }

  /** Wraps each of `items`, counting from `baseIndex`. */
  static ensureUniqueKeysForList(items: readonly Widget[], { baseIndex = 0 }: { baseIndex?: number } = {}): Widget[] {
    return items.map((item, i) => KeyedSubtree.wrap(item, baseIndex + i));
  }
}

/** The state of a widget that is built again whenever a listenable among its props fires. */
export abstract class ListeningState<W extends Widget> extends State<W> {
  private listened: Listenable | null = null;
  private readonly onChange = (): void => this.setState();

  protected abstract get listenable(): Listenable;

  override initState(): void {
    this.listen(this.listenable);
  }

  override didUpdateWidget(): void {
    this.listen(this.listenable);
  }

  override dispose(): void {
    this.listen(null);
  }

  private listen(listenable: Listenable | null): void {
    if (listenable === this.listened) return;
    this.listened?.removeListener(this.onChange);
    this.listened = listenable;
    listenable?.addListener(this.onChange);
  }
}

/** The props of `ListenableBuilder`. */
export interface ListenableBuilderProps {
  /** What to listen to. */
  listenable: Listenable;
  /** Called each time it fires. */
  builder: TransitionBuilder;
  /** A part that does not depend on it, passed back to `builder`. */
  child?: WidgetChild;
}

/** Builds again whenever a `Listenable` fires. */
export class ListenableBuilder extends StatefulWidget<ListenableBuilderProps> {
  static override readonly constEqual = true;

  createState(): State<ListenableBuilder> {
    return new ListenableBuilderState();
  }
}

class ListenableBuilderState extends ListeningState<ListenableBuilder> {
  protected get listenable(): Listenable {
    return this.widget.props.listenable;
  }

  build(context: BuildContext): Widget {
    const { builder, child } = this.widget.props;
    return builder(context, child || null);
  }
}

/** The props of `ValueListenableBuilder`. */
export interface ValueListenableBuilderProps<T> {
  /** What holds the value. */
  valueListenable: ValueListenable<T>;
  /** Called with each new value. */
  builder: (context: BuildContext, value: T, child: Widget | null) => Widget;
  /** A part that does not depend on the value, passed back to `builder`. */
  child?: WidgetChild;
}

/** Builds from the value of a `ValueListenable`, and again whenever that changes. */
export class ValueListenableBuilder<T> extends StatefulWidget<ValueListenableBuilderProps<T>> {
  static override readonly constEqual = true;

  createState(): State<ValueListenableBuilder<T>> {
    return new ValueListenableBuilderState<T>();
  }
}

class ValueListenableBuilderState<T> extends ListeningState<ValueListenableBuilder<T>> {
  protected get listenable(): Listenable {
    return this.widget.props.valueListenable;
  }

  build(context: BuildContext): Widget {
    const { builder, valueListenable, child } = this.widget.props;
    return builder(context, valueListenable.value, child || null);
  }
}
