import { configured } from '../props/configured.js';
import type { Container } from 'pixi.js';
import { FrameworkError } from '../../foundation/errors.js';
import type { BuildContext } from '../../framework/build-context.js';
import { LeafRenderObjectWidget } from '../../framework/render-object-widgets.js';
import type { State } from '../../framework/state.js';
import { StatefulWidget } from '../../framework/stateful.js';
import type { Widget } from '../../framework/widget.js';
import type { Size } from '../../painting/size.js';
import { RenderPixiView } from '../../rendering/pixi/render-pixi-view.js';
import { changeableUnlessFollowed, RedrawingState, type RedrawProps } from './redrawing.js';

/** The props of `PixiView`. */
export interface PixiViewProps extends RedrawProps {
  /** What to show, in logical pixels from the widget's top left. It stays yours: it is never destroyed. */
  content: Container;
  /** Called with the widget's size before the content is first drawn, and whenever that changes. */
  onResize?: ((size: Size) => void) | null;
}

/**
 * Shows a Pixi container of your own, which is placed, clipped, faded and ordered like any widget. It fills the room
 * that it is given. The content is drawn into a texture, so Pixi's events do not reach it: use a `GestureDetector`.
 */
export class PixiView extends StatefulWidget<PixiViewProps> {
  static override readonly constEqual = true;
  /** @internal */
  readonly contentWithoutRepaint = changeableUnlessFollowed(this.props);

  createState(): State<PixiView> {
    return new PixiViewState();
  }
}

class PixiViewState extends RedrawingState<PixiView> {
  build(): Widget {
    const { content, onResize } = this.widget.props;
    if (typeof content?.addChild === 'function') return new RawPixiView({ content, onResize });
    throw new FrameworkError({
      summary: 'The content of a PixiView is not a Pixi container.',
      hint: 'Pass a Container, a Sprite or a Graphics. For a texture, use Image.texture.',
    });
  }
}

class RawPixiView extends LeafRenderObjectWidget<PixiViewProps> {
  static override readonly constEqual = true;

  createRenderObject(context: BuildContext): RenderPixiView {
    return configured(this, context, new RenderPixiView());
  }

  override updateRenderObject(_context: BuildContext, view: RenderPixiView): void {
    view.onResize = this.props.onResize ?? null;
    if (view.content === this.props.content) return;
    view.content = this.props.content;
    view.redraw();
  }
}
