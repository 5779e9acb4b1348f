import { describeValue } from '../../foundation/diagnostics.js';
import { FrameworkError } from '../../foundation/errors.js';
import { ValueNotifier } from '../../foundation/listenable.js';
import { Value } from '../../foundation/value.js';
import type { BuildContext } from '../../framework/build-context.js';
import type { Maybe } from '../../painting/basic-types.js';
import { TextSpan } from '../../painting/text/inline-span.js';
import { TextDecoration } from '../../painting/text/text-decoration.js';
import { TextRange, TextSelection } from '../../painting/text/text-range.js';
import { TextStyle } from '../../painting/text/text-style.js';
import type { EditingState } from '../../platform/text-input.js';

/** The fields of a `TextEditingValue`. */
export interface TextEditingValueProps {
  /** Empty by default. */
  text?: Maybe<string>;
  /** By default there is none, and a field that has the focus puts the caret at the end. */
  selection?: Maybe<TextSelection>;
  /** The part that an input method is still working on; by default none. */
  composing?: Maybe<TextRange>;
}

/** The text of a field, with its selection. */
export class TextEditingValue extends Value {
  /** No text and no selection. */
  static readonly empty = /* @__PURE__ */ new TextEditingValue();

  /** The text. */
  readonly text: string;
  /** What is selected, or where the caret is. */
  readonly selection: TextSelection;
  /** The part that an input method is still working on. */
  readonly composing: TextRange;

  constructor({ text, selection, composing }: TextEditingValueProps = {}) {
    super();
    if (text != null && typeof text !== 'string') {
      throw new FrameworkError({
        summary: `The text of a field must be a string, and ${describeValue(text)} is not.`,
        hint: 'Convert it with String(value).',
      });
    }
    this.text = text ?? '';
    this.selection = selection ?? TextSelection.collapsed(-1);
    this.composing = composing ?? TextRange.empty;
  }

  /** Whether `composing` lies within the text. */
  get isComposingRangeValid(): boolean {
    return this.composing.isValid && this.composing.isNormalized && this.composing.end <= this.text.length;
  }

  /** This value with the given fields replaced. */
  copyWith({ text, selection, composing }: TextEditingValueProps = {}): TextEditingValue {
    return new TextEditingValue({
      text: text ?? this.text,
      selection: selection ?? this.selection,
      composing: composing ?? this.composing,
    });
  }

  /** This value with `range` replaced. The selection and the composing range keep to the characters that they were at. */
  replaced(range: TextRange, replacement: string): TextEditingValue {
    if (!range.isValid) return this;
    const { start, end } = range;
    const move = (offset: number): number =>
      offset <= start && offset < end ? offset : Math.max(offset, end) - (end - start) + replacement.length;
    const { text, selection, composing } = this;
    return new TextEditingValue({
      text: text.slice(0, start) + replacement + text.slice(end),
      selection: selection.copyWith({
        baseOffset: move(selection.baseOffset),
        extentOffset: move(selection.extentOffset),
      }),
      composing: new TextRange({ start: move(composing.start), end: move(composing.end) }),
    });
  }
}

/** The selection of a value, made to lie within its text. With none, it is a caret at the end. */
export function selectionOf({ text: { length }, selection }: TextEditingValue): TextSelection {
  if (!selection.isValid) return TextSelection.collapsed(length);
  if (selection.end <= length) return selection;
  return selection.copyWith({
    baseOffset: Math.min(selection.baseOffset, length),
    extentOffset: Math.min(selection.extentOffset, length),
  });
}

export function isComposing(value: TextEditingValue): boolean {
  return value.isComposingRangeValid && !value.composing.isCollapsed;
}

export function stateOf(value: TextEditingValue): EditingState {
  const { text, composing } = value;
  const { baseOffset: base, extentOffset: extent } = selectionOf(value);
  return { text, base, extent, composing: isComposing(value) ? [composing.start, composing.end] : null };
}

export function valueOf({ text, base, extent, composing }: EditingState): TextEditingValue {
  return new TextEditingValue({
    text,
    selection: new TextSelection({ baseOffset: base, extentOffset: extent }),
    composing: composing && new TextRange({ start: composing[0], end: composing[1] }),
  });
}

/** What `TextEditingController.buildTextSpan` is given. */
export interface TextSpanRequest {
  /** The place of the field. */
  context: BuildContext;
  /** The style of the field. */
  style?: Maybe<TextStyle>;
  /** Whether to mark the composing range. */
  withComposing: boolean;
}

/** Holds the text and the selection of a field. Keep it in a `State`, and dispose it there. */
export class TextEditingController extends ValueNotifier<TextEditingValue> {
  /** A controller that starts with `value`. */
  static fromValue(value: Maybe<TextEditingValue>): TextEditingController {
    const controller = new TextEditingController();
    controller.value = value ?? TextEditingValue.empty;
    return controller;
  }

  constructor({ text }: { text?: Maybe<string> } = {}) {
    super(new TextEditingValue({ text }));
  }

  /** The text. Setting it drops the selection; it passes no formatter, and calls no `onChanged`. */
  get text(): string {
    return this.value.text;
  }

  set text(text: string) {
    this.value = new TextEditingValue({ text });
  }

  /** What is selected, or where the caret is. */
  get selection(): TextSelection {
    return this.value.selection;
  }

  set selection(selection: TextSelection) {
    const { text, composing } = this.value;
    if (selection.end > text.length) {
      throw new FrameworkError({
        summary: `A selection ends at ${selection.end}, in a text of length ${text.length}.`,
        hint: 'Set the text first, or set both at once through `value`.',
      });
    }
    const staysInside = selection.start >= composing.start && selection.end <= composing.end;
    this.value = new TextEditingValue({ text, selection, composing: staysInside ? composing : null });
  }

  /** Empties the text. */
  clear(): void {
    this.value = new TextEditingValue({ selection: TextSelection.collapsed(0) });
  }

  /** Takes what an input method was working on as it stands. */
  clearComposing(): void {
    this.value = this.value.copyWith({ composing: TextRange.empty });
  }

  /** The text as the field shows it. Override to style parts of it; the characters must stay the same. */
  buildTextSpan({ style, withComposing }: TextSpanRequest): TextSpan {
    const { text, composing } = this.value;
    if (!withComposing || !isComposing(this.value)) return new TextSpan({ style, text });
    const underlined = new TextStyle({ decoration: TextDecoration.underline });
    return new TextSpan({
      style,
      children: [
        new TextSpan({ text: composing.textBefore(text) }),
        new TextSpan({ text: composing.textInside(text), style: underlined }),
        new TextSpan({ text: composing.textAfter(text) }),
      ],
    });
  }
}
