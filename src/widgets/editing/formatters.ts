import { FrameworkError } from '../../foundation/errors.js';
import type { Maybe } from '../../painting/basic-types.js';
import { TextRange } from '../../painting/text/text-range.js';
import { charactersOf } from './boundaries.js';
import { isComposing, type TextEditingValue } from './text-editing-value.js';

/** Is given a field's value before and after an edit, and returns the value that it is to have. */
export type TextInputFormatFunction = (oldValue: TextEditingValue, newValue: TextEditingValue) => TextEditingValue;

/** Checks or changes what the user types and pastes. It does not see text that a program sets. */
export abstract class TextInputFormatter {
  /** A formatter made of one function. */
  static withFunction(formatFunction: TextInputFormatFunction): TextInputFormatter {
    return { formatEditUpdate: formatFunction };
  }

  /** Returns the value that the field is to have. Return `oldValue` to refuse the edit. */
  abstract formatEditUpdate(oldValue: TextEditingValue, newValue: TextEditingValue): TextEditingValue;
}

/** The option of the filters. */
export interface FilterOptions {
  /** What stands in for each stretch that is refused; by default nothing. */
  replacementString?: Maybe<string>;
}

/** Keeps only the parts of the text that match a pattern, or only those that do not. */
export class FilteringTextInputFormatter extends TextInputFormatter {
  /** Keeps the digits 0 to 9. */
  static readonly digitsOnly = /* @__PURE__ */ FilteringTextInputFormatter.allow(/[0-9]/);
  /** Drops line breaks. */
  static readonly singleLineFormatter = /* @__PURE__ */ FilteringTextInputFormatter.deny(/[\r\n]/);

  /** Keeps only what matches. */
  static allow(filterPattern: RegExp | string, options?: FilterOptions): FilteringTextInputFormatter {
    return new FilteringTextInputFormatter(filterPattern, { ...options, allow: true });
  }

  /** Drops what matches. */
  static deny(filterPattern: RegExp | string, options?: FilterOptions): FilteringTextInputFormatter {
    return new FilteringTextInputFormatter(filterPattern, { ...options, allow: false });
  }

  /** Whether the matches are what is kept. */
  readonly allow: boolean;
  /** What stands in for each stretch that is refused. */
  readonly replacementString: string;

  constructor(
    /** A regular expression, or a string to be found as it is. */
    readonly filterPattern: RegExp | string,
    { allow, replacementString }: FilterOptions & { allow: boolean },
  ) {
    super();
    this.allow = allow;
    this.replacementString = replacementString ?? '';
  }

  formatEditUpdate(_oldValue: TextEditingValue, newValue: TextEditingValue): TextEditingValue {
    const { text } = newValue;
    const edges = [...text.matchAll(everywhere(this.filterPattern))].flatMap(({ index, 0: found }) => [
      index,
      index + found.length,
    ]);
    // Each pair of edges is a stretch to refuse.
    const refused = this.allow ? [0, ...edges, text.length] : edges;
    let value = newValue;
    for (let i = refused.length - 2; i >= 0; i -= 2) {
      const range = new TextRange({ start: refused[i], end: refused[i + 1] });
      if (!range.isCollapsed) value = value.replaced(range, this.replacementString);
    }
    return value;
  }
}

function everywhere(pattern: RegExp | string): RegExp {
  if (typeof pattern === 'string') return new RegExp(pattern.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), 'g');
  return new RegExp(pattern, `${pattern.flags.replace(/[gy]/g, '')}g`);
}

/** When text is cut to its greatest length: never, at once, or once an input method has finished its word. */
export type MaxLengthEnforcement = 'none' | 'enforced' | 'truncateAfterCompositionEnds';

/** Keeps text to a number of characters, as a reader counts them. */
export class LengthLimitingTextInputFormatter extends TextInputFormatter {
  /** When the text is cut; by default once a composition ends. */
  readonly maxLengthEnforcement: MaxLengthEnforcement;

  constructor(
    /** The most characters to allow; `null` or -1 for no limit. */
    readonly maxLength: Maybe<number>,
    { maxLengthEnforcement }: { maxLengthEnforcement?: Maybe<MaxLengthEnforcement> } = {},
  ) {
    super();
    if (maxLength != null && maxLength !== -1 && !(maxLength > 0)) {
      throw new FrameworkError({
        summary: `The greatest length of a text was given as ${maxLength}.`,
        hint: 'Give 1 or more, or null for no limit.',
      });
    }
    this.maxLengthEnforcement = maxLengthEnforcement ?? 'truncateAfterCompositionEnds';
  }

  formatEditUpdate(oldValue: TextEditingValue, newValue: TextEditingValue): TextEditingValue {
    const { maxLength, maxLengthEnforcement: enforcement } = this;
    const { text } = newValue;
    if (maxLength == null || maxLength < 0 || enforcement === 'none' || text.length <= maxLength) return newValue;
    const characters = charactersOf(text);
    if (characters.length <= maxLength) return newValue;
    const wasFull = charactersOf(oldValue.text).length === maxLength && oldValue.selection.isCollapsed;
    if (wasFull && (enforcement === 'enforced' || !isComposing(oldValue))) return oldValue;
    if (enforcement !== 'enforced' && isComposing(newValue)) return newValue;
    const start = characters.slice(0, maxLength).join('').length;
    return newValue.replaced(new TextRange({ start, end: text.length }), '');
  }
}
