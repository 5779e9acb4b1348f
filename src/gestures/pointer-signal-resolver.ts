import { callHandler } from '../foundation/error-reporter.js';
import type { PointerSignalEvent } from './events.js';

/** Gives each wheel event to one taker: the innermost that can use it. With no taker, the page gets it. */
export class PointerSignalResolver {
  private taker: (() => void) | null = null;

  /** Offers to handle `event`, from within `onPointerSignal`. Only the first offer's `callback` is called. */
  register<E extends PointerSignalEvent>(event: E, callback: (event: E) => void): void {
    this.taker ??= () => callback(event);
  }

  /** @internal Calls the taker, once the event has been dispatched. */
  resolve(event: PointerSignalEvent): void {
    const { taker } = this;
    if (!taker) return;
    this.taker = null;
    event.respond({ allowPlatformDefault: false });
    callHandler(taker);
  }
}
