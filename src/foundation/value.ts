import { hasPrivateField } from './private-fields.js';

/**
 * The base class of immutable values, such as `Color`, `EdgeInsets` and your own model classes.
 *
 * Extending it promises that an instance never changes, which lets a widget that is given one be skipped as const-equal.
 * Two values are equal when they have the same class and equal fields. One with a `#private` field equals only itself.
 * Override `equals` to say otherwise, and add a `hashCode` getter if you then use the value in a `ValueKey` of a
 * long list.
 */
export abstract class Value {
  /** Whether `other` has the same class and equal fields. Arrays and plain objects are compared by their members. */
  equals(other: unknown): boolean {
    return other instanceof Value && sameMembers(this, other, null);
  }
}

/** Holds a changeable object so that it counts as equal by identity. Whoever reads it must learn of changes another way. */
export class Identity<T> extends Value {
  constructor(readonly target: T) {
    super();
  }

  override equals(other: unknown): boolean {
    return other instanceof Identity && other.target === this.target;
  }
}

interface Equatable {
  equals(other: unknown): boolean;
  hashCode?: unknown;
}

function isEquatable(value: unknown): value is Equatable {
  return typeof value === 'object' && value !== null && typeof (value as Equatable).equals === 'function';
}

/** Dart's `==`: the `equals` method where there is one, and identity otherwise. `null` equals `undefined`. */
export function valuesEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (a == null || b == null) return a == null && b == null;
  return isEquatable(a) ? a.equals(b) : Object.is(a, b);
}

/** Whether two lists hold equal members, by `valuesEqual`, in the same order. */
export function listEquals<T>(a: readonly T[] | null | undefined, b: readonly T[] | null | undefined): boolean {
  if (a === b) return true;
  if (a == null || b == null) return a == null && b == null;
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (!valuesEqual(a[i], b[i])) return false;
  return true;
}

/** Whether `value` was made by an object literal or `Object.create(null)`. */
export function isPlainObject(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/** Whether `value` is a `Value` whose class leaves equality to its fields. */
function comparesByFields(value: unknown): value is Value {
  return value instanceof Value && value.equals === Value.prototype.equals;
}

/** The pairs being compared further up the stack, so that cyclic data ends. */
interface OpenPair {
  a: object;
  b: object;
  outer: OpenPair | null;
}

function sameMembers(a: object, b: object, outer: OpenPair | null): boolean {
  if (a === b) return true;
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  if (a instanceof Value && hasPrivateField(a.constructor)) return false;
  for (let pair = outer; pair; pair = pair.outer) if (pair.a === a && pair.b === b) return true;
  const names = Object.keys(a);
  if (names.length !== Object.keys(b).length) return false;
  const open = { a, b, outer };
  return names.every((name) => name in b && sameMember(Reflect.get(a, name), Reflect.get(b, name), open));
}

function sameMember(a: unknown, b: unknown, outer: OpenPair): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return valuesEqual(a, b);
  return Array.isArray(a) || isPlainObject(a) || comparesByFields(a) ? sameMembers(a, b, outer) : valuesEqual(a, b);
}

const HASHED_LEVELS = 3;

/** Something to file `value` under in a `Map`: the same for any two that `valuesEqual` calls equal. */
export function hashOf(value: unknown): unknown {
  if (!isEquatable(value)) return value ?? null;
  return value.hashCode ?? (comparesByFields(value) ? hashMembers(value, HASHED_LEVELS) : Value);
}

function hashMembers(value: unknown, levels: number): string {
  if (typeof value !== 'object' || value === null) return typeof value === 'function' ? '' : String(value ?? '');
  if (!(Array.isArray(value) || isPlainObject(value) || comparesByFields(value))) {
    return isEquatable(value) ? hashMembers(value.hashCode, 0) : '';
  }
  if (levels === 0) return '';
  const names = Object.keys(value).sort();
  return names.map((name) => hashMembers(Reflect.get(value, name), levels - 1)).join();
}
