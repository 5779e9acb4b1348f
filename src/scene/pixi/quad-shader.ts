import { MAX_TEXTURES } from '../quad-batch.js';
import { GlProgram } from './library.js';

/** What a draw call needs of the shader. Each combination is compiled when it is first met. */
export interface ShaderFeatures {
  /** Several textures, masks within the layer, mipmaps, or crisp sampling. */
  readonly rich: boolean;
  /** A box from outside the layer. */
  readonly clipped: boolean;
  /** How many masks from outside the layer. */
  readonly outerMasks: number;
}

const VERTEX = `#version 300 es
in vec2 aPosition;
in vec4 aUvs;
in vec4 aColor;
in float aFlags;
uniform mat3 uMatrix;
uniform float uAlpha;
out vec2 vPosition;
out vec4 vUvs;
out vec4 vColor;
flat out int vFlags;
void main() {
  vPosition = aPosition;
  vUvs = aUvs;
  vColor = vec4(aColor.bgr, 1.0) * (aColor.a * uAlpha);
  vFlags = int(aFlags);
  gl_Position = vec4((uMatrix * vec3(aPosition, 1.0)).xy, 0.0, 1.0);
}`;

function times(count: number, line: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => line(index)).join('\n');
}

// The gradients are taken outside the branches, where they are defined, so that mipmaps work.
const RICH_SAMPLE = `
  vec2 dx = dFdx(vUvs.xy);
  vec2 dy = dFdy(vUvs.xy);
  int unit = vFlags & 3;
  int maskUnit = ((vFlags >> 2) & 7) - 1;
  bool crisp = vFlags >= 32;
  vec4 color = vec4(0.0);
  ${times(MAX_TEXTURES, (i) => `if (unit == ${i}) color = pick(uTexture${i}, crisp, dx, dy);`)}
  ${times(MAX_TEXTURES, (i) => `if (maskUnit == ${i}) color *= textureLod(uTexture${i}, vUvs.zw, 0.0).a;`)}`;

function fragment({ rich, clipped, outerMasks }: ShaderFeatures): string {
  return `#version 300 es
in vec2 vPosition;
in vec4 vUvs;
in vec4 vColor;
flat in int vFlags;
uniform vec4 uClip;
${times(MAX_TEXTURES, (i) => `uniform sampler2D uTexture${i};`)}
${times(outerMasks, (i) => `uniform sampler2D uMask${i};`)}
${outerMasks > 0 ? `uniform vec4 uMasks[${4 * outerMasks}];` : ''}
out vec4 finalColor;

vec4 pick(sampler2D picture, bool crisp, vec2 dx, vec2 dy) {
  vec2 size = vec2(textureSize(picture, 0));
  // The mipmap follows the axis that is shrunk less, so that the squeezed edge of a nine-slice keeps its thin lines.
  if (!crisp) return textureLod(picture, vUvs.xy, log2(max(min(length(dx * size), length(dy * size)), 1.0)));
  return textureLod(picture, (floor(vUvs.xy * size) + 0.5) / size, 0.0);
}

// linear and place (its offset, then the picture's size) lead into the mask; seams is (slice, stretch).
float cover(sampler2D mask, vec4 linear, vec4 place, vec4 seams, vec4 uvs) {
  vec2 point = mat2(linear) * vPosition + place.xy;
  point -= clamp(point - seams.xy, vec2(0.0), seams.zw);
  return textureLod(mask, uvs.xy + uvs.zw * clamp(point, vec2(-0.5), place.zw + 0.5), 0.0).a;
}

void main() {
  ${rich ? RICH_SAMPLE : 'vec4 color = texture(uTexture0, vUvs.xy);'}
  ${clipped ? 'vec2 inside = step(uClip.xy, vPosition) * step(vPosition, uClip.zw); color *= inside.x * inside.y;' : ''}
  ${times(outerMasks, (i) => `color *= cover(uMask${i}, ${times(4, (k) => `uMasks[${4 * i + k}]`).replaceAll('\n', ', ')});`)}
  finalColor = color * vColor;
}`;
}

/** The program for one combination of features. */
export function createQuadProgram(features: ShaderFeatures): GlProgram {
  return GlProgram.from({
    name: 'stillframe-quads',
    vertex: VERTEX,
    fragment: fragment(features),
    preferredFragmentPrecision: 'highp',
  });
}
