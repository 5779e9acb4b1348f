import type { Listenable } from '../foundation/listenable.js';

/** One gamepad at one moment, in the order of the Gamepad API's standard layout. */
export interface GamepadSnapshot {
  readonly buttons: readonly { readonly pressed: boolean }[];
  /** From -1, left or up, to 1. The first two are the left stick's. */
  readonly axes: readonly number[];
}

/** The gamepads of the machine. It notifies when one comes or goes; buttons have to be asked for. */
export interface Gamepads extends Listenable {
  /** The pads that are connected, as they are now. */
  read(): readonly GamepadSnapshot[];
}

/** Where the standard layout has its buttons. */
export const GAMEPAD_BUTTONS = { a: 0, b: 1, up: 12, down: 13, left: 14, right: 15 } as const;
