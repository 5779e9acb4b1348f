import { WidgetsBinding } from '../../framework/binding.js';
import type { BuildContext } from '../../framework/build-context.js';
import { StatelessWidget } from '../../framework/component.js';
import type { ChildProp } from '../../framework/proxy.js';
import type { Widget } from '../../framework/widget.js';
import { Listener } from '../pointer/listener.js';

/** Knows the latest pointer that was pressed inside a `TextFieldTapRegion`. */
export class FieldPresses {
  pointer: number | null = null;
}

/** Counts as part of the text fields: a click on it does not take the focus from one. Put it round a field's own buttons. */
export class TextFieldTapRegion extends StatelessWidget<ChildProp> {
  static override readonly constEqual = true;

  build(context: BuildContext): Widget {
    const presses = WidgetsBinding.of(context).service(FieldPresses);
    return new Listener({ onPointerDown: ({ pointer }) => (presses.pointer = pointer), child: this.props.child });
  }
}
