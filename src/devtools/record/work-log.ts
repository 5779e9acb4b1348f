import { Element } from '../../framework/element.js';
import type { BuildCause, BuildProbe } from '../../framework/probe.js';
import { ParentDataElement } from '../../framework/proxy.js';
import type { Size } from '../../painting/size.js';
import type { RenderProbe } from '../../rendering/probe.js';
import type { RenderBox } from '../../rendering/render-box.js';
import type { RenderObject } from '../../rendering/render-object.js';
import type { Scheduler } from '../../scheduler/scheduler.js';
import { Build, type Note, type RenderWork } from './build.js';
import { Explainer, explainMark } from './explain.js';

/** Notes what an app builds, lays out and paints, doing as little as it can while the frame runs. */
export class WorkLog implements BuildProbe, RenderProbe {
  /** Whether each layout and paint is timed. */
  timesRenderObjects = false;
  private readonly notes = new Map<Element, Note>();
  private readonly open: Build[] = [];
  private builds: Build[] = [];
  private renderWork: RenderWork[] = [];
  private readonly starts: number[] = [];
  private readonly oldSizes: (Size | undefined)[] = [];
  /** The render objects that took another size or drew something else. */
  private changed: RenderObject[] = [];

  constructor(private readonly scheduler: Scheduler) {}

  note(element: Element, cause: BuildCause): void {
    let note = this.notes.get(element);
    if (!note) this.notes.set(element, (note = { causes: [], old: null, wasVolatile: false, inherited: null }));
    if (!note.causes.includes(cause)) note.causes.push(cause);
    if (cause === 'update') {
      note.old ??= element.widget;
      note.wasVolatile = element.volatileCount > 0;
    } else if (cause === 'dependency') {
      const { target } = element.owner;
      note.inherited = element.dependencies?.find((ancestor) => ancestor === target)?.widget ?? note.inherited;
    }
  }

  beginBuild(element: Element, duringLayout: boolean): void {
    const build = new Build(element, this.notes.get(element) ?? null, duringLayout);
    this.notes.delete(element);
    this.open.at(-1)?.children.push(build);
    this.open.push(build);
    build.work = -this.workSoFar();
    this.builds.push(build);
    build.start = performance.now();
  }

  endBuild(): void {
    const build = this.open.pop() as Build;
    build.end = performance.now();
    build.work += this.workSoFar();
  }

  beginLayout(object: RenderObject): void {
    this.oldSizes.push((object as RenderBox).size);
    this.beginPaint();
  }

  endLayout(object: RenderObject): void {
    const old = this.oldSizes.pop();
    const { size } = object as RenderBox;
    if (old !== size && !old?.equals(size)) this.changed.push(object);
    this.endRenderWork('layout', object);
  }

  beginPaint(): void {
    this.starts.push(this.timesRenderObjects ? performance.now() : -1);
  }

  endPaint(object: RenderObject, changed: boolean): void {
    if (changed) this.changed.push(object);
    this.endRenderWork('paint', object);
  }

  /** The work of the frame that has just ended, explained, with each build before those inside it. */
  takeFrame(): { builds: Build[]; renderWork: RenderWork[] } {
    const { builds, renderWork, changed } = this;
    this.builds = [];
    this.renderWork = [];
    this.changed = [];
    for (const element of this.notes.keys()) if (!element.dirty || !element.isActive) this.notes.delete(element);

    const useful = new Set<Element>();
    const markUseful = (from: Element): void => {
      for (let element: Element | null = from; element && !useful.has(element); element = element.parent)
        useful.add(element);
    };
    for (const { creator } of changed) if (creator instanceof Element) markUseful(creator);
    const explainer = new Explainer();
    for (const build of builds) {
      build.reasons = explainer.explain(build);
      // A `Positioned` moves its child by way of a render object above it.
      const moves = build.element instanceof ParentDataElement && build.reasons.some(({ kind }) => kind === 'change');
      if (moves || build.isFirst) markUseful(build.element);
    }
    for (const build of builds) build.wasted = !useful.has(build.element);
    for (const build of builds) {
      if (build.reasons.length === 0 || build.note?.causes.includes('mark'))
        build.reasons = [explainMark(build), ...build.reasons];
    }
    // The elements above the user's root are none of the user's business.
    return { builds: builds.filter(({ element }) => element.parent !== null && !element.isAppSlot), renderWork };
  }

  private workSoFar(): number {
    const { compared, skippedEqual, skippedIdentical } = this.scheduler.stats;
    return this.builds.length + compared + skippedEqual + skippedIdentical;
  }

  private endRenderWork(kind: RenderWork['kind'], object: RenderObject): void {
    const start = this.starts.pop() ?? -1;
    if (start >= 0) this.renderWork.push({ kind, object, start, end: performance.now() });
  }
}
