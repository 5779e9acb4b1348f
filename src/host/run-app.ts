import type { Container } from 'pixi.js';
import { describeValue } from '../foundation/diagnostics.js';
import { FrameworkError } from '../foundation/errors.js';
import type { Widget } from '../framework/widget.js';
import { loadYoga } from '../layout/yoga.js';
import { Screen } from '../scene/pixi/screen.js';
import type { FrameStats } from '../scheduler/frame-stats.js';
import { MediaQueryData } from '../widgets/ambient/media-query-data.js';
import type { App, AppOptions } from './app.js';
import { BrowserApp } from './browser-app.js';
import { browserClock } from './browser-clock.js';
import { labelPage } from './page-label.js';
import { attachPointerInput } from './pointer-input.js';
import { Surface } from './surface.js';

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
  return new CanvasApp(await Screen.create(host?.ownerDocument ?? document), host, options).start(widget);
}

class CanvasApp extends BrowserApp {
  readonly stage: Container;
  private readonly surface: Surface;

  constructor(
    private readonly screen: Screen,
    host: HTMLElement | null,
    options: AppOptions,
  ) {
    const { canvas, output } = screen;
    const document = canvas.ownerDocument;
    const platform = { labelPage: (title: string, color: string) => labelPage(document, title, host ? '' : color) };
    super({ clock: browserClock(document.defaultView as Window), output, platform }, options);
    const { binding } = this.shell;
    this.stage = screen.stage;
    this.stage.addChild(binding.scene.container);
    this.surface = new Surface(host, canvas, () => this.follow(), this.signal);
    this.readMedia();

    const { frame, toLocal } = this.surface;
    this.onDispose(attachPointerInput({ canvas, gestures: binding.pipeline.gestures, toLocal }));
    this.attachKeys({ canvas, frame, ownsPage: host === null });
    this.onDispose(() => screen.dispose());
  }

  protected present(stats: FrameStats): void {
    this.screen.present(this.shell.binding.scene.damage, stats);
  }

  // Resizing clears the canvas, and observers run after this frame's animation callbacks: waiting would show a blank.
  protected follow(): void {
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
