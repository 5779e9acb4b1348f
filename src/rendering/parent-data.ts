import { Offset } from '../painting/offset.js';

/** What a render object keeps on each of its children. */
export class ParentData {}

/** The position of a box in its parent. */
export class BoxParentData extends ParentData {
  /** The child's top left, in the parent's coordinates. */
  offset: Offset = Offset.zero;

  override toString(): string {
    return `offset=${String(this.offset)}`;
  }
}
