import type { Container as PixiContainer, Matrix as PixiMatrix, WebGLRenderer } from 'pixi.js';
import { Offset } from '../../painting/offset.js';
import { Container, Matrix } from '../../scene/pixi/library.js';

const LABEL = 'stillframe-ui';
/** How long a scale has to hold before the UI is rastered at it, in milliseconds. */
const SETTLE_TIME = 100;
/** Beyond these, a zoom stretches the pixels that there are. */
const LEAST_ZOOM = 1 / 8;
const GREATEST_ZOOM = 8;

/** A UI's place among a game's containers. */
export class Placement {
  /** As a render group, it and the game never make Pixi list each other's draw calls again. */
  readonly holder: PixiContainer = new Container({ label: LABEL, isRenderGroup: true });
  /** From the UI's coordinates to those of the game's screen, as of the last `follow`. */
  readonly matrix: PixiMatrix = new Matrix();
  /** The parent's scale that the UI is rastered for. */
  zoom = 1;
  private scale = NaN;
  private scaledAt = -Infinity;

  constructor(
    private readonly renderer: WebGLRenderer,
    private readonly root: PixiContainer,
    /** With none, the UI keeps on top of all that `root` holds. */
    private readonly parent: PixiContainer | null,
  ) {
    this.holder.eventMode = 'none';
    (parent ?? root).addChild(this.holder);
  }

  /** Whether the game shows it. */
  get isShown(): boolean {
    let top = this.holder;
    for (let node: PixiContainer | null = top; node !== null; node = node.parent) {
      if (!node.visible || !node.renderable || node.alpha <= 0) return false;
      top = node;
    }
    return top === this.root || top === this.renderer.lastObjectRendered;
  }

  /** Whether a render of `container` draws the UI. */
  isWithin(container: PixiContainer): boolean {
    let node: PixiContainer | null = this.holder;
    while (node !== null && node !== container) node = node.parent;
    return node !== null;
  }

  /** The point of the UI that lies these fractions across and down the game's screen. */
  toLocal(across: number, down: number): Offset {
    const { width, height } = this.renderer.screen;
    // Dividing and multiplying again must not move a point off the edge that it lies on.
    const exact = (length: number): number => Math.round(length * 1024) / 1024;
    const { x, y } = this.holder.toLocal({ x: exact(across * width), y: exact(down * height) });
    return Number.isFinite(x + y) ? new Offset(x, y) : new Offset(-1, -1);
  }

  /** Takes up what the game has done to the parent. */
  follow(now: number): void {
    const { holder, matrix } = this;
    if (holder.parent === null) return;
    if (this.parent === null && holder.parent === this.root) this.rise();
    const { a, b, c, d, tx, ty } = holder.parent.getGlobalTransform(matrix, false);
    if (b === 0 && c === 0 && a !== 0 && d !== 0) {
      const { resolution } = this.renderer;
      matrix.tx = Math.round(tx * resolution) / resolution;
      matrix.ty = Math.round(ty * resolution) / resolution;
      holder.position.set((matrix.tx - tx) / a, (matrix.ty - ty) / d);
    }
    // Rounded, as a turning parent's scale wavers in its last digits.
    const scale = Math.fround(Math.sqrt(Math.max(a * a + b * b, c * c + d * d)));
    // A single step is taken at once, and an animation when it has ended.
    if (now - this.scaledAt >= SETTLE_TIME && scale > 0)
      this.zoom = Math.min(Math.max(scale, LEAST_ZOOM), GREATEST_ZOOM);
    if (scale !== this.scale && !Number.isNaN(this.scale)) this.scaledAt = now;
    this.scale = scale;
  }

  private rise(): void {
    const { holder, root } = this;
    const { children } = root;
    // A `zIndex` would make a stage sort that did not before.
    if (root.sortableChildren) {
      holder.zIndex = Number.MAX_SAFE_INTEGER;
      return;
    }
    let index = children.length - 1;
    while (children[index] !== holder && children[index].label === LABEL) index--;
    if (children[index] !== holder) root.addChild(holder);
  }
}
