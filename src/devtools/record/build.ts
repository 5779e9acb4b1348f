import type { Element } from '../../framework/element.js';
import type { BuildCause } from '../../framework/probe.js';
import type { Widget } from '../../framework/widget.js';
import type { RenderObject } from '../../rendering/render-object.js';
import type { Reason } from './reason.js';

/** What was known of an element before its build. */
export interface Note {
  readonly causes: BuildCause[];
  /** The widget that its parent replaced. */
  old: Widget | null;
  wasVolatile: boolean;
  /** The inherited widget that told it of a change. */
  inherited: Widget | null;
}

/** One build of one element. Its reasons are worked out once the frame is over, so that they do not slow it. */
export class Build {
  readonly widget: Widget;
  /** The builds that ran inside this one. */
  readonly children: Build[] = [];
  start = 0;
  end = 0;
  /** The builds, comparisons and skips that it took, those inside it included. */
  work = 0;
  reasons: readonly Reason[] = [];
  /** Whether nothing at or below it changed on screen. */
  wasted = false;

  constructor(
    readonly element: Element,
    /** `null` if it was marked before the watch began. */
    readonly note: Note | null,
    readonly duringLayout: boolean,
  ) {
    this.widget = element.widget;
  }

  get totalMs(): number {
    return this.end - this.start;
  }

  get selfMs(): number {
    const inside = this.children.reduce((sum, child) => sum + child.totalMs, 0);
    return Math.max(0, this.totalMs - inside);
  }

  get isFirst(): boolean {
    return this.note?.causes.includes('mount') ?? false;
  }
}

/** One layout or paint of one render object. */
export interface RenderWork {
  readonly kind: 'layout' | 'paint';
  readonly object: RenderObject;
  readonly start: number;
  readonly end: number;
}
