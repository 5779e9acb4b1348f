import type { WidgetsBinding } from '../../framework/binding.js';
import type { Element } from '../../framework/element.js';
import type { App } from '../../host/app.js';
import { Offset } from '../../painting/offset.js';
import { Rect } from '../../painting/rect.js';
import type { Dock } from './dock.js';
import { boundsOf, visitBoxes } from './geometry.js';
import { COLORS } from './styles.js';

const FLASH_MS = 500;
const MAX_FLASHES = 2000;

interface Flash {
  readonly bounds: Rect;
  readonly color: string;
  readonly isFilled: boolean;
  readonly start: number;
}

/** A canvas over the app's, for outlines, flashes and the selection. The app's own pixels stay as they are. */
export class Marks {
  readonly canvas: HTMLCanvasElement;
  outlinesBoxes = false;
  selected: Element | null = null;
  /** By what flashes, so that a widget that is built on every frame has one. */
  private readonly flashes = new Map<unknown, Flash>();
  private request = 0;

  constructor(
    private readonly dock: Dock,
    private readonly app: App,
    private readonly binding: WidgetsBinding,
  ) {
    this.canvas = dock.root.appendChild(dock.make('canvas', 'marks'));
    this.canvas.hidden = true;
  }

  /** Whether it takes the pointer away from the app. */
  get isPicking(): boolean {
    return this.canvas.classList.contains('picking');
  }

  set isPicking(isPicking: boolean) {
    this.canvas.classList.toggle('picking', isPicking);
    // At once: on a slow page, a click could come before the next animation frame.
    this.draw();
  }

  flash(key: unknown, bounds: Rect | null, color: string, isFilled: boolean): void {
    if (bounds === null || (this.flashes.size >= MAX_FLASHES && !this.flashes.has(key))) return;
    this.flashes.set(key, { bounds, color, isFilled, start: performance.now() });
  }

  /** Where a pointer is, in the app's coordinates. */
  toApp({ clientX, clientY }: MouseEvent): Offset {
    const place = this.app.canvas.getBoundingClientRect();
    const inverse = this.fromApp(place).inverse();
    const { x, y } = inverse.transformPoint({ x: clientX - place.left, y: clientY - place.top });
    return new Offset(x, y);
  }

  /** Has it drawn again, in an animation frame of the page's that the app knows nothing of. */
  readonly invalidate = (): void => {
    if (this.isBlank && this.canvas.hidden) return;
    this.request ||= this.dock.window.requestAnimationFrame(() => this.draw());
  };

  clear(): void {
    this.flashes.clear();
    this.selected = null;
    this.outlinesBoxes = false;
    this.isPicking = false;
  }

  private get isBlank(): boolean {
    return !this.isPicking && !this.outlinesBoxes && this.selected === null && this.flashes.size === 0;
  }

  /** A game may move and scale the app, and the page may stretch the canvas. */
  private fromApp(place: DOMRect): DOMMatrix {
    const { a, b, c, d, tx, ty } = this.app.stage.getGlobalTransform();
    const { width, height } = this.app.renderer.screen;
    return new DOMMatrix().scale(place.width / width, place.height / height).multiply({ a, b, c, d, e: tx, f: ty });
  }

  private draw(): void {
    const { canvas, flashes } = this;
    const now = performance.now();
    this.dock.window.cancelAnimationFrame(this.request);
    this.request = 0;
    for (const [key, { start }] of flashes) if (now - start > FLASH_MS) flashes.delete(key);
    canvas.hidden = this.isBlank;
    if (canvas.hidden) return;
    const place = this.app.canvas.getBoundingClientRect();
    for (const side of ['left', 'top', 'width', 'height'] as const) canvas.style[side] = `${place[side]}px`;
    const context = this.dock.clearCanvas(canvas, place.width, place.height);
    context.setTransform(context.getTransform().multiply(this.fromApp(place)));

    if (this.outlinesBoxes) this.drawOutlines(context);
    for (const { bounds, color, isFilled, start } of flashes.values()) {
      context.globalAlpha = 1 - (now - start) / FLASH_MS;
      mark(context, bounds, color, isFilled);
    }
    context.globalAlpha = 1;
    const selection = this.selected && boundsOf(this.selected);
    if (selection) mark(context, selection, COLORS.build, true);
    if (flashes.size > 0) this.invalidate();
  }

  private drawOutlines(context: CanvasRenderingContext2D): void {
    const { view } = this.binding.pipeline;
    const surface = Rect.fromLTWH(0, 0, view.size.width, view.size.height);
    let last = surface;
    context.strokeStyle = '#19c2d699';
    visitBoxes(view, (_box, bounds) => {
      if (!bounds.equals(last)) outline(context, (last = bounds));
      return bounds.overlaps(surface);
    });
  }
}

function outline(context: CanvasRenderingContext2D, { left, top, width, height }: Rect): void {
  context.strokeRect(Math.round(left) + 0.5, Math.round(top) + 0.5, Math.round(width) - 1, Math.round(height) - 1);
}

function mark(context: CanvasRenderingContext2D, bounds: Rect, color: string, isFilled: boolean): void {
  context.strokeStyle = color;
  context.fillStyle = `${color}40`;
  if (isFilled) context.fillRect(bounds.left, bounds.top, bounds.width, bounds.height);
  outline(context, bounds);
}
