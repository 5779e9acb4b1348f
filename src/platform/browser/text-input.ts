import type { ErrorReporter } from '../../foundation/error-reporter.js';
import type { Rect } from '../../painting/rect.js';
import type { Page, Platform } from '../platform.js';
import type { EditingState, TextInput, TextInputClient, TextInputConfiguration } from '../text-input.js';
import { type Attributes, writeAttributes } from './attributes.js';
import { isFocused } from './focus.js';

type Field = HTMLInputElement | HTMLTextAreaElement;

/** What is needed of the app's scheduler. */
interface Tasks {
  readonly errors: ErrorReporter;
  scheduleMicrotask(task: () => void): void;
}

// Safari on iOS zooms the page to a field whose font is smaller than 16 px.
const FIELD_STYLE =
  'position:absolute;left:0;top:0;width:1px;height:16px;margin:0;padding:0;border:0;outline:none;resize:none;' +
  'overflow:hidden;white-space:pre;font:16px sans-serif;opacity:0;caret-color:transparent;pointer-events:none';
const INPUT_MODES: Partial<Record<TextInputConfiguration['type'], string>> = {
  phone: 'tel',
  emailAddress: 'email',
  url: 'url',
  webSearch: 'search',
  none: 'none',
};
const KEY_HINTS = ['done', 'go', 'next', 'previous', 'search', 'send'];
const NAMING = ['aria-label', 'aria-description', 'aria-invalid', 'aria-required', 'data-semantics-id'];

/** An app's text input and clipboard. */
export function textInputOf({ platform, scheduler }: { platform: Platform; scheduler: Tasks }): TextInput | undefined {
  return (platform.textInput ??= platform.page && new BrowserTextInput(platform.page, scheduler));
}

/**
 * Text input through a native field that cannot be seen. The app's field is a mirror of it: letters come from its
 * value and never from key events, so input methods, phone keyboards, suggestions and dictation all work.
 */
class BrowserTextInput implements TextInput {
  readonly handlesClipboardKeys = true;
  private client: TextInputClient | null = null;
  private configuration: TextInputConfiguration | null = null;
  private field: Field | null = null;
  private attributes: Attributes = {};
  private naming: Attributes = {};
  /** What the native field held when it was last read or written. */
  private known: EditingState | null = null;
  /** The text that an input method is working on. */
  private composition: string | null = null;
  private readonly id = `stillframe-input-${Math.random().toString(36).slice(2)}`;

  constructor(
    private readonly page: Page,
    private readonly scheduler: Tasks,
  ) {
    const { canvas, signal } = page;
    // The press that has just focused a field would otherwise hand the page's focus on to the canvas.
    const keepFocus = (event: MouseEvent): void => {
      if (this.client !== null && this.hasFocus) event.preventDefault();
    };
    canvas.addEventListener('mousedown', keepFocus, { signal });
    // A field with `autofocus` waits for the user to come to the app.
    canvas.addEventListener('focus', () => this.client && this.show(this.client), { signal });
    canvas.ownerDocument.addEventListener('selectionchange', () => this.readSelection(), { signal });
    signal.addEventListener('abort', () => this.field?.remove());
  }

  get activeElement(): HTMLElement | null {
    return this.client && this.field;
  }

  attach(client: TextInputClient, configuration: TextInputConfiguration, state: EditingState): void {
    const old = this.field;
    const hadFocus = this.hasFocus;
    // A new element for each field ends what the keyboard remembers of the last one, and changes its layout.
    if (client !== this.client || configuration.multiline !== this.configuration?.multiline) {
      this.field = this.createField(configuration.multiline);
      this.attributes = this.naming = {};
      this.known = this.composition = null;
      this.describe({});
    }
    this.client = client;
    this.configuration = configuration;
    const field = this.field as Field;
    const attributes = attributesOf(configuration);
    // Changing the type of a field loses its selection.
    if (attributes.type !== this.attributes.type) this.known = null;
    writeAttributes(field, this.attributes, attributes);
    this.attributes = attributes;
    this.setEditingState(client, state);
    if (field === old) return;
    if (hadFocus) this.show(client);
    old?.remove();
    field.id = this.id;
  }

  show(client: TextInputClient, yields = false): void {
    const { activeElement, body } = this.page.frame.ownerDocument;
    if (yields && activeElement !== body && !this.page.frame.contains(activeElement)) return;
    if (client === this.client) this.field?.focus({ preventScroll: true });
  }

  setEditingState(client: TextInputClient, state: EditingState): void {
    const { field, known } = this;
    if (client !== this.client || field === null) return;
    const { text, base, extent } = state;
    // Any write ends a composition, and makes a phone's keyboard lose track of the word.
    if (known?.text === text && (this.composition !== null || (known.base === base && known.extent === extent))) return;
    if (field.value !== text) {
      this.composition = null;
      field.value = text;
    }
    field.setSelectionRange(Math.min(base, extent), Math.max(base, extent), extent < base ? 'backward' : 'forward');
    this.known = this.read(field);
  }

