import type { ChildProp } from '../../framework/proxy.js';
import { State } from '../../framework/state.js';
import { StatefulWidget } from '../../framework/stateful.js';
import type { Widget } from '../../framework/widget.js';
import { KeyedSubtree } from '../basic/builders.js';

/** While `keepAlive` is true, keeps the row that it is in, with all its state, when that scrolls out of a lazy list. */
export class KeepAlive extends StatefulWidget<{ keepAlive: boolean } & ChildProp> {
  static override readonly constEqual = true;

  createState(): State<KeepAlive> {
    return new KeepAliveState();
  }
}

class KeepAliveState extends State<KeepAlive> {
  override get wantKeepAlive(): boolean {
    return this.widget.props.keepAlive;
  }

  build(): Widget {
    return new KeyedSubtree({ child: this.widget.props.child });
  }
}
