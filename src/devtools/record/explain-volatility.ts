import { traitsOf } from '../../framework/const-equality/class-traits.js';
import type { Element } from '../../framework/element.js';
import { Failure } from '../../framework/error-widget.js';
import type { State } from '../../framework/state.js';
import { nameOf } from './names.js';
import { cause, fault, type Reason } from './reason.js';

/** Says why a subtree is not skipped, whatever its props. Use one for a frame: it remembers what it found. */
export class VolatilityExplainer {
  private readonly sources = new Map<Element, Element>();

  explain(element: Element): Reason {
    const source = this.sourceBelow(element);
    const { sentence, kind } = whyVolatile(source);
    if (source === element) return { sentence: `It is volatile, as ${sentence}`, kind };
    return cause(`It holds a volatile descendant, \`${nameOf(source.widget)}\`: ${sentence}`);
  }

  private sourceBelow(root: Element): Element {
    const path: Element[] = [];
    let source = root;
    while (!this.sources.has(source)) {
      path.push(source);
      const holders: Element[] = [];
      source.visitChildren((child) => child.volatileCount > 0 && holders.push(child));
      if (holders.length === 0 || holders.length < source.volatileCount) this.sources.set(source, source);
      else source = holders[0];
    }
    source = this.sources.get(source) ?? source;
    for (const element of path) this.sources.set(element, source);
    return source;
  }
}

function whyVolatile(element: Element): Reason {
  const { widget, ownState, dependencies } = element;
  let hasFailed = widget instanceof Failure;
  element.visitChildren((child) => (hasFailed ||= child.widget instanceof Failure));
  if (hasFailed) return cause('its last build failed, and is tried again.');
  if (traitsOf(widget).optsOut || (ownState?.constructor as typeof State | undefined)?.constEqual === false)
    return cause('it has `static constEqual = false`.');
  const inherited = dependencies?.find(({ isChangeable }) => isChangeable);
  if (inherited)
    return fault(`it depends on \`${nameOf(inherited.widget)}\`, which holds mutable data: freeze that data.`);
  return fault(
    'its build uses a look-up that subscribes to nothing, such as `findAncestorStateOfType`: move that into a handler, or use an inherited widget.',
  );
}
