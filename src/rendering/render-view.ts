import { BoxConstraints } from '../layout/box-constraints.js';
import type { Offset } from '../painting/offset.js';
import type { Size } from '../painting/size.js';
import { BoxHitTestResult } from './box-hit-test.js';
import { RenderProxyBox } from './single-child-box.js';

/** The root of the render tree. It makes its child exactly as large as the surface. */
export class RenderView extends RenderProxyBox {
  setSurfaceSize(size: Size): void {
    if (this.hasSize && this.size.equals(size)) return;
    this.size = size;
    this.constraints = BoxConstraints.tight(size);
    this.isRelayoutBoundary = true;
    this.markNeedsLayout();
  }

  override performLayout(): void {
    this.child?.layout(this.constraints);
  }

  /** All that lies under `position`, innermost first. */
  hitTestAt(position: Offset): BoxHitTestResult {
    const result = new BoxHitTestResult();
    this.isSolidAt(position, result);
    return result;
  }

  /** Whether something at `position` keeps pointers from what lies behind the app. What is found goes into `result`. */
  isSolidAt(position: Offset, result = new BoxHitTestResult()): boolean {
    try {
      return this.hitTestChildren(result, { position });
    } catch (thrown) {
      this.reportProblem(thrown);
      return false;
    }
  }
}
