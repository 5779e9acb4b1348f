import { Color } from '../../painting/color.js';
import type { Offset } from '../../painting/offset.js';
import type { Shader } from '../../painting/shader.js';
import { Affine } from '../affine.js';
import type { Edges } from '../box.js';

/** A tiled gradient is written out stop by stop, up to this many times. */
const MOST_REPEATS = 512;
const TURN = 2 * Math.PI;

/** `outer` after the shader's own matrix. */
export function shaderSpace({ matrix }: Shader, outer: Affine): Affine {
  return matrix ? outer.times(new Affine(...matrix)) : outer;
}

/** Equal for shaders with the same colours along their length. */
export function rampKey({ colors, stops, tileMode }: Shader): string {
  return `${colors.map((color) => color.value).join()} ${stops.join()} ${tileMode}`;
}

/** Equal for shaders that give the same pixels, when `space` leads from their coordinates to a picture's. */
export function shaderKey(shader: Shader, space: Affine): string {
  const { geometry } = shader;
  const at = (point: Offset): number[] => {
    const { tx, ty } = space.translated(point.dx, point.dy);
    return [tx, ty];
  };
  const place =
    geometry.kind === 'linear'
      ? [...at(geometry.from), ...at(geometry.to)]
      : geometry.kind === 'radial'
        ? [...at(geometry.center), ...at(geometry.focal), geometry.radius, geometry.focalRadius]
        : [...at(geometry.center), geometry.startAngle, geometry.endAngle];
  const numbers = [space.a, space.b, space.c, space.d, ...place].map((value) => Math.round(value * 4096));
  return `${geometry.kind} ${numbers.join()} ${rampKey(shader)}`;
}

/** The corners of `box` under `matrix`. */
export function cornersOf({ left, top, right, bottom }: Edges, matrix: Affine): [number, number][] {
  return [left, right].flatMap((x) =>
    [top, bottom].map((y): [number, number] => {
      const { tx, ty } = matrix.translated(x, y);
      return [tx, ty];
    }),
  );
}

/** How far along a linear gradient a point lies. */
export function positionAlong({ from, to }: { from: Offset; to: Offset }, [x, y]: [number, number]): number {
  const { dx, dy, distanceSquared } = to.subtract(from);
  return ((x - from.dx) * dx + (y - from.dy) * dy) / distanceSquared;
}

/** Gives `gradient` the shader's colours from position `low` to position `high`, with its tile mode applied. */
export function addStops(gradient: CanvasGradient, shader: Shader, low: number, high: number): CanvasGradient {
  const { colors, stops, tileMode } = shader;
  const last = colors.length - 1;
  const once = [0, ...stops, 1].map((at, i) => ({ at, color: colors[Math.min(Math.max(i - 1, 0), last)] }));
  let all = once;
  if (tileMode === 'decal') {
    all = [{ at: 0, color: new Color(0) }, ...once, { at: 1, color: new Color(0) }];
  } else if (tileMode !== 'clamp') {
    const mirrored = once.map(({ at, color }) => ({ at: 1 - at, color })).reverse();
    const first = Math.floor(low);
    all = Array.from({ length: Math.min(MOST_REPEATS, Math.max(1, Math.ceil(high) - first)) }, (_, i) =>
      (tileMode === 'mirror' && (first + i) % 2 !== 0 ? mirrored : once).map(({ at, color }) => ({
        at: first + i + at,
        color,
      })),
    ).flat();
  }
  const colorAt = (position: number, next: number): Color => {
    if (next <= 0) return all[next === 0 ? 0 : all.length - 1].color;
    const [a, b] = [all[next - 1], all[next]];
    return Color.lerp(a.color, b.color, (position - a.at) / (b.at - a.at));
  };
  gradient.addColorStop(
    0,
    colorAt(
      low,
      all.findIndex(({ at }) => at >= low),
    ).toCss(),
  );
  for (const { at, color } of all) {
    if (at >= low && at <= high) gradient.addColorStop((at - low) / (high - low), color.toCss());
  }
  gradient.addColorStop(
    1,
    colorAt(
      high,
      all.findIndex(({ at }) => at > high),
    ).toCss(),
  );
  return gradient;
}

/** Covers `box`, in the context's coordinates, with a gradient. `space` leads there from the shader's coordinates. */
export function fillGradient(context: CanvasRenderingContext2D, shader: Shader, space: Affine, box: Edges): void {
  context.save();
  context.beginPath();
  context.rect(box.left, box.top, box.right - box.left, box.bottom - box.top);
  context.transform(space.a, space.b, space.c, space.d, space.tx, space.ty);
  context.fillStyle =
    createGradient(context, shader, cornersOf(box, space.inverted())) ?? (shader.colors.at(-1) as Color).toCss();
  context.fill();
  context.restore();
}

/** `null` for a gradient that has no length. */
function createGradient(
  context: CanvasRenderingContext2D,
  shader: Shader,
  corners: [number, number][],
): CanvasGradient | null {
  const { geometry } = shader;
  const isClamped = shader.tileMode === 'clamp';
  if (geometry.kind === 'linear') {
    const positions = corners.map((corner) => positionAlong(geometry, corner));
    if (!positions.every(Number.isFinite)) return null;
    const low = isClamped ? 0 : Math.min(...positions);
    const high = isClamped ? 1 : Math.max(...positions);
    const step = geometry.to.subtract(geometry.from);
    const [from, to] = [low, high].map((position) => geometry.from.add(step.multiply(position)));
    return addStops(context.createLinearGradient(from.dx, from.dy, to.dx, to.dy), shader, low, high);
  }
  const { center } = geometry;
  if (geometry.kind === 'sweep') {
    const span = geometry.endAngle - geometry.startAngle;
    if (!(span > 0) || !center.isFinite) return null;
    const low = -geometry.startAngle / span;
    return addStops(context.createConicGradient(0, center.dx, center.dy), shader, low, low + TURN / span);
  }
  const { focal, focalRadius, radius } = geometry;
  if (!(radius > 0 && focalRadius >= 0) || !Number.isFinite(radius + center.distance + focal.distance)) return null;
  const step = center.subtract(focal);
  const growth = radius - focalRadius - step.distance;
  const farthest = Math.max(...corners.map(([x, y]) => Math.hypot(x - focal.dx, y - focal.dy)));
  const high = isClamped || growth <= 0 ? 1 : Math.min(MOST_REPEATS, Math.max(1, farthest / growth));
  const end = focal.add(step.multiply(high));
  const endRadius = focalRadius + (radius - focalRadius) * high;
  return addStops(
    context.createRadialGradient(focal.dx, focal.dy, focalRadius, end.dx, end.dy, endRadius),
    shader,
    0,
    high,
  );
}
