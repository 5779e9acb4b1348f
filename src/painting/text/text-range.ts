import { Value } from '../../foundation/value.js';

/** Which side a position leans to where one offset has two places: at a soft line break, or between two directions. */
export type TextAffinity = 'upstream' | 'downstream';

/** A place between two characters of a string. */
export class TextPosition extends Value {
  /** The number of UTF-16 code units before it. */
  readonly offset: number;
  /** Whether it belongs with the character before it (`upstream`) or after it (`downstream`, the default). */
  readonly affinity: TextAffinity;

  constructor({ offset, affinity }: { offset: number; affinity?: TextAffinity | null }) {
    super();
    this.offset = offset;
    this.affinity = affinity ?? 'downstream';
  }
}

/** A stretch of a string, in UTF-16 code units. */
export class TextRange extends Value {
  /** The range that stands for none. */
  static readonly empty = new TextRange({ start: -1, end: -1 });

  /** The range of no length at `offset`. */
  static collapsed(offset: number): TextRange {
    return new TextRange({ start: offset, end: offset });
  }

  /** The offset of the first code unit. */
  readonly start: number;
  /** The offset after the last code unit. */
  readonly end: number;

  constructor({ start, end }: { start: number; end: number }) {
    super();
    this.start = start;
    this.end = end;
  }

  /** Whether neither end is negative. */
  get isValid(): boolean {
    return this.start >= 0 && this.end >= 0;
  }

  /** Whether it has no length. */
  get isCollapsed(): boolean {
    return this.start === this.end;
  }

  /** Whether `start` is not after `end`. */
  get isNormalized(): boolean {
    return this.end >= this.start;
  }

  /** The part of `text` before this range. */
  textBefore(text: string): string {
    return text.substring(0, this.start);
  }

  /** The part of `text` after this range. */
  textAfter(text: string): string {
    return text.substring(this.end);
  }

  /** The part of `text` in this range. */
  textInside(text: string): string {
    return text.substring(this.start, this.end);
  }
}

/** The fields of a `TextSelection`. */
export interface TextSelectionProps {
  /** Where the selection began. */
  baseOffset: number;
  /** The end that moves, where the caret is. */
  extentOffset: number;
  /** The side that a collapsed selection leans to. `downstream` by default. */
  affinity?: TextAffinity | null;
  /** Whether the two ends have been told apart, so that extending moves the extent. False by default. */
  isDirectional?: boolean | null;
}

/** A selected stretch of text, or a caret if it is collapsed. */
export class TextSelection extends TextRange {
  /** A caret at `offset`. */
  static override collapsed(at: { offset: number; affinity?: TextAffinity | null } | number): TextSelection {
    const { offset, affinity } = typeof at === 'number' ? { offset: at, affinity: null } : at;
    return new TextSelection({ baseOffset: offset, extentOffset: offset, affinity });
  }

  /** A caret at `position`. */
  static fromPosition(position: TextPosition): TextSelection {
    return TextSelection.collapsed(position);
  }

  /** Where the selection began. */
  readonly baseOffset: number;
  /** The end that moves, where the caret is. */
  readonly extentOffset: number;
  /** The side that a collapsed selection leans to. */
  readonly affinity: TextAffinity;
  /** Whether the two ends have been told apart. */
  readonly isDirectional: boolean;

  constructor({ baseOffset, extentOffset, affinity, isDirectional }: TextSelectionProps) {
    super({ start: Math.min(baseOffset, extentOffset), end: Math.max(baseOffset, extentOffset) });
    this.baseOffset = baseOffset;
    this.extentOffset = extentOffset;
    this.affinity = affinity ?? 'downstream';
    this.isDirectional = isDirectional ?? false;
  }

  /** The position where the selection began. It leans towards the selected text. */
  get base(): TextPosition {
    return this.positionAt(this.baseOffset);
  }

  /** The position of the end that moves. It leans towards the selected text. */
  get extent(): TextPosition {
    return this.positionAt(this.extentOffset);
  }

  /** This selection with the given fields replaced. */
  copyWith(changes: { [Name in keyof TextSelectionProps]?: TextSelectionProps[Name] | null } = {}): TextSelection {
    return new TextSelection({
      baseOffset: changes.baseOffset ?? this.baseOffset,
      extentOffset: changes.extentOffset ?? this.extentOffset,
      affinity: changes.affinity ?? this.affinity,
      isDirectional: changes.isDirectional ?? this.isDirectional,
    });
  }

  /** The smallest selection that holds this one and `position`. With `extentAtIndex`, the new end is the extent. */
  expandTo(position: TextPosition, extentAtIndex = false): TextSelection {
    const { offset, affinity } = position;
    if (offset >= this.start && offset <= this.end) return this;
    const kept = offset < this.start ? this.end : this.start;
    const growsAtExtent = extentAtIndex || offset > this.end === this.baseOffset <= this.extentOffset;
    const [baseOffset, extentOffset] = growsAtExtent ? [kept, offset] : [offset, kept];
    return this.copyWith({ baseOffset, extentOffset, affinity });
  }

  /** This selection with its extent moved to `position`. */
  extendTo(position: TextPosition): TextSelection {
    if (this.extent.equals(position)) return this;
    return this.copyWith({ extentOffset: position.offset, affinity: position.affinity });
  }

  /** All invalid selections are equal, and the affinity counts only for a caret. */
  override equals(other: unknown): boolean {
    if (!(other instanceof TextSelection)) return false;
    if (!this.isValid) return !other.isValid;
    return (
      other.baseOffset === this.baseOffset &&
      other.extentOffset === this.extentOffset &&
      other.isDirectional === this.isDirectional &&
      (!this.isCollapsed || other.affinity === this.affinity)
    );
  }

  private positionAt(offset: number): TextPosition {
    if (!this.isValid || this.isCollapsed) return new TextPosition({ offset, affinity: this.affinity });
    return new TextPosition({ offset, affinity: offset === this.start ? 'downstream' : 'upstream' });
  }
}
