import { ChangeNotifier } from '../../foundation/listenable.js';
import type { BuildContext } from '../../framework/build-context.js';
import type { Maybe } from '../../painting/basic-types.js';
import { MatrixUtils } from '../../painting/matrix4.js';
import { Offset } from '../../painting/offset.js';
import { Rect } from '../../painting/rect.js';
import type { Size } from '../../painting/size.js';
import { RenderBox } from '../../rendering/render-box.js';
import type { FocusManager } from './focus-manager.js';
import type { KeyEvent, KeyEventResult } from './key-events.js';
import type { FocusTraversalPolicy, TraversalDirection } from './traversal-policy.js';

/** Is given the key events of a node and its descendants. Returning nothing means `ignored`. */
export type FocusOnKeyEventCallback = (node: FocusNode, event: KeyEvent) => Maybe<KeyEventResult> | void;

/** Where `unfocus` sends the focus: to the enclosing scope itself, or to what had it before in that scope. */
export type UnfocusDisposition = 'scope' | 'previouslyFocusedChild';

/**
 * What traversal does after a scope's last control: wrap round (`closedLoop`), go on in the enclosing scope
 * (`parentScope`), go on in the page (`leaveFlutterView`), or stay (`stop`).
 */
export type TraversalEdgeBehavior = 'closedLoop' | 'parentScope' | 'leaveFlutterView' | 'stop';

/** The settings that a `FocusNode` and a `Focus` widget share. */
export interface FocusNodeOptions {
  /** A name to show in descriptions. */
  debugLabel?: Maybe<string>;
  /** Is given key events while this node or a descendant has the focus. */
  onKeyEvent?: Maybe<FocusOnKeyEventCallback>;
  /** Whether Tab and the arrow keys pass this node by; false by default. */
  skipTraversal?: Maybe<boolean>;
  /** Whether this node can have the focus; true by default. */
  canRequestFocus?: Maybe<boolean>;
  /** Whether the nodes below can have the focus; true by default. */
  descendantsAreFocusable?: Maybe<boolean>;
  /** Whether Tab and the arrow keys stop at the nodes below; true by default. */
  descendantsAreTraversable?: Maybe<boolean>;
}

/**
 * Something that can have the keyboard's focus. Keep it in a `State`, give it to a `Focus` widget, and dispose it.
 * Changes of focus take effect, and listeners are told, once the running code is done.
 */
export class FocusNode extends ChangeNotifier {
  /** A name to show in descriptions. */
  debugLabel: Maybe<string>;
  /** Is given key events while this node or a descendant has the focus. */
  onKeyEvent: Maybe<FocusOnKeyEventCallback>;
  /** The place of the node's `Focus` widget, while it has one. */
  context: BuildContext | null = null;
  /** The node above. */
  parent: FocusNode | null = null;
  /** @internal */
  manager: FocusManager | null = null;
  /** @internal Set on the node of a `FocusTraversalGroup`. */
  groupPolicy: FocusTraversalPolicy | null = null;
  /** @internal Whether the parent was named, rather than found in the widget tree. */
  hasExplicitParent = false;
  /** @internal A set, so that a long list's rows leave in constant time. */
  readonly childNodes = new Set<FocusNode>();
  /** @internal The node's own settings, before its ancestors' are taken into account. */
  readonly own: Record<Exclude<keyof FocusNodeOptions, 'debugLabel' | 'onKeyEvent'>, boolean>;

  private focusWhenAttached = false;
  private hasKeyboardToken = false;

  constructor(options: FocusNodeOptions = {}) {
    super();
    this.debugLabel = options.debugLabel;
    this.onKeyEvent = options.onKeyEvent;
    this.own = {
      skipTraversal: options.skipTraversal ?? false,
      canRequestFocus: options.canRequestFocus ?? true,
      descendantsAreFocusable: options.descendantsAreFocusable ?? true,
      descendantsAreTraversable: options.descendantsAreTraversable ?? true,
    };
  }

  /** Whether this node can have the focus. It cannot if an ancestor forbids that. */
  get canRequestFocus(): boolean {
    return this.own.canRequestFocus && this.ancestors.every((node) => node.descendantsAreFocusable);
  }

  set canRequestFocus(value: boolean) {
    if (this.change('canRequestFocus', value) && !value) this.giveUpForbiddenFocus();
  }

  /** Whether the nodes below can have the focus. */
  get descendantsAreFocusable(): boolean {
    return this.own.descendantsAreFocusable && (this.own.canRequestFocus || !(this instanceof FocusScopeNode));
  }

  set descendantsAreFocusable(value: boolean) {
    if (this.change('descendantsAreFocusable', value) && !value) this.giveUpForbiddenFocus();
  }

  /** Whether Tab and the arrow keys pass this node by. They do if an ancestor says so. */
  get skipTraversal(): boolean {
    return this.own.skipTraversal || this.ancestors.some((node) => !node.descendantsAreTraversable);
  }

