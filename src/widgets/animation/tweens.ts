import { Tween } from '../../animation/tween.js';
import { BoxConstraints } from '../../layout/box-constraints.js';
import { Alignment, AlignmentGeometry, FractionalOffset } from '../../painting/alignment.js';
import { BorderRadius } from '../../painting/border-radius.js';
import { Border } from '../../painting/box-border.js';
import { Decoration } from '../../painting/decoration.js';
import { EdgeInsets, EdgeInsetsGeometry } from '../../painting/edge-insets.js';
import { RelativeRect } from '../../painting/relative-rect.js';
import { TextStyle } from '../../painting/text/text-style.js';

/** Mixes constraints. */
export class BoxConstraintsTween extends Tween<BoxConstraints> {
  override lerp(t: number): BoxConstraints {
    return BoxConstraints.lerp(this.begin, this.end, t) as BoxConstraints;
  }
}

/** Mixes decorations. */
export class DecorationTween extends Tween<Decoration> {
  override lerp(t: number): Decoration {
    return Decoration.lerp(this.begin, this.end, t) as Decoration;
  }
}

/** Mixes insets. */
export class EdgeInsetsTween extends Tween<EdgeInsets> {
  override lerp(t: number): EdgeInsets {
    return EdgeInsets.lerp(this.begin, this.end, t) as EdgeInsets;
  }
}

/** Mixes insets that may depend on the text direction. */
export class EdgeInsetsGeometryTween extends Tween<EdgeInsetsGeometry> {
  override lerp(t: number): EdgeInsetsGeometry {
    return EdgeInsetsGeometry.lerp(this.begin, this.end, t) as EdgeInsetsGeometry;
  }
}

/** Mixes corner radii. */
export class BorderRadiusTween extends Tween<BorderRadius | null> {
  override lerp(t: number): BorderRadius | null {
    return BorderRadius.lerp(this.begin, this.end, t);
  }
}

/** Mixes borders. */
export class BorderTween extends Tween<Border | null> {
  override lerp(t: number): Border | null {
    return Border.lerp(this.begin, this.end, t);
  }
}

/** Mixes text styles, which should set the same fields. */
export class TextStyleTween extends Tween<TextStyle> {
  override lerp(t: number): TextStyle {
    return TextStyle.lerp(this.begin, this.end, t) as TextStyle;
  }
}

/** Mixes alignments. */
export class AlignmentTween extends Tween<Alignment> {
  override lerp(t: number): Alignment {
    return Alignment.lerp(this.begin, this.end, t) as Alignment;
  }
}

/** Mixes alignments that may depend on the text direction. */
export class AlignmentGeometryTween extends Tween<AlignmentGeometry | null> {
  override lerp(t: number): AlignmentGeometry | null {
    return AlignmentGeometry.lerp(this.begin, this.end, t);
  }
}

/** Mixes fractional offsets. */
export class FractionalOffsetTween extends Tween<FractionalOffset | null> {
  override lerp(t: number): FractionalOffset | null {
    return FractionalOffset.lerp(this.begin, this.end, t);
  }
}

/** Mixes relative rectangles. */
export class RelativeRectTween extends Tween<RelativeRect> {
  override lerp(t: number): RelativeRect {
    return RelativeRect.lerp(this.begin, this.end, t) as RelativeRect;
  }
}
