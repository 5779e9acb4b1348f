import { BoxConstraints, type RenderBox, Size } from '../../index.js';
import { Arrangement, type LayoutPass } from '../support/arranged.js';
import type { ListTileTitleAlignment } from '../theme/components/list-tile.js';
import type { VisualDensity } from '../theme/visual-density.js';

/** The parts that a tile has beside its title, and its measures. */
export interface TileMetrics {
  hasLeading: boolean;
  hasSubtitle: boolean;
  hasTrailing: boolean;
  isThreeLine: boolean;
  isDense: boolean;
  density: VisualDensity;
  gap: number;
  minVerticalPadding: number;
  minLeadingWidth: number;
  minHeight: number | null;
  alignment: ListTileTitleAlignment;
}

/** Where the baselines of the default styles lie, for when they cannot be asked. */
const USUAL_BASELINES = [17, 15];

/** Lays out leading, title, subtitle and trailing, which come in that order. */
export class TileLayout extends Arrangement {
  private readonly metrics: TileMetrics;

  constructor(metrics: TileMetrics) {
    super();
    this.metrics = Object.freeze(metrics);
  }

  arrange(children: readonly RenderBox[], constraints: BoxConstraints, pass: LayoutPass): Size {
    const { isDense, density } = this.metrics;
    const { leading, title, subtitle, trailing } = this.name(children);
    const width = constraints.hasBoundedWidth
      ? constraints.maxWidth
      : constraints.constrainWidth(this.intrinsicWidth(children.map((child) => child.getMaxIntrinsicWidth(Infinity))));
    const maxHeight = Math.min(constraints.maxHeight, (isDense ? 48 : 56) + density.vertical * 4);
    const sideRoom = new BoxConstraints({ maxWidth: width, maxHeight });
    const leadingSize = leading && pass.measure(leading, sideRoom);
    const trailingSize = trailing && pass.measure(trailing, sideRoom);
    const [start, end] = this.insets(leadingSize?.width, trailingSize?.width);
    const textRoom = constraints.loosen().tighten({ width: Math.max(0, width - start - end) });

    const height = this.arrangeTitles(title, subtitle, textRoom, start, pass);
    if (leading && leadingSize) pass.place(leading, 0, this.sideTop(leadingSize.height, height, true));
    if (trailing && trailingSize) {
      pass.place(trailing, width - trailingSize.width, this.sideTop(trailingSize.height, height, false));
    }
    return constraints.constrain(new Size(width, height));
  }

  override intrinsicWidth(widths: readonly number[]): number {
    const { leading, title, subtitle, trailing } = this.name(widths);
    const [start, end] = this.insets(leading, trailing);
    return start + Math.max(title, subtitle ?? 0) + end;
  }

  private name<T>(parts: readonly T[]): { leading?: T; title: T; subtitle?: T; trailing?: T } {
    const { hasLeading, hasSubtitle, hasTrailing } = this.metrics;
    const first = hasLeading ? 1 : 0;
    return {
      leading: hasLeading ? parts[0] : undefined,
      title: parts[first],
      subtitle: hasSubtitle ? parts[first + 1] : undefined,
      trailing: hasTrailing ? parts.at(-1) : undefined,
    };
  }

  /** The room on either side of the titles. */
  private insets(leadingWidth?: number, trailingWidth?: number): [number, number] {
    const gap = this.metrics.gap + this.metrics.density.horizontal * 2;
    return [
      leadingWidth === undefined ? 0 : Math.max(leadingWidth, this.metrics.minLeadingWidth) + gap,
      trailingWidth === undefined ? 0 : Math.max(trailingWidth + gap, 32),
    ];
  }

  /** Places the titles, and returns the height of the tile. */
  private arrangeTitles(
    title: RenderBox,
    subtitle: RenderBox | undefined,
    room: BoxConstraints,
    start: number,
    pass: LayoutPass,
  ): number {
    const { isDense, isThreeLine, density, minVerticalPadding: padding, minHeight } = this.metrics;
    const usualHeights = isDense ? [48, 64, 76] : [56, 72, 88];
    const height = minHeight ?? usualHeights[isThreeLine ? 2 : subtitle ? 1 : 0] + density.vertical * 4;
    const titleHeight = pass.measure(title, room).height;
    if (!subtitle) {
      const needed = Math.max(height, titleHeight + 2 * padding);
      pass.place(title, start, (needed - titleHeight) / 2);
      return needed;
    }
    const subtitleHeight = pass.measure(subtitle, room).height;
    const baseline = isThreeLine ? (isDense ? 22 : 28) : isDense ? 28 : 32;
    let titleTop = baseline - (pass.baselineOf(title) ?? USUAL_BASELINES[0]);
    let subtitleTop = baseline + 20 + density.vertical * 2 - (pass.baselineOf(subtitle) ?? USUAL_BASELINES[1]);
    const overlap = Math.max(0, titleTop + titleHeight - subtitleTop);
    titleTop -= overlap / 2;
    subtitleTop += overlap / 2;
    const fits = titleTop >= padding && subtitleTop + subtitleHeight + padding <= height;
    pass.place(title, start, fits ? titleTop : padding);
    pass.place(subtitle, start, fits ? subtitleTop : padding + titleHeight);
    return fits ? height : titleHeight + subtitleHeight + 2 * padding;
  }

  private sideTop(childHeight: number, height: number, isLeading: boolean): number {
    const { alignment, isThreeLine, minVerticalPadding } = this.metrics;
    const centred = (height - childHeight) / 2;
    if (alignment === 'titleHeight') return height > 72 ? 16 : isLeading ? Math.min(centred, 16) : centred;
    if (alignment === 'bottom') return height - childHeight - minVerticalPadding;
    return alignment === 'top' || (alignment === 'threeLine' && isThreeLine) ? minVerticalPadding : centred;
  }
}
