import type { BoxConstraints } from '../../layout/box-constraints.js';
import { Alignment, type AlignmentGeometry } from '../../painting/alignment.js';
import type { Maybe, TextDirection } from '../../painting/basic-types.js';
import { Size } from '../../painting/size.js';
import type { RenderBox } from '../render-box.js';
import { RenderShiftedBox } from '../single-child-box.js';
import { type ChildLayouter, dryLayOutChild, layOutChild, placeChild } from './box-helpers.js';

/** What a `RenderAligningShiftedBox` is made from. */
export interface AligningBoxProps {
  /** Where the child goes; the centre by default. */
  alignment?: Maybe<AlignmentGeometry>;
  /** What a directional alignment is resolved against. */
  textDirection?: Maybe<TextDirection>;
  /** The child. */
  child?: RenderBox | null;
}

/** Places `child`, which is laid out, within `size`. */
export function alignWithin(child: RenderBox, size: Size, { x, y }: Alignment): void {
  const { width, height } = child.size;
  placeChild(child, ((size.width - width) * (x + 1)) / 2, ((size.height - height) * (y + 1)) / 2);
}

/** A box that places its child by an alignment. A subclass lays the child out, sets `size`, and calls `alignChild`. */
export abstract class RenderAligningShiftedBox extends RenderShiftedBox {
  private given: AlignmentGeometry;
  private direction: TextDirection | null;

  constructor(props?: AligningBoxProps) {
    super(props?.child);
    this.given = props?.alignment ?? Alignment.center;
    this.direction = props?.textDirection ?? null;
  }

  /** Where the child goes. */
  get alignment(): AlignmentGeometry {
    return this.given;
  }

  set alignment(value: AlignmentGeometry) {
    if (value === this.given || value.equals(this.given)) return;
    this.given = value;
    this.markNeedsLayout();
  }

  /** What a directional alignment is resolved against. */
  get textDirection(): TextDirection | null {
    return this.direction;
  }

  set textDirection(value: TextDirection | null) {
    if (value === this.direction) return;
    this.direction = value;
    this.markNeedsLayout();
  }

  /** Places the child. Call it once both sizes are known. */
  alignChild(): void {
    if (this.child !== null) alignWithin(this.child, this.size, this.given.resolve(this.direction));
  }
}

/** An aligning box whose real and dry layouts are one rule. */
export abstract class RenderAligningBox extends RenderAligningShiftedBox {
  /** @internal The size under `constraints`. It must pass the child, if there is one, to `layOut`. */
  protected abstract measure(constraints: BoxConstraints, layOut: ChildLayouter): Size;

  override performLayout(): void {
    this.size = this.measure(this.constraints, layOutChild);
    this.alignChild();
  }

  override computeDryLayout(constraints: BoxConstraints): Size {
    return this.measure(constraints, dryLayOutChild);
  }
}

/** Fills the room it has, or is a multiple of its child's size, and aligns the child within that. */
export class RenderPositionedBox extends RenderAligningBox {
  private horizontalFactor: number | null;
  private verticalFactor: number | null;

  constructor(props?: AligningBoxProps & { widthFactor?: Maybe<number>; heightFactor?: Maybe<number> }) {
    super(props);
    this.horizontalFactor = props?.widthFactor ?? null;
    this.verticalFactor = props?.heightFactor ?? null;
  }

  /** Its width as a multiple of the child's, or `null` to fill. */
  get widthFactor(): number | null {
    return this.horizontalFactor;
  }

  set widthFactor(value: number | null) {
    if (value !== this.horizontalFactor) this.markNeedsLayout();
    this.horizontalFactor = value;
  }

  /** Its height as a multiple of the child's, or `null` to fill. */
  get heightFactor(): number | null {
    return this.verticalFactor;
  }

  set heightFactor(value: number | null) {
    if (value !== this.verticalFactor) this.markNeedsLayout();
    this.verticalFactor = value;
  }

  /** @internal */
  protected measure(constraints: BoxConstraints, layOut: ChildLayouter): Size {
    const { child, widthFactor, heightFactor } = this;
    const { width, height } = child === null ? Size.zero : layOut(child, constraints.loosen());
    return constraints.constrainDimensions(
      widthFactor === null && constraints.hasBoundedWidth ? Infinity : width * (widthFactor ?? 1),
      heightFactor === null && constraints.hasBoundedHeight ? Infinity : height * (heightFactor ?? 1),
    );
  }

  override computeMinIntrinsicWidth(height: number): number {
    return super.computeMinIntrinsicWidth(height) * (this.widthFactor ?? 1);
  }

  override computeMaxIntrinsicWidth(height: number): number {
    return super.computeMaxIntrinsicWidth(height) * (this.widthFactor ?? 1);
  }

  override computeMinIntrinsicHeight(width: number): number {
    return super.computeMinIntrinsicHeight(width) * (this.heightFactor ?? 1);
  }

  override computeMaxIntrinsicHeight(width: number): number {
    return super.computeMaxIntrinsicHeight(width) * (this.heightFactor ?? 1);
  }
}
