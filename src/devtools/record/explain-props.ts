// Const-equality's table, read again to put its verdict into words. It writes nothing, so it cannot change a verdict.
import { isPlainObject, type Value } from '../../foundation/value.js';
import { traitsOf } from '../../framework/const-equality/class-traits.js';
import { hasGetter, isFrozenRecord, isInertFunction, kindOf } from '../../framework/const-equality/kinds.js';
import { isKnownStable } from '../../framework/const-equality/seal.js';
import { BASELINE, canUpdate, isWidget, type Widget } from '../../framework/widget.js';
import { nameOf } from './names.js';
import { cause, change, fault, type Reason } from './reason.js';

const MAX_DEPTH = 300;

/** What keeps a widget from being equal: its own reasons, and the innermost widget in it that has one of its own. */
interface Verdict {
  readonly old: Widget;
  readonly reasons: Reason[];
  culprit: Widget | null;
}

/** One prop of one pair of widgets. */
interface Inquiry {
  readonly verdict: Verdict;
  readonly prop: string;
  readonly vouches: boolean;
  /** The pairs of data that have been met, so that a cycle ends. */
  met: Map<object, unknown> | null;
  /** The widget inside the prop that is to blame. */
  inner: Widget | null;
}

/** Says why widgets are not const-equal. Use one for a frame: it remembers its answers, which keeps the work linear. */
export class PropsExplainer {
  private readonly verdicts = new Map<Widget, Verdict>();
  private depth = 0;

  /** A reason for each input that keeps `next` from being equal to `old`. */
  explain(old: Widget, next: Widget): readonly Reason[] {
    this.depth = 0;
    try {
      return this.judge(old, next).reasons;
    } catch {
      return [cause('An `equals` or a getter among its props threw.')];
    }
  }

  private judge(old: Widget, next: Widget): Verdict {
    const known = this.verdicts.get(next);
    if (known?.old === old) return known;
    const verdict: Verdict = { old, reasons: [], culprit: null };
    this.verdicts.set(next, verdict);
    const { optsOut, hidesInputs } = traitsOf(old);
    if (optsOut) verdict.reasons.push(cause('It opts out of skipping, with `static constEqual = false`.'));
    if (hidesInputs)
      verdict.reasons.push(
        fault('It has a `#private` field, which cannot be compared: make that a prop or `private`.'),
      );
    if (optsOut || hidesInputs) verdict.culprit = next;
    this.judgeInputs(verdict, next, old.props, next.props);
    this.judgeInputs(verdict, next, old, next);
    return verdict;
  }

  private judgeInputs(verdict: Verdict, widget: Widget, old: object, next: object): void {
    const { vouches } = traitsOf(widget);
    for (const prop of new Set([...Object.keys(old), ...Object.keys(next)])) {
      if (prop === 'key' || (prop === 'props' && next === widget)) continue;
      const inquiry: Inquiry = { verdict, prop, vouches, met: null, inner: null };
      const reason =
        prop in old === prop in next
          ? this.compare(Reflect.get(old, prop), Reflect.get(next, prop), prop, prop, inquiry)
          : changed(inquiry);
      if (reason === null) continue;
      verdict.reasons.push(reason);
      verdict.culprit = inquiry.inner === null ? widget : (verdict.culprit ?? inquiry.inner);
    }
  }

