import {
  type BuildContext,
  Color,
  CustomPaint,
  type KeyProp,
  type Maybe,
  Offset,
  Paint,
  StatelessWidget,
  valuesEqual,
  type VoidCallback,
  type Widget,
  type WidgetStates,
} from '../../index.js';
import { Gliding } from '../support/glide.js';
import { Sketch } from '../support/sketch.js';
import { DISABLED_CONTENT, isEngaged, resolveColor } from '../support/states.js';
import { type RadioSettings, RadioTheme } from '../theme/components/toggles.js';
import { overTheme } from '../theme/style-data.js';
import { Theme } from '../theme/theme.js';
import {
  onAndOff,
  rawToggle,
  TOGGLE_DURATION,
  toggleInk,
  type ToggleProps,
  toggleSize,
  whileEnabled,
} from './toggle.js';

/** A radio's handler. It is declared as a method so that, unless the radio is `toggleable`, it may take a plain `T`. */
export type RadioChanged<T> = { handle(value: T | null): void }['handle'];

/** The props of `Radio`. */
export interface RadioProps<T> extends ToggleProps, RadioSettings {
  /** The choice that it stands for. */
  value: T;
  /** The choice that is made in its group. */
  groupValue?: Maybe<T>;
  /** Offered `value` when it is picked. Without it, the radio is disabled. */
  onChanged?: Maybe<RadioChanged<T>>;
  /** Whether a tap on the picked radio offers `null`. */
  toggleable?: Maybe<boolean>;
}

/** What a tap on a radio does, if it is enabled. */
export function radioHandler<T>({ value, groupValue, onChanged, toggleable }: RadioProps<T>): Maybe<VoidCallback> {
  return onChanged && (() => (!valuesEqual(value, groupValue) ? onChanged(value) : toggleable && onChanged(null)));
}

/** One of several choices, of which one is picked: that whose `value` equals `groupValue`. */
export class Radio<T> extends StatelessWidget<RadioProps<T>> {
  static override readonly constEqual = true;

  /** The same as the constructor: there is one look on every platform. */
  static adaptive<T>(props: RadioProps<T> & KeyProp): Radio<T> {
    return new Radio(props);
  }

  build(context: BuildContext): Widget {
    const { props } = this;
    const value = valuesEqual(props.value, props.groupValue);
    return rawToggle(overTheme(props, RadioTheme.of(context)), {
      role: 'radio',
      value,
      onChanged: radioHandler(props),
      builder: (inner, states) => buildRing(inner, props, states),
    });
  }
}

function buildRing(context: BuildContext, props: ToggleProps & RadioSettings, states: WidgetStates): Widget {
  const theme = Theme.of(context);
  const themed = RadioTheme.of(context);
  const set = overTheme(props, themed);
  const colors = theme.colorScheme;
  const [on, off] = onAndOff(states);
  const greyed = states.has('disabled') ? colors.onSurface.withOpacity(DISABLED_CONTENT) : null;
  const fills = [props.fillColor, whileEnabled(props.activeColor), themed.fillColor, greyed];
  const onColor = resolveColor(on, ...fills, colors.primary);
  const offColor = resolveColor(off, ...fills, isEngaged(states) ? colors.onSurface : colors.onSurfaceVariant);
  const ring = new Gliding({
    target: states.has('selected') ? 1 : 0,
    duration: TOGGLE_DURATION,
    builder: (_context, glide) =>
      new CustomPaint({
        size: toggleSize(set, theme),
        painter: new Sketch((canvas, size) => {
          const color = Color.lerp(offColor, onColor, glide.value);
          canvas.drawCircle(size.center(Offset.zero), 9, new Paint({ color, style: 'stroke', strokeWidth: 2 }));
          canvas.drawCircle(size.center(Offset.zero), 5 * glide.value, new Paint({ color }));
        }, glide),
      }),
  });
  return toggleInk(set, onColor, colors.onSurface, ring);
}
