import type { RenderObject, RenderObjectVisitor } from './render-object.js';

/** A render object with at most one child. */
export interface RenderObjectWithChild<Child extends RenderObject = RenderObject> extends RenderObject {
  child: Child | null;
}

/** A render object with a list of children. */
export interface RenderObjectWithChildren<Child extends RenderObject = RenderObject> extends RenderObject {
  /** @internal */
  readonly childList: ChildList<Child>;
}

/** Makes `next` the child of `parent` in place of `previous`, and returns it. */
export function replaceChild<Child extends RenderObject>(
  parent: RenderObject,
  previous: Child | null,
  next: Child | null,
): Child | null {
  if (previous === next) return next;
  if (previous !== null) parent.dropChild(previous);
  if (next !== null) parent.adoptChild(next);
  return next;
}

/**
 * The children of a render object, in paint order. While a build is under way, children are appended and dropped in
 * constant time and `items` is out of order; `reorder` settles it before layout.
 */
export class ChildList<Child extends RenderObject> {
  items: Child[] = [];

  constructor(private readonly parent: RenderObject) {}

  append(child: Child): void {
    child.indexInParent = this.items.push(child) - 1;
    this.parent.adoptChild(child);
  }

  /** Takes `children` as the list. They are exactly those that were appended and not dropped. */
  reorder(children: Child[]): void {
    const { items } = this;
    if (children.length === items.length && children.every((child, i) => child === items[i])) return;
    this.items = children;
    for (let i = 0; i < children.length; i++) children[i].indexInParent = i;
    this.parent.markNeedsLayout();
  }

  visit(visitor: RenderObjectVisitor): void {
    for (const child of this.items) if (child.parent === this.parent) visitor(child);
  }
}
