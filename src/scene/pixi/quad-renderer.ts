import type { TextureSource, WebGLRenderer } from 'pixi.js';
import type { Box } from '../box.js';
import { type LayerClips, MAX_OUTER_MASKS } from '../layer-clips.js';
import { MAX_QUADS, MAX_TEXTURES, WORDS_PER_QUAD, WORDS_PER_VERTEX } from '../quad-batch.js';
import { ATLAS_UPLOAD_ID, type AtlasTexture } from './atlas-texture.js';
import { addTextureUploader, globalUniforms, linkedProgram } from './internals.js';
import type { LayerView } from './layer-view.js';
import { Buffer, BufferUsage, Geometry, Matrix, Shader, State, Texture } from './library.js';
import type { QuadMesh } from './quad-mesh.js';
import { createQuadProgram } from './quad-shader.js';

/** One compiled form of the quad shader. */
interface Variant {
  readonly shader: Shader;
  linked: WebGLProgram | null;
  uniforms: Record<'uMatrix' | 'uAlpha' | 'uClip' | 'uMasks', WebGLUniformLocation | null> | null;
}

/** Draws quad meshes, in the middle of a render of Pixi's. */
export class QuadRenderer {
  /** The rectangles of the screen that are being redrawn, or `null` when all of it is. */
  damage: readonly Box[] | null = null;
  /** The layers that take a pass of their own. */
  readonly fadedViews = new Set<LayerView>();
  private readonly variants: Variant[] = [];
  private readonly state = State.for2d();
  private readonly indices = createIndexBuffer();
  private readonly matrix = new Matrix();
  private readonly matrixValues = new Float32Array(9);
  private readonly maskValues = new Float32Array(16 * MAX_OUTER_MASKS);

  constructor(renderer: WebGLRenderer) {
    addTextureUploader(renderer, ATLAS_UPLOAD_ID, (source, texture, gl) =>
      (source as AtlasTexture).upload(texture, gl),
    );
  }

  draw(mesh: QuadMesh, renderer: WebGLRenderer): void {
    const { damage } = this;
    if (damage === null) {
      this.bind(mesh, renderer);
      renderer.geometry.draw('triangle-list', mesh.quads * 6, 0);
      return;
    }
    let bound = false;
    for (let i = 0; i < damage.length; i++) {
      const { left, top, right, bottom } = damage[i];
      if (left >= mesh.screenRight || right <= mesh.screenLeft || top >= mesh.screenBottom || bottom <= mesh.screenTop)
        continue;
      if (!bound) this.bind(mesh, renderer);
      bound = true;
      if (damage.length > 1) setScissor(renderer, damage[i]);
      renderer.geometry.draw('triangle-list', mesh.quads * 6, 0);
    }
  }

  dispose(): void {
    this.indices.destroy();
    // The programs are Pixi's to keep: other apps share them.
    for (const variant of this.variants) variant?.shader.destroy(false);
  }

  private bind(mesh: QuadMesh, renderer: WebGLRenderer): void {
    const { gl } = renderer;
    const { clips } = mesh.layer;
    const variant = this.variantFor(mesh.rich, clips);
    const { shader } = variant;
    renderer.shader.bind(shader, true);
    renderer.state.set(this.state);
    const uniforms = uniformsOf(variant, renderer);

    const { uProjectionMatrix, uWorldTransformMatrix, uWorldColorAlpha } = globalUniforms(renderer);
    this.matrix.copyFrom(uProjectionMatrix).append(uWorldTransformMatrix).append(mesh.groupTransform);
    gl.uniformMatrix3fv(uniforms.uMatrix, false, this.matrix.toArray(true, this.matrixValues));
    gl.uniform1f(uniforms.uAlpha, mesh.groupAlpha * uWorldColorAlpha[3]);
    if (clips !== null) {
      gl.uniform4f(uniforms.uClip, clips.box.left, clips.box.top, clips.box.right, clips.box.bottom);
      if (clips.masks.length > 0) gl.uniform4fv(uniforms.uMasks, this.bindMasks(clips, renderer));
    }
    // Every unit is set, as one left holding the texture that is being drawn to would void the draw call.
    const units = mesh.rich ? MAX_TEXTURES : 1;
    for (let unit = 0; unit < units; unit++) bindTexture(renderer, mesh.textures[unit] ?? mesh.textures[0], unit);

    const geometry = (mesh.geometry ??= this.createGeometry(mesh.vertices));
    if (mesh.unsent) geometry.getBuffer('aPosition').setDataWithSize(mesh.vertices, mesh.quads * WORDS_PER_QUAD, false);
    mesh.unsent = false;
    renderer.geometry.bind(geometry, shader.glProgram);
  }

