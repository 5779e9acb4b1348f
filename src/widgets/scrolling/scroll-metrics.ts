import { type Axis, type AxisDirection, axisDirectionToAxis, type Maybe } from '../../painting/basic-types.js';
import { clampDouble } from '../../painting/lerp.js';

/** The numbers that describe a scroll view at one moment. */
export interface ScrollMetricsFields {
  /** The least offset within the range. */
  readonly minScrollExtent: number;
  /** The greatest offset within the range; `Infinity` for a list with no known end. */
  readonly maxScrollExtent: number;
  /** The offset. */
  readonly pixels: number;
  /** The viewport's extent along the axis that scrolls. */
  readonly viewportDimension: number;
  /** The way in which the offset grows. */
  readonly axisDirection: AxisDirection;
  /** Device pixels to a logical one. */
  readonly devicePixelRatio: number;
}

/** The fields to change in a copy of scroll metrics. */
export type ScrollMetricsChanges = { [K in keyof ScrollMetricsFields]?: Maybe<ScrollMetricsFields[K]> };

/** Where a scroll view is within its content. A `ScrollPosition` is a live one. */
export interface ScrollMetrics extends ScrollMetricsFields {
  /** The axis that scrolls. */
  readonly axis: Axis;
  /** Whether it is scrolled beyond either end. */
  readonly outOfRange: boolean;
  /** Whether it is exactly at either end. */
  readonly atEdge: boolean;
  /** How much content lies before the viewport. */
  readonly extentBefore: number;
  /** How much content is in the viewport. */
  readonly extentInside: number;
  /** How much content lies after the viewport. */
  readonly extentAfter: number;
  /** How much content there is. */
  readonly extentTotal: number;
  /** A snapshot, with some fields changed. */
  copyWith(changes?: ScrollMetricsChanges): ScrollMetrics;
}

/** Scroll metrics that do not change. */
export class FixedScrollMetrics implements ScrollMetrics {
  readonly minScrollExtent: number;
  readonly maxScrollExtent: number;
  readonly pixels: number;
  readonly viewportDimension: number;
  readonly axisDirection: AxisDirection;
  readonly devicePixelRatio: number;

  constructor(fields: ScrollMetricsFields, changes?: ScrollMetricsChanges) {
    this.minScrollExtent = changes?.minScrollExtent ?? fields.minScrollExtent;
    this.maxScrollExtent = changes?.maxScrollExtent ?? fields.maxScrollExtent;
    this.pixels = changes?.pixels ?? fields.pixels;
    this.viewportDimension = changes?.viewportDimension ?? fields.viewportDimension;
    this.axisDirection = changes?.axisDirection ?? fields.axisDirection;
    this.devicePixelRatio = changes?.devicePixelRatio ?? fields.devicePixelRatio;
  }

  get axis(): Axis {
    return axisDirectionToAxis(this.axisDirection);
  }

  get outOfRange(): boolean {
    return overshootOf(this) !== 0;
  }

  get atEdge(): boolean {
    return this.pixels === this.minScrollExtent || this.pixels === this.maxScrollExtent;
  }

  get extentBefore(): number {
    return Math.max(0, this.pixels - this.minScrollExtent);
  }

  get extentInside(): number {
    return Math.max(0, this.viewportDimension - Math.abs(overshootOf(this)));
  }

  get extentAfter(): number {
    return Math.max(0, this.maxScrollExtent - this.pixels);
  }

  get extentTotal(): number {
    return this.maxScrollExtent - this.minScrollExtent + this.viewportDimension;
  }

  copyWith(changes?: ScrollMetricsChanges): ScrollMetrics {
    return new FixedScrollMetrics(this, changes);
  }
}

/** The offset within the range that is nearest to `pixels`. */
export function withinRange(metrics: ScrollMetricsFields, pixels: number): number {
  return clampDouble(pixels, metrics.minScrollExtent, metrics.maxScrollExtent);
}

/** How far beyond the range it is scrolled: negative before the start, positive after the end. */
export function overshootOf(metrics: ScrollMetricsFields): number {
  return metrics.pixels - withinRange(metrics, metrics.pixels);
}
