import type { FocusManager } from './focus-manager.js';
import { KeyDownEvent, KeyRepeatEvent, KeyUpEvent } from './key-events.js';
import {
  keyMatches,
  LogicalKeyboardKey,
  logicalKeyOf,
  type Modifier,
  MODIFIERS,
  physicalKeyOf,
} from './keyboard-keys.js';

/** The modifier flags of a DOM event. */
export type ModifierFlags = Record<(typeof MODIFIERS)[Modifier], boolean>;

/** What is needed of a DOM keyboard event. */
export interface DomKey {
  key: string;
  code?: string;
  repeat?: boolean;
  timeStamp?: number;
}

/** Gives the app a key that was pressed or released, and returns whether the app used it. */
export function sendDomKey(
  manager: FocusManager,
  down: boolean,
  { key, code = '', repeat, timeStamp }: DomKey,
): boolean {
  const meaning = logicalKeyOf(key, code);
  const physicalKey = physicalKeyOf(code, meaning);
  // A key keeps the meaning that it was pressed with, even if Shift has come or gone since.
  const pressed = manager.keyboard.held.get(physicalKey.code)?.logicalKey;
  if (!down)
    return pressed ? manager.handleKeyEvent(new KeyUpEvent({ logicalKey: pressed, physicalKey, timeStamp })) : false;
  const options = { physicalKey, timeStamp, character: [...key].length === 1 ? key : null };
  return manager.handleKeyEvent(
    repeat && pressed
      ? new KeyRepeatEvent({ ...options, logicalKey: pressed })
      : new KeyDownEvent({ ...options, logicalKey: meaning }),
  );
}

/** Releases the held keys that `which` picks, whose real release went elsewhere. */
export function releaseKeys(manager: FocusManager, which: (key: LogicalKeyboardKey) => boolean): void {
  for (const { logicalKey, physicalKey } of [...manager.keyboard.held.values()]) {
    if (which(logicalKey)) manager.handleKeyEvent(new KeyUpEvent({ logicalKey, physicalKey, synthesized: true }));
  }
}

/** Presses and releases modifiers until they agree with `flags`. The one whose DOM key is `except` is left alone. */
export function syncModifiers(manager: FocusManager, flags: ModifierFlags, except?: string): void {
  for (const modifier of Object.keys(MODIFIERS) as Modifier[]) {
    const either = LogicalKeyboardKey[modifier];
    if (either.keyLabel === except) continue;
    if (!flags[MODIFIERS[modifier]]) releaseKeys(manager, (key) => keyMatches(either, key));
    else if (!manager.keyboard.isLogicalKeyPressed(either)) {
      manager.handleKeyEvent(
        new KeyDownEvent({ logicalKey: LogicalKeyboardKey[`${modifier}Left`], synthesized: true }),
      );
    }
  }
}
