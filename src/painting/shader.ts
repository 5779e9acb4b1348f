import { Value } from '../foundation/value.js';
import type { TileMode } from './basic-types.js';
import type { Color } from './color.js';
import type { Offset } from './offset.js';

/** The 2D part of a matrix, in the order that a 2D canvas takes it. */
export type Affine = readonly [a: number, b: number, c: number, d: number, x: number, y: number];

/** Where a gradient starts and ends. */
export type ShaderGeometry =
  | { readonly kind: 'linear'; readonly from: Offset; readonly to: Offset }
  | {
      readonly kind: 'radial';
      readonly center: Offset;
      readonly radius: number;
      readonly focal: Offset;
      readonly focalRadius: number;
    }
  | { readonly kind: 'sweep'; readonly center: Offset; readonly startAngle: number; readonly endAngle: number };

/** A gradient placed in a canvas's coordinates, for `Paint.shader`. `Gradient.createShader` makes one. */
export class Shader extends Value {
  /** @internal */ readonly geometry: ShaderGeometry;
  /** @internal */ readonly colors: readonly Color[];
  /** @internal */ readonly stops: readonly number[];
  /** @internal */ readonly tileMode: TileMode;
  /** @internal */ readonly matrix: Affine | null;

  /** @internal */
  constructor(
    geometry: ShaderGeometry,
    ramp: { colors: readonly Color[]; stops: readonly number[]; tileMode: TileMode },
    matrix: Affine | null,
  ) {
    super();
    this.geometry = Object.freeze(geometry);
    this.colors = ramp.colors;
    this.stops = ramp.stops;
    this.tileMode = ramp.tileMode;
    this.matrix = matrix && Object.freeze(matrix);
  }
}
