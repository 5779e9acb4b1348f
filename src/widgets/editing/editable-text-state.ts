import { callHandler } from '../../foundation/error-reporter.js';
import type { VoidCallback } from '../../foundation/types.js';
import { WidgetsBinding } from '../../framework/binding.js';
import type { BuildContext } from '../../framework/build-context.js';
import { State } from '../../framework/state.js';
import type { Widget } from '../../framework/widget.js';
import { PointerDownEvent, type PointerEvent } from '../../gestures/events.js';
import type { TextDirection } from '../../painting/basic-types.js';
import { EdgeInsets } from '../../painting/edge-insets.js';
import type { Offset } from '../../painting/offset.js';
import { type TextPosition, type TextRange, TextSelection } from '../../painting/text/text-range.js';
import { textInputOf } from '../../platform/browser/text-input.js';
import type { EditingState, TextInput, TextInputAction, TextInputConfiguration } from '../../platform/text-input.js';
import type { EditableSettings, RenderEditable } from '../../rendering/editing/render-editable.js';
import type { SemanticsAnnotation } from '../../rendering/semantics/properties.js';
import { Directionality } from '../ambient/directionality.js';
import { MediaQuery } from '../ambient/media-query.js';
import { Actions } from '../focus/actions.js';
import { Focus } from '../focus/focus.js';
import { FocusManager } from '../focus/focus-manager.js';
import { LogicalKeyboardKey } from '../focus/keyboard-keys.js';
import { markSemanticsChanged } from '../semantics/sources.js';
import { Clipboard } from './clipboard.js';
import { configurationOf, type EditableText, type EditableTextProps } from './editable-text.js';
import type { SelectionChangedCause } from './editable-text.js';
import { EditableView, obscured, settingsOf, showsCaret } from './editable-view.js';
import { EditingKeys, FIELD_ACTIONS } from './editing-keys.js';
import { FilteringTextInputFormatter } from './formatters.js';
import { EditableTextGestures } from './selection-gestures.js';
import { type ContextMenuButtonItem, menuItemsOf, SelectionOverlay } from './selection-overlay.js';
import type { TextSelectionToolbarAnchors } from './selection-overlay.js';
import { FieldPresses } from './tap-region.js';
import { isComposing, selectionOf, stateOf, TextEditingValue, valueOf } from './text-editing-value.js';
import { UndoHistory } from './undo-history.js';

/** How long the caret is lit, and how long it is out, in milliseconds. */
const BLINK = 500;

/** The state of an `EditableText`. Reach it with a `GlobalKey` to select, paste or open the menu from code. */
export class EditableTextState extends State<EditableText> {
  /** The render object that shows the text, from the first build on. */
  renderEditable!: RenderEditable;
  /** @internal */
  readonly overlay = new SelectionOverlay(this);
  private readonly binding = WidgetsBinding.of(this.context);
  private readonly keys = new EditingKeys(this);
  private history!: UndoHistory;
  private options!: EditableSettings['options'];
  private isConnected = false;
  private stopBlinking: VoidCallback | null = null;
  private toShow: TextPosition | null = null;

  /** The text and the selection. */
  get textEditingValue(): TextEditingValue {
    return this.props.controller.value;
  }

  /** The commands that the menu should offer at present. */
  get contextMenuButtonItems(): ContextMenuButtonItem[] {
    return menuItemsOf(this);
  }

  /** Where the menu should be, in the coordinates of the overlay. */
  get contextMenuAnchors(): TextSelectionToolbarAnchors {
    return this.overlay.anchors();
  }

  /** A field that is being edited keeps its state when it scrolls out of a list. */
  override get wantKeepAlive(): boolean {
    return this.props.focusNode.hasFocus;
  }

  /** @internal */
  get selection(): TextSelection {
    return selectionOf(this.textEditingValue);
  }

  /** @internal */
  get textDirection(): TextDirection {
    return this.options.textDirection;
  }

  /** @internal */
  get configuration(): TextInputConfiguration {
    return configurationOf(this.props);
  }

  /** @internal */
  get textInput(): TextInput | undefined {
    return textInputOf(this.binding);
  }

