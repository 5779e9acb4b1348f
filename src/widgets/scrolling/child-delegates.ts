import { FrameworkError } from '../../foundation/errors.js';
import type { Key } from '../../foundation/key.js';
import { KeyMap } from '../../foundation/key-map.js';
import type { BuildContext, IndexedWidgetBuilder } from '../../framework/build-context.js';
import { presentWidgets } from '../../framework/update-children.js';
import type { Widget, WidgetChild } from '../../framework/widget.js';
import type { Maybe } from '../../painting/basic-types.js';

/** Makes the widget for one index of a list, or nothing past its end. */
export type NullableIndexedWidgetBuilder = (context: BuildContext, index: number) => WidgetChild;

/** Gives the index that the row with `key` has now; `null` or -1 if it is gone. */
export type ChildIndexGetter = (key: Key) => Maybe<number>;

/** Supplies the rows of a lazy list or grid. */
export abstract class SliverChildDelegate {
  /** The widget at `index`, or nothing past the end. */
  abstract build(context: BuildContext, index: number): WidgetChild;

  /** How many rows there are, if that is known. */
  get estimatedChildCount(): number | null {
    return null;
  }

  /** @internal Whether rows whose state has `wantKeepAlive` are kept when they are out of view. */
  get keepsRowsAlive(): boolean {
    return true;
  }

  /** Override to estimate the extent of all rows, from the places of those that are built. */
  estimateMaxScrollOffset(
    _firstIndex: number,
    _lastIndex: number,
    _leadingScrollOffset: number,
    _trailingScrollOffset: number,
  ): Maybe<number> {
    return null;
  }

  /** Called after each layout, with the range of rows that are built. */
  didFinishLayout(_firstIndex: number, _lastIndex: number): void {}

  /** Whether the rows have to be built again, now that it replaces `oldDelegate`. */
  shouldRebuild(_oldDelegate: this): boolean {
    return true;
  }

  /** Override to tell where the row with `key` is now. */
  findIndexByKey(_key: Key): Maybe<number> {
    return null;
  }
}

/** The option that all lists have about rows that are out of view. */
export interface KeepAliveProps {
  /** `false` disposes rows that scroll away even if their state has `wantKeepAlive`. */
  addAutomaticKeepAlives?: Maybe<boolean>;
}

/** The options of `SliverChildBuilderDelegate`. */
export interface SliverChildBuilderOptions extends KeepAliveProps {
  /** How many rows there are. Without it the list ends where the builder returns nothing. */
  childCount?: Maybe<number>;
  /** Finds a keyed row that has moved. Needed only if it can move beyond the built rows. */
  findChildIndexCallback?: Maybe<ChildIndexGetter>;
}

/** Builds each row when it comes near the view. */
export class SliverChildBuilderDelegate extends SliverChildDelegate {
  /** How many rows there are, if that is known. */
  readonly childCount: number | null;

  constructor(
    /** Builds a row. */
    readonly builder: NullableIndexedWidgetBuilder,
    private readonly options: SliverChildBuilderOptions = {},
  ) {
    super();
    const count = options.childCount ?? Infinity;
    this.childCount = count === Infinity ? null : count;
    if (count >= 0 && Math.floor(count) === count) return;
    throw new FrameworkError({
      summary: `A list was given ${count} as its number of rows.`,
      hint: 'Pass a whole number that is not negative, or leave it out for a list with no end.',
    });
  }

  build(context: BuildContext, index: number): WidgetChild {
    return index < (this.childCount ?? Infinity) ? this.builder(context, index) : null;
  }

  override get estimatedChildCount(): number | null {
    return this.childCount;
  }

  /** @internal */
  override get keepsRowsAlive(): boolean {
    return this.options.addAutomaticKeepAlives ?? true;
  }

  override findIndexByKey(key: Key): Maybe<number> {
    return this.options.findChildIndexCallback?.(key);
  }
}

/** Takes the rows from an array. Only those near the view get elements and are laid out. */
export class SliverChildListDelegate extends SliverChildDelegate {
  /** The rows. */
  readonly children: readonly Widget[];
  private indexes: KeyMap<number> | null = null;

  constructor(
    children: Maybe<readonly WidgetChild[]>,
    private readonly options: KeepAliveProps = {},
  ) {
    super();
    this.children = presentWidgets(children);
  }

  build(_context: BuildContext, index: number): WidgetChild {
    return this.children[index];
  }

  override get estimatedChildCount(): number {
    return this.children.length;
  }

  /** @internal */
  override get keepsRowsAlive(): boolean {
    return this.options.addAutomaticKeepAlives ?? true;
  }

  override findIndexByKey(key: Key): Maybe<number> {
    if (this.indexes === null) {
      const indexes = (this.indexes = new KeyMap<number>());
      this.children.forEach((child, index) => child.key && indexes.set(child.key, index));
    }
    return this.indexes.get(key);
  }
}

/** The props of a list whose rows are given as an array. */
export interface ItemListProps extends KeepAliveProps {
  /** The rows. `false`, `null` and `undefined` are dropped. */
  children?: Maybe<readonly WidgetChild[]>;
}

/** The props of a list whose rows are built as they come near the view. */
export interface ItemBuilderProps extends KeepAliveProps {
  /** Builds a row. */
  itemBuilder: NullableIndexedWidgetBuilder;
  /** How many rows there are. Without it the list ends where `itemBuilder` returns nothing. */
  itemCount?: Maybe<number>;
  /** Finds a keyed row that has moved. Needed only if it can move beyond the built rows. */
  findChildIndexCallback?: Maybe<ChildIndexGetter>;
}

/** The props of a list with something between its rows. As in Flutter, `findChildIndexCallback` counts the separators too. */
export interface SeparatedItemsProps extends ItemBuilderProps {
  /** Builds what follows the row at an index, unless that is the last. */
  separatorBuilder: IndexedWidgetBuilder;
  /** Finds a keyed row that has moved, by the index that `itemBuilder` is given. */
  findItemIndexCallback?: Maybe<ChildIndexGetter>;
}

/** Has items at the even indexes and separators at the odd ones. */
export class SeparatedDelegate extends SliverChildBuilderDelegate {}

/** The delegate for whichever of these ways to give rows `props` uses. */
export function delegateFor(props: ItemListProps & Partial<SeparatedItemsProps>): SliverChildDelegate {
  const { itemBuilder, separatorBuilder, itemCount, findChildIndexCallback, addAutomaticKeepAlives } = props;
  if (!itemBuilder) return new SliverChildListDelegate(props.children, props);
  const options = { childCount: itemCount, findChildIndexCallback, addAutomaticKeepAlives };
  if (!separatorBuilder) return new SliverChildBuilderDelegate(itemBuilder, options);
  const { findItemIndexCallback } = props;
  if (findItemIndexCallback) options.findChildIndexCallback = (key) => 2 * (findItemIndexCallback(key) ?? -1);
  return new SeparatedDelegate(
    (context, index) => (index % 2 === 0 ? itemBuilder : separatorBuilder)(context, Math.floor(index / 2)),
    { ...options, childCount: itemCount && 2 * itemCount - 1 },
  );
}
