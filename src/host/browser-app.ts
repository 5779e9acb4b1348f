import type { Container, WebGLRenderer } from 'pixi.js';
import type { BindingOptions } from '../framework/binding.js';
import type { Widget } from '../framework/widget.js';
import type { Platform } from '../platform/platform.js';
import type { SceneOutput } from '../scene/scene.js';
import type { FrameStats } from '../scheduler/frame-stats.js';
import { FocusManager } from '../widgets/focus/focus-manager.js';
import { Shell } from '../widgets/shell.js';
import { attachAccessibility } from './accessibility/accessibility.js';
import type { App, AppOptions } from './app.js';
import { BrowserFonts } from './browser-fonts.js';
import { BrowserGamepads } from './browser-gamepads.js';
import { attachKeyboardInput, type KeyboardInputOptions } from './keyboard-input.js';
import { UserSettings } from './user-settings.js';

/** What differs between an app on its own canvas and one in a game. */
export interface BrowserAppParts extends Pick<BindingOptions, 'clock'> {
  output: SceneOutput;
  platform: Pick<Platform, 'labelPage' | 'isOverGame'>;
}

/** What every app in a page has, whoever owns the canvas. */
export abstract class BrowserApp implements App {
  readonly canvas: HTMLCanvasElement;
  readonly renderer: WebGLRenderer;
  abstract readonly stage: Container;
  readonly shell: Shell;
  protected readonly settings: UserSettings;
  protected readonly gamepads: BrowserGamepads;
  private readonly lifetime = new AbortController();
  /** Aborted once the tree has been disposed. */
  protected readonly signal: AbortSignal = this.lifetime.signal;

  constructor(
    { clock, output, platform }: BrowserAppParts,
    private readonly options: AppOptions,
  ) {
    const { signal } = this;
    this.renderer = output.renderer;
    this.canvas = output.renderer.canvas;
    const document = this.canvas.ownerDocument;
    const window = document.defaultView as Window;
    const fonts = new BrowserFonts(document);
    this.gamepads = new BrowserGamepads(window, signal);
    this.shell = new Shell({
      clock,
      platform: { ...platform, fonts, gamepads: this.gamepads },
      output,
      constEqual: options.constEqual ?? true,
      audit: options.audit ?? true,
      onError: options.onError,
      present: (stats) => this.present(stats),
    });
    this.settings = new UserSettings(window, () => this.follow(), signal);
    this.canvas.addEventListener('webglcontextrestored', this.shell.binding.redrawAll, { signal });
    this.onDispose(() => fonts.dispose());
  }

  /** Runs the first frame. An app whose root is refused leaves nothing behind. */
  start(widget: Widget): this {
    try {
      this.update(widget);
    } catch (error) {
      this.dispose();
      throw error;
    }
    this.renderFrame();
    return this;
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

  reassemble(): void {
    this.shell.binding.reassemble();
  }

  dispose(): void {
    this.shell.dispose(() => this.lifetime.abort());
  }

  /** Puts the scene on screen. */
  protected abstract present(stats: FrameStats): void;

  /** Takes up a change in the app's surroundings. */
  protected abstract follow(): void;

  /** Runs `action` once the tree has been disposed, after the actions that were given before it. */
  protected onDispose(action: () => void): void {
    this.signal.addEventListener('abort', action);
  }

  /** Gives the app its place in the page, and connects the keyboard and screen readers. */
  protected attachKeys(place: Omit<KeyboardInputOptions, 'focus'>): void {
    const { binding } = this.shell;
    const page = (binding.platform.page = { canvas: place.canvas, frame: place.frame, signal: this.signal });
    this.onDispose(attachKeyboardInput({ ...place, focus: binding.service(FocusManager) }));
    attachAccessibility({ ...page, binding, awake: this.options.semantics ?? false });
  }
}
