import { Box, type Edges } from './box.js';

/** Each rectangle costs a draw call for every layer under it, so beyond this many the closest are merged. */
const MAX_RECTS = 8;
/** For the same reason two rectangles are merged if that takes in no more pixels than this. */
const FREE_PIXELS = 2048;

/** The device pixels that have to be drawn again, as a few rectangles that do not overlap. */
export class Damage {
  readonly rects: Box[] = [];
  /** The surface. Nothing outside it counts. */
  readonly surface = new Box();
  private readonly spare: Box[] = [];
  private readonly union = new Box();

  add({ left, top, right, bottom }: Edges): void {
    const { rects } = this;
    const added = this.spare.pop() ?? new Box();
    added.set(Math.floor(left), Math.floor(top), Math.ceil(right), Math.ceil(bottom)).intersect(this.surface);
    if (added.isEmpty || rects.some((rect) => rect.contains(added))) {
      this.spare.push(added);
      return;
    }
    for (let index = this.partnerOf(added); index >= 0; index = this.partnerOf(added)) {
      const [partner] = rects.splice(index, 1);
      added.include(partner);
      this.spare.push(partner);
    }
    rects.push(added);
  }

  addAll(): void {
    this.add(this.surface);
  }

  /** Merges all the rectangles into one. */
  collapse(): void {
    const all = new Box();
    for (const rect of this.rects) all.include(rect);
    this.add(all);
  }

  touches(box: Edges): boolean {
    return this.rects.some((rect) => rect.overlaps(box));
  }

  clear(): void {
    this.spare.push(...this.rects);
    this.rects.length = 0;
  }

  /** The rectangle that `box` has to be merged with: one that it overlaps, or else the cheapest if that pays or must be. */
  private partnerOf(box: Box): number {
    const { rects } = this;
    let cheapest = -1;
    let leastWaste = rects.length < MAX_RECTS ? FREE_PIXELS : Infinity;
    for (let i = 0; i < rects.length; i++) {
      if (rects[i].overlaps(box)) return i;
      const waste = this.union.copy(rects[i]).include(box).area - rects[i].area - box.area;
      if (waste >= leastWaste) continue;
      cheapest = i;
      leastWaste = waste;
    }
    return cheapest;
  }
}
