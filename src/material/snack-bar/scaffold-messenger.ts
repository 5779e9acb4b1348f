import {
  type Animation,
  AnimationController,
  type AnimationStatus,
  type BuildContext,
  callHandler,
  FrameworkError,
  InheritedWidget,
  type Key,
  type Maybe,
  State,
  StatefulWidget,
  UniqueKey,
  type VoidCallback,
  type Widget,
  WidgetsBinding,
} from '../../index.js';
import type { SnackBar } from './snack-bar.js';

/** Why a snack bar went. */
export type SnackBarClosedReason = 'action' | 'dismiss' | 'swipe' | 'hide' | 'remove' | 'timeout';

/** The handle of a snack bar that is showing, or waiting to. */
export interface ScaffoldFeatureController {
  /** Resolves once it has gone. */
  readonly closed: Promise<SnackBarClosedReason>;
  /** Hides it, or takes it out of the queue. */
  close(): void;
}

interface Entry {
  readonly key: Key;
  readonly snackBar: SnackBar;
  readonly resolve: (reason: SnackBarClosedReason) => void;
  reason?: SnackBarClosedReason;
}

/** Tells scaffolds which snack bar to show. */
export class SnackBarScope extends InheritedWidget<{
  current: Pick<Entry, 'key' | 'snackBar'> | null;
  animation: Animation<number>;
}> {
  static override readonly constEqual = true;

  updateShouldNotify(old: SnackBarScope): boolean {
    return old.props.current?.key !== this.props.current?.key;
  }
}

/** Shows snack bars, one at a time, in the scaffolds below it. `MaterialApp` has one. */
export class ScaffoldMessenger extends StatefulWidget<{ child: Widget }> {
  static override readonly constEqual = true;

  /** The nearest messenger, or `null`. */
  static maybeOf(context: BuildContext): ScaffoldMessengerState | null {
    return context.findAncestorStateOfType(ScaffoldMessengerState);
  }

  /** The nearest messenger. */
  static of(context: BuildContext): ScaffoldMessengerState {
    const state = ScaffoldMessenger.maybeOf(context);
    if (state) return state;
    throw new FrameworkError({
      summary: 'ScaffoldMessenger.of() was called with a context that has no ScaffoldMessenger above it.',
      hint: 'Use a context below the MaterialApp, such as that of a Builder, or give the app a scaffoldMessengerKey.',
    });
  }

  createState(): ScaffoldMessengerState {
    return new ScaffoldMessengerState();
  }
}

/** The queue of a `ScaffoldMessenger`. */
export class ScaffoldMessengerState extends State<ScaffoldMessenger> {
  private readonly progress = new AnimationController({ vsync: this, duration: 250 });
  private readonly queue: Entry[] = [];
  private cancelTimeout: VoidCallback | null = null;

  /** Shows `snackBar`, once those before it have gone. */
  showSnackBar(snackBar: SnackBar): ScaffoldFeatureController {
    let entry!: Entry;
    const closed = new Promise<SnackBarClosedReason>(
      (resolve) => (entry = { key: new UniqueKey(), snackBar, resolve }),
    );
    this.setState(() => this.queue.push(entry));
    if (this.queue.length === 1) this.progress.forward();
    const close = (): void => {
      const index = this.queue.indexOf(entry);
      if (index === 0) this.hideCurrentSnackBar();
      else if (index > 0) this.queue.splice(index, 1)[0].resolve('hide');
    };
    return { closed, close };
  }

  /** Slides the current snack bar out. */
  hideCurrentSnackBar({ reason }: { reason?: Maybe<SnackBarClosedReason> } = {}): void {
    if (this.queue.length === 0) return;
    this.queue[0].reason ??= reason ?? 'hide';
    this.progress.reverse();
  }

  /** Takes the current snack bar away at once. */
  removeCurrentSnackBar({ reason }: { reason?: Maybe<SnackBarClosedReason> } = {}): void {
    if (this.queue.length === 0) return;
    this.queue[0].reason ??= reason ?? 'remove';
    this.progress.value = 0;
  }

  /** Slides the current snack bar out, and drops those that wait. */
  clearSnackBars(): void {
    for (const entry of this.queue.splice(1)) entry.resolve('remove');
    this.hideCurrentSnackBar();
  }

  override initState(): void {
    this.progress.addStatusListener(this.handleStatus);
  }

  override dispose(): void {
    this.cancelTimeout?.();
    this.progress.dispose();
    for (const entry of this.queue.splice(0)) entry.resolve('remove');
  }

  build(): Widget {
    const entry = this.queue.at(0);
    const current = entry ? { key: entry.key, snackBar: entry.snackBar } : null;
    return new SnackBarScope({ current, animation: this.progress, child: this.widget.props.child });
  }

  private readonly handleStatus = (status: AnimationStatus): void => {
    this.cancelTimeout?.();
    const entry = this.queue.at(0);
    if (!entry) return;
    if (status === 'dismissed') {
      this.setState(() => this.queue.shift());
      entry.resolve(entry.reason ?? 'hide');
      if (this.queue.length > 0) this.progress.forward();
    } else if (status === 'completed') {
      const { duration, persist, action, onVisible } = entry.snackBar.props;
      if (!(persist ?? action) && duration !== Infinity) {
        const hide = (): void => this.hideCurrentSnackBar({ reason: 'timeout' });
        this.cancelTimeout = WidgetsBinding.of(this.context).startTimer(duration ?? 4000, hide);
      }
      if (onVisible) callHandler(onVisible);
    }
  };
}
