import { EdgeInsets } from '../painting/edge-insets.js';
import { Offset } from '../painting/offset.js';
import { Size } from '../painting/size.js';
import type { MediaQueryFields } from '../widgets/ambient/media-query-data.js';
import { locate } from './css-transform.js';

/** No WebGL 2 device refuses a drawing buffer of this side, and few allow more than twice it. */
const MAX_BUFFER_SIDE = 8192;

/** The app's place in the page: an element that fills the host, with the canvas in it. */
export class Surface {
  /** Follows the host. The canvas lies over it, out of the flow, so that it cannot hold the host open. */
  readonly frame: HTMLElement;
  private readonly safeArea: HTMLElement | null = null;
  private readonly window: Window;
  private shownSize = Size.zero;

  constructor(
    host: HTMLElement | null,
    private readonly canvas: HTMLCanvasElement,
    onChange: () => void,
    signal: AbortSignal,
  ) {
    const document = canvas.ownerDocument;
    this.window = document.defaultView as Window;
    const frame = (this.frame = document.createElement('div'));
    const place = host ? 'position:relative;width:100%;height:100%' : 'position:fixed;inset:0';
    // Setting styles this way is allowed by every content security policy.
    frame.style.cssText = `${place};overflow:clip;font:medium sans-serif`;
    canvas.style.cssText = 'position:absolute;left:0;top:0;outline:none;transform-origin:0 0';
    frame.append(canvas);
    if (!host) {
      if (!document.querySelector('main, [role=main]')) frame.setAttribute('role', 'main');
      this.safeArea = frame.appendChild(document.createElement('div'));
      const insets = ['top', 'right', 'bottom', 'left'].map((side) => `env(safe-area-inset-${side})`).join(' ');
      this.safeArea.style.cssText = `position:absolute;visibility:hidden;padding:${insets}`;
    }
    (host ?? document.body).append(frame);

    const observer = new ResizeObserver(onChange);
    observer.observe(frame);
    this.watchPixelRatio(onChange, signal);
    signal.addEventListener('abort', () => {
      observer.disconnect();
      frame.remove();
    });
  }

  /** The size, pixel ratio and safe area as they are now. */
  measure(): MediaQueryFields & { size: Size; devicePixelRatio: number } {
    // The computed size, unlike the bounding rectangle, is not changed by a CSS transform.
    const style = this.window.getComputedStyle(this.frame);
    const isShown = this.frame.getClientRects().length > 0;
    const [width, height] = [style.width, style.height].map((length) => (isShown && parseFloat(length)) || 0);
    const devicePixelRatio = Math.min(this.window.devicePixelRatio, MAX_BUFFER_SIDE / Math.max(width, height, 1));
    const padding = this.readSafeArea();
    return { size: new Size(width, height), devicePixelRatio, padding, viewPadding: padding };
  }

  /** Shows a drawing buffer of this size pixel for pixel. */
  fitCanvas(width: number, height: number, pixelRatio: number): void {
    const { style } = this.canvas;
    this.shownSize = new Size(Math.max(1, width), Math.max(1, height)).divide(pixelRatio);
    // A browser may round a fractional CSS size and then resample the canvas. It leaves a transform exact.
    const isWhole = Number.isInteger(this.shownSize.width) && Number.isInteger(this.shownSize.height);
    const box = isWhole ? this.shownSize : new Size(Math.max(1, width), Math.max(1, height));
    style.width = `${box.width}px`;
    style.height = `${box.height}px`;
    style.transform = isWhole ? '' : `scale(${1 / pixelRatio})`;
  }

  /** A point of the viewport in the app's coordinates. */
  readonly toLocal = (clientX: number, clientY: number): Offset => {
    const { x, y, width, height } = locate(this.canvas, clientX, clientY);
    const scaleX = this.shownSize.width / width || 1;
    const scaleY = this.shownSize.height / height || 1;
    // Layout rounds the rectangle to a 64th of a pixel, which is no transform.
    const exact = (scale: number): number => (Math.abs(scale - 1) < 1e-3 ? 1 : scale);
    return new Offset(x * exact(scaleX), y * exact(scaleY));
  };

  private readSafeArea(): EdgeInsets {
    if (!this.safeArea) return EdgeInsets.zero;
    const { paddingLeft, paddingTop, paddingRight, paddingBottom } = this.window.getComputedStyle(this.safeArea);
    const [left, top, right, bottom] = [paddingLeft, paddingTop, paddingRight, paddingBottom].map(
      (side) => parseFloat(side) || 0,
    );
    return EdgeInsets.fromLTRB(left, top, right, bottom);
  }

  // A query can only say that the ratio has left one value, so each change needs a new one.
  private watchPixelRatio(onChange: () => void, signal: AbortSignal): void {
    const query = this.window.matchMedia(`(resolution: ${this.window.devicePixelRatio}dppx)`);
    const listener = (): void => {
      this.watchPixelRatio(onChange, signal);
      onChange();
    };
    query.addEventListener('change', listener, { once: true, signal });
  }
}
