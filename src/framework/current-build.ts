import type { Element } from './element.js';

/** What is running right now. Builds are synchronous, so one record serves all apps. */
export const current: {
  /** The element whose `build`, or `didUpdateWidget`, is running. */
  building: Element | null;
  /** The element whose `createState` is running. */
  creatingState: Element | null;
} = { building: null, creatingState: null };

/** Call from a look-up that subscribes to nothing: what a build makes of it can change with no change to its props. */
export function noteUntrackedLookup(): void {
  current.building?.noteUntrackedInput();
}
