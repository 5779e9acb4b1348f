import { describeValue } from '../../foundation/diagnostics.js';
import { FrameworkError } from '../../foundation/errors.js';
import { Value, valuesEqual } from '../../foundation/value.js';
import type { TextBaseline } from '../basic-types.js';
import type { Offset } from '../offset.js';
import type { TextPosition } from './text-range.js';
import { checkedStyle, compareStyles, type TextStyle } from './text-style.js';
import type { PlaceholderAlignment, RenderComparison } from './text-types.js';

/** The character that stands for an inline box in a paragraph's text. */
export const PLACEHOLDER_CHARACTER = '\ufffc';

/** The options of `InlineSpan.toPlainText`. */
export interface PlainTextOptions {
  /** Whether a span's `semanticsLabel` stands in for its text. True by default. */
  includeSemanticsLabels?: boolean | null;
  /** Whether each inline box gives a U+FFFC. True by default. */
  includePlaceholders?: boolean | null;
}

/** A part of a paragraph: a `TextSpan` or a `WidgetSpan`. */
export abstract class InlineSpan extends Value {
  /** The style of this span, which its children inherit. */
  abstract readonly style: TextStyle | null;

  /** Calls `visitor` on each span that has content, in reading order, until it returns false; then returns false. */
  abstract visitChildren(visitor: (span: InlineSpan) => boolean): boolean;

  /** Calls `visitor` on each of this span's own children, until it returns false; then returns false. */
  abstract visitDirectChildren(visitor: (span: InlineSpan) => boolean): boolean;

  /** The work needed to go from this span to `other`. */
  abstract compareTo(other: InlineSpan): RenderComparison;

  /** The text of this span and all below it. */
  toPlainText({ includeSemanticsLabels, includePlaceholders }: PlainTextOptions = {}): string {
    let text = '';
    this.visitChildren((span) => {
      if (span instanceof TextSpan)
        text += (includeSemanticsLabels === false ? null : span.semanticsLabel) ?? span.text;
      else if (includePlaceholders !== false) text += PLACEHOLDER_CHARACTER;
      return true;
    });
    return text;
  }

  /** The span that holds the character on the side that `position` leans to. */
  getSpanForPosition({ offset, affinity }: TextPosition): InlineSpan | null {
    let before = affinity === 'upstream' ? offset - 1 : offset;
    let found: InlineSpan | null = null;
    if (before < 0) return null;
    this.visitChildren((span) => {
      before -= span instanceof TextSpan ? (span.text?.length ?? 0) : 1;
      if (before < 0) found = span;
      return before >= 0;
    });
    return found;
  }

  /** The UTF-16 code unit at `index`, or `null` outside the text. */
  codeUnitAt(index: number): number | null {
    const unit = this.toPlainText({ includeSemanticsLabels: false }).charCodeAt(index);
    return Number.isNaN(unit) ? null : unit;
  }
}

/** What a `TextSpan` needs of a gesture recognizer. */
export interface SpanRecognizer {
  /** Takes a pointer that went down on the span. */
  addPointer(event: never): void;
}

/** Told that a mouse has entered or left a span. It is given a `PointerEnterEvent` or a `PointerExitEvent`. */
export type SpanHoverListener = (event: { readonly position: Offset; readonly localPosition: Offset }) => void;

/** What a `TextSpan` needs of a `MouseCursor`. */
export type SpanCursor = Value & { readonly css: string };

/** The fields of a `TextSpan`. */
export interface TextSpanProps {
  /** The text, which comes before the children. */
  text?: string | null;
  /** The spans that follow the text. `false`, `null` and `undefined` are dropped. */
  children?: readonly (InlineSpan | false | null | undefined)[] | null;
  /** The style of the text and, unless they say otherwise, of the children. */
  style?: TextStyle | null;
  /** Takes pointers that go down on `text`, though not on the children. Whoever made it disposes of it. */
  recognizer?: SpanRecognizer | null;
  /** The cursor over `text`. By default a pointing hand, if there is a `recognizer`. */
  mouseCursor?: SpanCursor | null;
  /** Called when a mouse comes over `text`. */
  onEnter?: SpanHoverListener | null;
  /** Called when a mouse leaves `text`. */
  onExit?: SpanHoverListener | null;
  /** What stands for `text` in `toPlainText`. */
  semanticsLabel?: string | null;
}

/** A stretch of text in one style, followed by further spans that inherit the style. */
export class TextSpan extends InlineSpan {
  /** The text, which comes before the children. */
  readonly text: string | null;
  /** The spans that follow the text. */
  readonly children: readonly InlineSpan[] | null;
  readonly style: TextStyle | null;
  /** Takes pointers that go down on `text`. */
  readonly recognizer: SpanRecognizer | null;
  /** The cursor over `text`, if one was given. */
  readonly mouseCursor: SpanCursor | null;
  /** Called when a mouse comes over `text`. */
  readonly onEnter: SpanHoverListener | null;
  /** Called when a mouse leaves `text`. */
  readonly onExit: SpanHoverListener | null;
  /** What stands for `text` in `toPlainText`. */
  readonly semanticsLabel: string | null;

