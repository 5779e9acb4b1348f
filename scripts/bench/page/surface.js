// What the harness does to a contender's canvases, the same for every contender of a kind.
import { colors, HEIGHT, WIDTH } from './design.js';

const pixel = new Uint8Array(4);

function readOnePixel(canvas) {
  const gl = canvas.getContext('webgl2');
  if (!gl) return void canvas.getContext('2d').getImageData(0, 0, 1, 1);
  const bound = gl.getParameter(gl.READ_FRAMEBUFFER_BINDING);
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, null);
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, bound);
}

export class Surface {
  constructor(host) {
    this.host = host;
    this.canvases = host.getElementsByTagName('canvas');
  }

  get isDom() {
    return this.canvases.length === 0;
  }

  get isWebGl() {
    return !this.isDom && this.canvases[0].getContext('webgl2') !== null;
  }

  /** Returns when everything drawn so far has been rasterised. */
  drain() {
    for (const canvas of this.canvases) readOnePixel(canvas);
  }

  /** Sizes the WebGL drawing buffer without the renderer knowing, so that it issues the same calls. */
  setBufferSize(width, height) {
    const [canvas] = this.canvases;
    Object.assign(canvas, { width, height });
    Object.assign(canvas.style, { width: `${width}px`, height: `${height}px` });
  }

  /** The canvases over the page's colour, on a new canvas. Call it in the task that drew. */
  copy() {
    const { clientWidth: width, clientHeight: height } = this.host;
    const copy = Object.assign(document.createElement('canvas'), { width, height });
    const context = copy.getContext('2d', { willReadFrequently: true });
    context.fillStyle = colors.page;
    context.fillRect(0, 0, width, height);
    for (const canvas of this.canvases) context.drawImage(canvas, 0, 0);
    return copy;
  }

  /** That copy as a base64 PNG; `null` for the DOM. */
  picture() {
    return this.isDom ? null : this.copy().toDataURL().split(',')[1];
  }
}

/** Adds one more host to the page, over the others. */
export function addHost(width = WIDTH, height = HEIGHT) {
  const host = document.body.appendChild(document.createElement('div'));
  host.style.cssText = `position: fixed; top: 0; left: 0; overflow: hidden; width: ${width}px; height: ${height}px`;
  return host;
}
