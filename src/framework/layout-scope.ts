import { DirtyQueue } from './dirty-queue.js';
import type { Element } from './element.js';

/** The part of the tree below an element that builds its children during layout, as `LayoutBuilder` does. */
export class LayoutScope {
  /** Whether the coming layout will build the children anew. Dirty descendants wait for it, as it may remove them. */
  willBuild = false;
  readonly queue = new DirtyQueue();

  constructor(readonly element: Element) {}

  /** The outermost scope round `element` that will build. */
  static pendingAround(element: Element): LayoutScope | null {
    let pending: LayoutScope | null = null;
    for (let scope = element.layoutScope; scope !== null; scope = scope.element.layoutScope) {
      if (scope.willBuild) pending = scope;
    }
    return pending;
  }

  contains(element: Element): boolean {
    let scope = element.layoutScope;
    while (scope !== null && scope !== this) scope = scope.element.layoutScope;
    return scope === this;
  }
}
