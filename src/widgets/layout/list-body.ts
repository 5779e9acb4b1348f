import type { BuildContext } from '../../framework/build-context.js';
import { StatelessWidget } from '../../framework/component.js';
import type { ChildrenProp } from '../../framework/render-object-widgets.js';
import type { Widget } from '../../framework/widget.js';
import type { Axis, Maybe } from '../../painting/basic-types.js';
import { Directionality } from '../ambient/directionality.js';
import { Column, Row } from './flex.js';

/** The props of `ListBody`. */
export interface ListBodyProps extends ChildrenProp {
  /** The axis that the children follow one another along; `'vertical'` by default. */
  mainAxis?: Maybe<Axis>;
  /** Whether they start at the bottom, or at the end of the reading direction. */
  reverse?: Maybe<boolean>;
}

/** Puts its children in a line that is as long as they are, and stretches them across it. It suits a scroll view. */
export class ListBody extends StatelessWidget<ListBodyProps> {
  static override readonly constEqual = true;

  build(context: BuildContext): Widget {
    const { mainAxis, reverse, children } = this.props;
    const line = { mainAxisSize: 'min', crossAxisAlignment: 'stretch', children } as const;
    if (mainAxis !== 'horizontal') return new Column({ ...line, verticalDirection: reverse ? 'up' : 'down' });
    const startsLeft = (Directionality.of(context) === 'ltr') !== Boolean(reverse);
    return new Row({ ...line, textDirection: startsLeft ? 'ltr' : 'rtl' });
  }
}
