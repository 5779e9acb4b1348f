import { FrameworkError } from '../foundation/errors.js';
import type { EditingState, TextInputAction, TextInputClient, TextInputConfiguration } from '../platform/text-input.js';
import type { Scheduler } from '../scheduler/scheduler.js';
import { stateOf, type TextEditingValue } from '../widgets/editing/text-editing-value.js';

/** The on-screen keyboard and the clipboard of a `WidgetTester`. */
export class TestTextInput {
  /** Whether the keyboard is showing. */
  isVisible = false;
  /** The text on the clipboard. */
  clipboardText: string | null = null;
  /** @internal */
  readonly handlesClipboardKeys = false;
  private client: TextInputClient | null = null;
  private isReadOnly = false;

  /** @internal */
  constructor(private readonly scheduler: () => Scheduler) {}

  /** Whether a field is being edited. */
  get hasAnyClients(): boolean {
    return this.client !== null;
  }

  /** Replaces the text of the field that is being edited, as if it had been typed. */
  enterText(text: string): void {
    this.send({ text, base: text.length, extent: text.length, composing: null });
  }

  /** Gives the field a whole value, as an input method does. */
  updateEditingValue(value: TextEditingValue): void {
    this.send(stateOf(value));
  }

  /** Presses the keyboard's action key. */
  receiveAction(action: TextInputAction): void {
    this.withClient((client) => client.performAction(action));
  }

  /** @internal */
  attach(client: TextInputClient, { readOnly }: TextInputConfiguration): void {
    this.client = client;
    this.isReadOnly = readOnly;
  }

  /** @internal */
  show(client: TextInputClient): void {
    if (client === this.client) this.isVisible = !this.isReadOnly;
  }

  /** @internal There is no native field to keep in step. */
  setEditingState(): void {}

  /** @internal There is no window of an input method to place. */
  setCaretRect(): void {}

  /** @internal */
  detach(client: TextInputClient): void {
    if (client !== this.client) return;
    this.client = null;
    this.isVisible = false;
  }

  /** @internal */
  readClipboard(): Promise<string | null> {
    return Promise.resolve(this.clipboardText);
  }

  /** @internal */
  writeClipboard(text: string): Promise<void> {
    this.clipboardText = text;
    return Promise.resolve();
  }

  private send(state: EditingState): void {
    this.withClient((client) => client.updateEditingState(state));
  }

  private withClient(use: (client: TextInputClient) => void): void {
    const { client } = this;
    if (client === null) {
      throw new FrameworkError({
        summary: 'No text field is being edited.',
        hint: 'Tap a field that is enabled, or pass it to tester.showKeyboard, first.',
      });
    }
    this.scheduler().errors.run(() => use(client));
    this.scheduler().flushMicrotasks();
  }
}
