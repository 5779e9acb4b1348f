import { type ValueListenable, ValueNotifier } from '../../foundation/listenable.js';
import type { BuildContext } from '../../framework/build-context.js';
import type { ChildProp } from '../../framework/proxy.js';
import { State } from '../../framework/state.js';
import { TickerScope } from '../../framework/state-tickers.js';
import { StatefulWidget } from '../../framework/stateful.js';
import type { Widget } from '../../framework/widget.js';

/** Mutes the tickers, and so the animations, below it while `enabled` is `false`. Their clocks run on. */
export class TickerMode extends StatefulWidget<{ enabled: boolean } & ChildProp> {
  static override readonly constEqual = true;

  /** Whether tickers run at `context`. */
  static of(context: BuildContext): boolean {
    return context.dependOnInheritedWidgetOfExactType(TickerScope)?.props.enabled ?? true;
  }

  /** `of` as something to listen to, with no build when it changes. Ask again in `activate`, as the place may differ. */
  static getNotifier(context: BuildContext): ValueListenable<boolean> {
    return context.getInheritedWidgetOfExactType(TickerScope)?.props.notifier ?? new ValueNotifier(true);
  }

  createState(): State<TickerMode> {
    return new TickerModeState();
  }
}

class TickerModeState extends State<TickerMode> {
  private readonly notifier = new ValueNotifier(true);

  override dispose(): void {
    this.notifier.dispose();
  }

  build(context: BuildContext): Widget {
    const enabled = TickerMode.of(context) && this.widget.props.enabled;
    this.notifier.value = enabled;
    return new TickerScope({ enabled, notifier: this.notifier, child: this.widget.props.child });
  }
}
