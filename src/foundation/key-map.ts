import type { Key } from './key.js';

interface Entry<V> {
  key: Key;
  value: V;
  next: Entry<V> | undefined;
}

/** A map that looks keys up by `equals`, in constant time. */
export class KeyMap<V> {
  private readonly buckets = new Map<unknown, Entry<V>>();

  get(key: Key): V | undefined {
    return find(this.buckets.get(key.hashCode), key)?.value;
  }

  /** Stores `value`, and returns the one that it replaces. */
  set(key: Key, value: V): V | undefined {
    const hash = key.hashCode;
    const first = this.buckets.get(hash);
    const entry = find(first, key);
    const replaced = entry?.value;
    if (entry) entry.value = value;
    else this.buckets.set(hash, { key, value, next: first });
    return replaced;
  }

  /** Removes the value under `key`, and returns it. */
  take(key: Key): V | undefined {
    const hash = key.hashCode;
    let previous: Entry<V> | undefined;
    for (let entry = this.buckets.get(hash); entry; previous = entry, entry = entry.next) {
      if (!entry.key.equals(key)) continue;
      if (previous) previous.next = entry.next;
      else if (entry.next) this.buckets.set(hash, entry.next);
      else this.buckets.delete(hash);
      return entry.value;
    }
    return undefined;
  }
}

function find<V>(first: Entry<V> | undefined, key: Key): Entry<V> | undefined {
  let entry = first;
  while (entry && !entry.key.equals(key)) entry = entry.next;
  return entry;
}
