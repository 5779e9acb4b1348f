import { Affine } from './affine.js';
import type { AtlasPage } from './atlas.js';
import { Box } from './box.js';
import type { ClipShape } from './clip-shape.js';
import { fadesAsLayer, INK_MARGIN } from './compose.js';
import type { DisplayNode } from './display-node.js';
import { type LayerClips, type OuterClip, resolveClips } from './layer-clips.js';
import type { ClipStack } from './mask.js';
import { LayerView } from './pixi/layer-view.js';
import { snap } from './quad-writer.js';
import type { Scene } from './scene.js';

/** While its scale is animated, a layer is stretched by up to this factor before it is rastered again. */
const MAX_STRETCH = 1.5;
const EPSILON = 1e-6;

/** The scale to raster at under `matrix`. The rounding keeps a rotation's noise from counting as a new one. */
function rasterScaleOf(matrix: Affine): number {
  return matrix.isUniform ? matrix.a : Math.max(1, Math.round(matrix.maxScale * 1024)) / 1024;
}

/** Where the writing of the parent layer met this one: the state of its `QuadWriter` there. */
export class LayerSlot {
  x = 0;
  y = 0;
  scale = 1;
  opacity = 1;
  smooth = false;
  clip: ClipStack | null = null;
}

/** All that a layer's quads depend on, besides its nodes. */
export class Raster {
  scale = 0;
  /** The part of the layer's position that is less than a pixel. Writing it in keeps pixels independent of layering. */
  fractionX = 0;
  fractionY = 0;
  opacity = 1;
  smooth = false;
  clip: ClipShape | null = null;
  generation = -1;
}

/** A subtree whose quads are kept on the GPU, and left alone while it is unchanged or only moves. */
export class Layer {
  readonly view: LayerView;
  readonly slot = new LayerSlot();
  readonly raster = new Raster();
  /** The layers directly within it. */
  children: Layer[] = [];
  /** The single-picture atlas pages that its quads use. */
  pages: AtlasPage[] = [];
  /** Its quads no longer match its nodes. */
  stale = true;
  /** Tells the last writing of its quads from all others. It is 0 when they are of no more use. */
  writing = 0;
  /** It, or a node below it, changed or moved since the last frame. */
  touched = true;
  /** Subtracted from its quads' positions, which stay small enough for 32-bit floats however far it has scrolled. */
  baseX = 0;
  baseY = 0;
  /** What it can cover, in the screen's pixels. */
  readonly screenBounds = new Box();
  clips: LayerClips | null = null;
  /** The layers in view, of it and those within it. */
  shownCount = 0;
  private world = Affine.identity;
  private lastScale = 0;

  constructor(
    readonly node: DisplayNode,
    private readonly scene: Scene,
  ) {
    this.view = new LayerView(this, scene);
  }

  /**
   * Places the layer, and writes it if it is stale and in view. `force` says that something above it moved.
   * `visible` is what its ancestors' clips leave of the screen.
   */
  sync(parentWorld: Affine, outerClips: OuterClip | null, visible: Box, force: boolean): void {
    this.touched = false;
    const { node, raster, slot, scene } = this;
    const placement = this.place();
    const { content } = node;
    if (raster.clip) content.intersect(raster.clip);
    content.transform(new Affine(raster.scale, 0, 0, raster.scale, raster.fractionX, raster.fractionY));
    content.inflate(INK_MARGIN);

    const clips = slot.clip ? { stack: slot.clip, world: parentWorld, outer: outerClips } : outerClips;
    const inView = slot.clip
      ? new Box().copy(slot.clip.box).inflate(1).transform(parentWorld).intersect(visible)
      : visible;
    this.screenBounds.copy(content).transform(parentWorld.times(placement)).intersect(inView);
    const wasShown = this.shownCount > 0;
    if (this.screenBounds.isEmpty || node.effect.opacity === 0) {
      this.shownCount = 0;
      this.view.hide();
      return;
    }

    const rewritten = this.stale;
    if (rewritten) {
      this.stale = false;
      this.baseX = Math.floor(content.left);
      this.baseY = Math.floor(content.top);
      scene.writer.write(this);
    }
    const local = placement.translated(this.baseX, this.baseY);
    const world = parentWorld.times(local);
    const moved = force || rewritten || !wasShown || !world.equals(this.world);
    this.world = world;
    content.shift(-this.baseX, -this.baseY);
    this.clips = resolveClips(clips, world, content, scene.atlas);
    this.view.show(local, fadesAsLayer(node) ? node.effect.opacity : 1, node.contentOverlaps ? content : null);

    let shown = 1;
    for (const child of this.children) {
      if (moved || child.touched) child.sync(world, clips, inView, moved);
      shown += child.shownCount;
    }
    this.shownCount = shown;
  }

