import { Key } from '../../foundation/key.js';
import { Value } from '../../foundation/value.js';
import { isWidget } from '../widget.js';
import { traitsOf } from './class-traits.js';

/**
 * The row of const-equality's table that an object falls in. `'equatable'` has an `equals` to ask, `'fields'` is a
 * `Value` without one, and `'record'` is a plain object.
 */
export type Kind = 'widget' | 'equatable' | 'fields' | 'array' | 'record' | 'listenable' | 'opaque';

/** Deeper data counts as never equal, rather than overflowing the stack. */
export const MAX_DEPTH = 1200;

const kindsByPrototype = /* @__PURE__ */ new WeakMap<object, Kind>();

export function kindOf(value: object): Kind {
  const prototype = (Object.getPrototypeOf(value) as object | null) ?? Object.prototype;
  if (prototype === Array.prototype) return 'array';
  if (prototype === Object.prototype) return isListenable(value) ? 'listenable' : 'record';
  let kind = kindsByPrototype.get(prototype);
  if (kind === undefined) kindsByPrototype.set(prototype, (kind = kindOfInstance(value)));
  return kind;
}

function kindOfInstance(value: object): Kind {
  if (isWidget(value)) return 'widget';
  if (value instanceof Value) {
    const { hasOwnEquals, hidesInputs } = traitsOf(value);
    return hasOwnEquals ? 'equatable' : hidesInputs ? 'opaque' : 'fields';
  }
  return value instanceof Key ? 'equatable' : isListenable(value) ? 'listenable' : 'opaque';
}

// Pixi's textures have these methods too.
function isListenable(value: object): boolean {
  const { addListener, removeListener } = value as Record<string, unknown>;
  return typeof addListener === 'function' && typeof removeListener === 'function';
}

const HANDLER_NAME = /^on(?!Generate|Build|Render|Format|Get)[A-Z]/;

/** Whether a function under this name is only called in response to something, and so cannot shape a build. */
export function isInertFunction(name: string, vouched: boolean): boolean {
  // A library widget takes a class as `type` where Dart has a type argument.
  return HANDLER_NAME.test(name) || (vouched && name === 'type');
}

/** Whether a plain object is frozen, and all that it holds is in plain sight: no getter, symbol or hidden member. */
export function isFrozenRecord(record: object, names: readonly string[]): boolean {
  if (!Object.isFrozen(record)) return false;
  for (const name of names) if (Object.getOwnPropertyDescriptor(record, name)?.get !== undefined) return false;
  return (
    Object.getOwnPropertyNames(record).length === names.length && Object.getOwnPropertySymbols(record).length === 0
  );
}

/** Whether a frozen array has a getter in place of a member. */
export function hasGetter(array: readonly unknown[]): boolean {
  for (let i = 0; i < array.length; i++) if (Object.getOwnPropertyDescriptor(array, i)?.get !== undefined) return true;
  return false;
}
