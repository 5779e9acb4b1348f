import { DEV } from '../../foundation/dev.js';
import { FrameworkError } from '../../foundation/errors.js';
import type { BuildContext } from '../../framework/build-context.js';
import type { ChildProp } from '../../framework/proxy.js';
import { SingleChildRenderObjectWidget } from '../../framework/render-object-widgets.js';
import type { KeyProp } from '../../framework/widget.js';
import { Alignment, type AlignmentGeometry } from '../../painting/alignment.js';
import type { Maybe } from '../../painting/basic-types.js';
import type { Matrix4 } from '../../painting/matrix4.js';
import { Offset } from '../../painting/offset.js';
import { PlaneTransform } from '../../rendering/effects/plane-transform.js';
import { RenderRotatedBox } from '../../rendering/effects/rotated-box.js';
import { RenderFractionalTranslation, RenderTransform } from '../../rendering/effects/transform.js';
import type { RenderShiftedBox } from '../../rendering/single-child-box.js';
import { resolvedAlignment } from '../props/checked-props.js';
import { configured } from '../props/configured.js';

/** What all of `Transform`'s constructors take. */
export interface TransformOptions extends KeyProp, ChildProp {
  /** The point of the box that stays in place. By default the top left; in `rotate`, `scale` and `flip`, the centre. */
  alignment?: Maybe<AlignmentGeometry>;
  /** Added to the point that `alignment` gives. */
  origin?: Maybe<Offset>;
  /** Whether the child is hit where it is seen, rather than where it was laid out; true by default. */
  transformHitTests?: Maybe<boolean>;
}

/** The props of `Transform`. */
export interface TransformProps extends TransformOptions {
  /** The matrix. It is copied when the widget is built. */
  transform: Matrix4 | PlaneTransform;
}

/** The arguments of `Transform.scale`. */
export interface ScaleOptions extends TransformOptions {
  /** The factor for both axes. */
  scale?: Maybe<number>;
  /** The horizontal factor, in place of `scale`. */
  scaleX?: Maybe<number>;
  /** The vertical factor, in place of `scale`. */
  scaleY?: Maybe<number>;
}

function aboutCentre(transform: PlaneTransform, options: TransformOptions): Transform {
  const { key, child, alignment = Alignment.center, origin, transformHitTests } = options;
  return new Transform({ key, child, transform, alignment, origin, transformHitTests });
}

/** Moves, turns or scales its child after layout. Changing only the transform lays out and paints nothing beneath it. */
export class Transform extends SingleChildRenderObjectWidget<TransformProps> {
  static override readonly constEqual = true;

  /** Moves its child by `offset`. */
  static translate({
    offset,
    ...options
  }: Omit<TransformOptions, 'alignment' | 'origin'> & { offset: Offset }): Transform {
    return new Transform({ ...options, transform: PlaneTransform.translation(offset) });
  }

  /** Turns its child clockwise by `angle` radians. */
  static rotate(props: TransformOptions & { angle: number }): Transform {
    return aboutCentre(PlaneTransform.rotation(props.angle), props);
  }

  /** Scales its child. */
  static scale(props: ScaleOptions): Transform {
    const { scale, scaleX, scaleY } = props;
    if (DEV && (scale == null) === ((scaleX ?? scaleY) == null)) {
      throw new FrameworkError({
        summary: `Transform.scale was given ${scale == null ? 'no factor' : 'both scale and a factor for one axis'}.`,
        hint: 'Give it either scale, or one or both of scaleX and scaleY.',
      });
    }
    return aboutCentre(PlaneTransform.scaling(scale ?? scaleX ?? 1, scale ?? scaleY ?? 1), props);
  }

  /** Mirrors its child from left to right, from top to bottom, or both. */
  static flip(
    props: Omit<TransformOptions, 'alignment'> & { flipX?: Maybe<boolean>; flipY?: Maybe<boolean> } = {},
  ): Transform {
    return aboutCentre(PlaneTransform.scaling(props.flipX ? -1 : 1, props.flipY ? -1 : 1), props);
  }

  createRenderObject(context: BuildContext): RenderShiftedBox {
    return configured(this, context, new RenderTransform());
  }

  /** @internal */
  override updateRenderObject(context: BuildContext, box: RenderTransform): void {
    const { transform, alignment, origin, transformHitTests } = this.props;
    box.setTransform(transform instanceof PlaneTransform ? transform.toMatrix4() : transform);
    box.setPivot(resolvedAlignment(context, alignment ?? Alignment.topLeft), origin ?? Offset.zero);
    box.transformHitTests = transformHitTests ?? true;
  }
}

/** The props of `FractionalTranslation`. */
export interface FractionalTranslationProps {
  /** The move, in widths and heights of the child. */
  translation: Offset;
  /** Whether the child is hit where it is seen; true by default. */
  transformHitTests?: Maybe<boolean>;
}

/** Moves its child, after layout, by a fraction of its own size. */
export class FractionalTranslation extends SingleChildRenderObjectWidget<FractionalTranslationProps> {
  static override readonly constEqual = true;

  createRenderObject(context: BuildContext): RenderShiftedBox {
    return configured(this, context, new RenderFractionalTranslation());
  }

  /** @internal */
  override updateRenderObject(_context: BuildContext, box: RenderFractionalTranslation): void {
    box.setTranslation(this.props.translation);
    box.transformHitTests = this.props.transformHitTests ?? true;
  }
}

/** Turns its child clockwise by whole quarter turns. Unlike `Transform.rotate`, it does so before layout. */
export class RotatedBox extends SingleChildRenderObjectWidget<{ quarterTurns: number }> {
  static override readonly constEqual = true;

  createRenderObject(context: BuildContext): RenderShiftedBox {
    return configured(this, context, new RenderRotatedBox());
  }

  /** @internal */
  override updateRenderObject(_context: BuildContext, box: RenderRotatedBox): void {
    box.setQuarterTurns(this.props.quarterTurns);
  }
}
