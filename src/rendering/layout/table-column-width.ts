import { Value } from '../../foundation/value.js';
import type { Maybe } from '../../painting/basic-types.js';
import type { RenderBox } from '../render-box.js';
import { largestOf } from './box-helpers.js';

/** A rule for the width of a table's column. `cells` are the column's; `containerWidth` is the most the table may take. */
export abstract class TableColumnWidth extends Value {
  /** The narrowest that the column may be. */
  abstract minIntrinsicWidth(cells: readonly RenderBox[], containerWidth: number): number;

  /** The width that the column would like. */
  abstract maxIntrinsicWidth(cells: readonly RenderBox[], containerWidth: number): number;

  /** Its part of the width that is left over, or `null` for none. */
  flex(_cells: readonly RenderBox[]): number | null {
    return null;
  }
}

/** As wide as the widest cell. It measures every cell, so it is the costliest rule. */
export class IntrinsicColumnWidth extends TableColumnWidth {
  private readonly factor: number | null;

  /** With `flex`, it also takes that part of the width left over. */
  constructor({ flex }: { flex?: Maybe<number> } = {}) {
    super();
    this.factor = flex ?? null;
  }

  minIntrinsicWidth(cells: readonly RenderBox[]): number {
    return largestOf(cells, (cell) => cell.getMinIntrinsicWidth(Infinity));
  }

  maxIntrinsicWidth(cells: readonly RenderBox[]): number {
    return largestOf(cells, (cell) => cell.getMaxIntrinsicWidth(Infinity));
  }

  override flex(): number | null {
    return this.factor;
  }
}

/** A rule with one number, whose least and preferred widths are the same. */
export abstract class NumberColumnWidth extends TableColumnWidth {
  constructor(
    /** The rule's number. */
    readonly value: number,
  ) {
    super();
  }

  maxIntrinsicWidth(cells: readonly RenderBox[], containerWidth: number): number {
    return this.minIntrinsicWidth(cells, containerWidth);
  }
}

/** A number of logical pixels. */
export class FixedColumnWidth extends NumberColumnWidth {
  minIntrinsicWidth(): number {
    return this.value;
  }
}

/** A fraction of the most that the table may take. */
export class FractionColumnWidth extends NumberColumnWidth {
  minIntrinsicWidth(_cells: readonly RenderBox[], containerWidth: number): number {
    return containerWidth < Infinity ? this.value * containerWidth : 0;
  }
}

/** A part of the width that the other columns leave. */
export class FlexColumnWidth extends NumberColumnWidth {
  constructor(value = 1) {
    super(value);
  }

  minIntrinsicWidth(): number {
    return 0;
  }

  override flex(): number {
    return this.value;
  }
}

/** A rule that picks between two others. */
export abstract class PairedColumnWidth extends TableColumnWidth {
  constructor(
    /** One rule. */
    readonly a: TableColumnWidth,
    /** The other. */
    readonly b: TableColumnWidth,
  ) {
    super();
  }

  /** @internal Chooses between what the two say. */
  protected abstract pick(a: number, b: number): number;

  minIntrinsicWidth(cells: readonly RenderBox[], containerWidth: number): number {
    return this.pick(this.a.minIntrinsicWidth(cells, containerWidth), this.b.minIntrinsicWidth(cells, containerWidth));
  }

  maxIntrinsicWidth(cells: readonly RenderBox[], containerWidth: number): number {
    return this.pick(this.a.maxIntrinsicWidth(cells, containerWidth), this.b.maxIntrinsicWidth(cells, containerWidth));
  }

  override flex(cells: readonly RenderBox[]): number | null {
    const a = this.a.flex(cells);
    const b = this.b.flex(cells);
    return a === null || b === null ? (a ?? b) : this.pick(a, b);
  }
}

/** The wider of two rules. */
export class MaxColumnWidth extends PairedColumnWidth {
  /** @internal */
  protected pick(a: number, b: number): number {
    return Math.max(a, b);
  }
}

/** The narrower of two rules. */
export class MinColumnWidth extends PairedColumnWidth {
  /** @internal */
  protected pick(a: number, b: number): number {
    return Math.min(a, b);
  }
}
