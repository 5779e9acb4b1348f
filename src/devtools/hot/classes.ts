/** Any class. */
export type Class = (abstract new (...args: never[]) => object) & { prototype: object };

const sourceOf = (code: unknown): string => (typeof code === 'function' ? Function.prototype.toString.call(code) : '');

export function isClass(value: unknown): value is Class {
  return /^class\b/.test(sourceOf(value));
}

/** Whether instances of `old` have all that the methods of `next` expect: the same base class, constructor and fields. */
export function canKeepInstances(old: Class, next: Class): boolean {
  // An object has only the #private fields of the very class that made it.
  return !/\.#[\w$]/.test(sourceOf(next)) && shapeOf(old) === shapeOf(next);
}

/** Makes the instances of `old`, and of its subclasses, instances of `next`, with its methods and its `constructor`. */
export function adoptInstances(old: Class, next: Class): void {
  for (const name of Reflect.ownKeys(old.prototype)) Reflect.deleteProperty(old.prototype, name);
  Object.setPrototypeOf(old.prototype, next.prototype);
}

/** The source of a class without its methods, comments and white space. */
function shapeOf(type: Class): string {
  let source = sourceOf(type);
  const members = [type.prototype, type].flatMap((owner) => Object.values(Object.getOwnPropertyDescriptors(owner)));
  for (const { value, get, set } of members) {
    for (const method of [value, get, set]) if (method !== type) source = source.replace(sourceOf(method), '');
  }
  return source.replace(/\/\*[^]*?\*\/|^\s*\/\/.*|\bstatic\b|\s/gm, '');
}
