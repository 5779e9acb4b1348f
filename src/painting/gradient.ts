import { FrameworkError } from '../foundation/errors.js';
import { Value } from '../foundation/value.js';
import { Alignment, AlignmentGeometry } from './alignment.js';
import type { Maybe, TextDirection, TileMode } from './basic-types.js';
import { Color, type ColorLike, toColor } from './color.js';
import { clampDouble, lerpDouble } from './lerp.js';
import { Matrix4 } from './matrix4.js';
import type { Offset } from './offset.js';
import { type MatrixLike, storageOf } from './path.js';
import type { Rect } from './rect.js';
import { Shader, type ShaderGeometry } from './shader.js';

/** Moves a gradient within its box. Subclasses must be immutable. */
export abstract class GradientTransform extends Value {
  /** The matrix for a gradient that fills `bounds`, or `null` for none. */
  abstract transform(bounds: Rect, options?: { textDirection?: Maybe<TextDirection> }): Matrix4 | null;
}

/** Turns a gradient about the centre of its box. */
export class GradientRotation extends GradientTransform {
  constructor(
    /** Clockwise. */
    readonly radians: number,
  ) {
    super();
  }

  transform({ center }: Rect): Matrix4 {
    return Matrix4.translationValues(center.dx, center.dy, 0).rotateZ(this.radians).translate(-center.dx, -center.dy);
  }
}

/** What every gradient is made from. */
export interface GradientProps {
  /** At least two. */
  colors: readonly ColorLike[];
  /** Where each colour lies, rising from 0 to 1. Evenly spaced by default. */
  stops?: Maybe<readonly number[]>;
  /** What shows beyond the ends. `'clamp'` by default. */
  tileMode?: Maybe<TileMode>;
  /** Moves the gradient within its box. */
  transform?: Maybe<GradientTransform>;
}

/** Colours that blend across a box: a `LinearGradient`, a `RadialGradient` or a `SweepGradient`. */
export abstract class Gradient extends Value {
  /** A shader that runs between two points. */
  static linear(
    from: Offset,
    to: Offset,
    colors: readonly ColorLike[],
    stops?: Maybe<readonly number[]>,
    tileMode?: Maybe<TileMode>,
    matrix4?: Maybe<MatrixLike>,
  ): Shader {
    return new LinearGradient({ colors, stops, tileMode }).place({ kind: 'linear', from, to }, matrix4);
  }

  /** A shader that runs outwards from a point. */
  static radial(
    center: Offset,
    radius: number,
    colors: readonly ColorLike[],
    stops?: Maybe<readonly number[]>,
    tileMode?: Maybe<TileMode>,
    matrix4?: Maybe<MatrixLike>,
    focal?: Maybe<Offset>,
    focalRadius = 0,
  ): Shader {
    const geometry = { kind: 'radial', center, radius, focal: focal ?? center, focalRadius } as const;
    return new RadialGradient({ colors, stops, tileMode }).place(geometry, matrix4);
  }

  /** A shader that runs round a point. */
  static sweep(
    center: Offset,
    colors: readonly ColorLike[],
    stops?: Maybe<readonly number[]>,
    tileMode?: Maybe<TileMode>,
    startAngle = 0,
    endAngle = 2 * Math.PI,
    matrix4?: Maybe<MatrixLike>,
  ): Shader {
    const geometry = { kind: 'sweep', center, startAngle, endAngle } as const;
    return new SweepGradient({ colors, stops, tileMode }).place(geometry, matrix4);
  }

  /** The gradient `t` of the way from `a` to `b`. Of different kinds, one fades out and then the other fades in. */
  static lerp<T extends Gradient>(a: Maybe<T>, b: Maybe<T>, t: number): T | null {
    if (!a) return (b?.scale(t) as T | undefined) ?? null;
    if (!b) return a.scale(1 - t) as T;
    if (a === b) return a;
    if (a.constructor !== b.constructor) return (t < 0.5 ? a.scale(1 - t * 2) : b.scale(t * 2 - 1)) as T;
    const stops = [...new Set([...a.impliedStops, ...b.impliedStops])]
      .sort((x, y) => x - y)
      // A hard edge needs its stop twice, with the colour on each side of it.
      .flatMap((stop) => (a.hasEdgeAt(stop) || b.hasEdgeAt(stop) ? [stop, stop] : [stop]));
    const colors = stops.map((stop, i) => {
      const after = stops[i - 1] === stop;
      return Color.lerp(a.colorAt(stop, after), b.colorAt(stop, after), t);
    });
    const { tileMode, transform } = t < 0.5 ? a : b;
    return a.blend(b, t, { colors, stops, tileMode, transform }) as T;
  }

