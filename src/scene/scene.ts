import type { WebGLRenderer } from 'pixi.js';
import type { FrameStats } from '../scheduler/frame-stats.js';
import { Affine } from './affine.js';
import { Atlas, type CanvasFactory } from './atlas.js';
import { Composer } from './compose.js';
import { Damage } from './damage.js';
import { DisplayNode } from './display-node.js';
import { Layer } from './layer.js';
import { LayerWriter } from './layer-writer.js';
import { Container } from './pixi/library.js';
import type { QuadRenderer } from './pixi/quad-renderer.js';
import { SpareVertices } from './spare-vertices.js';

/** What a scene needs to be seen. Without it, as in `WidgetTester`, everything but drawing still happens. */
export interface SceneOutput {
  readonly renderer: WebGLRenderer;
  readonly createCanvas: CanvasFactory;
  readonly quads: QuadRenderer;
}

/** One app's retained picture: its nodes, the layers that they are written into, and what changed on screen. */
export class Scene {
  readonly root = new DisplayNode();
  /** The Pixi container that shows it, in logical pixels. */
  readonly container: Container = new Container({ label: 'stillframe' });
  readonly atlas: Atlas;
  readonly damage = new Damage();
  readonly writer: LayerWriter;
  readonly spareVertices = new SpareVertices();
  /** Layers that show an earlier raster at a new scale. They are rastered again once the scale holds still. */
  readonly stretchedLayers = new Set<Layer>();
  /** Whether another frame is sure to follow this one. */
  animating = false;
  private readonly composer = new Composer(this.damage, (node) => new Layer(node, this));
  private readonly rootLayer: Layer;
  private invalid = true;

  /** A scene that is drawn into a texture of another uses that one's atlas, and leaves its upkeep to it. */
  constructor(
    readonly output: SceneOutput | null,
    private readonly borrowedAtlas: Atlas | null = null,
  ) {
    this.atlas = borrowedAtlas ?? new Atlas(output?.createCanvas ?? (() => null));
    this.writer = new LayerWriter(this.atlas);
    this.rootLayer = this.root.layer = new Layer(this.root, this);
    this.container.addChild(this.rootLayer.view.container);
  }

  /** Sets the size in device pixels, and how many of them make a logical one. */
  setSurface(width: number, height: number, pixelRatio: number): void {
    const { slot } = this.rootLayer;
    if (pixelRatio !== slot.scale && !this.borrowedAtlas) this.atlas.clear();
    slot.scale = pixelRatio;
    this.container.scale.set(1 / pixelRatio);
    this.damage.clear();
    this.damage.surface.set(0, 0, width, height);
    this.invalid = true;
  }

  /** Drops every picture and every layer's quads, as after a new font or a lost context. */
  invalidate(): void {
    this.atlas.clear();
    this.invalid = true;
  }

  /** Brings the layers in line with the nodes, and adds to `damage` what that changes. */
  update(stats: FrameStats, animating: boolean): void {
    const { atlas, rootLayer, writer } = this;
    this.animating = animating;
    for (const layer of this.stretchedLayers) layer.node.markMoved();
    this.stretchedLayers.clear();
    this.composer.compose(this.root, rootLayer.slot.scale);
    if (this.invalid) this.damage.addAll();
    writer.written = 0;
    if (this.invalid || rootLayer.touched) {
      if (!this.borrowedAtlas) atlas.beginFrame();
      rootLayer.sync(Affine.identity, null, this.damage.surface, this.invalid);
      if (!this.borrowedAtlas) atlas.endFrame();
      atlas.upload();
    }
    this.invalid = false;
    stats.layersRepainted = writer.written;
    stats.layersReused = rootLayer.shownCount - writer.written;
  }

  dispose(): void {
    this.root.dispose();
    if (!this.borrowedAtlas) this.atlas.clear();
    this.container.destroy();
  }
}
