import type { Key } from '../../foundation/key.js';
import { KeyMap } from '../../foundation/key-map.js';
import type { Element } from '../../framework/element.js';
import type { Widget } from '../../framework/widget.js';
import { Row } from '../../rendering/slivers/lazy-sliver.js';

/** How far from its old index a row is looked for, when nothing tells where it went. */
const SEARCH_REACH = 1000;

/** A row, with the element that shows it. It is that element's slot. */
export class ElementRow extends Row {
  element: Element | null = null;
  /** How many states in it want to be kept alive. */
  holds = 0;

  get key(): Key | null {
    return this.element?.widget.key ?? null;
  }

  /** Whether `widget` has its key, or like it has none. */
  matches(widget: Widget | null): boolean {
    const { key } = this;
    return widget !== null && (key === null ? widget.key === null : key.equals(widget.key));
  }
}

/** The rows of a new delegate, each built at most once. */
export class NewRows {
  private readonly widgets = new Map<number, Widget | null>();

  constructor(
    private readonly build: (index: number) => Widget | null,
    private readonly findIndexByKey: (key: Key) => number | null,
    /** By how many rows the list has grown. */
    private readonly growth: number,
  ) {}

  at(index: number): Widget | null {
    if (index < 0) return null;
    if (!this.widgets.has(index)) this.widgets.set(index, this.build(index));
    return this.widgets.get(index) ?? null;
  }

  /** The new index of `row`, if it is where it was, where the delegate says, or moved by the list's growth. */
  locate(row: ElementRow): number | null {
    if (row.matches(this.at(row.index))) return row.index;
    const index = row.key === null ? null : (this.findIndexByKey(row.key) ?? row.index + this.growth);
    return index !== null && row.matches(this.at(index)) ? index : null;
  }

  /** The first of the keyed `rows` that is still in the list, and its new index. */
  findAnchor(rows: readonly ElementRow[]): [ElementRow, number] | null {
    const byKey = new KeyMap<ElementRow>();
    for (const row of rows) byKey.set(row.key as Key, row);
    const index = rows.length > 0 ? this.locate(rows[0]) : null;
    if (index !== null) return [rows[0], index];
    for (let step = 0; rows.length > 0 && step <= 2 * SEARCH_REACH; step++) {
      const candidate = rows[0].index + (step % 2 === 0 ? -step / 2 : (step + 1) / 2);
      const key = this.at(candidate)?.key;
      const met = key ? byKey.get(key) : undefined;
      if (met === undefined) continue;
      // The first of them may lie just before the one that was met.
      for (let i = Math.max(0, candidate - (met.index - rows[0].index)); i < candidate; i++) {
        const earlier = rows.find((row) => row.matches(this.at(i)));
        if (earlier) return [earlier, i];
      }
      return [met, candidate];
    }
    return null;
  }
}

/**
 * Gives each of `widgets`, which start at the index `first`, the one of the `old` rows that is to show it, if any. A row
 * with no key keeps its place among the others, which have all moved by `shift`. Returns the rows left over too.
 */
export function matchRows(
  old: readonly ElementRow[],
  widgets: readonly Widget[],
  first: number,
  shift: number,
): { matched: (ElementRow | undefined)[]; spare: Set<ElementRow> } {
  const matched = new Array<ElementRow | undefined>(widgets.length);
  const spare = new Set<ElementRow>();
  const byKey = new KeyMap<ElementRow>();
  for (const row of old) {
    const place = row.index + shift - first;
    if (row.matches(widgets[place] ?? null)) {
      matched[place] = row;
    } else {
      spare.add(row);
      if (row.key !== null) byKey.set(row.key, row);
    }
  }
  for (let place = 0; place < widgets.length && spare.size > 0; place++) {
    const { key } = widgets[place];
    const row = matched[place] || key === null ? undefined : byKey.take(key);
    if (row && spare.delete(row)) matched[place] = row;
  }
  return { matched, spare };
}
