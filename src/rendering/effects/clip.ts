import type { Clip, Maybe } from '../../painting/basic-types.js';
import { BorderRadius } from '../../painting/border-radius.js';
import type { Offset } from '../../painting/offset.js';
import { Path } from '../../painting/path.js';
import type { Rect } from '../../painting/rect.js';
import { RRect } from '../../painting/rrect.js';
import type { Size } from '../../painting/size.js';
import { ClipShape, RRectClipShape } from '../../scene/clip-shape.js';
import { Effect } from '../../scene/effect.js';
import { pathClipShape } from '../../scene/path-clip-shape.js';
import type { BoxHitTestResult } from '../box-hit-test.js';
import type { PaintingContext } from '../painting-context.js';
import type { CustomClipper } from './custom-clipper.js';
import { RenderFollowingBox } from './following-box.js';

/** A box that cuts its child to an outline, which it keeps until its size or its clipper changes. */
export abstract class RenderClip<T extends { contains(point: Offset): boolean }> extends RenderFollowingBox {
  private clipper: CustomClipper<T> | null = null;
  private clips = true;
  private cached: { size: Size; outline: T; effect: Effect } | null = null;

  setClip(clipper: CustomClipper<T> | null, clipBehavior: Maybe<Clip>): void {
    if (this.clips !== (clipBehavior !== 'none')) {
      this.clips = !this.clips;
      this.markNeedsPaint();
    }
    const old = this.clipper;
    if (clipper === old) return;
    this.clipper = clipper;
    const similar = clipper && old && clipper.constructor === old.constructor && clipper._reclip === old._reclip;
    if (!similar || clipper.shouldReclip(old)) this.follow(clipper?._reclip ?? null, () => this.reclip());
  }

  override paint(context: PaintingContext, offset: Offset): void {
    const { child } = this;
    if (!child) return;
    context.beginGroup(offset.dx, offset.dy, this.clips ? this.resolve().effect : Effect.none, false);
    context.paintChildAt(child, 0, 0);
    context.endGroup();
  }

  override hitTest(result: BoxHitTestResult, options: { position: Offset }): boolean {
    return this.admits(options.position) && super.hitTest(result, options);
  }

  /** The outline when there is no clipper. */
  protected abstract defaultOutline(): T;

  protected abstract shapeOf(outline: T): ClipShape;

  /** Whether a pointer gets through. As in Flutter, round corners stop none: only a clipper's outline does. */
  protected admits(position: Offset): boolean {
    return this.clipper === null || this.resolve().outline.contains(position);
  }

  protected reclip(): void {
    this.cached = null;
    this.markNeedsPaint();
  }

  protected resolve(): { size: Size; outline: T; effect: Effect } {
    const { size } = this;
    if (this.cached?.size.equals(size)) return this.cached;
    const outline = this.clipper ? this.clipper.getClip(size) : this.defaultOutline();
    return (this.cached = { size, outline, effect: Effect.clip(this.shapeOf(outline)) });
  }
}

/** The render object of `ClipRect`. */
export class RenderClipRect extends RenderClip<Rect> {
  protected defaultOutline(): Rect {
    return this.paintBounds;
  }

  protected shapeOf(outline: Rect): ClipShape {
    return new ClipShape(outline);
  }
}

const ovalIn = (rect: Rect): RRect => RRect.fromRectXY(rect, rect.width / 2, rect.height / 2);

/** The render object of `ClipOval`. */
export class RenderClipOval extends RenderClipRect {
  protected override shapeOf(outline: Rect): ClipShape {
    return new RRectClipShape(ovalIn(outline));
  }

  protected override admits(position: Offset): boolean {
    return ovalIn(this.resolve().outline).contains(position);
  }
}

/** The render object of `ClipRRect`. */
export class RenderClipRRect extends RenderClip<RRect> {
  private borderRadius = BorderRadius.zero;

  setBorderRadius(borderRadius: BorderRadius): void {
    if (borderRadius.equals(this.borderRadius)) return;
    this.borderRadius = borderRadius;
    this.reclip();
  }

  protected defaultOutline(): RRect {
    return this.borderRadius.toRRect(this.paintBounds);
  }

  protected shapeOf(outline: RRect): ClipShape {
    return new RRectClipShape(outline);
  }
}

/** The render object of `ClipPath`. */
export class RenderClipPath extends RenderClip<Path> {
  protected defaultOutline(): Path {
    return new Path().addRect(this.paintBounds);
  }

  protected shapeOf(outline: Path): ClipShape {
    return pathClipShape(outline);
  }
}
