import type { BuildContext } from '../../framework/build-context.js';
import type { Widget, WidgetChild } from '../../framework/widget.js';
import type { Maybe } from '../../painting/basic-types.js';
import { EdgeInsets } from '../../painting/edge-insets.js';
import { MediaQuery } from './media-query.js';

/** The sides on which to keep clear of notches and system bars. */
export interface SafeSides {
  /** Whether to avoid what covers the left; `true` by default. */
  left?: Maybe<boolean>;
  /** Whether to avoid what covers the top; `true` by default. */
  top?: Maybe<boolean>;
  /** Whether to avoid what covers the right; `true` by default. */
  right?: Maybe<boolean>;
  /** Whether to avoid what covers the bottom; `true` by default. */
  bottom?: Maybe<boolean>;
  /** The least padding on each side. */
  minimum?: Maybe<EdgeInsets>;
}

type Side = 'left' | 'top' | 'right' | 'bottom';

/** The padding that keeps clear of `covered`, and `child` under a `MediaQuery` which says that those sides are clear. */
export function keepClear(
  context: BuildContext,
  covered: EdgeInsets,
  sides: SafeSides,
  child: WidgetChild,
): { padding: EdgeInsets; child: Widget } {
  const avoids = (side: Side): boolean => sides[side] ?? true;
  const inset = (side: Side): number => Math.max(avoids(side) ? covered[side] : 0, sides.minimum?.[side] ?? 0);
  return {
    padding: EdgeInsets.fromLTRB(inset('left'), inset('top'), inset('right'), inset('bottom')),
    child: MediaQuery.removePadding({
      context,
      removeLeft: avoids('left'),
      removeTop: avoids('top'),
      removeRight: avoids('right'),
      removeBottom: avoids('bottom'),
      child,
    }),
  };
}
