import type { BuildContext } from '../../framework/build-context.js';
import { StatelessWidget } from '../../framework/component.js';
import type { ChildProp } from '../../framework/proxy.js';
import { SingleChildRenderObjectWidget } from '../../framework/render-object-widgets.js';
import type { KeyProp, Widget } from '../../framework/widget.js';
import type { Clip, Maybe } from '../../painting/basic-types.js';
import { BorderRadius, type BorderRadiusGeometry } from '../../painting/border-radius.js';
import type { Path } from '../../painting/path.js';
import type { Rect } from '../../painting/rect.js';
import type { RRect } from '../../painting/rrect.js';
import type { ShapeBorder } from '../../painting/shape-border.js';
import { RenderClipOval, RenderClipPath, RenderClipRect, RenderClipRRect } from '../../rendering/effects/clip.js';
import { type CustomClipper, ShapeBorderClipper } from '../../rendering/effects/custom-clipper.js';
import type { RenderShiftedBox } from '../../rendering/single-child-box.js';
import { Directionality } from '../ambient/directionality.js';
import { configured } from '../props/configured.js';

/** What the clip widgets take. */
export interface ClipProps<T> {
  /** Gives the outline, in place of the widget's own box. */
  clipper?: Maybe<CustomClipper<T>>;
  /** `'none'` turns the clip off. With any other, edges are smooth. */
  clipBehavior?: Maybe<Clip>;
}

/** The props of `ClipRRect`. */
export interface ClipRRectProps extends ClipProps<RRect> {
  /** How round the corners are, if there is no `clipper`. */
  borderRadius?: Maybe<BorderRadiusGeometry>;
}

/** Cuts its child to a rectangle. */
export class ClipRect extends SingleChildRenderObjectWidget<ClipProps<Rect>> {
  static override readonly constEqual = true;

  createRenderObject(context: BuildContext): RenderShiftedBox {
    return configured(this, context, new RenderClipRect());
  }

  /** @internal */
  override updateRenderObject(_context: BuildContext, box: RenderClipRect): void {
    box.setClip(this.props.clipper ?? null, this.props.clipBehavior);
  }
}

/** Cuts its child to a rectangle with round corners. It costs no draw call of its own. */
export class ClipRRect extends SingleChildRenderObjectWidget<ClipRRectProps> {
  static override readonly constEqual = true;

  createRenderObject(context: BuildContext): RenderShiftedBox {
    return configured(this, context, new RenderClipRRect());
  }

  /** @internal */
  override updateRenderObject(context: BuildContext, box: RenderClipRRect): void {
    const radius = this.props.borderRadius ?? BorderRadius.zero;
    box.setBorderRadius(radius instanceof BorderRadius ? radius : radius.resolve(Directionality.of(context)));
    box.setClip(this.props.clipper ?? null, this.props.clipBehavior);
  }
}

/** Cuts its child to the oval that fills its box, or the clipper's rectangle. */
export class ClipOval extends SingleChildRenderObjectWidget<ClipProps<Rect>> {
  static override readonly constEqual = true;

  createRenderObject(context: BuildContext): RenderShiftedBox {
    return configured(this, context, new RenderClipOval());
  }

  /** @internal */
  override updateRenderObject(_context: BuildContext, box: RenderClipOval): void {
    box.setClip(this.props.clipper ?? null, this.props.clipBehavior);
  }
}

/** Cuts its child to a path. Each new outline is drawn into a mask, so `ClipRRect` is cheaper to animate. */
export class ClipPath extends SingleChildRenderObjectWidget<ClipProps<Path>> {
  static override readonly constEqual = true;

  /** Cuts its child to the outline of `shape`. */
  static shape({
    key,
    shape,
    clipBehavior,
    child,
  }: KeyProp & ChildProp & { shape: ShapeBorder; clipBehavior?: Maybe<Clip> }): Widget {
    return new ShapeClip({ key, shape, clipBehavior, child });
  }

  createRenderObject(context: BuildContext): RenderShiftedBox {
    return configured(this, context, new RenderClipPath());
  }

  /** @internal */
  override updateRenderObject(_context: BuildContext, box: RenderClipPath): void {
    box.setClip(this.props.clipper ?? null, this.props.clipBehavior);
  }
}

class ShapeClip extends StatelessWidget<ChildProp & { shape: ShapeBorder; clipBehavior?: Maybe<Clip> }> {
  static override readonly constEqual = true;

  build(context: BuildContext): Widget {
    const { shape, clipBehavior, child } = this.props;
    const clipper = new ShapeBorderClipper({ shape, textDirection: Directionality.of(context) });
    return new ClipPath({ clipper, clipBehavior, child });
  }
}
