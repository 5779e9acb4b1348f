import type { BuildContext } from '../../framework/build-context.js';
import type { Element } from '../../framework/element.js';
import { type InheritedElement, InheritedWidget } from '../../framework/inherited.js';
import type { ScrollPosition } from './scroll-position.js';

/** Offers a scroll view's position to its content. */
export class ScrollableScope extends InheritedWidget<{ position: ScrollPosition }> {
  static override readonly constEqual = true;

  updateShouldNotify(old: ScrollableScope): boolean {
    return old.props.position !== this.props.position;
  }
}

/** The scopes around `context`, innermost first. */
export function scopesAround(context: BuildContext): InheritedElement<ScrollableScope>[] {
  const scopes: InheritedElement<ScrollableScope>[] = [];
  for (
    let scope = (context as Element).findInherited(ScrollableScope);
    scope;
    scope = scope.findInherited(ScrollableScope)
  ) {
    scopes.push(scope as InheritedElement<ScrollableScope>);
  }
  return scopes;
}

/** The positions of the scroll views around `context`, innermost first. */
export function positionsAround(context: BuildContext): ScrollPosition[] {
  return scopesAround(context).map(({ widget }) => widget.props.position);
}
