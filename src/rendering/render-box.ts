import { DEV } from '../foundation/dev.js';
import { type DiagnosticPropertiesBuilder, DiagnosticsProperty } from '../foundation/diagnostics.js';
import { FrameworkError } from '../foundation/errors.js';
import type { BoxConstraints } from '../layout/box-constraints.js';
import type { TextBaseline } from '../painting/basic-types.js';
import { type Matrix4, MatrixUtils } from '../painting/matrix4.js';
import { Offset } from '../painting/offset.js';
import { Rect } from '../painting/rect.js';
import { Size } from '../painting/size.js';
import { BoxHitTestEntry, type BoxHitTestResult } from './box-hit-test.js';
import { BoxParentData } from './parent-data.js';
import { RenderObject } from './render-object.js';

const NO_SIZE = /* @__PURE__ */ new Size(0, 0);
/** Yoga works in 32-bit floats. */
const SIZE_TOLERANCE = 0.01;

/** A render object that takes `BoxConstraints` from its parent, and answers with a size. */
export abstract class RenderBox extends RenderObject<BoxConstraints> {
  /** The size that layout chose. Set it in `performLayout`, or in `performResize` if `sizedByParent`. */
  size: Size = NO_SIZE;
  /** Intrinsic sizes, dry layouts and baselines that were asked for. Whoever asked is laid out again with this box. */
  private _answers: Map<string, unknown> | null = null;

  /** Whether it has been laid out. */
  get hasSize(): boolean {
    return this.size !== NO_SIZE;
  }

  get paintBounds(): Rect {
    return Rect.fromLTWH(0, 0, this.size.width, this.size.height);
  }

  /** @internal */
  get protocol(): string {
    return 'box';
  }

  override setupParentData(child: RenderObject): void {
    if (!(child.parentData instanceof BoxParentData)) child.parentData = new BoxParentData();
  }

  override markNeedsLayout(): void {
    const wasAsked = this._answers !== null;
    this._answers = null;
    super.markNeedsLayout();
    if (wasAsked && !this.doingLayout) this.markParentNeedsLayout();
  }

  override performResize(): void {
    this.size = this.computeDryLayout(this.constraints);
  }

  /** Sets `size`, unless `sizedByParent`, and lays out the children. */
  performLayout(): void {}

  /** @internal */
  override checkLayout(): void {
    const { size, constraints } = this;
    const { width, height } = size;
    const isUsable = size !== NO_SIZE && width >= 0 && height >= 0 && width + height < Infinity;
    if (!isUsable) throw unusableSize(this);
    if (!DEV) return;
    const excess =
      Math.abs(constraints.constrainWidth(width) - width) + Math.abs(constraints.constrainHeight(height) - height);
    if (excess > SIZE_TOLERANCE) throw unusableSize(this);
  }

  /** @internal */
  useFallbackLayout(): void {
    const { minWidth, minHeight } = this.constraints;
    this.size = new Size(minWidth < Infinity ? minWidth : 0, minHeight < Infinity ? minHeight : 0);
  }

  /** The least width at which it can be painted without overflow, at this height. */
  getMinIntrinsicWidth(height: number): number {
    return this._remember(`minWidth ${height}`, () => this.computeMinIntrinsicWidth(height));
  }

  /** The width beyond which more width does not make it shorter. */
  getMaxIntrinsicWidth(height: number): number {
    return this._remember(`maxWidth ${height}`, () => this.computeMaxIntrinsicWidth(height));
  }

  /** The least height at which it can be painted without overflow, at this width. */
  getMinIntrinsicHeight(width: number): number {
    return this._remember(`minHeight ${width}`, () => this.computeMinIntrinsicHeight(width));
  }

  /** The height beyond which more height does not make it narrower. */
  getMaxIntrinsicHeight(width: number): number {
    return this._remember(`maxHeight ${width}`, () => this.computeMaxIntrinsicHeight(width));
  }

  /** The size that it would take under `constraints`, with nothing changed. */
  getDryLayout(constraints: BoxConstraints): Size {
    const { minWidth, maxWidth, minHeight, maxHeight } = constraints;
    return this._remember(`${minWidth} ${maxWidth} ${minHeight} ${maxHeight}`, () =>
      this.computeDryLayout(constraints),
    );
  }

  /** Override to answer `getMinIntrinsicWidth`. */
  computeMinIntrinsicWidth(_height: number): number {
    return 0;
  }

  /** Override to answer `getMaxIntrinsicWidth`. */
  computeMaxIntrinsicWidth(_height: number): number {
    return 0;
  }

