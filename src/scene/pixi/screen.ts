import { FrameworkError } from '../../foundation/errors.js';
import type { FrameStats } from '../../scheduler/frame-stats.js';
import type { Damage } from '../damage.js';
import type { SceneOutput } from '../scene.js';
import { onDrawCall, onRenderPass, silenceRenderer } from './internals.js';
import { Container, WebGLRenderer } from './library.js';
import { QuadRenderer, setScissor } from './quad-renderer.js';

const TRANSPARENT = /* @__PURE__ */ new Float32Array(4);

/** What a scene needs to be shown by `renderer`. */
export function createSceneOutput(renderer: WebGLRenderer, document: Document): SceneOutput {
  return {
    renderer,
    quads: new QuadRenderer(renderer),
    createCanvas(width, height) {
      const canvas = document.createElement('canvas');
      canvas.width = width;
      canvas.height = height;
      // A canvas in main memory is read back cheaply, and outlives the loss of the GPU.
      return canvas.getContext('2d', { willReadFrequently: true });
    },
  };
}

/** A canvas and renderer of the app's own, on which only what was damaged is drawn again. */
export class Screen {
  readonly stage: Container = new Container();
  readonly output: SceneOutput;
  private drawCalls = 0;
  private damage: Damage | null = null;
  private cleared = false;

  static async create(document: Document): Promise<Screen> {
    const canvas = document.createElement('canvas');
    // Damage is drawn over the last frame, which therefore has to stay in the buffer.
    const attributes = { alpha: true, antialias: false, depth: false, stencil: true, preserveDrawingBuffer: true };
    const context = canvas.getContext('webgl2', attributes) as WebGL2RenderingContext | null;
    if (!context) {
      throw new FrameworkError({
        summary: 'stillframe needs WebGL 2, and this browser did not provide it.',
        hint: 'Turn on hardware acceleration or update the browser. Catch the rejection of runApp to show a fallback. In Node, use WidgetTester.',
      });
    }
    const renderer = new WebGLRenderer();
    await renderer.init({
      ...attributes,
      canvas,
      context,
      width: 1,
      height: 1,
      backgroundAlpha: 0,
      clearBeforeRender: true,
      skipExtensionImports: true,
      gcActive: false,
    });
    return new Screen(renderer, canvas);
  }

  private constructor(
    readonly renderer: WebGLRenderer,
    readonly canvas: HTMLCanvasElement,
  ) {
    this.output = createSceneOutput(renderer, canvas.ownerDocument);
    silenceRenderer(renderer);
    onDrawCall(renderer.gl, () => this.drawCalls++);
    onRenderPass(
      renderer,
      () => renderer.gl.disable(renderer.gl.SCISSOR_TEST),
      () => this.limitToDamage(),
    );
  }

  /** Sets the size of the drawing buffer, in device pixels. */
  resize(width: number, height: number, pixelRatio: number): void {
    this.renderer.resize(Math.max(1, width) / pixelRatio, Math.max(1, height) / pixelRatio, pixelRatio);
  }

  /** Draws the damage, and clears it. */
  present(damage: Damage, stats: FrameStats): void {
    const { renderer } = this;
    // A shader that is first met while the context is lost stays broken after the restore.
    if (damage.rects.length === 0 || renderer.context.isLost) return;
    const { quads } = this.output;
    this.prepareFades(damage);
    this.drawCalls = 0;
    this.cleared = false;
    this.damage = damage;
    quads.damage = damage.rects;
    try {
      renderer.render({ container: this.stage, clear: false });
    } finally {
      this.damage = quads.damage = null;
      renderer.gl.disable(renderer.gl.SCISSOR_TEST);
      for (const { fade } of quads.fadedViews) if (fade) fade.enabled = true;
      damage.clear();
    }
    stats.drawCalls = this.drawCalls;
  }

  dispose(): void {
    this.output.quads.dispose();
    this.stage.destroy();
    // `destroy(true)` would also empty pools that other Pixi apps on the page are using.
    this.renderer.destroy({ removeView: true });
  }

  /** A faded layer is put on screen by Pixi, under one scissor; one outside the damage is left out altogether. */
  private prepareFades(damage: Damage): void {
    const views = this.output.quads.fadedViews;
    if (views.size === 0) return;
    if ([...views].some(({ layer }) => damage.touches(layer.screenBounds))) damage.collapse();
    for (const { fade, layer } of views) if (fade) fade.enabled = damage.touches(layer.screenBounds);
  }

  private limitToDamage(): void {
    const { damage, renderer } = this;
    const { gl } = renderer;
    if (damage === null) return;
    gl.enable(gl.SCISSOR_TEST);
    if (this.cleared) return;
    this.cleared = true;
    for (const rect of damage.rects) {
      setScissor(renderer, rect);
      gl.clearBufferfv(gl.COLOR, 0, TRANSPARENT);
    }
  }
}
