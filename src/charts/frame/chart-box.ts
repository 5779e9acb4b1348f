import {
  BoxConstraints,
  type BoxParentData,
  MultiChildRenderObjectWidget,
  Offset,
  RenderContainerBox,
  Size,
} from '../../index.js';

/** The most of a chart's height that its legend may take. */
const LEGEND_SHARE = 0.4;

/** Fills the room that it is given, and takes `fallback` where there is no limit. A second child goes below the first. */
export class ChartBox extends MultiChildRenderObjectWidget<{ fallback: Size }> {
  static override readonly constEqual = true;

  createRenderObject(): RenderChartBox {
    return new RenderChartBox(this.props.fallback);
  }
}

class RenderChartBox extends RenderContainerBox {
  constructor(private readonly fallback: Size) {
    super();
  }

  override get sizedByParent(): boolean {
    return true;
  }

  override computeMaxIntrinsicWidth(): number {
    return this.fallback.width;
  }

  override computeMinIntrinsicHeight(): number {
    return this.fallback.height;
  }

  override computeMaxIntrinsicHeight(): number {
    return this.fallback.height;
  }

  override computeDryLayout(constraints: BoxConstraints): Size {
    const width = constraints.hasBoundedWidth ? constraints.maxWidth : this.fallback.width;
    const height = constraints.hasBoundedHeight ? constraints.maxHeight : this.fallback.height;
    return constraints.constrain(new Size(width, height));
  }

  override performLayout(): void {
    const [plot, legend] = this.children;
    const { width } = this.size;
    let { height } = this.size;
    if (legend) {
      const room = new BoxConstraints({ minWidth: width, maxWidth: width, maxHeight: height * LEGEND_SHARE });
      legend.layout(room, { parentUsesSize: true });
      height -= legend.size.height;
      (legend.parentData as BoxParentData).offset = new Offset(0, height);
    }
    plot.layout(BoxConstraints.tight(new Size(width, height)));
  }
}
