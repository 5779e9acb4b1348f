import type { Filter } from 'pixi.js';
import { emptyFrameStats } from '../../scheduler/frame-stats.js';
import { OffscreenOp, type OffscreenSource } from '../../scene/offscreen-op.js';
import { Container } from '../../scene/pixi/library.js';
import { Offscreen, withFilters } from '../../scene/pixi/offscreen.js';
import type { Region } from '../../scene/region.js';
import { Scene } from '../../scene/scene.js';
import type { PaintingContext } from '../painting-context.js';
import type { PipelineOwner } from '../pipeline-owner.js';
import { RenderProxyBox } from '../single-child-box.js';

/** Draws its child as a scene of its own, through Pixi filters, into a texture. */
export class RenderFiltered extends RenderProxyBox implements OffscreenSource {
  filters: readonly Filter[] = [];
  private readonly offscreen = new Offscreen(false);
  /** Pixi applies no filters to the root of a render, so the filtered container has a parent. */
  private readonly stage = new Container();
  private readonly filtered = this.stage.addChild(new Container());
  private inner: Scene | null = null;
  private revision = 0;
  /** How far the filters reach beyond the box. */
  private padding = 0;

  /** Has the filters applied again. */
  redraw(): void {
    this.revision++;
    this.markNeedsPaint();
  }

  override paint(context: PaintingContext): void {
    const owner = this.owner as PipelineOwner;
    const inner = (this.inner ??= this.createScene(owner));
    const padding = (this.padding = Math.ceil(this.filters.reduce((sum, filter) => sum + filter.padding, 0)));
    context.paintApart(inner.root, this.child, padding, padding);
    context.add(new OffscreenOp(this.paintBounds.inflate(padding), this, this.revision));
  }

  drawOffscreen(scale: number): Region | null {
    const { inner, padding } = this;
    if (!inner) return null;
    const [width, height] = [this.size.width + 2 * padding, this.size.height + 2 * padding];
    const resolution = Offscreen.resolutionFor(width, height, scale);
    inner.setSurface(Math.ceil(width * resolution), Math.ceil(height * resolution), resolution);
    inner.update(emptyFrameStats(), false);
    const renderer = inner.output?.renderer;
    if (!renderer) return null;
    const draw = (): Region => this.offscreen.draw(renderer, this.stage, width, height, resolution);
    return withFilters(this.filtered, this.filters, width, height, draw);
  }

  override dispose(): void {
    this.inner?.dispose();
    this.offscreen.dispose();
    this.stage.destroy({ children: true });
    super.dispose();
  }

  private createScene({ scene }: PipelineOwner): Scene {
    const inner = new Scene(scene.output, scene.atlas);
    this.filtered.addChild(inner.container);
    inner.root.onDirty = (): void => {
      this.revision++;
      this.owner?.repaintInThisFrame(this);
    };
    return inner;
  }
}
