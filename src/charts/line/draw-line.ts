import { line } from 'd3-shape';
import { type Canvas, clampDouble, type Color, type Maybe, Offset, Paint, Path, type Rect } from '../../index.js';
import { INSET, project } from '../axes/axes.js';
import type { Extent, Samples } from '../data/samples.js';

/** How a line is drawn. */
export interface LineStyle {
  /** Whether the area between the line and zero is tinted. */
  area?: Maybe<boolean>;
  /** The thickness of the line; 2 by default, and 1.5 where there are more samples than pixels. */
  strokeWidth?: Maybe<number>;
}

/** Where lines are drawn, and the values at the edges. */
export interface Viewport {
  readonly area: Rect;
  readonly x: Extent;
  readonly y: Extent;
  readonly pixelRatio: number;
}

/** One line, ready to draw. */
export interface Line extends LineStyle {
  readonly samples: Samples;
  readonly color: Color;
}

const AREA_OPACITY = 0.14;
/** Points are kept within this many pixels, which a canvas can still draw to. */
const FAR = 1e6;

/** All that `drawLines` draws from. */
export function inputsOf(lines: readonly Line[], { area, x, y, pixelRatio }: Viewport): unknown[] {
  const each = lines.flatMap(({ samples, color, area, strokeWidth }) => [samples.version, color, area, strokeWidth]);
  return [area, ...x, ...y, pixelRatio, ...each];
}

/** Draws each line as a path or, if it has more samples than pixels, as a strip in each column of device pixels. */
export function drawLines(canvas: Canvas, lines: readonly Line[], view: Viewport): void {
  const { area, pixelRatio } = view;
  if (area.isEmpty) return;
  const baseline = clampDouble(project(view.y, area.bottom, area.top)(0), area.top, area.bottom);
  canvas.save();
  canvas.clipRect(area.inflate(INSET));
  for (const { samples, color, strokeWidth, area: isFilled } of lines) {
    const isDense = samples.countWithin(...view.x) > area.width;
    const edges = isDense || isFilled ? traceColumns(samples, view) : null;
    const drawStrips = (strips: Float32Array, tint: Color): void =>
      canvas.drawColumns(area.left, area.width / (strips.length / 2), strips, tint);
    if (edges && isFilled) drawStrips(reachTo(edges, baseline), color.withOpacity(color.opacity * AREA_OPACITY));
    if (edges && isDense) drawStrips(thicken(edges, (strokeWidth ?? 1.5) / 2, pixelRatio), color);
    else drawSparse(canvas, samples, view, color, strokeWidth ?? 2);
  }
  canvas.restore();
}

function drawSparse(canvas: Canvas, samples: Samples, view: Viewport, color: Color, strokeWidth: number): void {
  const { area } = view;
  const [toX, toY] = [project(view.x, area.left, area.right), project(view.y, area.bottom, area.top)];
  const points: [number, number][] = [];
  samples.visit(...view.x, 0, (x, y) => points.push([toX(x), Math.max(-FAR, Math.min(FAR, toY(y)))]));
  const path = new Path();
  const dots: Offset[] = [];
  const context = {
    moveTo: (x: number, y: number) => path.moveTo(x, y),
    lineTo: (x: number, y: number) => path.lineTo(x, y),
    // d3 closes only a run of one point, which a stroke would not show.
    closePath: () => dots.push(new Offset(...path.currentPoint)),
  };
  line()
    .defined(([, y]) => !Number.isNaN(y))
    .context(context as unknown as CanvasRenderingContext2D)(points);
  canvas.drawPath(path, new Paint({ color, style: 'stroke', strokeWidth, strokeCap: 'round', strokeJoin: 'round' }));
  for (const dot of dots) canvas.drawCircle(dot, strokeWidth + 1, new Paint({ color }));
}

/** The top and the bottom of the line in each column of device pixels. In a column that it misses, the top is the greater. */
function traceColumns(samples: Samples, { area, x: [from, to], y, pixelRatio }: Viewport): Float32Array {
  const count = Math.max(1, Math.round(area.width * pixelRatio));
  const lows = new Float64Array(count).fill(Infinity);
  const highs = new Float64Array(count).fill(-Infinity);
  const include = (column: number, low: number, high: number): void => {
    if (low < lows[column]) lows[column] = low;
    if (high > highs[column]) highs[column] = high;
  };
  // A little less than the full count, so that the last sample falls in the last column.
  const perUnit = (count - 1e-6) / (to - from);
  let lastAt = 0;
  let lastValue = NaN;
  samples.visit(from, to, 1 / perUnit, (x, first, last, low, high) => {
    const at = (x - from) * perUnit;
    const column = Math.floor(at);
    if (column >= 0 && column < count) include(column, low, high);
    if (column > lastAt && !Number.isNaN(first + lastValue)) {
      // The columns on both sides of each border that the line crosses reach to the crossing.
      const slope = (first - lastValue) / (at - lastAt);
      for (let border = Math.max(0, Math.floor(lastAt) + 1); border <= Math.min(column, count); border++) {
        const value = lastValue + slope * (border - lastAt);
        if (border > 0) include(border - 1, value, value);
        if (border < count) include(border, value, value);
      }
    }
    lastAt = at;
    lastValue = last;
  });

  const toY = project(y, area.bottom, area.top);
  const edges = new Float32Array(2 * count);
  const [above, below] = [area.top - 4 * INSET, area.bottom + 4 * INSET];
  for (let i = 0; i < count; i++) {
    const isEmpty = lows[i] > highs[i];
    edges[2 * i] = isEmpty ? Infinity : clampDouble(toY(highs[i]), above, below);
    edges[2 * i + 1] = isEmpty ? -Infinity : clampDouble(toY(lows[i]), above, below);
  }
  return edges;
}

/** The strips that a round pen of `radius` covers as it follows `edges`. */
function thicken(edges: Float32Array, radius: number, pixelRatio: number): Float32Array {
  const strips = new Float32Array(edges.length);
  const reach = Math.max(0, Math.ceil(radius * pixelRatio) - 1);
  const heights = Array.from({ length: reach + 1 }, (_, away) => Math.sqrt(radius ** 2 - (away / pixelRatio) ** 2));
  for (let i = 0; i < edges.length; i += 2) {
    let top = Infinity;
    let bottom = -Infinity;
    for (let j = Math.max(0, i - 2 * reach); j <= i + 2 * reach && j < edges.length; j += 2) {
      const height = heights[Math.abs(j - i) >> 1];
      top = Math.min(top, edges[j] - height);
      bottom = Math.max(bottom, edges[j + 1] + height);
    }
    strips[i] = top;
    strips[i + 1] = bottom;
  }
  return strips;
}

/** The strips between `edges` and `baseline`. */
function reachTo(edges: Float32Array, baseline: number): Float32Array {
  const strips = edges.slice();
  for (let i = 0; i < edges.length; i += 2) {
    if (edges[i] > edges[i + 1]) continue;
    strips[i] = Math.min(edges[i], baseline);
    strips[i + 1] = Math.max(edges[i + 1], baseline);
  }
  return strips;
}
