import { DEV } from '../foundation/dev.js';
import { ErrorReporter } from '../foundation/error-reporter.js';
import type { Listenable } from '../foundation/listenable.js';
import type { Platform } from '../platform/platform.js';
import { PipelineOwner } from '../rendering/pipeline-owner.js';
import { Scene, type SceneOutput } from '../scene/scene.js';
import type { Clock } from '../scheduler/clock.js';
import type { FrameStats } from '../scheduler/frame-stats.js';
import { type FrameCallback, Scheduler, type SchedulerPhase } from '../scheduler/scheduler.js';
import { SkipAudit } from './audit.js';
import type { BuildContext } from './build-context.js';
import { BuildOwner } from './build-owner.js';
import type { Element } from './element.js';
import type { FrameProbe } from './probe.js';
import { RootElement } from './root.js';
import { visitParentsFirst } from './walk.js';
import type { WidgetChild } from './widget.js';

declare const process: { env: { NODE_ENV?: string } };

/** What differs between an app in a browser and one in a test. */
export interface BindingOptions {
  clock: Clock;
  platform: Platform;
  output: SceneOutput | null;
  constEqual: boolean;
  audit: boolean;
  onError: ((error: Error) => void) | undefined;
  /** Puts the scene on screen. */
  present(stats: FrameStats): void;
}

/** Something that an app has one of, such as its focus manager. */
export type ServiceClass<T> = new (binding: WidgetsBinding) => T;

/** One app's frames: it runs build, layout and paint, in that order, on what is dirty. */
export class WidgetsBinding {
  /** The binding of the app that `context` is in. */
  static of(context: BuildContext): WidgetsBinding {
    return (context as Element).owner.binding;
  }

  /** @internal */
  readonly scheduler: Scheduler;
  /** @internal */
  readonly platform: Platform;
  /** @internal */
  readonly scene: Scene;
  /** @internal */
  readonly pipeline: PipelineOwner;
  /** @internal */
  readonly buildOwner: BuildOwner;
  /** @internal */
  readonly root: RootElement;
  /** @internal The user's root widget, and its place. */
  appWidget: WidgetChild = null;
  /** @internal */
  appSlot: Element | null = null;
  /** @internal Set while the developer tools are watching. */
  probe: FrameProbe | null = null;
  private readonly services = new Map<unknown, { dispose?(): void }>();
  private readonly present: (stats: FrameStats) => void;

  /** @internal */
  constructor(options: BindingOptions) {
    this.scheduler = new Scheduler(options.clock, new ErrorReporter(options.onError), () => this.drawFrame());
    this.platform = options.platform;
    this.present = (stats) => options.present(stats);
    this.scene = new Scene(options.output);
    this.pipeline = new PipelineOwner(this.scheduler, this.platform, this.scene);
    this.buildOwner = new BuildOwner(this, this.scheduler, options.constEqual);
    // `DEV` guards against a missing `process`, but a bundler drops the audit only if it sees the test itself.
    if (DEV && process.env.NODE_ENV !== 'production' && options.audit)
      this.buildOwner.audit = new SkipAudit(this.buildOwner);
    this.root = new RootElement(this.buildOwner, this.pipeline.view);
    this.platform.fonts.addListener(this.onFontsChanged);
  }

  /** Fires when a font arrives. Text follows by itself; listen to this if you keep measurements of your own. */
  get systemFonts(): Listenable {
    return this.platform.fonts;
  }

  /** Where the running frame has got to. */
  get schedulerPhase(): SchedulerPhase {
    return this.scheduler.phase;
  }

  /** Whether another frame has been asked for. */
  get hasScheduledFrame(): boolean {
    return this.scheduler.hasScheduledFrame;
  }

  /** The time of the running frame, or else of the last one, in milliseconds. */
  get currentFrameTimeStamp(): number {
    return this.scheduler.frameTime;
  }