  set skipTraversal(value: boolean) {
    this.change('skipTraversal', value);
  }

  /** Whether Tab and the arrow keys stop at the nodes below. */
  get descendantsAreTraversable(): boolean {
    return this.own.descendantsAreTraversable;
  }

  set descendantsAreTraversable(value: boolean) {
    this.change('descendantsAreTraversable', value);
  }

  /** Whether this very node has the focus. */
  get hasPrimaryFocus(): boolean {
    return this.manager?.primaryFocus === this;
  }

  /** Whether this node or one below it has the focus. */
  get hasFocus(): boolean {
    return this.contains(this.manager?.primaryFocus);
  }

  /** The nodes directly below, in the order they arrived. */
  get children(): FocusNode[] {
    return [...this.childNodes];
  }

  /** The children that traversal can stop at. */
  get traversalChildren(): FocusNode[] {
    return this.children.filter((node) => node.canRequestFocus && !node.skipTraversal);
  }

  /** The nodes above, nearest first. */
  get ancestors(): FocusNode[] {
    const nodes: FocusNode[] = [];
    for (let node = this.parent; node; node = node.parent) nodes.push(node);
    return nodes;
  }

  /** All the nodes below, each after its own descendants. */
  get descendants(): FocusNode[] {
    return this.children.flatMap((child) => [...child.descendants, child]);
  }

  /** The nodes below that Tab can stop at. */
  get traversalDescendants(): FocusNode[] {
    return this.descendants.filter((node) => node.canRequestFocus && !node.skipTraversal);
  }

  /** The nearest scope above. */
  get enclosingScope(): FocusScopeNode | null {
    return this.parent?.nearestScope ?? null;
  }

  /** This node if it is a scope, or else the nearest scope above. */
  get nearestScope(): FocusScopeNode | null {
    return this instanceof FocusScopeNode ? this : this.enclosingScope;
  }

  /** The bounds of the node's widget, in root coordinates; empty until it has been laid out. */
  get rect(): Rect {
    const box = this.context?.findRenderObject();
    if (!(box instanceof RenderBox) || !box.hasSize) return Rect.zero;
    return MatrixUtils.transformRect(box.getTransformTo(null), Rect.fromOffsetAndSize(Offset.zero, box.size));
  }

  /** The size of `rect`. */
  get size(): Size {
    return this.rect.size;
  }

  /** The top left corner of `rect`. */
  get offset(): Offset {
    return this.rect.topLeft;
  }

  /** Takes the focus, or gives it to `node`. A node that has no widget yet takes it when it gets one. */
  requestFocus(node?: Maybe<FocusNode>): void {
    if (node && !node.parent) this.adopt(node);
    (node ?? this).takeFocus(true);
  }

  /** Gives up the focus, if this node or one below it has it. */
  unfocus({ disposition }: { disposition?: Maybe<UnfocusDisposition> } = {}): void {
    this.focusWhenAttached = false;
    if (!this.contains(this.manager?.nextFocus)) return;
    let scope = this.enclosingScope;
    if (scope?.canRequestFocus) {
      if (disposition === 'previouslyFocusedChild') scope.forget((node) => this.contains(node));
      else scope.forget(() => true);
    }
    while (scope && !scope.canRequestFocus) scope = scope.enclosingScope;
    scope?.takeFocus(disposition === 'previouslyFocusedChild');
  }

  /** Moves the focus as Tab does. Returns whether it stayed in the app. */
  nextFocus(): boolean {
    return this.traversalPolicy?.next(this) ?? false;
  }

  /** Moves the focus as Shift+Tab does. Returns whether it stayed in the app. */
  previousFocus(): boolean {
    return this.traversalPolicy?.previous(this) ?? false;
  }

  /** Moves the focus as an arrow key does. Returns whether there was anywhere to go. */
  focusInDirection(direction: TraversalDirection): boolean {
    return this.traversalPolicy?.inDirection(this, direction) ?? false;
  }

  /** True once after each request for the focus. A text field opens the on-screen keyboard only then. */
  consumeKeyboardToken(): boolean {
    const had = this.hasKeyboardToken;
    this.hasKeyboardToken = false;
    return had;
  }

  override dispose(): void {
    this.detach();
    super.dispose();
  }

  override toString(): string {
    return `${this.constructor.name}(${this.debugLabel ?? ''})`;
  }

  /** @internal The policy of the nearest group at or above this node. */
  get traversalPolicy(): FocusTraversalPolicy | undefined {
    return this.groupPolicy ?? this.parent?.traversalPolicy ?? this.manager?.defaultPolicy;
  }

  /** @internal Whether `node` is this one or below it. */
  contains(node: Maybe<FocusNode>): boolean {
    while (node && node !== this) node = node.parent;
    return node === this;
  }

  /** @internal With `restore`, a scope hands the focus on to what last had it inside. */
  takeFocus(_restore: boolean): void {
    if (!this.canRequestFocus) return;
    if (!this.manager) {
      this.focusWhenAttached = true;
      return;
    }
    this.rememberInScopes();
    if (this.manager.nextFocus === this) return;
    this.hasKeyboardToken = true;
    this.manager.markNextFocus(this);
  }

