import { DEV } from '../foundation/dev.js';
import { type DiagnosticPropertiesBuilder, DiagnosticsNode, DiagnosticsProperty } from '../foundation/diagnostics.js';
import { unlocatedMessage } from '../foundation/errors.js';
import type { BuildOwner } from './build-owner.js';
import { traitsOf } from './const-equality/class-traits.js';
import { isRestless } from './const-equality/restless.js';
import { seal } from './const-equality/seal.js';
import { current } from './current-build.js';
import { GlobalKey } from './global-key.js';
import type { InheritedElement } from './inherited.js';
import type { LayoutScope } from './layout-scope.js';
import { TreeNode } from './tree-node.js';
import { BASELINE, type Widget } from './widget.js';

/** Builds nested deeper than this go through the dirty list instead, so that a deep tree cannot overflow the stack. */
const MAX_NESTED_BUILDS = 200;

/**
 * A widget in its place in the tree. It outlives the widgets that describe it, and is the `BuildContext` that `build`
 * is given. The library makes elements; they are not meant to be subclassed.
 */
export abstract class Element<W extends Widget = Widget> extends TreeNode {
  /** The widget that it was last built from. When an equal one is skipped, this stays the earlier one. */
  widget: W;
  /** Whether it is waiting to be built. */
  dirty = true;
  /** @internal */
  owner: BuildOwner = null as never;
  /** @internal The widget that its parent last gave it. */
  offered: Widget;
  /** @internal What tells its parent's render object where it belongs. Only a direct child has it. */
  slot: unknown = null;
  /** @internal The nearest ancestor that builds its children during layout. */
  layoutScope: LayoutScope | null = null;
  /** @internal 1 if it is volatile itself, plus the number of its children for which this is not 0. */
  volatileCount = 0;
  /** @internal How many updates in a row were not skipped. See `isRestless`. */
  misses = 0;
  private isVolatile = false;
  private lastProblem: string | null = null;

  /** @internal */
  constructor(widget: W) {
    super();
    this.widget = this.offered = widget;
  }

  /** Has it built in the next frame. */
  markNeedsBuild(): void {
    if (!this.isActive) return;
    if (DEV) this.owner.checkMayMark(this);
    this.owner.probe?.note(this, 'mark');
    this.scheduleRebuild();
  }

  /** @internal */
  scheduleRebuild(): void {
    if (this.owner.scheduler.phase !== 'persistentCallbacks') this.owner.loops.prompted = true;
    if (this.dirty) return;
    this.dirty = true;
    this.owner.schedule(this);
  }

  /** @internal Puts it in the tree. If this throws, an error widget takes its place. */
  mount(parent: Element, slot: unknown): void {
    this.owner = parent.owner;
    this.parent = parent;
    this.slot = slot;
    this.lifecycle = 'active';
    this.inheritFrom(parent);
    this.owner.probe?.note(this, 'mount');
    const { key } = this.widget;
    if (key !== null && key instanceof GlobalKey) this.owner.globalKeys.register(key, this);
  }

  /** @internal Takes a new widget, for which `canUpdate` holds, and builds from it. */
  update(widget: W): void {
    this.widget = widget;
    this.rebuild();
  }

  /** @internal Builds it now. */
  rebuild(): void {
    const { owner } = this;
    this.dirty = true;
    if (owner.nestedBuilds >= MAX_NESTED_BUILDS) {
      owner.schedule(this);
      return;
    }
    const outer = owner.target;
    owner.target = this;
    owner.nestedBuilds++;
    const { probe } = owner;
    probe?.beginBuild(this, false);
    try {
      if (owner.constEqual && !(isRestless(this.misses) && !this.isVolatile && this.widget[BASELINE] === null)) {
        this.setVolatile(!seal(this.widget) || this.isVolatileByNature());
      }
      this.performRebuild();
    } catch (thrown) {
      this.dirty = false;
      this.reportFailure(thrown);
    } finally {
      probe?.endBuild();
      owner.nestedBuilds--;
      owner.target = outer;
    }
  }

  /** @internal Builds from its widget, clears `dirty`, and then brings the children in line. */
  protected abstract performRebuild(): void;

  /** @internal Called when an inherited widget that it depends on has changed. */
  didChangeDependencies(): void {
    this.owner.probe?.note(this, 'dependency');
    this.scheduleRebuild();
  }

  /** @internal Called when the app's code has been reloaded. Override to drop what was kept of an earlier build. */
  reassemble(): void {
    this.owner.probe?.note(this, 'reassemble');
    this.scheduleRebuild();
  }

  /** @internal Called, parents first, when its subtree leaves the tree. */
  deactivate(): void {
    this.lifecycle = 'inactive';
    if (this.dependencies !== null) for (const ancestor of this.dependencies) ancestor.removeDependent(this);
  }

