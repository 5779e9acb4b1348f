import type { Value } from '../../foundation/value.js';
import type { Scheduler } from '../../scheduler/scheduler.js';
import { BASELINE, canUpdate, isWidget, type Widget } from '../widget.js';
import { Baseline } from './baseline.js';
import { traitsOf } from './class-traits.js';
import { hasGetter, isFrozenRecord, kindOf, MAX_DEPTH } from './kinds.js';
import { confirmArray, isKnownStable, noteSuccessor } from './seal.js';

/** Pairs of data are tracked only from this depth on, where a cycle or much sharing may be the reason for it. */
const TRACKED_DATA_DEPTH = 6;

function countOf(members: object): number {
  let count = 0;
  for (const _name in members) count++;
  return count;
}

/** Decides whether a new widget is const-equal to the one that was built from. */
export class Comparer {
  /** Counts the unfrozen arrays met, to tell whether a comparison involved any. */
  private looseArrays = 0;
  /** Pairs of data that are being compared, or were found equal, within this comparison. */
  private assumed: Map<object, object> | null = null;
  private depth = 0;

  constructor(private readonly scheduler: Scheduler) {}

  /** Whether `next`, for which `canUpdate` holds, would build exactly what `old` did. */
  equal(old: Widget, next: Widget): boolean {
    const known = next[BASELINE];
    if (known !== null && known.changed) {
      next[BASELINE] = Baseline.withChanged(known, false);
      return false;
    }
    this.depth = 0;
    try {
      return this.sameInputs(old, next);
    } catch {
      // A user's `equals` or getter threw. The build that follows will show whether that matters.
      return false;
    } finally {
      this.assumed = null;
    }
  }

  private sameInputs(old: Widget, next: Widget): boolean {
    const baseline = old[BASELINE];
    if (baseline === null || !baseline.sealed || baseline.never) return false;
    const nextBaseline = next[BASELINE];
    if (nextBaseline !== null && (nextBaseline.changed || nextBaseline.never)) return false;
    this.scheduler.stats.compared++;

    const looseBefore = this.looseArrays;
    if (this.sameNamed(old.props, next.props, old, baseline) && this.sameFields(old, next, baseline)) {
      // With no array to keep track of, all that is known of the one holds for the other.
      if (nextBaseline === null && this.looseArrays === looseBefore) next[BASELINE] = Baseline.plain;
      return true;
    }
    if (this.depth > 0) next[BASELINE] = Baseline.withChanged(nextBaseline, true);
    return false;
  }

  private sameFields(old: Widget, next: Widget, baseline: Baseline): boolean {
    // Nearly every widget has just `props` and `key`.
    return (countOf(old) === 2 && countOf(next) === 2) || this.sameNamed(old, next, old, baseline);
  }

  /** Compares the props of two widgets, or their own fields, in any order. */
  private sameNamed(a: object, b: object, widget: Widget, baseline: Baseline): boolean {
    const old = a as Record<string, unknown>;
    const next = b as Record<string, unknown>;
    const isFields = a === widget;
    let surplus = 0;
    for (const name in old) {
      if (name === 'key') continue;
      surplus++;
      if (isFields && name === 'props') continue;
      const value = old[name];
      if (
        value === undefined
          ? !(name in next) || next[name] !== undefined
          : !this.same(value, next[name], widget, baseline, 0)
      )
        return false;
    }
    for (const name in next) if (name !== 'key') surplus--;
    return surplus === 0;
  }

  /** `a` was sealed, so it is of a kind that can be equal; `b` may be anything. */
  private same(a: unknown, b: unknown, widget: Widget, baseline: Baseline, dataDepth: number): boolean {
    if (typeof a !== 'object' || a === null) return Object.is(a, b);
    if (typeof b !== 'object' || b === null) return false;
    if (a === b && (!baseline.hasArrays || isKnownStable(a))) return true;
    if (this.depth >= MAX_DEPTH) return false;
    this.depth++;
    const isSame = isWidget(a)
      ? a === b || (isWidget(b) && canUpdate(a, b) && this.sameInputs(a, b))
      : this.sameData(a, b, widget, baseline, dataDepth);
    this.depth--;
    return isSame;
  }

  private sameData(a: object, b: object, widget: Widget, baseline: Baseline, dataDepth: number): boolean {
    const kind = kindOf(a);
    if (kind === 'equatable') return a === b || (a as Value).equals(b);
    if (kind === 'listenable' || kind === 'opaque') return a === b;
    if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
    if (dataDepth >= TRACKED_DATA_DEPTH) {
      if (this.assumed?.get(a) === b) return true;
      (this.assumed ??= new Map()).set(a, b);
    }
    if (kind === 'array') return this.sameArray(a as unknown[], b as unknown[], widget, baseline, dataDepth);

    const names = Object.keys(a);
    const nextNames = Object.keys(b);
    if (names.length !== nextNames.length) return false;
    for (let i = 0; i < names.length; i++) {
      const name = names[i];
      // The order counts, as it shows in whatever lists the entries.
      if (name !== nextNames[i]) return false;
      const [value, next] = [(a as Record<string, unknown>)[name], (b as Record<string, unknown>)[name]];
      if (!this.same(value, next, widget, baseline, dataDepth + 1)) return false;
    }
    return kind === 'fields' || a === b || isFrozenRecord(b, nextNames);
  }

  private sameArray(a: unknown[], b: unknown[], widget: Widget, baseline: Baseline, dataDepth: number): boolean {
    const held = baseline.membersOf(a);
    const members = held ?? a;
    noteSuccessor(a, b);
    if (members.length !== b.length) return false;
    for (let i = 0; i < members.length; i++) {
      if (!this.same(members[i], b[i], widget, baseline, dataDepth + 1)) return false;
    }
    if (held === null && Object.isFrozen(b)) return confirmArray(a) && (a === b || !hasGetter(b));
    if (held === null && !confirmArray(a)) return false;
    this.looseArrays++;
    if (a === b) return true;
    // The element keeps the old widget, whose array must then still say what the new one does.
    if (held !== null && (a.length !== held.length || held.some((member, i) => !Object.is(member, a[i])))) return false;
    return members.some(isWidget) || traitsOf(widget).vouches;
  }
}