  constructor({ text, children, style, recognizer, mouseCursor, onEnter, onExit, semanticsLabel }: TextSpanProps = {}) {
    super();
    if (text != null && typeof text !== 'string') throw notText(text);
    this.text = text ?? null;
    this.children = children ? Object.freeze(children.filter(isSpan)) : null;
    this.style = checkedStyle(style);
    this.recognizer = recognizer ?? null;
    this.mouseCursor = mouseCursor ?? null;
    this.onEnter = onEnter ?? null;
    this.onExit = onExit ?? null;
    this.semanticsLabel = semanticsLabel ?? null;
  }

  visitChildren(visitor: (span: InlineSpan) => boolean): boolean {
    if (this.text !== null && !visitor(this)) return false;
    return this.visitDirectChildren((child) => child.visitChildren(visitor));
  }

  visitDirectChildren(visitor: (span: InlineSpan) => boolean): boolean {
    return this.children?.every((child) => visitor(child)) ?? true;
  }

  compareTo(other: InlineSpan): RenderComparison {
    if (this === other) return 'identical';
    if (!(other instanceof TextSpan) || other.text !== this.text) return 'layout';
    const { children } = this;
    if (other.children?.length !== children?.length) return 'layout';
    let result = compareStyles(this.style, other.style);
    const sameMetadata =
      this.recognizer === other.recognizer &&
      this.onEnter === other.onEnter &&
      this.onExit === other.onExit &&
      this.semanticsLabel === other.semanticsLabel &&
      valuesEqual(this.mouseCursor, other.mouseCursor);
    if (!sameMetadata) result = greaterChange(result, 'metadata');
    if (!children || !other.children) return result;
    for (let i = 0; i < children.length && result !== 'layout'; i++) {
      result = greaterChange(result, children[i].compareTo(other.children[i]));
    }
    return result;
  }

  override equals(other: unknown): boolean {
    return other instanceof TextSpan && other.constructor === this.constructor && this.compareTo(other) === 'identical';
  }

  override toString(): string {
    return `TextSpan(${describeValue(this.toPlainText())})`;
  }
}

/** The fields of a `PlaceholderSpan`. */
export interface PlaceholderSpanProps {
  /** Where the box stands in its line. `bottom` by default. */
  alignment?: PlaceholderAlignment | null;
  /** Which of the box's baselines the alignment `baseline` uses. `alphabetic` by default. */
  baseline?: TextBaseline | null;
  /** The style at this place; its font size decides how the text scale applies to the box. */
  style?: TextStyle | null;
}

/** A box that flows with the text, as one character. */
export abstract class PlaceholderSpan extends InlineSpan {
  /** Where the box stands in its line. */
  readonly alignment: PlaceholderAlignment;
  /** Which of the box's baselines the alignment `baseline` uses. */
  readonly baseline: TextBaseline | null;
  readonly style: TextStyle | null;

  constructor({ alignment, baseline, style }: PlaceholderSpanProps = {}) {
    super();
    this.alignment = alignment ?? 'bottom';
    this.baseline = baseline ?? null;
    this.style = checkedStyle(style);
  }

  visitChildren(visitor: (span: InlineSpan) => boolean): boolean {
    return visitor(this);
  }

  visitDirectChildren(_visitor: (span: InlineSpan) => boolean): boolean {
    return true;
  }

  compareTo(other: InlineSpan): RenderComparison {
    const alike = other instanceof PlaceholderSpan && other.alignment === this.alignment;
    return alike && other.baseline === this.baseline ? compareStyles(this.style, other.style) : 'layout';
  }
}

const LEAST_FIRST: readonly RenderComparison[] = ['identical', 'metadata', 'paint', 'layout'];

/** Whichever of two changes needs more work. */
export function greaterChange(a: RenderComparison, b: RenderComparison): RenderComparison {
  if (b === 'identical') return a;
  return LEAST_FIRST.indexOf(a) >= LEAST_FIRST.indexOf(b) ? a : b;
}

function isSpan(child: unknown): child is InlineSpan {
  if (child instanceof InlineSpan) return true;
  if (child == null || child === false) return false;
  throw new FrameworkError({
    summary: `The children of a TextSpan include ${describeValue(child)}, which is not a span.`,
    hint: 'Wrap a string in new TextSpan({ text }), and a widget in new WidgetSpan({ child }).',
  });
}

/** `span`, once it is known to be one. */
export function checkedSpan(span: InlineSpan): InlineSpan {
  if (span instanceof InlineSpan) return span;
  throw new FrameworkError({
    summary: `A span is needed, but ${describeValue(span)} was given.`,
    hint: 'Wrap a string in new TextSpan({ text }).',
  });
}

/** The error for text that is not a string. */
export function notText(text: unknown): FrameworkError {
  return new FrameworkError({
    summary: `Text must be a string, but ${describeValue(text)} was given.`,
    hint: 'Format the value first, for instance with String(value) or value.toFixed(1).',
  });
}