  /** Resolves at the end of the running frame, or else of the next, which it asks for. */
  get endOfFrame(): Promise<void> {
    this.scheduler.ensureVisualUpdate();
    return new Promise((resolve) => this.addPostFrameCallback(() => resolve()));
  }

  /** Runs `callback` once, at the end of the running frame or the next. It does not ask for a frame. */
  addPostFrameCallback(callback: FrameCallback): void {
    this.scheduler.addPostFrameCallback(callback);
  }

  /** Asks for a frame. */
  scheduleFrame(): void {
    this.scheduler.scheduleFrame();
  }

  /** Runs `callback` at the start of the next frame, and asks for that frame. Returns an id to cancel it with. */
  scheduleFrameCallback(callback: FrameCallback): number {
    return this.scheduler.scheduleFrameCallback(callback);
  }

  /** Takes back a `scheduleFrameCallback`. */
  cancelFrameCallbackWithId(id: number): void {
    this.scheduler.cancelFrameCallbackWithId(id);
  }

  /** Calls `callback` after `delay` milliseconds of the app's clock, which `WidgetTester` fakes. Returns a canceller. */
  startTimer(delay: number, callback: () => void): () => void {
    return this.scheduler.startTimer(delay, callback);
  }

  /** @internal The app's one instance of a class, made when first asked for and disposed with the app. */
  service<T extends object>(type: ServiceClass<T>): T {
    if (!this.services.has(type)) this.services.set(type, new type(this));
    return this.services.get(type) as T;
  }

  /** @internal Has everything built, laid out and drawn again, whatever could be skipped or reused. State is kept. */
  reassemble(): void {
    if (this.scheduler.disposed) return;
    visitParentsFirst(this.root, (element) => element.reassemble());
    this.pipeline.markAllNeedLayout();
    this.redrawAll();
  }

  /** @internal Draws everything again, with nothing cached. Nothing is built or laid out. */
  readonly redrawAll = (): void => {
    this.scene.invalidate();
    this.scheduler.scheduleFrame();
  };

  // Any render object may measure or draw with a `TextPainter`, and fonts arrive rarely.
  private readonly onFontsChanged = (): void => {
    this.pipeline.markAllNeedLayout();
    this.redrawAll();
  };

  /** @internal Disposes every state and render object. Not to be called during a frame. */
  dispose(): void {
    const { scheduler } = this;
    scheduler.errors.run(() => {
      this.appWidget = null;
      this.root.setChild(null);
      this.root.rebuild();
      this.buildOwner.finalizeTree();
      for (const service of this.services.values()) service.dispose?.();
    });
    this.platform.fonts.removeListener(this.onFontsChanged);
    scheduler.dispose();
    this.buildOwner.globalKeys.dispose();
    this.pipeline.dispose();
    this.scene.dispose();
    scheduler.errors.dispose();
  }

  private drawFrame(): void {
    const { scheduler, buildOwner, pipeline } = this;
    const { stats } = scheduler;
    const start = performance.now();
    if (pipeline.isDirty) buildOwner.loops.prompted = true;
    buildOwner.flush();
    const built = performance.now();
    pipeline.flushLayout();
    const laidOut = performance.now();
    pipeline.flushPaint();
    this.scene.update(stats, scheduler.isAnimating);
    const painted = performance.now();
    this.probe?.willPresent();
    this.present(stats);
    const rendered = performance.now();
    this.probe?.didDraw([start, built, laidOut, painted, rendered]);
    buildOwner.finalizeTree();
    buildOwner.endFrame();

    // So far `buildMs` holds what was built during layout.
    stats.layoutMs = laidOut - built - stats.buildMs;
    stats.buildMs += built - start + (performance.now() - rendered);
    stats.paintMs = painted - laidOut;
    stats.renderMs = rendered - painted;
    if (buildOwner.isDirty || pipeline.isDirty) scheduler.scheduleFrame();
    scheduler.addPostFrameCallback(this.afterFrame);
  }

  private readonly afterFrame = (): void => this.pipeline.gestures.afterFrame();
}
