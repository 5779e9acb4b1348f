import { reportError } from '../foundation/error-reporter.js';
import type { Atlas } from './atlas.js';
import type { DisplayNode } from './display-node.js';
import type { DrawOp } from './draw-op.js';
import { Effect } from './effect.js';
import type { Layer } from './layer.js';
import { QuadSpan } from './quad-span.js';
import { QuadWriter, snap } from './quad-writer.js';
import type { Region } from './region.js';

/** A lighter subtree is written about as quickly as it is copied. */
const SPAN_WEIGHT = 6;
/** Offsets this close to a whole number of pixels change no pixel. */
const EPSILON = 1e-6;

// Counted across scenes, as a subtree can move from one to another.
let writings = 0;

/** Turns the nodes of a layer into its quads, and notes where the layers within it stand. */
export class LayerWriter {
  /** How many layers were written, since this was last set to 0. */
  written = 0;
  private readonly quads: QuadWriter;
  private layer: Layer | null = null;
  private lastWriting = 0;
  /** Counts what ends a run of quads: a full batch, or a layer in between. */
  private breaks = 0;
  private readonly failedOps = new WeakSet<DrawOp>();

  constructor(private readonly atlas: Atlas) {
    this.quads = new QuadWriter(atlas, () => this.flush());
  }

  write(layer: Layer): void {
    const { quads } = this;
    const { raster } = layer;
    this.written++;
    this.layer = layer;
    this.lastWriting = layer.writing;
    layer.writing = ++writings;
    if (layer.children.length > 0) layer.children = [];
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
    const { items } = node;
    const keepsSpans = items.length > 2 && clip === null && !quads.smooth;
    for (let i = 0; i < items.length; i++) {
      const item = items[i];
      if (!item.isNode) {
        this.emit(item);
      } else if (item.layer !== null) {
        this.addLayer(item.layer);
      } else if (item.effect === Effect.none) {
        quads.originX = originX + item.x * scale;
        quads.originY = originY + item.y * scale;
        if (keepsSpans && item.weight >= SPAN_WEIGHT) this.writeSpan(item);
        else this.writeItems(item);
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

  /** `writeItems`, by copying the node's quads from the last writing if that gives the same. */
  private writeSpan(node: DisplayNode): void {
    const { quads, breaks } = this;
    const { batch } = quads;
    const layer = this.layer as Layer;
    const start = batch.quads;
    if (node.span === null || !this.copy(node.span)) this.writeItems(node);
    const picture = batch.plainPicture;
    if (picture === null || breaks !== this.breaks || batch.quads === start) return;
    const span = (node.span ??= new QuadSpan());
    span.writing = layer.writing;
    span.mesh = layer.view.meshCount;
    span.start = start;
    span.count = batch.quads - start;
    span.originX = quads.originX;
    span.originY = quads.originY;
    span.scale = quads.scale;
    span.opacity = quads.opacity;
    span.picture = picture;
  }

  private copy(span: QuadSpan): boolean {
    const { quads } = this;
    if (span.writing === 0 || span.writing !== this.lastWriting) return false;
    const dx = Math.round(quads.originX - span.originX);
    const dy = Math.round(quads.originY - span.originY);
    const drift = Math.abs(quads.originX - span.originX - dx) + Math.abs(quads.originY - span.originY - dy);
    if (!(drift < EPSILON) || span.scale !== quads.scale || span.opacity !== quads.opacity) return false;
    const vertices = (this.layer as Layer).view.earlierVertices(span.mesh);
    return vertices !== null && quads.batch.copy(span.picture as Region, vertices, span.start, span.count, dx, dy);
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
    this.breaks++;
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
