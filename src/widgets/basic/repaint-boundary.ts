import { SingleChildRenderObjectWidget } from '../../framework/render-object-widgets.js';
import { RenderRepaintBoundary } from '../../rendering/single-child-box.js';

/**
 * Gives its subtree a layer of its own, so that a change on one side of it rewrites nothing on the other. Heavy subtrees
 * get one anyway, and each layer costs a draw call: add one only where a profile shows that it pays.
 */
export class RepaintBoundary extends SingleChildRenderObjectWidget {
  static override readonly constEqual = true;

  createRenderObject(): RenderRepaintBoundary {
    return new RenderRepaintBoundary();
  }
}
