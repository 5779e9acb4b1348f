import type { WidgetBuilder } from './build-context.js';
import { ComponentElement } from './component.js';
import type { Element } from './element.js';
import { Widget } from './widget.js';

/** The props of `Memo`. */
export interface MemoProps {
  /** What the subtree is made from. They are compared by identity. */
  deps: readonly unknown[];
  /** Builds the subtree. */
  builder: WidgetBuilder;
}

/**
 * Calls `builder` again only when one of `deps` is no longer the same object or value.
 *
 * It is for the inputs that const-equality cannot judge: a `Map`, a class instance, a builder function. A change inside
 * one goes unseen, so list something that changes with it, such as a revision number. `setState` and inherited widgets
 * still work below it.
 */
export class Memo extends Widget<MemoProps> {
  createElement(): Element {
    return new MemoElement(this);
  }
}

class MemoElement extends ComponentElement<Memo> {
  /** A copy, as the array may be changed in place. `null` while the last build stands failed. */
  private deps: readonly unknown[] | null = null;

  override update(widget: Memo): void {
    const { deps } = widget.props;
    if (
      this.deps !== null &&
      this.deps.length === deps?.length &&
      this.deps.every((dep, i) => Object.is(dep, deps[i]))
    ) {
      this.widget = widget;
      this.owner.scheduler.stats.skippedEqual++;
    } else {
      super.update(widget);
    }
  }

  protected build(): Widget {
    const { deps, builder } = this.widget.props;
    this.deps = null;
    const built = this.checkBuilt(builder(this));
    this.deps = [...deps];
    return built;
  }
}
