import { KeyMap } from '../../foundation/key-map.js';
import type { Key } from '../../foundation/key.js';
import type { Element } from '../../framework/element.js';
import type { KeepAliveHost } from '../../framework/keep-alive.js';
import { LayoutScope } from '../../framework/layout-scope.js';
import { RenderObjectElement, RenderObjectWidget } from '../../framework/render-object-element.js';
import type { ElementVisitor } from '../../framework/tree-node.js';
import { deactivateChild, reinsert, updateChild } from '../../framework/update-child.js';
import { canUpdate, type Widget } from '../../framework/widget.js';
import type { Maybe } from '../../painting/basic-types.js';
import type { RenderBox } from '../../rendering/render-box.js';
import type { RenderObject, RenderObjectVisitor } from '../../rendering/render-object.js';
import type { RenderLazySliver, Row, RowSource } from '../../rendering/slivers/lazy-sliver.js';
import { SeparatedDelegate, type SliverChildDelegate } from './child-delegates.js';
import { KeepAlive } from './keep-alive.js';
import { ElementRow, matchRows, NewRows } from './row-matching.js';

/** The option of lazy lists that keeps the view steady while rows come and go. */
export interface AnchorProps {
  /** Holds the visible keyed rows still when rows come or go above them. */
  anchorVisibleContent?: Maybe<boolean>;
}

/** The props of every lazy sliver. */
export interface LazySliverProps extends AnchorProps {
  /** Supplies the rows. */
  delegate: SliverChildDelegate;
}

/** The base of the slivers that build only the rows in and near the view. */
export abstract class SliverMultiBoxAdaptorWidget<P extends object = object> extends RenderObjectWidget<
  P & LazySliverProps
> {
  createElement(): Element {
    return new LazyElement<SliverMultiBoxAdaptorWidget>(this);
  }
}

