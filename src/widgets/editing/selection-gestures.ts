import { callHandler } from '../../foundation/error-reporter.js';
import type { VoidCallback } from '../../foundation/types.js';
import { WidgetsBinding } from '../../framework/binding.js';
import { State } from '../../framework/state.js';
import { StatefulWidget } from '../../framework/stateful.js';
import type { Widget } from '../../framework/widget.js';
import { kDoubleTapTimeout, kTouchSlop } from '../../gestures/constants.js';
import { HorizontalDragGestureRecognizer, PanGestureRecognizer } from '../../gestures/drag.js';
import { VerticalDragGestureRecognizer } from '../../gestures/drag.js';
import { type PointerDownEvent, PointerScrollEvent, type PointerSignalEvent } from '../../gestures/events.js';
import { LongPressGestureRecognizer } from '../../gestures/long-press.js';
import { type MouseCursor, SystemMouseCursors } from '../../gestures/mouse-cursor.js';
import { TapGestureRecognizer } from '../../gestures/tap.js';
import type { Maybe } from '../../painting/basic-types.js';
import { Offset } from '../../painting/offset.js';
import { TextPosition, TextRange, TextSelection } from '../../painting/text/text-range.js';
import { HardwareKeyboard } from '../focus/hardware-keyboard.js';
import { Listener } from '../pointer/listener.js';
import { MouseRegion } from '../pointer/mouse-region.js';
import { characterStart, paragraphAt, wordAt } from './boundaries.js';
import type { SelectionChangedCause } from './editable-text.js';
import type { EditableTextState } from './editable-text-state.js';
import { TextFieldTapRegion } from './tap-region.js';

/** The props of `EditableTextGestures`. */
export interface EditableTextGesturesProps {
  /** Finds the field, as `() => key.currentState` does. */
  editableText: () => Maybe<EditableTextState>;
  /** The pointer's shape; by default that for text. */
  mouseCursor?: Maybe<MouseCursor>;
  /** Called on each tap that is not the second or third of a run. */
  onTap?: Maybe<VoidCallback>;
  /** The field, with its decoration. */
  child: Widget;
}

/**
 * Lets pointers focus, select in and scroll an `EditableText`. That has one of its own; to make a decoration count as
 * part of the field, put this round both and give the field `rendererIgnoresPointer`.
 */
export class EditableTextGestures extends StatefulWidget<EditableTextGesturesProps> {
  static override readonly constEqual = true;

  createState(): State<EditableTextGestures> {
    return new GesturesState();
  }
}

type Unit = 'character' | 'word' | 'paragraph';
const UNITS: readonly Unit[] = ['character', 'word', 'paragraph'];
/** How far apart the clicks of a double click may be. */
const CLICK_SLOP = 4;

/** The place in a field's text that is nearest to a point in root coordinates. It is never inside a character. */
export function positionIn(field: EditableTextState, point: Offset): TextPosition {
  const { offset, affinity } = field.currentEditable().getPositionForPoint(point);
  return new TextPosition({ offset: characterStart(field.textEditingValue.text, offset), affinity });
}

class GesturesState extends State<EditableTextGestures> {
  private readonly tap = new TapGestureRecognizer();
  private readonly mouseDrag = new PanGestureRecognizer();
  private readonly longPress = new LongPressGestureRecognizer();
  private readonly scrollers = [new HorizontalDragGestureRecognizer(), new VerticalDragGestureRecognizer()];
  /** The latest press. `count` is 2 for the second of a double click. */
  private press = { time: -Infinity, position: Offset.zero, count: 0, isMouse: false };
  /** What the press selected, which a drag from there keeps selected. */
  private anchor: { range: TextRange; unit: Unit } | null = null;

  override initState(): void {
    const { tap, mouseDrag, longPress } = this;
    tap.onTapDown = () => {
      if (this.press.isMouse) this.begin();
    };
    tap.onTapUp = () => this.endTap();
    mouseDrag.onStart = ({ globalPosition }) => this.extend(globalPosition, 'drag');
    mouseDrag.onUpdate = ({ globalPosition }) => this.extend(globalPosition, 'drag');
    longPress.onLongPressStart = () => this.begin('word', 'longPress');
    longPress.onLongPressMoveUpdate = ({ globalPosition }) => this.extend(globalPosition, 'longPress');
    longPress.onLongPressEnd = () => this.showTouchControls();
    for (const scroller of this.scrollers) scroller.onUpdate = ({ delta }) => this.scrollBy(delta.scale(-1, -1));
  }

  override dispose(): void {
    for (const recognizer of [this.tap, this.mouseDrag, this.longPress, ...this.scrollers]) recognizer.dispose();
  }

