import { DEV } from '../foundation/dev.js';
import { describeValue } from '../foundation/diagnostics.js';
import { FrameworkError } from '../foundation/errors.js';
import type { Ticker, TickerCallback } from '../scheduler/ticker.js';
import { markedDuringBuild } from './build-owner.js';
import { ComponentElement } from './component.js';
import { traitsOf } from './const-equality/class-traits.js';
import { apartFromBuild, current } from './current-build.js';
import type { Element } from './element.js';
import type { InheritedElement, InheritedWidget } from './inherited.js';
import { holdKeepAlive } from './keep-alive.js';
import { State } from './state.js';
import { StateTickers } from './state-tickers.js';
import { Widget } from './widget.js';

/** A `State` that is meant for a widget with the props `P`. */
export type StateFor<P> = State & { readonly accepts?: (props: Readonly<P>) => void };

/** A widget that remembers something between builds, in a `State`. */
export abstract class StatefulWidget<P extends object = object> extends Widget<P> {
  /** Makes a new state, each time the widget gets a place in the tree. */
  abstract createState(): StateFor<P>;

  createElement(): Element {
    return new StatefulElement(this as Widget as StatefulWidget);
  }
}

/** The element of a `StatefulWidget`. */
export class StatefulElement extends ComponentElement<StatefulWidget> {
  /** The widget's state. */
  state: State = null as never;
  private initialized = false;
  private dependenciesChanged = true;
  /** The widget to pass to `didUpdateWidget`, before the next build. */
  private previous: StatefulWidget | null = null;
  private inBuildMethod = false;
  private isDisposing = false;
  /** A misuse that the build survives would otherwise be reported on each one. */
  private misuseReported = false;
  private tickers: StateTickers | null = null;
  private releaseKeepAlive: (() => void) | null = null;

  /** @internal */
  override get ownState(): State | null {
    return this.state;
  }

  /** @internal */
  protected override didMount(): void {
    const { owner } = this;
    const outer = owner.target;
    owner.target = current.creatingState = this;
    try {
      const state: unknown = this.widget.createState();
      if (!(state instanceof State) || (state._element ?? this) !== this) throw createdNoState(this.widget, state);
      state._element = this;
      this.state = state;
      current.creatingState = null;
      this.checkSynchronous('initState', state.initState());
      this.initialized = true;
    } finally {
      current.creatingState = null;
      owner.target = outer;
    }
  }

  /** @internal */
  override update(widget: StatefulWidget): void {
    this.previous ??= this.widget;
    super.update(widget);
  }

  /** @internal */
  protected build(): Widget {
    const { state, previous } = this;
    if (previous !== null) {
      this.previous = null;
      this.checkSynchronous('didUpdateWidget', state.didUpdateWidget(previous));
    }
    if (this.dependenciesChanged) {
      // It is not called again for an equal widget, so its look-ups are no reason to build one.
      apartFromBuild(() => state.didChangeDependencies());
      this.dependenciesChanged = false;
    }
    this.inBuildMethod = true;
    let built: unknown;
    try {
      built = state.build(this);
    } finally {
      this.inBuildMethod = false;
    }
    if (state.wantKeepAlive || this.releaseKeepAlive !== null) this.updateKeepAlive();
    return this.checkBuilt(built);
  }

  /** @internal */
  didSetState(): void {
    if (DEV && this.inBuildMethod) this.reportMisuse(markedDuringBuild(this, this));
    if (DEV && (this.state === null || this.isDisposing) && this.isChecked) {
      const place = this.isDisposing ? 'dispose()' : 'constructor';
      this.reportMisuse(
        new FrameworkError({
          summary: `setState() was called in the ${place} of the State of ${this.widget.constructor.name}.`,
          hint: 'It is not on screen at that point. Change the fields directly.',
        }),
      );
    }
    this.markNeedsBuild();
  }

  override dependOnInheritedElement(ancestor: InheritedElement, options?: { aspect?: unknown }): InheritedWidget {
    if (DEV && !this.initialized && this.isActive && this.isChecked) {
      throw new FrameworkError({
        summary: `${this.widget.constructor.name} depended on ${ancestor.widget.constructor.name} before its initState() was over.`,
        description: 'That runs once, so what it keeps of an inherited widget would go stale.',
        hint: 'Read it in didChangeDependencies() or in build().',
      });
    }
    return super.dependOnInheritedElement(ancestor, options);
  }

  /** @internal */
  protected override get isGone(): boolean {
    return super.isGone || (this.isDisposing && this.isChecked);
  }

  /** A class that vouches for itself answers for when it reads and changes things. */
  private get isChecked(): boolean {
    return !traitsOf(this.widget).vouches;
  }

  /** @internal */
  override didChangeDependencies(): void {
    this.dependenciesChanged = true;
    super.didChangeDependencies();
  }

  /** @internal */
  override reassemble(): void {
    this.callHook('reassemble');
    super.reassemble();
  }

  /** @internal */
  override deactivate(): void {
    if (this.initialized) this.callHook('deactivate');
    super.deactivate();
    this.updateKeepAlive();
  }

  /** @internal */
  override activate(): void {
    super.activate();
    this.tickers?.followTickerMode();
    this.callHook('activate');
    this.scheduleRebuild();
  }

  /** @internal */
  override unmount(): void {
    this.isDisposing = true;
    if (this.state !== null) this.callHook('dispose');
    this.tickers?.dispose();
    super.unmount();
  }

  /** @internal */
  createTicker(onTick: TickerCallback): Ticker {
    return (this.tickers ??= new StateTickers(this)).create(onTick);
  }

  /** @internal */
  updateKeepAlive(): void {
    if (this.isActive && this.state?.wantKeepAlive) {
      this.releaseKeepAlive ??= holdKeepAlive(this);
    } else if (this.releaseKeepAlive !== null) {
      this.releaseKeepAlive();
      this.releaseKeepAlive = null;
    }
  }

  /** @internal */
  protected override isVolatileByNature(): boolean {
    return super.isVolatileByNature() || (this.state.constructor as typeof State).constEqual === false;
  }

  private callHook(name: 'activate' | 'deactivate' | 'dispose' | 'reassemble'): void {
    try {
      apartFromBuild(() => this.state[name]());
    } catch (thrown) {
      // A state whose `initState` threw is only half there, and that has been reported.
      if (this.initialized) this.report(thrown);
    }
  }

  private reportMisuse(error: FrameworkError): void {
    if (!this.misuseReported) this.report(error);
    this.misuseReported = true;
  }

  private checkSynchronous(hook: string, result: unknown): void {
    if (!DEV || !(result instanceof Promise)) return;
    const { errors } = this.owner.scheduler;
    const where = this.describeLocation();
    result.catch((thrown: unknown) => errors.report(thrown, where));
    this.reportMisuse(
      new FrameworkError({
        summary: `${this.state.constructor.name}.${hook}() is async.`,
        description: 'The build that follows it does not wait.',
        hint: `Move the work into an async method, call that from ${hook} without awaiting it, and end it with setState.`,
      }),
    );
  }
}

function createdNoState(widget: Widget, state: unknown): FrameworkError {
  const result = state instanceof State ? 'a State that is already in use' : `${describeValue(state)}, not a State`;
  return new FrameworkError({
    summary: `${widget.constructor.name}.createState() returned ${result}.`,
    hint: 'Return a new instance of a State subclass each time.',
  });
}