  /** The colours, in order. */
  readonly colors: readonly Color[];
  /** Where each colour lies, or `null` if they are evenly spaced. */
  readonly stops: readonly number[] | null;
  /** What shows beyond the ends. */
  readonly tileMode: TileMode;
  /** Moves the gradient within its box. */
  readonly transform: GradientTransform | null;

  constructor({ colors, stops, tileMode, transform }: GradientProps) {
    super();
    if (!(colors?.length >= 2) || (stops && (stops.length !== colors.length || !stops.every(Number.isFinite)))) {
      throw new FrameworkError({
        summary: `A gradient was given ${colors?.length ?? 0} colours${stops ? ` and the stops [${stops.join(', ')}]` : ''}.`,
        hint: 'Give it at least two colours, and either no stops or a number for each colour.',
      });
    }
    this.colors = Object.freeze(colors.map(toColor));
    this.stops = stops ? Object.freeze([...stops]) : null;
    this.tileMode = tileMode ?? 'clamp';
    this.transform = transform ?? null;
  }

  /** The gradient laid over `rect`, for `Paint.shader`. */
  createShader(rect: Rect, options: { textDirection?: Maybe<TextDirection> } = {}): Shader {
    return this.place(this.geometryIn(rect, options.textDirection), this.transform?.transform(rect, options));
  }

  /** With the opacity of every colour multiplied by `factor`. */
  scale(factor: number): this {
    return this.withColors(this.colors.map((color) => color.withOpacity(color.a * factor)));
  }

  /** With every colour at that opacity. */
  withOpacity(opacity: number): this {
    return this.withColors(this.colors.map((color) => color.withOpacity(opacity)));
  }

  /** @internal The same geometry with other colours. */
  withColors(colors: readonly Color[]): this {
    return this.blend(this, 0, { ...this, colors }) as this;
  }

  /** @internal Where the gradient lies in `rect`. */
  protected abstract geometryIn(rect: Rect, textDirection: Maybe<TextDirection>): ShaderGeometry;

  /** @internal A gradient of `ramp`, whose geometry is `t` of the way to that of `other`. */
  protected abstract blend(other: this, t: number, ramp: GradientProps): Gradient;

  private get impliedStops(): readonly number[] {
    let least = 0;
    const last = this.colors.length - 1;
    return this.colors.map((_, i) => (least = clampDouble(this.stops?.[i] ?? i / last, least, 1)));
  }

  private hasEdgeAt(stop: number): boolean {
    const stops = this.impliedStops;
    return stops.indexOf(stop) !== stops.lastIndexOf(stop);
  }

  private colorAt(position: number, afterEdge: boolean): Color {
    const stops = this.impliedStops;
    const next = stops.findIndex((stop) => (afterEdge ? stop > position : stop >= position));
    if (next <= 0) return this.colors[next === 0 ? 0 : stops.length - 1];
    const t = (position - stops[next - 1]) / (stops[next] - stops[next - 1]);
    return Color.lerp(this.colors[next - 1], this.colors[next], t);
  }

  private place(geometry: ShaderGeometry, matrix: Maybe<MatrixLike>): Shader {
    const m = matrix && storageOf(matrix);
    const ramp = { colors: this.colors, stops: Object.freeze(this.impliedStops), tileMode: this.tileMode };
    return new Shader(geometry, ramp, m ? [m[0], m[1], m[4], m[5], m[12], m[13]] : null);
  }
}

/** What a `LinearGradient` is made from. */
export interface LinearGradientProps extends GradientProps {
  /** Where stop 0 lies. The middle of the left edge by default. */
  begin?: Maybe<AlignmentGeometry>;
  /** Where stop 1 lies. The middle of the right edge by default. */
  end?: Maybe<AlignmentGeometry>;
}

/** Colours that blend along a line. */
export class LinearGradient extends Gradient {
  /** Where stop 0 lies. */
  readonly begin: AlignmentGeometry;
  /** Where stop 1 lies. */
  readonly end: AlignmentGeometry;

  constructor(props: LinearGradientProps) {
    super(props);
    this.begin = props.begin ?? Alignment.centerLeft;
    this.end = props.end ?? Alignment.centerRight;
  }

