// Walks of the element tree that do not recurse, as it can be deeper than the stack.
import type { Element } from './element.js';
import type { ElementVisitor } from './tree-node.js';

/** Calls `visitor` with `root` and all below it, in tree order. */
export function visitParentsFirst(root: Element, visitor: ElementVisitor): void {
  const pending = [root];
  const push = (child: Element): void => void pending.push(child);
  for (let element = pending.pop(); element; element = pending.pop()) {
    visitor(element);
    const start = pending.length;
    element.visitChildren(push);
    for (let i = start, j = pending.length - 1; i < j; i++, j--) [pending[i], pending[j]] = [pending[j], pending[i]];
  }
}

/** Calls `visitor` with all below `root` and then with `root`, each after its children. */
export function visitChildrenFirst(root: Element, visitor: ElementVisitor): void {
  const pending = [root];
  const push = (child: Element): void => void pending.push(child);
  const reversed: Element[] = [];
  for (let element = pending.pop(); element; element = pending.pop()) {
    reversed.push(element);
    element.visitChildren(push);
  }
  for (let i = reversed.length - 1; i >= 0; i--) visitor(reversed[i]);
}
