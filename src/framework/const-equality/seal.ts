import { BASELINE, type Widget } from '../widget.js';
import { Baseline } from './baseline.js';
import { traitsOf } from './class-traits.js';
import { hasGetter, isFrozenRecord, isInertFunction, kindOf, MAX_DEPTH } from './kinds.js';

/** It can never change. */
const STABLE = 0;
/** It can change, but not unseen: an unfrozen array that was copied, or a listenable that a widget vouches for. */
const WATCHED = 1;
/** It can change unseen. */
const MUTABLE = 2;
type Verdict = typeof STABLE | typeof WATCHED | typeof MUTABLE;

/** Up to this many primitives are cheaper to look at again than to remember. */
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
    new Scan().sealWidget(widget, 0);
    return true;
  }
  if (!baseline.hasDrifted) return true;
  baseline.never = true;
  return false;
}

/** Whether any prop of an inherited widget, its child and notifier aside, can change in place. */
export function holdsChangeableData(widget: Widget): boolean {
  const { vouches, hidesInputs } = traitsOf(widget);
  if (vouches) return false;
  const scan = new Scan();
  const isChangeable = ([name, value]: [string, unknown]): boolean =>
    !['child', 'notifier', 'props'].includes(name) && scan.check(value, name, new Baseline(), false, 0) !== STABLE;
  return hidesInputs || Object.entries(widget.props).some(isChangeable) || Object.entries(widget).some(isChangeable);
}

class Scan {
  /** What was called stable since the last cycle was met, perhaps on the word of an ancestor that then proves not to be. */
  private provisional: object[] | null = null;

  sealWidget(widget: Widget, depth: number): void {
    const baseline = (widget[BASELINE] ??= new Baseline());
    if (baseline.sealed) return;
    baseline.sealed = true;
    const { optsOut, hidesInputs, vouches } = traitsOf(widget);
    baseline.never = true;
    baseline.optsOut = optsOut;
    if (optsOut || hidesInputs) return;
    const props = widget.props as Record<string, unknown>;
    for (const name in props) {
      const value = props[name];
      const isPrimitive = typeof value !== 'object' && typeof value !== 'function';
      if (!isPrimitive && this.check(value, name, baseline, vouches, depth) === MUTABLE) return;
    }
    const fields = widget as unknown as Record<string, unknown>;
    for (const name in fields) {
      if (name !== 'props' && name !== 'key' && this.check(fields[name], name, baseline, vouches, depth) === MUTABLE)
        return;
    }
    baseline.never = false;
  }

  check(value: unknown, name: string, baseline: Baseline, vouched: boolean, depth: number): Verdict {
    if (typeof value === 'function')
      return isInertFunction(name, false) ? STABLE : isInertFunction(name, vouched) ? WATCHED : MUTABLE;
    if (typeof value !== 'object' || value === null) return STABLE;
    const kind = kindOf(value);
    switch (kind) {
      case 'widget':
        // One that lies too deep is sealed when its own turn comes.
        if (depth < MAX_DEPTH) this.sealWidget(value as Widget, depth + 1);
        return STABLE;
      case 'equatable':
        return STABLE;
      case 'listenable':
        return vouched ? WATCHED : MUTABLE;
      case 'opaque':
        return MUTABLE;
    }
    if (depth >= MAX_DEPTH) return MUTABLE;
    if (kind === 'array' && !Object.isFrozen(value)) {
      const array = value as unknown[];
      if (baseline.membersOf(array) !== null) return WATCHED;
      baseline.remember(array);
      return this.checkMembers(array, null, baseline, vouched, depth) === MUTABLE ? MUTABLE : WATCHED;
    }
    return this.checkImmutable(value, kind, baseline, vouched, depth);
  }

  private checkImmutable(value: object, kind: string, baseline: Baseline, vouched: boolean, depth: number): Verdict {
    const known = verdicts.get(value);
    if (known === false) this.provisional ??= [];
    if (known !== undefined) return STABLE;
    const names = kind === 'array' ? null : Object.keys(value);
    if (names === null ? hasGetter(value as unknown[]) : kind === 'record' && !isFrozenRecord(value, names))
      return MUTABLE;
    const members = names === null ? (value as unknown[]) : Object.values(value);
    if (members.length <= SMALL && members.every(isPrimitive)) return STABLE;

    verdicts.set(value, false);
    const verdict = this.checkMembers(members, names, baseline, vouched, depth);
    if (verdict === STABLE) {
      verdicts.set(value, true);
      this.provisional?.push(value);
    } else {
      verdicts.delete(value);
      this.provisional?.splice(0).forEach((member) => verdicts.delete(member));
    }
    return verdict;
  }

  private checkMembers(
    members: readonly unknown[],
    names: readonly string[] | null,
    baseline: Baseline,
    vouched: boolean,
    depth: number,
  ): Verdict {
    let worst: Verdict = STABLE;
    for (let i = 0; i < members.length && worst !== MUTABLE; i++) {
      const verdict = this.check(members[i], names === null ? '' : names[i], baseline, vouched, depth + 1);
      if (verdict > worst) worst = verdict;
    }
    return worst;
  }
}

function isPrimitive(value: unknown): boolean {
  return value === null || (typeof value !== 'object' && typeof value !== 'function');
}
