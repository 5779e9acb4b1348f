import { FrameworkError, messageOf, unlocatedMessage } from '../foundation/errors.js';
import type { Key } from '../foundation/key.js';
import type { Scheduler } from '../scheduler/scheduler.js';
import type { SkipAudit } from './audit.js';
import type { WidgetsBinding } from './binding.js';
import { Comparer } from './const-equality/comparer.js';
import { current } from './current-build.js';
import { DirtyQueue } from './dirty-queue.js';
import type { Element } from './element.js';
import { ErrorWidget, Failure } from './error-widget.js';
import { GlobalKey } from './global-key.js';
import { GlobalKeyRegistry } from './global-key-registry.js';
import { LayoutScope } from './layout-scope.js';
import { LoopGuard, neverSettles } from './loop-guard.js';
import type { BuildProbe } from './probe.js';
import { visitChildrenFirst } from './walk.js';
import type { Widget } from './widget.js';

/** A parent whose render objects have to be put in order once the build is over. */
export interface Unordered {
  orderRenderObjects(): void;
}

/** One app's element tree, and the list of what in it has to be built. */
export class BuildOwner {
  readonly comparer: Comparer;
  readonly globalKeys = new GlobalKeyRegistry();
  readonly loops = new LoopGuard();
  /** The roots of the subtrees that left the tree in this frame. */
  inactive: Element[] = [];
  /** The innermost element that is being built. */
  target: Element | null = null;
  nestedBuilds = 0;
  /** Set while the developer tools are watching. */
  probe: BuildProbe | null = null;
  /** Set in development only. */
  audit: SkipAudit | null = null;
  /** The messages of the failures that left the tree in this frame, to be tried again. */
  readonly retiredFailures = new Set<string>();
  private readonly queue = new DirtyQueue();
  /** Marked during a build that was not their ancestor's. Building them in it could go on for ever. */
  private late: Element[] = [];
  private activeScope: LayoutScope | null = null;
  private readonly unordered: Unordered[] = [];

  constructor(
    readonly binding: WidgetsBinding,
    readonly scheduler: Scheduler,
    /** Whether const-equal widgets are skipped, and not only identical ones. */
    readonly constEqual: boolean,
  ) {
    this.comparer = new Comparer(scheduler);
  }

  /** Whether anything waits for a frame. */
  get isDirty(): boolean {
    return this.queue.size > 0 || this.late.length > 0 || this.loops.runaway !== null;
  }

  schedule(element: Element): void {
    const { target, activeScope } = this;
    if (target !== null && element.depth <= target.depth) this.late.push(element);
    else if (activeScope?.contains(element)) activeScope.queue.add(element);
    else this.queue.add(element);
    this.scheduler.ensureVisualUpdate();
  }

  /** Throws if `element` may not be marked now: during a build, only what lies below that build may. */
  checkMayMark(element: Element): void {
    const { target } = this;
    if (target === null) return;
    let ancestor: Element | null = element;
    while (ancestor !== null && ancestor.depth > target.depth) ancestor = ancestor.parent;
    if (ancestor === target) return;
    throw markedDuringBuild(element, target);
  }

  orderLater(parent: Unordered): void {
    this.unordered.push(parent);
  }

  /** Builds all that is dirty, shallowest first. */
  flush(): void {
    if (this.late.length > 0) for (const element of this.late.splice(0)) this.queue.add(element);
    this.drain(this.queue);
    const { runaway } = this.loops;
    if (runaway === null) return;
    this.loops.runaway = null;
    if (runaway.element.isActive) runaway.element.showFailure(runaway.error);
    this.drain(this.queue);
  }

  /** Ends a frame. Builds that frame after frame has left undone are reported and dropped, so that the app can rest. */
  endFrame(): void {
    if (!this.loops.givesUp(this.isDirty, this.late.length > 0)) return;
    const left = this.late.splice(0).filter(({ dirty, isActive }) => dirty && isActive);
    for (let element = this.queue.take(); element !== null; element = this.queue.take()) left.push(element);
    for (const element of left) {
      element.dirty = false;
      element.markVolatile();
    }
    left[0]?.report(neverSettles(left[0]));
  }

  /** Runs `build`, which updates the children of the scope's element during layout, and then builds what waited for it. */
  buildInLayout(scope: LayoutScope, build: () => void): void {
    const { target, activeScope, nestedBuilds, probe } = this;
    const { building } = current;
    this.activeScope = scope;
    this.target = scope.element;
    this.nestedBuilds = 0;
    scope.willBuild = false;
    const start = performance.now();
    probe?.beginBuild(scope.element, true);
    try {
      build();
    } finally {
      probe?.endBuild();
      this.drain(scope.queue);
      if (activeScope === null) this.scheduler.stats.buildMs += performance.now() - start;
      this.activeScope = activeScope;
      this.target = target;
      this.nestedBuilds = nestedBuilds;
      current.building = building;
    }
  }

  /** Unmounts what left the tree and was not taken back. */
  finalizeTree(): void {
    this.globalKeys.reportDuplicates();
    if (this.retiredFailures.size > 0) this.retiredFailures.clear();
    while (this.inactive.length > 0) {
      const roots = this.inactive.sort((a, b) => b.depth - a.depth);
      this.inactive = [];
      for (const root of roots)
        if (root.parent === null && root.lifecycle === 'inactive')
          visitChildrenFirst(root, (element) => element.unmount());
    }
  }

  /** Whether `widget`, under `parent`, stands for a failure already. */
  isFailure(parent: Widget, widget: Widget): boolean {
    return widget instanceof Failure || widget instanceof ErrorWidget || parent instanceof Failure;
  }

  /** Reports a widget that could not be mounted, unless it failed the same way last time. Returns its stand-in. */
  reportMountFailure(thrown: unknown, where: string, key: Key | null): Widget {
    const message = unlocatedMessage(thrown);
    if (!this.retiredFailures.has(message)) this.scheduler.errors.report(thrown, where);
    return new Failure({ key: key instanceof GlobalKey ? null : key, thrown, message });
  }

  /** What is shown in place of the result of a build that threw. */
  failureWidget(thrown: unknown): Widget {
    return new Failure({ thrown, message: messageOf(thrown) });
  }

  private drain(queue: DirtyQueue): void {
    for (let element = queue.take(); element !== null; element = queue.take()) {
      const pending = element.layoutScope === null ? null : LayoutScope.pendingAround(element);
      if (pending === null || pending.queue === queue) element.rebuild();
      else pending.queue.add(element);
    }
    for (let parent = this.unordered.pop(); parent; parent = this.unordered.pop()) parent.orderRenderObjects();
  }
}

export function markedDuringBuild(element: Element, target: Element): FrameworkError {
  return new FrameworkError({
    summary: `setState() or markNeedsBuild() was called on ${element.widget.toStringShort()} during the build of ${target.widget.toStringShort()}.`,
    description: 'A build describes the interface from the state; it must not change that state.',
    hint: 'Make the change in an event handler, or in WidgetsBinding.of(context).addPostFrameCallback.',
  });
}
