import type { VoidCallback } from '../../foundation/types.js';
import { WidgetsBinding } from '../../framework/binding.js';
import type { BuildContext } from '../../framework/build-context.js';
import type { Widget } from '../../framework/widget.js';
import { BorderRadius } from '../../painting/border-radius.js';
import { BoxDecoration } from '../../painting/box-decoration.js';
import { EdgeInsets } from '../../painting/edge-insets.js';
import { Offset } from '../../painting/offset.js';
import { Radius } from '../../painting/radius.js';
import type { Rect } from '../../painting/rect.js';
import { TextSelection } from '../../painting/text/text-range.js';
import type { RenderBox } from '../../rendering/render-box.js';
import { Builder } from '../basic/builders.js';
import { ExcludeFocus } from '../focus/focus.js';
import { Padding } from '../layout/padding.js';
import { Positioned, Stack } from '../layout/stack.js';
import { Overlay, type OverlayState } from '../overlay/overlay.js';
import { OverlayEntry } from '../overlay/overlay-entry.js';
import { DecoratedBox } from '../painting/decorated-box.js';
import { GestureDetector } from '../pointer/gesture-detector.js';
import type { EditableTextState } from './editable-text-state.js';
import { positionIn } from './selection-gestures.js';
import { TextFieldTapRegion } from './tap-region.js';

/** What a command of a text field's menu does. */
export type ContextMenuButtonType = 'cut' | 'copy' | 'paste' | 'selectAll' | 'custom';

/** A command of a text field's menu. */
export class ContextMenuButtonItem {
  /** Runs it; `null` disables it. */
  readonly onPressed: VoidCallback | null;
  /** What it does, which gives it its usual label. */
  readonly type: ContextMenuButtonType;
  /** Its label, in place of the usual one. */
  readonly label: string | null;

  constructor(props: { onPressed: VoidCallback | null; type?: ContextMenuButtonType | null; label?: string | null }) {
    this.onPressed = props.onPressed;
    this.type = props.type ?? 'custom';
    this.label = props.label ?? null;
  }
}

/** Where a text field's menu belongs. */
export interface TextSelectionToolbarAnchors {
  /** The point that it stands on; with no `secondaryAnchor`, the point that was clicked. */
  primaryAnchor: Offset;
  /** The point that it hangs from, if there is no room above. */
  secondaryAnchor?: Offset | null;
}

export function menuItemsOf(field: EditableTextState): ContextMenuButtonItem[] {
  const { readOnly, obscureText, controller } = field.widget.props;
  const { start, end } = field.selection;
  const canCopy = start < end && !obscureText;
  const commands: [ContextMenuButtonType, boolean, VoidCallback][] = [
    ['cut', canCopy && !readOnly, () => field.cutSelection('toolbar')],
    ['copy', canCopy, () => field.copySelection('toolbar')],
    ['paste', !readOnly, () => field.pasteText('toolbar')],
    ['selectAll', end - start < controller.text.length, () => field.selectAll('toolbar')],
  ];
  return commands.flatMap(([type, applies, onPressed]) =>
    applies ? new ContextMenuButtonItem({ type, onPressed }) : [],
  );
}

const HANDLE_SIZE = 22;
/** Round a handle, for a finger to hit. */
const HANDLE_MARGIN = 13;

/** The handles and the menu of one field, which float in the overlay so that nothing cuts them off. */
export class SelectionOverlay {
  private entry: OverlayEntry | null = null;
  private overlay: OverlayState | null = null;
  private hasHandles = false;
  private hasMenu = false;
  /** Where the menu was asked for, in root coordinates. */
  private clicked: Offset | null = null;
  /** The places that the entry was last built for. */
  private builtFor = '';
  /** From the finger on a handle to the middle of that handle's line. */
  private grip = Offset.zero;

  constructor(private readonly field: EditableTextState) {}

  showHandles(): void {
    this.hasHandles = this.insert();
  }

  showMenu(at: Offset | null): boolean {
    this.clicked = at;
    return (this.hasMenu = !!this.field.widget.props.contextMenuBuilder && this.insert());
  }

  /** Returns whether the menu was open. */
  hide(handlesToo = true): boolean {
    const { hasMenu, entry } = this;
    this.hasMenu = false;
    this.hasHandles &&= !handlesToo;
    if (this.hasHandles) this.update();
    else if (entry !== null) {
      WidgetsBinding.of(this.field.context).scheduler.frameListeners.remove(this.follow);
      entry.dispose();
      this.entry = null;
    }
    return hasMenu;
  }

  /** Has the handles and the menu built again. */
  update(): void {
    const { entry } = this;
    if (entry === null) return;
    const binding = WidgetsBinding.of(this.field.context);
    // The overlay is no descendant of the field, so a build cannot mark it.
    if (binding.schedulerPhase === 'persistentCallbacks') binding.addPostFrameCallback(() => entry.markNeedsBuild());
    else entry.markNeedsBuild();
  }

