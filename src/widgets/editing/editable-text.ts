import { DEV } from '../../foundation/dev.js';
import { FrameworkError } from '../../foundation/errors.js';
import type { ValueChanged, VoidCallback } from '../../foundation/types.js';
import type { BuildContext } from '../../framework/build-context.js';
import { StatefulWidget } from '../../framework/stateful.js';
import type { KeyProp, Widget } from '../../framework/widget.js';
import type { PointerDownEvent } from '../../gestures/events.js';
import type { MouseCursor } from '../../gestures/mouse-cursor.js';
import type { Maybe } from '../../painting/basic-types.js';
import type { ColorLike } from '../../painting/color.js';
import type { EdgeInsets } from '../../painting/edge-insets.js';
import type { TextSelection } from '../../painting/text/text-range.js';
import type { TextStyle } from '../../painting/text/text-style.js';
import type {
  TextCapitalization,
  TextInputAction,
  TextInputConfiguration,
  TextInputTypeName,
} from '../../platform/text-input.js';
import type { ParagraphProps } from '../../text/paragraph-options.js';
import type { FocusNode } from '../focus/focus-node.js';
import { EditableTextState } from './editable-text-state.js';
import type { TextInputFormatter } from './formatters.js';
import type { TextEditingController } from './text-editing-value.js';
import { TextInputType } from './text-input-type.js';

/** What changed a selection. */
export type SelectionChangedCause = 'tap' | 'doubleTap' | 'longPress' | 'keyboard' | 'toolbar' | 'drag';

/** Builds the menu with Cut, Copy and Paste. It fills the overlay, and places itself by `contextMenuAnchors`. */
export type EditableTextContextMenuBuilder = (context: BuildContext, editableTextState: EditableTextState) => Widget;

/** The props of all text that can be selected. */
export interface TextSelectingProps extends Omit<ParagraphProps, 'maxLines'> {
  /** The lines that are shown before it scrolls. A field has 1 by default; `null` means no limit. */
  maxLines?: number | null;
  /** The lines that it has room for when empty; by default `maxLines`. */
  minLines?: Maybe<number>;
  /** Whether to take the focus on arrival. */
  autofocus?: Maybe<boolean>;
  /** Whether to show the caret; by default, unless it is read-only. */
  showCursor?: Maybe<boolean>;
  /** The width of the caret; 2 by default. */
  cursorWidth?: Maybe<number>;
  /** The height of the caret; by default that of the line. */
  cursorHeight?: Maybe<number>;
  /** `false` keeps the user from selecting, copying and pasting by pointer. */
  enableInteractiveSelection?: Maybe<boolean>;
  /** Builds the menu that a long press or a right click opens. It needs an `Overlay` above. */
  contextMenuBuilder?: Maybe<EditableTextContextMenuBuilder>;
  /** Told when the user changes the selection. */
  onSelectionChanged?: Maybe<(selection: TextSelection, cause: SelectionChangedCause | null) => void>;
}

/** The props that `EditableText` shares with the fields that are built on it. */
export interface TextEditingProps extends TextSelectingProps {
  /** Whether the text can be selected and not changed. */
  readOnly?: Maybe<boolean>;
  /** Whether to hide the text, as for a password. It cannot then be copied. */
  obscureText?: Maybe<boolean>;
  /** What hidden text is shown as; a bullet by default. */
  obscuringCharacter?: Maybe<string>;
  /** Whether to fill the parent's height. `maxLines` must then be `null`. */
  expands?: Maybe<boolean>;
  /** The on-screen keyboard to ask for. */
  keyboardType?: Maybe<TextInputType | TextInputTypeName>;
  /** What Enter does; by default `done`, or `newline` in a field of several lines. */
  textInputAction?: Maybe<TextInputAction>;
  /** Which letters an on-screen keyboard offers in upper case; `none` by default. */
  textCapitalization?: Maybe<TextCapitalization>;
  /** Whether the keyboard may correct words; true by default. */
  autocorrect?: Maybe<boolean>;
  /** Whether the keyboard may suggest words; true by default. */
  enableSuggestions?: Maybe<boolean>;
  /** What the browser may fill it with; see `AutofillHints`. The first counts. */
  autofillHints?: Maybe<readonly string[]>;
  /** Run in order on each edit by the user. */
  inputFormatters?: Maybe<readonly TextInputFormatter[]>;
  /** Whether all is selected when the focus arrives; by default, when Tab reaches a field of one line. */
  selectAllOnFocus?: Maybe<boolean>;
  /** The room kept round the caret when lists scroll to show it; 20 by default. */
  scrollPadding?: Maybe<EdgeInsets>;
  /** The pointer's shape over it. */
  mouseCursor?: Maybe<MouseCursor>;
  /** Told when the user changes the text. */
  onChanged?: Maybe<ValueChanged<string>>;
  /** Called when the user has finished, in place of moving or dropping the focus. */
  onEditingComplete?: Maybe<VoidCallback>;
  /** Told when the user has finished, after `onEditingComplete`. */
  onSubmitted?: Maybe<ValueChanged<string>>;
  /** Told of a press elsewhere while it has the focus. By default a mouse or a pen there drops the focus. */
  onTapOutside?: Maybe<ValueChanged<PointerDownEvent>>;
}

