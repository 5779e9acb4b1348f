import {
  Align,
  BoxSizing,
  Direction,
  Display,
  Edge,
  FlexDirection,
  MeasureMode,
  type Node,
  PositionType,
  Unit,
  Wrap,
} from 'yoga-layout/load';
import { FrameworkError } from '../foundation/errors.js';
import type { TextDirection } from '../painting/basic-types.js';
import { Rect } from '../painting/rect.js';
import { Size } from '../painting/size.js';
import type { BoxConstraints } from './box-constraints.js';
import { containerSheet, itemSheet, type ResolvedStyle } from './css-flex-properties.js';
import type { YogaPool } from './yoga.js';
import type { YogaTree } from './yoga-tree.js';

/** Yoga's stack overflows at about 200 calculations inside one another. */
const MOST_NESTING = 64;

/** What a solve needs to know of one item. */
export interface CssFlexItem {
  readonly style: ResolvedStyle;
  /** The narrowest that the content can be. */
  minContentWidth(): number;
  /** The width of the content with all the room it wants. */
  maxContentWidth(): number;
  /** The height of the content at `width`. */
  contentHeight(width: number): number;
  /** The distance from the top of the content to its baseline, at this size. */
  baseline(size: Size): number | null;
}

/** The size of a container, and the box of each item's content within it. */
export interface CssFlexLayout {
  readonly size: Size;
  readonly boxes: readonly Rect[];
}

/** Solves one CSS flex container. Its items are measured while Yoga calculates, so it has nodes of its own. */
export class CssFlexSolver {
  private readonly tree: YogaTree;
  private containerStyle: ResolvedStyle | null = null;
  private readonly leafStyles: ResolvedStyle[] = [];
  private items: readonly CssFlexItem[] = [];
  private failure: { error: unknown } | null = null;

  constructor(private readonly pool: YogaPool) {
    this.tree = pool.createTree();
  }

  /** Frees the nodes. */
  dispose(): void {
    this.pool.freeTree(this.tree);
  }

  /** Lays `items` out as a CSS block would be: as wide as `constraints` allow, and as tall as its content. */
  solve(
    style: ResolvedStyle,
    items: readonly CssFlexItem[],
    constraints: BoxConstraints,
    textDirection: TextDirection,
  ): CssFlexLayout {
    this.restyle(style, items);
    const direction = textDirection === 'rtl' ? Direction.RTL : Direction.LTR;
    const { root } = this.tree;
    let width = constraints.hasBoundedWidth ? constraints.maxWidth : NaN;
    let height = constraints.hasTightHeight ? constraints.maxHeight : NaN;
    if (Number.isNaN(width)) {
      this.calculate(width, height, direction);
      width = constraints.constrainWidth(root.getComputedWidth());
    }
    if (Number.isNaN(height)) {
      this.calculate(width, height, direction);
      const allowed = constraints.constrainHeight(root.getComputedHeight());
      if (allowed !== root.getComputedHeight()) height = allowed;
    }
    if (!Number.isNaN(height)) this.calculateLines(width, height, direction);
    const boxes = items.map((_, i) => contentBoxOf(this.tree.leaves[i]));
    if (this.cutAtBaselines(boxes)) {
      this.calculateLines(width, height, direction);
      boxes.forEach((box, i) => {
        const moved = contentBoxOf(this.tree.leaves[i]);
        boxes[i] = this.isOnBaseline(i) ? Rect.fromLTWH(moved.left, moved.top, box.width, box.height) : moved;
      });
    }
    this.items = [];
    return { size: constraints.constrainDimensions(width, root.getComputedHeight()), boxes };
  }

  private restyle(style: ResolvedStyle, items: readonly CssFlexItem[]): void {
    const { tree, leafStyles } = this;
    if (tree.resize(items.length)) this.containerStyle = null;
    containerSheet.write(tree.root, style, this.containerStyle);
    this.containerStyle = style;
    this.items = items;
    items.forEach((item, i) => {
      const leaf = tree.leaves[i];
      if (i === leafStyles.length) {
        leaf.setMeasureFunc((width, widthMode, height, heightMode) =>
          this.measure(i, width, widthMode, height, heightMode),
        );
      }
      itemSheet.write(leaf, item.style, leafStyles[i] ?? null);
      leafStyles[i] = item.style;
    });
  }

  /**
   * When a container of fixed cross extent could wrap but need not, Yoga gives its one line all of that extent, and
   * `alignContent` has nothing left to place. Stating the extent as a minimum avoids that.
   */
  private calculateLines(width: number, height: number, direction: Direction): void {
    const { root, leaves, count } = this.tree;
    const { isRow } = this;
    const cross = isRow ? height : width;
    const needsFixedExtent = (leaf: Node): boolean =>
      (isRow
        ? [leaf.getHeight(), leaf.getMinHeight(), leaf.getMaxHeight()]
        : [leaf.getWidth(), leaf.getMinWidth(), leaf.getMaxWidth()]
      ).some(({ unit }) => unit === Unit.Percent);
    const alignsLines =
      root.getFlexWrap() !== Wrap.NoWrap &&
      [Align.FlexStart, Align.Center, Align.FlexEnd].includes(root.getAlignContent());
    if (alignsLines && !Number.isNaN(cross) && !leaves.slice(0, count).some(needsFixedExtent)) {
      const setMinimum = isRow ? 'setMinHeight' : 'setMinWidth';
      root[setMinimum](cross);
      try {
        this.calculate(isRow ? width : NaN, isRow ? NaN : height, direction);
      } finally {
        root[setMinimum](undefined);
      }
      if ((isRow ? root.getComputedHeight() : root.getComputedWidth()) <= Math.fround(cross)) return;
    }
    this.calculate(width, height, direction);
  }

