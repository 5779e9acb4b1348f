import { FrameworkError } from '../foundation/errors.js';
import { KeyMap } from '../foundation/key-map.js';
import type { Element } from './element.js';
import { type GlobalKey, globalKeyRegistries } from './global-key.js';

/** One app's elements by global key. It also finds out when one key is used in two places. */
export class GlobalKeyRegistry {
  private readonly elements = new KeyMap<Element>();
  /** The elements that were taken from an active parent in this frame. That parent has to let go of them in it too. */
  private moves: { parent: Element; element: Element }[] = [];
  /** For a key in two places, the parents that went without. They get their turn once it is free. */
  private readonly waiting = new KeyMap<Set<Element>>();

  constructor() {
    globalKeyRegistries.add(this);
  }

  find(key: GlobalKey): Element | undefined {
    return this.elements.get(key);
  }

  register(key: GlobalKey, element: Element): void {
    const previous = this.elements.set(key, element);
    // A widget of another class has taken the key over; the element that had it must be gone by the end of the frame.
    if (previous?.parent) this.moves.push({ parent: previous.parent, element: previous });
  }

  unregister(key: GlobalKey, element: Element): void {
    if (this.elements.get(key) !== element) return;
    this.elements.take(key);
    this.waiting.take(key)?.forEach((parent) => parent.isActive && parent.scheduleRebuild());
  }

  noteMove(parent: Element, element: Element): void {
    this.moves.push({ parent, element });
  }

  /** Reports each key that a parent still wants although another has taken it. */
  reportDuplicates(): void {
    if (this.moves.length === 0) return;
    const wanted = new Map<Element, Map<Element, number>>();
    for (const { parent, element } of this.moves.splice(0)) {
      const key = element.widget.key as GlobalKey;
      const holder = this.elements.get(key);
      if (!parent.isActive || !holder?.isActive) continue;
      if (!wanted.has(parent)) wanted.set(parent, slotsOf(parent));
      // Two rows of a lazy list can want the same element.
      const rightful = holder === element && element.parent === parent ? 1 : 0;
      if ((wanted.get(parent)?.get(element) ?? 0) <= rightful) continue;

      const waiting = this.waiting.get(key) ?? new Set();
      const isNew = !waiting.has(parent) && !waiting.has(holder.parent as Element);
      this.waiting.set(key, waiting.add(parent));
      parent.markVolatile();
      if (isNew) holder.report(duplicateGlobalKey(key, parent));
    }
  }

  dispose(): void {
    globalKeyRegistries.delete(this);
  }
}

/** How many of its slots hold each child. */
function slotsOf(parent: Element): Map<Element, number> {
  const children = new Map<Element, number>();
  parent.visitSlots((child) => children.set(child, (children.get(child) ?? 0) + 1));
  return children;
}

export function duplicateGlobalKey(key: GlobalKey, other: Element): FrameworkError {
  return new FrameworkError({
    summary: `The GlobalKey ${String(key)} is used in two places at once.`,
    description: `The other place is under ${other.describeLocation()}. A GlobalKey stands for one widget in the whole app.`,
    hint: 'Give each widget a key of its own. To move a widget, take it out of its old place in the same frame.',
  });
}
