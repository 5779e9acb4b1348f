import { describeIdentity, describeValue, shortHash } from './diagnostics.js';
import { hashOf, valuesEqual } from './value.js';

/** What a widget takes as `key`. A plain string or number means `new ValueKey(it)`. */
export type KeyLike = Key | string | number;

/**
 * Ties a widget to its state when it moves among its siblings. `new Key('a')` makes a `ValueKey`.
 *
 * Keys of different classes are never equal, so a private subclass cannot collide with anyone else's keys.
 */
export class Key {
  constructor(value?: string) {
    if (new.target === Key) return new ValueKey(value);
  }

  /** Whether both keys stand for the same widget. By default a key equals only itself. */
  equals(other: unknown): boolean {
    return this === other;
  }

  /** What the key is filed under in a `Map`. Equal keys must agree on it, so override it along with `equals`. */
  get hashCode(): unknown {
    return this.equals === Key.prototype.equals ? this : this.constructor;
  }

  /** The key as errors and tree dumps show it. */
  toString(): string {
    return `[${describeIdentity(this)}]`;
  }
}

/** A key that has to be unique only among its siblings. */
export abstract class LocalKey extends Key {
  constructor() {
    super();
  }
}

/** A key that is equal to another of its class with an equal value. */
export class ValueKey<T = unknown> extends LocalKey {
  constructor(readonly value: T) {
    super();
  }

  override equals(other: unknown): boolean {
    return other instanceof ValueKey && other.constructor === this.constructor && valuesEqual(this.value, other.value);
  }

  override get hashCode(): unknown {
    return hashOf(this.value);
  }

  override toString(): string {
    const value = typeof this.value === 'string' ? `<'${this.value}'>` : `<${describeValue(this.value)}>`;
    return this.constructor === ValueKey ? `[${value}]` : `[${this.constructor.name} ${value}]`;
  }
}

/** A key that stands for one object, whatever its fields hold. */
export class ObjectKey<T = unknown> extends LocalKey {
  constructor(readonly value: T) {
    super();
  }

  override equals(other: unknown): boolean {
    return other instanceof ObjectKey && other.constructor === this.constructor && Object.is(this.value, other.value);
  }

  override get hashCode(): unknown {
    return this.value;
  }

  override toString(): string {
    return `[${this.constructor.name} ${describeIdentity(this.value)}]`;
  }
}

/** A key equal only to itself. Give a widget a new one to reset its state. */
export class UniqueKey extends LocalKey {
  override toString(): string {
    return `[#${shortHash(this)}]`;
  }
}

/** @internal The key that `key` stands for. */
export function toKey(key: KeyLike): Key {
  return typeof key === 'string' || typeof key === 'number' ? new ValueKey(key) : key;
}
