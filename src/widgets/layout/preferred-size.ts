import { StatelessWidget } from '../../framework/component.js';
import type { ChildProp } from '../../framework/proxy.js';
import type { Widget } from '../../framework/widget.js';
import type { Size } from '../../painting/size.js';
import { SizedBox } from './sized-box.js';

/** A widget that can say, before layout, what size it would like, as an app bar does. */
export interface PreferredSizeWidget extends Widget {
  /** The size that it would take if it could. An infinite extent means any. */
  readonly preferredSize: Size;
}

/** Gives any widget a `preferredSize`. It does not itself constrain the child. */
export class PreferredSize extends StatelessWidget<{ preferredSize: Size } & ChildProp> implements PreferredSizeWidget {
  static override readonly constEqual = true;

  get preferredSize(): Size {
    return this.props.preferredSize;
  }

  build(): Widget {
    return this.props.child || SizedBox.shrink();
  }
}
