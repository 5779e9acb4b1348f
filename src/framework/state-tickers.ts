import { DEV } from '../foundation/dev.js';
import { FrameworkError } from '../foundation/errors.js';
import type { ValueListenable } from '../foundation/listenable.js';
import { Ticker, type TickerCallback } from '../scheduler/ticker.js';
import type { Element } from './element.js';
import { InheritedWidget } from './inherited.js';

/** Says whether the tickers below it run. `TickerMode` builds it. */
export class TickerScope extends InheritedWidget<{ enabled: boolean; notifier: ValueListenable<boolean> }> {
  static override readonly constEqual = true;

  updateShouldNotify(old: TickerScope): boolean {
    return old.props.enabled !== this.props.enabled;
  }
}

/** The tickers of one state. They follow the `TickerMode` above it without its being built. */
export class StateTickers {
  private readonly tickers = new Set<Ticker>();
  private mode: ValueListenable<boolean> | null = null;

  constructor(private readonly element: Element) {
    this.followTickerMode();
  }

  create(onTick: TickerCallback): Ticker {
    const ticker: Ticker = new Ticker(onTick, this.element.owner.scheduler, () => this.tickers.delete(ticker));
    ticker.muted = this.mode?.value === false;
    this.tickers.add(ticker);
    return ticker;
  }

  followTickerMode(): void {
    this.mode?.removeListener(this.updateMuting);
    this.mode = (this.element.findInherited(TickerScope)?.widget as TickerScope | undefined)?.props.notifier ?? null;
    this.mode?.addListener(this.updateMuting);
    this.updateMuting();
  }

  dispose(): void {
    this.mode?.removeListener(this.updateMuting);
    const running = [...this.tickers].filter((ticker) => ticker.isActive);
    for (const ticker of running) ticker.stop({ canceled: true });
    if (!DEV || running.length === 0) return;
    this.element.report(
      new FrameworkError({
        summary: `${this.element.ownState?.constructor.name} was disposed with an active Ticker.`,
        description: 'An animation that it started was still running, and has been stopped.',
        hint: 'Call dispose() on each AnimationController in the dispose() of the State that created it.',
      }),
    );
  }

  private readonly updateMuting = (): void => {
    for (const ticker of this.tickers) ticker.muted = this.mode?.value === false;
  };
}
