import type { BuildContext } from '../../framework/build-context.js';
import { StatelessWidget } from '../../framework/component.js';
import type { Element } from '../../framework/element.js';
import { InheritedWidget } from '../../framework/inherited.js';
import type { ChildProp } from '../../framework/proxy.js';
import {
  SingleChildRenderObjectElement,
  SingleChildRenderObjectWidget,
} from '../../framework/render-object-widgets.js';
import type { ElementVisitor } from '../../framework/tree-node.js';
import type { KeyProp, Widget } from '../../framework/widget.js';
import type { Maybe } from '../../painting/basic-types.js';
import { assignChanged, updateLayoutFields } from '../../rendering/layout/box-helpers.js';
import { RenderOffstage, RenderVisibility } from '../../rendering/layout/hiding-boxes.js';
import type { RenderShiftedBox } from '../../rendering/single-child-box.js';
import { TickerMode } from '../ambient/ticker-mode.js';
import { ExcludeFocus } from '../focus/focus.js';
import { configured } from '../props/configured.js';
import { SizedBox } from './sized-box.js';

/** While `offstage` (the default), lays its child out but does not show it, hit it or make room for it. */
export class Offstage extends SingleChildRenderObjectWidget<{ offstage?: Maybe<boolean> }> {
  static override readonly constEqual = true;

  createRenderObject(context: BuildContext): RenderShiftedBox {
    return configured(this, context, new RenderOffstage());
  }

  /** @internal */
  override updateRenderObject(_context: BuildContext, box: RenderOffstage): void {
    updateLayoutFields(box, { hidden: this.props.offstage ?? true });
  }

  override createElement(): Element {
    return new OffstageElement(this);
  }
}

class OffstageElement extends SingleChildRenderObjectElement<Offstage, RenderOffstage> {
  override debugVisitOnstageChildren(visitor: ElementVisitor): void {
    if (!this.renderObject.hidden) this.visitChildren(visitor);
  }
}

/** The props of `Visibility`. Keeping the size implies keeping the animations, and that implies keeping the state. */
export interface VisibilityProps extends ChildProp {
  /** Whether the child shows; `true` by default. */
  visible?: Maybe<boolean>;
  /** Shown instead of a hidden child whose state is not kept; nothing by default. */
  replacement?: Maybe<Widget>;
  /** Keeps a hidden child in the tree. */
  maintainState?: Maybe<boolean>;
  /** Keeps a hidden child's animations running. */
  maintainAnimation?: Maybe<boolean>;
  /** Keeps a hidden child's room. */
  maintainSize?: Maybe<boolean>;
  /** With `maintainSize`, lets a hidden child take pointers. */
  maintainInteractivity?: Maybe<boolean>;
  /** With `maintainSize`, keeps a hidden child known to screen readers. */
  maintainSemantics?: Maybe<boolean>;
  /** Lets a hidden child that is in the tree have the focus. */
  maintainFocusability?: Maybe<boolean>;
}

/** Shows or hides its child. A hidden child leaves the tree, unless something of it is to be maintained. */
export class Visibility extends StatelessWidget<VisibilityProps> {
  static override readonly constEqual = true;

  /** Hides the child from sight, and from nothing else. */
  static maintain(props: { visible?: Maybe<boolean> } & ChildProp & KeyProp): Visibility {
    return new Visibility({
      ...props,
      maintainState: true,
      maintainAnimation: true,
      maintainSize: true,
      maintainInteractivity: true,
      maintainSemantics: true,
      maintainFocusability: true,
    });
  }

  /** Whether every `Visibility` and `IndexedStack` above `context` shows it. */
  static of(context: BuildContext): boolean {
    return context.dependOnInheritedWidgetOfExactType(VisibilityScope)?.props.visible ?? true;
  }

  build(context: BuildContext): Widget {
    const { props } = this;
    const visible = props.visible ?? true;
    let child = props.child || SizedBox.shrink();
    if (props.maintainSize || props.maintainAnimation || props.maintainState) {
      child = new ExcludeFocus({ excluding: !visible && !props.maintainFocusability, child });
      if (props.maintainSize) {
        const staysInteractive = props.maintainInteractivity ?? false;
        child = new Invisible({
          hidden: !visible,
          staysInteractive,
          staysDescribed: props.maintainSemantics ?? false,
          child,
        });
      } else {
        if (!props.maintainAnimation) child = new TickerMode({ enabled: visible, child });
        child = new Offstage({ offstage: !visible, child });
      }
    } else if (!visible) {
      child = props.replacement ?? SizedBox.shrink();
    }
    return new VisibilityScope({ visible: Visibility.of(context) && visible, child });
  }
}

/** Tells `Visibility.of` its answer. */
export class VisibilityScope extends InheritedWidget<{ visible: boolean }> {
  static override readonly constEqual = true;

  updateShouldNotify(old: VisibilityScope): boolean {
    return old.props.visible !== this.props.visible;
  }
}

class Invisible extends SingleChildRenderObjectWidget<{
  hidden: boolean;
  staysInteractive: boolean;
  staysDescribed: boolean;
}> {
  static override readonly constEqual = true;

  createRenderObject(context: BuildContext): RenderVisibility {
    return configured(this, context, new RenderVisibility());
  }

  override updateRenderObject(_context: BuildContext, box: RenderVisibility): void {
    const { hidden, staysInteractive, staysDescribed } = this.props;
    if (assignChanged(box, { hidden, staysInteractive, staysDescribed })) box.markNeedsPaint();
  }
}
