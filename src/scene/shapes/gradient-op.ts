import type { Offset } from '../../painting/offset.js';
import type { RRect } from '../../painting/rrect.js';
import type { Shader } from '../../painting/shader.js';
import { Affine } from '../affine.js';
import type { Atlas } from '../atlas.js';
import { RRectClipShape } from '../clip-shape.js';
import { DrawOp } from '../draw-op.js';
import type { QuadWriter } from '../quad-writer.js';
import { Region } from '../region.js';
import { addStops, cornersOf, fillGradient, positionAlong, rampKey, shaderKey, shaderSpace } from './gradient-style.js';

const RAMP_LENGTH = 256;
/** A ramp would soften the change between stops that are closer than this part of its length. */
const CLOSEST_STOPS = 1 / 32;

/**
 * A rounded rectangle filled with a gradient. A smooth linear one, at any angle, is a strip of colours that boxes of
 * every size share. Any other is rastered at the size of the box.
 */
export class GradientOp extends DrawOp {
  private readonly outline: RRectClipShape;
  private last: { region: Region; scale: number; smooth: boolean } | null = null;

  constructor(
    shape: RRect,
    private readonly shader: Shader,
    /** From the coordinates that the shader was made in. */
    private readonly matrix: Affine,
    private readonly tint: number,
  ) {
    super(shape.left, shape.top, shape.right, shape.bottom);
    this.outline = new RRectClipShape(shape);
  }

  emit(writer: QuadWriter): void {
    const { atlas, scale, smooth } = writer;
    const left = writer.snapX(this.left);
    const top = writer.snapY(this.top);
    const width = writer.snapEnd(left, writer.snapX(this.right), this.right - this.left) - left;
    const height = writer.snapEnd(top, writer.snapY(this.bottom), this.bottom - this.top) - top;
    if (!(width > 0 && height > 0)) return;
    let { last } = this;
    const fits = last?.region.width === width && last.region.height === height;
    if (!last?.region.isIn(atlas) || !fits || last.scale !== scale || last.smooth !== smooth) {
      last = this.last = { region: this.regionFor(atlas, width, height, smooth), scale, smooth };
    }
    if (smooth || this.outline.mask(scale)) writer.addClip(this.outline);
    writer.picture(last.region, left, top, this.tint);
  }

  private regionFor(atlas: Atlas, width: number, height: number, smooth: boolean): Region {
    const { shader } = this;
    const toPicture = new Affine(width / (this.right - this.left), 0, 0, height / (this.bottom - this.top), 0, 0);
    const space = shaderSpace(shader, toPicture.translated(-this.left, -this.top).times(this.matrix));
    const { geometry } = shader;
    const ramp =
      geometry.kind === 'linear' && this.ramp(atlas, geometry, space.inverted(), width, height, smooth ? 1 : 0);
    if (ramp) return ramp;
    const key = `gradient ${width} ${height} ${shaderKey(shader, space)}`;
    const box = { left: 0, top: 0, right: width, bottom: height };
    return atlas.get(key) ?? atlas.add(key, width, height, (context) => fillGradient(context, shader, space, box));
  }

  /** A picture of the box's size whose every point leads to its colour on a strip, if a strip is exact enough. */
  // prettier-ignore
  private ramp(
    atlas: Atlas, line: { from: Offset; to: Offset }, toShader: Affine, width: number, height: number, margin: number,
  ): Region | null {
    const { shader } = this;
    const box = { left: -margin, top: -margin, right: width + margin, bottom: height + margin };
    const positions = cornersOf(box, toShader).map((corner) => positionAlong(line, corner));
    const low = Math.min(0, Math.floor(Math.min(...positions) * 2 + 1e-6) / 2);
    const high = Math.max(1, Math.ceil(Math.max(...positions) * 2 - 1e-6) / 2);
    const isSmooth = shader.stops.every((stop, i) => i === 0 || stop - shader.stops[i - 1] >= CLOSEST_STOPS * (high - low));
    if (!isSmooth || (high - low > 1 && shader.tileMode !== 'clamp' && shader.tileMode !== 'mirror')) return null;

    const key = `ramp ${low} ${high} ${rampKey(shader)}`;
    const strip = atlas.get(key) ?? atlas.add(key, RAMP_LENGTH, 2, (context) => {
      context.fillStyle = addStops(context.createLinearGradient(0.5, 0, RAMP_LENGTH - 0.5, 0), shader, low, high);
      context.fillRect(0, 0, RAMP_LENGTH, 2);
    });
    const [topLeft, bottomLeft, topRight] = positions;
    const perPosition = (strip.ux * (RAMP_LENGTH - 1)) / (high - low);
    const ux = (perPosition * (topRight - topLeft)) / (width + 2 * margin);
    const uy = (perPosition * (bottomLeft - topLeft)) / (height + 2 * margin);
    const u = strip.u + strip.ux / 2 + perPosition * (topLeft - low) + margin * (ux + uy);
    return new Region(strip.source, strip.page, width, height, u, strip.v + strip.vy, ux, uy, 0, 0);
  }

  sameAs(other: GradientOp): boolean {
    return (
      this.tint === other.tint &&
      this.outline.equals(other.outline) &&
      this.matrix.equals(other.matrix) &&
      this.shader.equals(other.shader)
    );
  }
}