  /** @internal */
  get findableText(): string {
    return this.props.controller.text;
  }

  private get props(): Readonly<EditableTextProps> {
    return this.widget.props;
  }

  /** Takes the focus and shows the keyboard. A phone does that only while it is handling a tap. */
  readonly requestKeyboard = (): void => {
    const { focusNode } = this.props;
    if (!focusNode.canRequestFocus) return;
    focusNode.requestFocus();
    if (this.binding.schedulerPhase === 'idle') FocusManager.of(this.context).applyFocusChangesIfNeeded();
    this.textInput?.show(this);
  };

  /** Changes the value as an edit by the user does: through the formatters, and with `onChanged`. */
  userUpdateTextEditingValue(value: TextEditingValue, cause: SelectionChangedCause | null): void {
    const { controller, readOnly, onChanged, onSelectionChanged } = this.props;
    const old = controller.value;
    if (readOnly && value.text !== old.text) value = old;
    else if (value.text !== old.text || (isComposing(old) && !isComposing(value))) value = this.format(old, value);
    const isEdit = value.text !== old.text;
    if (isEdit) this.overlay.hide();
    controller.value = value;
    if (!value.selection.equals(old.selection)) this.call(() => onSelectionChanged?.(value.selection, cause));
    if (isEdit) this.call(() => onChanged?.(value.text));
    // An edit that was refused leaves the controller silent, and the native field has to take it back.
    this.sendValue();
    if (cause !== 'toolbar' || isEdit) this.bringIntoView(this.selection.extent);
  }

  /** Selects all the text. */
  selectAll(cause: SelectionChangedCause): void {
    this.select(new TextSelection({ baseOffset: 0, extentOffset: this.textEditingValue.text.length }), cause);
  }

  /** Copies the selected text, unless it is obscured. */
  copySelection(cause: SelectionChangedCause): void {
    const text = this.selection.textInside(this.textEditingValue.text);
    if (text && !this.props.obscureText) this.call(() => Clipboard.of(this.context).setData({ text }));
    if (cause === 'toolbar') this.hideToolbar(false);
  }

  /** Copies the selected text and deletes it, unless it is obscured. */
  cutSelection(cause: SelectionChangedCause): void {
    if (this.props.obscureText) return;
    this.copySelection(cause);
    this.replaceText(this.selection, '', cause);
  }

  /** Replaces the selection with the text on the clipboard. */
  async pasteText(cause: SelectionChangedCause): Promise<void> {
    this.hideToolbar(false);
    const data = await Clipboard.of(this.context).getData();
    if (data === null || !this.mounted) return;
    this.history.endStep();
    this.replaceText(this.selection, data.text, cause);
  }

  /** Takes back the last run of edits. */
  undo(): void {
    this.travel(false);
  }

  /** Makes again what `undo` took back. */
  redo(): void {
    this.travel(true);
  }

  /** Opens the menu, at a point in root coordinates or else by the selection. Returns whether there is one to open. */
  showToolbar(at?: Offset | null): boolean {
    return this.overlay.showMenu(at ?? null);
  }

  /** Closes the menu, and by default the handles. Returns whether the menu was open. */
  hideToolbar(hideHandles = true): boolean {
    return this.overlay.hide(hideHandles);
  }

  /** Scrolls the field, and the lists around it if it has the focus, to show `position`. */
  bringIntoView(position: TextPosition): void {
    if (!this.mounted) return;
    this.renderEditable?.reveal(position);
    if (this.toShow === null) this.binding.addPostFrameCallback(this.showCaret);
    this.toShow = position;
  }

  /** Does what the keyboard's action key does. */
  performAction(action: TextInputAction): void {
    const { controller, focusNode, onEditingComplete, onSubmitted } = this.props;
    if (action === 'newline' && this.configuration.multiline) return;
    if (onEditingComplete) this.call(onEditingComplete);
    else {
      controller.clearComposing();
      if (action === 'next') focusNode.nextFocus();
      else if (action === 'previous') focusNode.previousFocus();
      else if (['done', 'go', 'search', 'send', 'newline'].includes(action)) focusNode.unfocus();
    }
    this.call(() => onSubmitted?.(controller.text));
  }

