import type { Container, WebGLRenderer } from 'pixi.js';
import { describeValue } from '../foundation/diagnostics.js';
import { FrameworkError } from '../foundation/errors.js';
import type { Widget } from '../framework/widget.js';
import { loadYoga } from '../layout/yoga.js';
import { Screen } from '../scene/pixi/screen.js';
import type { FrameStats } from '../scheduler/frame-stats.js';
import { MediaQueryData } from '../widgets/ambient/media-query-data.js';
import { FocusManager } from '../widgets/focus/focus-manager.js';
import { Shell } from '../widgets/shell.js';
import type { App, AppOptions } from './app.js';
import { attachAssistance } from './attach-assistance.js';
import { browserClock } from './browser-clock.js';
import { BrowserFonts } from './browser-fonts.js';
import { BrowserImages } from './browser-images.js';
import { attachKeyboardInput } from './keyboard-input.js';
import { labelPage } from './page-label.js';
import { attachPointerInput } from './pointer-input.js';
import { Surface } from './surface.js';
import { UserSettings } from './user-settings.js';

/** The options of `runApp`. */
export interface RunAppOptions extends AppOptions {
  /** The element to fill and follow; it needs a height of its own. By default the app covers the page. */
  host?: HTMLElement | null;
}

/** Shows `widget` on a canvas of its own. Resolves after the first frame, and rejects where there is no WebGL 2. */
export async function runApp(widget: Widget, options: RunAppOptions = {}): Promise<App> {
  const host = options.host ?? null;
  if (host === null ? typeof document === 'undefined' : typeof host.append !== 'function') throw noHost(host);
  await loadYoga();
  const app = new CanvasApp(await Screen.create(host?.ownerDocument ?? document), host, options);
  try {
    app.update(widget);
  } catch (error) {
    app.dispose();
    throw error;
  }
  app.renderFrame();
  return app;
}

class CanvasApp implements App {
  readonly canvas: HTMLCanvasElement;
  readonly renderer: WebGLRenderer;
  readonly stage: Container;
  readonly shell: Shell;
  private readonly lifetime = new AbortController();
  private readonly surface: Surface;
  private readonly settings: UserSettings;

  constructor(
    private readonly screen: Screen,
    host: HTMLElement | null,
    { semantics = false, constEqual = true, onError }: AppOptions,
  ) {
    const { canvas } = screen;
    const document = canvas.ownerDocument;
    const window = document.defaultView as Window;
    const { signal } = this.lifetime;
    this.canvas = canvas;
    this.renderer = screen.renderer;
    this.stage = screen.stage;

    const fonts = new BrowserFonts(document);
    this.shell = new Shell({
      clock: browserClock(window),
      platform: {
        labelPage: (title, color) => labelPage(document, title, host ? '' : color),
        fonts,
        images: new BrowserImages(),
      },
      output: screen.output,
      constEqual,
      onError,
      present: (stats) => screen.present(binding.scene.damage, stats),
    });
    const { binding } = this.shell;
    this.stage.addChild(binding.scene.container);
    this.surface = new Surface(host, canvas, () => this.follow(), signal);
    this.settings = new UserSettings(window, () => this.follow(), signal);
    this.readMedia();

    canvas.addEventListener('webglcontextrestored', binding.redrawAll, { signal });
    const detachPointers = attachPointerInput({
      canvas,
      gestures: binding.pipeline.gestures,
      toLocal: this.surface.toLocal,
    });
    const focus = binding.service(FocusManager);
    const detachKeyboard = attachKeyboardInput({ canvas, frame: this.surface.frame, focus, ownsPage: host === null });
    attachAssistance({ binding, canvas, frame: this.surface.frame, awake: semantics, signal });
    signal.addEventListener('abort', () => {
      detachPointers();
      detachKeyboard();
      fonts.dispose();
    });
  }

  update(widget: Widget): void {
    this.shell.setWidget(widget);
  }

  renderFrame(): FrameStats {
    return this.shell.binding.scheduler.runFrame();
  }

  onFrame(listener: (stats: FrameStats) => void): () => void {
    const { frameListeners } = this.shell.binding.scheduler;
    const entry = (stats: FrameStats): void => listener(stats);
    frameListeners.add(entry);
    return () => frameListeners.remove(entry);
  }

  dispose(): void {
    this.shell.dispose(() => {
      this.lifetime.abort();
      this.screen.dispose();
    });
  }

  // Resizing clears the canvas, and observers run after this frame's animation callbacks: waiting would show a blank.
  private follow(): void {
    if (this.readMedia() && this.shell.binding.schedulerPhase === 'idle') this.renderFrame();
  }

  /** Passes the page's present state to the app. Returns whether the canvas was resized. */
  private readMedia(): boolean {
    const { shell, surface } = this;
    const old = shell.media;
    const media = new MediaQueryData({ ...surface.measure(), ...this.settings.read(surface.frame) });
    shell.setMedia(media);
    const ratio = media.devicePixelRatio;
    if (old?.size.equals(media.size) && old.devicePixelRatio === ratio) return false;
    const { right: width, bottom: height } = shell.binding.scene.damage.surface;
    this.screen.resize(width, height, ratio);
    surface.fitCanvas(width, height, ratio);
    return true;
  }
}

function noHost(host: unknown): FrameworkError {
  return new FrameworkError(
    host === null
      ? {
          summary: 'runApp needs a page, and there is no document here.',
          hint: 'In Node, use WidgetTester from stillframe/testing.',
        }
      : {
          summary: `The host of runApp must be an element, and ${describeValue(host)} is not.`,
          hint: 'Pass the element itself, not a selector.',
        },
  );
}
