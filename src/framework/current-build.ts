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

/** Runs code whose look-ups play no part in what the running build returns, so that they leave it const-equal. */
export function apartFromBuild<T>(action: () => T): T {
  const { building } = current;
  current.building = null;
  try {
    return action();
  } finally {
    current.building = building;
  }
}