  /** @internal */
  updateEditingState(state: EditingState): void {
    this.userUpdateTextEditingValue(valueOf(state), 'keyboard');
  }

  /** @internal */
  connectionClosed(): void {
    this.props.focusNode.unfocus();
  }

  /** @internal */
  select(selection: TextSelection, cause: SelectionChangedCause): void {
    if (cause === 'keyboard') this.overlay.hide();
    this.userUpdateTextEditingValue(new TextEditingValue({ text: this.textEditingValue.text, selection }), cause);
  }

  /** @internal */
  replaceText(range: TextRange, text: string, cause: SelectionChangedCause): void {
    const replaced = this.textEditingValue.replaced(range, text).text;
    const selection = TextSelection.collapsed(range.start + text.length);
    this.userUpdateTextEditingValue(new TextEditingValue({ text: replaced, selection }), cause);
  }

  /** @internal The render object, given the present text. Several keys can arrive within one frame. */
  currentEditable(): RenderEditable {
    this.renderEditable.update(settingsOf(this.context, this.props, this.options));
    return this.renderEditable;
  }

  /** @internal */
  describeSemantics(): SemanticsAnnotation {
    const { obscured: isObscured, multiline, readOnly } = this.configuration;
    const value = isObscured ? obscured(this.props) : this.textEditingValue.text;
    return { textField: true, value, obscured: isObscured, multiline, readOnly, onTap: this.requestKeyboard };
  }

  override initState(): void {
    this.history = new UndoHistory(this.textEditingValue);
    this.listen(this.props, 'addListener');
  }

  override didUpdateWidget({ props: old }: EditableText): void {
    const { props } = this;
    if (old.controller !== props.controller) this.history = new UndoHistory(this.textEditingValue);
    if (old.controller !== props.controller || old.focusNode !== props.focusNode) {
      this.listen(old, 'removeListener');
      this.listen(props, 'addListener');
    }
    if (this.isConnected) this.textInput?.attach(this, this.configuration, stateOf(this.textEditingValue));
    if (showsCaret(props) !== (this.stopBlinking !== null)) this.blink();
    this.overlay.update();
    if (this.isConnected !== props.focusNode.hasFocus) this.binding.addPostFrameCallback(this.focusChanged);
  }

  override dispose(): void {
    this.listen(this.props, 'removeListener');
    this.stopBlinking?.();
    this.disconnect();
  }

  build(context: BuildContext): Widget {
    const { props } = this;
    markSemanticsChanged(context);
    this.options = {
      textAlign: props.textAlign ?? 'start',
      textDirection: props.textDirection ?? Directionality.of(context),
      textScaler: props.textScaler ?? MediaQuery.textScalerOf(context),
      strutStyle: props.strutStyle ?? null,
      textWidthBasis: props.textWidthBasis ?? 'parent',
      textHeightBehavior: props.textHeightBehavior ?? null,
      maxLines: null,
      ellipsis: null,
    };
    const view = new EditableView({
      settings: settingsOf(context, props, this.options),
      onCreated: (editable) => (this.renderEditable = editable),
    });
    const { focusNode, autofocus, mouseCursor } = props;
    const child = props.rendererIgnoresPointer
      ? view
      : new EditableTextGestures({ editableText: () => this, mouseCursor, child: view });
    // The field's keys are heard one node up, so that the user's node keeps its own `onKeyEvent`, and hears them first.
    return new Actions({
      actions: FIELD_ACTIONS,
      child: new Focus({
        canRequestFocus: false,
        skipTraversal: true,
        onKeyEvent: this.keys.handle,
        child: new Focus({ focusNode, autofocus, child }),
      }),
    });
  }

  private listen({ controller, focusNode }: EditableTextProps, method: 'addListener' | 'removeListener'): void {
    controller[method](this.valueChanged);
    focusNode[method](this.focusChanged);
  }

