import { Value } from '../foundation/value.js';
import type { Maybe, TextDirection } from './basic-types.js';
import { BorderSide } from './border-side.js';
import type { Canvas } from './canvas.js';
import { EdgeInsets, type EdgeInsetsGeometry } from './edge-insets.js';
import type { Path } from './path.js';
import type { Rect } from './rect.js';
import type { RRect } from './rrect.js';

/** The direction that decides where start and end are. */
export interface DirectionOptions {
  /** Left to right by default. */
  textDirection?: Maybe<TextDirection>;
}

/** An outline that fits any rectangle, and the line drawn along it. Subclasses must be immutable. */
export abstract class ShapeBorder extends Value {
  /** The border `t` of the way from `a` to `b`. Two that cannot blend swap half way. */
  static lerp(a: Maybe<ShapeBorder>, b: Maybe<ShapeBorder>, t: number): ShapeBorder | null {
    if (a === b) return a ?? null;
    return b?.lerpFrom(a ?? null, t) ?? a?.lerpTo(b ?? null, t) ?? (t < 0.5 ? a : b) ?? null;
  }

  /** How much room the line takes inside each side. */
  abstract get dimensions(): EdgeInsetsGeometry;

  /** The outline in `rect`. */
  abstract getOuterPath(rect: Rect, options?: DirectionOptions): Path;

  /** The inner edge of the line in `rect`. */
  abstract getInnerPath(rect: Rect, options?: DirectionOptions): Path;

  /** Draws the line. */
  abstract paint(canvas: Canvas, rect: Rect, options?: DirectionOptions): void;

  /** With its lengths multiplied by `t`. */
  abstract scale(t: number): ShapeBorder;

  /** The outline as a rounded rectangle, if it is one. Those are far cheaper than paths to draw and to clip with. */
  getOuterRRect(_rect: Rect, _options?: DirectionOptions): RRect | null {
    return null;
  }

  /** The border `t` of the way from `a` to this one, or `null` if this class cannot tell. */
  lerpFrom(a: ShapeBorder | null, t: number): ShapeBorder | null {
    return a ? null : this.scale(t);
  }

  /** The border `t` of the way from this one to `b`, or `null` if this class cannot tell. */
  lerpTo(b: ShapeBorder | null, t: number): ShapeBorder | null {
    return b ? null : this.scale(1 - t);
  }
}

/** A `ShapeBorder` with the same line all the way round. */
export abstract class OutlinedBorder extends ShapeBorder {
  /** The border `t` of the way from `a` to `b`. Two that cannot blend swap half way. */
  static override lerp(a: Maybe<OutlinedBorder>, b: Maybe<OutlinedBorder>, t: number): OutlinedBorder | null {
    return ShapeBorder.lerp(a, b, t) as OutlinedBorder | null;
  }

  /** The line along the outline. */
  readonly side: BorderSide;

  constructor({ side }: { side?: Maybe<BorderSide> } = {}) {
    super();
    this.side = side ?? BorderSide.none;
  }

  get dimensions(): EdgeInsetsGeometry {
    return EdgeInsets.all(Math.max(0, this.side.strokeInset));
  }

  /** With another line. */
  abstract copyWith(changes?: { side?: Maybe<BorderSide> }): OutlinedBorder;

  scale(t: number): OutlinedBorder {
    return this.copyWith({ side: this.side.scale(t) });
  }
}