  anchors(): TextSelectionToolbarAnchors {
    const { clicked } = this;
    if (clicked !== null) return { primaryAnchor: this.overlayBox?.globalToLocal(clicked) ?? clicked };
    const [first, last] = this.carets();
    const { paintBounds } = this.field.renderEditable;
    const span = first.top === last.top ? first.expandToInclude(last) : paintBounds;
    const x = (Math.max(span.left, 0) + Math.min(span.right, paintBounds.right)) / 2;
    return {
      primaryAnchor: this.toOverlay(new Offset(x, Math.max(first.top, 0))),
      secondaryAnchor: this.toOverlay(new Offset(x, Math.min(last.bottom, paintBounds.bottom) + HANDLE_SIZE)),
    };
  }

  private get overlayBox(): RenderBox | null {
    return (this.overlay?.context.findRenderObject() as RenderBox | undefined) ?? null;
  }

  private toOverlay(point: Offset): Offset {
    return this.field.renderEditable.localToGlobal(point, { ancestor: this.overlayBox });
  }

  /** The carets at the start and the end of the selection. */
  private carets(): Rect[] {
    const { selection, renderEditable } = this.field;
    const ends = [selection.base, selection.extent].sort((a, b) => a.offset - b.offset);
    return ends.map((position) => renderEditable.getLocalRectForCaret(position));
  }

  private insert(): boolean {
    const { context } = this.field;
    this.update();
    if (this.entry !== null) return true;
    this.overlay = Overlay.maybeOf(context, { rootOverlay: true });
    if (this.overlay === null) return false;
    this.overlay.insert((this.entry = new OverlayEntry({ builder: () => this.build() })));
    WidgetsBinding.of(context).scheduler.frameListeners.add(this.follow);
    return true;
  }

  private places(): string {
    return this.carets()
      .map(({ bottomLeft }) => this.toOverlay(bottomLeft))
      .join();
  }

  // The field may move in any frame, as when a list around it scrolls.
  private readonly follow = (): void => {
    if (this.field.renderEditable.attached && this.places() !== this.builtFor) this.update();
  };

  private build(): Widget {
    const { field } = this;
    if (!field.mounted || !field.renderEditable.attached) return new Stack();
    const { contextMenuBuilder } = field.widget.props;
    const builder = (context: BuildContext): Widget => contextMenuBuilder?.(context, field) ?? new Stack();
    this.builtFor = this.places();
    const handles = this.hasHandles && !field.selection.isCollapsed ? this.carets() : [];
    return new TextFieldTapRegion({
      child: new Stack({
        fit: 'expand',
        children: [
          ...handles.map((caret, i) => this.handle(caret, i === 1)),
          this.hasMenu && new ExcludeFocus({ key: 'menu', child: new Builder({ builder }) }),
        ],
      }),
    });
  }

  private handle(caret: Rect, isEnd: boolean): Widget | null {
    const { field } = this;
    const { renderEditable, textDirection } = field;
    if (!renderEditable.paintBounds.inflate(1).contains(caret.centerLeft)) return null;
    const { selectionHandleColor, cursorColor } = field.widget.props;
    const tip = this.toOverlay(caret.bottomLeft);
    const hangsRight = isEnd === (textDirection === 'ltr');
    const round = Radius.circular(HANDLE_SIZE / 2);
    const borderRadius = BorderRadius.all(round).copyWith({ [hangsRight ? 'topLeft' : 'topRight']: Radius.zero });
    return new Positioned({
      key: isEnd ? 'end' : 'start',
      left: tip.dx - HANDLE_MARGIN - (hangsRight ? 0 : HANDLE_SIZE),
      top: tip.dy,
      width: HANDLE_SIZE + 2 * HANDLE_MARGIN,
      height: HANDLE_SIZE + HANDLE_MARGIN,
      child: new GestureDetector({
        behavior: 'opaque',
        dragStartBehavior: 'down',
        onPanStart: ({ globalPosition }) => {
          this.grip = renderEditable.localToGlobal(caret.centerLeft).subtract(globalPosition);
          this.hide(false);
        },
        onPanUpdate: ({ globalPosition }) => this.moveEnd(isEnd, globalPosition.add(this.grip)),
        onPanEnd: () => this.showMenu(null),
        child: new Padding({
          padding: EdgeInsets.fromLTRB(HANDLE_MARGIN, 0, HANDLE_MARGIN, HANDLE_MARGIN),
          child: new DecoratedBox({
            decoration: new BoxDecoration({ color: selectionHandleColor ?? cursorColor, borderRadius }),
          }),
        }),
      }),
    });
  }

  private moveEnd(isEnd: boolean, point: Offset): void {
    const { field } = this;
    const { start, end } = field.selection;
    const { offset } = positionIn(field, point);
    if (isEnd ? offset <= start : offset >= end) return;
    field.select(new TextSelection({ baseOffset: isEnd ? start : end, extentOffset: offset }), 'drag');
  }
}