/** Builds the rows that its sliver asks for during layout, and builds them again when the delegate changes. */
export class LazyElement<W extends SliverMultiBoxAdaptorWidget = SliverMultiBoxAdaptorWidget>
  extends RenderObjectElement<W, RenderLazySliver>
  implements RowSource, KeepAliveHost
{
  count: number | null = null;
  private delegate: SliverChildDelegate = null as never;
  private dependenciesChanged = false;
  private readonly scope = new LayoutScope(this);
  /** The rows that are kept alive out of range, by index. */
  private kept = new Map<number, ElementRow>();
  private mayDropKept = false;
  /** Keyed rows that this frame's build left out. Its layout may yet ask for them, at another index. */
  private displaced: KeyMap<Element> | null = null;

  override get layoutScopeForChildren(): LayoutScope {
    return this.scope;
  }

  get rowsPerItem(): number {
    return this.delegate instanceof SeparatedDelegate ? 2 : 1;
  }

  private get rows(): ElementRow[] {
    return this.renderObject.rows as ElementRow[];
  }

  override didChangeDependencies(): void {
    this.dependenciesChanged = true;
    super.didChangeDependencies();
  }

  override reassemble(): void {
    this.dependenciesChanged = true;
    super.reassemble();
  }

  protected override updateChildElements(): void {
    const { delegate, anchorVisibleContent } = this.widget.props;
    const { delegate: old, count: oldCount, renderObject: sliver } = this;
    sliver.anchorVisibleContent = anchorVisibleContent ?? false;
    this.delegate = delegate;
    const isNew = delegate !== old && (delegate.constructor !== old?.constructor || delegate.shouldRebuild(old));
    if (!isNew && !this.dependenciesChanged) return;
    this.dependenciesChanged = false;
    const count = (this.count = delegate.estimatedChildCount ?? null);
    if (count !== oldCount || count === null) sliver.markNeedsLayout();
    if (this.rows.length + this.kept.size > 0)
      this.rebuildRows(count === null || oldCount === null ? 0 : count - oldCount);
    sliver.didRebuildRows();
  }

  obtainRow(index: number): Row | null {
    const kept = this.kept.get(index);
    if (kept !== undefined) {
      this.kept.delete(index);
      return kept;
    }
    if (index >= (this.count ?? Infinity)) return null;
    let row: ElementRow | null = null;
    this.owner.buildInLayout(this.scope, () => {
      const widget = this.buildRow(index);
      if (widget !== null) this.show((row = new ElementRow(index)), widget);
    });
    return row;
  }

  releaseRow(row: ElementRow): void {
    if (this.wantsKeeping(row)) this.kept.set(row.index, row);
    else this.drop(row);
  }

  findCount(missing: number): number {
    let low = Math.min(missing, (this.rows.at(-1)?.index ?? -1) + 1);
    let high = Math.min(missing, this.count ?? Infinity);
    // A count that was given is nearly always right.
    if (high === this.count && (low === high || this.buildRow(high - 1) !== null)) return high;
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      if (this.buildRow(middle) === null) high = middle;
      else low = middle + 1;
    }
    return (this.count = high);
  }

  estimateExtent(first: Row, last: Row): number | null {
    return this.delegate.estimateMaxScrollOffset(first.index, last.index, first.offset, last.end) ?? null;
  }

  didFinishLayout(): void {
    const { rows, kept } = this;
    this.displaced = null;
    if (this.mayDropKept) {
      for (const [index, row] of kept) if (!this.wantsKeeping(row) && kept.delete(index)) this.drop(row);
      this.mayDropKept = false;
    }
    this.delegate.didFinishLayout(rows[0]?.index ?? 0, rows[rows.length - 1]?.index ?? 0);
  }

  countKeepAlive(child: Element, change: 1 | -1): void {
    const row = child.slot;
    if (!(row instanceof ElementRow) || (row.holds += change) > 0 || this.kept.get(row.index) !== row) return;
    this.mayDropKept = true;
    this.renderObject.markNeedsLayout();
  }

  visitKeptBoxes(visitor: RenderObjectVisitor): void {
    for (const { box } of this.kept.values()) if (box !== null) visitor(box);
  }

  override visitSlots(visitor: ElementVisitor): void {
    // There is no render object if making it threw.
    if (!this.renderObject) return;
    for (const { element } of [...this.rows, ...this.kept.values()]) if (element !== null) visitor(element);
  }

  override debugVisitOnstageChildren(visitor: ElementVisitor): void {
    for (const row of this.rows) if (row.element?.parent === this && this.renderObject.shows(row)) visitor(row.element);
  }

  override insertRenderObjectChild(child: RenderObject, row: ElementRow): void {
    row.box = child as RenderBox;
    child.parentData = row;
    this.renderObject.adoptChild(child);
  }

  override removeRenderObjectChild(child: RenderObject, row: ElementRow): void {
    if (row.box === child) row.box = null;
    this.renderObject.dropChild(child);
  }

  private wantsKeeping(row: ElementRow): boolean {
    if (row.holds === 0) return false;
    const widget = row.element?.widget;
    return this.delegate.keepsRowsAlive || (widget instanceof KeepAlive && widget.props.keepAlive);
  }

  private buildRow(index: number): Widget | null {
    try {
      return this.runBuilder(() => this.delegate.build(this, index)) || null;
    } catch (thrown) {
      this.reportFailure(thrown);
      return this.owner.failureWidget(thrown);
    }
  }

  private show(row: ElementRow, widget: Widget): void {
    const back = row.element === null && widget.key ? this.displaced?.take(widget.key) : undefined;
    const canReturn = back?.lifecycle === 'inactive' && back.parent === null && canUpdate(back.widget, widget);
    row.element = canReturn ? reinsert(this, back, widget, row) : updateChild(this, row.element, widget, row);
  }

  private drop(row: ElementRow): void {
    if (row.element?.parent === this) deactivateChild(row.element);
    row.element = null;
  }

  private rebuildRows(growth: number): void {
    const { rows: old, renderObject: sliver, kept } = this;
    const next = new NewRows(
      (index) => this.buildRow(index),
      (key) => this.indexOf(key),
      growth,
    );
    const shift = sliver.anchorVisibleContent && sliver.anchor === null ? this.anchorRows(next) : 0;
    const first = Math.max(0, (old[0]?.index ?? 0) + shift);
    const end = (old.at(-1)?.index ?? -1) + 1 + shift;
    const offset = old[0]?.offset ?? 0;
    const widgets: Widget[] = [];
    for (let widget; first + widgets.length < end && (widget = next.at(first + widgets.length));) widgets.push(widget);

    const { matched, spare } = matchRows([...old, ...kept.values()], widgets, first, shift);
    this.kept = new Map();
    for (const row of spare) {
      const index = this.wantsKeeping(row) ? next.locate(row) : null;
      if (index === null || this.kept.has(index) || (index >= first && index < first + widgets.length))
        this.displace(row);
      else this.kept.set((row.index = index), row);
    }
    const rows = widgets.map((_, i) => matched[i] ?? new ElementRow(first + i));
    const hasMoved = rows.length !== old.length || rows.some((row, i) => row !== old[i] || row.index !== first + i);
    sliver.rows = rows;
    rows.forEach((row, i) => {
      row.index = first + i;
      this.show(row, widgets[i]);
    });
    for (const [index, row] of this.kept) this.show(row, next.at(index) as Widget);
    if (!hasMoved) return;
    if (rows.length > 0) rows[0].offset = offset;
    sliver.markNeedsLayout();
  }

  /** Picks the visible row that is to hold still. Returns by how much its index changes. */
  private anchorRows(next: NewRows): number {
    const { renderObject: sliver } = this;
    const found = next.findAnchor(this.rows.filter((row) => row.key !== null && sliver.shows(row)));
    if (found === null) return 0;
    const [row, index] = found;
    sliver.anchor = { row, offset: row.offset, shift: index - row.index };
    sliver.markNeedsLayout();
    return index - row.index;
  }

  private displace(row: ElementRow): void {
    const { key, element } = row;
    if (key !== null && element?.parent === this) (this.displaced ??= new KeyMap()).set(key, element);
    this.drop(row);
  }

  private indexOf(key: Key): number | null {
    try {
      return this.delegate.findIndexByKey(key) ?? null;
    } catch (thrown) {
      this.report(thrown);
      return null;
    }
  }
}
