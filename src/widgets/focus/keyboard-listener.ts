import { callHandler } from '../../foundation/error-reporter.js';
import type { ValueChanged } from '../../foundation/types.js';
import { StatelessWidget } from '../../framework/component.js';
import type { Widget } from '../../framework/widget.js';
import type { Maybe } from '../../painting/basic-types.js';
import { Focus, type FocusProps } from './focus.js';
import type { KeyEvent } from './key-events.js';

/** The props of `KeyboardListener`. */
export interface KeyboardListenerProps extends Pick<FocusProps, 'child' | 'focusNode' | 'autofocus'> {
  /** Told of each key event. */
  onKeyEvent?: Maybe<ValueChanged<KeyEvent>>;
}

/** Hears the keys pressed while it has the focus, and uses none up. To keep a key from the page, use `Focus`. */
export class KeyboardListener extends StatelessWidget<KeyboardListenerProps> {
  static override readonly constEqual = true;

  build(): Widget {
    const { focusNode, autofocus, onKeyEvent, child } = this.props;
    return new Focus({
      focusNode,
      autofocus,
      onKeyEvent: (_, event) => void callHandler(() => onKeyEvent?.(event)),
      child,
    });
  }
}
