import type { Texture } from 'pixi.js';
import type { Animation } from '../../animation/animation.js';
import { valuesEqual } from '../../foundation/value.js';
import { BoxConstraints } from '../../layout/box-constraints.js';
import { ImageStreamListener } from '../../painting/image-stream.js';
import type { Offset } from '../../painting/offset.js';
import { paintImage, type PaintImageOptions } from '../../painting/paint-image.js';
import { Rect } from '../../painting/rect.js';
import { Size } from '../../painting/size.js';
import { TextureStream } from '../../scene/images/texture-stream.js';
import type { PaintingContext } from '../painting-context.js';
import type { PipelineOwner } from '../pipeline-owner.js';
import { RenderLeafBox } from './leaf-box.js';

/** What a `RenderImage` shows. */
export interface ImageSettings {
  readonly image: Texture | null;
  readonly width: number | null;
  readonly height: number | null;
  readonly scale: number;
  readonly opacity: Animation<number> | null;
  /** What bears on painting alone. */
  readonly look: Omit<PaintImageOptions, 'canvas' | 'rect' | 'image' | 'scale' | 'opacity'>;
}

/** Shows a texture, at the size that keeps its shape best, and follows its updates. */
export class RenderImage extends RenderLeafBox {
  private stream: TextureStream | null = null;
  /** The size of the image at the last layout. */
  private naturalSize: Size | null = null;
  private readonly repaint = (): void => this.markNeedsPaint();
  private readonly listener = new ImageStreamListener(() => this.imageChanged());

  constructor(private settings: ImageSettings) {
    super();
  }

  update(settings: ImageSettings): void {
    const old = this.settings;
    const isNewSource = settings.image !== old.image || settings.opacity !== old.opacity;
    if (isNewSource) this.stopListening();
    this.settings = settings;
    if (isNewSource) this.listen();
    if (settings.width !== old.width || settings.height !== old.height) this.markNeedsLayout();
    const names = Object.keys(settings.look) as (keyof ImageSettings['look'])[];
    const isSameLook = names.every((name) => valuesEqual(settings.look[name], old.look[name]));
    if (isNewSource || settings.scale !== old.scale || !isSameLook) this.imageChanged();
  }

  override attach(owner: PipelineOwner): void {
    super.attach(owner);
    this.listen();
  }

  override detach(): void {
    this.stopListening();
    super.detach();
  }

  override performLayout(): void {
    this.naturalSize = this.measure();
    super.performLayout();
  }

  computeDryLayout(constraints: BoxConstraints): Size {
    const allowed = BoxConstraints.tightFor(this.settings).enforce(constraints);
    const natural = this.measure();
    return natural ? allowed.constrainSizeAndAttemptToPreserveAspectRatio(natural) : allowed.smallest;
  }

  override computeMinIntrinsicWidth(height: number): number {
    return this.hasFixedSide ? super.computeMinIntrinsicWidth(height) : 0;
  }

  override computeMinIntrinsicHeight(width: number): number {
    return this.hasFixedSide ? super.computeMinIntrinsicHeight(width) : 0;
  }

  override paint(context: PaintingContext, offset: Offset): void {
    const { image, scale, opacity, look } = this.settings;
    if (!image) return;
    const rect = Rect.fromOffsetAndSize(offset, this.size);
    paintImage({ ...look, canvas: context.canvas, rect, image, scale, opacity: opacity?.value });
  }

  private get hasFixedSide(): boolean {
    return this.settings.width !== null || this.settings.height !== null;
  }

  private measure(): Size | null {
    const { image, scale } = this.settings;
    return image && new Size(image.width / scale, image.height / scale);
  }

  private imageChanged(): void {
    if (valuesEqual(this.measure(), this.naturalSize)) this.markNeedsPaint();
    else this.markNeedsLayout();
  }

  private listen(): void {
    const { image, opacity } = this.settings;
    if (!this.owner) return;
    opacity?.addListener(this.repaint);
    this.stream = image && new TextureStream(image, 1, this.owner.scheduler.errors);
    this.stream?.addListener(this.listener);
  }

  private stopListening(): void {
    if (!this.owner) return;
    this.settings.opacity?.removeListener(this.repaint);
    this.stream?.removeListener(this.listener);
    this.stream = null;
  }
}
