import { Value } from '../../index.js';

/** Where the text lies in a field that has room to spare. */
export class TextAlignVertical extends Value {
  /** At the top. */
  static readonly top = /* @__PURE__ */ new TextAlignVertical({ y: -1 });
  /** In the middle. */
  static readonly center = /* @__PURE__ */ new TextAlignVertical({ y: 0 });
  /** At the bottom. */
  static readonly bottom = /* @__PURE__ */ new TextAlignVertical({ y: 1 });

  /** From -1, the top, to 1, the bottom. */
  readonly y: number;

  constructor({ y }: { y: number }) {
    super();
    this.y = y;
  }
}
