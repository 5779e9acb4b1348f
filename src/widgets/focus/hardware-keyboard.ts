import { callHandler } from '../../foundation/error-reporter.js';
import type { BuildContext } from '../../framework/build-context.js';
import { FocusManager } from './focus-manager.js';
import { type KeyEvent, KeyUpEvent } from './key-events.js';
import { keyMatches, LogicalKeyboardKey, type PhysicalKeyboardKey } from './keyboard-keys.js';

/** Is given every key event, wherever the focus is. Returns whether it used the event. */
export type KeyEventCallback = (event: KeyEvent) => boolean | void;

/** The keys that are held, as one app knows them. */
export class HardwareKeyboard {
  /** The keyboard of the app that `context` is in. */
  static of(context: BuildContext): HardwareKeyboard {
    return FocusManager.of(context).keyboard;
  }

  /** @internal The event that pressed each held key, by its physical key's code. */
  readonly held = new Map<string, KeyEvent>();
  private readonly handlers = new Set<KeyEventCallback>();

  /** The held keys, by meaning. */
  get logicalKeysPressed(): Set<LogicalKeyboardKey> {
    return new Set([...this.held.values()].map((event) => event.logicalKey));
  }

  /** The held keys, by place. */
  get physicalKeysPressed(): Set<PhysicalKeyboardKey> {
    return new Set([...this.held.values()].map((event) => event.physicalKey));
  }

  /** Whether either Shift key is held. */
  get isShiftPressed(): boolean {
    return this.isLogicalKeyPressed(LogicalKeyboardKey.shift);
  }

  /** Whether either Control key is held. */
  get isControlPressed(): boolean {
    return this.isLogicalKeyPressed(LogicalKeyboardKey.control);
  }

  /** Whether either Alt or Option key is held. */
  get isAltPressed(): boolean {
    return this.isLogicalKeyPressed(LogicalKeyboardKey.alt);
  }

  /** Whether either Command or Windows key is held. */
  get isMetaPressed(): boolean {
    return this.isLogicalKeyPressed(LogicalKeyboardKey.meta);
  }

  /** Whether a key with this meaning is held. */
  isLogicalKeyPressed(key: LogicalKeyboardKey): boolean {
    return [...this.held.values()].some((event) => keyMatches(key, event.logicalKey));
  }

  /** Whether the key in this place is held. */
  isPhysicalKeyPressed(key: PhysicalKeyboardKey): boolean {
    return this.held.has(key.code);
  }

  /** Calls `handler` with every key event that reaches the app, before the focused widgets get it. */
  addHandler(handler: KeyEventCallback): void {
    this.handlers.add(handler);
  }

  /** Undoes `addHandler`. */
  removeHandler(handler: KeyEventCallback): void {
    this.handlers.delete(handler);
  }

  /** @internal Records the event, and returns whether a handler used it. */
  handleKeyEvent(event: KeyEvent): boolean {
    if (event instanceof KeyUpEvent) this.held.delete(event.physicalKey.code);
    else this.held.set(event.physicalKey.code, event);
    return [...this.handlers].map((handler) => callHandler(() => handler(event))).includes(true);
  }
}
