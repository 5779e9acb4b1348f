import type { BuildOwner } from '../build-owner.js';
import type { Element } from '../element.js';
import type { Widget } from '../widget.js';
import { traitsOf } from './class-traits.js';

// A library widget that has no `build` of its own costs no more to update than to compare. So once it has differed this
// many times in a row, it is neither compared nor sealed for a while. Its children still are, each on its own record.
const RESTLESS_AFTER = 8;
/** The update at which it is sealed again, to be compared at the next. */
const RETRY_AT = 39;

/** Whether an element that has missed this many skips in a row is not worth comparing. */
export function isRestless(misses: number): boolean {
  return misses > RESTLESS_AFTER && misses < RETRY_AT;
}

/** Whether `element` can be left as it is in place of being updated to `widget`. */
export function canSkip(element: Element, widget: Widget, owner: BuildOwner): boolean {
  const { misses } = element;
  // The profiler has to be able to say why each widget differed.
  if (isRestless(misses) && owner.probe === null) {
    element.misses = misses + 1;
    return false;
  }
  if (element.volatileCount === 0 && owner.comparer.equal(element.widget, widget)) {
    if (misses !== 0) element.misses = 0;
    return true;
  }
  if (misses < RESTLESS_AFTER) element.misses = misses + 1;
  else
    element.misses = owner.probe === null && element.buildsNothing && traitsOf(widget).vouches ? RESTLESS_AFTER + 1 : 0;
  return false;
}
