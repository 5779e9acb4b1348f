import { Align, FlexDirection, Justify, type Node, Unit, Wrap } from 'yoga-layout/load';
import type { YogaTree } from './yoga-tree.js';

/** A length in the form that the binding passes straight on. A plain number it would print and parse again. */
class Points {
  readonly unit = Unit.Point;
  value = NaN;

  valueOf(): number {
    return this.value;
  }
}

/** A horizontal Yoga container that knows how it is styled, and so calls into WebAssembly only for what differs. */
export class FlowRig {
  private readonly widths: number[] = [];
  private readonly heights: number[] = [];
  private readonly grows: number[] = [];
  private readonly points = new Points();
  private styled = false;
  private justify = Justify.FlexStart;
  private alignItems = Align.FlexStart;
  private alignContent: Align | null = null;

  constructor(readonly tree: YogaTree) {}

  /** Sets the number of leaves and the container's style. It wraps if it is given an `alignContent`. */
  prepare(count: number, justify: Justify, alignItems: Align, alignContent: Align | null): void {
    const fresh = this.tree.resize(count) || !this.styled;
    const { root } = this.tree;
    if (fresh) root.setFlexDirection(FlexDirection.Row);
    if (fresh || justify !== this.justify) root.setJustifyContent(justify);
    if (fresh || alignItems !== this.alignItems) root.setAlignItems(alignItems);
    if (fresh || alignContent !== this.alignContent) {
      root.setFlexWrap(alignContent === null ? Wrap.NoWrap : Wrap.Wrap);
      root.setAlignContent(alignContent ?? Align.FlexStart);
    }
    this.styled = true;
    this.justify = justify;
    this.alignItems = alignItems;
    this.alignContent = alignContent;
    while (this.grows.length < count) {
      this.widths.push(NaN);
      this.heights.push(NaN);
      this.grows.push(0);
    }
  }

  /** Styles one leaf. */
  setLeaf(index: number, width: number, height: number, grow: number): void {
    const leaf = this.leaf(index);
    if (width !== this.widths[index]) leaf.setWidth(this.inPoints((this.widths[index] = width)));
    if (height !== this.heights[index]) leaf.setHeight(this.inPoints((this.heights[index] = height)));
    if (grow !== this.grows[index]) leaf.setFlexGrow((this.grows[index] = grow));
  }

  /** The leaf at `index`, to read its layout from. */
  leaf(index: number): Node {
    return this.tree.leaves[index];
  }

  /** Lays the leaves out in a container of this size. An extent that is `NaN` follows the content. */
  calculate(width: number, height: number): void {
    this.tree.root.calculateLayout(width, height);
  }

  private inPoints(value: number): number {
    this.points.value = value;
    // The binding takes this form, but its types do not say so.
    return this.points as unknown as number;
  }
}
