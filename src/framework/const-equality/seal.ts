import { BASELINE, isWidget, type Widget } from '../widget.js';
import { Baseline } from './baseline.js';
import { traitsOf } from './class-traits.js';
import { hasGetter, isFrozenRecord, isInertFunction, type Kind, kindOf, MAX_DEPTH } from './kinds.js';

/** It can never change. */
const STABLE = 0;
/** It can change, but not unseen: an unfrozen array that was copied, or a listenable that a widget vouches for. */
const WATCHED = 1;
/** It can change unseen. */
const MUTABLE = 2;
type Verdict = typeof STABLE | typeof WATCHED | typeof MUTABLE;

/** A value of up to this many primitives is cheaper to look at again than to remember. */
const SMALL = 8;

/** In a longer frozen array, the slow search for getters waits until a comparison depends on it. */
const LONG = 16;

/** What is known of data: it is stable, stable unless it has a getter, or being looked at further up the stack. */
const verdicts = /* @__PURE__ */ new WeakMap<object, 'stable' | 'unconfirmed' | 'open'>();
/** For a long array, a stable one that it has replaced. What they share need not be looked at again. */
const predecessors = /* @__PURE__ */ new WeakMap<object, readonly unknown[]>();

/** Whether `value` is known to be unable to change, however deep it goes. */
export function isKnownStable(value: object): boolean {
  return verdicts.get(value) === 'stable';
}

/** Whether a frozen array that was sealed really has no getter. */
export function confirmArray(array: readonly unknown[]): boolean {
  if (array.length <= LONG || verdicts.get(array) !== 'unconfirmed') return true;
  if (hasGetter(array)) return false;
  verdicts.set(array, 'stable');
  return true;
}

/** Notes that `next` stands where `old`, which was sealed, did. */
export function noteSuccessor(old: readonly unknown[], next: readonly unknown[]): void {
  if (next.length <= LONG || !verdicts.has(old) || verdicts.has(next)) return;
  // Otherwise each array that is never looked at would keep all those before it alive.
  predecessors.delete(old);
  predecessors.set(next, old);
}

/**
 * Notes what the inputs of `widget`, and of the widgets among them, are like as it is about to be built from. Returns
 * `false` if it was built from before with other members in one of its arrays, which no comparison could tell.
 */
export function seal(widget: Widget): boolean {
  const baseline = widget[BASELINE];
  if (baseline === null || !baseline.sealed) {
    sealWidget(widget, 0);
    return true;
  }
  if (!baseline.hasDrifted) return true;
  baseline.never = true;
  return false;
}

/** Whether any prop of an inherited widget, its child and the one that it listens to aside, can change in place. */
export function holdsChangeableData(widget: Widget, listenedProp: string | null): boolean {
  const { vouches, hidesInputs } = traitsOf(widget);
  if (vouches) return false;
  const scan = new Scan(false, false);
  const isChangeable = ([name, value]: [string, unknown]): boolean =>
    !['child', 'props', listenedProp].includes(name) && scan.check(value, name, 0) !== STABLE;
  return hidesInputs || Object.entries(widget.props).some(isChangeable) || Object.entries(widget).some(isChangeable);
}

function sealWidget(widget: Widget, depth: number): void {
  const earlier = widget[BASELINE];
  if (earlier !== null && earlier.sealed) return;
  const { optsOut, hidesInputs, vouches } = traitsOf(widget);
  widget[BASELINE] = optsOut ? Baseline.optedOut : Baseline.never;
  if (optsOut || hidesInputs) return;

  let scan: Scan | null = null;
  const props = widget.props as Record<string, unknown>;
  for (const name in props) {
    const value = props[name];
    if (isPrimitive(value)) continue;
    // One that lies too deep is sealed when its own turn comes.
    if (isWidget(value)) {
      if (depth < MAX_DEPTH) sealWidget(value, depth + 1);
    } else if ((scan ??= new Scan(vouches, true)).check(value, name, depth) === MUTABLE) return;
  }
  const fields = widget as unknown as Record<string, unknown>;
  for (const name in fields) {
    if (name === 'props' || name === 'key') continue;
    if ((scan ??= new Scan(vouches, true)).check(fields[name], name, depth) === MUTABLE) return;
  }
  const baseline = scan?.baseline ?? Baseline.plain;
  widget[BASELINE] = earlier === null ? baseline : Baseline.withChanged(baseline, true);
}

