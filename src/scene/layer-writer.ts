import { reportError } from '../foundation/error-reporter.js';
import type { Atlas } from './atlas.js';
import type { DisplayNode } from './display-node.js';
import type { DrawOp } from './draw-op.js';
import { Effect } from './effect.js';
import type { Layer } from './layer.js';
import { QuadWriter, snap } from './quad-writer.js';

/** Turns the nodes of a layer into its quads, and notes where the layers within it stand. */
export class LayerWriter {
  /** How many layers were written, since this was last set to 0. */
  written = 0;
  private readonly quads: QuadWriter;
  private layer: Layer | null = null;
  private readonly failedOps = new WeakSet<DrawOp>();

  constructor(private readonly atlas: Atlas) {
    this.quads = new QuadWriter(atlas, () => this.flush());
  }

  write(layer: Layer): void {
    const { quads } = this;
    const { raster } = layer;
    this.written++;
    this.layer = layer;
    layer.children = [];
    layer.view.beginParts();
    quads.scale = raster.scale;
    quads.originX = raster.fractionX - layer.baseX;
    quads.originY = raster.fractionY - layer.baseY;
    quads.smooth = raster.smooth;
    quads.opacity = raster.opacity;
    quads.clip = null;
    if (raster.clip) quads.addClip(raster.clip);
    this.writeItems(layer.node);
    this.flush();
    layer.view.endParts();
    this.keepPages(layer);
    this.layer = null;
  }

  private writeItems(node: DisplayNode): void {
    const { quads } = this;
    const { originX, originY, scale, opacity, clip } = quads;
    for (const item of node.items) {
      if (!item.isNode) {
        this.emit(item);
      } else if (item.layer !== null) {
        this.addLayer(item.layer);
      } else if (item.effect === Effect.none) {
        quads.originX = originX + item.x * scale;
        quads.originY = originY + item.y * scale;
        this.writeItems(item);
        quads.originX = originX;
        quads.originY = originY;
      } else if (this.enter(item)) {
        this.writeItems(item);
        quads.originX = originX;
        quads.originY = originY;
        quads.scale = scale;
        quads.opacity = opacity;
        quads.clip = clip;
      }
    }
  }

  /** Moves the writer into a node that is no layer. Returns `false`, with nothing changed, if it is invisible. */
  private enter(node: DisplayNode): boolean {
    const { quads } = this;
    const { clip, matrix, snaps, opacity } = node.effect;
    if (opacity === 0) return false;
    const { scale } = quads;
    quads.originX += snaps ? snap(node.x * scale) : node.x * scale;
    quads.originY += snaps ? snap(node.y * scale) : node.y * scale;
    quads.opacity *= opacity;
    if (clip !== null) quads.addClip(clip);
    if (matrix !== null) {
      quads.originX += matrix.tx * scale;
      quads.originY += matrix.ty * scale;
      quads.scale *= matrix.a;
    }
    return true;
  }

  private emit(op: DrawOp): void {
    const { quads } = this;
    const { clip } = quads;
    if (
      clip &&
      quads.isClippedOut(quads.x(op.left) - 2, quads.y(op.top) - 2, quads.x(op.right) + 2, quads.y(op.bottom) + 2)
    ) {
      return;
    }
    try {
      op.emit(quads);
    } catch (thrown) {
      if (!this.failedOps.has(op)) reportError(thrown);
      this.failedOps.add(op);
    }
    quads.clip = clip;
  }

  private addLayer(child: Layer): void {
    const { quads } = this;
    const { slot } = child;
    const layer = this.layer as Layer;
    slot.x = quads.originX;
    slot.y = quads.originY;
    slot.scale = quads.scale;
    slot.opacity = quads.opacity;
    slot.smooth = quads.smooth;
    slot.clip = quads.clip;
    if (quads.clip && !quads.clip.box.isEmpty)
      for (const mask of quads.clip.masks) quads.retain(mask.region(this.atlas));
    this.flush();
    layer.children.push(child);
    layer.view.addLayer(child.view);
  }

  private flush(): void {
    const { batch } = this.quads;
    if (batch.quads > 0) this.layer?.view.addQuads(batch);
    batch.reset();
  }

  private keepPages(layer: Layer): void {
    const { pages } = this.quads;
    if (pages.size === 0 && layer.pages.length === 0) return;
    for (const page of pages) page.users++;
    for (const page of layer.pages) this.atlas.release(page);
    layer.pages = [...pages];
    pages.clear();
  }
}