  /** @internal Makes `child` a child of this node, taking it from any other. */
  adopt(child: FocusNode): void {
    if (child.parent === this) return;
    const focused = child.manager?.nextFocus;
    const holdsFocus = child.contains(focused);
    if (child.enclosingScope !== this.nearestScope) child.enclosingScope?.forget((node) => child.contains(node));
    child.parent?.childNodes.delete(child);
    child.parent = this;
    this.childNodes.add(child);
    child.setManager(this.manager);
    if (!holdsFocus) return;
    focused?.rememberInScopes();
    this.manager?.markChanged(child);
    child.giveUpForbiddenFocus();
  }

  /** @internal Leaves the tree. If the focus was here, it goes back to what had it before. */
  detach(): void {
    this.unfocus({ disposition: 'previouslyFocusedChild' });
    this.enclosingScope?.forget((node) => this.contains(node));
    this.parent?.childNodes.delete(this);
    this.parent = this.context = null;
    this.setManager(null);
  }

  private setManager(manager: FocusManager | null): void {
    if (this.manager === manager) return;
    this.manager?.markDetached(this);
    this.manager = manager;
    for (const child of this.childNodes) child.setManager(manager);
    if (!manager || !this.focusWhenAttached) return;
    this.focusWhenAttached = false;
    this.takeFocus(true);
  }

  private rememberInScopes(): void {
    const scope = this.enclosingScope;
    if (!scope) return;
    scope.forget((node) => node === this);
    scope.focusHistory.push(this);
    scope.rememberInScopes();
  }

  private change(setting: keyof FocusNode['own'], value: boolean): boolean {
    if (this.own[setting] === value) return false;
    this.own[setting] = value;
    this.manager?.markChanged(this);
    return true;
  }

  private giveUpForbiddenFocus(): void {
    const focused = this.manager?.nextFocus;
    if (focused && !focused.canRequestFocus) this.unfocus({ disposition: 'previouslyFocusedChild' });
  }
}

/** What a `FocusScopeNode` is made from. */
export interface FocusScopeNodeOptions extends FocusNodeOptions {
  /** What Tab does after the last control; by default it wraps round. */
  traversalEdgeBehavior?: Maybe<TraversalEdgeBehavior>;
  /** What an arrow key does at the edge; by default nothing. */
  directionalTraversalEdgeBehavior?: Maybe<TraversalEdgeBehavior>;
}

/** A node that keeps traversal among its descendants, and remembers which of them had the focus. */
export class FocusScopeNode extends FocusNode {
  /** What Tab does after the last control. */
  traversalEdgeBehavior: TraversalEdgeBehavior;
  /** What an arrow key does at the edge. */
  directionalTraversalEdgeBehavior: TraversalEdgeBehavior;
  /** @internal The nodes and scopes in this scope that have had the focus, the latest last. */
  focusHistory: FocusNode[] = [];
  /** @internal The latest run of arrow-key moves in one direction. */
  readonly arrowTrail: { from: FocusNode; to: FocusNode; direction: TraversalDirection }[] = [];

  constructor(options: FocusScopeNodeOptions = {}) {
    super(options);
    this.traversalEdgeBehavior = options.traversalEdgeBehavior ?? 'closedLoop';
    this.directionalTraversalEdgeBehavior = options.directionalTraversalEdgeBehavior ?? 'stop';
  }

  /** The node that has the focus in this scope, or will when the scope gets it. */
  get focusedChild(): FocusNode | null {
    return this.focusHistory.at(-1) ?? null;
  }

  /** Whether this is the `focusedChild` of the enclosing scope. */
  get isFirstFocus(): boolean {
    return this.enclosingScope?.focusedChild === this;
  }

  /** Makes `scope` the one that has the focus whenever this scope does. */
  setFirstFocus(scope: FocusScopeNode): void {
    if (!scope.parent) this.adopt(scope);
    if (this.contains(this.manager?.nextFocus)) scope.takeFocus(true);
    else this.focusHistory = [...this.focusHistory.filter((node) => node !== scope), scope];
  }

  /** Gives `node` the focus, unless something in this scope has it by the time that takes effect. */
  autofocus(node: FocusNode): void {
    if (!node.parent) this.adopt(node);
    this.manager?.requestAutofocus(this, node);
  }

  /** @internal */
  forget(which: (node: FocusNode) => boolean): void {
    if (this.focusHistory.length > 0) this.focusHistory = this.focusHistory.filter((node) => !which(node));
  }

  /** @internal */
  override takeFocus(restore: boolean): void {
    while (this.focusedChild?.canRequestFocus === false && this.canRequestFocus) this.focusHistory.pop();
    if (restore && this.focusedChild) this.focusedChild.takeFocus(true);
    else super.takeFocus(restore);
  }
}
