import { describeValue } from '../../foundation/diagnostics.js';
import { FrameworkError } from '../../foundation/errors.js';
import type { BuildContext } from '../../framework/build-context.js';
import { SingleChildRenderObjectWidget } from '../../framework/render-object-widgets.js';
import type { Maybe, TextDirection } from '../../painting/basic-types.js';
import { Decoration } from '../../painting/decoration.js';
import { type DecorationPosition, RenderDecoratedBox } from '../../rendering/painting/decorated-box.js';
import type { RenderShiftedBox } from '../../rendering/single-child-box.js';
import { Directionality } from '../ambient/directionality.js';
import { imageCacheOf } from './image-cache.js';

/** The props of a `DecoratedBox`. */
export interface DecoratedBoxProps {
  /** What to paint, most often a `BoxDecoration`. */
  decoration: Decoration;
  /** `'background'` by default. */
  position?: Maybe<DecorationPosition>;
}

/** Paints a decoration behind or in front of its child. Unlike a `Container`, it does not pad the child by the border. */
export class DecoratedBox extends SingleChildRenderObjectWidget<DecoratedBoxProps> {
  static override readonly constEqual = true;

  createRenderObject(context: BuildContext): RenderShiftedBox {
    const { decoration, position } = this.props;
    const direction = directionFor(decoration, context);
    return new RenderDecoratedBox(decoration, position ?? 'background', direction, imageCacheOf(context));
  }

  /** @internal */
  override updateRenderObject(context: BuildContext, renderObject: RenderDecoratedBox): void {
    const { decoration, position } = this.props;
    renderObject.update(decoration, position ?? 'background', directionFor(decoration, context));
  }
}

/** Most decorations look the same in both directions, and are spared the dependency. */
function directionFor(decoration: Decoration, context: BuildContext): TextDirection {
  if (decoration instanceof Decoration) return decoration.isDirectional ? Directionality.of(context) : 'ltr';
  throw new FrameworkError({
    summary: `The decoration of a box must be a Decoration, but is ${describeValue(decoration)}.`,
    hint: 'Write decoration: new BoxDecoration({ … }).',
  });
}