/** The props of `EditableText`. */
export interface EditableTextProps extends TextEditingProps {
  /** Holds the text and the selection. */
  controller: TextEditingController;
  /** Says whether it is being edited. */
  focusNode: FocusNode;
  /** The style of the text. Nothing is inherited. */
  style: TextStyle;
  /** The colour of the caret. */
  cursorColor: ColorLike;
  /** The colour behind selected text; by default that of the caret, faded. */
  selectionColor?: Maybe<ColorLike>;
  /** The colour of the handles that a finger selects with; by default that of the caret. */
  selectionHandleColor?: Maybe<ColorLike>;
  /** Whether it takes all the width that it may; true by default. */
  forceLine?: Maybe<boolean>;
  /** Leaves pointers to an `EditableTextGestures` further up, which can cover a decoration too. */
  rendererIgnoresPointer?: Maybe<boolean>;
}

/** Text that the user can edit, with no decoration. Material's `TextField` is built on it. */
export class EditableText extends StatefulWidget<EditableTextProps> {
  // It does not vouch for itself: a controller's `buildTextSpan` may read anything.

  constructor(props: EditableTextProps & KeyProp) {
    super(props);
    if (DEV) checkSettings(props);
  }

  createState(): EditableTextState {
    return new EditableTextState();
  }
}

export function maxLinesOf({ maxLines }: TextEditingProps): number | null {
  return maxLines === undefined ? 1 : maxLines;
}

export function configurationOf(props: TextEditingProps): TextInputConfiguration {
  const multiline = maxLinesOf(props) !== 1;
  const wanted = props.keyboardType ?? (multiline ? 'multiline' : 'text');
  const { kind, signed, decimal } = typeof wanted === 'string' ? new TextInputType(wanted) : wanted;
  return {
    type: kind,
    signed,
    decimal,
    multiline,
    action: props.textInputAction ?? (kind === 'multiline' ? 'newline' : 'done'),
    capitalization: props.textCapitalization ?? 'none',
    obscured: props.obscureText ?? false,
    readOnly: props.readOnly ?? false,
    autocorrect: props.autocorrect ?? true,
    suggestions: props.enableSuggestions ?? true,
    autofill: props.autofillHints?.[0] ?? null,
  };
}

function checkSettings(props: TextEditingProps): void {
  const { minLines, expands, obscureText, obscuringCharacter, cursorWidth } = props;
  const maxLines = maxLinesOf(props);
  const refuse = (fault: string, hint: string): never => {
    throw new FrameworkError({ summary: `A text field ${fault}.`, hint });
  };
  if (!((minLines ?? 1) >= 1 && (minLines ?? 1) <= (maxLines ?? Infinity))) {
    refuse(
      `has a minLines of ${minLines ?? null} and a maxLines of ${maxLines}`,
      'Give at least 1, with minLines no more than maxLines. maxLines is 1 unless it is given; null means no limit.',
    );
  }
  if (expands && (minLines ?? maxLines) !== null) {
    refuse('expands, and also has a number of lines', 'Give maxLines: null, and no minLines.');
  }
  if (!Number.isFinite(cursorWidth ?? 0)) refuse(`has a cursorWidth of ${cursorWidth}`, 'Give a finite number.');
  if (obscureText && maxLines !== 1) refuse('is obscured and has several lines', 'Leave maxLines out.');
  if ((obscuringCharacter?.length ?? 1) !== 1) {
    refuse(`has the obscuringCharacter "${obscuringCharacter}"`, 'Give one character, such as "*".');
  }
}
