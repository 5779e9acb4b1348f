import { hasPrivateField, sourceOf } from '../../foundation/private-fields.js';
import { Value } from '../../foundation/value.js';
import { BASELINE, Widget } from '../widget.js';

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

/** A WeakMap that is keyed by the object. */
const PRIVATE_ACCESS = /\.[gs]et\(this\s*[,)]/;
/** How compilers set up a private field for older targets: a helper is called with the object and a WeakMap. */
const LOWERED_PRIVATE_FIELD = /(?<!Object\.assign)\(this\s*,\s*[\w$]/;

const known = /* @__PURE__ */ new WeakMap<object, ClassTraits>();

export function traitsOf(instance: object): ClassTraits {
  const type = instance.constructor;
  let traits = known.get(type);
  if (traits === undefined) known.set(type, (traits = inspect(type, instance)));
  return traits;
}

function inspect(type: object, sample: object): ClassTraits {
  const { constEqual, prototype } = type as { constEqual?: boolean; prototype: object };
  let hidesInputs = hasPrivateField(type) || hasUnlistedField(sample);
  for (
    let base: unknown = type;
    typeof base === 'function' && base !== Widget && base !== Value;
    base = Object.getPrototypeOf(base)
  ) {
    hidesInputs ||= hasHiddenField(base);
  }
  return {
    optsOut: constEqual === false,
    vouches: constEqual === true && Object.hasOwn(type, 'constEqual'),
    hidesInputs,
    hasOwnEquals: Object.hasOwn(prototype, 'equals'),
  };
}

/** Whether it has a field that is named by a symbol, is not enumerable, or is a getter. */
function hasUnlistedField(instance: object): boolean {
  return Reflect.ownKeys(instance).some((name) => {
    if (typeof name === 'symbol') return name !== BASELINE;
    const field = Object.getOwnPropertyDescriptor(instance, name) as PropertyDescriptor;
    return !field.enumerable || !('value' in field);
  });
}

function hasHiddenField(type: { prototype?: object }): boolean {
  let source = sourceOf(type);
  if (PRIVATE_ACCESS.test(source)) return true;
  if (!LOWERED_PRIVATE_FIELD.test(source)) return false;
  // Methods pass `this` to functions for all sorts of reasons, so only what is left of the class without them counts.
  for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(type.prototype ?? {}))) {
    if (name !== 'constructor') source = source.replace(sourceOf(member.value ?? member.get), '');
  }
  return LOWERED_PRIVATE_FIELD.test(source);
}
