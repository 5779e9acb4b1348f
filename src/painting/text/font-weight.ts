import { describeValue } from '../../foundation/diagnostics.js';
import { FrameworkError } from '../../foundation/errors.js';
import { Value } from '../../foundation/value.js';

/** A `FontWeight`, its name, or its CSS number. */
export type FontWeightLike = FontWeight | number | 'normal' | 'bold' | `w${1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}00`;

/** How thick the strokes of a font are. */
export class FontWeight extends Value {
  /** Thin. */
  static readonly w100 = new FontWeight(100);
  /** Extra light. */
  static readonly w200 = new FontWeight(200);
  /** Light. */
  static readonly w300 = new FontWeight(300);
  /** Regular. */
  static readonly w400 = new FontWeight(400);
  /** Medium. */
  static readonly w500 = new FontWeight(500);
  /** Semi-bold. */
  static readonly w600 = new FontWeight(600);
  /** Bold. */
  static readonly w700 = new FontWeight(700);
  /** Extra bold. */
  static readonly w800 = new FontWeight(800);
  /** Black. */
  static readonly w900 = new FontWeight(900);
  /** The same as `w400`. */
  static readonly normal = this.w400;
  /** The same as `w700`. */
  static readonly bold = this.w700;
  /** The nine named weights, thinnest first. */
  static readonly values: readonly FontWeight[] = Object.freeze([
    ...[this.w100, this.w200, this.w300, this.w400, this.w500],
    ...[this.w600, this.w700, this.w800, this.w900],
  ]);

  /** The named weight nearest to the point `t` of the way from `a` to `b`. A missing one counts as `normal`. */
  static lerp(a: FontWeight | null | undefined, b: FontWeight | null | undefined, t: number): FontWeight | null {
    if (!a && !b) return null;
    const from = a?.value ?? 400;
    return FontWeight.values[nearestIndex(from + ((b?.value ?? 400) - from) * t)];
  }

  constructor(
    /** The CSS weight, from 1 to 1000. */
    readonly value: number,
  ) {
    super();
    if (!(typeof value === 'number' && value >= 1 && value <= 1000)) {
      throw new FrameworkError({
        summary: `${describeValue(value)} is not a font weight.`,
        hint: "Use a constant such as FontWeight.bold, its name ('bold', 'w600'), or a number from 1 to 1000.",
      });
    }
  }

  /** The place in `values` of the nearest named weight. */
  get index(): number {
    return nearestIndex(this.value);
  }

  override equals(other: unknown): boolean {
    return other instanceof FontWeight && other.value === this.value;
  }

  override toString(): string {
    return `FontWeight.w${this.value}`;
  }
}

function nearestIndex(value: number): number {
  return Math.min(8, Math.max(0, Math.round(value / 100) - 1));
}

/** The weight that `weight` stands for. */
export function toFontWeight(weight: FontWeightLike): FontWeight {
  if (weight instanceof FontWeight) return weight;
  if (typeof weight === 'number') return FontWeight.values[weight / 100 - 1] ?? new FontWeight(weight);
  const named: unknown = FontWeight[weight];
  return named instanceof FontWeight ? named : new FontWeight(weight as never);
}
