import { FrameworkError } from '../../foundation/errors.js';
import type { BuildContext } from '../../framework/build-context.js';
import { builtNoWidget } from '../../framework/component.js';
import type { Element } from '../../framework/element.js';
import { LayoutScope } from '../../framework/layout-scope.js';
import { RenderObjectWidget } from '../../framework/render-object-element.js';
import { SingleChildRenderObjectElement } from '../../framework/render-object-widgets.js';
import { updateChild } from '../../framework/update-child.js';
import { isWidget, type Widget } from '../../framework/widget.js';
import type { BoxConstraints } from '../../layout/box-constraints.js';
import type { Size } from '../../painting/size.js';
import type { RenderObject } from '../../rendering/render-object.js';
import { RenderProxyBox } from '../../rendering/single-child-box.js';

/** Builds a widget for the room that there is. */
export type LayoutWidgetBuilder = (context: BuildContext, constraints: BoxConstraints) => Widget;

/** Builds during layout, from the constraints that its parent gives it. It takes the size of what it builds. */
export class LayoutBuilder extends RenderObjectWidget<{ builder: LayoutWidgetBuilder }> {
  static override readonly constEqual = true;

  createRenderObject(context: BuildContext): RenderObject {
    return new RenderLayoutBuilder(context as LayoutBuilderElement);
  }

  createElement(): Element {
    return new LayoutBuilderElement(this);
  }
}

class LayoutBuilderElement extends SingleChildRenderObjectElement<LayoutBuilder, RenderLayoutBuilder> {
  private readonly scope = new LayoutScope(this);
  private builtFor: BoxConstraints | null = null;

  override get layoutScopeForChildren(): LayoutScope {
    return this.scope;
  }

  protected override updateChildElements(): void {
    this.scope.willBuild = true;
    this.renderObject.markNeedsLayout();
  }

  buildFor(constraints: BoxConstraints): void {
    if (!this.scope.willBuild && this.builtFor?.equals(constraints)) return;
    this.builtFor = constraints;
    this.owner.buildInLayout(this.scope, () => {
      this.child = updateChild(this, this.child, this.runWidgetBuilder(constraints));
    });
  }

  private runWidgetBuilder(constraints: BoxConstraints): Widget {
    this.owner.scheduler.stats.built++;
    try {
      const built: unknown = this.runBuilder(() => this.widget.props.builder(this, constraints));
      if (!isWidget(built)) throw builtNoWidget(this.widget, built);
      this.forgetProblem();
      return built;
    } catch (thrown) {
      this.reportFailure(thrown);
      return this.owner.failureWidget(thrown);
    }
  }
}

class RenderLayoutBuilder extends RenderProxyBox {
  constructor(private readonly element: LayoutBuilderElement) {
    super();
  }

  override performLayout(): void {
    this.element.buildFor(this.constraints);
    super.performLayout();
  }

  override computeMinIntrinsicWidth(): number {
    throw cannotMeasure();
  }

  override computeMaxIntrinsicWidth(): number {
    throw cannotMeasure();
  }

  override computeMinIntrinsicHeight(): number {
    throw cannotMeasure();
  }

  override computeMaxIntrinsicHeight(): number {
    throw cannotMeasure();
  }

  override computeDryLayout(): Size {
    throw cannotMeasure();
  }
}

function cannotMeasure(): FrameworkError {
  return new FrameworkError({
    summary: 'A LayoutBuilder was asked for its intrinsic size.',
    description: 'It has no content until it is given constraints.',
    hint: 'Take it out of the IntrinsicWidth or IntrinsicHeight, or give it a fixed size with a SizedBox.',
  });
}
