import {
  BoxConstraints,
  type BoxParentData,
  type BuildContext,
  Directionality,
  MultiChildRenderObjectWidget,
  Offset,
  type RenderBox,
  RenderContainerBox,
  Size,
  type TextBaseline,
  Value,
} from '../../index.js';

/** How an `Arrangement` reaches its children. One piece of code then serves layout, dry layout and intrinsic heights. */
export interface LayoutPass {
  readonly isRtl: boolean;
  measure(child: RenderBox, constraints: BoxConstraints): Size;
  /** `start` counts from the left, or from the right in right-to-left text. */
  place(child: RenderBox, start: number, top: number): void;
  /** The baseline of a measured child. Only a real layout knows it. */
  baselineOf(child: RenderBox): number | null;
}

/** The layout of a component's parts. */
export abstract class Arrangement extends Value {
  abstract arrange(children: readonly RenderBox[], constraints: BoxConstraints, pass: LayoutPass): Size;

  /** The intrinsic width, from those of the children. */
  intrinsicWidth(widths: readonly number[]): number {
    return widths[0] ?? 0;
  }
}

/** Lays its children out by an `Arrangement`. */
export class Arranged extends MultiChildRenderObjectWidget<{ by: Arrangement }> {
  static override readonly constEqual = true;

  createRenderObject(context: BuildContext): RenderArranged {
    return new RenderArranged(this.props.by, Directionality.of(context) === 'rtl');
  }

  override updateRenderObject(context: BuildContext, box: RenderArranged): void {
    box.update(this.props.by, Directionality.of(context) === 'rtl');
  }
}

class RenderArranged extends RenderContainerBox {
  constructor(
    private arrangement: Arrangement,
    private isRtl: boolean,
  ) {
    super();
  }

  update(arrangement: Arrangement, isRtl: boolean): void {
    if (isRtl === this.isRtl && arrangement.equals(this.arrangement)) return;
    this.arrangement = arrangement;
    this.isRtl = isRtl;
    this.markNeedsLayout();
  }

  override performLayout(): void {
    const { children, isRtl } = this;
    const dataOf = (child: RenderBox): BoxParentData => child.parentData as BoxParentData;
    this.size = this.arrangement.arrange(children, this.constraints, {
      isRtl,
      measure(child, constraints) {
        child.layout(constraints, { parentUsesSize: true });
        return child.size;
      },
      place: (child, start, top) => void (dataOf(child).offset = new Offset(start, top)),
      baselineOf: (child) => child.getDistanceToBaseline('alphabetic'),
    });
    for (const child of isRtl ? children : []) {
      const { dx, dy } = dataOf(child).offset;
      dataOf(child).offset = new Offset(this.size.width - dx - child.size.width, dy);
    }
  }

  override computeDryLayout(constraints: BoxConstraints): Size {
    return this.estimate(constraints, (child, given) => child.getDryLayout(given));
  }

  override computeMinIntrinsicWidth(height: number): number {
    return this.arrangement.intrinsicWidth(this.children.map((child) => child.getMinIntrinsicWidth(height)));
  }

  override computeMaxIntrinsicWidth(height: number): number {
    return this.arrangement.intrinsicWidth(this.children.map((child) => child.getMaxIntrinsicWidth(height)));
  }

  override computeMinIntrinsicHeight(width: number): number {
    return this.estimate(new BoxConstraints({ maxWidth: width }), (child, given) => {
      const childWidth = given.constrainWidth(child.getMaxIntrinsicWidth(Infinity));
      return new Size(childWidth, given.constrainHeight(child.getMaxIntrinsicHeight(childWidth)));
    }).height;
  }

  override computeMaxIntrinsicHeight(width: number): number {
    return this.getMinIntrinsicHeight(width);
  }

  override computeDistanceToActualBaseline(baseline: TextBaseline): number | null {
    return this.defaultComputeDistanceToFirstActualBaseline(baseline);
  }

  private estimate(constraints: BoxConstraints, measure: LayoutPass['measure']): Size {
    const pass = { isRtl: this.isRtl, measure, place: () => {}, baselineOf: () => null };
    return this.arrangement.arrange(this.children, constraints, pass);
  }
}
