import type { BuildContext } from '../../framework/build-context.js';
import { StatelessWidget } from '../../framework/component.js';
import type { ChildProp } from '../../framework/proxy.js';
import { LeafRenderObjectWidget } from '../../framework/render-object-widgets.js';
import type { Widget } from '../../framework/widget.js';
import type { SemanticsAnnotation } from '../../rendering/semantics/properties.js';
import { RenderProxyBox } from '../../rendering/single-child-box.js';
import { markSemanticsChanged } from './sources.js';

class EmptyBox extends LeafRenderObjectWidget {
  static override readonly constEqual = true;

  createRenderObject(): RenderProxyBox {
    return new RenderProxyBox();
  }
}

/** A widget that says something about its child. It has no render object, so it costs no layout and no paint. */
abstract class AnnotatingWidget<P extends object = object> extends StatelessWidget<P & ChildProp> {
  /** @internal */
  abstract describeSemantics(): SemanticsAnnotation | null;

  build(context: BuildContext): Widget {
    markSemanticsChanged(context);
    return this.props.child || new EmptyBox();
  }
}

/** The props of `Semantics`. */
export interface SemanticsProps extends SemanticsAnnotation, ChildProp {}

/**
 * Tells screen readers what its child is. Text and the library's controls do that by themselves: use this for controls
 * and pictures of your own.
 *
 *     new Semantics({ button: true, label: 'Jump', child: new GestureDetector({ onTap: jump, child: picture }) })
 */
export class Semantics extends AnnotatingWidget<SemanticsProps> {
  static override readonly constEqual = true;

  /** @internal */
  describeSemantics(): SemanticsAnnotation {
    const { child: _child, key: _key, ...annotation } = this.props as SemanticsProps & { key?: unknown };
    return annotation;
  }
}

/** Makes one node of all that lies below it, such as a checkbox and its label. */
export class MergeSemantics extends AnnotatingWidget {
  static override readonly constEqual = true;

  /** @internal */
  describeSemantics(): SemanticsAnnotation {
    return { container: true, mergesDescendants: true };
  }
}

/** Hides its child from screen readers, unless `excluding` is `false`. */
export class ExcludeSemantics extends AnnotatingWidget<{ excluding?: boolean | null }> {
  static override readonly constEqual = true;

  /** @internal */
  describeSemantics(): SemanticsAnnotation | null {
    return this.props.excluding === false ? null : { excludeSemantics: true };
  }
}

/** Hides from screen readers what was painted before it in the same container, unless `blocking` is `false`. */
export class BlockSemantics extends AnnotatingWidget<{ blocking?: boolean | null }> {
  static override readonly constEqual = true;

  /** @internal */
  describeSemantics(): SemanticsAnnotation | null {
    return this.props.blocking === false ? null : { blocksEarlier: true };
  }
}
