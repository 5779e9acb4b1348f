import { describeValue } from '../../foundation/diagnostics.js';
import { FrameworkError } from '../../foundation/errors.js';
import { Value } from '../../foundation/value.js';

/** How the lines of a `TextDecoration` are drawn. */
export type TextDecorationStyle = 'solid' | 'double' | 'dotted' | 'dashed' | 'wavy';

/** A `TextDecoration` or its name. */
export type TextDecorationLike = TextDecoration | 'none' | 'underline' | 'overline' | 'lineThrough';

/** Lines drawn under, over or through text. */
export class TextDecoration extends Value {
  /** No line. */
  static readonly none = new TextDecoration(0);
  /** A line under the text. */
  static readonly underline = new TextDecoration(1);
  /** A line over the text. */
  static readonly overline = new TextDecoration(2);
  /** A line through the text. */
  static readonly lineThrough = new TextDecoration(4);

  /** All the lines of `decorations` together. */
  static combine(decorations: readonly TextDecorationLike[]): TextDecoration {
    return new TextDecoration(decorations.reduce((mask, each) => mask | toTextDecoration(each).mask, 0));
  }

  private constructor(private readonly mask: number) {
    super();
  }

  /** Whether this has every line that `other` has. */
  contains(other: TextDecoration): boolean {
    return (this.mask | other.mask) === this.mask;
  }

  override equals(other: unknown): boolean {
    return other instanceof TextDecoration && other.mask === this.mask;
  }

  override toString(): string {
    const names = ['underline', 'overline', 'lineThrough'].filter((_, bit) => this.mask & (1 << bit));
    return `TextDecoration.${names.join('+') || 'none'}`;
  }
}

/** The decoration that `decoration` stands for. */
export function toTextDecoration(decoration: TextDecorationLike): TextDecoration {
  const found: unknown = typeof decoration === 'string' ? TextDecoration[decoration] : decoration;
  if (found instanceof TextDecoration) return found;
  throw new FrameworkError({
    summary: `${describeValue(decoration)} is not a text decoration.`,
    hint: 'Use TextDecoration.underline, overline, lineThrough or none, or TextDecoration.combine([...]).',
  });
}
