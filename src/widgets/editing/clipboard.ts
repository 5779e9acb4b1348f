import { WidgetsBinding } from '../../framework/binding.js';
import type { BuildContext } from '../../framework/build-context.js';
import { textInputOf } from '../../platform/browser/text-input.js';

/** What is on the clipboard. */
export class ClipboardData {
  /** The text. */
  readonly text: string;

  constructor({ text }: { text: string }) {
    this.text = text;
  }
}

/** The system's clipboard. Browsers open it only to a secure page, and may ask the user before it is read. */
export class Clipboard {
  /** The format of plain text, which is the only one. */
  static readonly kTextPlain = 'text/plain';

  /** The clipboard of the app that `context` is in. */
  static of(context: BuildContext): Clipboard {
    return WidgetsBinding.of(context).service(Clipboard);
  }

  /** @internal */
  constructor(private readonly binding: WidgetsBinding) {}

  /** Puts text on the clipboard. */
  async setData({ text }: ClipboardData): Promise<void> {
    await textInputOf(this.binding)?.writeClipboard(text);
  }

  /** The text on the clipboard; `null` if there is none, or if it may not be read. */
  async getData(_format: typeof Clipboard.kTextPlain = Clipboard.kTextPlain): Promise<ClipboardData | null> {
    const text = await textInputOf(this.binding)?.readClipboard();
    return text == null ? null : new ClipboardData({ text });
  }
}
