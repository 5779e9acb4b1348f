import type { Simulation } from '../../animation/physics/simulation.js';
import { ScrollSpringSimulation } from '../../animation/physics/spring-simulation.js';
import { FrameworkError } from '../../foundation/errors.js';
import type { Maybe } from '../../painting/basic-types.js';
import { SCROLL_EPSILON } from '../../rendering/slivers/sliver-protocol.js';
import { ScrollController, type ScrollControllerOptions } from './scroll-controller.js';
import {
  FixedScrollMetrics,
  type ScrollMetrics,
  type ScrollMetricsChanges,
  type ScrollMetricsFields,
  withinRange,
} from './scroll-metrics.js';
import { ScrollPhysics } from './scroll-physics.js';
import { type ScrollAnimation, ScrollPosition } from './scroll-position.js';
import type { ScrollContext, ScrollPositionOptions } from './scroll-position-base.js';

interface Paging {
  readonly viewportDimension: number;
  readonly viewportFraction: number;
}

/** A page that is wider than the viewport is centred in it. */
function pixelsAt({ viewportDimension, viewportFraction }: Paging, page: number): number {
  return viewportDimension * (page * viewportFraction + Math.max(0, viewportFraction - 1) / 2);
}

function pageAt(paging: Paging, pixels: number): number {
  const page =
    Math.max(0, pixels - pixelsAt(paging, 0)) / Math.max(1, paging.viewportDimension * paging.viewportFraction);
  return Math.abs(page - Math.round(page)) < SCROLL_EPSILON ? Math.round(page) : page;
}

/** The metrics in the notifications of a `PageView`. */
export class PageMetrics extends FixedScrollMetrics {
  /** The share of the viewport that a page takes. */
  readonly viewportFraction: number;

  constructor(fields: ScrollMetricsFields & { viewportFraction: number }, changes?: ScrollMetricsChanges) {
    super(fields, changes);
    this.viewportFraction = fields.viewportFraction;
  }

  /** The page in view; between two, a fraction. */
  get page(): number {
    return pageAt(this, withinRange(this, this.pixels));
  }

  override copyWith(changes?: ScrollMetricsChanges): PageMetrics {
    return new PageMetrics(this, changes);
  }
}

class PagePosition extends ScrollPosition {
  /** The page to show once the viewport has an extent. */
  pendingPage: number | null;

  constructor(
    options: ScrollPositionOptions,
    initialPage: number,
    public viewportFraction: number,
  ) {
    super(options);
    this.pendingPage = this.savedValue ?? initialPage;
  }

  get page(): number {
    return this.pendingPage ?? this.copyWith().page;
  }

  setViewportFraction(fraction: number): void {
    if (fraction === this.viewportFraction) return;
    const { page } = this;
    this.viewportFraction = fraction;
    if (this.pendingPage === null) this.correctPixels(pixelsAt(this, page));
  }

  override copyWith(changes?: ScrollMetricsChanges): PageMetrics {
    return new PageMetrics(this, changes);
  }

  override applyViewportDimension(dimension: number): boolean {
    if (this.hasViewportDimension && dimension === this.viewportDimension) return true;
    const page = this.pendingPage ?? pageAt(this, this.pixels);
    super.applyViewportDimension(dimension);
    this.pendingPage = dimension === 0 ? page : null;
    this.correctPixels(pixelsAt(this, page));
    this.clampsInLayout = true;
    return false;
  }

  override applyContentDimensions(minScrollExtent: number, maxScrollExtent: number): boolean {
    const inset = pixelsAt(this, 0);
    const min = minScrollExtent + inset;
    return super.applyContentDimensions(min, Math.max(min, maxScrollExtent - inset));
  }

  protected override get valueToSave(): number {
    return this.page;
  }
}

/** What a `PageController` takes. */
export interface PageControllerOptions extends Pick<ScrollControllerOptions, 'onAttach' | 'onDetach'> {
  /** The page to start at, unless one is restored. */
  initialPage?: Maybe<number>;
  /** Whether the page is saved in `PageStorage`; `true` by default. */
  keepPage?: Maybe<boolean>;
  /** The share of the viewport that a page takes; by default all. */
  viewportFraction?: Maybe<number>;
}

/** Reads and sets the page of a `PageView`. */
export class PageController extends ScrollController {
  /** The page to start at, unless one is restored. */
  readonly initialPage: number;
  /** Whether the page is saved in `PageStorage`. */
  readonly keepPage: boolean;
  /** The share of the viewport that a page takes. */
  readonly viewportFraction: number;

  constructor(options: PageControllerOptions = {}) {
    super({ ...options, keepScrollOffset: options.keepPage });
    this.initialPage = options.initialPage ?? 0;
    this.keepPage = this.keepScrollOffset;
    this.viewportFraction = options.viewportFraction ?? 1;
    if (this.viewportFraction > 0 && Number.isFinite(this.viewportFraction + this.initialPage)) return;
    throw new FrameworkError({
      summary: `A PageController was given the viewportFraction ${this.viewportFraction} and the initialPage ${this.initialPage}.`,
      hint: 'Both must be finite, and the fraction above 0.',
    });
  }

  /** The page in view; between two, a fraction. */
  get page(): number {
    return (this.position as PagePosition).page;
  }

  /** Goes to `page` at once. */
  jumpToPage(page: number): void {
    const position = this.position as PagePosition;
    if (position.pendingPage === null) position.jumpTo(pixelsAt(position, page));
    else position.pendingPage = page;
  }

  /** Goes to `page` over time. */
  animateToPage(page: number, animation: ScrollAnimation): Promise<void> {
    const position = this.position as PagePosition;
    if (position.pendingPage === null) return position.animateTo(pixelsAt(position, page), animation);
    position.pendingPage = page;
    return Promise.resolve();
  }

  /** Turns one page on. */
  nextPage(animation: ScrollAnimation): Promise<void> {
    return this.animateToPage(Math.round(this.page) + 1, animation);
  }

  /** Turns one page back. */
  previousPage(animation: ScrollAnimation): Promise<void> {
    return this.animateToPage(Math.round(this.page) - 1, animation);
  }

  override createScrollPosition(physics: ScrollPhysics, context: ScrollContext): ScrollPosition {
    return new PagePosition(
      { physics, context, keepScrollOffset: this.keepPage },
      this.initialPage,
      this.viewportFraction,
    );
  }

  override attach(position: ScrollPosition): void {
    super.attach(position);
    (position as PagePosition).setViewportFraction(this.viewportFraction);
  }
}

/** Comes to rest only on a page: the next one after a fling, else the nearest. */
export class PageScrollPhysics extends ScrollPhysics {
  override createBallisticSimulation(position: ScrollMetrics, velocity: number): Maybe<Simulation> {
    const { pixels, viewportDimension } = position;
    const isLeaving = (velocity <= 0 && position.extentBefore === 0) || (velocity >= 0 && position.extentAfter === 0);
    if (isLeaving || viewportDimension === 0) return super.createBallisticSimulation(position, velocity);
    const tolerance = this.toleranceFor(position);
    const paging = { viewportDimension, viewportFraction: (position as Partial<Paging>).viewportFraction ?? 1 };
    const push = Math.abs(velocity) > tolerance.velocity ? Math.sign(velocity) / 2 : 0;
    const target = withinRange(position, pixelsAt(paging, Math.round(pageAt(paging, pixels) + push)));
    return target === pixels ? null : new ScrollSpringSimulation(this.spring, pixels, target, velocity, { tolerance });
  }

  override get allowImplicitScrolling(): boolean {
    return false;
  }
}