  /** @internal Called, parents first, when a global key has put its subtree back. */
  activate(): void {
    const hadDependencies = this.dependencies !== null;
    this.lifecycle = 'active';
    this.dependencies = null;
    this.inheritFrom(this.parent as Element);
    if (this.dirty) this.owner.schedule(this);
    if (hadDependencies) this.didChangeDependencies();
    // What it found by a look-up that subscribes to nothing may differ here.
    else if (this.isVolatile) this.scheduleRebuild();
  }

  /** @internal Called, children first, at the end of the frame in which it left the tree. */
  unmount(): void {
    this.lifecycle = 'defunct';
    this.dependencies = null;
    const { key } = this.widget;
    if (key !== null && key instanceof GlobalKey) this.owner.globalKeys.unregister(key, this);
  }

  /** @internal Called on a parent whose child a global key is taking away. */
  forgetChild(_child: Element): void {}

  /** @internal Called on a parent whose child keeps its element and gets another slot. */
  didMoveChild(_child: Element, _oldSlot: unknown): void {}

  /** @internal Puts the nearest render object at or below it into the render tree. */
  abstract attachRenderObject(): void;

  /** @internal Takes the nearest render object at or below it out of the render tree. */
  abstract detachRenderObject(): void;

  /** @internal Whether updating it calls no `build` and no builder. */
  get buildsNothing(): boolean {
    return this.ownRenderObject !== null && this.layoutScopeForChildren === this.layoutScope;
  }

  /** @internal What its children get as their nearest inherited element. */
  get inheritedForChildren(): InheritedElement | null {
    return this.inherited;
  }

  /** @internal What its children get as their layout scope. */
  get layoutScopeForChildren(): LayoutScope | null {
    return this.layoutScope;
  }

  /** @internal Its running build has read something that it is not told about. */
  noteUntrackedInput(): void {
    // A class that vouches for itself answers for its own code, but not for a builder that it was given.
    seal(this.widget);
    if (!traitsOf(this.widget).vouches || this.widget[BASELINE]?.never) this.markVolatile();
  }

  /** @internal Keeps it from being skipped as const-equal, until its next build. */
  markVolatile(): void {
    if (this.owner.constEqual) this.setVolatile(true);
  }

  /** @internal Adds 1 or -1 to `volatileCount`, and passes that on to the ancestors for which it matters. */
  countVolatile(change: 1 | -1): void {
    const edge = change === 1 ? 1 : 0;

    let element: Element | null = this;
    while (element !== null && (element.volatileCount += change) === edge) element = element.parent;
  }

  /** @internal Runs code of the user's that makes widgets for this element. */
  runBuilder<T>(builder: () => T): T {
    const outer = current.building;
    current.building = this;
    try {
      return builder();
    } finally {
      current.building = outer;
    }
  }

  /** @internal Reports a problem at this place, unless it is the one that was last reported here. */
  report(thrown: unknown): void {
    const message = unlocatedMessage(thrown);
    if (message === this.lastProblem) return;
    this.lastProblem = message;
    this.owner.scheduler.errors.report(thrown, this.describeLocation());
  }

  /** @internal Reports a problem whose cause may go with no change of props, so that it is tried again. */
  reportFailure(thrown: unknown): void {
    this.markVolatile();
    this.report(thrown);
  }

  /** @internal Puts an error widget in the place of its children, if it is of a kind that can. */
  showFailure(_thrown: unknown): void {}

  /** @internal The next problem is a new one, even if it is like the last. */
  forgetProblem(): void {
    this.lastProblem = null;
  }

  override debugFillProperties(properties: DiagnosticPropertiesBuilder): void {
    super.debugFillProperties(properties);
    this.widget.debugFillProperties(properties);
    if (this.dirty) properties.add(DiagnosticsNode.message('dirty'));
    if (this.isVolatile) properties.add(DiagnosticsNode.message('volatile'));
    const names = this.dependencies?.map(({ widget }) => widget.toStringShort()) ?? [];
    if (names.length > 0)
      properties.add(new DiagnosticsProperty('dependencies', names, { description: `[${names.join(', ')}]` }));
    properties.add(new DiagnosticsProperty('state', this.ownState, { defaultValue: null }));
    const description = this.ownRenderObject?.toStringShort();
    properties.add(new DiagnosticsProperty('renderObject', this.ownRenderObject, { defaultValue: null, description }));
  }

  /** @internal Whether it is volatile whatever its next build does. */
  protected isVolatileByNature(): boolean {
    if (this.widget[BASELINE]?.optsOut) return true;
    if (this.dependencies !== null) for (const ancestor of this.dependencies) if (ancestor.isChangeable) return true;
    return false;
  }

  private setVolatile(isVolatile: boolean): void {
    if (isVolatile === this.isVolatile) return;
    this.isVolatile = isVolatile;
    this.countVolatile(isVolatile ? 1 : -1);
  }

  private inheritFrom(parent: Element): void {
    this.depth = parent.depth + 1;
    this.inherited = parent.inheritedForChildren;
    this.layoutScope = parent.layoutScopeForChildren;
  }
}
