import type { Element } from './element.js';

/** Elements that wait to be built. They come out shallowest first, however late they were added, in constant time. */
export class DirtyQueue {
  size = 0;
  private readonly byDepth: (Element[] | undefined)[] = [];
  private shallowest = 0;
  /** How many of the shallowest have been taken. */
  private taken = 0;

  add(element: Element): void {
    const { depth } = element;
    if (this.size++ === 0) {
      this.shallowest = depth;
    } else if (depth < this.shallowest) {
      this.byDepth[this.shallowest]?.splice(0, this.taken);
      this.taken = 0;
      this.shallowest = depth;
    }
    while (this.byDepth.length <= depth) this.byDepth.push(undefined);
    (this.byDepth[depth] ??= []).push(element);
  }

  take(): Element | null {
    while (this.size > 0) {
      const level = this.byDepth[this.shallowest];
      if (level === undefined || level.length === 0) {
        this.shallowest++;
        continue;
      }
      const element = level[this.taken++];
      this.size--;
      if (this.taken === level.length) level.length = this.taken = 0;
      // One that has moved was added again at its new depth.
      if (element.dirty && element.isActive && element.depth === this.shallowest) return element;
    }
    return null;
  }
}