  private bindMasks({ masks }: LayerClips, renderer: WebGLRenderer): Float32Array {
    masks.forEach(({ mask, region, matrix }, i) => {
      bindTexture(renderer, region.source, MAX_TEXTURES + i);
      const linear = [matrix.a, matrix.b, matrix.c, matrix.d];
      const place = [matrix.tx - mask.left, matrix.ty - mask.top, region.width, region.height];
      const seams = [mask.sliceX, mask.sliceY, mask.stretchX, mask.stretchY];
      this.maskValues.set([...linear, ...place, ...seams, region.u, region.v, region.ux, region.vy], 16 * i);
    });
    return this.maskValues.subarray(0, 16 * masks.length);
  }

  private variantFor(rich: boolean, clips: LayerClips | null): Variant {
    const outerMasks = clips?.masks.length ?? 0;
    return (this.variants[(rich ? 1 : 0) + (clips ? 2 : 0) + 4 * outerMasks] ??= {
      shader: new Shader({
        glProgram: createQuadProgram({ rich, clipped: clips !== null, outerMasks }),
        resources: {},
      }),
      linked: null,
      uniforms: null,
    });
  }

  private createGeometry(data: Float32Array): Geometry {
    const buffer = new Buffer({ data, usage: BufferUsage.VERTEX | BufferUsage.COPY_DST });
    const stride = 4 * WORDS_PER_VERTEX;
    return new Geometry({
      attributes: {
        aPosition: { buffer, format: 'float32x2', stride, offset: 0 },
        aUvs: { buffer, format: 'float32x4', stride, offset: 8 },
        aColor: { buffer, format: 'unorm8x4', stride, offset: 24 },
        aFlags: { buffer, format: 'float32', stride, offset: 28 },
      },
      indexBuffer: this.indices,
    });
  }
}

/** Limits drawing to a rectangle of the screen, in device pixels from its top left. */
export function setScissor({ gl, canvas }: WebGLRenderer, { left, top, right, bottom }: Box): void {
  gl.scissor(left, canvas.height - bottom, right - left, bottom - top);
}

function bindTexture(renderer: WebGLRenderer, source: TextureSource, unit: number): void {
  renderer.texture.bindSource(source.destroyed ? Texture.EMPTY.source : source, unit);
}

function uniformsOf(variant: Variant, renderer: WebGLRenderer): NonNullable<Variant['uniforms']> {
  const linked = linkedProgram(renderer, variant.shader.glProgram);
  if (variant.uniforms && variant.linked === linked) return variant.uniforms;
  const { gl } = renderer;
  const at = (name: string): WebGLUniformLocation | null => gl.getUniformLocation(linked, name);
  for (let i = 0; i < MAX_TEXTURES; i++) gl.uniform1i(at(`uTexture${i}`), i);
  for (let i = 0; i < MAX_OUTER_MASKS; i++) gl.uniform1i(at(`uMask${i}`), MAX_TEXTURES + i);
  variant.linked = linked;
  return (variant.uniforms = {
    uMatrix: at('uMatrix'),
    uAlpha: at('uAlpha'),
    uClip: at('uClip'),
    uMasks: at('uMasks'),
  });
}

function createIndexBuffer(): Buffer {
  const corners = [0, 1, 2, 2, 1, 3];
  const data = new Uint16Array(MAX_QUADS * 6);
  for (let i = 0; i < data.length; i++) data[i] = 4 * Math.floor(i / 6) + corners[i % 6];
  return new Buffer({ data, usage: BufferUsage.INDEX | BufferUsage.COPY_DST | BufferUsage.STATIC });
}
