import type { SemanticsNode } from '../../rendering/semantics/node.js';
import type { SemanticsOwner } from '../../rendering/semantics/owner.js';
import { isRoute, textOf } from './aria.js';
import { NodeView } from './node-view.js';

/** What the mirror needs from its surroundings. */
export interface MirrorHooks {
  announce(text: string): void;
  /** Called before an element is moved or removed, which would lose the page's focus if that is within it. */
  willDisturb(element: HTMLElement): void;
}

/** Invisible elements that lie over the canvas and say what it shows, one for each semantics node. */
export class Mirror {
  readonly element: HTMLElement;
  /** The pages and dialogs that are showing, the latest last. */
  readonly routes = new Set<NodeView>();
  private readonly views = new Map<SemanticsNode, NodeView>();
  private readonly byElement = new WeakMap<EventTarget, NodeView>();
  private readonly scrollers = new Set<NodeView>();
  private readonly liveRegions = new Set<NodeView>();
  private orphans: NodeView[] = [];
  private isRearranged = false;

  constructor(
    private readonly owner: SemanticsOwner,
    private readonly document: Document,
    private readonly hooks: MirrorHooks,
  ) {
    const root = this.createView(owner.root);
    this.element = root.element;
    this.element.style.cssText =
      'position:absolute;inset:0;overflow:clip;contain:strict;opacity:0;pointer-events:none;' +
      'user-select:none;white-space:pre-wrap;font-size:12px';
    owner.changes = { changed: new Set([owner.root]), moved: new Set() };
  }

  /** The view that shows `node`, or the one that it was merged into. */
  viewShowing(node: SemanticsNode | null): NodeView | null {
    while (node !== null && !this.views.has(node)) node = node.holder;
    return node === null || node === this.owner.root ? null : (this.views.get(node) ?? null);
  }

  /** The view that an event's target belongs to. */
  viewAt(target: EventTarget | null): NodeView | null {
    for (let node = target as Node | null; node !== null; node = node.parentNode) {
      const view = this.byElement.get(node);
      if (view) return view;
    }
    return null;
  }

  /** Brings the page up to date with the app's last frame. */
  update(): void {
    const { owner, views } = this;
    owner.flush();
    const { changes } = owner;
    if (changes === null) return;
    owner.changes = { changed: new Set(), moved: new Set() };
    for (const node of changes.changed) {
      const view = views.get(node);
      if (view) this.write(view);
    }
    for (const view of this.orphans.splice(0)) if (view.parent === null) this.remove(view);
    for (const node of changes.moved) {
      const view = views.get(node);
      if (view?.parent) view.place(owner.transformOf(node, view.parent.node));
    }
    // An element that is put into the page starts unscrolled.
    if (this.isRearranged) for (const view of this.scrollers) view.resetScroll();
    this.isRearranged = false;
    if (changes.changed.size > 0) for (const view of this.liveRegions) this.announce(view);
  }

  private createView(node: SemanticsNode): NodeView {
    const view = new NodeView(node, this.document);
    this.views.set(node, view);
    this.byElement.set(view.element, view);
    return view;
  }

  private write(view: NodeView): void {
    const { content } = view;
    view.write();
    const { liveRegion, onScrollBy } = view.node.properties;
    keepIf(this.liveRegions, view, !!liveRegion);
    keepIf(this.scrollers, view, !!onScrollBy);
    keepIf(this.routes, view, isRoute(view.node.properties));
    if (view.children !== view.node.children || content !== view.content) this.writeChildren(view);
  }

  private writeChildren(view: NodeView): void {
    const { children } = view.node;
    const kept = new Set(children);
    for (const node of view.children) {
      const old = this.views.get(node);
      if (kept.has(node) || old?.parent !== view) continue;
      // It may turn up under another parent in this same update.
      old.parent = null;
      this.orphans.push(old);
      this.hooks.willDisturb(old.element);
      old.element.remove();
    }
    view.children = children;
    let next: Element | null = null;
    for (let i = children.length - 1; i >= 0; i--) {
      const isNew = !this.views.has(children[i]);
      const child = this.views.get(children[i]) ?? this.createView(children[i]);
      if (isNew) this.write(child);
      if (child.parent !== view) child.place(this.owner.transformOf(child.node, view.node));
      child.parent = view;
      const { element } = child;
      if (element.parentNode !== view.content || element.nextElementSibling !== next) {
        this.hooks.willDisturb(element);
        view.content.insertBefore(element, next);
        this.isRearranged = true;
      }
      next = element;
    }
  }

  private remove(view: NodeView): void {
    this.views.delete(view.node);
    for (const set of [this.liveRegions, this.scrollers, this.routes]) set.delete(view);
    for (const node of view.children) {
      const child = this.views.get(node);
      if (child?.parent === view) this.remove(child);
    }
  }

  // A live region that arrives together with its text is not read out, so all go through one that is always there.
  private announce(view: NodeView): void {
    const text = textOf(view.node);
    if (text !== view.announced && text !== '') this.hooks.announce(text);
    view.announced = text;
  }
}

function keepIf<T>(set: Set<T>, member: T, condition: boolean): void {
  if (condition) set.add(member);
  else set.delete(member);
}
