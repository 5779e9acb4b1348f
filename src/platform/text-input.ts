import type { Rect } from '../painting/rect.js';
import type { Attributes } from './browser/attributes.js';

/** The text of a field as an input method sees it. Offsets count UTF-16 code units. */
export interface EditingState {
  text: string;
  base: number;
  extent: number;
  /** The start and end of the text that an input method is still working on. */
  composing: readonly [number, number] | null;
}

/** What the action key of an on-screen keyboard says and does. */
export type TextInputAction =
  | 'none'
  | 'unspecified'
  | 'done'
  | 'go'
  | 'search'
  | 'send'
  | 'next'
  | 'previous'
  | 'continueAction'
  | 'join'
  | 'route'
  | 'emergencyCall'
  | 'newline';

/** Which letters an on-screen keyboard offers in upper case. */
export type TextCapitalization = 'none' | 'words' | 'sentences' | 'characters';

/** The kinds of on-screen keyboard. */
export type TextInputTypeName =
  | 'text'
  | 'multiline'
  | 'number'
  | 'phone'
  | 'datetime'
  | 'emailAddress'
  | 'url'
  | 'visiblePassword'
  | 'name'
  | 'streetAddress'
  | 'webSearch'
  | 'none';

/** What kind of input a field wants. */
export interface TextInputConfiguration {
  type: TextInputTypeName;
  decimal: boolean;
  signed: boolean;
  action: TextInputAction;
  capitalization: TextCapitalization;
  multiline: boolean;
  obscured: boolean;
  readOnly: boolean;
  autocorrect: boolean;
  suggestions: boolean;
  /** The value of HTML's `autocomplete`. */
  autofill: string | null;
}

/** The field that is being edited. */
export interface TextInputClient {
  /** The user has typed, composed, pasted or moved the caret. */
  updateEditingState(state: EditingState): void;
  /** The user has pressed the keyboard's action key. */
  performAction(action: TextInputAction): void;
  undo(): void;
  redo(): void;
  /** The user has put the keyboard away, or gone elsewhere in the page. */
  connectionClosed(): void;
}

/** The page's keyboards, input methods and clipboard. It serves one field at a time, and ignores calls for any other. */
export interface TextInput {
  /** Whether the keys for cut, copy and paste work with no help from the field. */
  readonly handlesClipboardKeys: boolean;
  /** Starts serving `client`, or takes its new configuration. */
  attach(client: TextInputClient, configuration: TextInputConfiguration, state: EditingState): void;
  /**
   * Takes the page's focus and shows the keyboard, which phones do only while an event of the user's is being handled.
   * With `yields`, the focus stays where it is if something else in the page has it.
   */
  show(client: TextInputClient, yields?: boolean): void;
  setEditingState(client: TextInputClient, state: EditingState): void;
  /** Tells where the caret is, in root coordinates, for the windows of input methods. */
  setCaretRect(client: TextInputClient, rect: Rect): void;
  detach(client: TextInputClient): void;
  readClipboard(): Promise<string | null>;
  writeClipboard(text: string): Promise<void>;
  /** The native field, while a field of the app is being edited in a page. */
  readonly activeElement?: HTMLElement | null;
  /** Gives the native field the name and the state of the app's, for screen readers. */
  describe?(attributes: Attributes): void;
}
