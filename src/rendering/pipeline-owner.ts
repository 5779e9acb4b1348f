import { FrameworkError, unlocatedMessage } from '../foundation/errors.js';
import { GestureBinding } from '../gestures/binding.js';
import { YogaPool } from '../layout/yoga.js';
import type { Platform } from '../platform/platform.js';
import type { Scene } from '../scene/scene.js';
import type { Scheduler } from '../scheduler/scheduler.js';
import { PaintingContext } from './painting-context.js';
import type { RenderProbe } from './probe.js';
import type { RenderObject } from './render-object.js';
import { RenderView } from './render-view.js';
import type { SemanticsOwner } from './semantics/owner.js';

/** Real layouts settle in two or three rounds. */
const MAX_LAYOUT_ROUNDS = 100;

/** One app's render tree, and the lists of what in it needs layout or paint. Pass it on to `super.attach`. */
export class PipelineOwner {
  /** @internal */
  readonly view: RenderView = new RenderView();
  /** @internal */
  readonly yoga: YogaPool = new YogaPool();
  /** @internal */
  readonly gestures: GestureBinding;
  /** @internal `null` until a screen reader, a keyboard user or a test needs it. */
  semantics: SemanticsOwner | null = null;
  /** @internal Set while the developer tools are watching. */
  probe: RenderProbe | null = null;
  private needingLayout: RenderObject[] = [];
  private needingPaint: RenderObject[] = [];
  private readonly needingPaintNow: RenderObject[] = [];
  private toRecheck: RenderObject[] = [];
  /** What was still dirty when layout would not settle. */
  private unsettled: RenderObject[] = [];
  private readonly failedLayouts = new Set<RenderObject>();
  private readonly lastProblems = new WeakMap<RenderObject, string>();
  private readonly context: PaintingContext;

  /** @internal */
  constructor(
    /** @internal */
    readonly scheduler: Scheduler,
    /** @internal */
    readonly platform: Platform,
    /** @internal */
    readonly scene: Scene,
  ) {
    this.context = new PaintingContext(scheduler);
    this.gestures = new GestureBinding(scheduler, (position) => this.view.hitTestAt(position));
    this.view.attach(this);
    this.needingLayout.push(this.view);
    this.needingPaint.push(this.view);
    scene.root.setItems([this.view.node], 0, 1);
  }

  /** @internal Whether anything waits for a frame. */
  get isDirty(): boolean {
    return this.needingLayout.length > 0 || this.needingPaint.length > 0;
  }

  /** @internal */
  scheduleLayout(object: RenderObject): void {
    if (this.needingLayout.push(object) === 1) this.scheduler.ensureVisualUpdate();
  }

  /** @internal */
  schedulePaint(object: RenderObject): void {
    if (this.needingPaint.push(object) === 1) this.scheduler.ensureVisualUpdate();
  }

  /** @internal Has `object` painted once all else is. For one whose picture depends on what its descendants paint. */
  repaintInThisFrame(object: RenderObject): void {
    this.needingPaintNow.push(object);
  }

  /** @internal Looks at `object` again after this round of layout, in case its parent had already passed it. */
  recheckLayout(object: RenderObject): void {
    this.toRecheck.push(object);
  }

  /** @internal */
  markAllNeedLayout(): void {
    const pending: RenderObject[] = [this.view];
    for (let object = pending.pop(); object; object = pending.pop()) {
      object.markNeedsLayout();
      object.visitChildren((child) => pending.push(child));
    }
  }

  /** @internal */
  flushLayout(): void {
    this.retryFailedLayouts();
    for (let round = 0; this.needingLayout.length > 0; round++) {
      const dirty = this.needingLayout.sort((a, b) => a.depth - b.depth);
      this.needingLayout = [];
      if (round === MAX_LAYOUT_ROUNDS) {
        this.abandonLayout(dirty);
        return;
      }
      for (const object of dirty) {
        if (object.needsLayout && object.owner === this && object.isRelayoutBoundary)
          object.runLayout(object.layoutFailed && object.sizedByParent);
      }
      for (const object of this.toRecheck.splice(0)) {
        if (object.needsLayout && object.owner === this) object.parent?.markNeedsLayout();
      }
    }
  }

  /** @internal */
  flushPaint(): void {
    const dirty = this.needingPaint;
    this.needingPaint = [];
    for (const object of dirty) if (object.needsPaint && object.owner === this) this.context.repaint(object);
    for (let object = this.needingPaintNow.pop(); object; object = this.needingPaintNow.pop())
      this.context.repaint(object);
  }

  /** @internal */
  noteLayoutFailure(object: RenderObject, thrown: unknown): void {
    this.failedLayouts.add(object);
    this.reportOnce(object, thrown);
  }

  /** @internal */
  noteLayoutRecovered(object: RenderObject): void {
    this.failedLayouts.delete(object);
    this.lastProblems.delete(object);
  }

  /** @internal */
  reportOnce(object: RenderObject, problem: unknown): void {
    const message = unlocatedMessage(problem);
    if (this.lastProblems.get(object) === message) return;
    this.lastProblems.set(object, message);
    this.scheduler.errors.report(problem, object.describeLocation());
  }

  /** @internal */
  dispose(): void {
    this.gestures.dispose();
    this.view.dispose();
    this.yoga.dispose();
    this.needingLayout = [];
    this.needingPaint = [];
    this.unsettled = [];
    this.failedLayouts.clear();
  }

  // A layout that threw may have left children dirty, which can then no longer tell it that they changed.
  private retryFailedLayouts(): void {
    if (this.unsettled.length > 0) for (const object of this.unsettled.splice(0)) object.markNeedsLayout();
    if (this.failedLayouts.size === 0) return;
    for (const object of this.failedLayouts) {
      if (object.owner === this) object.markNeedsLayout();
      else this.failedLayouts.delete(object);
    }
  }

  private abandonLayout(dirty: RenderObject[]): void {
    for (const object of dirty) object.needsLayout = false;
    this.unsettled = dirty;
    dirty[0].reportProblem(
      new FrameworkError({
        summary: `Layout did not settle in ${MAX_LAYOUT_ROUNDS} rounds.`,
        description: `${dirty[0].constructor.name} keeps being marked as needing layout by another layout.`,
        hint: 'Do not change other render objects from performLayout; use a post-frame callback.',
      }),
    );
  }
}
