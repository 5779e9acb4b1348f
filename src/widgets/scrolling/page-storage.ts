import { type Key, ValueKey } from '../../foundation/key.js';
import { KeyMap } from '../../foundation/key-map.js';
import type { BuildContext } from '../../framework/build-context.js';
import type { Element } from '../../framework/element.js';
import { ProxyWidget } from '../../framework/proxy.js';
import { FrameworkError } from '../../foundation/errors.js';

/** A key that also names a place in a `PageStorageBucket`. Give one to a list to have its offset remembered. */
export class PageStorageKey<T = unknown> extends ValueKey<T> {}

class Shelf {
  data: unknown = null;
  readonly shelves = new KeyMap<Shelf>();
}

/** Holds values that outlive the widgets that wrote them, filed under the `PageStorageKey`s above each writer. */
export class PageStorageBucket {
  private readonly byPlace = new Shelf();
  private readonly byIdentifier = new KeyMap<unknown>();

  /** Stores `data` under `identifier`, or else under the keys above `context`. With neither, nothing is stored. */
  writeState(context: BuildContext, data: unknown, options?: { identifier?: unknown }): void {
    if (options?.identifier != null) {
      this.byIdentifier.set(new ValueKey(options.identifier), data);
      return;
    }
    let shelf = this.byPlace;
    for (const key of keysAbove(context)) {
      const inner = shelf.shelves.get(key) ?? new Shelf();
      shelf.shelves.set(key, inner);
      shelf = inner;
    }
    if (shelf !== this.byPlace) shelf.data = data;
  }

  /** What `writeState` stored for the same place or `identifier`, or `null`. */
  readState(context: BuildContext, options?: { identifier?: unknown }): unknown {
    if (options?.identifier != null) return this.byIdentifier.get(new ValueKey(options.identifier)) ?? null;
    let shelf: Shelf | undefined = this.byPlace;
    for (const key of keysAbove(context)) shelf = shelf?.shelves.get(key);
    return shelf?.data ?? null;
  }
}

function keysAbove(context: BuildContext): Key[] {
  const keys: Key[] = [];
  for (let element = context as Element | null; element !== null; element = element.parent) {
    const { widget } = element;
    if (widget.key instanceof PageStorageKey) keys.push(widget.key);
    if (widget instanceof PageStorage) break;
  }
  return keys;
}

/** Offers a `PageStorageBucket` to the widgets below it. Each route has one. */
export class PageStorage extends ProxyWidget<{ bucket: PageStorageBucket }> {
  static override readonly constEqual = true;

  /** The nearest bucket, or `null`. */
  static maybeOf(context: BuildContext): PageStorageBucket | null {
    return context.findAncestorWidgetOfExactType(PageStorage)?.props.bucket ?? null;
  }

  /** The nearest bucket. Throws if there is none. */
  static of(context: BuildContext): PageStorageBucket {
    const bucket = PageStorage.maybeOf(context);
    if (bucket) return bucket;
    throw new FrameworkError({
      summary: 'PageStorage.of() found no PageStorage.',
      hint: 'Call it from within a route, or put a PageStorage above this widget.',
    });
  }
}