  private readonly valueChanged = (): void => {
    const { textEditingValue: value } = this;
    this.history.note(value, this.binding.scheduler.clock.now());
    this.sendValue();
    this.blink();
    this.overlay.update();
    this.setState();
    if (this.isConnected) this.renderEditable.reveal(this.selection.extent);
  };

  private readonly focusChanged = (): void => {
    const { controller, focusNode, selectAllOnFocus } = this.props;
    if (!this.mounted || focusNode.hasFocus === this.isConnected) return;
    if (focusNode.hasFocus) {
      const { configuration } = this;
      const { keyboard, autofocused } = FocusManager.of(this.context);
      const byTab = keyboard.isLogicalKeyPressed(LogicalKeyboardKey.tab);
      controller.selection =
        (selectAllOnFocus ?? (byTab && !configuration.multiline))
          ? new TextSelection({ baseOffset: 0, extentOffset: controller.text.length })
          : this.selection;
      this.isConnected = true;
      this.binding.pipeline.gestures.pointerRouter.addGlobalRoute(this.pressedAnywhere);
      this.textInput?.attach(this, configuration, stateOf(controller.value));
      this.textInput?.show(this, autofocused);
      this.bringIntoView(this.selection.extent);
    } else {
      this.disconnect();
      // The end of a composition is an edit too: a limit on the length applies from then on.
      const { text, selection } = controller;
      if (isComposing(controller.value))
        this.userUpdateTextEditingValue(new TextEditingValue({ text, selection }), null);
    }
    this.blink();
    this.setState();
  };

  private disconnect(): void {
    this.overlay.hide();
    if (!this.isConnected) return;
    this.isConnected = false;
    this.binding.pipeline.gestures.pointerRouter.removeGlobalRoute(this.pressedAnywhere);
    this.textInput?.detach(this);
  }

  private readonly pressedAnywhere = (event: PointerEvent): void => {
    if (!(event instanceof PointerDownEvent) || this.binding.service(FieldPresses).pointer === event.pointer) return;
    const { onTapOutside, focusNode } = this.props;
    this.hideToolbar(false);
    if (onTapOutside) this.call(() => onTapOutside(event));
    else if (event.kind !== 'touch') focusNode.unfocus();
  };

  private readonly showCaret = (): void => {
    const { toShow, renderEditable: editable } = this;
    this.toShow = null;
    if (toShow === null || !this.isConnected || !editable.attached) return;
    const caret = editable.getLocalRectForCaret(toShow);
    editable.showOnScreen({ rect: (this.props.scrollPadding ?? EdgeInsets.all(20)).inflateRect(caret) });
    this.textInput?.setCaretRect(this, caret.shift(editable.localToGlobal(caret.topLeft).subtract(caret.topLeft)));
  };

  private sendValue(): void {
    if (this.isConnected) this.textInput?.setEditingState(this, stateOf(this.textEditingValue));
  }

  private format(old: TextEditingValue, value: TextEditingValue): TextEditingValue {
    const single = this.configuration.multiline ? [] : [FilteringTextInputFormatter.singleLineFormatter];
    for (const formatter of [...single, ...(this.props.inputFormatters ?? [])]) {
      value = this.call(() => formatter.formatEditUpdate(old, value)) ?? value;
    }
    return value;
  }

  private travel(forward: boolean): void {
    const { controller, readOnly, onChanged } = this.props;
    const value = readOnly ? null : this.history.step(forward);
    if (value === null) return;
    controller.value = value;
    this.call(() => onChanged?.(value.text));
  }

  /** Lights the caret, and has it blink from now on for as long as it shows. */
  private blink(isLit = true): void {
    this.stopBlinking?.();
    this.stopBlinking = null;
    if (!showsCaret(this.props) || !this.renderEditable) return;
    this.renderEditable.isCaretLit = isLit;
    const isSteady = !this.selection.isCollapsed || this.binding.scheduler.disableAnimations;
    if (!isSteady) this.stopBlinking = this.binding.startTimer(BLINK, () => this.blink(!isLit));
  }

  private call<T>(handler: () => T): T | undefined {
    return callHandler(handler, () => this.renderEditable.describeLocation());
  }
}
