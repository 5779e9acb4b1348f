import type { Element } from './element.js';

/** The element of a lazy list, which can keep a row that is out of view. */
export interface KeepAliveHost {
  /** Something in `row`, a direct child, starts (1) or stops (-1) wanting to be kept. Called in any phase. */
  countKeepAlive(row: Element, change: 1 | -1): void;
}

/** Asks every lazy list round `element` to keep the row that holds it. Returns a function that takes that back. */
export function holdKeepAlive(element: Element): () => void {
  const holds: [KeepAliveHost, Element][] = [];
  for (let row = element; row.parent !== null; row = row.parent) {
    if ('countKeepAlive' in row.parent) holds.push([row.parent as KeepAliveHost, row]);
  }
  for (const [host, row] of holds) host.countKeepAlive(row, 1);
  return () => holds.forEach(([host, row]) => host.countKeepAlive(row, -1));
}
