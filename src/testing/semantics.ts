import type { WidgetsBinding } from '../framework/binding.js';
import type { Element } from '../framework/element.js';
import type { SemanticsNode } from '../rendering/semantics/node.js';
import type { SemanticsOwner } from '../rendering/semantics/owner.js';
import { wakeSemantics } from '../widgets/semantics/sources.js';

/** An app's semantics tree as of its last frame. Taking one wakes the tree. */
export class SemanticsSnapshot {
  readonly owner: SemanticsOwner;
  /** The nodes that a screen reader sees, as against those that are hidden or were merged into others. */
  private readonly exposed = new Set<SemanticsNode>();

  constructor(binding: WidgetsBinding) {
    this.owner = wakeSemantics(binding);
    this.owner.flush();
    this.exposed.add(this.owner.root);
    for (const node of this.exposed) for (const child of node.children) this.exposed.add(child);
  }

  /** The nodes that `element` itself gives rise to, and that a screen reader sees. */
  exposedBy(element: Element): SemanticsNode[] {
    return this.nodesOf(element).filter((node) => this.exposed.has(node));
  }

  /** The node that speaks for `element`: the first down its line of only children, or else the nearest above it. */
  nodeFor(element: Element): SemanticsNode {
    let node: SemanticsNode | null = null;
    for (let at: Element | null = element; at && !node; at = onlyChildOf(at)) node = this.nodesOf(at)[0];
    node ??= this.fieldBelow(element);
    for (let at = element.parent; at && !node; at = at.parent) node = this.nodesOf(at)[0];
    while (node && !this.exposed.has(node)) node = node.holder;
    return node ?? this.owner.root;
  }

  /** A text field's node lies among the parts of its decoration. */
  private fieldBelow(element: Element): SemanticsNode | null {
    let field = this.nodesOf(element).find(({ properties }) => properties.textField) ?? null;
    element.visitChildren((child) => (field ??= this.fieldBelow(child)));
    return field;
  }

  private nodesOf(element: Element): SemanticsNode[] {
    return [element, element.ownRenderObject].flatMap((source) => (source && this.owner.nodeOf(source)) ?? []);
  }
}

function onlyChildOf(element: Element): Element | null {
  const children: Element[] = [];
  element.visitChildren((child) => children.push(child));
  return children.length === 1 ? children[0] : null;
}
