import { BoxConstraints, MultiChildLayoutDelegate, Offset, Size, type TextDirection } from '../../index.js';

/** Places the children `'leading'`, `'title'` and `'actions'` of an app bar. */
export class ToolbarLayout extends MultiChildLayoutDelegate {
  constructor(
    private readonly centersTitle: boolean,
    private readonly spacing: number,
    private readonly direction: TextDirection,
  ) {
    super();
  }

  shouldRelayout(old: ToolbarLayout): boolean {
    return old.centersTitle !== this.centersTitle || old.spacing !== this.spacing || old.direction !== this.direction;
  }

  performLayout(size: Size): void {
    const { spacing } = this;
    const { width, height } = size;
    const loose = BoxConstraints.loose(size);
    const add = (id: string, constraints: BoxConstraints, startOf: (childWidth: number) => number): number => {
      if (!this.hasChild(id)) return 0;
      const child = this.layoutChild(id, constraints);
      const start = startOf(child.width);
      const left = this.direction === 'rtl' ? width - start - child.width : start;
      this.positionChild(id, new Offset(left, (height - child.height) / 2));
      return child.width;
    };
    const first = add('leading', loose.tighten({ height }), () => 0) + spacing;
    const last = width - add('actions', loose, (own) => width - own);
    add('title', BoxConstraints.loose(new Size(Math.max(0, last - spacing - first), Infinity)), (own) => {
      if (!this.centersTitle) return first;
      const centred = (width - own) / 2;
      return centred + own > last ? last - own - spacing : Math.max(centred, first);
    });
  }
}