  /** @internal */
  protected geometryIn(rect: Rect, textDirection: Maybe<TextDirection>): ShaderGeometry {
    const from = this.begin.resolve(textDirection).withinRect(rect);
    return { kind: 'linear', from, to: this.end.resolve(textDirection).withinRect(rect) };
  }

  /** @internal */
  protected blend(other: this, t: number, ramp: GradientProps): LinearGradient {
    const begin = AlignmentGeometry.lerp(this.begin, other.begin, t);
    return new LinearGradient({ ...ramp, begin, end: AlignmentGeometry.lerp(this.end, other.end, t) });
  }
}

/** What a `RadialGradient` is made from. */
export interface RadialGradientProps extends GradientProps {
  /** The centre of the circle at stop 1. The centre of the box by default. */
  center?: Maybe<AlignmentGeometry>;
  /** As a fraction of the box's shortest side. 0.5 by default. */
  radius?: Maybe<number>;
  /** The centre of the circle at stop 0, if it is not `center`. */
  focal?: Maybe<AlignmentGeometry>;
  /** The radius of the circle round `focal`, as a fraction of the box's shortest side. */
  focalRadius?: Maybe<number>;
}

/** Colours that blend outwards in circles. */
export class RadialGradient extends Gradient {
  /** The centre of the circle at stop 1. */
  readonly center: AlignmentGeometry;
  /** As a fraction of the box's shortest side. */
  readonly radius: number;
  /** The centre of the circle at stop 0, if it is not `center`. */
  readonly focal: AlignmentGeometry | null;
  /** The radius of the circle round `focal`. */
  readonly focalRadius: number;

  constructor(props: RadialGradientProps) {
    super(props);
    this.center = props.center ?? Alignment.center;
    this.radius = props.radius ?? 0.5;
    this.focal = props.focal ?? null;
    this.focalRadius = props.focalRadius ?? 0;
  }

  /** @internal */
  protected geometryIn(rect: Rect, textDirection: Maybe<TextDirection>): ShaderGeometry {
    return {
      kind: 'radial',
      center: this.center.resolve(textDirection).withinRect(rect),
      radius: this.radius * rect.shortestSide,
      focal: (this.focal ?? this.center).resolve(textDirection).withinRect(rect),
      focalRadius: this.focal ? this.focalRadius * rect.shortestSide : 0,
    };
  }

  /** @internal */
  protected blend(other: this, t: number, ramp: GradientProps): RadialGradient {
    return new RadialGradient({
      ...ramp,
      center: AlignmentGeometry.lerp(this.center, other.center, t),
      radius: Math.max(0, lerpDouble(this.radius, other.radius, t)),
      focal:
        (this.focal ?? other.focal) &&
        AlignmentGeometry.lerp(this.focal ?? this.center, other.focal ?? other.center, t),
      focalRadius: Math.max(0, lerpDouble(this.focalRadius, other.focalRadius, t)),
    });
  }
}

/** What a `SweepGradient` is made from. */
export interface SweepGradientProps extends GradientProps {
  /** The centre of the box by default. */
  center?: Maybe<AlignmentGeometry>;
  /** Where stop 0 lies, in radians clockwise from the x axis. 0 by default. */
  startAngle?: Maybe<number>;
  /** Where stop 1 lies. A whole turn by default. */
  endAngle?: Maybe<number>;
}

/** Colours that blend round a point. */
export class SweepGradient extends Gradient {
  /** The point that the colours go round. */
  readonly center: AlignmentGeometry;
  /** Where stop 0 lies, in radians clockwise from the x axis. */
  readonly startAngle: number;
  /** Where stop 1 lies. */
  readonly endAngle: number;

  constructor(props: SweepGradientProps) {
    super(props);
    this.center = props.center ?? Alignment.center;
    this.startAngle = props.startAngle ?? 0;
    this.endAngle = props.endAngle ?? 2 * Math.PI;
  }

  /** @internal */
  protected geometryIn(rect: Rect, textDirection: Maybe<TextDirection>): ShaderGeometry {
    const { startAngle, endAngle } = this;
    return { kind: 'sweep', center: this.center.resolve(textDirection).withinRect(rect), startAngle, endAngle };
  }

  /** @internal */
  protected blend(other: this, t: number, ramp: GradientProps): SweepGradient {
    return new SweepGradient({
      ...ramp,
      center: AlignmentGeometry.lerp(this.center, other.center, t),
      startAngle: lerpDouble(this.startAngle, other.startAngle, t),
      endAngle: lerpDouble(this.endAngle, other.endAngle, t),
    });
  }
}
