import { FrameworkError } from '../../foundation/errors.js';
import { Value } from '../../foundation/value.js';

let unscaled: TextScaler | undefined;

/** Turns the font size of a style into the size that is drawn, so that text follows the reader's preference. */
export abstract class TextScaler extends Value {
  /** Leaves sizes as they are. */
  static get noScaling(): TextScaler {
    return (unscaled ??= new LinearTextScaler(1));
  }

  /** Multiplies sizes by `textScaleFactor`. */
  static linear(textScaleFactor: number): TextScaler {
    if (!(textScaleFactor >= 0 && textScaleFactor < Infinity)) {
      throw new FrameworkError({
        summary: `A text scale of ${textScaleFactor} was given.`,
        hint: 'Use a finite number that is not negative; 1 leaves text as it is.',
      });
    }
    return textScaleFactor === 1 ? TextScaler.noScaling : new LinearTextScaler(textScaleFactor);
  }

  /** The size to draw for `fontSize`. */
  abstract scale(fontSize: number): number;

  /** The factor at the default font size: only a guide if the scaler is not linear. */
  get textScaleFactor(): number {
    return this.scale(14) / 14;
  }

  /** A scaler like this one, whose factor stays within the limits. */
  clamp({ minScaleFactor, maxScaleFactor }: TextScaleLimits = {}): TextScaler {
    const min = minScaleFactor ?? 0;
    const max = maxScaleFactor ?? Infinity;
    if (this instanceof LinearTextScaler) return TextScaler.linear(Math.min(max, Math.max(min, this.textScaleFactor)));
    return min === 0 && max === Infinity ? this : new ClampedTextScaler(this, min, max);
  }
}

/** The limits of `TextScaler.clamp`. */
export interface TextScaleLimits {
  /** The least factor; 0 by default. */
  minScaleFactor?: number | null;
  /** The greatest factor; no limit by default. */
  maxScaleFactor?: number | null;
}

class LinearTextScaler extends TextScaler {
  constructor(private readonly factor: number) {
    super();
  }

  override get textScaleFactor(): number {
    return this.factor;
  }

  scale(fontSize: number): number {
    return fontSize * this.factor;
  }

  override equals(other: unknown): boolean {
    return other instanceof LinearTextScaler && other.factor === this.factor;
  }
}

class ClampedTextScaler extends TextScaler {
  constructor(
    private readonly inner: TextScaler,
    private readonly min: number,
    private readonly max: number,
  ) {
    super();
  }

  scale(fontSize: number): number {
    return Math.min(this.max * fontSize, Math.max(this.min * fontSize, this.inner.scale(fontSize))) || 0;
  }
}
