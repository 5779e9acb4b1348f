// Counts what the page's WebGL contexts and 2D canvases hold.
export * from './hosts.page.js';

const KINDS = ['Texture', 'Buffer', 'VertexArray', 'Framebuffer', 'Renderbuffer'];
/** For each kind of WebGL object, the live ones and their contexts. */
const live = Object.fromEntries(KINDS.map((kind) => [kind, new Map()]));
const textureBytes = new WeakMap();
const canvases = new Set();

function after(prototype, name, listener) {
  const original = prototype[name];
  prototype[name] = function (...args) {
    const result = original.apply(this, args);
    listener(this, result, ...args);
    return result;
  };
}

/** Starts counting. */
export function watch() {
  const { prototype } = WebGL2RenderingContext;
  for (const kind of KINDS) {
    after(prototype, `create${kind}`, (gl, object) => live[kind].set(object, gl));
    after(prototype, `delete${kind}`, (_gl, _result, object) => live[kind].delete(object));
  }
  after(prototype, 'texImage2D', (gl, _result, ...args) => {
    const { width, height } = args.length > 6 ? { width: args[3], height: args[4] } : args[5];
    textureBytes.set(gl.getParameter(gl.TEXTURE_BINDING_2D), 4 * width * height);
  });
  after(HTMLCanvasElement.prototype, 'getContext', (canvas, _context, type) => type === '2d' && canvases.add(canvas));
}

const liveOf = (kind) => [...live[kind]].filter(([, gl]) => !gl.isContextLost()).map(([object]) => object);
const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);

export function counts() {
  return Object.fromEntries(KINDS.map((kind) => [kind, liveOf(kind).length]));
}

export function bytes() {
  return {
    textures: sum(liveOf('Texture').map((texture) => textureBytes.get(texture) ?? 0)),
    canvases: sum([...canvases].map(({ width, height }) => 4 * width * height)),
  };
}

export function show(app, widget) {
  app.update(widget);
  return app.renderFrame();
}