  private calculate(width: number, height: number, direction: Direction): void {
    const { pool, tree } = this;
    if (pool.nesting >= MOST_NESTING) {
      throw new FrameworkError({
        summary: `More than ${MOST_NESTING} FlexBox widgets are measuring one another.`,
        description: 'Each is solved inside the one around it, and Yoga has a stack of limited depth.',
        hint: 'Flatten the tree, or use Row and Column, which nest far deeper.',
      });
    }
    // Yoga cannot tell that an item's content has changed, and it reuses answers from other container sizes too freely.
    for (let i = 0; i < tree.count; i++) tree.leaves[i].markDirty();
    pool.nesting++;
    try {
      tree.root.calculateLayout(width, height, direction);
    } finally {
      pool.nesting--;
    }
    const { failure } = this;
    this.failure = null;
    if (failure) throw failure.error;
  }

  private measure(index: number, width: number, widthMode: MeasureMode, height: number, heightMode: MeasureMode): Size {
    if (this.failure) return Size.zero;
    try {
      const item = this.items[index];
      if (widthMode !== MeasureMode.Exactly) {
        const available = width;
        width = item.maxContentWidth();
        // Along a row an item starts from its full width and then shrinks. Anywhere else it fits the room at once.
        if (widthMode === MeasureMode.AtMost && width > available && !this.isInRow(index)) {
          width = Math.max(available, item.minContentWidth());
        }
      }
      return new Size(width, heightMode === MeasureMode.Exactly ? height : item.contentHeight(width));
    } catch (error) {
      // An exception that passes through WebAssembly leaks its stack, so this one waits until Yoga has returned.
      this.failure = { error };
      return Size.zero;
    }
  }

  private get isRow(): boolean {
    const direction = this.tree.root.getFlexDirection();
    return direction === FlexDirection.Row || direction === FlexDirection.RowReverse;
  }

  private isInRow(index: number): boolean {
    return this.isRow && this.tree.leaves[index].getPositionType() !== PositionType.Absolute;
  }

  private isOnBaseline(index: number): boolean {
    const leaf = this.tree.leaves[index];
    const own = leaf.getAlignSelf();
    if ((own === Align.Auto ? this.tree.root.getAlignItems() : own) !== Align.Baseline) return false;
    return this.isInRow(index) && Number.isNaN(leaf.getAspectRatio());
  }

  /**
   * The binding cannot be told of a baseline, and takes a leaf's bottom edge for it. So this ends each leaf that is
   * aligned by one at its baseline, and turns the rest into margin. Returns whether there was any.
   */
  private cutAtBaselines(boxes: readonly Rect[]): boolean {
    let cut = false;
    boxes.forEach((box, i) => {
      const baseline = this.isOnBaseline(i) ? this.items[i].baseline(box.size) : null;
      if (baseline === null) return;
      const leaf = this.tree.leaves[i];
      const descent = box.height - baseline + insetOf(leaf, Edge.Bottom);
      const ascent = insetOf(leaf, Edge.Top) + baseline;
      const isContentBox = leaf.getBoxSizing() === BoxSizing.ContentBox;
      leaf.setMargin(Edge.Bottom, leaf.getComputedMargin(Edge.Bottom) + descent);
      leaf.setPadding(Edge.Bottom, 0);
      leaf.setBorder(Edge.Bottom, 0);
      leaf.setHeight(Math.max(0, isContentBox ? baseline : ascent));
      leaf.setMinHeight(undefined);
      leaf.setMaxHeight(undefined);
      const overwritten = ['marginBottom', 'padding', 'height', 'minHeight', 'maxHeight'];
      this.leafStyles[i] = itemSheet.forget(this.leafStyles[i], overwritten);
      cut = true;
    });
    return cut;
  }
}

function insetOf(leaf: Node, edge: Edge): number {
  return leaf.getComputedPadding(edge) + leaf.getComputedBorder(edge);
}

function contentBoxOf(leaf: Node): Rect {
  // Yoga leaves the position of a hidden leaf undefined in some directions.
  if (leaf.getDisplay() === Display.None) return Rect.zero;
  const left = insetOf(leaf, Edge.Left);
  const top = insetOf(leaf, Edge.Top);
  return Rect.fromLTWH(
    leaf.getComputedLeft() + left,
    leaf.getComputedTop() + top,
    Math.max(0, leaf.getComputedWidth() - left - insetOf(leaf, Edge.Right)),
    Math.max(0, leaf.getComputedHeight() - top - insetOf(leaf, Edge.Bottom)),
  );
}
