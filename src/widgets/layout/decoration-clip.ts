import type { BuildContext } from '../../framework/build-context.js';
import type { Widget, WidgetChild } from '../../framework/widget.js';
import type { Clip, TextDirection } from '../../painting/basic-types.js';
import { BoxDecoration } from '../../painting/box-decoration.js';
import type { Decoration } from '../../painting/decoration.js';
import type { Path } from '../../painting/path.js';
import { Rect } from '../../painting/rect.js';
import type { Size } from '../../painting/size.js';
import { CustomClipper } from '../../rendering/effects/custom-clipper.js';
import { Directionality } from '../ambient/directionality.js';
import { ClipPath, ClipRRect } from '../effects/clip.js';

class DecorationClipper extends CustomClipper<Path> {
  constructor(
    private readonly decoration: Decoration,
    private readonly textDirection: TextDirection,
  ) {
    super();
  }

  getClip({ width, height }: Size): Path {
    return this.decoration.getClipPath(Rect.fromLTWH(0, 0, width, height), this.textDirection);
  }

  shouldReclip(old: DecorationClipper): boolean {
    return !old.decoration.equals(this.decoration) || old.textDirection !== this.textDirection;
  }
}

/** `child`, cut to the outline of `decoration`. */
export function clipToDecoration(
  context: BuildContext,
  decoration: Decoration,
  clipBehavior: Clip,
  child: WidgetChild,
): Widget {
  // Round corners share one small mask, where each path needs its own.
  if (decoration instanceof BoxDecoration && decoration.shape === 'rectangle') {
    return new ClipRRect({ borderRadius: decoration.borderRadius, clipBehavior, child });
  }
  return new ClipPath({ clipper: new DecorationClipper(decoration, Directionality.of(context)), clipBehavior, child });
}
