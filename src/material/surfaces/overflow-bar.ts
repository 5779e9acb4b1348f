import {
  type BoxConstraints,
  type ChildrenProp,
  Directionality,
  type MainAxisAlignment,
  type Maybe,
  type RenderBox,
  type Size,
  StatelessWidget,
  type TextDirection,
  type VerticalDirection,
  type Widget,
} from '../../index.js';
import { Arranged, Arrangement, type LayoutPass } from '../support/arranged.js';

/** Where the children of an `OverflowBar` go across its width, once they are in a column. */
export type OverflowBarAlignment = 'start' | 'end' | 'center';

/** The props of `OverflowBar`. */
export interface OverflowBarProps extends ChildrenProp {
  /** The space between children in the row. */
  spacing?: Maybe<number>;
  /** How the row is spread. With one, the bar takes all the width that it can. */
  alignment?: Maybe<MainAxisAlignment>;
  /** The space between children in the column. */
  overflowSpacing?: Maybe<number>;
  /** Where children go across the column; at the start by default. */
  overflowAlignment?: Maybe<OverflowBarAlignment>;
  /** Whether the column runs down, the default, or up. */
  overflowDirection?: Maybe<VerticalDirection>;
  /** The direction of the row and of what is in it; by default the ambient one. */
  textDirection?: Maybe<TextDirection>;
}

const SHARE_BEFORE = { start: 0, center: 0.5, end: 1 };

class RowOrColumn extends Arrangement {
  constructor(private readonly settings: Omit<OverflowBarProps, 'children'>) {
    super();
  }

  arrange(children: readonly RenderBox[], constraints: BoxConstraints, pass: LayoutPass): Size {
    if (children.length === 0) return constraints.smallest;
    const { spacing, alignment, overflowSpacing, overflowAlignment, overflowDirection } = this.settings;
    const parts = children.map((child) => ({ child, size: pass.measure(child, constraints.loosen()) }));
    const rowWidth = this.intrinsicWidth(parts.map(({ size }) => size.width));
    let along = 0;
    if (rowWidth > constraints.maxWidth) {
      for (const { child, size } of overflowDirection === 'up' ? parts.reverse() : parts) {
        pass.place(child, (constraints.maxWidth - size.width) * SHARE_BEFORE[overflowAlignment ?? 'start'], along);
        along += size.height + (overflowSpacing ?? 0);
      }
      return constraints.constrainDimensions(constraints.maxWidth, along - (overflowSpacing ?? 0));
    }
    const height = Math.max(...parts.map(({ size }) => size.height));
    const own = constraints.constrainDimensions(alignment && constraints.hasBoundedWidth ? Infinity : rowWidth, height);
    let gap = spacing ?? 0;
    if (alignment === 'start' || alignment === 'center' || alignment === 'end') {
      along = (own.width - rowWidth) * SHARE_BEFORE[alignment];
    } else if (alignment) {
      const atEnds = { spaceBetween: 0, spaceAround: 0.5, spaceEvenly: 1 }[alignment];
      gap = (own.width - rowWidth + gap * (parts.length - 1)) / Math.max(1, parts.length - 1 + 2 * atEnds);
      along = gap * atEnds;
    }
    for (const { child, size } of parts) {
      pass.place(child, along, (height - size.height) / 2);
      along += size.width + gap;
    }
    return own;
  }

  override intrinsicWidth(widths: readonly number[]): number {
    return widths.reduce((sum, width, i) => sum + width + (i > 0 ? (this.settings.spacing ?? 0) : 0), 0);
  }
}

/** A row, of buttons as a rule, that becomes a column when it does not fit. */
export class OverflowBar extends StatelessWidget<OverflowBarProps> {
  static override readonly constEqual = true;

  build(): Widget {
    const { children, textDirection, ...settings } = this.props;
    const bar = new Arranged({ by: new RowOrColumn(Object.freeze(settings)), children });
    return textDirection ? new Directionality({ textDirection, child: bar }) : bar;
  }
}
