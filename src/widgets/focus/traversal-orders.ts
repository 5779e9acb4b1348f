import { FrameworkError } from '../../foundation/errors.js';
import { Value } from '../../foundation/value.js';
import type { BuildContext } from '../../framework/build-context.js';
import { InheritedWidget } from '../../framework/inherited.js';
import type { Maybe } from '../../painting/basic-types.js';
import { Directionality } from '../ambient/directionality.js';
import type { FocusNode } from './focus-node.js';
import { FocusTraversalPolicy, type FocusTraversalPolicyOptions } from './traversal-policy.js';

/** Tab follows the order in which the widgets were first built. */
export class WidgetOrderTraversalPolicy extends FocusTraversalPolicy {
  sortDescendants(descendants: FocusNode[]): FocusNode[] {
    return descendants;
  }
}

/** Tab goes as the eye reads: along each line in the text direction, and then down. This is the default. */
export class ReadingOrderTraversalPolicy extends FocusTraversalPolicy {
  sortDescendants(descendants: FocusNode[]): FocusNode[] {
    // Topmost last, so that taking a node out moves only the rest of its line.
    const waiting = descendants
      .map((node) => ({ node, rect: node.rect, rtl: isRightToLeft(node) }))
      .sort((a, b) => a.rect.top - b.rect.top)
      .reverse();
    const sorted: FocusNode[] = [];
    while (waiting.length > 0) {
      const last = waiting.length - 1;
      const topmost = waiting[last];
      let first = last;
      while (first > 0 && waiting[first - 1].rect.top < topmost.rect.bottom) first--;
      const line = waiting.slice(first);
      const rtl = line.every((it) => it.rtl === topmost.rtl) ? topmost.rtl : isRightToLeft(topmost.node.parent);
      const start = line.reduceRight((a, b) =>
        (rtl ? b.rect.right > a.rect.right : b.rect.left < a.rect.left) ? b : a,
      );
      sorted.push(start.node);
      waiting.splice(first + line.indexOf(start), 1);
    }
    return sorted;
  }
}

function isRightToLeft(node: FocusNode | null): boolean {
  return node?.context?.getInheritedWidgetOfExactType(Directionality)?.props.textDirection === 'rtl';
}

/** A place in the order of an `OrderedTraversalPolicy`. */
export abstract class FocusOrder<T extends number | string = number | string> extends Value {
  constructor(
    /** Lower comes first. */
    readonly order: T,
  ) {
    super();
  }

  /** Negative if this comes before `other`, positive if after. */
  compareTo(other: FocusOrder): number {
    if (typeof this.order !== typeof other.order) {
      throw new FrameworkError({
        summary: `A ${this.constructor.name} cannot be compared with a ${other.constructor.name}.`,
        hint: 'Use one kind of FocusOrder in a FocusTraversalGroup, or give each kind a group of its own.',
      });
    }
    return Number(this.order > other.order) - Number(this.order < other.order);
  }
}

/** A place in the Tab order, as a number. */
export class NumericFocusOrder extends FocusOrder<number> {}

/** A place in the Tab order, as a string. */
export class LexicalFocusOrder extends FocusOrder<string> {}

/** Gives the controls below it a place in the order of an `OrderedTraversalPolicy`. */
export class FocusTraversalOrder extends InheritedWidget<{ order: FocusOrder }> {
  static override readonly constEqual = true;

  /** The order that applies at `context`, if any. */
  static maybeOf(context: BuildContext): FocusOrder | null {
    return context.getInheritedWidgetOfExactType(FocusTraversalOrder)?.props.order ?? null;
  }

  updateShouldNotify(): boolean {
    return false;
  }
}

/** Tab follows the `FocusTraversalOrder` widgets. Controls without one come last; `secondary` orders those, and ties. */
export class OrderedTraversalPolicy extends FocusTraversalPolicy {
  /** Orders what has no order of its own; by default in reading order. */
  readonly secondary: FocusTraversalPolicy;

  constructor(options: FocusTraversalPolicyOptions & { secondary?: Maybe<FocusTraversalPolicy> } = {}) {
    super(options);
    this.secondary = options.secondary ?? new ReadingOrderTraversalPolicy();
  }

  sortDescendants(descendants: FocusNode[], currentNode: FocusNode): FocusNode[] {
    return [...this.secondary.sortDescendants(descendants, currentNode)]
      .map((node) => ({ node, order: node.context && FocusTraversalOrder.maybeOf(node.context) }))
      .sort((a, b) => (a.order && b.order ? a.order.compareTo(b.order) : Number(!a.order) - Number(!b.order)))
      .map(({ node }) => node);
  }
}
