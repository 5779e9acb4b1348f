import { FrameworkError } from '../../foundation/errors.js';
import type { Listenable } from '../../foundation/listenable.js';
import { valuesEqual } from '../../foundation/value.js';
import type { BoxConstraints } from '../../layout/box-constraints.js';
import type { Maybe } from '../../painting/basic-types.js';
import { Offset } from '../../painting/offset.js';
import type { Size } from '../../painting/size.js';
import { BoxParentData } from '../parent-data.js';
import type { RenderBox } from '../render-box.js';
import { layOutChild, placeChild } from './box-helpers.js';

/** What the two kinds of layout delegate share. */
export abstract class LayoutDelegate {
  /** @internal */
  readonly _relayout: Listenable | null;

  /** Whenever `relayout` fires, the layout runs again, with no build. */
  constructor({ relayout }: { relayout?: Maybe<Listenable> } = {}) {
    this._relayout = relayout ?? null;
  }

  /** The size to take, which cannot depend on the children; by default the largest. */
  getSize(constraints: BoxConstraints): Size {
    return constraints.biggest;
  }

  /** Whether it would lay out differently from `oldDelegate`, which is of the same class. */
  abstract shouldRelayout(oldDelegate: LayoutDelegate): boolean;
}

/** The rules of a `CustomSingleChildLayout`. */
export abstract class SingleChildLayoutDelegate extends LayoutDelegate {
  /** What the child may be; by default what the parent may. */
  getConstraintsForChild(constraints: BoxConstraints): BoxConstraints {
    return constraints;
  }

  /** Where the child's top left goes; by default at the origin. */
  getPositionForChild(_size: Size, _childSize: Size): Offset {
    return Offset.zero;
  }
}

/** What a `CustomMultiChildLayout` keeps on each child. */
export class MultiChildLayoutParentData extends BoxParentData {
  /** The name that its `LayoutId` gave it. */
  id: unknown = null;
}

/** One run of a `MultiChildLayoutDelegate`. */
interface LayoutRun {
  readonly byId: Map<unknown, RenderBox>;
  readonly waiting: Set<RenderBox>;
}

/** The rules of a `CustomMultiChildLayout`. */
export abstract class MultiChildLayoutDelegate extends LayoutDelegate {
  private _run: LayoutRun | null = null;

  /** Calls `layoutChild` once for each child, and `positionChild` for those that are not to stay at the origin. */
  abstract performLayout(size: Size): void;

  /** Whether a child has this id. */
  hasChild(childId: unknown): boolean {
    return this._find(childId) !== undefined;
  }

  /** Lays out the child with this id, and returns its size. */
  layoutChild(childId: unknown, constraints: BoxConstraints): Size {
    const child = this._require(childId);
    if (!this._run?.waiting.delete(child)) {
      throw this._misuse(`laid out the child ${String(childId)} twice`, 'Call layoutChild once for each child.');
    }
    return layOutChild(child, constraints);
  }

  /** Puts the top left of the child with this id at `offset`. */
  positionChild(childId: unknown, offset: Offset): void {
    if (!offset.isFinite)
      throw this._misuse(`put the child ${String(childId)} at ${String(offset)}`, 'Use finite numbers.');
    placeChild(this._require(childId), offset.dx, offset.dy);
  }

  /** @internal */
  _layOut(size: Size, children: readonly RenderBox[]): void {
    const byId = new Map<unknown, RenderBox>();
    for (const child of children) {
      const { id } = child.parentData as MultiChildLayoutParentData;
      if (id === null || byId.has(id)) {
        const problem =
          id === null ? 'was given a child with no id' : `was given two children with the id ${String(id)}`;
        throw this._misuse(problem, 'Wrap each child in a LayoutId, with an id of its own.');
      }
      byId.set(id, child);
    }
    // One delegate may serve a layout inside one of its own children.
    const outer = this._run;
    const run = (this._run = { byId, waiting: new Set(children) });
    try {
      this.performLayout(size);
    } finally {
      this._run = outer;
    }
    if (run.waiting.size === 0) return;
    const ids = [...byId].filter(([, child]) => run.waiting.has(child)).map(([id]) => String(id));
    throw this._misuse(`did not lay out ${ids.join(', ')}`, 'Call layoutChild once for each child.');
  }

  private _find(childId: unknown): RenderBox | undefined {
    const byId = this._run?.byId;
    const child = byId?.get(childId);
    if (child || !byId || typeof childId !== 'object') return child;
    return [...byId].find(([id]) => valuesEqual(id, childId))?.[1];
  }

  private _require(childId: unknown): RenderBox {
    const child = this._find(childId);
    if (child) return child;
    throw this._misuse(
      `asked for the child ${String(childId)}, and there is none`,
      'Check hasChild first, within performLayout.',
    );
  }

  private _misuse(problem: string, hint: string): FrameworkError {
    return new FrameworkError({ summary: `The layout delegate ${this.constructor.name} ${problem}.`, hint });
  }
}
