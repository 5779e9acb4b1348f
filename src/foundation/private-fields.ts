const known = /* @__PURE__ */ new WeakMap<object, boolean>();

/** The text of a function or a class. */
export function sourceOf(code: unknown): string {
  return typeof code === 'function' ? Function.prototype.toString.call(code) : '';
}

/** Whether a class, or one that it extends, uses a `#private` field. A private method holds nothing, and does not count. */
export function hasPrivateField(type: unknown): boolean {
  if (typeof type !== 'function') return false;
  let found = known.get(type);
  if (found === undefined) {
    const source = sourceOf(type);
    const namesIn = (pattern: RegExp): string[] => Array.from(source.matchAll(pattern), (match) => match[1]);
    const methods = namesIn(/[^.]#([\p{ID_Continue}$]+)\s*\(/gu);
    const used = namesIn(/\.#([\p{ID_Continue}$]+)/gu);
    found = used.some((name) => !methods.includes(name)) || hasPrivateField(Object.getPrototypeOf(type));
    known.set(type, found);
  }
  return found;
}
