// The one place that loads Pixi. The order of these lines matters.
import './navigator-shim.js';
import 'pixi.js/unsafe-eval';
import 'pixi.js/filters';
export {
  AlphaFilter,
  Buffer,
  BufferUsage,
  Container,
  Geometry,
  GlProgram,
  ImageSource,
  Matrix,
  Rectangle,
  RenderContainer,
  RenderTexture,
  Shader,
  State,
  Texture,
  TextureSource,
  WebGLRenderer,
} from 'pixi.js';
import './navigator-cleanup.js';
