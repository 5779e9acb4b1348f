import type { Animation } from '../../animation/animation.js';
import type { BuildContext } from '../../framework/build-context.js';
import { SingleChildRenderObjectWidget } from '../../framework/render-object-widgets.js';
import type { AlignmentGeometry } from '../../painting/alignment.js';
import type { Maybe, TextDirection } from '../../painting/basic-types.js';
import { Matrix4 } from '../../painting/matrix4.js';
import { Offset } from '../../painting/offset.js';
import { RenderOpacity } from '../../rendering/effects/opacity.js';
import { PlaneTransform } from '../../rendering/effects/plane-transform.js';
import { RenderFractionalTranslation, RenderTransform } from '../../rendering/effects/transform.js';
import type { RenderShiftedBox } from '../../rendering/single-child-box.js';
import { resolvedAlignment } from '../props/checked-props.js';
import { configured } from '../props/configured.js';

/** Fades its child as one picture, following `opacity`. No frame of it needs a build or a layout. */
export class FadeTransition extends SingleChildRenderObjectWidget<{ opacity: Animation<number> }> {
  static override readonly constEqual = true;

  createRenderObject(context: BuildContext): RenderShiftedBox {
    return configured(this, context, new RenderOpacity());
  }

  /** @internal */
  override updateRenderObject(_context: BuildContext, box: RenderOpacity): void {
    const { opacity } = this.props;
    box.follow(opacity, () => box.setOpacity(opacity.value));
  }
}

/** The props of a `SlideTransition`. */
export interface SlideTransitionProps {
  /** The move, in widths and heights of the child. */
  position: Animation<Offset>;
  /** With `'rtl'`, a positive x moves left. */
  textDirection?: Maybe<TextDirection>;
  /** Whether the child is hit where it is seen; true by default. */
  transformHitTests?: Maybe<boolean>;
}

/** Moves its child, following `position`. No frame of it needs a build or a layout. */
export class SlideTransition extends SingleChildRenderObjectWidget<SlideTransitionProps> {
  static override readonly constEqual = true;

  createRenderObject(context: BuildContext): RenderShiftedBox {
    return configured(this, context, new RenderFractionalTranslation());
  }

  /** @internal */
  override updateRenderObject(_context: BuildContext, box: RenderFractionalTranslation): void {
    const { position, textDirection, transformHitTests } = this.props;
    box.transformHitTests = transformHitTests ?? true;
    box.follow(position, () => box.setTranslation(position.value.scale(textDirection === 'rtl' ? -1 : 1, 1)));
  }
}

/** The prop of a widget that turns or scales its child. */
export interface PivotProp {
  /** The point that stays in place; the centre by default. */
  alignment?: Maybe<AlignmentGeometry>;
}

/** A transition that makes a matrix from a number. */
abstract class PivotTransition<P extends object> extends SingleChildRenderObjectWidget<P & PivotProp> {
  /** What it follows. */
  abstract get animation(): Animation<number>;

  /** @internal The transform for a value of `animation`. */
  protected abstract matrixAt(value: number): Matrix4;

  createRenderObject(context: BuildContext): RenderShiftedBox {
    return configured(this, context, new RenderTransform());
  }

  /** @internal */
  override updateRenderObject(context: BuildContext, box: RenderTransform): void {
    const { animation } = this;
    box.setPivot(resolvedAlignment(context, this.props.alignment), Offset.zero);
    box.follow(animation, () => box.setTransform(this.matrixAt(animation.value)));
  }
}

/** Scales its child, following `scale`. No frame of it needs a build or a layout. */
export class ScaleTransition extends PivotTransition<{ scale: Animation<number> }> {
  static override readonly constEqual = true;

  get animation(): Animation<number> {
    return this.props.scale;
  }

  /** @internal */
  protected matrixAt(scale: number): Matrix4 {
    return Matrix4.diagonal3Values(scale, scale, 1);
  }
}

/** Turns its child clockwise, following `turns`. No frame of it needs a build or a layout. */
export class RotationTransition extends PivotTransition<{ turns: Animation<number> }> {
  static override readonly constEqual = true;

  get animation(): Animation<number> {
    return this.props.turns;
  }

  /** @internal */
  protected matrixAt(turns: number): Matrix4 {
    return PlaneTransform.rotation(turns * 2 * Math.PI).toMatrix4();
  }
}

/** The props of a `MatrixTransition`. */
export interface MatrixTransitionProps {
  /** What it follows. */
  animation: Animation<number>;
  /** Makes the transform from the animation's value. It is asked again whenever the widget is built. */
  onTransform: (animationValue: number) => Matrix4;
}

/** Transforms its child, following `animation`. No frame of it needs a build or a layout. */
export class MatrixTransition extends PivotTransition<MatrixTransitionProps> {
  static override readonly constEqual = true;

  /** @internal It may read anything, as a builder may. Under a name that is no handler's, it is never const-equal. */
  readonly transformBuilder = this.props.onTransform;

  get animation(): Animation<number> {
    return this.props.animation;
  }

  /** @internal */
  protected matrixAt(value: number): Matrix4 {
    return this.transformBuilder(value);
  }
}
