import { Value } from '../../foundation/value.js';
import { Widget } from '../widget.js';

/** What const-equality needs to know of a widget, state or value class. */
export interface ClassTraits {
  /** It has `static constEqual = false`, its own or inherited. */
  readonly optsOut: boolean;
  /** It has a `static constEqual = true` of its own. */
  readonly vouches: boolean;
  /** It keeps an input where the comparison cannot see it. */
  readonly hidesInputs: boolean;
  /** It defines `equals` itself. An inherited one does not know the fields that the class adds. */
  readonly hasOwnEquals: boolean;
}

// A private field, as written or as compilers lower it: `this.#name`, or a helper called with the object and a WeakMap.
const HIDDEN_INPUT = /\.#|\(this\s*,\s*[\w$]+\s*[,)]/;

const known = /* @__PURE__ */ new WeakMap<object, ClassTraits>();

export function traitsOf(instance: object): ClassTraits {
  const type = instance.constructor;
  let traits = known.get(type);
  if (traits === undefined) known.set(type, (traits = inspect(type)));
  return traits;
}

function inspect(type: object): ClassTraits {
  const { constEqual, prototype } = type as { constEqual?: boolean; prototype: object };
  let hidesInputs = false;
  for (
    let base: unknown = type;
    typeof base === 'function' && base !== Widget && base !== Value;
    base = Object.getPrototypeOf(base)
  ) {
    hidesInputs ||= HIDDEN_INPUT.test(Function.prototype.toString.call(base));
  }
  return {
    optsOut: constEqual === false,
    vouches: constEqual === true && Object.hasOwn(type, 'constEqual'),
    hidesInputs,
    hasOwnEquals: Object.hasOwn(prototype, 'equals'),
  };
}
