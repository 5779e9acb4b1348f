import type { Animation } from '../../animation/animation.js';
import type { Listenable } from '../../foundation/listenable.js';
import type { ChildProp } from '../../framework/proxy.js';
import type { Widget } from '../../framework/widget.js';
import { AlignmentDirectional, type AlignmentGeometry } from '../../painting/alignment.js';
import type { Axis, Maybe } from '../../painting/basic-types.js';
import type { Decoration } from '../../painting/decoration.js';
import { Rect } from '../../painting/rect.js';
import { RelativeRect } from '../../painting/relative-rect.js';
import type { Size } from '../../painting/size.js';
import type { TextStyle } from '../../painting/text/text-style.js';
import type { DecorationPosition } from '../../rendering/painting/decorated-box.js';
import { ClipRect } from '../effects/clip.js';
import { Align } from '../layout/align.js';
import { Positioned } from '../layout/stack.js';
import { DecoratedBox } from '../painting/decorated-box.js';
import { DefaultTextStyle } from '../text/default-text-style.js';
import { AnimatedWidget } from './animated-builder.js';

/** The props of a `SizeTransition`. */
export interface SizeTransitionProps {
  /** The fraction of the child that shows along `axis`. */
  sizeFactor: Animation<number>;
  /** `'vertical'` by default. */
  axis?: Maybe<Axis>;
  /** Which part shows: -1 is the start, 0 (the default) the middle, and 1 the end. */
  axisAlignment?: Maybe<number>;
  /** Its size across `axis`, as a multiple of the child's. By default it takes all the room. */
  fixedCrossAxisSizeFactor?: Maybe<number>;
}

/** The props of an `AlignTransition`. */
export interface AlignTransitionProps extends SizeFactors {
  /** Where the child is. */
  alignment: Animation<AlignmentGeometry | null>;
}

/** The props of a `DecoratedBoxTransition`. */
export interface DecoratedBoxTransitionProps {
  /** What to paint. */
  decoration: Animation<Decoration>;
  /** Whether behind the child, the default, or in front. */
  position?: Maybe<DecorationPosition>;
}

/** How an aligning widget takes its size from its child. */
export interface SizeFactors {
  /** Its width as a multiple of the child's. By default it takes all the room. */
  widthFactor?: Maybe<number>;
  /** Its height as a multiple of the child's. By default it takes all the room. */
  heightFactor?: Maybe<number>;
}

/** What a `DefaultTextStyle` takes besides its style. */
export type TextDefaults = Omit<DefaultTextStyle['props'], 'style' | 'child'>;

/** Uncovers its child along one axis, and takes only the room that shows. */
export class SizeTransition extends AnimatedWidget<SizeTransitionProps & ChildProp> {
  static override readonly constEqual = true;

  override get listenable(): Listenable {
    return this.props.sizeFactor;
  }

  build(): Widget {
    const { sizeFactor, axis, axisAlignment, fixedCrossAxisSizeFactor: across, child } = this.props;
    const along = Math.max(sizeFactor.value, 0);
    const at = axisAlignment ?? 0;
    return new ClipRect({
      child:
        axis === 'horizontal'
          ? new Align({ alignment: new AlignmentDirectional(at, -1), widthFactor: along, heightFactor: across, child })
          : new Align({ alignment: new AlignmentDirectional(-1, at), widthFactor: across, heightFactor: along, child }),
    });
  }
}

/** An `Align` that follows an animation. */
export class AlignTransition extends AnimatedWidget<AlignTransitionProps & ChildProp> {
  static override readonly constEqual = true;

  override get listenable(): Listenable {
    return this.props.alignment;
  }

  build(): Widget {
    const { alignment, widthFactor, heightFactor, child } = this.props;
    return new Align({ alignment: alignment.value, widthFactor, heightFactor, child });
  }
}

/** A `Positioned` that follows an animation of its distances from the edges of the `Stack`. */
export class PositionedTransition extends AnimatedWidget<{ rect: Animation<RelativeRect> } & ChildProp> {
  static override readonly constEqual = true;

  override get listenable(): Listenable {
    return this.props.rect;
  }

  build(): Widget {
    const { left, top, right, bottom } = this.props.rect.value;
    return new Positioned({ left, top, right, bottom, child: this.props.child });
  }
}

/** A `Positioned` that follows a rectangle within a box of `size`, and stretches with the `Stack`. */
export class RelativePositionedTransition extends AnimatedWidget<
  { rect: Animation<Rect | null>; size: Size } & ChildProp
> {
  static override readonly constEqual = true;

  override get listenable(): Listenable {
    return this.props.rect;
  }

  build(): Widget {
    const { rect, size, child } = this.props;
    return Positioned.fromRelativeRect({ rect: RelativeRect.fromSize(rect.value ?? Rect.zero, size), child });
  }
}

/** A `DecoratedBox` that follows an animation. */
export class DecoratedBoxTransition extends AnimatedWidget<DecoratedBoxTransitionProps & ChildProp> {
  static override readonly constEqual = true;

  override get listenable(): Listenable {
    return this.props.decoration;
  }

  build(): Widget {
    const { decoration, position, child } = this.props;
    return new DecoratedBox({ decoration: decoration.value, position, child });
  }
}

/** A `DefaultTextStyle` that follows an animation. */
export class DefaultTextStyleTransition extends AnimatedWidget<
  TextDefaults & { style: Animation<TextStyle> } & ChildProp
> {
  static override readonly constEqual = true;

  override get listenable(): Listenable {
    return this.props.style;
  }

  build(): Widget {
    return new DefaultTextStyle({ ...this.props, key: null, style: this.props.style.value });
  }
}
