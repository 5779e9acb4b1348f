import type { HitTestBehavior } from '../../gestures/hit-test.js';
import type { BoxConstraints } from '../../layout/box-constraints.js';
import type { Offset } from '../../painting/offset.js';
import type { Size } from '../../painting/size.js';
import { BoxHitTestEntry, type BoxHitTestResult } from '../../rendering/box-hit-test.js';
import { RenderProxyBox } from '../../rendering/single-child-box.js';

/**
 * A box that takes pointer events. It reads its widget's props only when an event comes, so new handlers cost one
 * assignment, and no layout or paint.
 */
export abstract class RenderPointerBox<P> extends RenderProxyBox {
  constructor(public props: P) {
    super();
  }

  protected abstract get behavior(): HitTestBehavior;

  override computeSizeForNoChild(constraints: BoxConstraints): Size {
    return constraints.biggest;
  }

  override hitTest(result: BoxHitTestResult, options: { position: Offset }): boolean {
    const { position } = options;
    if (this.layoutFailed || !this.size.contains(position)) return false;
    const { behavior } = this;
    const hit = this.hitTestChildren(result, options) || behavior === 'opaque';
    if (hit || behavior === 'translucent') result.add(new BoxHitTestEntry(this, position));
    return hit;
  }
}
