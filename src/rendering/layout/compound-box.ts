import { type DiagnosticPropertiesBuilder, DiagnosticsProperty } from '../../foundation/diagnostics.js';
import type { BoxConstraints } from '../../layout/box-constraints.js';
import type { Alignment } from '../../painting/alignment.js';
import type { Color } from '../../painting/color.js';
import { EdgeInsets } from '../../painting/edge-insets.js';
import type { Offset } from '../../painting/offset.js';
import { Size } from '../../painting/size.js';
import type { PaintingContext } from '../painting-context.js';
import { fillBox } from '../painting/colored-box.js';
import { RenderShiftedBox } from '../single-child-box.js';
import { type ChildLayouter, dryLayOutChild, layOutChild, placeChild, reuseConstraints } from './box-helpers.js';
import { limitExtent } from './constrained-box.js';

/**
 * What a `ConstrainedBox`, a `ColoredBox`, a `Padding` and an `Align` do, from the outside in, as one render object.
 * With no child it fills any axis that has a limit.
 */
export class RenderCompoundBox extends RenderShiftedBox {
  /** The constraints that it adds. */
  limits: BoxConstraints | null = null;
  private color: Color | null = null;
  private insets: EdgeInsets = EdgeInsets.zero;
  private alignment: Alignment | null = null;
  /** Whether its size would be the same with any other child. */
  private holdsSize = false;
  private wasResized = false;

  /** Takes these settings, and marks the least work that they need. */
  configure(limits: BoxConstraints | null, color: Color | null, insets: EdgeInsets, alignment: Alignment | null): void {
    if (color !== this.color && color?.value !== this.color?.value) {
      this.color = color;
      this.markNeedsPaint();
    }
    const sameLimits = limits === this.limits || limits?.equals(this.limits) === true;
    const sameInsets = insets === this.insets || insets.equals(this.insets);
    if (sameLimits && sameInsets && (alignment === this.alignment || alignment?.equals(this.alignment))) return;
    const mayResize = !sameLimits || (alignment === null) !== (this.alignment === null);
    this.limits = limits;
    this.insets = insets;
    this.alignment = alignment;
    this.markNeedsLayout();
    if (mayResize && this.holdsSize && !this.constraints.isTight) this.markParentNeedsLayout();
  }

  override markNeedsLayout(): void {
    if (this.holdsSize) this.isRelayoutBoundary = true;
    super.markNeedsLayout();
  }

  override performLayout(): void {
    const { child, insets, alignment, constraints } = this;
    const outer = this.limits?.enforce(constraints) ?? constraints;
    this.holdsSize = false;
    const size = this.measure(outer, layOutChild);
    this.holdsSize = outer.isTight || (alignment !== null && outer.hasBoundedWidth && outer.hasBoundedHeight);
    this.wasResized = size !== this.size;
    this.size = size;
    if (child === null) return;
    const { left, top } = insets;
    if (alignment === null) return placeChild(child, left, top);
    const freeWidth = Math.max(0, size.width - insets.horizontal) - child.size.width;
    const freeHeight = Math.max(0, size.height - insets.vertical) - child.size.height;
    placeChild(child, left + (freeWidth * (alignment.x + 1)) / 2, top + (freeHeight * (alignment.y + 1)) / 2);
  }

  override computeDryLayout(constraints: BoxConstraints): Size {
    const outer = this.limits?.enforce(constraints) ?? constraints;
    return outer.isTight ? outer.smallest : this.measure(outer, dryLayOutChild);
  }

  override computeMinIntrinsicWidth(height: number): number {
    return this.intrinsicWidth(height, (room) => super.computeMinIntrinsicWidth(room));
  }

  override computeMaxIntrinsicWidth(height: number): number {
    return this.intrinsicWidth(height, (room) => super.computeMaxIntrinsicWidth(room));
  }

  override computeMinIntrinsicHeight(width: number): number {
    return this.intrinsicHeight(width, (room) => super.computeMinIntrinsicHeight(room));
  }

  override computeMaxIntrinsicHeight(width: number): number {
    return this.intrinsicHeight(width, (room) => super.computeMaxIntrinsicHeight(room));
  }

  override hitTestSelf(): boolean {
    return this.color !== null;
  }

  override paint(context: PaintingContext, offset: Offset): void {
    if (this.color !== null) fillBox(context, offset, this.size, this.color);
    super.paint(context, offset);
  }

  /** @internal */
  override followLayout(): boolean {
    return (this.color === null || !this.wasResized) && this.isChildInPlace();
  }

  override debugFillProperties(properties: DiagnosticPropertiesBuilder): void {
    super.debugFillProperties(properties);
    properties.add(new DiagnosticsProperty('color', this.color, { defaultValue: null }));
  }

  /** The size within `outer`: the one that it has, if that is still right. */
  private measure(outer: BoxConstraints, layOut: ChildLayouter): Size {
    const { child, size } = this;
    const { horizontal, vertical } = this.insets;
    const isAligned = this.alignment !== null;
    let width = 0;
    let height = 0;
    if (child !== null) {
      const minWidth = isAligned ? 0 : Math.max(0, outer.minWidth - horizontal);
      const minHeight = isAligned ? 0 : Math.max(0, outer.minHeight - vertical);
      const maxWidth = Math.max(0, outer.maxWidth - horizontal);
      const maxHeight = Math.max(0, outer.maxHeight - vertical);
      ({ width, height } = layOut(
        child,
        reuseConstraints(child.constraints, minWidth, maxWidth, minHeight, maxHeight),
      ));
    }
    const fills = isAligned || child === null;
    width = fills && outer.hasBoundedWidth ? outer.maxWidth : outer.constrainWidth(width + horizontal);
    height = fills && outer.hasBoundedHeight ? outer.maxHeight : outer.constrainHeight(height + vertical);
    return size.width === width && size.height === height && this.hasSize ? size : new Size(width, height);
  }

  private intrinsicWidth(height: number, ofChild: (room: number) => number): number {
    const { limits, insets } = this;
    const padded = (): number => ofChild(Math.max(0, height - insets.vertical)) + insets.horizontal;
    return limits === null ? padded() : limitExtent(limits.minWidth, limits.maxWidth, padded);
  }

  private intrinsicHeight(width: number, ofChild: (room: number) => number): number {
    const { limits, insets } = this;
    const padded = (): number => ofChild(Math.max(0, width - insets.horizontal)) + insets.vertical;
    return limits === null ? padded() : limitExtent(limits.minHeight, limits.maxHeight, padded);
  }
}
