import type { BuildContext } from '../../framework/build-context.js';
import { SingleChildRenderObjectWidget } from '../../framework/render-object-widgets.js';
import type { Maybe } from '../../painting/basic-types.js';
import type { Offset } from '../../painting/offset.js';
import type { BoxHitTestResult } from '../../rendering/box-hit-test.js';
import type { SemanticsAnnotation } from '../../rendering/semantics/properties.js';
import { RenderProxyBox } from '../../rendering/single-child-box.js';
import type { RenderShiftedBox } from '../../rendering/single-child-box.js';

/** Lets pointers through to whatever lies behind its child, while `ignoring` (the default). */
export class IgnorePointer extends SingleChildRenderObjectWidget<{ ignoring?: Maybe<boolean> }> {
  static override readonly constEqual = true;

  createRenderObject(): RenderShiftedBox {
    return new RenderIgnorePointer(this.props.ignoring ?? true);
  }

  /** @internal */
  override updateRenderObject(_context: BuildContext, renderObject: RenderIgnorePointer): void {
    renderObject.ignoring = this.props.ignoring ?? true;
  }
}

class RenderIgnorePointer extends RenderProxyBox {
  constructor(public ignoring: boolean) {
    super();
  }

  override describeSemantics(): SemanticsAnnotation | null {
    return this.ignoring ? { blockUserActions: true } : null;
  }

  override hitTest(result: BoxHitTestResult, options: { position: Offset }): boolean {
    return !this.ignoring && super.hitTest(result, options);
  }
}

/** Keeps pointers from its child and from whatever lies behind it, while `absorbing` (the default). */
export class AbsorbPointer extends SingleChildRenderObjectWidget<{ absorbing?: Maybe<boolean> }> {
  static override readonly constEqual = true;

  createRenderObject(): RenderShiftedBox {
    return new RenderAbsorbPointer(this.props.absorbing ?? true);
  }

  /** @internal */
  override updateRenderObject(_context: BuildContext, renderObject: RenderAbsorbPointer): void {
    renderObject.absorbing = this.props.absorbing ?? true;
  }
}

class RenderAbsorbPointer extends RenderProxyBox {
  constructor(public absorbing: boolean) {
    super();
  }

  override describeSemantics(): SemanticsAnnotation | null {
    return this.absorbing ? { blockUserActions: true } : null;
  }

  override hitTestChildren(result: BoxHitTestResult, options: { position: Offset }): boolean {
    return this.absorbing || super.hitTestChildren(result, options);
  }
}