  /** Override to answer `getMinIntrinsicHeight`. */
  computeMinIntrinsicHeight(_width: number): number {
    return 0;
  }

  /** Override to answer `getMaxIntrinsicHeight`. */
  computeMaxIntrinsicHeight(_width: number): number {
    return 0;
  }

  /** Override to answer `getDryLayout`, and to give the size if `sizedByParent`. */
  computeDryLayout(_constraints: BoxConstraints): Size {
    throw new FrameworkError({
      summary: `${this.constructor.name} cannot tell its size without being laid out.`,
      hint: 'Override computeDryLayout in it, or give it a fixed size with a SizedBox.',
    });
  }

  /** How far below its top the first baseline lies, after layout. With none: its height, or `null` if `onlyReal`. */
  getDistanceToBaseline(baseline: TextBaseline, options?: { onlyReal?: boolean }): number | null {
    return this.getDistanceToActualBaseline(baseline) ?? (options?.onlyReal ? null : this.size.height);
  }

  /** How far below its top the first baseline lies, if it has one. */
  getDistanceToActualBaseline(baseline: TextBaseline): number | null {
    // Not kept, as new constraints can move it. The empty map still makes the parent depend on this box.
    this._answers ??= new Map();
    return this.layoutFailed ? null : (this.computeDistanceToActualBaseline(baseline) ?? null);
  }

  /** Override to answer `getDistanceToBaseline`. */
  computeDistanceToActualBaseline(_baseline: TextBaseline): number | null {
    return null;
  }

  /** Adds this box and the descendants under `position` to `result`, innermost first. Returns whether it was hit. */
  hitTest(result: BoxHitTestResult, options: { position: Offset }): boolean {
    const { position } = options;
    if (this.layoutFailed || !this.size.contains(position)) return false;
    if (!this.hitTestChildren(result, options) && !this.hitTestSelf(position)) return false;
    result.add(new BoxHitTestEntry(this, position));
    return true;
  }

  /** Override with `true` to take hits that miss the children. */
  hitTestSelf(_position: Offset): boolean {
    return false;
  }

  /** Override to hit test the children, the frontmost first. */
  hitTestChildren(_result: BoxHitTestResult, _options: { position: Offset }): boolean {
    return false;
  }

  override applyPaintTransform(child: RenderObject, transform: Matrix4): void {
    const { dx, dy } = offsetOf(child);
    transform.translate(dx, dy);
  }

  /** A point of this box in the coordinates of `ancestor`, by default the root. */
  localToGlobal(point: Offset, options?: { ancestor?: RenderObject | null }): Offset {
    return MatrixUtils.transformPoint(this.getTransformTo(options?.ancestor), point);
  }

  /** A point of `ancestor`, by default the root, in the coordinates of this box. */
  globalToLocal(point: Offset, options?: { ancestor?: RenderObject | null }): Offset {
    const transform = this.getTransformTo(options?.ancestor);
    return transform.invert() === 0 ? Offset.zero : MatrixUtils.transformPoint(transform, point);
  }

  override debugFillProperties(properties: DiagnosticPropertiesBuilder): void {
    super.debugFillProperties(properties);
    properties.add(new DiagnosticsProperty('size', this.hasSize ? this.size : null, { ifNull: 'MISSING' }));
  }

  private _remember<T>(question: string, compute: () => T): T {
    const answers = (this._answers ??= new Map());
    if (!answers.has(question)) answers.set(question, compute());
    return answers.get(question) as T;
  }
}

/** Where the parent of a box has put it. */
export function offsetOf(child: RenderObject): Offset {
  return (child.parentData as BoxParentData | null)?.offset ?? Offset.zero;
}

function unusableSize(box: RenderBox): FrameworkError {
  const { name } = box.constructor;
  const { size, constraints } = box;
  if (!box.hasSize) {
    return new FrameworkError({
      summary: `${name} did not set its size.`,
      hint: 'Set this.size in performLayout, or override sizedByParent and computeDryLayout.',
    });
  }
  const isInfinite = size.width === Infinity || size.height === Infinity;
  return new FrameworkError({
    summary: `${name} took ${isInfinite ? 'an infinite size' : `the size ${String(size)}`} under ${String(constraints)}.`,
    description: 'A size must be finite, not NaN, not negative, and within its constraints.',
    hint: isInfinite
      ? 'It asks for all the room there is, and its parent sets no limit. Give it a size with a SizedBox, or wrap it in an Expanded.'
      : 'Check the numbers that its widget was given. In a render object of your own, pass the size through constraints.constrain.',
  });
}