  dispose(): void {
    for (const page of this.pages) this.scene.atlas.release(page);
    this.pages = [];
    this.scene.stretchedLayers.delete(this);
    this.view.dispose();
  }

  /** Settles how the layer is rastered. Returns the way from those pixels to its parent's. */
  private place(): Affine {
    const { node, slot } = this;
    const { matrix, snaps } = node.effect;
    const x = slot.x + (snaps ? snap(node.x * slot.scale) : node.x * slot.scale);
    const y = slot.y + (snaps ? snap(node.y * slot.scale) : node.y * slot.scale);
    if (matrix === null) {
      this.scene.stretchedLayers.delete(this);
      return this.placeAligned(slot.scale, x, y);
    }

    const full = new Affine(slot.scale, 0, 0, slot.scale, x, y).times(matrix);
    const exact = rasterScaleOf(full);
    // Only its own scale counts. A layer around it that is rastered again, as that one's animation ends, takes it along.
    const ownScale = rasterScaleOf(matrix);
    const stretches = this.scene.animating && node.animated && this.lastScale > 0 && ownScale !== this.lastScale;
    this.lastScale = ownScale;
    if (stretches) this.scene.stretchedLayers.add(this);
    else this.scene.stretchedLayers.delete(this);
    if (!stretches && full.isUniform) return this.placeAligned(exact, full.tx, full.ty);

    const kept = this.raster.scale;
    const scale = !stretches ? exact : exact <= kept * MAX_STRETCH ? kept : Math.max(exact, slot.scale);
    const [a, b, c, d] = [full.a / scale, full.b / scale, full.c / scale, full.d / scale];
    // Quarter turns and flips map pixels onto pixels.
    const isExact = !stretches && [a, b, c, d].every((entry) => Math.abs(entry - Math.round(entry)) < EPSILON);
    this.setRaster(scale, 0, 0, slot.smooth || !isExact);
    return isExact ? new Affine(a, b, c, d, snap(full.tx), snap(full.ty)) : new Affine(a, b, c, d, full.tx, full.ty);
  }

  private placeAligned(scale: number, x: number, y: number): Affine {
    const wholeX = Math.floor(x + EPSILON);
    const wholeY = Math.floor(y + EPSILON);
    this.setRaster(scale, x - wholeX, y - wholeY, this.slot.smooth);
    return new Affine(1, 0, 0, 1, wholeX, wholeY);
  }

  private setRaster(scale: number, fractionX: number, fractionY: number, smooth: boolean): void {
    const { raster, node } = this;
    const opacity = this.slot.opacity * (fadesAsLayer(node) ? 1 : node.effect.opacity);
    const { generation } = this.scene.atlas;
    const { clip } = node.effect;
    const isSame =
      raster.scale === scale &&
      Math.abs(raster.fractionX - fractionX) < EPSILON &&
      Math.abs(raster.fractionY - fractionY) < EPSILON &&
      raster.smooth === smooth &&
      (raster.opacity === opacity || opacity === 0) &&
      raster.clip === clip &&
      raster.generation === generation;
    if (isSame) return;
    Object.assign(raster, { scale, fractionX, fractionY, smooth, opacity, clip, generation });
    this.stale = true;
    this.writing = 0;
  }
}
