import type { BuildContext } from '../../framework/build-context.js';
import type { RenderObject } from '../../rendering/render-object.js';

/** Sets a new render object up by its widget's `updateRenderObject`, so that the props are read in one place. */
export function configured<R extends RenderObject>(
  widget: { updateRenderObject(context: BuildContext, renderObject: R): void },
  context: BuildContext,
  renderObject: R,
): R {
  widget.updateRenderObject(context, renderObject);
  return renderObject;
}