  setCaretRect(client: TextInputClient, { left, top, height }: Rect): void {
    if (client !== this.client || this.field === null) return;
    const within = (length: number, room: number): string => `clamp(0px, ${length}px, 100% - ${room}px)`;
    Object.assign(this.field.style, { left: within(left, 1), top: within(top, height), height: `${height}px` });
  }

  detach(client: TextInputClient): void {
    if (client !== this.client) return;
    this.client = null;
    // If another field takes over at once, the page's focus goes straight to it, and the keyboard stays up.
    this.scheduler.scheduleMicrotask(() => {
      if (this.client !== null) return;
      if (this.hasFocus) this.page.canvas.focus({ preventScroll: true });
      this.field?.remove();
      this.field = null;
    });
  }

  async readClipboard(): Promise<string | null> {
    // The browser refuses on a page that is not secure, and when the user says no.
    return (await this.clipboard?.readText().catch(() => null)) || null;
  }

  async writeClipboard(text: string): Promise<void> {
    await this.clipboard?.writeText(text);
  }

  describe(attributes: Attributes): void {
    const naming = Object.fromEntries(NAMING.map((name) => [name, attributes[name]]));
    naming['aria-label'] ??= 'Text field';
    if (this.field !== null) writeAttributes(this.field, this.naming, naming);
    this.naming = naming;
  }

  private get clipboard(): Clipboard | undefined {
    return this.page.canvas.ownerDocument.defaultView?.navigator.clipboard;
  }

  private get hasFocus(): boolean {
    return this.field !== null && isFocused(this.field);
  }

  private createField(multiline: boolean): Field {
    const field = this.page.frame.ownerDocument.createElement(multiline ? 'textarea' : 'input');
    field.style.cssText = FIELD_STYLE;
    field.tabIndex = -1;
    const on = <Type extends keyof HTMLElementEventMap>(
      type: Type,
      listener: (event: HTMLElementEventMap[Type], client: TextInputClient) => void,
    ): void => {
      (field as HTMLElement).addEventListener(type, (event) => {
        const { client } = this;
        if (client === null || field !== this.field || this.page.signal.aborted) return;
        this.scheduler.errors.run(() => listener(event, client));
      });
    };
    on('beforeinput', (event, client) => this.intercept(event, client));
    on('input', () => this.report());
    on('compositionstart', () => (this.composition = ''));
    on('compositionupdate', ({ data }) => (this.composition = data));
    on('compositionend', () => {
      this.composition = null;
      this.report();
    });
    on('blur', ({ relatedTarget }, client) => {
      // While the window is in the background the field keeps its place, as a native one does.
      if (!this.hasFocus && !this.page.frame.contains(relatedTarget as Node | null)) client.connectionClosed();
    });
    return this.page.frame.appendChild(field);
  }

  private intercept(event: InputEvent, client: TextInputClient): void {
    const { inputType } = event;
    const { configuration } = this;
    const breaksLine = inputType === 'insertLineBreak' || inputType === 'insertParagraph';
    if (inputType === 'historyUndo') client.undo();
    else if (inputType === 'historyRedo') client.redo();
    else if (breaksLine && configuration && !configuration.multiline) client.performAction(configuration.action);
    else return;
    event.preventDefault();
  }

  // Keyboards move the caret without an input event, as when a finger slides along the space bar.
  private readSelection(): void {
    if (this.hasFocus && this.field?.value === this.known?.text) this.scheduler.errors.run(() => this.report());
  }

  private report(): void {
    const { field, client, known } = this;
    if (field === null || client === null) return;
    const state = (this.known = this.read(field));
    if (JSON.stringify(state) !== JSON.stringify(known)) client.updateEditingState(state);
  }

  private read({ value: text, selectionStart, selectionEnd, selectionDirection }: Field): EditingState {
    const ends = [selectionStart ?? text.length, selectionEnd ?? text.length];
    const [base, extent] = selectionDirection === 'backward' ? ends.reverse() : ends;
    // The page does not say where a composition lies, and a keyboard may reopen an earlier word. The caret is in it.
    const { composition } = this;
    const start = composition ? text.indexOf(composition, Math.max(base, extent) - composition.length) : -1;
    return { text, base, extent, composing: composition && start >= 0 ? [start, start + composition.length] : null };
  }
}

function attributesOf(configuration: TextInputConfiguration): Attributes {
  const { type, decimal, signed, action, multiline, obscured, autocorrect, suggestions } = configuration;
  // The numeric keyboards of iOS have no minus sign.
  const numeric = signed ? undefined : decimal ? 'decimal' : 'numeric';
  const isLiteral = obscured || type === 'visiblePassword';
  return {
    // The types for numbers and addresses hide their selection from scripts, so the keyboard is chosen by `inputmode`.
    type: multiline ? undefined : obscured ? 'password' : 'text',
    inputmode: type === 'number' ? numeric : INPUT_MODES[type],
    enterkeyhint: KEY_HINTS.includes(action) ? action : undefined,
    autocapitalize: configuration.capitalization,
    autocorrect: autocorrect && !isLiteral ? 'on' : 'off',
    spellcheck: String(suggestions && !isLiteral),
    autocomplete: configuration.autofill ?? (suggestions && !isLiteral ? undefined : 'off'),
    readonly: configuration.readOnly ? '' : undefined,
  };
}