/** A look at the inputs of one widget. */
class Scan {
  /** Holds the unfrozen arrays among them, if there are any. */
  baseline: Baseline | null = null;
  /** What was called stable since the last cycle was met, perhaps on the word of an ancestor that then proves not to be. */
  private provisional: object[] | null = null;

  constructor(
    private readonly vouched: boolean,
    private readonly mayPostpone: boolean,
  ) {}

  check(value: unknown, name: string, depth: number): Verdict {
    if (typeof value === 'function') {
      return isInertFunction(name, false) ? STABLE : isInertFunction(name, this.vouched) ? WATCHED : MUTABLE;
    }
    if (typeof value !== 'object' || value === null) return STABLE;
    const kind = kindOf(value);
    if (kind === 'widget' && depth < MAX_DEPTH) sealWidget(value as Widget, depth + 1);
    if (kind === 'widget' || kind === 'equatable') return STABLE;
    if (kind === 'listenable' && this.vouched) return WATCHED;
    if (kind === 'listenable' || kind === 'opaque' || depth >= MAX_DEPTH) return MUTABLE;
    if (kind !== 'array' || Object.isFrozen(value)) return this.checkImmutable(value, kind, depth);

    const array = value as unknown[];
    const baseline = this.ownBaseline();
    if (baseline.membersOf(array) !== null) return WATCHED;
    baseline.remember(array);
    return this.checkMembers(array, null, depth) === MUTABLE ? MUTABLE : WATCHED;
  }

  private ownBaseline(): Baseline {
    this.baseline ??= new Baseline(true, false, false, false);
    this.baseline.hasArrays = true;
    return this.baseline;
  }

  private checkImmutable(value: object, kind: Kind, depth: number): Verdict {
    const known = verdicts.get(value);
    if (known === 'open') this.provisional ??= [];
    if (known === 'unconfirmed') return this.checkUnconfirmed(value as unknown[]);
    if (known !== undefined) return STABLE;
    const names = kind === 'array' ? null : Object.keys(value);
    if (names !== null && kind === 'record' && !isFrozenRecord(value, names)) return MUTABLE;
    const members = names === null ? (value as unknown[]) : Object.values(value);
    const isLong = names === null && members.length > LONG;
    if (names === null && !isLong && hasGetter(members)) return MUTABLE;
    if (members.length <= SMALL && members.every(isPrimitive)) {
      if (kind !== 'fields') verdicts.set(value, 'stable');
      return STABLE;
    }

    verdicts.set(value, 'open');
    const verdict = this.checkMembers(members, names, depth);
    if (verdict === STABLE) {
      verdicts.set(value, isLong ? 'unconfirmed' : 'stable');
      this.provisional?.push(value);
      return isLong ? this.checkUnconfirmed(members) : STABLE;
    }
    verdicts.delete(value);
    this.provisional?.splice(0).forEach((member) => verdicts.delete(member));
    return isLong && verdict === WATCHED && hasGetter(members) ? MUTABLE : verdict;
  }

  private checkUnconfirmed(array: readonly unknown[]): Verdict {
    if (!this.mayPostpone) return confirmArray(array) ? STABLE : MUTABLE;
    this.ownBaseline();
    return WATCHED;
  }

  private checkMembers(all: readonly unknown[], names: readonly string[] | null, depth: number): Verdict {
    const members = all.length > LONG && predecessors.has(all) ? newMembers(all) : all;
    let worst: Verdict = STABLE;
    for (let i = 0; i < members.length && worst !== MUTABLE; i++) {
      const verdict = this.check(members[i], names === null ? '' : names[i], depth + 1);
      if (verdict > worst) worst = verdict;
    }
    return worst;
  }
}

/** The members of an array that its predecessor does not have in the same place. */
function newMembers(array: readonly unknown[]): unknown[] {
  // Engines read a copy many times faster than a frozen array.
  const before = [...(predecessors.get(array) as unknown[])];
  const now = [...array];
  predecessors.delete(array);
  const found: unknown[] = [];
  for (let i = 0; i < now.length; i++) if (i >= before.length || now[i] !== before[i]) found.push(now[i]);
  return found;
}

function isPrimitive(value: unknown): boolean {
  return value === null || (typeof value !== 'object' && typeof value !== 'function');
}
