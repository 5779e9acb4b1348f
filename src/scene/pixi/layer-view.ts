import type { Affine } from '../affine.js';
import type { Box } from '../box.js';
import type { Layer } from '../layer.js';
import type { QuadBatch } from '../quad-batch.js';
import type { Scene } from '../scene.js';
import { AlphaFilter, Container, Rectangle } from './library.js';
import { QuadMesh } from './quad-mesh.js';

/** A layer's Pixi container: its meshes and the containers of the layers within it, back to front. */
export class LayerView {
  readonly container: Container = new Container();
  /** Fades the layer as one picture, when its parts cover one another. */
  fade: AlphaFilter | null = null;
  /** How many meshes the running writing has filled. */
  meshCount = 0;
  private readonly meshes: QuadMesh[] = [];
  private parts: Container[] = [];
  private matrix: Affine | null = null;

  constructor(
    readonly layer: Layer,
    private readonly scene: Scene,
  ) {}

  beginParts(): void {
    this.meshCount = 0;
    this.parts = [];
  }

  addQuads(batch: QuadBatch): void {
    const mesh = (this.meshes[this.meshCount++] ??= new QuadMesh(
      this.layer,
      this.scene.output?.quads ?? null,
      this.scene.spareVertices,
    ));
    mesh.take(batch);
    this.parts.push(mesh);
  }

  /** The vertices that the last writing gave a mesh, unless the running one has replaced them. */
  earlierVertices(mesh: number): Float32Array | null {
    return mesh >= this.meshCount ? this.meshes[mesh].vertices : null;
  }

  addLayer(view: LayerView): void {
    this.parts.push(view.container);
  }

  endParts(): void {
    const { container, parts } = this;
    // Any change to the children makes Pixi list all of the scene's draw calls again.
    if (parts.length !== container.children.length || parts.some((part, i) => part !== container.children[i])) {
      if (container.children.length > 0) container.removeChildren();
      for (const part of parts) container.addChild(part);
    }
    while (this.meshes.length > this.meshCount) this.meshes.pop()?.destroy();
  }

  /** Shows the layer at `matrix`. With an `overlapArea`, the opacity is applied to that area as one picture. */
  show(matrix: Affine, opacity: number, overlapArea: Box | null): void {
    const { container } = this;
    const { left, top, right, bottom } = this.layer.screenBounds;
    container.visible = true;
    for (const mesh of this.meshes) {
      mesh.screenLeft = left | 0;
      mesh.screenTop = top | 0;
      mesh.screenRight = Math.ceil(right) | 0;
      mesh.screenBottom = Math.ceil(bottom) | 0;
    }
    if (!this.matrix?.equals(matrix)) {
      const { a, b, c, d, tx, ty } = matrix;
      // Pixi keeps a scale and two angles. Its own decomposition rounds small skews away.
      container.position.set(tx, ty);
      container.scale.set(Math.hypot(a, b), Math.hypot(c, d));
      container.skew.set(Math.atan2(c, d), Math.atan2(b, a));
      this.matrix = matrix;
    }
    const area = opacity < 1 && this.scene.output ? overlapArea : null;
    container.alpha = area ? 1 : opacity;
    this.setFade(area, opacity);
  }

  hide(): void {
    this.container.visible = false;
  }

  dispose(): void {
    this.setFade(null, 1);
    if (this.container.children.length > 0) this.container.removeChildren();
    this.container.destroy();
    for (const mesh of this.meshes.splice(0)) mesh.destroy();
  }

  private setFade(area: Box | null, opacity: number): void {
    const { container } = this;
    if (area) {
      if (!this.fade) container.filters = this.fade = new AlphaFilter({ alpha: opacity, resolution: 'inherit' });
      this.fade.alpha = opacity;
      container.filterArea = new Rectangle(area.left, area.top, area.right - area.left, area.bottom - area.top);
      this.scene.output?.quads.fadedViews.add(this);
    } else if (this.fade) {
      container.filters = null;
      this.fade.destroy();
      this.fade = null;
      this.scene.output?.quads.fadedViews.delete(this);
    }
  }
}
