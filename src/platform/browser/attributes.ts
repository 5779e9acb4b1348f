/** Attribute values by name. Those that are `undefined` are not written. */
export type Attributes = Record<string, string | undefined>;

/** Writes to `element` those of `next` that differ from `written`. */
export function writeAttributes(element: Element, written: Attributes, next: Attributes): void {
  for (const name of Object.keys({ ...written, ...next })) {
    const value = next[name];
    if (value === written[name]) continue;
    if (value === undefined) element.removeAttribute(name);
    else element.setAttribute(name, value);
  }
}
