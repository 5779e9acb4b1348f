import { Value } from '../foundation/value.js';
import type { Maybe, TextDirection } from './basic-types.js';
import type { Canvas } from './canvas.js';
import { EdgeInsets, type EdgeInsetsGeometry } from './edge-insets.js';
import type { ImageConfiguration } from './image-provider.js';
import type { Offset } from './offset.js';
import { Path } from './path.js';
import type { Rect } from './rect.js';
import type { DirectionOptions } from './shape-border.js';
import type { Size } from './size.js';

/** Paints one `Decoration`, and holds what it needs between frames, such as an image. */
export abstract class BoxPainter {
  constructor(
    /** Call it when the decoration must be painted again, as when an image has loaded. */
    readonly onChanged: (() => void) | null = null,
  ) {}

  /** Draws the decoration in the box of `configuration.size` whose corner is at `offset`. */
  abstract paint(canvas: Canvas, offset: Offset, configuration: ImageConfiguration & { readonly size: Size }): void;

  /** Lets go of whatever the painter holds. */
  dispose(): void {}
}

/** How to paint a box of any size. Subclasses must be immutable. */
export abstract class Decoration extends Value {
  /** The decoration `t` of the way from `a` to `b`. Of two that cannot blend, one fades out and the other in. */
  static lerp(a: Maybe<Decoration>, b: Maybe<Decoration>, t: number): Decoration | null {
    if (!a) return b ? (b.lerpFrom(null, t) ?? b) : null;
    if (!b) return a.lerpTo(null, t) ?? a;
    if (t === 0 || a === b) return a;
    if (t === 1) return b;
    return (
      b.lerpFrom(a, t) ??
      a.lerpTo(b, t) ??
      (t < 0.5 ? (a.lerpTo(null, t * 2) ?? a) : (b.lerpFrom(null, t * 2 - 1) ?? b))
    );
  }

  /** The room that the decoration takes inside the box, which a `Container` keeps its child out of. */
  get padding(): EdgeInsetsGeometry {
    return EdgeInsets.zero;
  }

  /** @internal Whether the text direction may matter to it. */
  get isDirectional(): boolean {
    return true;
  }

  /** Whether `position` is on the decoration of a box of `size`. */
  hitTest(_size: Size, _position: Offset, _options?: DirectionOptions): boolean {
    return true;
  }

  /** The outline of the decoration in `rect`. */
  getClipPath(rect: Rect, _textDirection?: Maybe<TextDirection>): Path {
    return new Path().addRect(rect);
  }

  /** The decoration `t` of the way from `a` to this one, or `null` if this class cannot tell. */
  lerpFrom(_a: Decoration | null, _t: number): Decoration | null {
    return null;
  }

  /** The decoration `t` of the way from this one to `b`, or `null` if this class cannot tell. */
  lerpTo(_b: Decoration | null, _t: number): Decoration | null {
    return null;
  }

  /** Something that paints the decoration, and calls `onChanged` when it must be painted again. */
  abstract createBoxPainter(onChanged?: Maybe<() => void>): BoxPainter;
}