  private compare(a: unknown, b: unknown, path: string, name: string, inquiry: Inquiry): Reason | null {
    if (typeof a === 'function' && typeof b === 'function') return compareFunctions(a === b, path, name, inquiry);
    if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null)
      return Object.is(a, b) ? null : changed(inquiry);
    if ((a === b && isKnownStable(a)) || this.depth >= MAX_DEPTH) return null;
    this.depth++;
    const reason = isWidget(a) ? this.compareWidgets(a, b, inquiry) : this.compareData(a, b, path, inquiry);
    this.depth--;
    return reason;
  }

  private compareWidgets(a: Widget, b: object, inquiry: Inquiry): Reason | null {
    if (a === b) return null;
    if (!isWidget(b) || !canUpdate(a, b)) {
      const isRekeyed = isWidget(b) && a.constructor === b.constructor;
      return change(`\`${inquiry.prop}\` holds ${isRekeyed ? 'a widget with another key' : 'another widget'}.`);
    }
    const { culprit } = this.judge(a, b);
    if (culprit === null) return null;
    inquiry.inner = culprit;
    return cause(`\`${inquiry.prop}\` holds a widget that is not equal: \`${nameOf(culprit)}\`.`);
  }

  private compareData(a: object, b: object, path: string, inquiry: Inquiry): Reason | null {
    const kind = kindOf(a);
    if (kind === 'equatable') return a === b || (a as Value).equals(b) ? null : changed(inquiry);
    if (kind === 'listenable' && inquiry.vouches) return a === b ? null : changed(inquiry);
    if (kind === 'listenable')
      return fault(
        `\`${path}\` is a mutable \`${nameOf(a)}\`: if the widget listens to it, give the widget \`static constEqual = true\`; or use \`Memo\`.`,
      );
    if (kind === 'opaque')
      return fault(
        `\`${path}\` is a mutable \`${nameOf(a)}\`: pass a frozen plain object or a \`Value\` instead, or use \`Memo\`.`,
      );
    if (kind === 'record' && !isFrozenRecord(a, Object.keys(a))) return mutableRecord(a, path);
    if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return changed(inquiry);
    if ((inquiry.met ??= new Map()).get(a) === b) return null;
    inquiry.met.set(a, b);
    if (kind === 'array') return this.compareArrays(a as unknown[], b as unknown[], path, inquiry);

    const names = Object.keys(a);
    if (isPlainObject(b) && !isFrozenRecord(b, Object.keys(b))) return mutableRecord(b, path);
    let found = String(names) === String(Object.keys(b)) ? null : changed(inquiry);
    for (const name of names) {
      const reason = this.compare(Reflect.get(a, name), Reflect.get(b, name), `${path}.${name}`, name, inquiry);
      if (reason?.kind === 'fault') return reason;
      found ??= reason;
    }
    return found;
  }

  private compareArrays(a: unknown[], b: unknown[], path: string, inquiry: Inquiry): Reason | null {
    const held = inquiry.verdict.old[BASELINE]?.membersOf(a) ?? null;
    if (held === null && hasGetter(a)) return fault(`\`${path}\` has a getter: pass plain members, or use \`Memo\`.`);
    const members = held ?? a;
    const holdsWidgets = members.some(isWidget);
    let found = members.length === b.length ? null : changed(inquiry);
    // A change does not end the search through data, as a fault further on is the better answer.
    for (let i = 0; i < Math.min(members.length, b.length) && !(holdsWidgets && found); i++) {
      if (typeof b[i] === 'number' && members[i] === b[i]) continue;
      const reason = this.compare(members[i], b[i], `${path}[${i}]`, '', inquiry);
      if (reason?.kind === 'fault') return reason;
      found ??= reason;
    }
    if (found !== null || a === b || holdsWidgets || inquiry.vouches) return found;
    if (held === null && Object.isFrozen(b)) return null;
    return fault(`\`${path}\` is a new array with the same members: freeze it, or pass the same array.`);
  }
}

function changed({ prop }: Inquiry): Reason {
  return change(`\`${prop}\` changed.`);
}

function mutableRecord(record: object, path: string): Reason {
  return Object.isFrozen(record)
    ? fault(`\`${path}\` has a getter or a hidden member: pass plain data, or use \`Memo\`.`)
    : fault(`\`${path}\` is a mutable object: freeze it or use \`Memo\`.`);
}

function compareFunctions(isSame: boolean, path: string, name: string, { vouches }: Inquiry): Reason | null {
  if (isInertFunction(name, vouches))
    return isSame
      ? null
      : fault(`\`${path}\` is a new function on each build: make it once, as a field of the \`State\`.`);
  // The library's builders are meant to run each time.
  if (vouches) return cause(`\`${path}\` is a builder function, which is never equal: to skip it, use \`Memo\`.`);
  return fault(
    `\`${path}\` is a function, which is never equal: if it is a handler, name it \`on…\`; or use \`Memo\`.`,
  );
}
