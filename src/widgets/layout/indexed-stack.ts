import { ValueKey } from '../../foundation/key.js';
import type { BuildContext } from '../../framework/build-context.js';
import { StatelessWidget } from '../../framework/component.js';
import type { Element } from '../../framework/element.js';
import {
  type ChildrenProp,
  MultiChildRenderObjectElement,
  MultiChildRenderObjectWidget,
} from '../../framework/render-object-widgets.js';
import type { ElementVisitor } from '../../framework/tree-node.js';
import { presentWidgets } from '../../framework/update-children.js';
import type { Widget } from '../../framework/widget.js';
import type { Maybe } from '../../painting/basic-types.js';
import { RenderIndexedStack, type StackFit } from '../../rendering/layout/stack.js';
import { ExcludeFocus } from '../focus/focus.js';
import { reportBadProp } from '../props/checked-props.js';
import { configured } from '../props/configured.js';
import { type StackProps, updateStack } from './stack.js';
import { Visibility, VisibilityScope } from './visibility.js';

/** The props of `IndexedStack`. */
export interface IndexedStackProps extends Omit<StackProps, 'fit'>, ChildrenProp {
  /** The child to show; 0 if left out, and none if `null`. */
  index?: Maybe<number>;
  /** What the children that are not positioned are allowed; `'loose'` by default. */
  sizing?: Maybe<StackFit>;
}

/** A stack that shows one child. The others keep their state and count towards its size. */
export class IndexedStack extends StatelessWidget<IndexedStackProps> {
  static override readonly constEqual = true;

  build(context: BuildContext): Widget {
    const { index = 0, sizing, alignment, textDirection, clipBehavior } = this.props;
    const given = presentWidgets(this.props.children);
    if (index !== null && given.length > 0 && given[index] === undefined) {
      reportBadProp(context, 'index', index, `a whole number from 0 to ${given.length - 1}, or null`);
    }
    const isVisible = Visibility.of(context);
    const children = given.map(
      (child, i) =>
        new VisibilityScope({
          key: child.key && new ValueKey(child.key),
          visible: isVisible && i === index,
          child: new ExcludeFocus({ excluding: i !== index, child }),
        }),
    );
    return new RawIndexedStack({ index, fit: sizing, alignment, textDirection, clipBehavior, children });
  }
}

class RawIndexedStack extends MultiChildRenderObjectWidget<StackProps & { index: number | null }> {
  static override readonly constEqual = true;

  createRenderObject(context: BuildContext): RenderIndexedStack {
    return configured(this, context, new RenderIndexedStack());
  }

  override updateRenderObject(context: BuildContext, stack: RenderIndexedStack): void {
    updateStack(context, stack, this.props);
    if (stack.index === this.props.index) return;
    stack.index = this.props.index;
    // Its baseline is that of the child that it shows.
    stack.markNeedsLayout();
  }

  override createElement(): Element {
    return new IndexedStackElement(this);
  }
}

class IndexedStackElement extends MultiChildRenderObjectElement<RawIndexedStack, RenderIndexedStack> {
  override debugVisitOnstageChildren(visitor: ElementVisitor): void {
    const shown = this.children[this.widget.props.index ?? -1];
    if (shown) visitor(shown);
  }
}
