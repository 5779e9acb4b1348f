import type { Application, Container, WebGLRenderer } from 'pixi.js';
import { describeValue } from '../../foundation/diagnostics.js';
import { FrameworkError } from '../../foundation/errors.js';

const USE_WEBGL = "Start the game with app.init({ preference: 'webgl' }), in a browser that has WebGL 2.";
const PIPES = { filter: "Add import 'pixi.js/filters'", customRender: 'Import stillframe' };

/** The renderer of a game that can hold a UI under `parent`. Throws for any other, on which nothing would be drawn. */
export function checkGame(app: Application | undefined, parent: Container | null): WebGLRenderer {
  const refuse = (summary: string, hint: string): never => {
    throw new FrameworkError({ summary, hint });
  };
  if (typeof app?.init !== 'function') {
    return refuse(
      `mountApp needs a Pixi Application as its app, and ${describeValue(app)} is not one.`,
      'Call mountApp(widget, { app }). With no game, use runApp.',
    );
  }
  const renderer = app.renderer as WebGLRenderer | null | undefined;
  if (!renderer) {
    return refuse(
      'The Pixi application given to mountApp has not been started, or has been destroyed.',
      'Await app.init() before mountApp.',
    );
  }
  if (renderer.name !== 'webgl') {
    const name = renderer.name === 'webgpu' ? 'WebGPU' : renderer.name;
    refuse(`stillframe draws with WebGL 2, and this game uses Pixi's ${name} renderer.`, USE_WEBGL);
  }
  if (renderer.context.webGLVersion !== 2) {
    refuse('stillframe draws with WebGL 2, and this game uses WebGL 1.', `${USE_WEBGL} Leave preferWebGLVersion out.`);
  }
  for (const [pipe, remedy] of Object.entries(PIPES)) {
    if (!(pipe in renderer.renderPipes)) {
      refuse(`This game's renderer has no ${pipe} pipe, which stillframe draws with.`, `${remedy} before app.init().`);
    }
  }
  if (!renderer.canvas.ownerDocument) {
    refuse('This game draws on an OffscreenCanvas, which gets no input.', 'Give the game a canvas element.');
  }
  if (parent !== null && (typeof parent.addChild !== 'function' || parent.destroyed)) {
    refuse(
      `The parent of mountApp must be a Pixi container that has not been destroyed, and ${describeValue(parent)} is not.`,
      'Leave parent out to mount on top of app.stage.',
    );
  }
  return renderer;
}
