import { BoxConstraints, clampDouble, type EdgeInsets, type RenderBox, type Size } from '../../index.js';
import { Arrangement, type LayoutPass } from '../support/arranged.js';

interface StripLayout {
  /** Where the indicator is, in tabs. */
  position: number;
  /** Whether the tabs share the width equally. */
  fills: boolean;
  /** The space round each label, if the indicator is to be as wide as the label. */
  labelPadding: EdgeInsets | null;
  indicatorPadding: EdgeInsets;
  /** `null` for as high as the tabs. */
  indicatorHeight: number | null;
}

/** Lays out a tab bar's indicator, which is the first child, and its tabs. */
export class TabStrip extends Arrangement {
  constructor(private readonly layout: Readonly<StripLayout>) {
    super();
  }

  override intrinsicWidth(widths: readonly number[]): number {
    return widths.reduce((sum, width) => sum + width, 0);
  }

  arrange([indicator, ...tabs]: readonly RenderBox[], constraints: BoxConstraints, pass: LayoutPass): Size {
    const { fills, labelPadding, indicatorPadding: inset, indicatorHeight } = this.layout;
    const share = constraints.maxWidth / tabs.length;
    const each = new BoxConstraints({
      minWidth: fills && share < Infinity ? share : 0,
      maxWidth: fills ? share : constraints.maxWidth,
      maxHeight: constraints.maxHeight,
    });
    const sizes = tabs.map((tab) => pass.measure(tab, each));
    const height = constraints.constrainHeight(Math.max(...sizes.map((size) => size.height)));
    const starts = [0];
    tabs.forEach((tab, i) => {
      pass.place(tab, starts[i], (height - sizes[i].height) / 2);
      starts.push(starts[i] + sizes[i].width);
    });

    const [before, after] = pass.isRtl ? (['right', 'left'] as const) : (['left', 'right'] as const);
    const span = (i: number): number[] => {
      const slack = labelPadding ? Math.max(0, sizes[i].width - tabs[i].getMaxIntrinsicWidth(Infinity)) / 2 : 0;
      return [
        starts[i] + slack + (labelPadding?.[before] ?? 0) + inset[before],
        starts[i + 1] - slack - (labelPadding?.[after] ?? 0) - inset[after],
      ];
    };
    const position = clampDouble(this.layout.position, 0, tabs.length - 1);
    const to = span(Math.ceil(position));
    const [start, end] = span(Math.floor(position)).map((edge, i) => edge + (to[i] - edge) * (position % 1));
    const thickness = Math.max(0, indicatorHeight ?? height - inset.vertical);
    pass.measure(indicator, BoxConstraints.tightFor({ width: Math.max(0, end - start), height: thickness }));
    pass.place(indicator, start, height - inset.bottom - thickness);
    return constraints.constrainDimensions(starts[tabs.length], height);
  }
}
