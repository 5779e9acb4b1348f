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

/** Data that was found stable (`true`), or is being looked at further up the stack (`false`). */
const verdicts = /* @__PURE__ */ new WeakMap<object, boolean>();

/** Whether `value` is known to be unable to change, however deep it goes. */
export function isKnownStable(value: object): boolean {
  return verdicts.get(value) === true;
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
  const scan = new Scan(false);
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
    } else if ((scan ??= new Scan(vouches)).check(value, name, depth) === MUTABLE) return;
  }
  const fields = widget as unknown as Record<string, unknown>;
  for (const name in fields) {
    if (name === 'props' || name === 'key') continue;
    if ((scan ??= new Scan(vouches)).check(fields[name], name, depth) === MUTABLE) return;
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

  constructor(private readonly vouched: boolean) {}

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
    const baseline = (this.baseline ??= new Baseline(true, false, false, false));
    if (baseline.membersOf(array) !== null) return WATCHED;
    baseline.remember(array);
    return this.checkMembers(array, null, depth) === MUTABLE ? MUTABLE : WATCHED;
  }

  private checkImmutable(value: object, kind: Kind, depth: number): Verdict {
    const known = verdicts.get(value);
    if (known === false) this.provisional ??= [];
    if (known !== undefined) return STABLE;
    const names = kind === 'array' ? null : Object.keys(value);
    if (names === null ? hasGetter(value as unknown[]) : kind === 'record' && !isFrozenRecord(value, names))
      return MUTABLE;
    const members = names === null ? (value as unknown[]) : Object.values(value);
    if (kind === 'fields' && members.length <= SMALL && members.every(isPrimitive)) return STABLE;

    verdicts.set(value, false);
    const verdict = this.checkMembers(members, names, depth);
    if (verdict === STABLE) {
      verdicts.set(value, true);
      this.provisional?.push(value);
    } else {
      verdicts.delete(value);
      this.provisional?.splice(0).forEach((member) => verdicts.delete(member));
    }
    return verdict;
  }

  private checkMembers(members: readonly unknown[], names: readonly string[] | null, depth: number): Verdict {
    let worst: Verdict = STABLE;
    for (let i = 0; i < members.length && worst !== MUTABLE; i++) {
      const verdict = this.check(members[i], names === null ? '' : names[i], depth + 1);
      if (verdict > worst) worst = verdict;
    }
    return worst;
  }
}

function isPrimitive(value: unknown): boolean {
  return value === null || (typeof value !== 'object' && typeof value !== 'function');
}
