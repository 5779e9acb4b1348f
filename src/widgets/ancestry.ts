import type { BuildContext } from '../framework/build-context.js';
import type { Element } from '../framework/element.js';

/** Whether `context` is `ancestor`, or lies below it. */
export function isWithin(context: BuildContext | null, ancestor: BuildContext | null): boolean {
  let element = context as Element | null;
  while (element !== null && element !== ancestor) element = element.parent;
  return element !== null;
}
