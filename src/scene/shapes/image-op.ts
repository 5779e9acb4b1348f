import type { Texture, TextureSource } from 'pixi.js';
import type { BlendMode, ColorFilter, Paint } from '../../painting/paint.js';
import { Rect } from '../../painting/rect.js';
import { Affine } from '../affine.js';
import type { Rasterizer } from '../atlas.js';
import { ClipShape } from '../clip-shape.js';
import { DrawOp } from '../draw-op.js';
import { NO_TINT, type QuadWriter } from '../quad-writer.js';
import { Region } from '../region.js';

/** A part of a Pixi texture, scaled to a rectangle that is snapped to device pixels. */
export class ImageOp extends DrawOp {
  /** The op for `src`, in the texture's untrimmed size, or `null` if none of that has pixels. `dst` may be flipped. */
  static of(texture: Texture, src: Rect, dst: Rect, paint: Paint): ImageOp | null {
    if (texture.destroyed || src.isEmpty) return null;
    const { trim, orig } = texture;
    const frame = trim
      ? Rect.fromLTWH(trim.x, trim.y, trim.width, trim.height)
      : new Rect(0, 0, orig.width, orig.height);
    const shown = src.intersect(frame);
    if (shown.isEmpty) return null;
    const x = (at: number): number => dst.left + ((at - src.left) * dst.width) / src.width;
    const y = (at: number): number => dst.top + ((at - src.top) * dst.height) / src.height;
    const target = new Rect(x(shown.left), y(shown.top), x(shown.right), y(shown.bottom));
    return new ImageOp(texture, shown.translate(-frame.left, -frame.top), target, paint);
  }

  private readonly frame: Region;
  /** The part of the frame that shows. Its edges are swapped on an axis that is flipped. */
  private readonly part: Rect;
  private readonly filter: ColorFilter | null;
  private readonly tint: number;
  private readonly isTile: boolean;

  private constructor(texture: Texture, part: Rect, dst: Rect, paint: Paint) {
    const { left, top, right, bottom } = Rect.fromPoints(dst.topLeft, dst.bottomRight);
    super(left, top, right, bottom);
    this.frame = Region.ofTexture(texture, paint.filterQuality === 'none');
    const [sl, sr] = dst.width < 0 ? [part.right, part.left] : [part.left, part.right];
    const [st, sb] = dst.height < 0 ? [part.bottom, part.top] : [part.top, part.bottom];
    this.part = new Rect(sl, st, sr, sb);
    this.isTile = paint.isTile;
    const filter = paint.colorFilter;
    // A texture that lives only on the GPU cannot be read back, so that a tint is the nearest that it gets.
    this.filter = filter && filter.blendMode !== 'modulate' && isDrawable(texture.source) ? filter : null;
    const color = filter && (!this.filter || filter.blendMode === 'srcIn') ? filter.color.value : NO_TINT;
    this.tint = (Math.round((color >>> 24) * paint.color.a) << 24) | (color & 0xffffff);
  }

  emit(writer: QuadWriter): void {
    const { frame, filter } = this;
    const left = writer.snapX(this.left);
    const top = writer.snapY(this.top);
    const right = writer.snapX(this.right);
    const bottom = writer.snapY(this.bottom);
    if (frame.source.destroyed || !(left < right && top < bottom)) return;
    const part = this.partFor(right - left, bottom - top);
    if (filter) {
      writer.picture(this.filtered(writer, filter, part, right - left, bottom - top), left, top, this.tint);
      return;
    }
    // A user's texture has no transparent margin to fade out in, so it is drawn too large and cut smoothly.
    const margin = writer.smooth && !this.isTile ? 1 : 0;
    if (margin > 0) writer.addClip(new ClipShape(this));
    const dx = frame.source.width > frame.width ? 0 : (margin * part.width) / (right - left);
    const dy = frame.source.height > frame.height ? 0 : (margin * part.height) / (bottom - top);
    // prettier-ignore
    writer.quad(
      frame, left - margin, top - margin, right + margin, bottom + margin,
      part.left - dx, part.top - dy, part.right + dx, part.bottom + dy, this.tint,
    );
  }

  /** `part`, pulled in where enlarging it would blend in the neighbours of an atlas frame or of a slice. */
  private partFor(width: number, height: number): Rect {
    const { part, frame } = this;
    const { source } = frame;
    if (frame.crisp || !(this.isTile || source.width !== frame.width || source.height !== frame.height)) return part;
    // By so much that the outermost device pixels fall on the centres of the outermost texels.
    const inset = (length: number, pixels: number): number => {
      const excess = pixels / source.resolution - Math.abs(length);
      return excess > 0 ? (Math.sign(length) * Math.min(Math.abs(length), excess / (pixels - 1))) / 2 : 0;
    };
    const x = inset(part.width, width);
    const y = inset(part.height, height);
    return new Rect(part.left + x, part.top + y, part.right - x, part.bottom - y);
  }

  private filtered({ atlas }: QuadWriter, filter: ColorFilter, part: Rect, width: number, height: number): Region {
    const { source, u, v, ux, uy, vx, vy, crisp } = this.frame;
    const { blendMode } = filter;
    const color = blendMode === 'srcIn' ? '#fff' : filter.color.toCss();
    const toPart = new Affine(part.width / width, 0, 0, part.height / height, part.left, part.top);
    const { a, b, c, d, tx, ty } = new Affine(ux, vx, uy, vy, u, v).times(toPart).inverted();
    const key = [
      'image',
      source.uid,
      revisionOf(source),
      blendMode,
      color,
      crisp,
      width,
      height,
      a,
      b,
      c,
      d,
      tx,
      ty,
    ].join();
    const draw: Rasterizer = (context) => {
      context.save();
      context.imageSmoothingEnabled = !crisp;
      context.imageSmoothingQuality = 'high';
      context.transform(a, b, c, d, tx, ty);
      context.drawImage(source.resource as CanvasImageSource, 0, 0, 1, 1);
      context.restore();
      context.globalCompositeOperation = compositeOperationOf(blendMode);
      context.fillStyle = color;
      context.fillRect(0, 0, width, height);
    };
    return atlas.get(key) ?? atlas.add(key, width, height, draw, true);
  }

  // Pixels can change with no sign, as those of a render texture do, so a repaint always counts.
  sameAs(): boolean {
    return false;
  }
}

function isDrawable({ uploadMethodId, resource }: TextureSource): boolean {
  return resource != null && (uploadMethodId === 'image' || uploadMethodId === 'video');
}

// Apps can share this: it only counts the updates of each source.
const revisions = new WeakMap<TextureSource, { count: number }>();

function revisionOf(source: TextureSource): number {
  const known = revisions.get(source);
  if (known) return known.count;
  const revision = { count: 0 };
  revisions.set(source, revision);
  source.on('update', () => revision.count++);
  return 0;
}

function compositeOperationOf(mode: BlendMode): GlobalCompositeOperation {
  if (mode === 'plus') return 'lighter';
  const name = mode.replace('ATop', 'Atop').replace(/^src/, 'source').replace(/^dst/, 'destination');
  return name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`) as GlobalCompositeOperation;
}
