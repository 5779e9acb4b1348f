import { DEV } from '../foundation/dev.js';
import { FrameworkError } from '../foundation/errors.js';
import { Value } from '../foundation/value.js';
import type { BlurStyle, Maybe } from './basic-types.js';
import { BLACK, Color, type ColorLike, toColor } from './color.js';
import { lerpDouble } from './lerp.js';
import { fixed } from './numbers.js';
import { Offset } from './offset.js';

/** What a `Shadow` is made from. */
export interface ShadowProps {
  /** Black by default. */
  color?: Maybe<ColorLike>;
  /** How far the shadow lies from what casts it. */
  offset?: Maybe<Offset>;
  /** How soft the shadow is. 0, the default, is sharp. */
  blurRadius?: Maybe<number>;
}

/** What a `BoxShadow` is made from. */
export interface BoxShadowProps extends ShadowProps {
  /** How much the box grows before it is blurred. */
  spreadRadius?: Maybe<number>;
  /** Where the blur shows. `'normal'` by default. */
  blurStyle?: Maybe<BlurStyle>;
}

/** A shadow, such as that of text. */
export class Shadow extends Value {
  /** The standard deviation of the Gaussian blur that a blur radius stands for. */
  static convertRadiusToSigma(radius: number): number {
    return radius > 0 ? radius * 0.57735 + 0.5 : 0;
  }

  /** The shadow `t` of the way from `a` to `b`. A missing end is the other end with no offset or blur. */
  static lerp(a: Maybe<Shadow>, b: Maybe<Shadow>, t: number): Shadow | null {
    if (!a) return b?.scale(t) ?? null;
    if (!b) return a.scale(1 - t);
    return new Shadow(lerpShared(a, b, t));
  }

  /** Two lists interpolated in pairs. The extra shadows of the longer one shrink away. */
  static lerpList(a: Maybe<readonly Shadow[]>, b: Maybe<readonly Shadow[]>, t: number): Shadow[] | null {
    return lerpPairs(a, b, (from, to) => Shadow.lerp(from, to, t));
  }

  /** The colour of the shadow where it is densest. */
  readonly color: Color;
  /** How far the shadow lies from what casts it. */
  readonly offset: Offset;
  /** How soft the shadow is. */
  readonly blurRadius: number;

  constructor({ color, offset, blurRadius }: ShadowProps = {}) {
    super();
    this.color = toColor(color ?? BLACK);
    this.offset = offset ?? Offset.zero;
    this.blurRadius = blurRadius ?? 0;
    if (DEV && !(this.blurRadius >= 0 && this.blurRadius < Infinity)) {
      throw new FrameworkError({
        summary: `A shadow was given a blurRadius of ${blurRadius}.`,
        hint: 'Use a finite number that is 0 or more.',
      });
    }
  }

  /** The standard deviation of the blur. */
  get blurSigma(): number {
    return Shadow.convertRadiusToSigma(this.blurRadius);
  }

  /** With its lengths multiplied by `factor`. */
  scale(factor: number): Shadow {
    const blurRadius = Math.max(0, this.blurRadius * factor);
    return new Shadow({ color: this.color, offset: this.offset.multiply(factor), blurRadius });
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof Shadow &&
      other.constructor === this.constructor &&
      other.blurRadius === this.blurRadius &&
      other.color.equals(this.color) &&
      other.offset.equals(this.offset)
    );
  }

  override toString(): string {
    return `Shadow(${this.color.toCss()}, ${this.offset.toString()}, ${fixed(this.blurRadius)})`;
  }
}

/** The shadow of a box. */
export class BoxShadow extends Shadow {
  /** The shadow `t` of the way from `a` to `b`. A missing end is the other end with no offset, blur or spread. */
  static override lerp(a: Maybe<BoxShadow>, b: Maybe<BoxShadow>, t: number): BoxShadow | null {
    if (!a) return b?.scale(t) ?? null;
    if (!b) return a.scale(1 - t);
    return new BoxShadow({
      ...lerpShared(a, b, t),
      spreadRadius: lerpDouble(a.spreadRadius, b.spreadRadius, t),
      blurStyle: a.blurStyle === 'normal' ? b.blurStyle : a.blurStyle,
    });
  }

  /** Two lists interpolated in pairs. The extra shadows of the longer one shrink away. */
  static override lerpList(
    a: Maybe<readonly BoxShadow[]>,
    b: Maybe<readonly BoxShadow[]>,
    t: number,
  ): BoxShadow[] | null {
    return lerpPairs(a, b, (from, to) => BoxShadow.lerp(from, to, t));
  }

  /** How much the box grows before it is blurred. */
  readonly spreadRadius: number;
  /** Where the blur shows. */
  readonly blurStyle: BlurStyle;

  constructor(props: BoxShadowProps = {}) {
    super(props);
    this.spreadRadius = props.spreadRadius ?? 0;
    this.blurStyle = props.blurStyle ?? 'normal';
  }

  override scale(factor: number): BoxShadow {
    const { offset, blurRadius } = super.scale(factor);
    return this.copyWith({ offset, blurRadius, spreadRadius: this.spreadRadius * factor });
  }

  /** With some fields replaced. */
  copyWith(changes: BoxShadowProps = {}): BoxShadow {
    return new BoxShadow({
      color: changes.color ?? this.color,
      offset: changes.offset ?? this.offset,
      blurRadius: changes.blurRadius ?? this.blurRadius,
      spreadRadius: changes.spreadRadius ?? this.spreadRadius,
      blurStyle: changes.blurStyle ?? this.blurStyle,
    });
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof BoxShadow &&
      other.spreadRadius === this.spreadRadius &&
      other.blurStyle === this.blurStyle &&
      super.equals(other)
    );
  }

  override toString(): string {
    const lengths = fixed(this.blurRadius, this.spreadRadius);
    return `BoxShadow(${this.color.toCss()}, ${this.offset.toString()}, ${lengths}, ${this.blurStyle})`;
  }
}

function lerpShared(a: Shadow, b: Shadow, t: number): ShadowProps {
  return {
    color: Color.lerp(a.color, b.color, t),
    offset: Offset.lerp(a.offset, b.offset, t),
    // A curve that overshoots must not make the blur negative.
    blurRadius: Math.max(0, lerpDouble(a.blurRadius, b.blurRadius, t)),
  };
}

function lerpPairs<T>(
  a: Maybe<readonly T[]>,
  b: Maybe<readonly T[]>,
  lerp: (from: Maybe<T>, to: Maybe<T>) => T | null,
): T[] | null {
  if (!a && !b) return null;
  return Array.from({ length: Math.max(a?.length ?? 0, b?.length ?? 0) }, (_, i) => lerp(a?.[i], b?.[i]) as T);
}
