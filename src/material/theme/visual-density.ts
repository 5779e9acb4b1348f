import { BoxConstraints, clampDouble, lerpDouble, type Maybe, Offset, Value } from '../../index.js';

/** Whether small controls are padded to 48 by 48, so that a finger can hit them. */
export type MaterialTapTargetSize = 'padded' | 'shrinkWrap';

/** The least size of something that is to be tapped. */
export const kMinInteractiveDimension = 48;

/** How tightly components are packed, from -4 to 4 along each axis. A step is 4 logical pixels. */
export class VisualDensity extends Value {
  /** The default, for touch. */
  static readonly standard: VisualDensity = /* @__PURE__ */ new VisualDensity();
  /** One step tighter. */
  static readonly comfortable: VisualDensity = /* @__PURE__ */ new VisualDensity({ horizontal: -1, vertical: -1 });
  /** Two steps tighter, for a mouse. */
  static readonly compact: VisualDensity = /* @__PURE__ */ new VisualDensity({ horizontal: -2, vertical: -2 });

  /** The density `t` of the way from `a` to `b`. */
  static lerp(a: VisualDensity, b: VisualDensity, t: number): VisualDensity {
    return new VisualDensity({
      horizontal: lerpDouble(a.horizontal, b.horizontal, t),
      vertical: lerpDouble(a.vertical, b.vertical, t),
    });
  }

  /** The steps across. */
  readonly horizontal: number;
  /** The steps down. */
  readonly vertical: number;

  constructor({ horizontal, vertical }: { horizontal?: Maybe<number>; vertical?: Maybe<number> } = {}) {
    super();
    this.horizontal = horizontal ?? 0;
    this.vertical = vertical ?? 0;
  }

  /** What it adds to the size of a component. */
  get baseSizeAdjustment(): Offset {
    return new Offset(this.horizontal * 4, this.vertical * 4);
  }

  /** A copy with the given steps replaced. */
  copyWith({ horizontal, vertical }: { horizontal?: Maybe<number>; vertical?: Maybe<number> } = {}): VisualDensity {
    return new VisualDensity({ horizontal: horizontal ?? this.horizontal, vertical: vertical ?? this.vertical });
  }

  /** `constraints` with their minimums adjusted. */
  effectiveConstraints({ minWidth, maxWidth, minHeight, maxHeight }: BoxConstraints): BoxConstraints {
    const { dx, dy } = this.baseSizeAdjustment;
    return new BoxConstraints({
      minWidth: clampDouble(minWidth + dx, 0, maxWidth),
      maxWidth,
      minHeight: clampDouble(minHeight + dy, 0, maxHeight),
      maxHeight,
    });
  }
}
