import { callHandler } from '../../foundation/error-reporter.js';
import { Offset } from '../../painting/offset.js';
import { TextPosition, TextRange, TextSelection } from '../../painting/text/text-range.js';
import { ActivateIntent, DirectionalFocusIntent, DoNothingAction, PrioritizedIntents } from '../focus/action.js';
import type { ActionMap } from '../focus/actions.js';
import type { FocusNode } from '../focus/focus-node.js';
import type { HardwareKeyboard } from '../focus/hardware-keyboard.js';
import { type KeyEvent, type KeyEventResult, KeyUpEvent } from '../focus/key-events.js';
import { LogicalKeyboardKey } from '../focus/keyboard-keys.js';
import { ScrollIntent } from '../scrolling/scroll-keys.js';
import { paragraphAt, stepCharacter, stepWord } from './boundaries.js';
import type { EditableTextState } from './editable-text-state.js';

const leaveAlone = /* @__PURE__ */ new DoNothingAction({ consumesKey: false });

/** Keeps the app's own meanings of Space, Enter and the arrows out of a field. */
export const FIELD_ACTIONS: ActionMap = [
  [ActivateIntent, leaveAlone],
  [DirectionalFocusIntent, leaveAlone],
  [PrioritizedIntents, leaveAlone],
  [ScrollIntent, leaveAlone],
];

/** The keys that move the caret, delete, undo and submit. Letters are left to the native field. */
export class EditingKeys {
  /** The x that a run of moves up and down keeps to, and the selection that the last one made. */
  private column: { x: number; selection: TextSelection } | null = null;

  constructor(private readonly field: EditableTextState) {}

  readonly handle = (node: FocusNode, event: KeyEvent): KeyEventResult => {
    const { manager } = node;
    if (!manager || event instanceof KeyUpEvent || event.logicalKey === LogicalKeyboardKey.tab) return 'ignored';
    if (event.logicalKey === LogicalKeyboardKey.escape && this.field.hideToolbar(false)) return 'handled';
    // The shortcuts that an app puts round a field go before the field's own.
    for (const above of node.ancestors) {
      const result = callHandler(() => above.onKeyEvent?.(above, event));
      if (result === 'handled') return result;
      if (result === 'skipRemainingHandlers') break;
    }
    return this.act(event.logicalKey, manager.keyboard) ? 'handled' : 'skipRemainingHandlers';
  };

  private act(key: LogicalKeyboardKey, keyboard: HardwareKeyboard): boolean {
    const { field } = this;
    const keys = LogicalKeyboardKey;
    const { isShiftPressed: shift, isControlPressed: control, isAltPressed: alt, isMetaPressed: meta } = keyboard;
    const { text } = field.textEditingValue;
    const { selection } = field;
    const moveTo = (to: TextPosition | number): true => {
      const position = typeof to === 'number' ? new TextPosition({ offset: to }) : to;
      field.select(shift ? selection.extendTo(position) : TextSelection.fromPosition(position), 'keyboard');
      return true;
    };
    const step = (forward: boolean): TextPosition | number => {
      if (meta) return this.lineEnd(forward);
      if (!control && !alt) return stepCharacter(text, selection.extentOffset, forward);
      // The words of a password must not show in how the caret moves.
      if (field.widget.props.obscureText) return forward ? text.length : 0;
      return stepWord(text, selection.extentOffset, forward);
    };

    switch (key) {
      case keys.arrowLeft:
      case keys.arrowRight: {
        const forward = (key === keys.arrowRight) === (field.textDirection === 'ltr');
        const collapses = !selection.isCollapsed && !(shift || control || alt || meta);
        return moveTo(collapses ? (forward ? selection.end : selection.start) : step(forward));
      }
      case keys.home:
      case keys.end:
        return moveTo(control || meta ? (key === keys.end ? text.length : 0) : this.lineEnd(key === keys.end));
      case keys.arrowUp:
      case keys.arrowDown:
      case keys.pageUp:
      case keys.pageDown: {
        const forward = key === keys.arrowDown || key === keys.pageDown;
        if (meta) return moveTo(forward ? text.length : 0);
        const { x, position } = this.lineAway(forward, key === keys.pageUp || key === keys.pageDown);
        moveTo(position);
        this.column = { x, selection: field.selection };
        return true;
      }
      case keys.backspace:
      case keys.delete: {
        if (shift && key === keys.delete) return false;
        const to = step(key === keys.delete);
        const ends = [selection.extentOffset, typeof to === 'number' ? to : to.offset];
        const range = new TextRange({ start: Math.min(...ends), end: Math.max(...ends) });
        field.replaceText(selection.isCollapsed ? range : selection, '', 'keyboard');
        return true;
      }
      case keys.enter:
      case keys.numpadEnter: {
        const { action, multiline } = field.configuration;
        if (multiline && (action === 'newline' || shift)) field.replaceText(selection, '\n', 'keyboard');
        else field.performAction(action);
        return true;
      }
      default:
        // Control with Alt is how Windows reports AltGr, which types letters.
        return (control || meta) && !alt && this.command(key, shift);
    }
  }

  private command(key: LogicalKeyboardKey, shift: boolean): boolean {
    const { field } = this;
    const keys = LogicalKeyboardKey;
    if (key === keys.keyA) field.selectAll('keyboard');
    else if (key === keys.keyY || (key === keys.keyZ && shift)) field.redo();
    else if (key === keys.keyZ) field.undo();
    // Through the native field, the clipboard needs no permission.
    else if (field.textInput?.handlesClipboardKeys) return false;
    else if (key === keys.keyC) field.copySelection('keyboard');
    else if (key === keys.keyX) field.cutSelection('keyboard');
    else if (key === keys.keyV) void field.pasteText('keyboard');
    else return false;
    return true;
  }

  private lineEnd(forward: boolean): TextPosition {
    const { field } = this;
    const { extent } = field.selection;
    const line = field.configuration.multiline
      ? field.currentEditable().getLineAtOffset(extent)
      : paragraphAt(field.textEditingValue.text, extent.offset);
    return new TextPosition(forward ? { offset: line.end, affinity: 'upstream' } : { offset: line.start });
  }

  private lineAway(forward: boolean, byPage: boolean): { x: number; position: TextPosition } {
    const { field, column } = this;
    const { selection } = field;
    const editable = field.currentEditable();
    const caret = editable.getLocalRectForCaret(selection.extent);
    const x = column?.selection.equals(selection) ? column.x : caret.left;
    const distance = byPage ? editable.size.height : editable.preferredLineHeight;
    const position = editable.positionAt(new Offset(x, caret.center.dy + (forward ? distance : -distance)));
    if (editable.getLocalRectForCaret(position).top !== caret.top) return { x, position };
    return { x, position: new TextPosition({ offset: forward ? field.textEditingValue.text.length : 0 }) };
  }
}
