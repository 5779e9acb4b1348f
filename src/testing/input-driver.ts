import type { WidgetsBinding } from '../framework/binding.js';
import { sendDomKey, syncModifiers } from '../widgets/focus/dom-keys.js';
import { FocusManager } from '../widgets/focus/focus-manager.js';
import { type LogicalKeyboardKey, physicalKeyOf } from '../widgets/focus/keyboard-keys.js';
import { PointerDriver } from './pointer-driver.js';

/** A key in a test: its DOM name, such as `'Tab'`, `'a'` or `' '`, or a `LogicalKeyboardKey`. */
export type TestKey = string | LogicalKeyboardKey;

/** The modifiers to hold while a test presses a key. */
export interface TestKeyModifiers {
  /** Shift. */
  shift?: boolean;
  /** Control. */
  control?: boolean;
  /** Alt or Option. */
  alt?: boolean;
  /** Command or the Windows key. */
  meta?: boolean;
}

/** The keyboard and pointer input of `WidgetTester`. Each key call resolves to whether the app used the key. */
export abstract class InputDriver extends PointerDriver {
  /** The app's binding. */
  abstract readonly binding: WidgetsBinding;

  /** The app's focus. */
  get focusManager(): FocusManager {
    return this.binding.service(FocusManager);
  }

  /** Presses and releases a key. `modifiers` are held meanwhile, along with any that are down already. */
  async sendKeyEvent(key: TestKey, modifiers: TestKeyModifiers = {}): Promise<boolean> {
    const { focusManager } = this;
    const {
      isShiftPressed: shiftKey,
      isControlPressed: ctrlKey,
      isAltPressed: altKey,
      isMetaPressed: metaKey,
    } = focusManager.keyboard;
    const { shift = shiftKey, control = ctrlKey, alt = altKey, meta = metaKey } = modifiers;
    syncModifiers(focusManager, { shiftKey: shift, ctrlKey: control, altKey: alt, metaKey: meta });
    const used = await this.sendKeyDownEvent(key);
    await this.sendKeyUpEvent(key);
    syncModifiers(focusManager, { shiftKey, ctrlKey, altKey, metaKey });
    return used;
  }

  /** Presses a key, and holds it. */
  sendKeyDownEvent(key: TestKey): Promise<boolean> {
    return this.sendKey(key, true, false);
  }

  /** Repeats a key that is held. */
  sendKeyRepeatEvent(key: TestKey): Promise<boolean> {
    return this.sendKey(key, true, true);
  }

  /** Releases a key that is held. */
  sendKeyUpEvent(key: TestKey): Promise<boolean> {
    return this.sendKey(key, false, false);
  }

  private sendKey(key: TestKey, down: boolean, repeat: boolean): Promise<boolean> {
    const { focusManager } = this;
    const names = typeof key === 'string' ? { key: key === 'Space' ? ' ' : key } : this.namesOf(key);
    const timeStamp = this.binding.scheduler.clock.now();
    return Promise.resolve(sendDomKey(focusManager, down, { ...names, repeat, timeStamp }));
  }

  private namesOf(key: LogicalKeyboardKey): { key: string; code: string } {
    const { keyLabel } = key;
    const lowerCase = keyLabel.length === 1 && !this.focusManager.keyboard.isShiftPressed;
    return { key: lowerCase ? keyLabel.toLowerCase() : keyLabel, code: physicalKeyOf('', key).code };
  }
}
