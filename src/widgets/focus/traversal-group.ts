import type { BuildContext } from '../../framework/build-context.js';
import { State } from '../../framework/state.js';
import { StatefulWidget } from '../../framework/stateful.js';
import type { Widget } from '../../framework/widget.js';
import type { Maybe } from '../../painting/basic-types.js';
import { FocusManager } from './focus-manager.js';
import { FocusNode } from './focus-node.js';
import { Focus, type FocusHostProps, nearestNode, NO_STOP } from './focus.js';
import type { FocusTraversalPolicy } from './traversal-policy.js';

/** The props of `FocusTraversalGroup`. */
export interface FocusTraversalGroupProps extends Pick<
  FocusHostProps,
  'child' | 'descendantsAreFocusable' | 'descendantsAreTraversable'
> {
  /** The order within the group; by default reading order. */
  policy?: Maybe<FocusTraversalPolicy>;
}

/** Makes Tab visit all the controls below it, in the order of `policy`, before it goes on. */
export class FocusTraversalGroup extends StatefulWidget<FocusTraversalGroupProps> {
  static override readonly constEqual = true;

  /** The policy that applies at `context`. */
  static of(context: BuildContext): FocusTraversalPolicy {
    return nearestNode(context, true)?.traversalPolicy ?? FocusManager.of(context).defaultPolicy;
  }

  createState(): State<FocusTraversalGroup> {
    return new FocusTraversalGroupState();
  }
}

class FocusTraversalGroupState extends State<FocusTraversalGroup> {
  private readonly node = new FocusNode({ ...NO_STOP, debugLabel: 'group' });

  override dispose(): void {
    this.node.dispose();
  }

  build(context: BuildContext): Widget {
    const { policy, descendantsAreFocusable, descendantsAreTraversable, child } = this.widget.props;
    this.node.groupPolicy = policy ?? FocusManager.of(context).defaultPolicy;
    return new Focus({ focusNode: this.node, descendantsAreFocusable, descendantsAreTraversable, child });
  }
}
