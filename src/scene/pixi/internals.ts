// Everything that leans on Pixi's advanced or internal members. Each use has a pixel test in test/browser/scene.test.ts.
import type { GlProgram, GlTexture, Matrix, RenderTarget, TextureSource, WebGLRenderer } from 'pixi.js';

/** Keeps a renderer of our own from asking for animation frames, which it otherwise does for as long as it lives. */
export function silenceRenderer(renderer: WebGLRenderer): void {
  renderer.scheduler.destroy();
  // Once a page has loaded Pixi's events, every renderer gets them, with a ticker and DOM listeners.
  (renderer as unknown as { events?: { setTargetElement(element: null): void } }).events?.setTargetElement(null);
}

/** Has `upload` fill the textures whose `uploadMethodId` is `id`. The texture is bound when it is called. */
export function addTextureUploader(
  renderer: WebGLRenderer,
  id: string,
  upload: (source: TextureSource, texture: GlTexture, gl: WebGL2RenderingContext) => void,
): void {
  (renderer.texture as unknown as { _uploads: Record<string, unknown> })._uploads[id] = { id, upload };
}

/** The linked program, for setting uniforms without Pixi's bookkeeping. It changes when the context is restored. */
export function linkedProgram(renderer: WebGLRenderer, program: GlProgram): WebGLProgram {
  return renderer.shader._getProgramData(program).program;
}

/** What Pixi's own shaders would be given at this point of a render. */
export function globalUniforms(renderer: WebGLRenderer): {
  uProjectionMatrix: Matrix;
  uWorldTransformMatrix: Matrix;
  uWorldColorAlpha: Float32Array;
} {
  return renderer.globalUniforms.uniformGroup.uniforms as ReturnType<typeof globalUniforms>;
}

/**
 * Calls `offScreen` before a pass into a texture starts, and so before it clears (`onRenderTargetChange` would be too
 * late), and `onScreen` once a pass onto the canvas has started.
 */
export function onRenderPass(renderer: WebGLRenderer, offScreen: () => void, onScreen: () => void): void {
  const { adaptor } = renderer.renderTarget;
  const start = adaptor.startRenderPass.bind(adaptor);
  adaptor.startRenderPass = (target: RenderTarget, ...rest): void => {
    const isCanvas = target === renderer.view.renderTarget;
    if (!isCanvas) offScreen();
    start(target, ...rest);
    if (isCanvas) onScreen();
  };
}

/** Calls `listener` for each draw call, as Pixi has no counter. */
export function onDrawCall(gl: WebGL2RenderingContext, listener: () => void): void {
  for (const name of ['drawElements', 'drawArrays', 'drawElementsInstanced', 'drawArraysInstanced'] as const) {
    const draw = (gl[name] as (...args: number[]) => void).bind(gl);
    gl[name] = (...args: number[]): void => {
      listener();
      draw(...args);
    };
  }
}
