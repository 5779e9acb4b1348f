import type { Application, Container, RenderOptions, Ticker, WebGLRenderer } from 'pixi.js';
import type { Widget } from '../framework/widget.js';
import { loadYoga } from '../layout/yoga.js';
import { Size } from '../painting/size.js';
import { countDrawCalls, watchRenderer } from '../scene/pixi/game-internals.js';
import { createSceneOutput } from '../scene/pixi/screen.js';
import type { FrameStats } from '../scheduler/frame-stats.js';
import { MediaQueryData } from '../widgets/ambient/media-query-data.js';
import { FocusManager } from '../widgets/focus/focus-manager.js';
import type { App, AppOptions } from './app.js';
import { BrowserApp } from './browser-app.js';
import { browserClock } from './browser-clock.js';
import { CanvasOverlay } from './game/canvas-overlay.js';
import { checkGame } from './game/check-game.js';
import { isGameKey, returnFocus } from './game/game-keys.js';
import { GamePointers } from './game/game-pointers.js';
import { Placement } from './game/placement.js';
import { PointerGate } from './game/pointer-gate.js';

/** Just ahead of `UPDATE_PRIORITY.LOW`, at which an application renders. */
const BEFORE_RENDER = -24;

/** The options of `mountApp`. */
export interface MountAppOptions extends AppOptions {
  /** The game, already started on WebGL 2. */
  app: Application;
  /** The container to mount in. By default the UI stays on top of `app.stage`. */
  parent?: Container | null;
}

/**
 * Shows `widget` inside a Pixi application of your own, at the size of its screen. Its frames run on the game's ticker,
 * and the game's renders draw it. Resolves after the first frame, and rejects for a renderer other than WebGL 2.
 */
export async function mountApp(widget: Widget, options: MountAppOptions): Promise<App> {
  const { app, parent = null } = options ?? {};
  await loadYoga();
  return new GameApp(checkGame(app, parent), options).start(widget);
}

class GameApp extends BrowserApp {
  readonly stage: Container;
  private readonly placement: Placement;
  private readonly overlay: CanvasOverlay;
  private readonly pointers: GamePointers;
  private isShown = true;
  /** Whether the ticker has run a frame for the render that is about to come. */
  private hasTicked = false;

  constructor(renderer: WebGLRenderer, options: MountAppOptions) {
    const document = renderer.canvas.ownerDocument;
    // Nobody is asked for a frame: the game looks for one that is due.
    const clock = { ...browserClock(document.defaultView as Window), requestFrame: () => () => {} };
    super({ clock, output: createSceneOutput(renderer, document), platform: { isOverGame: true } }, options);
    const { canvas, signal } = this;
    const { binding } = this.shell;
    const { app, parent = null } = options;

    this.placement = new Placement(renderer, app.stage, parent);
    this.stage = this.placement.holder;
    this.stage.addChild(binding.scene.container);
    const overlay = (this.overlay = new CanvasOverlay(renderer, this.placement.matrix, signal));
    const { frame } = overlay;
    this.pointers = new GamePointers(binding, this.placement, canvas, frame);
    this.onDispose(PointerGate.admit(renderer, this.pointers));

    const focus = binding.service(FocusManager);
    const ignores = (event: KeyboardEvent): boolean =>
      (!this.placement.isShown && event.type === 'keydown') || isGameKey(event, focus, frame);
    this.attachKeys({ canvas: overlay.stop, frame, game: { canvas, ignores } });
    this.onDispose(returnFocus(focus, canvas, overlay));

    this.joinTicker(app.ticker);
    this.onDispose(watchRenderer(renderer, { prerender: this.beforeRender, destroy: () => this.dispose() }));
    this.stage.once('destroyed', () => this.dispose());
    this.onDispose(() => {
      this.pointers.dispose();
      binding.scene.output?.quads.dispose();
      this.stage.destroy();
    });
  }

  override renderFrame(): FrameStats {
    if (this.shell.binding.schedulerPhase === 'idle') this.followGame();
    return super.renderFrame();
  }

  protected present(stats: FrameStats): void {
    const { scene } = this.shell.binding;
    scene.damage.clear();
    stats.drawCalls = this.isShown ? countDrawCalls(scene.container) : 0;
  }

  protected follow(): void {
    const { screen, resolution } = this.renderer;
    const size = new Size(screen.width, screen.height);
    this.overlay.resize(size);
    const devicePixelRatio = resolution * this.placement.zoom;
    this.shell.setMedia(new MediaQueryData({ size, devicePixelRatio, ...this.settings.read(this.overlay.frame) }));
  }

  /** An application that was built without the ticker plugin has none. */
  private joinTicker(ticker: Ticker | undefined): void {
    if (!ticker) return;
    const { started } = ticker;
    ticker.add(this.tick, undefined, BEFORE_RENDER);
    // The shared ticker starts itself for a new listener.
    if (!started) ticker.stop();
    // A ticker that has been destroyed counts no listeners, and throws when asked to remove one.
    this.onDispose(() => ticker.count > 0 && ticker.remove(this.tick));
  }

  private readonly tick = (): void => {
    this.hasTicked = this.runDueFrame();
    if (this.hasTicked) queueMicrotask(() => (this.hasTicked = false));
  };

  private readonly beforeRender = ({ container }: RenderOptions): void => {
    if (!this.placement.isWithin(container)) return;
    // A game goes on rendering while its context is lost, and a shader that is first met then stays broken.
    this.shell.binding.scene.container.renderable = !this.renderer.context.isLost;
    if (!this.hasTicked) this.runDueFrame();
    this.hasTicked = false;
  };

  /** Returns whether one was due. */
  private runDueFrame(): boolean {
    const { scheduler } = this.shell.binding;
    if (scheduler.phase !== 'idle') return false;
    this.followGame();
    if (!scheduler.hasScheduledFrame) return false;
    scheduler.runFrame();
    return true;
  }

  /** Runs for every render of the game, so it only compares unless something has changed. */
  private followGame(): void {
    const { placement, shell } = this;
    if (shell.disposed) return;
    const now = shell.binding.scheduler.clock.now();
    placement.follow(now);
    const { media } = shell;
    const { screen, resolution } = this.renderer;
    const hasSize = media?.size.width === screen.width && media.size.height === screen.height;
    if (!hasSize || media.devicePixelRatio !== resolution * placement.zoom) this.follow();
    this.overlay.follow(now);

    if (placement.isShown === this.isShown) return;
    const isShown = (this.isShown = !this.isShown);
    this.overlay.setShown(isShown);
    this.gamepads.mute(!isShown);
    if (!isShown) this.pointers.interrupt();
  }
}
