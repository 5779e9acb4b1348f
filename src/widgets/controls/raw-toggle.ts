import type { ValueChanged } from '../../foundation/types.js';
import { StatelessWidget } from '../../framework/component.js';
import type { Widget } from '../../framework/widget.js';
import type { Maybe } from '../../painting/basic-types.js';
import type { ControlProps, WidgetStatesBuilder } from './control.js';
import { RawButton } from './raw-button.js';

/** The props of `RawToggle`. */
export interface RawToggleProps extends ControlProps {
  /** Whether it is on. `null` is a checkbox's third, mixed state, and counts as `'selected'`. */
  value: boolean | null;
  /** Offered the opposite of `value`, and `false` for `null`. Without it, the toggle is disabled. */
  onChanged?: Maybe<ValueChanged<boolean>>;
  /** What screen readers call it; a checkbox by default. */
  role?: Maybe<'checkbox' | 'switch' | 'radio'>;
  /** Draws the toggle, each time that its states change. They include `'selected'` while it is on. */
  builder?: Maybe<WidgetStatesBuilder>;
}

/** A checkbox, switch or radio button with no look of its own. It shows `value`, and leaves changing it to you. */
export class RawToggle extends StatelessWidget<RawToggleProps> {
  static override readonly constEqual = true;

  build(): Widget {
    const { value, onChanged, role, key: _key, ...rest } = this.props as RawToggleProps & { key?: unknown };
    const isOn = value === true;
    const state =
      role === 'switch'
        ? { toggled: isOn }
        : { checked: isOn, mixed: value === null || null, inMutuallyExclusiveGroup: role === 'radio' || null };
    return new RawButton({
      ...rest,
      selected: isOn || value === null,
      onPressed: onChanged && (() => onChanged(!isOn && value !== null)),
      semantics: { button: null, ...state },
    });
  }
}
