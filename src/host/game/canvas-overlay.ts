import type { Matrix, WebGLRenderer } from 'pixi.js';
import type { Size } from '../../painting/size.js';
import { transformParent, turnOf, uprightBounds } from '../css-transform.js';

/** Nothing tells of a canvas that has moved, so its place is read this often, in milliseconds. */
const CHECK_INTERVAL = 250;

/** Unseen elements that lie over a game's canvas, for the native text field and the mirror. The canvas is not touched. */
export class CanvasOverlay {
  /** Has the UI's size and coordinates. */
  readonly frame: HTMLElement;
  /** The UI's stop in the Tab order. */
  readonly stop: HTMLElement;
  /** Covers the canvas. Being fixed, it neither takes room nor makes anything scroll. */
  private readonly cover: HTMLElement;
  private x = 0;
  private y = 0;
  private scaleX = 1;
  private scaleY = 1;
  private checkedAt = -Infinity;

  constructor(
    private readonly renderer: WebGLRenderer,
    /** From the UI to the game's screen. */
    private readonly matrix: Matrix,
    signal: AbortSignal,
  ) {
    const { canvas } = renderer;
    const document = canvas.ownerDocument;
    const create = (css: string): HTMLElement => {
      const element = document.createElement('div');
      element.style.cssText = `all:initial;display:block;left:0;top:0;transform-origin:0 0;pointer-events:none;${css}`;
      return element;
    };
    this.cover = create('position:fixed;overflow:clip');
    this.frame = this.cover.appendChild(create('position:absolute;font:medium sans-serif'));
    this.stop = this.frame.appendChild(create('position:absolute;width:100%;height:100%'));

    const observer = new ResizeObserver(this.align);
    observer.observe(canvas);
    this.frame.addEventListener('focusin', this.align, { signal });
    document.addEventListener('scroll', this.align, { signal, capture: true, passive: true });
    signal.addEventListener('abort', () => {
      observer.disconnect();
      this.cover.remove();
    });
  }

  /** Takes the UI's size, which is that of the game's screen. */
  resize({ width, height }: Size): void {
    for (const { style } of [this.cover, this.frame])
      Object.assign(style, { width: `${width}px`, height: `${height}px` });
    this.align();
  }

  /** A hidden UI cannot be reached by Tab or by a screen reader. */
  setShown(isShown: boolean): void {
    this.frame.style.display = isShown ? 'block' : 'none';
  }

  /** Aligns it, unless that was done only just now. */
  follow(now: number): void {
    if (now - this.checkedAt < CHECK_INTERVAL) return;
    this.checkedAt = now;
    this.align();
  }

  private readonly align = (): void => {
    const { cover, renderer } = this;
    const { canvas, screen } = renderer;
    if (canvas.parentNode === null) cover.remove();
    else if (cover.parentNode !== canvas.parentNode) canvas.after(cover);
    const turn = turnOf(transformParent(cover));
    const wanted = uprightBounds(canvas, turn, canvas.offsetWidth, canvas.offsetHeight);
    const actual = uprightBounds(cover, turn, screen.width * this.scaleX, screen.height * this.scaleY);
    const { a, b, c, d, tx, ty } = this.matrix;
    this.frame.style.transform = `matrix(${a},${b},${c},${d},${tx},${ty})`;
    cover.inert = wanted.width === 0 || wanted.height === 0;
    if (cover.inert || actual.width === 0 || actual.height === 0) return;
    // An ancestor with a transform moves and scales even what is fixed, so the error is measured and taken out.
    this.x += ((wanted.left - actual.left) * screen.width * this.scaleX) / actual.width;
    this.y += ((wanted.top - actual.top) * screen.height * this.scaleY) / actual.height;
    this.scaleX *= wanted.width / actual.width;
    this.scaleY *= wanted.height / actual.height;
    cover.style.transform = `matrix(${this.scaleX},0,0,${this.scaleY},${this.x},${this.y})`;
  };
}