  build(): Widget {
    const { mouseCursor, child } = this.widget.props;
    return new TextFieldTapRegion({
      child: new MouseRegion({
        cursor: mouseCursor ?? SystemMouseCursors.text,
        child: new Listener({ behavior: 'opaque', onPointerDown: this.pressed, onPointerSignal: this.wheel, child }),
      }),
    });
  }

  private get field(): Maybe<EditableTextState> {
    return this.widget.props.editableText();
  }

  private readonly pressed = (event: PointerDownEvent): void => {
    const { field, press } = this;
    if (!field) return;
    const { enableInteractiveSelection, contextMenuBuilder } = field.widget.props;
    const selects = enableInteractiveSelection ?? true;
    const time = WidgetsBinding.of(this.context).scheduler.clock.now();
    const isMouse = event.kind === 'mouse';
    const isNear = event.position.subtract(press.position).distance <= (isMouse ? CLICK_SLOP : kTouchSlop);
    const count = isNear && time - press.time <= kDoubleTapTimeout ? press.count + 1 : 1;
    this.press = { time, position: event.position, count, isMouse };
    this.anchor = null;
    this.tap.onSecondaryTap = selects && contextMenuBuilder ? this.openMenu : null;
    this.tap.addPointer(event);
    if (selects) (isMouse ? this.mouseDrag : this.longPress).addPointer(event);
    // A field with nothing to scroll leaves a finger's drag to the list around it.
    const { maxScrollExtent, isMultiline } = field.renderEditable;
    if (!isMouse && maxScrollExtent > 0) this.scrollers[isMultiline ? 1 : 0].addPointer(event);
  };

  private readonly wheel = (event: PointerSignalEvent): void => {
    const editable = this.field?.renderEditable;
    if (!editable || !(event instanceof PointerScrollEvent)) return;
    const distance = this.along(event.scrollDelta);
    const room = distance < 0 ? editable.scrollOffset : editable.maxScrollExtent - editable.scrollOffset;
    if (distance !== 0 && room > 0) event.claim(() => this.scrollBy(event.scrollDelta));
  };

  private along({ dx, dy }: Offset): number {
    const { field } = this;
    return field?.renderEditable.isMultiline ? dy : field?.textDirection === 'rtl' ? -dx : dx;
  }

  private scrollBy(delta: Offset): void {
    const editable = this.field?.renderEditable;
    if (editable) editable.scrollOffset += this.along(delta);
  }

  /** Focuses the field and selects what was pressed, once for each press. */
  private begin(unit = UNITS[Math.min(this.press.count, 3) - 1], cause?: SelectionChangedCause): void {
    const { field, press } = this;
    if (!field || this.anchor !== null) return;
    const { focusNode, enableInteractiveSelection } = field.widget.props;
    const extendsSelection = HardwareKeyboard.of(this.context).isShiftPressed && focusNode.hasFocus;
    const range = extendsSelection
      ? TextRange.collapsed(field.selection.baseOffset)
      : unitAt(field, positionIn(field, press.position).offset, unit);
    this.anchor = { range, unit };
    field.hideToolbar();
    field.requestKeyboard();
    if (enableInteractiveSelection !== false) {
      this.extend(press.position, cause ?? (unit === 'character' ? 'tap' : 'doubleTap'));
    }
  }

  private extend(point: Offset, cause: SelectionChangedCause): void {
    this.begin();
    const { field, anchor } = this;
    if (!field || !anchor) return;
    const { offset, affinity } = positionIn(field, point);
    const { start, end } = unitAt(field, offset, anchor.unit);
    const [baseOffset, extentOffset] =
      start < anchor.range.start ? [anchor.range.end, start] : [anchor.range.start, Math.max(end, anchor.range.end)];
    field.select(new TextSelection({ baseOffset, extentOffset, affinity }), cause);
  }

  private endTap(): void {
    this.begin();
    const { count, isMouse } = this.press;
    if (!isMouse && count > 1) this.showTouchControls();
    if (count === 1) callHandler(() => this.widget.props.onTap?.());
  }

  private showTouchControls(): void {
    const { field } = this;
    if (!field || field.widget.props.enableInteractiveSelection === false) return;
    // A phone shows its keyboard only when a finger lifts, and a long press took the focus before that.
    field.requestKeyboard();
    field.overlay.showHandles();
    field.showToolbar();
  }

  private readonly openMenu = (): void => {
    const { field, press } = this;
    if (!field) return;
    const { offset } = positionIn(field, press.position);
    const { start, end } = field.selection;
    if (!field.widget.props.focusNode.hasFocus || offset < start || offset > end) this.begin('character');
    field.showToolbar(press.position);
  };
}

function unitAt(field: EditableTextState, offset: number, unit: Unit): TextRange {
  const { text } = field.textEditingValue;
  if (unit === 'character') return TextRange.collapsed(offset);
  return unit === 'word' && !field.widget.props.obscureText ? wordAt(text, offset) : paragraphAt(text, offset);
}
