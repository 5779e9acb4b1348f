import type { BoxConstraints } from '../../layout/box-constraints.js';
import type { Maybe, TextDirection } from '../../painting/basic-types.js';
import type { EdgeInsets, EdgeInsetsGeometry } from '../../painting/edge-insets.js';
import { Size } from '../../painting/size.js';
import type { RenderBox } from '../render-box.js';
import { PARENT_USES_SIZE } from '../render-object.js';
import { RenderShiftedBox } from '../single-child-box.js';
import { placeChild, setSize } from './box-helpers.js';

/** Insets its child. */
export class RenderPadding extends RenderShiftedBox {
  private given: EdgeInsetsGeometry;
  private direction: TextDirection | null;
  private insets: EdgeInsets;

  constructor(props: { padding: EdgeInsetsGeometry; textDirection?: Maybe<TextDirection>; child?: RenderBox | null }) {
    super(props.child);
    this.given = props.padding;
    this.direction = props.textDirection ?? null;
    this.insets = props.padding.resolve(this.direction);
  }

  /** The space around the child. */
  get padding(): EdgeInsetsGeometry {
    return this.given;
  }

  set padding(value: EdgeInsetsGeometry) {
    this.given = value;
    this.resolve();
  }

  /** What directional insets are resolved against. */
  get textDirection(): TextDirection | null {
    return this.direction;
  }

  set textDirection(value: TextDirection | null) {
    if (value === this.direction) return;
    this.direction = value;
    this.resolve();
  }

  override performLayout(): void {
    const { child, constraints, insets } = this;
    let width = insets.horizontal;
    let height = insets.vertical;
    if (child !== null) {
      child.layout(constraints.deflate(insets), PARENT_USES_SIZE);
      placeChild(child, insets.left, insets.top);
      width += child.size.width;
      height += child.size.height;
    }
    setSize(this, constraints.constrainWidth(width), constraints.constrainHeight(height));
  }

  override computeDryLayout(constraints: BoxConstraints): Size {
    const inner = this.child?.getDryLayout(constraints.deflate(this.insets)) ?? Size.zero;
    return constraints.constrain(this.insets.inflateSize(inner));
  }

  override computeMinIntrinsicWidth(height: number): number {
    return super.computeMinIntrinsicWidth(Math.max(0, height - this.insets.vertical)) + this.insets.horizontal;
  }

  override computeMaxIntrinsicWidth(height: number): number {
    return super.computeMaxIntrinsicWidth(Math.max(0, height - this.insets.vertical)) + this.insets.horizontal;
  }

  override computeMinIntrinsicHeight(width: number): number {
    return super.computeMinIntrinsicHeight(Math.max(0, width - this.insets.horizontal)) + this.insets.vertical;
  }

  override computeMaxIntrinsicHeight(width: number): number {
    return super.computeMaxIntrinsicHeight(Math.max(0, width - this.insets.horizontal)) + this.insets.vertical;
  }

  private resolve(): void {
    const insets = this.given.resolve(this.direction);
    if (insets === this.insets || insets.equals(this.insets)) return;
    this.insets = insets;
    this.markNeedsLayout();
  }
}
