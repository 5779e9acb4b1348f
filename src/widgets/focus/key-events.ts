import type { Maybe } from '../../painting/basic-types.js';
import { type LogicalKeyboardKey, type PhysicalKeyboardKey, physicalKeyOf } from './keyboard-keys.js';

/**
 * What a handler did with a key: used it (`handled`), left it to the handlers further out (`ignored`), or left it to the
 * page without asking those (`skipRemainingHandlers`).
 */
export type KeyEventResult = 'handled' | 'ignored' | 'skipRemainingHandlers';

/** What a key event is made from. */
export interface KeyEventOptions {
  /** What the key means. */
  logicalKey: LogicalKeyboardKey;
  /** Where the key is; by default, where a US keyboard has it. */
  physicalKey?: Maybe<PhysicalKeyboardKey>;
  /** The text that the key types. */
  character?: Maybe<string>;
  /** When it happened, in milliseconds. */
  timeStamp?: Maybe<number>;
  /** Whether the event was made up to stand for one that went elsewhere. */
  synthesized?: Maybe<boolean>;
}

/** A key was pressed, repeated or released. Tell which with `instanceof`. */
export abstract class KeyEvent {
  /** What the key means in the user's layout. */
  readonly logicalKey: LogicalKeyboardKey;
  /** Where the key is on the keyboard. */
  readonly physicalKey: PhysicalKeyboardKey;
  /** The text that the key types; `null` for a release, and for keys that type nothing. */
  readonly character: string | null;
  /** When it happened, in milliseconds. */
  readonly timeStamp: number;
  /** Whether the event was made up to stand for one that went elsewhere, as when a key is released in another window. */
  readonly synthesized: boolean;

  constructor({ logicalKey, physicalKey, character, timeStamp, synthesized }: KeyEventOptions) {
    this.logicalKey = logicalKey;
    this.physicalKey = physicalKey ?? physicalKeyOf('', logicalKey);
    this.character = character ?? null;
    this.timeStamp = timeStamp ?? 0;
    this.synthesized = synthesized ?? false;
  }
}

/** A key was pressed. */
export class KeyDownEvent extends KeyEvent {
  declare private readonly isDown: true;
}

/** A key that is held has repeated. */
export class KeyRepeatEvent extends KeyEvent {
  declare private readonly isRepeat: true;
}

/** A key was released. */
export class KeyUpEvent extends KeyEvent {
  declare private readonly isUp: true;
}
