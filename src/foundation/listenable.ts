import { DEV } from './dev.js';
import { reportError } from './error-reporter.js';
import { FrameworkError } from './errors.js';
import type { VoidCallback } from './types.js';
import { valuesEqual } from './value.js';

/** Something that tells its listeners when it changes. */
export abstract class Listenable {
  /** A listenable that fires whenever one of `listenables` does. */
  static merge(listenables: Iterable<Listenable | null | undefined>): Listenable {
    const parts = [...listenables];
    return {
      addListener: (listener) => parts.forEach((part) => part?.addListener(listener)),
      removeListener: (listener) => parts.forEach((part) => part?.removeListener(listener)),
    };
  }

  /** Calls `listener` after each change. A listener added twice is called twice. */
  abstract addListener(listener: VoidCallback): void;
  /** Undoes one `addListener`. An unknown listener is ignored. */
  abstract removeListener(listener: VoidCallback): void;
}

/** A `Listenable` that holds a value. */
export interface ValueListenable<T> extends Listenable {
  /** The current value. */
  readonly value: T;
}

/** Listeners in the order they were added, with constant-time removal and safe changes during a notification. */
export class ListenerList<Args extends unknown[] = []> {
  private readonly byTicket = new Map<number, (...args: Args) => void>();
  private readonly tickets = new Map<(...args: Args) => void, number[]>();
  private nextTicket = 0;

  get size(): number {
    return this.byTicket.size;
  }

  add(listener: (...args: Args) => void): void {
    const ticket = this.nextTicket++;
    this.byTicket.set(ticket, listener);
    const held = this.tickets.get(listener);
    if (held) held.push(ticket);
    else this.tickets.set(listener, [ticket]);
  }

  remove(listener: (...args: Args) => void): void {
    const held = this.tickets.get(listener);
    if (!held) return;
    this.byTicket.delete(held.shift() as number);
    if (held.length === 0) this.tickets.delete(listener);
  }

  clear(): void {
    this.byTicket.clear();
    this.tickets.clear();
  }

  /** Calls those that were added before this call and are still there. One that throws does not stop the others. */
  notify(...args: Args): void {
    const firstLateTicket = this.nextTicket;
    for (const [ticket, listener] of this.byTicket) {
      if (ticket >= firstLateTicket) break;
      try {
        listener(...args);
      } catch (thrown) {
        reportError(thrown);
      }
    }
  }
}

/** A `Listenable` to extend: call `notifyListeners` after each change. */
export class ChangeNotifier extends Listenable {
  // Underscored so that they cannot collide with a subclass's fields.
  private _listeners: ListenerList | null = null;
  private _disposed = false;

  /** Whether anything is listening. */
  get hasListeners(): boolean {
    return this._listeners !== null && this._listeners.size > 0;
  }

  addListener(listener: VoidCallback): void {
    if (DEV && this._disposed) throw usedAfterDispose(this);
    (this._listeners ??= new ListenerList()).add(listener);
  }

  removeListener(listener: VoidCallback): void {
    this._listeners?.remove(listener);
  }

  /** Calls every listener. One that throws is reported, and the others still run. */
  notifyListeners(): void {
    if (DEV && this._disposed) throw usedAfterDispose(this);
    this._listeners?.notify();
  }

  /** Drops all listeners. The notifier must not be used afterwards. */
  dispose(): void {
    this._disposed = true;
    this._listeners?.clear();
  }
}

/** Holds one value, and notifies when it is replaced by one that is not equal. A change inside the value goes unseen. */
export class ValueNotifier<T> extends ChangeNotifier implements ValueListenable<T> {
  constructor(private _value: T) {
    super();
  }

  /** The current value. */
  get value(): T {
    return this._value;
  }

  set value(next: T) {
    if (valuesEqual(this._value, next)) return;
    this._value = next;
    this.notifyListeners();
  }
}

/** The error for a controller or notifier that is used after its `dispose`. */
export function usedAfterDispose(object: object): FrameworkError {
  const name = object.constructor.name;
  return new FrameworkError({
    summary: `This ${name} was used after it was disposed.`,
    hint: `Dispose a ${name} only where it was created, once nothing uses it: usually in the dispose() of its State.`,
  });
}
